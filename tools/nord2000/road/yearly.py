"""Lden beside a straight road: the mean over weather classes, by how often each occurs in each direction (RL 18-18 section 5).

No official value confirms this. That a class's temperature also corrects the rolling noise is second-hand, from floden.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from nord2000.bands import Spectrum, constant, to_level, total
from nord2000.propagation.point_to_point import propagate
from nord2000.propagation.weather import Weather

from .cross_section import CrossSection, RoadPoint
from .emission import SECONDS_A_DAY, Vehicle, sub_sources


class WeatherClass(NamedTuple):
    """A sound speed profile along the path, with a value of each statistic for each of the road's directions."""

    name: str
    A: float
    B: float
    probability: tuple[float, ...]  # Per cent.
    temperature: tuple[float, ...]
    humidity: tuple[float, ...]


class Period(NamedTuple):
    name: str
    penalty: float  # dB
    vehicles: float  # How many pass in the whole period, so that its length cancels out.
    classes: tuple[WeatherClass, ...]


class YearlyRoad(NamedTuple):
    section: CrossSection
    vehicle: Vehicle
    bearing: float  # From the road straight to the receiver, in degrees clockwise from north.
    weather: Weather  # What all classes share: z0, the fluctuation, the turbulence and the pressure.
    directions: tuple[float, ...]  # The bearings from source to receiver that have statistics.
    periods: tuple[Period, ...]


def lden_spectrum(road: YearlyRoad) -> Spectrum:
    """With the penalties, and not A-weighted."""
    exposure = constant(0)
    for point in road.section.source_points():
        for period in road.periods:
            seconds = period.vehicles * road.vehicle.seconds_on(point.length)
            exposure += 10 ** (period.penalty / 10) * seconds * _mean_energy(road, period, point)
    return to_level(exposure / SECONDS_A_DAY)


def _mean_energy(road: YearlyRoad, period: Period, point: RoadPoint) -> Spectrum:
    """What arrives from one vehicle at that point."""

    def towards_receiver(statistic: tuple[float, ...]) -> float:
        return float(np.interp(road.bearing + point.degrees, road.directions, statistic, period=360))

    energy, probabilities = constant(0), 0.0
    for kind in period.classes:
        if probability := towards_receiver(kind.probability):
            temperature, humidity = towards_receiver(kind.temperature), towards_receiver(kind.humidity)
            weather = replace(road.weather, A=kind.A, B=kind.B, t0=temperature, humidity=humidity)
            energy += probability * total(
                source.power_towards(point.azimuth, point.elevation)
                * propagate(road.section.path_from(point, source.height, weather)).transfer
                for source in sub_sources(road.vehicle, temperature)
            )
            probabilities += probability
    return energy / probabilities
