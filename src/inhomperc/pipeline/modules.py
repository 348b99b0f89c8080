"""The source files that a script depends on, found by reading its imports."""

import ast
import hashlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).parents[1]


def _file_of(module: str) -> Path | None:
    stem = PACKAGE.joinpath(*module.split(".")[1:])
    return next((p for p in (stem / "__init__.py", stem.with_suffix(".py")) if p.is_file()), None)


def _statements(node: ast.AST) -> Iterator[ast.AST]:
    """Imports inside functions count. Those for the type checker do not."""
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.If) and ast.unparse(child.test) == "TYPE_CHECKING":
            continue
        if not isinstance(child, ast.expr):
            yield child
            yield from _statements(child)


@cache
def _imported(path: Path) -> frozenset[Path]:
    source, names = path.read_bytes(), []
    for node in _statements(ast.parse(source)):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            names += [f"{node.module}.{alias.name}" for alias in node.names]
    dotted = [name.split(".") for name in names if name.split(".")[0] == PACKAGE.name]
    files = {_file_of(".".join(parts[: n + 1])) for parts in dotted for n in range(len(parts))}
    if path.name == "__init__.py" and b"iter_modules" in source:  # it imports its whole folder
        files.update(path.parent.glob("*.py"))
    return frozenset(file for file in files if file)


def sources(script: Path) -> set[Path]:
    """The library's files that a script imports, directly or not."""
    found: set[Path] = set()
    waiting = set(_imported(script))
    while waiting:
        found.add(path := waiting.pop())
        waiting |= _imported(path) - found
    return found


def checksum(path: Path) -> str:
    """SHA-256 of a file."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@cache
def code_of(script: Path) -> dict[str, str]:
    """A short checksum of the script and of each of its sources."""
    named = {path.relative_to(PACKAGE.parent).as_posix(): path for path in sources(script)}
    named[f"scripts/{script.name}"] = script
    return {name: checksum(named[name])[:12] for name in sorted(named)}
