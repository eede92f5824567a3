"""The curved road: ten cases, each in three winds."""

from nord2000.road.atmosphere import Atmosphere
from nord2000.road.plan import nearest, point_along
from nord2000.road.scene import Building, Contour, Embankment, Receiver, Scene, ThinScreen
from nord2000.road.scene_levels import wind_share

from .data import load, read_line, read_road

_DATA = load("curved.json")

CASES: list[str] = list(_DATA["cases"])
WIND_SPEEDS: list[float] = _DATA["wind_speeds"]
CENTRE_LINE = read_line(_DATA["road"]["centre_line"])
CONTOURS = tuple(Contour(read_line(contour["line"]), contour["z"]) for contour in _DATA["contours"])
THIN_SCREEN = ThinScreen(complex(*_DATA["thin_screen"][0]), complex(*_DATA["thin_screen"][1]), _DATA["z_top"])
EMBANKMENT = Embankment(read_line(_DATA["thick_screen"]), read_line(_DATA["embankment_base"]), _DATA["z_top"])
RECEIVERS = {
    position: Receiver(complex(fields["x"], fields["y"]), fields["height"], fields["z_ground"])
    for position, fields in _DATA["receivers"].items()
}


def scene(case: str, wind_speed: float) -> Scene:
    position, thick_screen = _DATA["cases"][case]["receiver"], _DATA["cases"][case]["thick_screen"]
    return Scene(
        road=read_road(_DATA["road"], _DATA["receivers"][position]["source_spacing"]),
        receiver=RECEIVERS[position],
        flow_resistivity=_DATA["flow_resistivity"],
        atmosphere=Atmosphere(**_DATA["weather"])._replace(u=wind_speed),
        wind_from=_DATA["wind_from"],
        reflection_order=1,
        contours=CONTOURS,
        screens=(THIN_SCREEN,),
        buildings=(Building(EMBANKMENT.top, EMBANKMENT.z_top),) if thick_screen == "building" else (),
        embankments=(EMBANKMENT,) if thick_screen == "embankment" else (),
    )


def is_upwind(case: str, wind_speed: float) -> bool:
    """Whether the wind blows from the receiver towards the nearest point of the road. Such a level has no binding limit."""
    place = scene(case, wind_speed)
    on_road, _ = point_along(CENTRE_LINE, nearest(CENTRE_LINE, place.receiver.position).along)
    return wind_speed * wind_share(place, place.receiver.position - on_road) < 0
