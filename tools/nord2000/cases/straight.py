"""The 62 straight-road cases."""

from typing import NamedTuple

from nord2000.road.atmosphere import Atmosphere
from nord2000.road.straight import StraightRoad

from .data import Fields, load, read_cross_section, read_vehicle


class StraightCase(NamedTuple):
    terrain: str
    road: StraightRoad


def _read_cases() -> dict[str, StraightCase]:
    data = load("straight.json")
    return {
        number: StraightCase(group["terrain"], _read_road(data["common"] | group["common"] | own))
        for group in data["groups"]
        for number, own in group["cases"].items()
    }


def _read_road(fields: Fields) -> StraightRoad:
    atmosphere = Atmosphere(**{name: fields[name] for name in Atmosphere._fields if name in fields})
    section, vehicle = read_cross_section(fields), read_vehicle(fields)
    return StraightRoad(section, atmosphere, fields["phi"], vehicle, fields["vehicles"], fields["hours"])


CASES = _read_cases()
