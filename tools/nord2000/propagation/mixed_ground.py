"""Sub-model 2: flat ground of several kinds (124)-(133)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from nord2000.bands import FREQUENCY, TINY, PerBand, Spectrum, clamp, constant, ramp, total

from .flat_ground import flat_ground_effect
from .fresnel_zone import GroundZone, covered_share, ground_zone
from .geometry import MIN_HEIGHT
from .linear_profile import linear_profile
from .path import Ground
from .phase_difference import frequency_of_phase, phase_differences
from .weather import Weather


class Strip(NamedTuple):
    """A stretch of the plane, counted from the source's foot."""

    start: float
    end: float
    ground: Ground


def mixed_ground_effect(
    d: float, hs: float, hr: float, strips: Sequence[Strip], weather: Weather, forest_coherence: PerBand
) -> Spectrum:
    """(124). The strips cover 0 to d."""
    weights = ground_weights(d, hs, hr, strips, weather)
    return total(weight * flat_ground_effect(d, hs, hr, ground, weather, forest_coherence) for ground, weight in weights.items())


def ground_weights(d: float, hs: float, hr: float, strips: Sequence[Strip], weather: Weather) -> dict[Ground, Spectrum]:
    profile = linear_profile(hs, hr, weather)
    zone = ground_zone(d, hs, hr, profile)
    zone_start, zone_end = zone.ends(profile.c0 / FREQUENCY / 4)
    low: dict[Ground, Spectrum] = {}
    balanced: dict[Ground, Spectrum] = {}
    for start, end, ground in strips:  # (125)-(127)
        if end > start:
            near = covered_share(start, end, zone_start, zone.reflection_point)
            far = covered_share(start, end, zone.reflection_point, zone_end)
            low[ground] = low.get(ground, 0) + covered_share(start, end, zone_start, zone_end)  # (351)
            balanced[ground] = balanced.get(ground, 0) + (near + far) / 2  # (353)
    high = _high_frequency_weights(balanced, zone.psi)
    high_share = _high_frequency_share(zone, min(strip.ground.flow_resistivity for strip in strips), profile.c0)
    return {ground: low[ground] + high_share * (high[ground] - low[ground]) for ground in low}  # (129)


def _high_frequency_weights(balanced: dict[Ground, Spectrum], psi: float) -> dict[Ground, Spectrum]:
    """(128). At grazing incidence a small share of the zone counts for more."""
    by_resistivity: dict[float, Spectrum] = {}
    for (resistivity, _), weight in balanced.items():
        by_resistivity[resistivity] = by_resistivity.get(resistivity, 0) + weight
    shaped = {key: m * (3.1 + m * (-10.69 + m * (21.76 + m * (-21.95 + m * 8.78)))) for key, m in by_resistivity.items()}
    shaped_total = np.maximum(total(shaped.values()), TINY)
    steepness = clamp(math.log10(200 * max(math.tan(psi), 0.005)) / math.log10(8), 0, 1)
    weights = {}
    for ground, weight in balanced.items():
        resistivity = ground.flow_resistivity
        grazing = shaped[resistivity] / shaped_total * weight / np.maximum(by_resistivity[resistivity], TINY)
        weights[ground] = grazing + steepness * (weight - grazing)
    return weights


def _high_frequency_share(zone: GroundZone, softest: float, c0: float) -> Spectrum:
    """The passage from the low-frequency weights to the high-frequency ones (129)-(132)."""
    if zone.psi == 0:  # A shadow zone has no phase difference. floden fitted this choice to three official cases.
        f_high = float(FREQUENCY[-2])
        f_low = 0.8 * f_high
    else:
        d, hs, hr, _ = zone.straightened()
        phases = phase_differences(d, hs, hr, softest, c0)
        low_phase = math.pi - (1.9483 * math.log(max(min(hs, hr), MIN_HEIGHT)) + 18.052) * math.tan(zone.psi)
        f_high = frequency_of_phase(phases, math.pi)
        f_low = min(frequency_of_phase(phases, low_phase), 0.8 * f_high)
    if f_low == 0:  # It underflows at steep angles.
        return constant(1)
    return ramp(np.log10(FREQUENCY), math.log10(f_low), math.log10(f_high))
