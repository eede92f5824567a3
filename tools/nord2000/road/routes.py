"""The ways in plan from a source to the receiver: straight, and by reflections in vertical faces."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise, permutations
from typing import NamedTuple

from nord2000.propagation.wall import MAX_BEYOND_WALL

from .plan import TOLERANCE, Line, axis_crossing, closed, nearest, seen_from, unit
from .scene import Scene

ON_FACADE = 0.05  # A receiver this near to a building's wall is on it.


class Reflector(NamedTuple):
    """It reflects on its right-hand side, seen from start to end."""

    start: complex
    end: complex
    z_top: float
    reflection: float

    def faces(self, position: complex) -> bool:
        return seen_from(self.start, self.end, position).imag < -TOLERANCE


class RouteLeg(NamedTuple):
    passed: float  # The route's length before it.
    start: complex
    end: complex


class Route(NamedTuple):
    corners: list[complex]  # The source, a point on each reflector, and the receiver.
    reflectors: tuple[Reflector, ...]

    @property
    def length(self) -> float:
        return sum(abs(end - start) for start, end in pairwise(self.corners))

    @property
    def legs(self) -> list[RouteLeg]:
        passed = accumulate((abs(end - start) for start, end in pairwise(self.corners[:-1])), initial=0.0)
        return [RouteLeg(before, *ends) for before, ends in zip(passed, pairwise(self.corners), strict=True)]


class RouteFinder:
    def __init__(self, scene: Scene) -> None:
        self._receiver, self._order = scene.receiver.position, scene.reflection_order
        walls = [wall for building in scene.buildings for wall in _sides(building.outline, building.z_roof, building.reflection)]
        self._own_facade = next((w for w in walls if nearest([w.start, w.end], self._receiver).distance <= ON_FACADE), None)
        road = scene.road.centre_line[-1] - scene.road.centre_line[0]
        self._reflectors = [
            *(face for screen in scene.screens for face in _sides([screen.start, screen.end], screen.z_top, screen.reflection)),
            *(wall for wall in walls if scene.end_walls_reflect or _runs_along(wall, road)),
        ]

    def routes_from(self, source: complex) -> Iterator[Route]:
        """A receiver on a facade hears only what comes from the front: not that facade's reflection, nor sound over its roof."""
        for order in range(self._order + 1):
            for reflectors in permutations(self._reflectors, order):
                route = _route(source, self._receiver, reflectors)
                if route and (self._own_facade is None or self._own_facade.faces(route.corners[-2])):
                    yield route


def _sides(outline: Line, z_top: float, reflection: float) -> list[Reflector]:
    """The outer faces. An outline of two points has both faces of a thin screen."""
    if sum((a.conjugate() * b).imag for a, b in pairwise(closed(outline))) < 0:
        outline = outline[::-1]
    return [Reflector(start, end, z_top, reflection) for start, end in pairwise(closed(outline))]


def _runs_along(wall: Reflector, direction: complex) -> bool:
    relative = (wall.end - wall.start) / direction
    return abs(relative.imag) <= abs(relative.real)


def _route(source: complex, receiver: complex, reflectors: Sequence[Reflector]) -> Route | None:
    """Mirrors the source in each reflector, and then traces back from the receiver."""
    images = [source]
    for wall in reflectors:
        if not wall.faces(images[-1]):
            return None
        images.append(wall.start + seen_from(wall.start, wall.end, images[-1]).conjugate() * unit(wall.end - wall.start))
    corners = [receiver]
    for wall, image in zip(reversed(reflectors), reversed(images[1:]), strict=True):
        if not wall.faces(corners[0]):
            return None
        along = axis_crossing(seen_from(wall.start, wall.end, image), seen_from(wall.start, wall.end, corners[0]))
        if max(-along, along - abs(wall.end - wall.start)) > MAX_BEYOND_WALL + TOLERANCE:
            return None
        corners.insert(0, wall.start + along * unit(wall.end - wall.start))
    corners.insert(0, source)
    if not all(wall.faces(corner) for wall, corner in zip(reflectors, corners, strict=False)):
        return None
    return Route(corners, tuple(reflectors))
