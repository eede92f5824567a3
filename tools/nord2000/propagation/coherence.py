"""The factors of the coherence between two rays (110). That of a forest is in forest.py."""

import math

import numpy as np

from nord2000.bands import FREQUENCY, OMEGA, PerBand, Spectrum

from .weather import ZERO_CELSIUS, Weather


def delay_coherence(delay: PerBand, upper_delay: PerBand) -> Spectrum:
    """Averaging over the band (111), times fluctuating refraction (112)."""
    return _cut_sinc(0.23 * np.pi * FREQUENCY * delay) * _cut_sinc(OMEGA * np.abs(upper_delay - delay))


def turbulence_coherence(weather: Weather, mean_speed: PerBand, d: float, hs: float, hr: float) -> PerBand:
    """(113), for a direct and a ground-reflected ray. The print leaves the temperature unsquared."""
    if weather.Cv2 == 0 and weather.Ct2 == 0:
        return 1.0
    separation = 2 * hs * hr / (hs + hr)  # (119)
    strength = weather.Ct2 / (weather.t0 + ZERO_CELSIUS) ** 2 + 22 / 3 * weather.Cv2 / mean_speed**2
    return _cut_exp(-5.3888 * strength * (FREQUENCY / mean_speed) ** 2 * separation ** (5 / 3) * d)


def roughness_coherence(c0: float, psi: PerBand, roughness: float) -> PerBand:
    """(114)."""
    if roughness == 0:
        return 1.0
    x = OMEGA / c0 * roughness * np.sin(psi)
    linear = 0.55988 * (0.115448 - x) - 0.049696
    quartic = -0.066 + 1.066 * x - 8.543 * x**2 + 4.71 * x**3 - 0.83 * x**4
    return _cut_exp(np.select([x <= 0.026686, x < 0.115448], [0.0, linear], quartic) / 2)


def _cut_sinc(x: Spectrum) -> Spectrum:
    x = np.maximum(x, 1e-12)
    return np.where(x < np.pi, np.sin(x) / x, 0.0)


def _cut_exp(x: Spectrum) -> Spectrum:
    """Exp' (337): exp(x) down to -1, and then its tangent down to 0."""
    return np.where(x >= -1, np.exp(np.maximum(x, -1)), np.maximum(2 + x, 0) / math.e)
