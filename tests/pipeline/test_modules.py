import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import yaml
from inhomperc.pipeline.modules import PACKAGE, sources
from project import ROOT

LIST_IMPORTS = """
import runpy, sys
import inhomperc.pipeline.task
inhomperc.pipeline.task.run = lambda main: None
runpy.run_path(sys.argv[1])
print(*(m.__file__ for name, m in sys.modules.items() if name.startswith("inhomperc")), sep="\\n")
"""
IMPORTED_WHEN_NEEDED = {PACKAGE / "networks/formats/marked_up.py"}


@pytest.mark.parametrize("script", sorted(ROOT.glob("scripts/*.py")), ids=lambda path: path.stem)
def test_a_rule_declares_the_modules_that_its_script_imports(script):
    output = subprocess.check_output([sys.executable, "-c", LIST_IMPORTS, script], text=True)
    assert set(map(Path, output.splitlines())) == sources(script) - IMPORTED_WHEN_NEEDED


@pytest.mark.parametrize(
    ("part", "forbidden"),
    [
        ("simulation", {"theory"}),
        ("model", {"theory", "simulation", "pipeline"}),
        ("plotting", {"theory"}),
    ],
)
def test_the_parts_stay_apart(part, forbidden):
    reached = set().union(*map(sources, (PACKAGE / part).rglob("*.py")))
    assert not {path.relative_to(PACKAGE).parts[0] for path in reached} & forbidden


def test_the_conda_environment_has_the_projects_dependencies():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    conda = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    renamed = {name.removeprefix("python-").replace("-base", "") for name in conda}
    assert renamed == {*project["dependencies"], f"python{project['requires-python']}", "pip"}
