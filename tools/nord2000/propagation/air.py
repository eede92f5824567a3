"""Sub-model 9: air absorption."""

import math

import numpy as np

from nord2000.bands import FREQUENCY, Spectrum

from .weather import STANDARD_PRESSURE, ZERO_CELSIUS, Weather

# (287) peaks at this pure-tone attenuation, and would then fall again. The limit is not in the report, but its cases need it.
MAX_ATTENUATION = 315.33


def attenuation_per_metre(weather: Weather) -> Spectrum:
    """For a pure tone (286), as in ISO 9613-1."""
    kelvin = weather.t0 + ZERO_CELSIUS
    t, p, f2 = kelvin / 293.15, weather.pressure / STANDARD_PRESSURE, FREQUENCY**2
    vapour = weather.humidity / p * math.pow(10, 4.6151 - 6.8346 * (273.16 / kelvin) ** 1.261)
    f_oxygen = p * (24 + 40400 * vapour * (0.02 + vapour) / (0.391 + vapour))
    f_nitrogen = p / math.sqrt(t) * (9 + 280 * vapour * math.exp(-4.170 * (t ** (-1 / 3) - 1)))
    oxygen = 0.01275 * math.exp(-2239.1 / kelvin) / (f_oxygen + f2 / f_oxygen)
    nitrogen = 0.1068 * math.exp(-3352.0 / kelvin) / (f_nitrogen + f2 / f_nitrogen)
    return 8.686 * f2 * (1.84e-11 * math.sqrt(t) / p + math.pow(t, -2.5) * (oxygen + nitrogen))


def band_effect(pure_tone_attenuation: Spectrum) -> Spectrum:
    """(287)."""
    attenuation = np.minimum(pure_tone_attenuation, MAX_ATTENUATION)
    return -attenuation * (1.0053255 - 0.00122622 * attenuation) ** 1.6


def air_effect(distance: float, weather: Weather) -> Spectrum:
    return band_effect(attenuation_per_metre(weather) * distance)
