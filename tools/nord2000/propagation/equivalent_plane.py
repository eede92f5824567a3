"""The flat ground that stands in for a profile, and how well it does (316)-(327)."""

import math
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from nord2000.bands import FREQUENCY, Spectrum, clamp, ramp

from .geometry import MIN_HEIGHT, Point, project
from .mixed_ground import Strip
from .path import Path


class EquivalentPlane(NamedTuple):
    d: float
    hs: float
    hr: float
    strips: list[Strip]
    mean_deviation: float  # The area of the terrain above the plane, for each metre.
    is_exact: bool

    def flatness(self, sound_speed: float, concave_weight: Spectrum) -> Spectrum:
        """r_flat (317), (318). Ground that focuses sound is not flat, however shallow."""
        heights = self.hs + self.hr
        detour = math.hypot(heights + 2 * self.mean_deviation, self.d) - math.hypot(heights, self.d)
        return (1 - ramp(detour * np.minimum(FREQUENCY, 2000) / sound_speed, 0.01, 0.03)) * (1 - ramp(concave_weight, 1.05, 1.4))


def equivalent_plane(path: Path) -> EquivalentPlane:
    # (320)-(322): the least-squares line through the whole profile, and not only through its points.
    points = path.points
    span, middle = points[-1].x - points[0].x, (points[0].x + points[-1].x) / 2
    mean = sum((q.x - p.x) * (p.z + q.z) for p, q in pairwise(points)) / (2 * span)
    moment = sum((q.x - p.x) * ((p.x - middle) * (2 * p.z + q.z) + (q.x - middle) * (p.z + 2 * q.z)) for p, q in pairwise(points))
    line = [Point(point.x, mean + 2 / span**3 * moment * (point.x - middle)) for point in points]
    deviations = [Point(point.x, point.z - fitted.z) for point, fitted in zip(points, line, strict=True)]

    source, receiver = project(line[0], line[-1], path.source), project(line[0], line[-1], path.receiver)  # (327)
    d = abs(receiver.along - source.along)

    # (133). That the strips cover 0 to d, in order, is our choice. Where steep faces make them overlap, the first one counts,
    # so that a reversed path may differ.
    inner = [clamp(project(line[0], line[-1], point).along - source.along, 0.0, d) for point in points[1:-1]]
    borders = accumulate([0.0, *inner, d], max)
    return EquivalentPlane(
        d=d,
        hs=max(source.height, MIN_HEIGHT),
        hr=max(receiver.height, MIN_HEIGHT),
        strips=[Strip(start, end, ground) for (start, end), ground in zip(pairwise(borders), path.grounds, strict=True)],
        mean_deviation=sum(_area_above_zero(p, q) for p, q in pairwise(deviations)) / span,
        is_exact=all(abs(deviation.z) <= 1e-6 for deviation in deviations),
    )


def _area_above_zero(p: Point, q: Point) -> float:
    """(323)-(326)."""
    low, high = sorted((p.z, q.z))
    if high <= 0:
        return 0.0
    return (q.x - p.x) * ((low + high) / 2 if low >= 0 else high * high / (2 * (high - low)))
