"""The directivity of a vehicle's sub-sources (SP section 2.5)."""

import math

import numpy as np

from nord2000.bands import NOMINAL_FREQUENCIES, PerBand, Spectrum

TYRE_HEIGHT = 0.01
LIGHT_HEIGHT = 0.30  # Of a light vehicle's upper sub-source.
HEAVY_HEIGHT = 0.75

# The horn between tyre and road acts in these bands.
_HORN: Spectrum = np.array([float(800 <= frequency <= 6300) for frequency in NOMINAL_FREQUENCIES])


def directivity(height: float, azimuth: float, elevation: float) -> Spectrum:
    """The azimuth runs from 0 straight ahead to pi. The elevation is that of the receiver, seen from the road surface."""
    sine, cosine = math.sin(elevation), math.cos(elevation)
    square = sine * sine
    horizontal: PerBand
    if height == TYRE_HEIGHT:
        horizontal = (4 * abs(math.cos(azimuth)) - 2.5) * _HORN
        loss_by_octave = [0, 0, 0, 2 * square, 3 * square, 4 * square, 4 * square, 0, 0]
    elif height == LIGHT_HEIGHT:
        horizontal = 0.0
        loss_by_octave = [0, 2 * sine, 4 * sine, 5 * square, 5 * square, 6 * square, 6 * square, 5 * square, 8 * (1 - cosine)]
    elif height == HEAVY_HEIGHT:
        x = math.pi / 2 - azimuth
        horizontal = 1.546 * x**3 - 1.425 * x**2 + 0.22 * x + 0.6
        loss_by_octave = [0, 0, 0, 2 * square, 3 * square, 3 * square, 2 * square, 2 * (1 - cosine), 2 * (1 - cosine)]
    else:
        raise ValueError(f"No sub-source stands {height} m high.")
    return horizontal * math.sqrt(cosine) - np.repeat(loss_by_octave, 3)
