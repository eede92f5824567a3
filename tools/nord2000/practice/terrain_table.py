"""The terrain profile, as the straight road's and the yearly average's sheets list it."""

from nord2000.propagation.path import Ground
from nord2000.road.cross_section import CrossSection

from .sheet import Sheet, Style


def write_terrain(sheet: Sheet, row: int, section: CrossSection, padded_rows: int = 0) -> None:
    """A row's ground is that of the segment that starts there. Zeros fill the rest."""
    sheet.put(row, 0, "Terrain profile")
    sheet.across(row + 1, 0, ["X", "Z", "Flow res.", "Roughn."], Style.HEADING)
    sheet.across(row + 2, 0, ["m", "m", "kNsm-4", "m"], Style.HEADING)
    points = [(*point, *ground) for point, ground in zip(section.profile, [*section.grounds, Ground(0, 0)], strict=True)]
    sheet.table(row + 3, 0, points + [(0, 0, 0, 0)] * (padded_rows - len(points)))
