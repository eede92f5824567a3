"""Sub-model 10: a forest, which attenuates sound and spoils its coherence (288)-(294). The ray through it ignores screens."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.integrate import trapezoid
from scipy.interpolate import CubicSpline

from nord2000.bands import OMEGA, TINY, Array, Spectrum, clamp, constant

from .fresnel_zone import zone_reach
from .path import Forest, Path
from .ray_height import point_on_path

STRIPS = 100

# Table 8: k_f by wavenumber times trunk radius.
_KA = [0, 0.7, 1, 1.5, 3, 5, 10, 20]
_KF = [0, 0, 0.05, 0.20, 0.70, 0.82, 0.95, 1.00]

# Table 9, in dB. A row is for one depth R'. It has the three absorptions for the first height h', and then for the others.
_DEPTHS = [0.0625, 0.125, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 10]
_HEIGHTS = [0.01, 0.1, 1]
_ABSORPTIONS = [0, 0.2, 0.4]
_LEVELS = np.array(
    [
        [6.0, 6.0, 6.0, 6.0, 6.0, 6.0, 6.0, 6.0, 6.0],
        [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0],
        [-7.5, -7.5, -7.5, -6.0, -7.0, -7.5, -6.0, -7.0, -7.5],
        [-14.0, -14.25, -14.5, -12.5, -13.5, -14.5, -12.5, -13.0, -14.0],
        [-18.0, -18.8, -19.5, -17.3, -18.0, -19.0, -16.0, -16.8, -17.7],
        [-21.5, -22.5, -23.5, -20.5, -21.6, -22.8, -19.3, -20.5, -21.3],
        [-26.3, -27.5, -29.5, -25.5, -27.2, -29.0, -24.0, -25.5, -26.3],
        [-31.0, -32.5, -34.5, -30.0, -32.0, -33.3, -27.5, -29.5, -30.8],
        [-40.0, -42.5, -45.5, -37.5, -40.5, -42.9, -34.2, -36.0, -37.8],
        [-49.5, -52.5, -56.3, -45.5, -49.5, -52.5, -40.4, -42.8, -45.5],
        [-67.0, -72.5, -78.0, -62.0, -67.0, -72.0, -52.5, -56.2, -60.0],
        [-102.5, -113.0, -122.5, -94.7, -103.7, -112.0, -78.8, -84.0, -89.7],
    ]
).reshape(len(_DEPTHS), len(_HEIGHTS), len(_ABSORPTIONS))


class Scattering(NamedTuple):
    effect: Spectrum
    coherence: Spectrum  # F_s, a factor of every coherence in sub-models 1 to 6.


def forest_scattering(path: Path) -> Scattering:
    forest = path.forest
    if forest is None:
        return Scattering(constant(0), constant(1))
    depth = _effective_depth(path, forest) * forest.density
    kf = np.interp(OMEGA * forest.trunk_radius / path.weather.sound_speed, _KA, _KF)
    strength = kf * np.minimum((depth / 1.75) ** 2, 1)  # (289)
    table_depth = np.clip(depth, _DEPTHS[0], _DEPTHS[-1])
    level = _level_by_depth(forest.density * forest.height, forest.absorption)(table_depth) + 20 * np.log10(8 * table_depth)
    return Scattering(np.maximum(forest.kp * strength * level, -15), 1 - strength)  # (291), (288)


@lru_cache
def _level_by_depth(height: float, absorption: float) -> CubicSpline:
    """The report says only "cubic". Not-a-knot splines, which through three points are parabolas, are inferred."""
    levels = CubicSpline(_ABSORPTIONS, _LEVELS, axis=2)(clamp(absorption, _ABSORPTIONS[0], _ABSORPTIONS[-1]))
    levels = CubicSpline(_HEIGHTS, levels, axis=1)(clamp(height, _HEIGHTS[0], _HEIGHTS[-1]))
    return CubicSpline(_DEPTHS, levels)


def _effective_depth(path: Path, forest: Forest) -> Spectrum:
    """R'_sc (292)-(294): the ray's length among the trees, times the share of its Fresnel zone that they fill."""
    depth, filled, whole = 0.0, constant(0), constant(TINY)
    for start, end in _stretches_among_trees(path, forest):
        x = np.linspace(start, end, STRIPS + 1)
        ray = point_on_path(path, x)
        radius = zone_reach(ray.length_before, ray.length_after, math.pi / 2, path.wavelength[:, np.newaxis] / 8)
        depth += ray.length_before[-1] - ray.length_before[0]
        filled += trapezoid(np.clip(_trees_above_ray(path, forest, x), 0, radius) * radius, x)
        whole += trapezoid(radius**2, x)
    return depth * filled / whole


def _stretches_among_trees(path: Path, forest: Forest) -> list[tuple[float, float]]:
    """A downwind ray can leave through the treetops and come back."""
    start, end = max(forest.x_start, path.source.x), min(forest.x_end, path.receiver.x)
    if end <= start:
        return []
    grid = np.linspace(start, end, STRIPS + 1)
    inside = _trees_above_ray(path, forest, grid) > 0
    limits = [start] if inside[0] else []
    for strip in np.flatnonzero(inside[1:] != inside[:-1]):
        left, right = grid[strip], grid[strip + 1]
        for _ in range(40):
            middle = (left + right) / 2
            left, right = (middle, right) if (_trees_above_ray(path, forest, middle) > 0) == inside[strip] else (left, middle)
        limits.append(left)
    if inside[-1]:
        limits.append(end)
    return list(zip(limits[::2], limits[1::2], strict=True))


def _trees_above_ray(path: Path, forest: Forest, x: Array) -> Array:
    """A ray that upward refraction takes below the ground runs along it (AV 1851/00)."""
    ground = path.ground_level(x)
    return ground + forest.height - np.maximum(point_on_path(path, x).height, ground)
