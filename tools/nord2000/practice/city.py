"""practice-city.xls: a sheet for each position, and the coordinates."""

from collections.abc import Mapping
from itertools import product
from typing import TypeAlias

from nord2000.bands import NOMINAL_FREQUENCIES, Spectrum, a_weighted
from nord2000.cases import city
from nord2000.road.scene_levels import arrivals, scene_levels

from .sheet import Sheet, Style, case_sheet, data_sheet
from .workbook import UNKNOWN_SPECTRUM, Workbook

PositionAndHeight: TypeAlias = tuple[str, float]
Levels: TypeAlias = dict[float, Spectrum]  # Leq,24h by the facades' reflection coefficient.


def calculate(case: PositionAndHeight) -> Levels:
    """The paths are calculated once, since the coefficient only scales the energy at each reflection (296)."""
    scene = city.scene(*case, reflection=1)
    heard, levels = arrivals(scene), {}
    for reflection in city.REFLECTION_COEFFICIENTS:
        weakened = (arrival._replace(energy=arrival.energy * reflection**arrival.reflections) for arrival in heard)
        levels[reflection] = scene_levels(scene, weakened).equivalent
    return levels


def sheets(levels: Mapping[PositionAndHeight, Levels]) -> list[Sheet]:
    return [*(_position(position, levels) for position in city.POSITIONS), _coordinates()]


def _position(position: str, levels: Mapping[PositionAndHeight, Levels]) -> Sheet:
    sheet = case_sheet(position, (12, 10, 10, 10, 10, 10, 10), "City Street", f"Receiver position {position}")
    sheet.down(5, 0, ["Calculated A-weighted sound levels", "hR (m)", "sE", "LAeq,24h", None, "Calculated spectra, Leq,24h"])
    sheet.down(11, 0, ["Freq. (Hz)", *NOMINAL_FREQUENCIES], Style.HEADING)
    for column, (reflection, height) in enumerate(product(city.REFLECTION_COEFFICIENTS, city.HEIGHTS), 1):
        spectrum = levels[position, height][reflection]
        sheet.down(6, column, [height, reflection])
        sheet.levels(8, column, [a_weighted(spectrum)])
        sheet.put(11, column, "(dB)", Style.HEADING)
        sheet.levels(12, column, spectrum)
    return sheet


def _coordinates() -> Sheet:
    sheet = data_sheet("Coordinates", (13, 10, 10))
    blocks = {f"Building #{number}": outline for number, outline in enumerate(city.OUTLINES, 1)}
    blocks["Receivers"] = list(city.POSITIONS.values())
    for index, (label, points) in enumerate(blocks.items()):
        row = 3 + 6 * index
        sheet.put(row + 1 if index < 2 else row, 0, label)  # The publisher's first two labels stand a row lower.
        sheet.across(row, 1, ["X", "Y"], Style.HEADING)
        sheet.table(row + 1, 1, [(point.real, point.imag) for point in points])
    return sheet


WORKBOOK = Workbook(
    file_name="practice-city.xls",
    cases=list(product(city.POSITIONS, city.HEIGHTS)),
    sample=[("2", 4)],
    calculate=calculate,
    unknown_levels=dict.fromkeys(city.REFLECTION_COEFFICIENTS, UNKNOWN_SPECTRUM),
    sheets=sheets,
)
