"""The direct and the reflected ray over a plane, in a linear profile (29)-(50)."""

import math
from typing import NamedTuple

from .geometry import MIN_HEIGHT
from .linear_profile import LinearProfile


class DirectRay(NamedTuple):
    time: float
    length: float
    bend: float  # The angle between the arc and its chord, positive where the arc is above.


class ReflectedRay(NamedTuple):
    time: float
    length_before: float  # Up to the reflection point.
    length_after: float
    bend_at_source: float  # How much higher it heads than the straight reflected ray.
    bend_at_receiver: float
    psi: float
    reflection_point: float  # Counted from the source's foot.


def direct_ray(d: float, hs: float, hr: float, profile: LinearProfile) -> DirectRay:
    """(29)-(44). An upward ray keeps the sign of xi, where (42) would mirror a downward one."""
    return _arc(d, hs, hr, _limited(profile.xi, hs, hr), profile.c0)


def reflected_ray(d: float, hs: float, hr: float, profile: LinearProfile) -> ReflectedRay:
    """(45)-(50). There is none in a shadow zone."""
    xi = _limited(profile.xi, hs, hr)
    near = _reflection_point(d, min(hs, hr), max(hs, hr), xi)
    ds, dr = (near, d - near) if hs <= hr else (d - near, near)
    before, after = _arc(ds, 0, hs, xi, profile.c0), _arc(dr, 0, hr, xi, profile.c0)  # (45), (46)
    psi = math.atan(xi * ds / 2 + hs * (2 + xi * hs) / (2 * ds))
    straight_psi = math.atan((hs + hr) / d)
    bend_at_source = psi + straight_psi - 2 * math.atan(hs / ds)  # (47)
    bend_at_receiver = psi + straight_psi - 2 * math.atan(hr / dr)  # (48)
    return ReflectedRay(before.time + after.time, before.length, after.length, bend_at_source, bend_at_receiver, psi, ds)


def shadow_distance(hs: float, hr: float, xi: float) -> float:
    """d_SZ (43), TC 2.2."""
    if xi >= 0:
        return math.inf
    diameter = 2 / -_limited(xi, hs, hr)
    return math.sqrt(hs * (diameter - hs)) + math.sqrt(hr * (diameter - hr))


def in_shadow(d: float, hs: float, hr: float, xi: float) -> bool:
    return d > 0.95 * shadow_distance(hs, hr, xi)


def _limited(xi: float, hs: float, hr: float) -> float:
    """Keeps the sound speed positive at both ends of a ray. This is our choice: the method is undefined there."""
    return max(xi, -0.5 / max(hs, hr, MIN_HEIGHT))


def _arc(d: float, hs: float, hr: float, xi: float, c0: float) -> DirectRay:
    low, rise = min(hs, hr), abs(hr - hs)
    xi_low = xi / (1 + xi * low)  # (30)
    c_low, c_high = c0 * (1 + xi * low), c0 * (1 + xi * (low + rise))  # (31)
    launch = math.atan2(xi_low * d * d + rise * (2 + xi_low * rise), 2 * d)  # (32)
    bend = launch - math.atan2(rise, d)  # (41)

    # These closed forms equal (33)-(40), and stay exact as xi goes to 0.
    chord, speed = math.hypot(d, rise), math.sqrt(c_low * c_high)
    y = chord * abs(xi) * c0 / (2 * speed)
    length_ratio = 1 + bend * bend / 6 if abs(bend) < 1e-4 else bend / math.sin(bend)
    time_ratio = 1 - y * y / 6 if y < 1e-4 else math.asinh(y) / y
    return DirectRay(chord / speed * time_ratio, chord * length_ratio, bend)


def _reflection_point(d: float, low: float, high: float, xi: float) -> float:
    """The root of the cubic (49) that is nearest to the lower end, as a distance from that end."""
    if low == high:
        return d / 2
    b_low, b_high = low * (2 + xi * low), high * (2 + xi * high)
    left, right = 0.0, d / 2
    x = min(b_low * d / (b_low + b_high + max(xi, 0) * d * d), right)
    for _ in range(200):  # Newton's method, with bisection where a step leaves the bracket.
        value = xi * x * (2 * x - d) * (x - d) + (b_low + b_high) * x - b_low * d
        slope = xi * (6 * x * x - 6 * d * x + d * d) + b_low + b_high
        left, right = (x, right) if value < 0 else (left, x)
        improved = x - value / slope if slope > 0 else -1.0
        if abs(improved - x) <= 1e-14 * x:
            return improved
        x = improved if left < improved < right else (left + right) / 2
    return x
