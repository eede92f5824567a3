"""The reflection coefficients of a screen's faces: TC Annex G, (404)-(439)."""

import math
from itertools import pairwise

import numpy as np

from nord2000.bands import PerBand, Spectrum, clamp, total

from .fresnel_zone import zone_reach
from .geometry import Point, length, project, vertical_height
from .path import Path
from .screen_rays import Shape
from .surface import spherical_reflection
from .wedge import Face, Faces

ZONE_DETOUR = 0.17  # An eighth of the wavelength at 250 Hz.


def faces_of_one_edge(path: Path, shape: Shape) -> tuple[Faces]:
    return (Faces(_source_face(path, shape), _receiver_face(path, shape)),)


def faces_of_thick_screen(path: Path, first: Shape, second: Shape) -> tuple[Faces, Faces]:
    """(422)-(426). A narrow screen has a hard top."""
    top = _blended(_averaged_face(path, first.edge, second.edge, second.edge), 1.0, _narrowness(path, first, second))
    return Faces(_source_face(path, first), top), Faces(top, _receiver_face(path, second))


def faces_of_two_screens(path: Path, first: Shape, second: Shape) -> tuple[Faces, Faces]:
    """(427)-(439). The inner faces are adjusted where the ground between the tops is nearly straight."""
    t1, w1, w2, t2 = (path.points[i] for i in (first.edge, first.far_foot, second.near_foot, second.edge))
    depth1, depth2 = (max(0.0, -vertical_height(t1, t2, foot)) for foot in (w1, w2))  # (427), (428)
    over_ground = math.hypot(w1.x - t1.x, depth1) + math.hypot(w2.x - w1.x, depth2 - depth1) + math.hypot(t2.x - w2.x, depth2)
    detour = over_ground / (t2.x - t1.x) - 1  # (429)-(434)
    straightness = max(0.0, 1 - detour / (1 / math.cos(math.radians(5)) - 1))  # (435), (436)
    share = straightness * _narrowness(path, first, second)  # (437)
    inner1 = _blended(_averaged_face(path, first.edge, first.far_foot, second.edge), 0.5, share)  # (438)
    inner2 = _blended(_averaged_face(path, second.edge, second.near_foot, first.edge), 0.5, share)  # (439)
    return Faces(_source_face(path, first), inner1), Faces(inner2, _receiver_face(path, second))


def _source_face(path: Path, shape: Shape) -> Face:
    return _averaged_face(path, shape.edge, shape.near_foot, 0)


def _receiver_face(path: Path, shape: Shape) -> Face:
    return _averaged_face(path, shape.edge, shape.far_foot, len(path.points) - 1)


def _narrowness(path: Path, first: Shape, second: Shape) -> float:
    """r_QM (422)-(425)."""
    width = length(path.points[first.edge], path.points[second.edge]) / length(path.points[0], path.points[-1])
    return 1 - clamp((width - 0.2) / (0.8 - 0.2), 0, 1)


def _blended(face: Face, fixed: float, share: float) -> Face:
    return lambda tau, psi: fixed if share == 1 else share * fixed + (1 - share) * face(tau, psi)


def _averaged_face(path: Path, edge: int, foot: int, end: int) -> Face:
    """Q_av (421) of the ground from an edge, by its foot, to an end. That it follows each ray's own tau and psi is inferred."""
    shares = _ground_shares(path, edge, foot, end)
    return lambda tau, psi: total(share * _real_reflection(tau, psi, resistivity) for resistivity, share in shares.items())


def _real_reflection(tau: PerBand, psi: PerBand, flow_resistivity: float) -> Spectrum:
    """Q_e (404), (405)."""
    pressure: Spectrum = np.abs(1 + spherical_reflection(tau, psi, flow_resistivity))
    return np.maximum(pressure - 1, -0.369)


def _ground_shares(path: Path, edge: int, foot: int, end: int) -> dict[float, float]:
    """Each flow resistivity's share of the Fresnel zone that starts at the edge (406)-(420)."""
    step = 1 if end > edge else -1  # A leg towards the source is mirrored.
    indices = range(edge, end + step, step)
    points = [Point(step * path.points[i].x, path.points[i].z) for i in indices]
    resistivities = [path.grounds[min(i, j)].flow_resistivity for i, j in pairwise(indices)]
    lengths = np.array([length(p, q) for p, q in pairwise(points)])

    at_foot = abs(foot - edge)
    face_length, ground_length, height = length(points[0], points[at_foot]), 0.0, 0.0
    lengths[:at_foot] *= face_length / lengths[:at_foot].sum()  # (406)-(409)
    if foot != end:  # (410)-(413)
        along, height = project(points[0], points[at_foot], points[-1])
        ground_length = length(points[at_foot], points[-1]) if height <= 0 else max(along - face_length, 0.0)
        lengths[at_foot:] *= ground_length / lengths[at_foot:].sum()

    run, rise = face_length + ground_length, max(height, 0.0)
    reach = zone_reach(0, math.hypot(run, rise), math.atan2(rise, run), ZONE_DETOUR)  # (414)-(418)
    in_zone = np.diff(np.minimum(np.cumsum(lengths), reach), prepend=0)
    shares: dict[float, float] = {}
    for share, resistivity in zip(in_zone / in_zone.sum(), resistivities, strict=True):  # (419), (420)
        if share > 0:
            shares[resistivity] = shares.get(resistivity, 0) + share
    return shares
