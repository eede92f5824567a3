"""Points, lines and directions in the vertical plane. x grows from the source to the receiver, and z is up."""

import math
from typing import NamedTuple

MIN_HEIGHT = 0.01  # A source or receiver is raised to this height over any plane.


class Point(NamedTuple):
    x: float
    z: float


class Projection(NamedTuple):
    """A point seen from a line: how far along it, and how high over it. Both have a sign."""

    along: float
    height: float


class SegmentGeometry(NamedTuple):
    """Two ends of a ray over the plane of a segment. start and end are the segment's, counted from the source's foot."""

    d: float
    hs: float
    hr: float
    start: float
    end: float


def length(p: Point, q: Point) -> float:
    """(372)."""
    return math.hypot(q.x - p.x, q.z - p.z)


def project(start: Point, end: Point, point: Point) -> Projection:
    """NormLine (377)."""
    ux, uz = end.x - start.x, end.z - start.z
    vx, vz = point.x - start.x, point.z - start.z
    norm = math.hypot(ux, uz)
    return Projection((ux * vx + uz * vz) / norm, (ux * vz - uz * vx) / norm)


def part_way(start: Point, end: Point, fraction: float) -> Point:
    return Point(start.x + fraction * (end.x - start.x), start.z + fraction * (end.z - start.z))


def foot_point(start: Point, end: Point, point: Point) -> Point:
    """NormLine (377)."""
    return part_way(start, end, project(start, end, point).along / length(start, end))


def image_point(start: Point, end: Point, point: Point) -> Point:
    """(369), (370)."""
    foot = foot_point(start, end, point)
    return Point(2 * foot.x - point.x, 2 * foot.z - point.z)


def vertical_height(start: Point, end: Point, point: Point) -> float:
    """VertDist: how far the point is above the line, measured vertically."""
    return point.z - start.z - (end.z - start.z) * (point.x - start.x) / (end.x - start.x)


def segment_geometry(source: Point, receiver: Point, start: Point, end: Point) -> SegmentGeometry:
    """SegmentVariables (382), (383)."""
    s, r = project(start, end, source), project(start, end, receiver)
    sign = 1.0 if r.along >= s.along else -1.0
    return SegmentGeometry(abs(r.along - s.along), s.height, r.height, -s.along * sign, (length(start, end) - s.along) * sign)


def direction_back(edge: Point, point: Point) -> float:
    """The angle at an edge from straight down to a point on the source's side."""
    return math.pi / 2 + math.atan2(point.z - edge.z, edge.x - point.x)


def direction_ahead(edge: Point, point: Point) -> float:
    """The angle at an edge from straight down to a point on the receiver's side."""
    return math.pi / 2 + math.atan2(point.z - edge.z, point.x - edge.x)
