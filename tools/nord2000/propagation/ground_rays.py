"""The direct and the ground-reflected ray in every band, and the delay between them (51)-(53), (115)-(117)."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from nord2000.bands import Spectrum

from .linear_profile import LinearProfile, band_profiles, linear_profile
from .rays import direct_ray, in_shadow, reflected_ray, shadow_distance
from .weather import Weather


class GroundRays(NamedTuple):
    """In a band that is shadowed, the direct ray stands in for the reflected one."""

    profile: LinearProfile  # The frequency-independent one.
    direct_time: Spectrum
    direct_length: Spectrum
    reflected_time: Spectrum
    reflected_length: Spectrum
    psi: Spectrum
    delay: Spectrum
    upper_delay: Spectrum  # In the upper profile of a fluctuating weather.
    shadowed: NDArray[np.bool_]


class _BandRays(NamedTuple):
    direct_time: float
    direct_length: float
    reflected_time: float
    reflected_length: float
    psi: float
    delay: float
    shadowed: bool


def ground_rays(
    d: float, hs: float, hr: float, flow_resistivity: float, weather: Weather, profile_heights: tuple[float, float]
) -> GroundRays:
    """The linear profile is fitted between profile_heights, which are hs and hr unless a ray ends on a screen."""

    def in_each_band(weather: Weather) -> tuple[LinearProfile, list[_BandRays]]:
        profile = linear_profile(*profile_heights, weather)
        profiles = band_profiles(profile, d, hs, hr, flow_resistivity, weather)
        rays = {distinct: _band_rays(d, hs, hr, distinct, weather.sound_speed) for distinct in set(profiles)}
        return profile, [rays[band_profile] for band_profile in profiles]

    profile, rays = in_each_band(weather)
    direct_time, direct_length, reflected_time, reflected_length, psi, delay, shadowed = np.array(list(zip(*rays, strict=True)))
    upper_delay = np.array([band.delay for band in in_each_band(weather.upper())[1]]) if weather.fluctuates else delay
    return GroundRays(
        profile, direct_time, direct_length, reflected_time, reflected_length, psi, delay, upper_delay, shadowed > 0
    )


def _band_rays(d: float, hs: float, hr: float, profile: LinearProfile, still_speed: float) -> _BandRays:
    direct = direct_ray(d, hs, hr, profile)
    if in_shadow(d, hs, hr, profile.xi):
        return _BandRays(direct.time, direct.length, direct.time, direct.length, psi=0.0, delay=0.0, shadowed=True)
    reflected = reflected_ray(d, hs, hr, profile)
    straight_detour = 4 * hs * hr / (math.hypot(d, hs + hr) + math.hypot(d, hs - hr))
    delay = straight_detour / profile.c0 if profile.xi == 0 else reflected.time - direct.time  # (51)
    if profile.xi < 0:
        delay = min(delay, (1 - (d / shadow_distance(hs, hr, profile.xi)) ** 2) * straight_detour / still_speed)  # (52)
    reflected_length = reflected.length_before + reflected.length_after
    return _BandRays(direct.time, direct.length, reflected.time, reflected_length, reflected.psi, max(delay, 0.0), shadowed=False)
