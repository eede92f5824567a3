"""The input of the curved road and the city street: one endless road at level 0, what stands around it, and a receiver."""

from typing import NamedTuple

from .atmosphere import Atmosphere
from .emission import Vehicle
from .plan import Line

HARD = 20000  # The flow resistivity of a road, a screen and a building.


class Traffic(NamedTuple):
    vehicle: Vehicle
    vehicles: float  # How many pass in 24 hours.


class Lane(NamedTuple):
    """Its vehicles drive in the order of the centre line's points."""

    offset: float  # To the right of the centre line.
    traffic: tuple[Traffic, ...]


class Road(NamedTuple):
    centre_line: Line
    width: float
    lanes: tuple[Lane, ...]
    source_spacing: float
    source_offset: float  # Half the axle width: the sources are over the wheels nearest to the receiver.
    source_range: float = 20  # The road that counts each way, in distances from the receiver to the centre line.


class Receiver(NamedTuple):
    position: complex
    height: float
    z_ground: float = 0.0


class Contour(NamedTuple):
    line: Line
    z: float


class ThinScreen(NamedTuple):
    start: complex
    end: complex
    z_top: float
    reflection: float = 1.0  # Energy reflection coefficient, of both faces.


class Building(NamedTuple):
    outline: Line  # Convex.
    z_roof: float
    reflection: float = 1.0


class Embankment(NamedTuple):
    """Of the scene's ground. It does not reflect, and a path that misses its top ignores it."""

    top: Line  # Convex, as is the base.
    base: Line
    z_top: float


class Scene(NamedTuple):
    road: Road
    receiver: Receiver
    flow_resistivity: float  # Of the ground off the road.
    atmosphere: Atmosphere
    wind_from: float  # Degrees clockwise from north.
    reflection_order: int
    contours: tuple[Contour, ...] = ()
    screens: tuple[ThinScreen, ...] = ()
    buildings: tuple[Building, ...] = ()
    embankments: tuple[Embankment, ...] = ()
    end_walls_reflect: bool = True  # Those of a building's walls that stand across the road.
    range_is_radius: bool = False  # In the city, the source range also limits the straight distance to the receiver.
