"""The terrain profile under an unfolded route. RL 18-18 leaves this to the implementer."""

import bisect
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from nord2000.bands import clamp

from .plan import Line, crossings, endless_parallel, seen_from, span
from .routes import Route
from .scene import HARD, Scene

FACE_WIDTH = 0.01  # Of a vertical face, since x must increase.
MIN_SEGMENT = 0.001


class ProfilePoint(NamedTuple):
    x: float
    z: float
    flow_resistivity: float  # Of the segment that starts here.
    is_essential: bool = True  # A contour's point is not, and may be simplified away.


class _Obstacle(NamedTuple):
    """Where a leg passes over a screen, a building or an embankment, in distances from the leg's start."""

    near_foot: float
    edges: Sequence[float]
    far_foot: float
    z_top: float
    flow_resistivity: float


def ground_profile(scene: Scene, route: Route) -> list[ProfilePoint]:
    """The ground alone. It is straight between the road's edges and the contours that the route crosses off the road."""
    road, ground = scene.road, scene.flow_resistivity
    start, end = ProfilePoint(0.0, 0.0, HARD), ProfilePoint(route.length, scene.receiver.z_ground, ground)
    if ground == HARD and end.z == 0 and not scene.contours:  # Nothing marks the road's edges.
        return [start, end]
    edges = sorted(x for side in (-1, 1) for x in _crossings(route, endless_parallel(road.centre_line, side * road.width / 2)))
    if len(edges) % 2 == 0:
        raise ValueError("A route must start on the road and end off it.")
    points = [start, *(ProfilePoint(x, 0.0, HARD if i % 2 else ground) for i, x in enumerate(edges)), end]
    for contour in scene.contours:
        off_road = (x for x in _crossings(route, contour.line) if bisect.bisect(edges, x) % 2)
        points += [ProfilePoint(x, contour.z, ground, is_essential=False) for x in off_road]
    return sorted(points)


def level_at(profile: Sequence[ProfilePoint], x: float) -> float:
    return float(np.interp(x, [point.x for point in profile], [point.z for point in profile]))


def full_profile(scene: Scene, route: Route, ground: list[ProfilePoint]) -> list[ProfilePoint]:
    """The ground with all that stands on it. Sound goes over obstacles, and never round them."""
    profile, max_segments = ground, 10
    for passed, start, end in route.legs:
        for obstacle in _obstacles(scene, start, end):
            near, far = passed + obstacle.near_foot, passed + obstacle.far_foot
            if far >= ground[-1].x:
                raise ValueError("A route ends inside a screen, a building or an embankment.")
            ground_behind = [point for point in profile if point.x <= far][-1].flow_resistivity
            profile = [
                *(point for point in profile if point.x < near),
                ProfilePoint(near, level_at(ground, near), obstacle.flow_resistivity),
                *(ProfilePoint(passed + x, obstacle.z_top, obstacle.flow_resistivity) for x in obstacle.edges),
                ProfilePoint(far, level_at(ground, far), ground_behind),
                *(point for point in profile if point.x > far),
            ]
            max_segments = 20
    return _simplified(_merged(profile), max_segments)


def _crossings(route: Route, line: Line) -> list[float]:
    return [passed + x for passed, start, end in route.legs for x in crossings(start, end, line)]


def _obstacles(scene: Scene, start: complex, end: complex) -> Iterator[_Obstacle]:
    for screen in scene.screens:
        for x in crossings(start, end, [screen.start, screen.end]):
            if FACE_WIDTH < x < abs(end - start) - FACE_WIDTH:  # At a leg's end it is the reflector.
                yield _Obstacle(x - FACE_WIDTH, [x], x + FACE_WIDTH, screen.z_top, HARD)
    for building in scene.buildings:
        if roof := span(start, end, building.outline):
            yield _Obstacle(roof[0] - FACE_WIDTH, roof, roof[1] + FACE_WIDTH, building.z_roof, HARD)
    for bank in scene.embankments:
        if (top := span(start, end, bank.top)) and (base := span(start, end, bank.base)):
            yield _Obstacle(base[0], top, base[1], bank.z_top, scene.flow_resistivity)


def _merged(profile: list[ProfilePoint]) -> list[ProfilePoint]:
    kept = profile[:1]
    for point in profile[1:]:
        if point.x - kept[-1].x >= MIN_SEGMENT:
            kept.append(point)
        elif point.is_essential:
            kept[-1] = point
    return kept


def _simplified(profile: list[ProfilePoint], max_segments: int) -> list[ProfilePoint]:
    """TC 2.15. To the essential points, adds the one that lies furthest from their line, until the rest are near enough."""
    if len(profile) <= 12:
        return profile
    tolerance = clamp(0.002 * profile[-1].x, 0.1, 1)
    points = [complex(point.x, point.z) for point in profile]
    kept = [i for i, point in enumerate(profile) if point.is_essential]
    while len(kept) - 1 < max_segments:
        left_out = [(abs(seen_from(points[a], points[b], points[i]).imag), i) for a, b in pairwise(kept) for i in range(a + 1, b)]
        if not left_out or max(left_out)[0] <= tolerance:
            break
        bisect.insort(kept, max(left_out)[1])
    return [profile[i] for i in kept]
