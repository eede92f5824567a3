"""The four yearly averages, which differ in the side of the road that the receiver is on."""

from nord2000.propagation.weather import Weather
from nord2000.road.yearly import Period, WeatherClass, YearlyRoad

from .data import Fields, load, read_cross_section, read_vehicle


def _read_cases() -> dict[str, YearlyRoad]:
    data = load("yearly.json")
    section, vehicle, weather = read_cross_section(data), read_vehicle(data), Weather(**data["weather"])
    directions, periods = tuple(data["directions"]), tuple(_read_period(period, data["classes"]) for period in data["periods"])
    return {
        case: YearlyRoad(section, vehicle, bearing, weather, directions, periods) for case, bearing in data["bearings"].items()
    }


def _read_period(fields: Fields, profiles: Fields) -> Period:
    classes = tuple(
        WeatherClass(
            name=name,
            A=profiles[name]["A"],
            B=profiles[name]["B"],
            probability=tuple(statistics["probability"]),
            temperature=tuple(statistics["temperature"]),
            humidity=tuple(statistics["humidity"]),
        )
        for name, statistics in fields["statistics"].items()
    )
    return Period(fields["name"], fields["penalty"], fields["vehicles"], classes)


CASES = _read_cases()
