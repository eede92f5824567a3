"""Sub-model 8: the further rays that strong downward refraction bounces along the ground (278)-(285)."""

import math

import numpy as np

from nord2000.bands import Array, Spectrum, silence, to_level

from .path import Path
from .ray_height import curvature
from .surface import plane_reflection

MODELLED_RAYS = 4  # The other sub-models allow for this many.


def multiple_reflection_effect(path: Path) -> Spectrum:
    """To be added by energy to the effect of the terrain."""
    d, speed, z0 = path.baseline_length, path.weather.sound_speed, path.weather.roughness_length
    k = curvature(path.weather, d)
    if k <= 0:
        return silence()
    a = math.pi * speed * (d * k) ** 2 / 32  # (284): A of the logarithmic profile that bends a ray as much.
    highest_ray = d * math.sqrt(a / (2 * math.pi * speed))
    x = np.array([point.x for point in path.profile])
    segment_shares = np.diff(x) / (x[-1] - x[0])
    ray_count = 4 * highest_ray / _controlling_height(path, segment_shares)  # (279)
    if ray_count <= MODELLED_RAYS:
        return silence()

    def grazing_angle(ray_height: Array) -> Array:
        return np.arccos(speed / (a * np.log(ray_height / z0 + 1) + speed))

    # (280)-(283), with a row for each number of reflections. Four rays have each number.
    reflections = np.arange(1.0, math.floor((ray_count - 1) / 4) + 2)[:, np.newaxis]
    psi, step = grazing_angle(highest_ray / reflections), 1e-5
    spreading = np.abs(grazing_angle((1 + step) * highest_ray / reflections) - psi) / (step * np.sin(psi))
    mean_reflection = sum(
        share * np.abs(plane_reflection(psi, ground.flow_resistivity))
        for share, ground in zip(segment_shares, path.grounds, strict=True)
    )
    pressure = mean_reflection**reflections * 10**-0.1 * np.sqrt(spreading)
    whole_rays = math.floor(ray_count)
    rays = np.where(reflections > 1, np.clip(whole_rays - 4 * (reflections - 1), 0, 4), 0)
    return to_level(((ray_count - whole_rays) * pressure[-1]) ** 2 + (rays * pressure**2).sum(axis=0))  # (282)


def _controlling_height(path: Path, segment_shares: Array) -> float:
    """h_max (285), over the baseline."""
    heights = np.array([path.on_baseline(point).height for point in path.profile])
    mean = float(segment_shares @ (heights[1:] + heights[:-1])) / 2
    highest = max(path.on_baseline(point).height for point in (path.source, *path.profile[1:-1], path.receiver))
    return highest + max(0.0, -mean)
