"""False twins. A check that would also confirm a plausible error has shown nothing."""

import ast
import inspect
import textwrap
from collections.abc import Iterator
from contextlib import contextmanager

from inhomperc.audit.ledger import Claim
from inhomperc.errors import InputError
from inhomperc.theory import printed
from inhomperc.theory.generating import Generating


@contextmanager
def miswritten(name: str, right: str, wrong: str) -> Iterator[None]:
    """Inside, the printed formula `name` has the piece `wrong` in place of `right`."""
    function = getattr(printed, name, None) or getattr(Generating, name)
    source, original = textwrap.dedent(inspect.getsource(function)), function.__code__
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef) and ast.get_docstring(node):
            del node.body[0]
    head, _, body = ast.unparse(tree).partition("\n")
    if right not in body:
        raise InputError(f"a twin names {right!r}, which {name} does not hold:\n{body}")
    space: dict = {}
    exec(f"{head}\n{body.replace(right, wrong, 1)}", function.__globals__, space)
    function.__code__ = space[name].__code__
    try:
        yield
    finally:
        function.__code__ = original


@contextmanager
def false_twin(claim: Claim) -> Iterator[Claim]:
    """The claim's twin, which holds only inside."""
    twin = claim.twin
    changes = {"relation": twin.relation or claim.relation, "given": claim.given | twin.given}
    changed = claim.model_copy(
        update=changes | ({} if twin.value is None else {"ours": twin.value})
    )
    if twin.formula:
        with miswritten(*twin.formula):
            yield changed
    else:
        yield changed
