"""The sound power of one vehicle at a steady speed on a level road of dry DAC 12, at least two years old.

SP's corrections for other surfaces, regions, studded tyres, acceleration and high exhausts are not implemented.
"""

import json
import math
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from nord2000.bands import Spectrum, to_energy

from .directivity import HEAVY_HEIGHT, LIGHT_HEIGHT, TYRE_HEIGHT, directivity

REFERENCE_SPEED = 70  # km/h
SECONDS_A_DAY = 86400


class Vehicle(NamedTuple):
    category: int  # 1 is light, 2 medium heavy and 3 heavy.
    speed: float  # km/h
    axles: float = 4  # It counts in category 3 only.

    def seconds_on(self, length: float) -> float:
        return length / (self.speed / 3.6)


class SubSource(NamedTuple):
    height: float
    power: Spectrum  # pW

    def power_towards(self, azimuth: float, elevation: float) -> Spectrum:
        return self.power * to_energy(directivity(self.height, azimuth, elevation))


def sub_sources(vehicle: Vehicle, air_temperature: float) -> tuple[SubSource, SubSource]:
    table, speed = _coefficients(vehicle.category), vehicle.speed
    correction = _rolling_correction(vehicle, air_temperature)
    rolling = to_energy(table["aR"] + table["bR"] * math.log10(speed / REFERENCE_SPEED) + correction)
    propulsion = to_energy(table["aP"] + table["bP"] * (speed - REFERENCE_SPEED) / REFERENCE_SPEED)
    return (
        SubSource(TYRE_HEIGHT, 0.8 * rolling + 0.2 * propulsion),
        SubSource(LIGHT_HEIGHT if vehicle.category == 1 else HEAVY_HEIGHT, 0.2 * rolling + 0.8 * propulsion),
    )


def _rolling_correction(vehicle: Vehicle, air_temperature: float) -> float:
    temperature = 0.1 * (20 - air_temperature)  # 0.1 dB a degree is the coefficient of DAC.
    if vehicle.category == 1:
        surface = -0.3 + 0.25 * (12 - 11)  # DAC, with chips of 12 mm against the reference's 11.
        return temperature + surface
    axles = 10 * math.log10(vehicle.axles / 4) if vehicle.category == 3 else 0
    return temperature / 2 + axles


@cache
def _coefficients(category: int) -> dict[str, Spectrum]:
    table = json.loads(Path(__file__).with_name("emission.json").read_text(encoding="utf-8"))["categories"][str(category)]
    return {name: np.array(values, dtype=np.float64) for name, values in table.items()}
