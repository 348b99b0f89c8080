"""A user's program for version 0.1.0 (a310630), which wrote stored/ with it. Never edit it."""

import json
import subprocess
import sys
from pathlib import Path

import networkx as nx

import inhomperc

out = Path(sys.argv[1])
out.mkdir()
F = [n / 10 for n in range(11)]
POWER_LAW = "powerlaw:gamma=2.4,cutoff=40"
CLASSES = [{"share": 0.7, "degrees": "poisson:mean=3"}, {"share": 0.3, "degrees": POWER_LAW}]
MODELS = {
    "plain": {"degrees": "poisson:mean=4", "transmission": "random:low=0.4,high=1"},
    "product": {"degrees": POWER_LAW, "transmission": "product:delta=0.1", "removal": "hubs"},
    "directed": {"degrees": POWER_LAW, "transmission": "saturating:a=1", "occupation": 0.9},
    "graded": {"degrees": "poisson:mean=5", "removal": "sequential:beta=0.5"},
    "correlated": {"degrees": POWER_LAW, "correlations": "assortative:r=0.2"},
    "classes": {"classes": CLASSES, "transmission": {"kind": "by_class", "values": [0.9, 0.6]}},
    "function": {"degrees": "poisson:mean=6", "transmission": lambda k, k2: k / (k + k2)},
}

thresholds = {}
for name, settings in MODELS.items():
    model = inhomperc.Model(**settings)
    table = inhomperc.simulate(model, nodes=2000, realizations=3, f=F, seed=5, threads=2)
    table.to_csv(out / f"{name}.csv", index=False, float_format="%.10g")
    thresholds[name] = inhomperc.threshold(model)
(out / "thresholds.json").write_text(json.dumps(thresholds, indent=1))

inhomperc.experiment(
    model={"degrees": "poisson", "transmission": 0.5},
    sweep={"parameter": "degrees.mean", "values": [4, 10]},
    sizes=[100, 2000],
    graphs=4,
    grid={"steps": 40},
    seed=3,
).save(out / "experiment")

result = inhomperc.network(nx.karate_club_graph(), transmission="weight:beta=0.4", realizations=5)
assert len(result.nodes) == result.summary["nodes"] == 34
result.save(out / "network")

Path(out, "edges.csv").write_text("from,to,w\n007,7,2\n7,=A1,1\n=A1,007,3\n=A1,NA,1\nNA,7,2\n")
for line in (
    f"simulate --degrees {POWER_LAW} --transmission decaying:alpha=0.2 --removal "
    "preferential:beta=1 --nodes 1e3 --realizations 2 --seed 2 --threads 1 --out command.csv",
    "network edges.csv --directed --columns from,to --weight w --header --separator comma "
    "--encoding utf-8 --transmission weight:scale=max --removal hubs --realizations 9 --at 0.2 "
    "--seed 4 --out command --json",
):
    main = "from inhomperc.cli.main import main; main()"
    subprocess.run([sys.executable, "-c", main, *line.split()], cwd=out, check=True)
