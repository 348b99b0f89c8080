"""The examples of the manual run, and its numbers are the reference's."""

import re
import shlex
import shutil
import subprocess
import sys

import pytest
from project import REFERENCE, ROOT

import inhomperc
from inhomperc.pipeline.config import load
from inhomperc.pipeline.loading import read_yaml

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(language):
    found = [
        (p.name, b)
        for p in PAGES
        for b in re.findall(rf"```{language}\n(.*?)```", p.read_text(), re.S)
    ]
    return [pytest.param(block, id=name) for name, block in found]


@pytest.fixture(autouse=True)
def _in_a_copy_of_the_examples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("code", blocks("python"))
def test_python_examples_print_what_they_say(code, capsys):
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*  # (.*)", code)


@pytest.mark.parametrize("text", blocks("yaml"))
def test_config_examples_are_valid_and_short(text, tmp_path):
    (path := tmp_path / "mine.yaml").write_text(text)
    load([ROOT / "config.yaml", path])
    for settings in read_yaml(path).get("experiments", {}).values():
        assert len(text.splitlines()) <= 15
        small = {"graphs": 2} | ({"nodes": 10_000} if "nodes" in settings else {})
        inhomperc.experiment(**settings | small).plot("figure.png")


@pytest.mark.parametrize("session", blocks("console"))
def test_commands_print_what_is_shown(session):
    for line, shown in re.findall(
        r"^\$ \./run inhomperc (.*)\n((?:[^$].*\n|\n)*)", session.replace("\\\n", ""), re.M
    ):
        main = "from inhomperc.cli.main import main; main()"
        assert (
            subprocess.check_output([sys.executable, "-c", main, *shlex.split(line)], text=True)
            == shown
        )


def test_links_lead_to_files():
    for page in PAGES:
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_the_readme_has_the_references_verdicts_and_main_finding():
    readme = " ".join(PAGES[0].read_text().split())
    claims = inhomperc.read_table(REFERENCE / "audit/claims.csv").set_index("id")
    stated = re.search(
        r"(\d+) claims: \*\*(\d+) confirmed, (\d+) approximate, (\d+) refuted, (\d+) inconclusive",
        readme,
    )
    counts = [
        (claims.verdict == v).sum() for v in ("confirmed", "approximate", "refuted", "inconclusive")
    ]
    assert list(map(int, stated.groups())) == [len(claims), *counts]
    gap, exact = claims.loc["fig04-finite-size"], claims.loc["eq32-product-law"]
    assert (gap.verdict, exact.verdict) == ("refuted", "confirmed")
    for number in (
        f"{gap.printed:.3f}",
        f"{exact.printed:.3f}",
        f"{gap.computed:.3f} ± {gap.uncertainty:.3f}",
    ):
        assert number in readme


def test_every_public_name_is_documented():
    manual = (ROOT / "docs/api.md").read_text()
    assert all(
        getattr(inhomperc, name).__doc__ and f"`{name}" in manual for name in inhomperc.__all__
    )
