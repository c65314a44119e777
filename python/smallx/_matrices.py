"""The values of the splitting functions: numbers or arrays, by the name of their entry."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple, Self

from ._documents import array_latex, displayed, formula_latex
from ._resummed import Numbers

if TYPE_CHECKING:
    from numpy.typing import NDArray


class _Entries:
    """Two of a kind add and subtract entry by entry. A number or an array scales each entry."""

    __array_ufunc__ = None  # So that an array on the left leaves the product to us.

    def __iter__(self) -> Iterator[Numbers]:
        return iter(vars(self).values())

    def _paired(self, operation: Callable[[Any, Any], Any], other: Self) -> Self:
        if type(other) is not type(self):
            raise TypeError(f"only another {type(self).__name__} can be added or subtracted")
        return type(self)(*map(operation, self, other))

    def _scaled(self, operation: Callable[[Any, Any], Any], factor: Numbers) -> Self:
        if isinstance(factor, _Entries):
            raise TypeError("for a product of matrices, use to_numpy() and @")
        return type(self)(*(operation(entry, factor) for entry in self))

    def __add__(self, other: Self) -> Self:
        return self._paired(operator.add, other)

    def __sub__(self, other: Self) -> Self:
        return self._paired(operator.sub, other)

    def __mul__(self, factor: Numbers) -> Self:
        return self._scaled(operator.mul, factor)

    def __truediv__(self, divisor: Numbers) -> Self:
        return self._scaled(operator.truediv, divisor)

    def __neg__(self) -> Self:
        return self * -1

    __rmul__ = __mul__


@dataclass(frozen=True)
class Matrix(_Entries):
    """The singlet matrix: d(Sigma, g)/dln(mu^2) = [[qq, qg], [gq, gg]] (x) (Sigma, g)."""

    gg: Numbers
    gq: Numbers
    qg: Numbers
    qq: Numbers

    def to_numpy(self) -> NDArray[Any]:
        """[[qq, qg], [gq, gg]] in the last two axes."""
        import numpy

        return numpy.moveaxis(numpy.array([[self.qq, self.qg], [self.gq, self.gg]]), (0, 1), (-2, -1))

    def _repr_latex_(self) -> str | None:
        if not isinstance(self.gg, (float, complex)):
            return None
        rows = [[number_latex(entry) for entry in row] for row in ((self.qq, self.qg), (self.gq, self.gg))]
        return displayed(
            rf"\left({array_latex('cc', [['qq', 'qg'], ['gq', 'gg']])}\right)="
            rf"\left({array_latex('rr', rows)}\right)"
        )


@dataclass(frozen=True)
class Undamped(_Entries):
    """The resummed parts of the eigenvalue and of qg, before the damping at large x."""

    plus: Numbers
    qg: Numbers


class Endpoint(NamedTuple):
    """The whole kernel is [P(x) - soft/(1-x)] + soft [1/(1-x)]_+ + local delta(1-x)."""

    soft: Matrix
    local: Matrix


def number_latex(number: complex) -> str:
    return formula_latex(f"{number:.8g}".replace("j", "*I"))
