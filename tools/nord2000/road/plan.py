"""Geometry in plan. A position or a direction is a complex number: east + j north, in metres."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

Line: TypeAlias = Sequence[complex]

TOLERANCE = 1e-6
PROLONGATION = 1e5  # Stands in for an endless line.


class Nearest(NamedTuple):
    distance: float
    along: float  # How far along the line it is.


def unit(direction: complex) -> complex:
    return direction / abs(direction)


def closed(outline: Line) -> Line:
    return [*outline, outline[0]]


def seen_from(start: complex, end: complex, position: complex) -> complex:
    """The position as its distance along the line from start to end, + j its distance to the left of that line."""
    return (position - start) / unit(end - start)


def axis_crossing(a: complex, b: complex) -> float:
    """Where the line through a and b meets the real axis."""
    return a.real + (b.real - a.real) * a.imag / (a.imag - b.imag)


def crossings(start: complex, end: complex, line: Line) -> list[float]:
    """The distances from start at which the way to end crosses the line, in order."""
    corners = [seen_from(start, end, corner) for corner in line]
    distances = [axis_crossing(a, b) for a, b in pairwise(corners) if (a.imag > 0) != (b.imag > 0)]
    return sorted(distance for distance in distances if -TOLERANCE <= distance <= abs(end - start) + TOLERANCE)


def span(start: complex, end: complex, outline: Line) -> tuple[float, float] | None:
    """The distances from start at which the way to end enters and leaves a convex outline."""
    distances = crossings(start, end, closed(outline))
    return (distances[0], distances[-1]) if distances and distances[-1] - distances[0] > TOLERANCE else None


def endless_parallel(line: Line, to_the_right: float) -> Line:
    """The line moved sideways, with mitred corners and both ends prolonged."""
    directions = [unit(b - a) for a, b in pairwise(line)]
    corners = zip(line, [directions[0], *directions], [*directions, directions[-1]], strict=True)
    moved = [corner - 2j * to_the_right / (before + after).conjugate() for corner, before, after in corners]
    return [moved[0] - PROLONGATION * directions[0], *moved[1:-1], moved[-1] + PROLONGATION * directions[-1]]


def nearest(line: Line, position: complex) -> Nearest:
    """The point of the line that is nearest to the position."""
    candidates, passed = [], 0.0
    for a, b in pairwise(line):
        along = min(max(seen_from(a, b, position).real, 0), abs(b - a))
        candidates.append(Nearest(abs(a + along * unit(b - a) - position), passed + along))
        passed += abs(b - a)
    return min(candidates)


def point_along(line: Line, distance: float) -> tuple[complex, complex]:
    """The position that far along the line, and the line's direction there."""
    for a, b in pairwise(line):
        if distance <= abs(b - a):
            return a + distance * unit(b - a), unit(b - a)
        distance -= abs(b - a)
    raise ValueError("The distance is beyond the end of the line.")
