"""File formats, one to a file, with the sniffer beside the parser. A new file is a new format."""

from importlib import import_module
from pkgutil import iter_modules

ALL = [import_module(f"{__name__}.{module.name}").FORMAT for module in iter_modules(__path__)]
