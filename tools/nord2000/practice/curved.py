"""practice-curved.xls: the summary, three sheets for each case, and the coordinates."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from nord2000.bands import NOMINAL_FREQUENCIES, a_weighted
from nord2000.cases import curved
from nord2000.road.plan import Line
from nord2000.road.scene_levels import SceneLevels, arrivals, scene_levels

from .sheet import Sheet, Style, Value, case_sheet, data_sheet
from .workbook import UNKNOWN_LEVEL, UNKNOWN_SPECTRUM, Workbook

COLUMN_WIDTHS = (12, 13, 13, 13)
WIND_HEADINGS = [f"u = {speed:g} m/s" for speed in curved.WIND_SPEEDS]


class Selection(NamedTuple):
    """The vehicles that a sheet counts."""

    name_suffix: str
    description_suffix: str
    categories: tuple[int, ...]


ALL = Selection("", "", (1, 2, 3))
SELECTIONS = (ALL, Selection("L", ". Light vehicles only", (1,)), Selection("H", ". Heavy vehicles only", (2, 3)))

CaseAndWind: TypeAlias = tuple[str, float]
Levels: TypeAlias = dict[Selection, SceneLevels]


def calculate(case: CaseAndWind) -> Levels:
    scene = curved.scene(*case)
    heard = arrivals(scene)
    return {
        selection: scene_levels(scene, (arrival for arrival in heard if arrival.traffic.vehicle.category in selection.categories))
        for selection in SELECTIONS
    }


def sheets(levels: Mapping[CaseAndWind, Levels]) -> list[Sheet]:
    cases = [_case(case, selection, levels) for case in curved.CASES for selection in SELECTIONS]
    return [_summary(levels), *cases, _coordinates()]


def _summary(levels: Mapping[CaseAndWind, Levels]) -> Sheet:
    sheet = case_sheet("ToBeTested", COLUMN_WIDTHS, "Curved Road")
    sheet.across(5, 0, ["Wind case", *WIND_HEADINGS], Style.HEADING)
    sheet.across(6, 0, ["Position", *["LAeq,24h"] * len(WIND_HEADINGS)], Style.HEADING)
    for row, case in enumerate(curved.CASES, 7):
        sheet.put(row, 0, int(case) if case.isdigit() else case, Style.HEADING)
        for column, speed in enumerate(curved.WIND_SPEEDS, 1):
            style = Style.LEVEL if curved.is_upwind(case, speed) else Style.BINDING_LEVEL
            sheet.levels(row, column, [a_weighted(levels[case, speed][ALL].equivalent)], style)
    return sheet


def _case(case: str, selection: Selection, levels: Mapping[CaseAndWind, Levels]) -> Sheet:
    description = f"Receiver position {case}{selection.description_suffix}"
    sheet = case_sheet(case + selection.name_suffix, COLUMN_WIDTHS, "Curved Road", description)
    sheet.down(5, 0, ["Calculated A-weighted sound levels", None, "LAeq,24h", "LAmax", None, "Calculated spectra, Leq,24h"])
    sheet.across(6, 1, WIND_HEADINGS, Style.HEADING)
    sheet.across(11, 0, ["Freq.", *WIND_HEADINGS], Style.HEADING)
    sheet.across(12, 0, ["Hz", *["dB"] * len(WIND_HEADINGS)], Style.HEADING)
    sheet.down(13, 0, NOMINAL_FREQUENCIES)
    for column, speed in enumerate(curved.WIND_SPEEDS, 1):
        equivalent, maximum = levels[case, speed][selection]
        sheet.levels(7, column, [a_weighted(equivalent), maximum])
        sheet.levels(13, column, equivalent)
    return sheet


def _coordinates() -> Sheet:
    def points(line: Line, z: float) -> list[list[Value]]:
        return [[point.real, point.imag, z] for point in line]

    centre_line = points(curved.CENTRE_LINE, 0)
    centre_line[1].append("Start of circular")
    centre_line[-2].append("End of circular")
    contours: list[list[Value]] = []
    for number, contour in enumerate(curved.CONTOURS, 1):
        first, *others = points(contour.line, contour.z)
        contours += [[*first, f"Contour no. {number}"], *others, []]
    receivers: list[list[Value]] = [
        [position.real, position.imag, z_ground + height, z_ground, f"Pos {name}"]
        for name, (position, height, z_ground) in curved.RECEIVERS.items()
    ]
    thin, thick = curved.THIN_SCREEN, curved.EMBANKMENT
    blocks = [
        ("Road centreline coordinates", None, centre_line),
        ("Thin screen coordinates (top)", None, points([thin.start, thin.end], thin.z_top)),
        ("Thick screen coordinates (top)", None, points(thick.top, thick.z_top)),
        ("Thick screen base coordinates (embankment case)", None, points(thick.base, 0)),
        ("Terrain coordinates", None, contours[:-1]),
        ("Receiver coordinates", "Z of terrain below receiver", receivers),
    ]
    sheet, row = data_sheet("Coordinates", (12, 12, 12, 27, 10)), 3
    for heading, fourth_column, rows in blocks:
        sheet.put(row, 0, heading)
        sheet.across(row + 1, 0, ["X", "Y", "Z", fourth_column], Style.HEADING)
        sheet.table(row + 2, 0, rows)
        row += len(rows) + 3
    return sheet


WORKBOOK = Workbook(
    file_name="practice-curved.xls",
    cases=[(case, speed) for case in curved.CASES for speed in curved.WIND_SPEEDS],
    sample=[("5-1", -3), ("4-2", 3)],  # Opposite the reflecting building, and behind the embankment.
    calculate=calculate,
    unknown_levels=dict.fromkeys(SELECTIONS, SceneLevels(UNKNOWN_SPECTRUM, UNKNOWN_LEVEL)),
    sheets=sheets,
)
