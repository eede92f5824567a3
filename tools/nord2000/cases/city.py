"""The city street: four positions, each at three heights and with two kinds of facade."""

from nord2000.road.atmosphere import Atmosphere
from nord2000.road.scene import Building, Receiver, Scene

from .data import load, read_line, read_road

_DATA = load("city.json")

POSITIONS = {position: complex(fields["x"], fields["y"]) for position, fields in _DATA["receivers"].items()}
HEIGHTS: list[float] = _DATA["heights"]
REFLECTION_COEFFICIENTS: list[float] = _DATA["reflection_coefficients"]
OUTLINES = [read_line(outline) for outline in _DATA["buildings"]]


def scene(position: str, height: float, reflection: float) -> Scene:
    return Scene(
        road=read_road(_DATA["road"], _DATA["receivers"][position]["source_spacing"]),
        receiver=Receiver(POSITIONS[position], height),
        flow_resistivity=_DATA["flow_resistivity"],
        atmosphere=Atmosphere(**_DATA["weather"]),
        wind_from=0,
        reflection_order=2,
        buildings=tuple(Building(outline, _DATA["z_roof"], reflection) for outline in OUTLINES),
        end_walls_reflect=False,
        range_is_radius=True,
    )
