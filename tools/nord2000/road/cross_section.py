"""The terrain beside an endless straight road, and the 179 source points that stand for the road (RL 18-18 section 2)."""

import math
from typing import NamedTuple

from nord2000.propagation.geometry import Point
from nord2000.propagation.path import Forest, Ground, Path
from nord2000.propagation.weather import Weather


class RoadPoint(NamedTuple):
    degrees: int  # From the perpendicular, seen from the receiver. Vehicles drive towards the greater angles.
    length: float  # Of the road that it stands for.
    azimuth: float  # Of the receiver, for the directivity.
    elevation: float


class CrossSection(NamedTuple):
    """The sources pass over the first point, and the receiver stands over the last."""

    profile: tuple[Point, ...]
    grounds: tuple[Ground, ...]
    receiver_height: float
    forest: Forest | None = None

    def source_points(self) -> list[RoadPoint]:
        first, last = self.profile[0], self.profile[-1]
        distance, rise, half_step = last.x - first.x, last.z + self.receiver_height - first.z, math.radians(0.5)
        points = []
        for degrees in range(-89, 90):
            angle = math.radians(degrees)
            length = distance * (math.tan(angle + half_step) - math.tan(angle - half_step))
            points.append(RoadPoint(degrees, length, math.pi / 2 + angle, math.atan(rise * math.cos(angle) / distance)))
        return points

    def path_from(self, point: RoadPoint, source_height: float, weather: Weather) -> Path:
        """An oblique path sees everything stretched, the thickness of screens too."""
        stretch = 1 / math.cos(math.radians(point.degrees))

        def stretched(x: float) -> float:
            return (x - self.profile[0].x) * stretch

        profile = tuple(Point(stretched(x), z) for x, z in self.profile)
        forest = self.forest and self.forest._replace(x_start=stretched(self.forest.x_start), x_end=stretched(self.forest.x_end))
        return Path(profile, self.grounds, source_height, self.receiver_height, weather, forest)
