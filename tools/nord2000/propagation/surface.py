"""The impedance of a ground surface, and its reflection coefficients."""

import math
from functools import lru_cache

import numpy as np
from scipy.special import wofz

from nord2000.bands import FREQUENCY, OMEGA, ComplexSpectrum, PerBand, Spectrum


@lru_cache
def impedance(flow_resistivity: float) -> ComplexSpectrum:
    """Z, of Delany and Bazley (57)."""
    x = FREQUENCY / flow_resistivity
    return 1 + 9.08 * x**-0.75 + 11.9j * x**-0.73


def plane_reflection(psi: PerBand, flow_resistivity: float) -> ComplexSpectrum:
    """R_p (59), (77)."""
    sine, admittance = np.sin(psi), 1 / impedance(flow_resistivity)
    coefficient: ComplexSpectrum = (sine - admittance) / (sine + admittance)
    return coefficient


def spherical_reflection(tau: PerBand, psi: PerBand, flow_resistivity: float) -> ComplexSpectrum:
    """Q (58), (60). The exact Faddeeva function stands in for the approximation (61)-(74)."""
    plane = plane_reflection(psi, flow_resistivity)
    rho = (0.5 + 0.5j) * np.sqrt(OMEGA * tau) * (np.sin(psi) + 1 / impedance(flow_resistivity))
    coefficient: ComplexSpectrum = plane + (1 - plane) * (1 + 1j * math.sqrt(math.pi) * rho * wofz(rho))
    return coefficient


@lru_cache
def incoherent_reflection(flow_resistivity: float) -> Spectrum:
    """R_i (75), (76)."""
    x, y = impedance(flow_resistivity).real, impedance(flow_resistivity).imag
    m = x * x + y * y
    absorption = 8 * x / m * (1 - x / m * np.log((1 + x) ** 2 + y * y) + (x * x - y * y) / (m * y) * np.arctan(y / (1 + x)))
    return np.sqrt(np.clip(1 - absorption, 0, 1))
