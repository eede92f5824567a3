"""Which points of the profile are screens, and how much each counts in each band (300)-(314)."""

import math
from typing import NamedTuple

import numpy as np

from nord2000.bands import Spectrum, constant, ramp

from .fresnel_zone import zone_reach
from .geometry import Point, length, part_way, project, vertical_height
from .path import Path
from .screen import split_at
from .screen_rays import ScreenRays, Shape, rays_over_one_edge, rays_over_thick_screen, rays_over_two_screens


class Screens(NamedTuple):
    """Chosen with straight lines, so that they are the same in every band and weather."""

    primary: Shape
    secondary: Shape | None
    second_edge: int | None  # Of the primary screen.


def find_screens(path: Path) -> Screens | None:
    points = path.points
    candidates = [i for i in range(1, len(points) - 1) if path.on_baseline(points[i]).height > 1e-9 and path.is_convex(i)]
    if not candidates:
        return None
    primary = _shape(path, max(candidates, key=lambda i: _path_difference(path.source, points[i], path.receiver)))

    def most_screening(edges: list[int]) -> int | None:
        return max(edges, key=lambda i: _secondary_difference(path, primary.edge, i)) if edges else None

    secondary = most_screening([i for i in candidates if not primary.near_foot <= i <= primary.far_foot])
    second_edge = most_screening([i for i in candidates if primary.near_foot < i < primary.far_foot and i != primary.edge])
    return Screens(primary, None if secondary is None else _shape(path, secondary), second_edge)


def primary_share(path: Path, primary: Shape) -> Spectrum:
    """r_scr1 (305)."""
    difference = _path_difference(path.source, path.points[primary.edge], path.receiver)
    return _edge_share(path, primary.edge, difference, rays_over_one_edge(path, primary), 0)


def secondary_share(path: Path, screens: Screens) -> Spectrum:
    """r_scr2 (309)."""
    if screens.secondary is None:
        return constant(0)
    first, second = sorted((screens.primary, screens.secondary))
    rays = rays_over_two_screens(path, first, second, always_from_top_to_top=True)
    return _other_edge_share(path, screens.primary.edge, screens.secondary.edge, rays)


def second_edge_share(path: Path, screens: Screens) -> Spectrum:
    """r_scr12 (314)."""
    primary, edge = screens.primary, screens.second_edge
    if edge is None:
        return constant(0)

    # (311)-(313): how far the corner stands out from a line between the primary edge and its own face, prolonged.
    top, corner, comes_first = path.points[primary.edge], path.points[edge], edge < primary.edge
    end, foot = (path.source, path.points[primary.near_foot]) if comes_first else (path.receiver, path.points[primary.far_foot])
    prolonged = part_way(corner, foot, length(corner, end) / length(corner, foot))
    along, height = project(prolonged, top, corner) if comes_first else project(top, prolonged, corner)
    sharpness = _height_share(path, height, abs(along), abs(length(prolonged, top) - along))
    return _other_edge_share(path, primary.edge, edge, rays_over_thick_screen(path, *split_at(primary, edge))) * sharpness


def _shape(path: Path, edge: int) -> Shape:
    """The feet are the nearest points that are not convex."""
    near_foot, far_foot = edge - 1, edge + 1
    while path.is_convex(near_foot):
        near_foot -= 1
    while path.is_convex(far_foot):
        far_foot += 1
    return Shape(near_foot, edge, far_foot)


def _path_difference(start: Point, edge: Point, end: Point) -> float:
    """(300), negative for an edge below the line of sight."""
    detour = length(start, edge) + length(edge, end) - length(start, end)
    return detour if vertical_height(start, end, edge) >= 0 else -detour


def _secondary_difference(path: Path, primary: int, other: int) -> float:
    """The other edge's, between an end of the path and the primary edge, or the line of sight above that."""
    top = path.points[primary]
    if _path_difference(path.source, top, path.receiver) < 0:
        top = Point(top.x, top.z - vertical_height(path.source, path.receiver, top))
    start, end = (path.source, top) if other < primary else (top, path.receiver)
    return _path_difference(start, path.points[other], end)


def _refracted_difference(rays: ScreenRays, position: int) -> float:
    """(301), (307), in a form without cancellation."""
    before, after, angles = rays.legs[position].length, rays.legs[position + 1].length, rays.edges[position].angles
    opening = angles.theta_s - angles.theta_r
    chord = math.sqrt(before * before + after * after - 2 * before * after * math.cos(opening))
    return math.copysign(4 * before * after * math.cos(opening / 2) ** 2 / (before + after + chord), opening - math.pi)


def _edge_share(path: Path, edge: int, difference: float, rays: ScreenRays, position: int) -> Spectrum:
    """position is the edge's place in rays. That the smaller of the straight and the refracted difference counts is inferred."""
    if path.weather.refracts:
        difference = min(difference, _refracted_difference(rays, position))
    clearance = np.maximum(-difference / path.wavelength, 0)
    along, height = path.on_baseline(path.points[edge])
    screening = np.where(clearance < 0.133, 1 - np.sqrt(7.5 * clearance), 0.0)  # (302)
    return screening * _height_share(path, height, abs(along), abs(path.baseline_length - along))


def _other_edge_share(path: Path, primary: int, other: int, rays: ScreenRays) -> Spectrum:
    apart = ramp(length(path.points[primary], path.points[other]) / path.wavelength, 0.3, 1)  # (308)
    return _edge_share(path, other, _secondary_difference(path, primary, other), rays, int(other > primary)) * apart


def _height_share(path: Path, height: float, before: float, after: float) -> Spectrum:
    """An edge must be high against the wavelength (303), and against the Fresnel zone (304)."""
    zone_height = zone_reach(before, after, math.pi / 2, path.wavelength / 2)
    return ramp(height / path.wavelength, 0.1, 0.3) * ramp(height / zone_height, 0.026, 0.082)
