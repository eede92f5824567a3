"""Everything that happens to sound on one path (1), (329)."""

import math
from typing import NamedTuple

from nord2000.bands import Spectrum, to_energy, total

from .air import air_effect
from .forest import forest_scattering
from .path import Path
from .terrain import Terrain, terrain
from .wall import wall_effect


class PathEffects(NamedTuple):
    """The level at the receiver is the sound power level plus spreading, air and excess."""

    spreading: float
    air: Spectrum
    terrain: Terrain
    forest: Spectrum
    walls: Spectrum

    @property
    def excess(self) -> Spectrum:
        return self.terrain.effect + self.forest + self.walls

    @property
    def transfer(self) -> Spectrum:
        """The energy that arrives from a unit of sound power."""
        return to_energy(self.spreading + self.air + self.excess)


def propagate(path: Path) -> PathEffects:
    scattering = forest_scattering(path)
    return PathEffects(
        spreading=-10 * math.log10(4 * math.pi * path.distance**2),  # (330)
        air=air_effect(path.distance, path.weather),
        terrain=terrain(path, scattering.coherence),
        forest=scattering.effect,  # (333)
        walls=total(wall_effect(path, wall) for wall in path.walls),  # (334)
    )
