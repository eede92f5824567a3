"""The ground reflections before, between and after screens.

The equations are those of sub-model 4, (164)-(187). Sub-models 5 and 6 repeat them as (197)-(220) and (230)-(269).
"""

import math
from typing import NamedTuple

import numpy as np

from nord2000.bands import TINY, ComplexSpectrum, PerBand, Spectrum, clamp, total

from .coherence import roughness_coherence, turbulence_coherence
from .fresnel_zone import ground_zone
from .geometry import MIN_HEIGHT, direction_ahead, direction_back, image_point, segment_geometry
from .ground_rays import ground_rays
from .linear_profile import linear_profile
from .path import Path
from .rays import in_shadow, reflected_ray
from .screen import Screen
from .screen_rays import ScreenRays
from .shadow_zone import shadow_effect
from .surface import incoherent_reflection, spherical_reflection
from .wedge import Leg


class Reflection(NamedTuple):
    """One leg, mirrored in the plane of a segment."""

    leg: Leg
    theta_r: float | None  # At the edge where the leg starts, unless it starts at the source.
    theta_s: float | None  # At the edge where it ends, unless it ends at the receiver.
    coefficient: ComplexSpectrum
    incoherent_coefficient: Spectrum
    delay: Spectrum
    upper_delay: Spectrum
    coherence: PerBand  # Of turbulence and roughness.


class Segment(NamedTuple):
    weight: Spectrum
    direct: Leg
    reflection: Reflection | None = None
    shadow_effect: PerBand = 0.0


class Region(NamedTuple):
    """The ground under one leg."""

    segments: list[Segment]
    strength: Spectrum  # w_Q, which scales its reflections.


def reflecting_regions(path: Path, screen: Screen) -> list[Region]:
    """Normalises the weights (187)."""
    found = [
        [segment for index in indices if (segment := _segment(path, screen.rays, leg, index))]
        for leg, indices in enumerate(screen.regions)
    ]
    sums = [total(segment.weight for segment in segments) for segments in found]

    # As printed, the weights double when their sum passes 1. Our choice is to keep them, and limit the total excess to 1.
    excesses = [np.maximum(weight_sum - 1, 0) for weight_sum in sums]
    total_excess = np.maximum(1, total(excesses))
    exponent = 3 if len(found) == 3 and not screen.is_thick else 2
    regions = []
    for segments, weight_sum, excess, ray in zip(found, sums, excesses, screen.rays.legs, strict=True):
        scale = (1 + excess / total_excess) / np.maximum(weight_sum, TINY)
        normalised = [segment._replace(weight=segment.weight * scale) for segment in segments]
        if (weight_sum == 0).any():  # A region that reflects nothing must not cancel the others' reflections.
            normalised.append(Segment(np.where(weight_sum == 0, 1.0, 0.0), Leg.of(ray)))
        regions.append(Region(normalised, np.minimum(weight_sum, 1) ** exponent))
    return regions


def _segment(path: Path, rays: ScreenRays, leg: int, index: int) -> Segment | None:
    """The segment as a mirror for that leg, or None if it has no weight."""
    edge_before = rays.edges[leg - 1] if leg > 0 else None
    edge_after = rays.edges[leg] if leg < len(rays.edges) else None
    start, end = edge_before.top if edge_before else path.source, edge_after.top if edge_after else path.receiver
    plane, ground, weather = (path.points[index], path.points[index + 1]), path.grounds[index], path.weather
    geometry = segment_geometry(start, end, *plane)  # (164)

    # (175), (176): a segment fades out as its plane rises to an end of the leg.
    full_height = min(0.0005 * (end.x - start.x), 0.2)
    fade_start = clamp(geometry.hs / (full_height if edge_before else min(path.hs, full_height)), 0, 1)
    fade_end = clamp(geometry.hr / (full_height if edge_after else min(path.hr, full_height)), 0, 1)
    if fade_start * fade_end == 0 or geometry.d < 1e-9:
        return None

    # (166), (170), (174). That h''_SCR stands in for an edge here, and that the zone is cut, are inferred.
    d, hs, hr = geometry.d, max(geometry.hs, MIN_HEIGHT), max(geometry.hr, MIN_HEIGHT)
    profile_heights = rays.top_height if edge_before else hs, rays.top_height if edge_after else hr
    profile = linear_profile(*profile_heights, weather)
    weight = fade_start * fade_end * ground_zone(d, hs, hr, profile).weight(geometry.start, geometry.end, path.wavelength / 16)
    if not weight.any():
        return None

    # (165): the angles towards the images, which never screen less than the direct ones.
    theta_r = edge_before.angles.theta_r if edge_before else None
    theta_s = edge_after.angles.theta_s if edge_after else None
    if not in_shadow(d, hs, hr, profile.xi):
        ray = reflected_ray(d, hs, hr, profile)
        if edge_before:
            to_image = direction_ahead(start, image_point(*plane, end)) - edge_before.far_face + ray.bend_at_source
            theta_r = min(edge_before.angles.theta_r, to_image)
        if edge_after:
            to_image = 2 * math.pi - direction_back(end, image_point(*plane, start)) - edge_after.far_face - ray.bend_at_receiver
            theta_s = max(edge_after.angles.theta_s, to_image)

    pair = ground_rays(d, hs, hr, ground.flow_resistivity, weather, profile_heights)  # (167)-(173)
    turbulence = turbulence_coherence(weather, profile.mean_speed, d, hs, hr)  # (177)-(180)
    reflection = Reflection(
        leg=Leg(pair.reflected_length, pair.reflected_time),
        theta_r=theta_r,
        theta_s=theta_s,
        coefficient=spherical_reflection(pair.reflected_time, pair.psi, ground.flow_resistivity),  # (183)
        incoherent_coefficient=incoherent_reflection(ground.flow_resistivity),
        delay=pair.delay,
        upper_delay=pair.upper_delay,
        coherence=turbulence * roughness_coherence(profile.c0, pair.psi, ground.roughness),
    )
    shadow = np.where(pair.shadowed, shadow_effect(d, hs, hr, profile), 0.0) if pair.shadowed.any() else 0.0  # (184)-(186)
    return Segment(weight, Leg(pair.direct_length, pair.direct_time), reflection, shadow)
