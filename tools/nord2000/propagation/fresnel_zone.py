"""Fresnel zones, and the share of one that a segment covers (338)-(353).

A zone is the set of points that lengthen a ray by no more than `detour`, a fraction of the wavelength.
"""

import math
from typing import NamedTuple

import numpy as np

from nord2000.bands import PerBand, Spectrum

from .geometry import MIN_HEIGHT
from .linear_profile import LinearProfile
from .rays import in_shadow, reflected_ray


def zone_reach(before: PerBand, after: PerBand, angle: float, detour: PerBand) -> Spectrum:
    """CalcFZd (338), (339): from a point on a ray to the zone's border, at an angle to the onward ray.

    before and after are the ray's lengths on the two sides of the point. The terms are rearranged to keep their digits.
    """
    whole = before + after
    e = detour * (2 * whole + detour)
    a = 4 * (e + (whole * math.sin(angle)) ** 2)
    b = 4 * (before - after) * math.cos(angle) * e
    c = -e * (e + 4 * before * after)
    return np.asarray((-b + np.sqrt(b * b - 4 * a * c)) / (2 * a))


def covered_share(start: float, end: float, zone_start: PerBand, zone_end: PerBand) -> Spectrum:
    overlap: Spectrum = np.maximum(0.0, np.minimum(end, zone_end) - np.maximum(start, zone_start))
    return overlap / (zone_end - zone_start)


class Straightened(NamedTuple):
    """Straight rays with the lengths and the grazing angle of curved ones (348)."""

    d: float
    hs: float
    hr: float
    reflection_point: float


class GroundZone(NamedTuple):
    """The zone about a reflection in a plane."""

    d: float
    reflection_point: float
    psi: float
    length_before: float
    length_after: float

    def straightened(self) -> Straightened:
        before, after, sine, cosine = self.length_before, self.length_after, math.sin(self.psi), math.cos(self.psi)
        return Straightened((before + after) * cosine, before * sine, after * sine, before * cosine)

    def ends(self, detour: PerBand) -> tuple[Spectrum, Spectrum]:
        """(349), (350), cut to the stretch between source and receiver."""
        start = self.reflection_point - zone_reach(self.length_before, self.length_after, math.pi - self.psi, detour)
        end = self.reflection_point + zone_reach(self.length_before, self.length_after, self.psi, detour)
        return np.maximum(start, 0.0), np.minimum(end, self.d)

    def weight(self, start: float, end: float, detour: PerBand) -> Spectrum:
        """FresnelZoneW (351) of a segment."""
        return covered_share(start, end, *self.ends(detour))


def ground_zone(d: float, hs: float, hr: float, profile: LinearProfile) -> GroundZone:
    """(345)-(347)."""
    hs, hr = max(hs, MIN_HEIGHT), max(hr, MIN_HEIGHT)
    if not in_shadow(d, hs, hr, profile.xi):
        ray = reflected_ray(d, hs, hr, profile)
        return GroundZone(d, ray.reflection_point, ray.psi, ray.length_before, ray.length_after)

    # In a shadow zone, the arc that just touches the ground (347). Its radius is misprinted in the report.
    roots = math.sqrt(hs) + math.sqrt(hr)
    radius = d * d / (2 * roots * roots)
    before, after = (radius * math.acos(max(1 - height / radius, -1)) for height in (hs, hr))
    return GroundZone(d, d * math.sqrt(hs) / roots, 0.0, before, after)
