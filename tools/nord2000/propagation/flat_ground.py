"""Sub-model 1: flat ground of one kind (115)-(123)."""

import numpy as np

from nord2000.bands import OMEGA, PerBand, Spectrum, to_level

from .coherence import delay_coherence, roughness_coherence, turbulence_coherence
from .geometry import MIN_HEIGHT
from .ground_rays import ground_rays
from .path import Ground
from .rays import in_shadow
from .shadow_zone import shadow_effect
from .surface import incoherent_reflection, spherical_reflection
from .weather import Weather


def flat_ground_effect(d: float, hs: float, hr: float, ground: Ground, weather: Weather, forest_coherence: PerBand) -> Spectrum:
    hs, hr = max(hs, MIN_HEIGHT), max(hr, MIN_HEIGHT)
    rays = ground_rays(d, hs, hr, ground.flow_resistivity, weather, (hs, hr))
    coherence = (  # (118)
        delay_coherence(rays.delay, rays.upper_delay)
        * turbulence_coherence(weather, rays.direct_length / rays.direct_time, d, hs, hr)
        * roughness_coherence(rays.profile.c0, rays.psi, ground.roughness)
        * forest_coherence
    )
    ratio = rays.direct_length / rays.reflected_length
    reflection = spherical_reflection(rays.reflected_time, rays.psi, ground.flow_resistivity)
    coherent = np.abs(1 + coherence * ratio * np.exp(1j * OMEGA * rays.delay) * reflection) ** 2
    incoherent = (1 - coherence**2) * (ratio * incoherent_reflection(ground.flow_resistivity)) ** 2
    effect = to_level(coherent + incoherent)  # (120)

    # (121), (122). Each band's own profile gave its rays, but the frequency-independent one decides the shielding.
    if in_shadow(d, hs, hr, rays.profile.xi):
        return effect + shadow_effect(d, hs, hr, rays.profile)
    return effect
