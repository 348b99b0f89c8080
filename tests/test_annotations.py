"""Python 3.14 evaluates annotations late, when a class's own names hide those of its module."""

import ast

from project import ROOT


def hidden_names(source):
    for group in (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.ClassDef)):
        fields = [node for node in group.body if isinstance(node, ast.AnnAssign)]
        own = {node.name for node in group.body if isinstance(node, ast.FunctionDef)}
        own |= {field.target.id for field in fields if field.value}
        used = (node for field in fields for node in ast.walk(field.annotation))
        yield from own & {node.id for node in used if isinstance(node, ast.Name)}


def test_no_class_hides_a_name_that_its_fields_are_annotated_with():
    assert list(hidden_names("class A:\n    x: kind(1)\n    def kind(self): ...")) == ["kind"]
    found = {path: list(hidden_names(path.read_text())) for path in ROOT.glob("src/**/*.py")}
    assert not {name: hidden for name, hidden in found.items() if hidden}
