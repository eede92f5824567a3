"""Sub-model 3: ground that is not flat, but does not screen (134)-(156)."""

from typing import NamedTuple

import numpy as np

from nord2000.bands import TINY, PerBand, Spectrum, constant, total

from .convex_ground import convex_weight, equivalent_wedge, wedge_effect
from .flat_ground import flat_ground_effect
from .fresnel_zone import ground_zone
from .geometry import SegmentGeometry, segment_geometry
from .linear_profile import linear_profile
from .path import Path
from .relative_height import RelativeHeight, relative_heights


class UnevenGround(NamedTuple):
    effect: Spectrum
    concave_weight: Spectrum  # w_con of (318).


class _Part(NamedTuple):
    """The concave or the convex part of a segment."""

    weight: Spectrum
    effect: Spectrum


class _Segment(NamedTuple):
    number: int
    geometry: SegmentGeometry
    source: RelativeHeight
    receiver: RelativeHeight


def uneven_ground(path: Path, forest_coherence: PerBand) -> UnevenGround:
    concave, convex = [], []
    for number in range(len(path.grounds)):
        geometry = segment_geometry(path.source, path.receiver, path.points[number], path.points[number + 1])
        if geometry.d < 1e-9:
            continue
        profile = linear_profile(geometry.hs, geometry.hr, path.weather)  # (135)
        segment = _Segment(number, geometry, *relative_heights(path, geometry, profile))
        concavity = np.minimum(segment.source.ratio, segment.receiver.ratio)
        if concavity.any():
            zone = ground_zone(geometry.d, geometry.hs, geometry.hr, profile)
            weight = concavity * zone.weight(geometry.start, geometry.end, path.wavelength / 16)  # (140), (155)
            concave.append(_Part(weight, _concave_effect(path, segment, concavity, weight, forest_coherence)))
        if (concavity < 1).any():
            higher = np.maximum(segment.source.ratio, segment.receiver.ratio)
            weight = (1 - concavity) * higher * convex_weight(path, number, profile)  # (154), (155)
            convex.append(_Part(weight, _convex_effect(path, segment, weight, forest_coherence)))
    return UnevenGround(_combined(concave + convex), total(part.weight for part in concave))


def _concave_effect(path: Path, segment: _Segment, concavity: Spectrum, weight: Spectrum, forest_coherence: PerBand) -> Spectrum:
    """(134). In a band where the segment is in transition, the ends are raised to their concave heights (AV 1849/00)."""
    d, hs, hr, _, _ = segment.geometry
    raised_hs = np.where(concavity < 1, np.maximum(hs, segment.source.concave_height), hs)
    raised_hr = np.where(concavity < 1, np.maximum(hr, segment.receiver.concave_height), hr)
    effect = constant(0)
    for band_hs, band_hr in set(zip(raised_hs[weight > 0].tolist(), raised_hr[weight > 0].tolist(), strict=True)):
        flat = flat_ground_effect(d, band_hs, band_hr, path.grounds[segment.number], path.weather, forest_coherence)
        effect = np.where((raised_hs == band_hs) & (raised_hr == band_hr), flat, effect)
    return effect


def _convex_effect(path: Path, segment: _Segment, weight: Spectrum, forest_coherence: PerBand) -> Spectrum:
    """(141). The wedge lies towards the end that is relatively the lower."""
    d, hs, hr, _, _ = segment.geometry
    ground, effect = path.grounds[segment.number], constant(0)
    for towards_source in (True, False):
        bands = (weight > 0) & ((segment.source.ratio < segment.receiver.ratio) == towards_source)
        if not bands.any():
            continue
        if wedge := equivalent_wedge(path, segment.number, towards_source):
            found = wedge_effect(path, wedge, ground.flow_resistivity)
        else:  # The report is silent; flat ground is our choice.
            found = flat_ground_effect(d, max(hs, path.hs), max(hr, path.hr), ground, path.weather, forest_coherence)
        effect = np.where(bands, found, effect)
    return effect


def _combined(parts: list[_Part]) -> Spectrum:
    """(155), (156). The weights may add up to 2, as in a valley. An attenuation moves from their sum towards their mean."""
    total_weight: Spectrum = np.maximum(total(part.weight for part in parts), TINY)
    scale: Spectrum = np.minimum(1, 2 / total_weight)
    weighted_sum = scale * total(part.weight * part.effect for part in parts)
    to_mean: Spectrum = np.clip(-weighted_sum / 20, 0, 1)
    return weighted_sum * (1 - to_mean + to_mean / (scale * total_weight))
