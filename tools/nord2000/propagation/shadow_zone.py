"""The shielding in a shadow zone of upward refraction (384)-(387)."""

import math

import numpy as np

from nord2000.bands import FREQUENCY, Spectrum

from .fresnel_integral import auxiliary_fresnel
from .linear_profile import LinearProfile
from .ray_height import point_on_arc


def shadow_effect(d: float, hs: float, hr: float, profile: LinearProfile) -> Spectrum:
    """Diffraction by a flat wedge, as high as the direct ray dips below the ground."""
    xi = profile.xi * np.minimum(np.log10(FREQUENCY / 20) / 2, 1)  # (385)
    top = d * math.sqrt(hs) / (math.sqrt(hs) + math.sqrt(hr))
    height = np.maximum(-point_on_arc(d, hs, hr, xi, top).height, 0)  # (386)

    # The non-reflecting wedge (105), with source and receiver on its faces.
    nu = np.pi / (np.pi + np.arctan(height / top) + np.arctan(height / (d - top)))
    before, after = np.hypot(top, height), np.hypot(d - top, height)
    whole, a = before + after, nu * np.pi / 2
    n = np.sqrt(nu**2 + (2 * before * after / whole**2 + 0.5) * np.cos(a) ** 2)
    b = np.sqrt(8 * FREQUENCY * before * after / (whole * profile.c0)) * np.abs(np.cos(a)) / n
    pressure = nu * np.sin(a) * np.abs(auxiliary_fresnel(b)) / (math.sqrt(2) * n * whole)
    return np.where(height > 0, 20 * np.log10(2 * d * pressure), 0.0)  # (387), which is printed with 10 lg.
