"""YAML as people write it: any encoding, `1e5` as a number, and no key twice."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from inhomperc.errors import InputError
from inhomperc.files.source import Source
from inhomperc.model.spec import parse_spec

_NUMBER = re.compile(r"[-+]?(\d[\d_]*\.?\d*|\.\d+)([eE][-+]?\d+)?$")
_SECTIONS = (
    "defaults", "figures", "extensions", "audit", "experiments", "networks", "outbreaks",
    "protections",
)  # fmt: skip
_TAG = "tag:yaml.org,2002:"


def as_number(text: str) -> int | float:
    """Decimal, where YAML 1.1 reads 010 as 8."""
    text = text.replace("_", "")
    return int(text) if text.lstrip("+-").isdigit() else float(text)


class _Loader(yaml.SafeLoader):
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        lines: dict[str, int] = {}
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode) and key.tag != f"{_TAG}merge":
                if key.value in lines:
                    problem = f"{key.value!r} is given twice, first on line {lines[key.value]}"
                    raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
                lines[key.value] = key.start_mark.line + 1
                key.tag = f"{_TAG}str"  # keys are names: `on`, `007` and `null` too
        return super().construct_mapping(node, deep)


_Loader.yaml_implicit_resolvers = {
    first: [rule for rule in rules if rule[0].removeprefix(_TAG) in ("null", "merge")]
    for first, rules in yaml.SafeLoader.yaml_implicit_resolvers.items()
}
_Loader.add_implicit_resolver(f"{_TAG}bool", re.compile("(?i)(true|false)$"), list("tTfF"))
_Loader.add_implicit_resolver("!number", _NUMBER, list("+-.0123456789"))
_Loader.add_constructor("!number", lambda _, node: as_number(str(node.value)))


def read_yaml(path: str | Path) -> Any:
    """The content of a YAML file. An empty file is an empty mapping."""
    if Path(path).is_file() and not Path(path).read_bytes().strip():
        return {}
    source = Source.read(path)
    text = source.lines().read().removesuffix("\n")
    try:
        content = yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        hint = "; indent with spaces, not tabs" if "'\\t'" in str(error.problem) else ""
        raise source.error(f"{error.problem}{hint}", line) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise source.error("there is a stray character; save the file as UTF-8", line) from None
    except (yaml.YAMLError, RecursionError) as error:
        raise source.error(f"this is not YAML ({error})") from None
    return {} if content is None else content


def read_settings(path: Path) -> dict[str, Any]:
    """A config file, with the data files that it names anchored on its own folder."""
    settings = read_yaml(path)
    if not isinstance(settings, Mapping):
        raise InputError(f"{path}: should be a mapping of keys, such as `seed: 1`")
    try:
        return anchored(settings, path.absolute().parent)
    except RecursionError:
        raise InputError(f"{path}: an alias contains itself") from None


def _placed(path: str, folder: Path) -> str:
    """A path as seen from the working directory, so that the two can move together."""
    if (given := Path(path).expanduser()).is_absolute():
        return str(given)
    return os.path.relpath((folder / given).parent.resolve() / given.name)


def anchored(settings: Mapping[str, Any], folder: Path) -> dict[str, Any]:
    """Settings whose data files, named from `folder`, are found from the working directory."""
    found = dict(settings)
    for group in ("networks", "outbreaks", "protections"):
        if isinstance(entries := found.get(group), Mapping):  # an entry may be just a path
            found[group] = {k: {"file": v} if isinstance(v, str) else v for k, v in entries.items()}
    return found | {key: _anchored(found[key], folder) for key in _SECTIONS if key in found}


def _anchored(value: Any, folder: Path, key: str = "") -> Any:
    if isinstance(value, str):
        if re.match(r"(\w*table|list):(.*,)?\s*file\s*=", value):
            return _anchored(parse_spec(value), folder)
        is_list = key in ("removal", "compare") and "=" not in value and re.search(r"[./]", value)
        if is_list:
            return {"kind": "list", "file": _placed(value, folder)}
        return _placed(value, folder) if key in ("file", "attributes") else value
    if isinstance(value, Mapping):
        return {name: _anchored(item, folder, name) for name, item in value.items()}
    return [_anchored(item, folder, key) for item in value] if isinstance(value, list) else value


def typed(value: Any) -> Any:
    """Settings from a command line, where numbers and nulls arrive as text."""
    if isinstance(value, Mapping):
        return {key: typed(item) for key, item in value.items()}
    if isinstance(value, list):
        return [typed(item) for item in value]
    if isinstance(value, str) and _NUMBER.match(value):
        return as_number(value)
    return None if value == "null" else value
