"""What a job's fingerprint takes from the code."""

import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import yaml
from project import ROOT

from inhomperc.pipeline.code import Code

CODE = Code.at(ROOT)
LIST_IMPORTS = """
import runpy, sys
import inhomperc.pipeline.job
inhomperc.pipeline.job.run = lambda main, **options: None
runpy.run_path(sys.argv[1])
print(*(m.__file__ for name, m in sys.modules.items() if name.startswith("inhomperc")), sep="\\n")
"""


@pytest.mark.slow
@pytest.mark.parametrize("script", sorted(ROOT.glob("scripts/*.py")), ids=lambda path: path.stem)
def test_a_fingerprint_covers_the_modules_that_python_imports(script):
    output = subprocess.check_output([sys.executable, "-c", LIST_IMPORTS, script], text=True)
    imported = {Path(line).relative_to(ROOT).as_posix() for line in output.splitlines()}
    assert len(imported) > 5
    assert imported <= CODE.sources(f"scripts/{script.name}")


@pytest.mark.parametrize(
    ("script", "forbidden"),
    [
        ("percolate", {"theory", "plotting", "reading", "audit"}),
        ("estimate_thresholds", {"theory", "plotting", "reading", "audit"}),
        ("plot_figure", {"reading", "audit", "protection"}),
        ("analyse_outbreak", {"plotting", "display", "audit", "protection"}),
    ],
)
def test_a_fingerprint_leaves_out_what_cannot_matter(script, forbidden):
    reached = {
        name.split("/")[2] for name in CODE.sources(f"scripts/{script}.py") if "src/" in name
    }
    assert "model" in reached
    assert not reached & forbidden


def test_the_conda_environment_has_the_projects_dependencies():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    *conda, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    renamed = {name.replace("python-igraph", "igraph").replace("-base", "") for name in conda}
    expected = {*project["dependencies"], f"python{project['requires-python']}", "pip"}
    assert renamed | set(pip["pip"]) == expected
