"""The 27 third octaves from 25 Hz to 10 kHz, and arithmetic on spectra."""

import math
from collections.abc import Iterable
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Spectrum: TypeAlias = Array  # One value for each band.
ComplexSpectrum: TypeAlias = NDArray[np.complex128]
PerBand: TypeAlias = float | Spectrum  # A single number holds in every band.

BAND_COUNT = 27

# fmt: off
NOMINAL_FREQUENCIES = (
    25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500,
    630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000,
)
A_WEIGHTS: Spectrum = np.array([
    -44.7, -39.4, -34.6, -30.2, -26.2, -22.5, -19.1, -16.1, -13.4, -10.9, -8.6, -6.6, -4.8, -3.2,
    -1.9, -0.8, 0.0, 0.6, 1.0, 1.2, 1.3, 1.2, 1.0, 0.5, -0.1, -1.1, -2.5,
])
# fmt: on

# (11). Everything is calculated at these exact frequencies; the nominal ones are labels.
FREQUENCY: Spectrum = 10 ** ((np.arange(1.0, BAND_COUNT + 1) + 13) / 10)
OMEGA: Spectrum = 2 * np.pi * FREQUENCY

TINY = 1e-300  # Stands in for a divisor of 0.


def constant(value: float) -> Spectrum:
    return np.full(BAND_COUNT, value, dtype=np.float64)


def silence() -> Spectrum:
    """The level of something that contributes no energy."""
    return constant(-np.inf)


def total(spectra: Iterable[PerBand]) -> Spectrum:
    """Their plain sum in each band."""
    result = constant(0)
    for spectrum in spectra:
        result += spectrum
    return result


def to_energy(level: Spectrum) -> Spectrum:
    return 10 ** (level / 10)


def to_level(energy: Spectrum) -> Spectrum:
    with np.errstate(divide="ignore"):
        return 10 * np.log10(energy)


def energy_sum(first: Spectrum, second: Spectrum) -> Spectrum:
    return to_level(to_energy(first) + to_energy(second))


def a_weighted(level: Spectrum) -> float:
    return 10 * math.log10(to_energy(level + A_WEIGHTS).sum())


def ramp(value: Spectrum, low: float, high: float) -> Spectrum:
    """0 up to low, 1 from high on, and linear between them."""
    return np.minimum(1.0, np.maximum(0.0, (value - low) / (high - low)))


def clamp(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)
