"""The code of a run: which files a script depends on, and what they mean."""

import ast
import hashlib
import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from inhomperc.errors import InputError
from inhomperc.model.spec import fingerprint

PACKAGE = Path(__file__).parents[1]
_LIBRARY = "src/inhomperc"
_DOCUMENTED = (ast.Module, ast.ClassDef, ast.FunctionDef)
# A result's methods draw it on demand. The job that computes it calls none of them.
_SHOWS_ON_DEMAND = f"{_LIBRARY}/analysis/result.py"


def _statements(node: ast.AST) -> Iterator[ast.AST]:
    """Imports inside functions count. Those for the type checker do not."""
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.If) and ast.unparse(child.test) == "TYPE_CHECKING":
            continue
        if not isinstance(child, ast.expr):
            yield child
            yield from _statements(child)


@cache
def _parsed(source: bytes) -> tuple[str, frozenset[str]]:
    """A hash that ignores comments, docstrings and layout, and the names that are imported."""
    tree, names = ast.parse(source), set()
    for node in [tree, *_statements(tree)]:
        if isinstance(node, ast.Import):
            names |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            names |= {f"{node.module}.{alias.name}" for alias in node.names}
        elif isinstance(node, _DOCUMENTED) and ast.get_docstring(node, clean=False) is not None:
            del node.body[0]
    return fingerprint(ast.unparse(tree)), frozenset(names)


@dataclass(frozen=True)
class Code:
    """The library, the scripts and the ledger at one moment, by their paths in a checkout."""

    folders: dict[str, Path]

    @classmethod
    def at(cls, home: Path, package: Path = PACKAGE) -> "Code":
        return cls({_LIBRARY: package, "scripts": home / "scripts", "workflow": home / "workflow"})

    @cached_property
    def files(self) -> dict[str, bytes]:
        return {
            f"{name}/{path.relative_to(folder).as_posix()}": path.read_bytes()
            for name, folder in self.folders.items()
            for path in sorted(folder.rglob("*"))
            if path.suffix in (".py", ".smk", ".yaml", ".html", ".md")
            and not path.name.startswith(".")
            and "bundled" not in path.relative_to(folder).parts
        }

    @property
    def content(self) -> str:
        """A hash of every byte."""
        return fingerprint({n: hashlib.sha256(data).hexdigest() for n, data in self.files.items()})

    def _under(self, folder: str, suffix: str = "") -> set[str]:
        return {n for n in self.files if n.startswith(f"{folder}/") and n.endswith(suffix)}

    def _needs(self, name: str) -> set[str]:
        if not name.endswith(".py"):
            return set()
        source, folder = self.files[name], name.rpartition("/")[0]
        try:
            dotted = [module.split(".") for module in _parsed(source)[1]]
        except SyntaxError as error:
            raise InputError(f"{name}, line {error.lineno}: {error.msg}") from None
        if name == _SHOWS_ON_DEMAND:
            dotted = [parts for parts in dotted if not {"display", "plotting"} & set(parts)]
        stems = {"/".join(["src", *parts[: n + 1]]) for parts in dotted for n in range(len(parts))}
        found = {stem + end for stem in stems for end in (".py", "/__init__.py")}
        if ["pkgutil"] in [parts[:1] for parts in dotted]:  # it imports its whole folder
            found |= self._under(folder, ".py")
        if ["jinja2"] in dotted:
            found |= self._under(f"{folder}/templates")
        if name.endswith("audit/ledger.py"):
            found |= self._under("workflow", ".yaml")
        return found & self.files.keys()

    def sources(self, script: str) -> set[str]:
        """The script and the files that it uses, directly or not."""
        found, waiting = set(), {script}
        while waiting:
            found.add(name := waiting.pop())
            waiting |= self._needs(name) - found
        return found

    def meaning(self, script: str) -> str:
        """A hash of those files, which no comment or docstring changes."""
        if script not in (known := vars(self).setdefault("meanings", {})):
            known[script] = fingerprint(
                {
                    name: _parsed(data)[0] if name.endswith(".py") else data.decode()
                    for name in self.sources(script)
                    for data in [self.files[name]]
                }
            )
        return known[script]

    def copy_to(self, home: Path) -> None:
        """Lay these files out as a checkout. Their bytecode comes along, and stays valid."""
        for name, folder in self.folders.items():
            shutil.copytree(folder, home / name, ignore=shutil.ignore_patterns("bundled", ".*"))
            for copied in (home / name).glob("**/"):
                copied.chmod(copied.stat().st_mode | 0o700)  # an installed one may be read-only
        if Code.at(home, home / _LIBRARY).files != self.files:
            raise InputError("the code was edited while the run started; run it again")
