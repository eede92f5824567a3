"""The three arrangements of edges that the method knows, and the pressure behind each (91), (95)-(104)."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from nord2000.bands import OMEGA, ComplexSpectrum

from .path import Path
from .screen_faces import faces_of_one_edge, faces_of_thick_screen, faces_of_two_screens
from .screen_rays import ScreenRays, Shape, rays_over_one_edge, rays_over_thick_screen, rays_over_two_screens
from .wedge import Faces, Leg, WedgeAngles, diffraction_coefficient


class Screen(NamedTuple):
    rays: ScreenRays
    faces: tuple[Faces, ...]  # For each edge.
    regions: tuple[range, ...]  # For each leg, the segments that may reflect it.
    first_is_primary: bool = True
    is_thick: bool = False

    def pressure(self, angles: Sequence[WedgeAngles], legs: Sequence[Leg]) -> ComplexSpectrum:
        """pwedge, p2wedge or p2edge, for the direct ray or one that the ground has mirrored."""
        if len(angles) == 1:
            whole = legs[0].then(legs[1])
            coefficient = diffraction_coefficient(angles[0], legs[0], legs[1], self.faces[0])
        else:
            # The primary edge is calculated over the whole path, the other between its neighbours (97), (98), (102), (103).
            before, middle, after = legs
            whole = before.then(middle).then(after)
            after_first, before_second = (middle.then(after), middle) if self.first_is_primary else (middle, before.then(middle))
            first = diffraction_coefficient(angles[0], before, after_first, self.faces[0])
            second = diffraction_coefficient(angles[1], before_second, after, self.faces[1])
            coefficient = first * second / (2 if self.is_thick else 1)  # Both edges count the image in a shared top.
        return coefficient * np.exp(1j * OMEGA * whole.time) / whole.length


def one_edge(path: Path, shape: Shape) -> Screen:
    """Of sub-model 4."""
    regions = range(shape.near_foot), range(shape.far_foot, len(path.grounds))
    return Screen(rays_over_one_edge(path, shape), faces_of_one_edge(path, shape), regions)


def thick_screen(path: Path, primary: Shape, second_edge: int) -> Screen:
    """Of sub-model 5. Its top reflects only as a face."""
    shapes = split_at(primary, second_edge)
    regions = range(primary.near_foot), range(0), range(primary.far_foot, len(path.grounds))
    rays, faces = rays_over_thick_screen(path, *shapes), faces_of_thick_screen(path, *shapes)
    return Screen(rays, faces, regions, first_is_primary=primary.edge < second_edge, is_thick=True)


def two_screens(path: Path, primary: Shape, secondary: Shape) -> Screen:
    """Of sub-model 6."""
    first, second = sorted((primary, secondary))
    regions = range(first.near_foot), range(first.far_foot, second.near_foot), range(second.far_foot, len(path.grounds))
    rays, faces = rays_over_two_screens(path, first, second), faces_of_two_screens(path, first, second)
    return Screen(rays, faces, regions, first_is_primary=first == primary)


def split_at(shape: Shape, second_edge: int) -> tuple[Shape, Shape]:
    """The two wedges of a thick screen, from the source on."""
    first, second = sorted((shape.edge, second_edge))
    return Shape(shape.near_foot, first, second), Shape(first, second, shape.far_foot)
