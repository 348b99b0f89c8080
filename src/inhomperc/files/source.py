"""A file's content, whatever its compression and encoding."""

import bz2
import codecs
import gzip
import io
import lzma
import tarfile
import zipfile
import zlib
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import IO

from inhomperc.errors import InputError

MAX_BYTES = 2**31  # about 1e8 edges as text

_MARKS = (  # UTF-32 comes first: its little-endian mark starts with that of UTF-16
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8-sig"),
)


@dataclass
class Source:
    """The uncompressed bytes of a file, and what had to be assumed to read them."""

    name: str
    data: bytes
    stated_encoding: str | None = None
    notes: list[str] = field(default_factory=list)

    @classmethod
    def read(cls, path: str | Path, encoding: str | None = None) -> "Source":
        """Read a plain, gzip, bzip2, xz, zip or tar file."""
        try:
            if Path(path).stat().st_size > MAX_BYTES:
                raise _too_large()
            with Path(path).open("rb") as stream:
                data = _unpack(_read_all(stream))
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
        except FileNotFoundError:
            raise InputError(f"{path}: no such file; check the path") from None
        except (OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile,
                tarfile.TarError, RuntimeError) as error:  # fmt: skip
            raise InputError(f"{path}: cannot be read ({error})") from None
        if not data.strip():
            raise InputError(f"{path}: the file is empty")
        return cls(str(path), data, encoding)

    @property
    def is_workbook(self) -> bool:
        return self.data.startswith(b"PK\x03\x04")  # other zip files are unpacked by now

    @cached_property
    def encoding(self) -> str:
        """The stated encoding, else that of the byte-order mark, else the first that fits."""
        if self.data.startswith(b"\xd0\xcf\x11\xe0"):
            raise self.error("this is an old or encrypted Excel file; save it as .xlsx or CSV")
        candidates = [name for marks, name in _MARKS if self.data.startswith(marks)][:1]
        head = self.data[:4096]
        if self.stated_encoding:
            candidates = [self.stated_encoding]
        elif not candidates and b"\0" in head:
            little = head[1::2].count(0) > head[::2].count(0)
            candidates = ["utf-16-le" if little else "utf-16-be"]
        for name in candidates or ["utf-8", "cp1252", "latin-1"]:
            try:
                text = self.data.decode(name)
            except LookupError:
                raise self.error(f"unknown encoding {name!r}") from None
            except UnicodeError:
                continue
            if any(control in text[:4096] for control in "\0\1\2\3\4\5\6"):
                break
            if not candidates and name != "utf-8":
                self.notes.append(f"not UTF-8, so read as {name}; --encoding sets another")
            return name
        raise self.error("this is not text in a known encoding; name one with --encoding")

    def lines(self) -> IO[str]:
        """The text, with every kind of line ending read as one."""
        return io.TextIOWrapper(io.BytesIO(self.data), self.encoding)

    def error(self, message: str, line: int | None = None) -> InputError:
        place = self.name if line is None else f"{self.name}, line {line}"
        return InputError(f"{place}: {message}")


def _too_large() -> InputError:
    return InputError(f"more than the limit of {MAX_BYTES / 2**30:g} GiB, uncompressed")


def _read_all(stream: IO[bytes] | io.BufferedIOBase) -> bytes:
    content = io.BytesIO()
    while chunk := stream.read(2**24):
        content.write(chunk)
        if content.tell() > MAX_BYTES:
            raise _too_large()
    return content.getvalue()


def _unpack(data: bytes) -> bytes:
    if data.startswith(b"\x1f\x8b"):
        data = _read_all(gzip.GzipFile(fileobj=io.BytesIO(data)))
    elif data.startswith(b"BZh") and data[4:10] == b"1AY&SY":
        data = _read_all(bz2.BZ2File(io.BytesIO(data)))
    elif data.startswith(b"\xfd7zXZ"):
        data = _read_all(lzma.LZMAFile(io.BytesIO(data)))  # noqa: SIM115 - holds no file
    if data[257:262] == b"ustar" and b"\0" in data[:257]:
        with tarfile.open(fileobj=io.BytesIO(data)) as tar:
            member = tar.extractfile(_data_member([m.name for m in tar if m.isfile()]))
            assert member is not None
            return _read_all(member)
    if data.startswith(b"PK\x03\x04"):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_BYTES:
                raise _too_large()
            if "xl/workbook.xml" not in archive.namelist():
                files = [entry.filename for entry in archive.infolist() if not entry.is_dir()]
                return _read_all(archive.open(_data_member(files)))
    return data


def _data_member(names: list[str]) -> str:
    extras = (".", "readme", "license", "meta.")
    data = [name for name in names if not Path(name).name.lower().startswith(extras)]
    if len(data) != 1:
        raise InputError(f"the archive holds {len(data)} data files; unpack it and name one")
    return data[0]
