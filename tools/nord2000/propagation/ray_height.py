"""Where a long ray really runs: its curvature (54)-(56), and its height along the way (355)-(368)."""

import math
from typing import NamedTuple

import numpy as np

from nord2000.bands import Array, clamp

from .path import Path
from .weather import Weather


class RayPoint(NamedTuple):
    height: Array
    length_before: Array
    length_after: Array


def curvature(weather: Weather, d: float) -> float:
    """1/R_AB (54), positive downwards."""
    speed = weather.sound_speed
    logarithmic = math.copysign(8 / d * math.sqrt(abs(weather.A) / (2 * math.pi * speed)), weather.A)
    linear = math.copysign(1 / math.hypot(speed / weather.B, d / 2), weather.B) if weather.B else 0.0
    return logarithmic + linear


def point_on_path(path: Path, x: float | Array) -> RayPoint:
    """The ray from source to receiver, whatever screens it, where it passes x."""
    source, receiver = path.source, path.receiver
    d, rise = receiver.x - source.x, receiver.z - source.z
    k = curvature(path.weather, d)
    launch = math.asin(clamp(math.hypot(d, rise) * k / 2, -0.99, 0.99)) + math.atan(rise / d)
    return point_on_arc(d, source.z, receiver.z, k / math.cos(launch), x - source.x)  # (55)


def point_on_arc(d: float, h1: float, h2: float, xi: float | Array, x: float | Array) -> RayPoint:
    """HeightOfCircularRay, for the ray from (0, h1) to (d, h2). Several xi must have one sign."""
    k, rise = np.abs(xi), abs(h1 - h2)
    slope = k * d / 2 + rise * (2 + k * rise) / (2 * d)  # (362)
    downwards = bool(np.all(xi >= 0))

    # A stable form of (363)-(367), from the lower end of a downward ray or the higher end of an upward one.
    from_start = h1 <= h2 if downwards else h1 >= h2
    end_height, from_end = (h1, x) if from_start else (h2, d - x)
    g = from_end * (2 * slope - k * from_end)
    height = end_height + (1 if downwards else -1) * g / (1 + np.sqrt(1 + k * g))

    def arc_length(chord: Array) -> Array:  # (368)
        sine: Array = np.clip(chord * k / (2 * np.sqrt(1 + slope * slope)), 1e-12, 1)
        return chord * np.arcsin(sine) / sine

    return RayPoint(height, arc_length(np.hypot(x, height - h1)), arc_length(np.hypot(d - x, h2 - height)))
