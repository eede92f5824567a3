"""The input of one point-to-point calculation, and the geometry that follows from it (4)-(9)."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from nord2000.bands import FREQUENCY, Array, Spectrum

from .geometry import MIN_HEIGHT, Point, Projection, foot_point, length, project, vertical_height
from .weather import Weather


class Ground(NamedTuple):
    flow_resistivity: float  # kNs/m4
    roughness: float = 0.0


class Forest(NamedTuple):
    """A belt of trees across the path, unlimited sideways."""

    x_start: float
    x_end: float
    density: float  # nQ (290): the trunks on a square metre, times their diameter.
    height: float
    absorption: float  # Of the trunks.
    trunk_radius: float
    kp: float = 1.25  # The method's proportionality constant.


class Wall(NamedTuple):
    """A vertical wall that stands on the ground and reflects the path. The profile is unfolded, and does not show it."""

    x: float  # Of the reflection point.
    angle: float  # In plan, between the ray and the wall.
    forward: float  # From the reflection point to the end that the ray heads for; negative beyond that end.
    backward: float
    height: float
    reflection: float = 1.0  # Energy reflection coefficient.


@dataclass(frozen=True)
class Path:
    """The source stands over the profile's first point and the receiver over its last. Screens are part of the profile."""

    profile: tuple[Point, ...]
    grounds: tuple[Ground, ...]  # One for each segment.
    source_height: float
    receiver_height: float
    weather: Weather
    forest: Forest | None = None
    walls: tuple[Wall, ...] = ()

    def __post_init__(self) -> None:
        if len(self.profile) < 2 or any(q.x <= p.x for p, q in pairwise(self.profile)):
            raise ValueError("A profile needs two points or more, and x must increase strictly.")
        if len(self.grounds) != len(self.profile) - 1:
            raise ValueError("A profile needs one ground for each segment.")

    @property
    def hs_vertical(self) -> float:
        return max(self.source_height, MIN_HEIGHT)

    @property
    def hr_vertical(self) -> float:
        return max(self.receiver_height, MIN_HEIGHT)

    @cached_property
    def source(self) -> Point:
        return Point(self.profile[0].x, self.profile[0].z + self.hs_vertical)

    @cached_property
    def receiver(self) -> Point:
        return Point(self.profile[-1].x, self.profile[-1].z + self.hr_vertical)

    @cached_property
    def hs(self) -> float:
        """At right angles to the first segment (6)."""
        return project(self.profile[0], self.profile[1], self.source).height

    @cached_property
    def hr(self) -> float:
        """At right angles to the last segment (7)."""
        return project(self.profile[-2], self.profile[-1], self.receiver).height

    @cached_property
    def points(self) -> tuple[Point, ...]:
        """The profile, lengthened to the feet of hs and hr where they lie outside it."""
        first, last = self.profile[0], self.profile[-1]
        before, after = foot_point(first, self.profile[1], self.source), foot_point(self.profile[-2], last, self.receiver)
        return (before if before.x < first.x else first, *self.profile[1:-1], after if after.x > last.x else last)

    @cached_property
    def distance(self) -> float:
        """R_SR (8)."""
        return length(self.source, self.receiver)

    @cached_property
    def baseline_length(self) -> float:
        """(9). The baseline joins the ends of the profile."""
        return length(self.profile[0], self.profile[-1])

    @cached_property
    def wavelength(self) -> Spectrum:
        return self.weather.sound_speed / FREQUENCY

    def on_baseline(self, point: Point) -> Projection:
        return project(self.profile[0], self.profile[-1], point)

    def ground_level(self, x: float | Array) -> Array:
        return np.asarray(np.interp(x, [point.x for point in self.profile], [point.z for point in self.profile]))

    def is_convex(self, index: int) -> bool:
        """(336)."""
        points = self.points
        return 0 < index < len(points) - 1 and vertical_height(points[index - 1], points[index + 1], points[index]) >= 1e-4
