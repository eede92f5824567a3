"""Whether a segment of sub-model 3 is concave, convex or between the two (136)-(139)."""

import math
from typing import NamedTuple

import numpy as np

from nord2000.bands import TINY, Spectrum, constant

from .fresnel_zone import ground_zone
from .geometry import MIN_HEIGHT, SegmentGeometry
from .linear_profile import LinearProfile
from .path import Path

ALMOST = 1 - 1e-9  # Keeps rounding from making level ground convex.


class RelativeHeight(NamedTuple):
    """How the source or the receiver stands over a segment's plane."""

    ratio: Spectrum  # 0 below the plane, and 1 from the concave height up.
    concave_height: Spectrum


def relative_heights(path: Path, segment: SegmentGeometry, profile: LinearProfile) -> tuple[RelativeHeight, RelativeHeight]:
    """Those of the source and of the receiver."""
    d, hs, hr, shift = segment.d, segment.hs, segment.hr, 0.0
    if hs > 0 and hr > 0 and profile.xi != 0:
        zone = ground_zone(d, hs, hr, profile)
        d, hs, hr, reflection_point = zone.straightened()
        shift = zone.reflection_point - reflection_point

    # Two choices of ours. The real height counts where it is the greater, or upward refraction would make level ground convex.
    # And the receiver's distance is taken from the straightened d, so that a reversed path is the same.
    detour = path.wavelength / 16
    return (
        _relative_height(max(segment.hs, hs), path.hs, hr, segment.start - shift, d, detour),
        _relative_height(max(segment.hr, hr), path.hr, hs, d - segment.end + shift, d, detour),
    )


def min_concave_height(other_height: float, x: float, d: float, detour: Spectrum) -> Spectrum:
    """MinConcaveHeight (373)-(375): the height of one end that puts the ground x from its foot on the Fresnel zone's border."""
    to_other = math.hypot(d - x, other_height)
    x1 = (to_other - detour) ** 2
    x2 = other_height**2 + d * d - x * x - x1
    a, b, c = 4 * (other_height**2 - x1), 4 * other_height * x2, x2 * x2 - 4 * x * x * x1
    with np.errstate(invalid="ignore", divide="ignore"):
        height = (-b - np.sqrt(b * b - 4 * a * c)) / (2 * a)  # (375)
        if not 0 <= x <= d:  # Out there the root may be false: the point is then outside the zone at every height.
            miss = np.hypot(x, height) + to_other - np.hypot(d, height + other_height) - detour
            height = np.where((height >= 0) & (np.abs(miss) <= 1e-6 * detour), height, 0.0)
    return np.where(to_other - other_height <= detour, np.inf, np.nan_to_num(height))  # (374)


def _relative_height(
    height: float, own_height: float, other_height: float, x: float, d: float, detour: Spectrum
) -> RelativeHeight:
    """height is over this segment, and own_height over the ground that the end stands on."""
    if height >= own_height * ALMOST:
        return RelativeHeight(constant(1), constant(own_height))
    limit = np.minimum(own_height, min_concave_height(max(other_height, MIN_HEIGHT), x, d, detour))
    if height <= 0:
        return RelativeHeight(constant(0), limit)
    return RelativeHeight(np.where(height >= limit * ALMOST, 1.0, height / np.maximum(limit, TINY)), limit)
