"""The rays over one or two edges, and the angles at which they meet them (161), (162), (193)-(195), (226)-(228)."""

import math
from typing import NamedTuple

from .geometry import Point, direction_ahead, direction_back, length, vertical_height
from .linear_profile import linear_profile
from .path import Path
from .rays import DirectRay, direct_ray
from .wedge import WedgeAngles


class Shape(NamedTuple):
    """A wedge in the profile, as indices of its points. On a thick screen, each edge is a foot of the other."""

    near_foot: int
    edge: int
    far_foot: int


class Edge(NamedTuple):
    top: Point
    far_face: float  # The direction of the face on the receiver's side.
    angles: WedgeAngles


class ScreenRays(NamedTuple):
    edges: tuple[Edge, ...]  # From the source on.
    legs: tuple[DirectRay, ...]  # One more than the edges.
    top_height: float  # h''_SCR


def equivalent_screen_height(reach: float) -> float:
    """h''_SCR (22), which stands in for the height of an edge when a linear profile is fitted."""
    return max(0.0, 4 * (reach - 75) / 135)


def rays_over_one_edge(path: Path, shape: Shape) -> ScreenRays:
    """(161), (162)."""
    top = path.points[shape.edge]
    height = _top_height(path, top, top)
    before, after = _from_source(path, top, height), _to_receiver(path, top, height)
    edge = _edge(path, shape, direction_back(top, path.source) + before.bend, direction_ahead(top, path.receiver) + after.bend)
    return ScreenRays((edge,), (before, after), height)


def rays_over_thick_screen(path: Path, first: Shape, second: Shape) -> ScreenRays:
    """(193)-(195). That an upwind ray does not sag into the top is inferred."""
    t1, t2 = path.points[first.edge], path.points[second.edge]
    bend = _between(path, t1, t2).bend
    top_ahead, top_back = direction_ahead(t1, t2), direction_back(t2, t1)
    leaving = max(max(top_ahead, direction_ahead(t1, path.receiver)) + bend, top_ahead)
    reaching = max(max(top_back, direction_back(t2, path.source)) + bend, top_back)
    return _rays_over_two_edges(path, first, second, leaving, reaching)


def rays_over_two_screens(path: Path, first: Shape, second: Shape, always_from_top_to_top: bool = False) -> ScreenRays:
    """(226)-(228). Between the screens a ray aims at the other top if that is in the way, and else at the path's end."""
    t1, t2 = path.points[first.edge], path.points[second.edge]
    height, bend = _top_height(path, t1, t2), _between(path, t1, t2).bend
    if always_from_top_to_top or vertical_height(t1, path.receiver, t2) > 0:
        leaving = direction_ahead(t1, t2) + bend
    else:
        leaving = direction_ahead(t1, path.receiver) + _to_receiver(path, t1, height).bend
    if always_from_top_to_top or vertical_height(path.source, t2, t1) > 0:
        reaching = direction_back(t2, t1) + bend
    else:
        reaching = direction_back(t2, path.source) + _from_source(path, t2, height).bend
    return _rays_over_two_edges(path, first, second, leaving, reaching)


def _rays_over_two_edges(path: Path, first: Shape, second: Shape, leaving: float, reaching: float) -> ScreenRays:
    """leaving and reaching are the directions of the middle ray at the first and at the second edge."""
    t1, t2 = path.points[first.edge], path.points[second.edge]
    height = _top_height(path, t1, t2)
    before, after = _from_source(path, t1, height), _to_receiver(path, t2, height)
    edges = (
        _edge(path, first, direction_back(t1, path.source) + before.bend, leaving),
        _edge(path, second, reaching, direction_ahead(t2, path.receiver) + after.bend),
    )
    return ScreenRays(edges, (before, _between(path, t1, t2), after), height)


def _edge(path: Path, shape: Shape, ray_back: float, ray_ahead: float) -> Edge:
    top = path.points[shape.edge]
    near_face, far_face = direction_back(top, path.points[shape.near_foot]), direction_ahead(top, path.points[shape.far_foot])
    angles = WedgeAngles(2 * math.pi - near_face - far_face, 2 * math.pi - ray_back - far_face, ray_ahead - far_face)
    return Edge(top, far_face, angles)


def _top_height(path: Path, first: Point, last: Point) -> float:
    """That two edges share one height is inferred."""
    return equivalent_screen_height(path.distance + min(length(path.source, first), length(path.receiver, last)))


def _from_source(path: Path, top: Point, top_height: float) -> DirectRay:
    return _leg(path, path.source, top, path.hs_vertical, top_height)


def _between(path: Path, first: Point, second: Point) -> DirectRay:
    height = _top_height(path, first, second)
    return _leg(path, first, second, height, height)


def _to_receiver(path: Path, top: Point, top_height: float) -> DirectRay:
    return _leg(path, top, path.receiver, top_height, path.hr_vertical)


def _leg(path: Path, start: Point, end: Point, start_height: float, end_height: float) -> DirectRay:
    """A ray over the baseline, in the linear profile that is fitted between the two heights."""
    a, b = path.on_baseline(start), path.on_baseline(end)
    return direct_ray(abs(b.along - a.along), a.height, b.height, linear_profile(start_height, end_height, path.weather))
