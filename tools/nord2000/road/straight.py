"""The levels beside one lane of a straight road, in one weather."""

import math
from functools import cache
from typing import NamedTuple

from nord2000.bands import Spectrum, a_weighted, constant, to_energy, to_level
from nord2000.propagation.point_to_point import propagate

from .atmosphere import Atmosphere
from .cross_section import CrossSection
from .emission import Vehicle, sub_sources


class StraightRoad(NamedTuple):
    section: CrossSection
    atmosphere: Atmosphere
    wind_angle: float  # Degrees. 0 blows from the road to the receiver, and 90 against the traffic.
    vehicle: Vehicle
    vehicles: float  # How many pass in these hours.
    hours: float


class StraightLevels(NamedTuple):
    equivalent: Spectrum  # Leq
    exposure: Spectrum  # LE of one vehicle.
    maximum: float  # LAmax: one vehicle at the loudest source point, without SP's statistical correction.
    mean_effect: Spectrum  # dL


def straight_levels(road: StraightRoad) -> StraightLevels:
    propagate_once = cache(propagate)  # Unless the wind is oblique, the road's two halves have the same paths.
    sources = sub_sources(road.vehicle, road.atmosphere.t0)
    exposure, maximum, weighted_effects, weights = constant(0), -math.inf, constant(0), 0.0
    for point in road.section.source_points():
        weather = road.atmosphere.along_path(math.cos(math.radians(road.wind_angle - point.degrees)))
        energy = constant(0)
        for source in sources:
            effects = propagate_once(road.section.path_from(point, source.height, weather))
            energy += source.power_towards(point.azimuth, point.elevation) * effects.transfer

            # RL 18-18 calls dL the exposure re the free field, but the numbers that it prints are this mean.
            weight = math.cos(math.radians(point.degrees)) ** 2
            weighted_effects += weight * to_energy(effects.excess + effects.air)
            weights += weight
        exposure += energy * road.vehicle.seconds_on(point.length)
        maximum = max(maximum, a_weighted(to_level(energy)))
    equivalent = to_level(exposure * road.vehicles / (3600 * road.hours))
    return StraightLevels(equivalent, to_level(exposure), maximum, to_level(weighted_effects / weights))
