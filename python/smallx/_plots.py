"""The figures of `smallx plot`."""

from __future__ import annotations

from . import _core
from ._arguments import optional_real, optional_whole, word
from ._documents import Output
from ._tasks import finish


class Figure(Output):
    """A picture. Showing or saving it needs gnuplot."""

    def __init__(self, document: _core.Document, data: str) -> None:
        self._document = document
        self.data: str = data
        """Its numbers in columns, with comments that name them."""

    def _repr_png_(self) -> bytes:
        return self._bytes("png")


def plot(name: str, *, alphas: float | None = None, nf: int | None = None) -> Figure:
    """One of the figures that `smallx plot --list` names, such as "hqg" or "splitting"."""
    return Figure(
        *finish(_core.plot(word("name", name), optional_real("alphas", alphas), optional_whole("nf", nf, 0)))
    )
