"""PhaseDiffFreq (378)-(381): the frequency at which a ground reflection lags the direct ray by a given phase."""

import math

import numpy as np

from nord2000.bands import BAND_COUNT, FREQUENCY, OMEGA

from .surface import plane_reflection

MAX_FREQUENCY = 1e5


def phase_differences(d: float, hs: float, hr: float, flow_resistivity: float, c0: float) -> list[float]:
    """In each band, for straight rays (379)."""
    direct, reflected = math.hypot(d, hs - hr), math.hypot(d, hs + hr)
    delay = 4 * hs * hr / (direct + reflected) / c0
    phases = OMEGA * delay + np.angle(plane_reflection(math.asin((hs + hr) / reflected), flow_resistivity))
    return list(phases.tolist())


def frequency_of_phase(phases: list[float], target: float) -> float:
    if target < phases[0]:
        return math.pow(FREQUENCY[0], target / phases[0])  # (381)
    for band in range(BAND_COUNT - 1):
        if phases[band] <= target <= phases[band + 1]:
            return float(FREQUENCY[band] * 10 ** (0.1 * (target - phases[band]) / (phases[band + 1] - phases[band])))  # (380)
    if phases[-1] <= phases[-2]:
        return MAX_FREQUENCY
    extrapolated = FREQUENCY[-1] + (target - phases[-1]) * (FREQUENCY[-1] - FREQUENCY[-2]) / (phases[-1] - phases[-2])
    return min(float(extrapolated), MAX_FREQUENCY)
