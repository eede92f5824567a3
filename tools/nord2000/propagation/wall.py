"""Sub-model 11: how well a vertical wall reflects (296)-(299)."""

import math

from nord2000.bands import Spectrum, silence, to_level

from .fresnel_zone import covered_share, zone_reach
from .path import Path, Wall
from .ray_height import point_on_path

MAX_BEYOND_WALL = 2.0  # A wall reflects nothing if the reflection point is further beyond one of its ends.


def wall_effect(path: Path, wall: Wall) -> Spectrum:
    """By the share of the Fresnel zone that the wall covers, together with its image in the ground."""
    if min(wall.forward, wall.backward) < -MAX_BEYOND_WALL:
        return silence()
    ray = point_on_path(path, wall.x)  # (298)
    height = ray.height - path.ground_level(wall.x)
    elevation = math.atan((path.receiver.z - path.source.z) / (path.receiver.x - path.source.x))
    forward, backward, up, down = (
        zone_reach(ray.length_before, ray.length_after, angle, path.wavelength / 8)
        for angle in (wall.angle, math.pi - wall.angle, math.pi / 2 - elevation, math.pi / 2 + elevation)
    )
    across = covered_share(-wall.backward, wall.forward, -backward, forward)
    upright = covered_share(-wall.height, wall.height, height - down, height + up)
    return to_level(wall.reflection * (across * upright) ** 2)  # (296)
