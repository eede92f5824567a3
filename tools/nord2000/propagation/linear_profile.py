"""The linear sound speed profile that stands in for the weather's, so that rays are arcs of circles (15)-(28)."""

import math
from typing import NamedTuple

import numpy as np

from nord2000.bands import BAND_COUNT, FREQUENCY, clamp, ramp

from .phase_difference import frequency_of_phase, phase_differences
from .weather import Weather

HARD_GROUND = 10000  # kNs/m4. Over harder ground, refraction is the same in all bands.


class LinearProfile(NamedTuple):
    """c(z) = c0 (1 + xi z) (16), fitted between two heights."""

    xi: float
    c0: float
    mean_speed: float
    gradient: float
    mean_height: float


def linear_profile(hs: float, hr: float, weather: Weather) -> LinearProfile:
    """CalcEqSSP (15)-(21): the frequency-independent profile."""
    z0 = weather.roughness_length
    h1, h2 = max(hs, 5 * z0), max(hr, 5 * z0)
    if abs(h1 - h2) < 1e-9:
        h1, h2 = h1 - 0.005, h2 + 0.005

    def log_integral(h: float) -> float:
        return (h + z0) * math.log(h / z0 + 1) - h

    mean_height, speed = (h1 + h2) / 2, weather.sound_speed
    gradient = weather.A * math.log((h2 + z0) / (h1 + z0)) / (h2 - h1) + weather.B  # (18)
    mean_speed = weather.A * (log_integral(h2) - log_integral(h1)) / (h2 - h1) + weather.B * mean_height + speed  # (19), (403)
    return _with_gradient(gradient, mean_speed, mean_height, speed)


def band_profiles(
    profile: LinearProfile, d: float, hs: float, hr: float, flow_resistivity: float, weather: Weather
) -> list[LinearProfile]:
    """CalcEqSSPGround (23)-(28): over soft ground, refraction fades out below the ground dip."""
    if flow_resistivity >= HARD_GROUND or profile.xi == 0:
        return [profile] * BAND_COUNT
    phases = phase_differences(min(d, 400), max(hs, 0.5), max(hr, 0.5), flow_resistivity, profile.c0)
    f_pi, f_2pi = frequency_of_phase(phases, math.pi), frequency_of_phase(phases, 2 * math.pi)  # (24), (25)
    rise_to_10_m = weather.A * math.log(10 / weather.roughness_length + 1) + 10 * weather.B
    f_low = f_pi * clamp((43 - 3 * rise_to_10_m) / 40, 0.7, 1.0)  # (26)
    f_high = max(math.sqrt(f_low * f_2pi), 1.25 * f_low)  # (27)
    shares = ramp(np.log10(FREQUENCY), math.log10(f_low), math.log10(f_high)).tolist()  # (23)
    speed = weather.sound_speed
    return [_with_gradient(share * profile.gradient, profile.mean_speed, profile.mean_height, speed) for share in shares]


def _with_gradient(gradient: float, mean_speed: float, mean_height: float, still_speed: float) -> LinearProfile:
    c0 = mean_speed - gradient * mean_height  # (20)
    xi = gradient / c0  # (17)
    if xi < -0.2:  # TC 2.1
        xi, c0 = -0.2, mean_speed / (1 - 0.2 * mean_height)
    elif abs(xi) < 1e-6:
        xi, c0, mean_speed = 0.0, still_speed, still_speed
    return LinearProfile(xi, c0, mean_speed, gradient, mean_height)
