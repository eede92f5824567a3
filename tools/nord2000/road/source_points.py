"""The points that stand for the lanes of a scene's road."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from .plan import TOLERANCE, endless_parallel, nearest, point_along
from .scene import Lane, Scene


class SourcePoint(NamedTuple):
    position: complex
    heading: complex
    lane: Lane


def source_points(scene: Scene) -> Iterator[SourcePoint]:
    """RL 18-18 does not say where the series starts. We put one point where the lane is nearest to the receiver."""
    road, receiver = scene.road, scene.receiver.position
    reach = road.source_range * nearest(endless_parallel(road.centre_line, 0), receiver).distance
    count = math.floor(reach / road.source_spacing + TOLERANCE)
    for lane in road.lanes:
        line = endless_parallel(road.centre_line, lane.offset)
        middle = nearest(line, receiver).along
        for step in range(-count, count + 1):
            centre, heading = point_along(line, middle + step * road.source_spacing)
            to_the_left = math.copysign(road.source_offset, ((receiver - centre) / heading).imag)
            position = centre + 1j * heading * to_the_left
            if not scene.range_is_radius or abs(position - receiver) < reach:
                yield SourcePoint(position, heading, lane)
