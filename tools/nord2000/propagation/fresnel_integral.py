"""The auxiliary Fresnel functions f and g (85), (86)."""

import numpy as np

from nord2000.bands import Array, ComplexSpectrum

# Tables 4 and 5: the coefficients of f and g, from the power 0 up.
_COEFFICIENTS = [
    complex(f, -g)
    for f, g in [
        (0.49997531354311, 0.50002414586702),
        (0.00185249867385, -1.00151717179967),
        (-0.80731059547652, 0.80070190014386),
        (1.15348730691625, -0.06004025873978),
        (-0.89550049255859, -0.50298686904881),
        (0.44933436012454, 0.55984929401694),
        (-0.15130803310630, -0.33675804584105),
        (0.03357197760359, 0.13198388204736),
        (-0.00447236493671, -0.03513592318103),
        (0.00023357512010, 0.00631958394266),
        (0.00002262763737, -0.00073624261723),
        (-0.00000418231569, 0.00005018358067),
        (0.00000019048125, -0.00000151974284),
    ]
]


def auxiliary_fresnel(x: Array) -> ComplexSpectrum:
    """f(x) - j g(x), for x >= 0."""
    small, large = np.minimum(x, 5), np.maximum(x, 5)
    return np.where(x < 5, np.polyval(_COEFFICIENTS[::-1], small), 1 / (np.pi * large) - 1j / (np.pi**2 * large**3))
