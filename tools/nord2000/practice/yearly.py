"""practice-yearly.xls: the summary, a sheet for each case, and the weather statistics."""

from collections.abc import Mapping
from operator import attrgetter

from nord2000.bands import NOMINAL_FREQUENCIES, Spectrum, a_weighted
from nord2000.cases.yearly import CASES
from nord2000.road.yearly import YearlyRoad, lden_spectrum

from .sheet import Sheet, Style, case_sheet, data_sheet
from .terrain_table import write_terrain
from .workbook import UNKNOWN_SPECTRUM, Workbook

CLASS_NAMES = [f"M{number}" for number in range(1, 26)]
CLOCK_HOURS = {"day": "07-19", "evening": "19-22", "night": "22-07"}
PLACES: dict[float, str] = {
    90: "North-South with receiver East",
    270: "North-South with receiver West",
    180: "East-West with receiver South",
    0: "East-West with receiver North",
}


def calculate(case: str) -> Spectrum:
    return lden_spectrum(CASES[case])


def sheets(levels: Mapping[str, Spectrum]) -> list[Sheet]:
    return [_summary(levels), *(_case(case, road, levels[case]) for case, road in CASES.items()), _statistics(CASES["1"])]


def _summary(levels: Mapping[str, Spectrum]) -> Sheet:
    sheet = data_sheet("OverAll", (12, 10, 10, 10, 10))
    sheet.down(3, 0, ["Lden (dB)", None, "Freq. (Hz)", *NOMINAL_FREQUENCIES], Style.HEADING)
    for column, (case, spectrum) in enumerate(levels.items(), 1):
        sheet.put(2, column, f"Case {case}", Style.HEADING)
        sheet.levels(3, column, [a_weighted(spectrum)])
        sheet.levels(6, column, spectrum)
    return sheet


def _case(case: str, road: YearlyRoad, spectrum: Spectrum) -> Sheet:
    description = f"Road placed {PLACES[road.bearing]} of road"
    sheet = case_sheet(case, (12, 11, 11, 11, 4, 12, 11), f"Yearly Average - Case no. {case}", description)
    counts = [(f"N({period.name})", period.vehicles, "veh. per T") for period in road.periods]
    sheet.table(6, 0, [["Traffic parameters"], *counts, ("v", road.vehicle.speed, "km/h"), ("T", 24, "hours")])
    sheet.table(14, 0, [["Propagation parameters"], ("hr", road.section.receiver_height, "m")])
    write_terrain(sheet, 18, road.section)

    sheet.down(6, 5, ["Calculated A-weighted sound level", "Lden (dB)", None, None, "Calculated spectra"])
    sheet.levels(7, 6, [a_weighted(spectrum)])
    sheet.down(11, 5, ["Freq.", "Hz", *NOMINAL_FREQUENCIES], Style.HEADING)
    sheet.down(11, 6, ["Lden", "dB"], Style.HEADING)
    sheet.levels(13, 6, spectrum)
    return sheet


def _statistics(road: YearlyRoad) -> Sheet:
    """A class that never occurs has a probability of 0, and no temperature or humidity."""
    sheet, row = data_sheet("Met. statistics", [11] + [7] * len(road.directions)), 3
    for title, statistic, if_absent in (
        ("Probability (%)", attrgetter("probability"), 0),
        ("Temperature (°C)", attrgetter("temperature"), None),
        ("Relative humidity (%)", attrgetter("humidity"), None),
    ):
        for period in road.periods:
            values = {kind.name: statistic(kind) for kind in period.classes}
            sheet.put(row, 0, f"{title}, {period.name.capitalize()} ({CLOCK_HOURS[period.name]})")
            sheet.across(row + 1, 0, ["Direction", *road.directions])
            sheet.table(row + 2, 0, ([name, *values.get(name, [if_absent] * len(road.directions))] for name in CLASS_NAMES))
            row += len(CLASS_NAMES) + 3
    return sheet


WORKBOOK = Workbook(
    file_name="practice-yearly.xls",
    cases=list(CASES),
    sample=["3"],
    calculate=calculate,
    unknown_levels=UNKNOWN_SPECTRUM,
    sheets=sheets,
)
