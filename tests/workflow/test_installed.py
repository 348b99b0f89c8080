"""The wheel and the git URL, each in a clean environment outside the checkout."""

import os
import shutil
import subprocess
import sys

import pytest
from project import ROOT, tiny_folder

pytestmark = pytest.mark.installed

UV = shutil.which("uv") or str(ROOT / ".uv" / "bin" / "uv")


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_reproduce_from_a_read_only_install(source, tmp_path):
    env = {name: value for name, value in os.environ.items() if name != "VIRTUAL_ENV"}
    if source == "wheel":  # one start from empty caches is enough
        del env["INHOMPERC_CACHE"], env["MPLCONFIGDIR"]

    def run(*words):
        subprocess.run(words, check=True, cwd=tmp_path, env=env)

    if source == "wheel":
        run(UV, "build", "--quiet", "--wheel", "--out-dir", tmp_path, ROOT)
        (package,) = tmp_path.glob("*.whl")
    else:
        package = f"git+{ROOT.as_uri()}"
        tiny_folder(tmp_path / "the run")  # the wheel builds the paper; this takes a user's config
    place = tmp_path / "the environment"
    run(UV, "venv", "--quiet", "--python", sys.executable, place)
    run(UV, "pip", "install", "--quiet", "--python", place / "bin" / "python", package)
    (library,) = place.glob("lib/*/site-packages/inhomperc")
    run(place / "bin" / "python", "-m", "compileall", "-q", library)
    installed = set(library.rglob("*"))
    run("chmod", "-R", "a-w", library)
    try:
        run(place / "bin" / "inhomperc", "reproduce", "the run", "--config", "scale=quick")
    finally:
        run("chmod", "-R", "u+w", library)

    assert set(library.rglob("*")) == installed  # root could have written in spite of the mode
    figures = {path.stem for path in tmp_path.glob("the run/figures/*.pdf")}
    assert figures >= ({f"fig{n:02}" for n in range(1, 12)} if source == "wheel" else {"mine"})
    report = (tmp_path / "the run/results/audit/report.html").read_text()
    assert "quick scale" in report
    assert ("installed from git" in report) == (source == "git")
    assert (library / "bundled/results/reference/audit/claims.csv").exists()
