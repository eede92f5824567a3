"""The levels at a scene's receiver: the sum over source points, routes, vehicles and sub-sources (RL 18-18 sections 3 and 4)."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from nord2000.bands import Spectrum, a_weighted, to_level, total
from nord2000.propagation.geometry import Point
from nord2000.propagation.path import Ground, Path, Wall
from nord2000.propagation.point_to_point import propagate
from nord2000.propagation.wall import MAX_BEYOND_WALL

from .emission import SECONDS_A_DAY, sub_sources
from .plan import seen_from
from .route_profile import ProfilePoint, full_profile, ground_profile, level_at
from .routes import Route, RouteFinder
from .scene import Scene, Traffic
from .source_points import SourcePoint, source_points


class Arrival(NamedTuple):
    """What reaches the receiver by one route, from one vehicle at one source point."""

    source: SourcePoint
    traffic: Traffic
    reflections: int
    energy: Spectrum


class SceneLevels(NamedTuple):
    equivalent: Spectrum  # Leq,24h
    maximum: float  # LAmax: the loudest vehicle at its loudest source point, with its reflections.


def arrivals(scene: Scene) -> list[Arrival]:
    finder = RouteFinder(scene)
    routes = ((source, route) for source in source_points(scene) for route in finder.routes_from(source.position))
    return [arrival for source, route in routes for arrival in _arrivals_by_route(scene, source, route)]


def scene_levels(scene: Scene, heard: Iterable[Arrival]) -> SceneLevels:
    """The levels of the scene's arrivals, or of some of them."""
    by_vehicle: dict[tuple[SourcePoint, Traffic], list[Spectrum]] = defaultdict(list)
    for arrival in heard:
        by_vehicle[arrival.source, arrival.traffic].append(arrival.energy)
    exposure = total(
        total(energies) * traffic.vehicles * traffic.vehicle.seconds_on(scene.road.source_spacing)
        for (_, traffic), energies in by_vehicle.items()
    )
    maximum = max(a_weighted(to_level(total(energies))) for energies in by_vehicle.values())
    return SceneLevels(to_level(exposure / SECONDS_A_DAY), maximum)


def wind_share(scene: Scene, direction: complex) -> float:
    """The cosine of the angle between a direction and the wind."""
    bearing = math.radians(scene.wind_from)
    return -(direction.real * math.sin(bearing) + direction.imag * math.cos(bearing)) / abs(direction)


def _arrivals_by_route(scene: Scene, source: SourcePoint, route: Route) -> Iterator[Arrival]:
    ground = ground_profile(scene, route)
    profile = full_profile(scene, route, ground)
    points = tuple(Point(point.x, point.z) for point in profile)
    grounds = tuple(Ground(point.flow_resistivity) for point in profile[:-1])
    mean_wind = sum(abs(end - start) * wind_share(scene, end - start) for _, start, end in route.legs) / route.length  # (295)
    weather, walls, receiver = scene.atmosphere.along_path(mean_wind), tuple(_walls(route, ground)), scene.receiver

    @cache
    def transfer(source_height: float) -> Spectrum:
        return propagate(Path(points, grounds, source_height, receiver.height, weather, walls=walls)).transfer

    azimuth = abs(cmath.phase((route.corners[1] - source.position) / source.heading))
    elevation = math.atan((receiver.z_ground + receiver.height) / route.length)
    for traffic in source.lane.traffic:
        parts = sub_sources(traffic.vehicle, scene.atmosphere.t0)
        energy = total(part.power_towards(azimuth, elevation) * transfer(part.height) for part in parts)
        yield Arrival(source, traffic, len(route.reflectors), energy)


def _walls(route: Route, ground: Sequence[ProfilePoint]) -> Iterator[Wall]:
    """The route's reflectors as sub-model 11 takes them."""
    for reflector, (x, point, onward) in zip(route.reflectors, route.legs[1:], strict=True):
        width, along = abs(reflector.end - reflector.start), seen_from(reflector.start, reflector.end, point).real
        heading = (onward - point) / (reflector.end - reflector.start)
        forward = width - along if heading.real >= 0 else along
        yield Wall(
            x=x,
            angle=math.atan2(abs(heading.imag), abs(heading.real)),
            forward=max(forward, -MAX_BEYOND_WALL),  # Rounding must not undo what the route has accepted.
            backward=max(width - forward, -MAX_BEYOND_WALL),
            height=reflector.z_top - level_at(ground, x),
            reflection=reflector.reflection,
        )
