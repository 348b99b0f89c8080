"""What each kind of change reruns, and what it must not, on a copy of the project."""

import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest
from project import ROOT, planned, snakemake, tiny_folder

TARGETS = ["figures", "experiments", "networks"]
CHAIN = ["build_tables", "estimate_thresholds", "generate_graphs", "percolate", "plot_figure"]
STUDIES = ["first", "mine", "second"]
NETWORK = [("analyse_network", "net"), ("plot_network", "net")]

pytestmark = pytest.mark.xdist_group("staleness")


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    home = tmp_path_factory.mktemp("project") / "a copy é"
    for name in ("src", "scripts", "workflow", "profiles"):
        shutil.copytree(ROOT / name, home / name)
    for name in ("Snakefile", "config.yaml", "environment.yml"):
        shutil.copy(ROOT / name, home)
    folder = tiny_folder(home.parent / "résultats de l'essai $HOME")
    snakemake(folder, *TARGETS, home=home)
    return home, folder


def jobs(project, *arguments):
    home, folder = project
    return planned(snakemake(folder, "-n", *TARGETS, *arguments, home=home).stdout)


def each(rules, names):
    return sorted((rule, name) for rule in rules for name in names)


@contextmanager
def edited(path, old="", new="# edited\n"):
    original = path.read_text()
    assert old in original
    path.write_text(original.replace(old, new) if old else original + new)
    try:
        yield
    finally:
        path.write_text(original)


def test_a_second_run_does_nothing_and_no_graph_is_left(project):
    assert jobs(project) == []
    assert not list(project[1].glob("work/graphs/*/*"))


def test_a_parameter_reruns_its_own_figure_only(project):
    with edited(project[1] / "config.yaml", "mean=3", "mean=4"):
        assert jobs(project) == each(CHAIN, ["first"])


def test_the_look_of_a_figure_reruns_no_simulation(project):
    found = jobs(project, "--config", "figures={first: {markers: [square]}}")
    assert found == each(["build_tables", "plot_figure"], ["first"])


def test_the_seed_reruns_everything(project):
    assert jobs(project, "--config", "seed=7") == sorted(each(CHAIN, STUDIES) + NETWORK)


def test_the_scale_reruns_what_it_shrinks_and_marks_every_figure(project):
    found = set(jobs(project, "--config", "scale=quick"))
    assert found > {*each(CHAIN, ["mine", "second"]), ("plot_figure", "first"), NETWORK[1]}
    assert ("percolate", "first") not in found  # 100 nodes and 4 graphs are the least already


def test_a_data_file_reruns_what_reads_it(project):
    with edited(project[1] / "degrees.csv", new="4,1\n"):
        assert jobs(project) == each(CHAIN, ["mine"])
    with edited(project[1] / "edges.csv", new="d,e\n"):
        assert jobs(project) == NETWORK


@pytest.mark.parametrize(
    ("module", "rules", "others"),
    [
        ("plotting/style.py", ["plot_figure"], NETWORK[1:]),
        ("theory/solve.py", ["build_tables", "plot_figure"], NETWORK),
        (
            "simulation/threshold.py",
            ["estimate_thresholds", "build_tables", "plot_figure"],
            NETWORK,
        ),
        ("simulation/undirected.py", CHAIN, NETWORK),
        ("cli/main.py", [], []),
    ],
)
def test_a_module_reruns_the_rules_that_import_it(project, module, rules, others):
    with edited(project[0] / "src" / "inhomperc" / module):
        assert jobs(project) == sorted(each(rules, STUDIES) + others)


def test_more_graphs_compute_only_the_new_ones(project):
    home, folder = project
    output = snakemake(folder, "-n", "first", "--config", "graphs=8", home=home).stdout
    (finished,) = folder.glob("work/sweeps/first/*")
    assert planned(output) == each(CHAIN, ["first"])  # one more batch, where 8 graphs make two
    assert f"output: work/sweeps/first/{finished.name}" not in output
    assert finished.name in output


def test_an_edited_kernel_is_not_served_from_the_cache(project):
    script = (
        "import numpy as np; from inhomperc.simulation.dilution import _permute\n"
        "rank = np.zeros(9, np.uint32); _permute(rank, np.random.SFC64(1).random_raw(4))\n"
        "print(rank)"
    )

    def permutation():
        return subprocess.check_output([sys.executable, "-c", script], cwd=project[0] / "src")

    before = permutation()
    # The edit is in a function that the kernel calls from another file, which Numba overlooks.
    with edited(
        project[0] / "src/inhomperc/simulation/streams.py", "np.uint64(bound)", "np.uint64(1)"
    ):
        assert permutation() != before
