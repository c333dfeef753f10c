"""Adaptive Gauss–Legendre quadrature that keeps its intervals, so that they can trace a curve."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(6)
_NARROWEST = 1e-9
_MOST_INTERVALS = 20_000


def gauss(integrand: Callable[[Any], Any], low: Any, high: Any) -> Any:
    """The integral over each interval."""
    half = (high - low) / 2
    return integrand(low[:, None] + half[:, None] * (_NODES + 1)) @ _WEIGHTS * half


def running_integral(
    integrand: Callable[[Any], Any], knots: Iterable[float], coarse: Callable[[Any, Any, Any], Any]
) -> tuple[Any, Any]:
    """Knots within 0 to 1, and the integral up to each.

    An interval is halved while `coarse(whole, first_half, second_half)` is true of its integrals.
    """
    edges = np.unique(np.fromiter(knots, float))
    low, high = edges[:-1], edges[1:]
    ends, parts = [edges[:1]], [np.zeros(1)]
    while len(low):
        middle = (low + high) / 2
        first, second = gauss(integrand, low, middle), gauss(integrand, middle, high)
        split = coarse(gauss(integrand, low, high), first, second) & (high - low > _NARROWEST)
        split &= len(low) < _MOST_INTERVALS  # rounding noise never converges
        ends.append(high[~split])
        parts.append((first + second)[~split])
        low, high = np.append(low[split], middle[split]), np.append(middle[split], high[split])
    order = np.argsort(np.concatenate(ends))
    return np.concatenate(ends)[order], np.cumsum(np.concatenate(parts)[order])


def integral(integrand: Callable[[Any], Any], knots: Iterable[float], tolerance: float) -> complex:
    """The integral from 0 to 1 of a function that is smooth between its knots."""
    _, sums = running_integral(
        integrand, knots, lambda whole, a, b: np.abs(whole - a - b) > tolerance
    )
    return complex(sums[-1])
