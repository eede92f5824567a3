"""A convex segment of sub-model 3, which acts as one face of a wedge (141)-(154)."""

import math
from typing import NamedTuple

import numpy as np

from nord2000.bands import ComplexSpectrum, PerBand, Spectrum

from .fresnel_zone import ground_zone
from .geometry import Point, direction_ahead, direction_back, part_way, project, vertical_height
from .linear_profile import LinearProfile, linear_profile
from .path import Path
from .rays import DirectRay, direct_ray
from .relative_height import ALMOST
from .screen_rays import equivalent_screen_height
from .surface import spherical_reflection
from .wedge import Faces, Leg, WedgeAngles, diffraction_coefficient


class GroundWedge(NamedTuple):
    start: Point
    top: Point
    end: Point


def convex_weight(path: Path, index: int, profile: LinearProfile) -> Spectrum:
    """(152)-(154), on the baseline lowered to the segment. That the profile is the segment's own is inferred."""
    source, receiver = path.on_baseline(path.source), path.on_baseline(path.receiver)
    start, end = path.on_baseline(path.points[index]), path.on_baseline(path.points[index + 1])
    drop = max(0.0, -max(start.height, end.height))
    zone = ground_zone(receiver.along - source.along, source.height + drop, receiver.height + drop, profile)
    return zone.weight(abs(start.along - source.along), abs(end.along - source.along), path.wavelength / 16)


def equivalent_wedge(path: Path, index: int, towards_source: bool) -> GroundWedge | None:
    """The other face is the nearest segment on that side whose line does not pass above the profile's end."""
    points = path.points
    if towards_source:
        others, end, height = range(index - 1, -1, -1), path.source, path.hs_vertical
    else:
        others, end, height = range(index + 1, len(points) - 1), path.receiver, path.hr_vertical
    other = next((i for i in others if vertical_height(points[i], points[i + 1], end) >= height * ALMOST), None)
    if other is None:
        return None
    first, second = sorted((index, other))
    start, end = points[first], points[second + 1]
    top = points[second] if second == first + 1 else _wedge_top(start, points[first + 1], points[second], end)
    if top is None or not max(start.x, path.source.x) < top.x < min(end.x, path.receiver.x):
        return None
    return GroundWedge(start, top, end) if vertical_height(start, end, top) >= 0 else None


def wedge_effect(path: Path, wedge: GroundWedge, flow_resistivity: float) -> Spectrum:
    """(142)-(151), with the convex segment's ground on both faces."""
    top = wedge.top
    top_height = equivalent_screen_height(path.distance)  # Inferred, and the least certain reading: no leg is added.

    def ray_over_face(foot: Point, end: Point) -> DirectRay:
        along, height = project(top, foot, end)
        return direct_ray(abs(along), abs(height), 0, linear_profile(abs(height), top_height, path.weather))

    def face(tau: PerBand, psi: PerBand) -> ComplexSpectrum:
        return spherical_reflection(tau, psi, flow_resistivity)

    before, after = ray_over_face(wedge.start, path.source), ray_over_face(wedge.end, path.receiver)
    far_face = direction_ahead(top, wedge.end)
    angles = WedgeAngles(  # (146)
        beta=2 * math.pi - direction_back(top, wedge.start) - far_face,
        theta_s=2 * math.pi - direction_back(top, path.source) - far_face - before.bend,
        theta_r=direction_ahead(top, path.receiver) - far_face + after.bend,
    )
    coefficient = diffraction_coefficient(angles, Leg.of(before), Leg.of(after), Faces(face, face))
    return 20 * np.log10(path.distance * np.abs(coefficient) / (before.length + after.length))  # (151)


def _wedge_top(p1: Point, p2: Point, p3: Point, p4: Point) -> Point | None:
    """WedgeCross (391), (392): where the lines of two segments cross in the gap between them, or else an end of the gap."""
    determinant = (p2.x - p1.x) * (p4.z - p3.z) - (p4.x - p3.x) * (p2.z - p1.z)
    if determinant == 0:
        return None
    along_first = ((p4.x - p1.x) * (p4.z - p3.z) - (p4.x - p3.x) * (p4.z - p1.z)) / determinant
    along_second = ((p2.x - p1.x) * (p4.z - p1.z) - (p4.x - p1.x) * (p2.z - p1.z)) / determinant
    if along_first >= 1 and along_second >= 1:
        return part_way(p1, p2, along_first)
    return p3 if along_second < 1 else p2
