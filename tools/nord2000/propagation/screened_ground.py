"""Sub-models 4, 5 and 6: a screen with the ground around it. They are one calculation, (157)-(188) as numbered for one edge."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from nord2000.bands import TINY, ComplexSpectrum, PerBand, Spectrum, constant, to_level, total

from .coherence import delay_coherence
from .path import Path
from .screen import Screen
from .screen_reflections import Reflection, Region, Segment, reflecting_regions
from .wedge import Leg


class ScreenedGround(NamedTuple):
    """The sub-model's effect is the sum of the two (188), (221), (270)."""

    screen_effect: Spectrum  # In the free field.
    ground_effect: Spectrum


def screened_ground(path: Path, screen: Screen, forest_coherence: PerBand) -> ScreenedGround:
    free = screen.pressure([edge.angles for edge in screen.rays.edges], [Leg.of(ray) for ray in screen.rays.legs])
    screen_effect = 20 * np.log10(path.distance * np.maximum(np.abs(free), TINY))  # (163)

    regions = reflecting_regions(path, screen)
    ground_effect = constant(0)
    for segments in itertools.product(*(region.segments for region in regions)):
        weight = np.prod([segment.weight for segment in segments], axis=0)
        if weight.any():
            shadows = total(segment.shadow_effect for segment in segments)
            ground_effect += weight * (_interference(screen, regions, segments, forest_coherence) + shadows)
    return ScreenedGround(screen_effect, ground_effect)


def _interference(screen: Screen, regions: Sequence[Region], segments: Sequence[Segment], forest_coherence: PerBand) -> Spectrum:
    """(182), (215), (259): the four or eight rays over one segment of each region, relative to the ray that none reflects."""
    choices = [(None, segment.reflection) if segment.reflection else (None,) for segment in segments]
    unreflected, *reflected = itertools.product(*choices)
    direct = _pressure(screen, segments, unreflected)
    direct = np.where(direct == 0, TINY, direct)

    coherent: PerBand | ComplexSpectrum = 1.0
    incoherent = constant(0)
    for ray in reflected:
        bounces = [(region.strength, bounce) for region, bounce in zip(regions, ray, strict=True) if bounce]
        delay, upper_delay = total(bounce.delay for _, bounce in bounces), total(bounce.upper_delay for _, bounce in bounces)
        coherence = delay_coherence(delay, upper_delay) * forest_coherence  # (177), (179), (181)
        pressure = _pressure(screen, segments, ray) / direct
        magnitude = np.abs(pressure)
        for strength, bounce in bounces:
            coherence = coherence * bounce.coherence
            pressure = pressure * strength * bounce.coefficient
            magnitude = magnitude * strength * bounce.incoherent_coefficient
        coherent = coherent + coherence * pressure
        incoherent += (1 - coherence**2) * magnitude**2
    return to_level(np.maximum(np.abs(coherent) ** 2 + incoherent, 1e-30))


def _pressure(screen: Screen, segments: Sequence[Segment], ray: Sequence[Reflection | None]) -> ComplexSpectrum:
    """ray says for each leg how the ground reflects it, if at all."""
    angles = [edge.angles for edge in screen.rays.edges]
    for leg, bounce in enumerate(ray):
        if bounce and bounce.theta_r is not None:
            angles[leg - 1] = angles[leg - 1]._replace(theta_r=bounce.theta_r)
        if bounce and bounce.theta_s is not None:
            angles[leg] = angles[leg]._replace(theta_s=bounce.theta_s)
    legs = [bounce.leg if bounce else segment.direct for segment, bounce in zip(segments, ray, strict=True)]
    return screen.pressure(angles, legs)
