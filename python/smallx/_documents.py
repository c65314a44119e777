"""What all results share: their formats, their files, and their look in a notebook."""

from __future__ import annotations

import contextlib
import os
import re
import stat
from collections.abc import Iterable, Sequence
from typing import Any, Generic, Protocol, TypeVar, overload

from . import _core
from ._arguments import Path, file_path, optional_word, word
from ._errors import FileError, InputError
from ._tasks import finish

Item = TypeVar("Item")


def write_file(path: str, content: bytes) -> None:
    """Replace a file whole or not at all. Links are followed, and a device or a pipe is written in place."""
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            with open(path, "wb") as file:
                file.write(content)
        else:
            _replace_file(os.path.realpath(path), content)
    except OSError as error:
        raise FileError(f"cannot write {path}: {error.strerror}") from error


def _replace_file(path: str, content: bytes) -> None:
    temporary = os.path.join(os.path.dirname(path), f".smallx-{os.urandom(8).hex()}")
    earlier = os.stat(path) if os.path.exists(path) else None
    if earlier:
        os.close(os.open(path, os.O_WRONLY))  # A read-only file stays so.
    try:
        with open(temporary, "xb") as file:
            if earlier:
                os.fchmod(file.fileno(), stat.S_IMODE(earlier.st_mode))
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        os.replace(temporary, path)
    finally:
        with contextlib.suppress(FileNotFoundError):
            os.unlink(temporary)


class Output:
    """A result that can be written in the formats of the command."""

    _document: _core.Document

    @property
    def formats(self) -> tuple[str, ...]:
        """The names that `save` takes. The first is the default."""
        return tuple(self._document.formats)

    def save(
        self, path: Path, format: str | None = None, *, width: str | None = None, label: str | None = None
    ) -> None:
        """Write a file, whole or not at all. Without `format`, its extension decides.

        For LaTeX, `width` is that of a line, such as "229pt", and `label` is the key of its \\label.
        """
        name = file_path("path", path)
        if format is None:
            extension = os.path.splitext(name)[1].lower()
            format = _core.format_of_extension(extension if extension.isascii() else "") or self.formats[0]
            if format not in self.formats:
                raise InputError(f"this result makes no {extension} file; its formats are {self.formats}")
        write_file(name, self._bytes(format, width, label))

    def _bytes(self, format: str, width: str | None = None, label: str | None = None) -> bytes:
        return finish(
            self._document.write(
                word("format", format), optional_word("width", width), optional_word("label", label) or ""
            )
        )


class Document(Output):
    """A result whose formats are text. `str` gives what the command prints."""

    def format(self, format: str = "text", *, width: str | None = None, label: str | None = None) -> str:
        """The result in one of its `formats`. The other arguments are those of `save`."""
        return self._bytes(format, width, label).decode(errors="replace")

    def __str__(self) -> str:
        return self.format().rstrip("\n")

    def __repr__(self) -> str:
        return str(self)


class Listing(Document, Sequence[Item], Generic[Item]):
    """A document that is also the sequence of its rows."""

    def __init__(self, items: Iterable[Item], document: _core.Document) -> None:
        self._items = tuple(items)
        self._document = document

    @overload
    def __getitem__(self, index: int) -> Item: ...

    @overload
    def __getitem__(self, index: slice) -> tuple[Item, ...]: ...

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def __len__(self) -> int:
        return len(self._items)


class HasId(Protocol):
    @property
    def id(self) -> str: ...


Named = TypeVar("Named", bound=HasId)


class ListingWithIds(Listing[Named]):
    """Its rows are also found by their ids."""

    @overload
    def __getitem__(self, index: int | str) -> Named: ...

    @overload
    def __getitem__(self, index: slice) -> tuple[Named, ...]: ...

    def __getitem__(self, index: Any) -> Any:
        return (
            {item.id: item for item in self._items}[index] if isinstance(index, str) else self._items[index]
        )

    def __contains__(self, wanted: object) -> bool:
        return any(wanted in (item, item.id) for item in self._items)


def formula_latex(text: str, definitions: Sequence[str] = ()) -> str:
    return finish(_core.latex(text, list(definitions)))


def text_latex(text: str) -> str:
    """Prose for math mode. Its special characters leave \\text, in which renderers read them differently."""
    special = {"\\": r"\backslash ", "^": r"\hat{}", "~": r"\sim ", "<": "<", ">": ">", "\n": r"\ "}
    pieces = re.split(r"([\\^~<>\n_{}$%#&])", text)
    return "".join(
        special.get(piece, "\\" + piece) if number % 2 else rf"\text{{{piece}}}"
        for number, piece in enumerate(pieces)
        if piece
    )


def wrapped_latex(text: str) -> list[str]:
    """A paragraph as lines of `text_latex`, since a notebook breaks no formula."""
    import textwrap

    return [text_latex(line) for line in textwrap.wrap(text, 100)]


def array_latex(columns: str, rows: Iterable[Sequence[str]]) -> str:
    body = r" \\ ".join("{}" + " & ".join(row) for row in rows)
    return rf"\begin{{array}}{{{columns}}}{body}\end{{array}}"


def displayed(*lines: str) -> str:
    """What `_repr_latex_` returns for these lines of math."""
    body = lines[0] if len(lines) == 1 else array_latex("l", ([line] for line in lines))
    return rf"$\displaystyle {for_notebook(body)}$"


def for_notebook(math: str) -> str:
    """Without the commands that only TeX itself has."""
    return re.sub(r"\\(penalty-?\d+|allowbreak|nobreak)", " ", math).replace(r"\mbox{", r"\text{")
