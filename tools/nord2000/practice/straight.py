"""practice-straight.xls: a sheet for each case."""

from collections.abc import Mapping

from nord2000.bands import NOMINAL_FREQUENCIES, a_weighted
from nord2000.cases.straight import CASES, StraightCase
from nord2000.road.straight import StraightLevels, straight_levels

from .sheet import Sheet, Style, case_sheet
from .terrain_table import write_terrain
from .workbook import UNKNOWN_LEVEL, UNKNOWN_SPECTRUM, Workbook

COLUMN_WIDTHS = (11, 11, 11, 11, 4, 12, 11, 11, 11)
IMPEDANCE_CLASSES = {12.5: "A", 31.5: "B", 80: "C", 200: "D", 500: "E", 2000: "F", 20000: "G"}


def calculate(number: str) -> StraightLevels:
    return straight_levels(CASES[number].road)


def sheets(levels: Mapping[str, StraightLevels]) -> list[Sheet]:
    return [_sheet(number, case, levels[number]) for number, case in CASES.items()]


def _sheet(number: str, case: StraightCase, levels: StraightLevels) -> Sheet:
    sheet = case_sheet(number, COLUMN_WIDTHS, f"Straight Road - Case No. {number}", _description(case))
    road, air = case.road, case.road.atmosphere
    traffic = [("Nvc", road.vehicles, "veh. per T"), ("v", road.vehicle.speed, "km/t"), ("T", road.hours, "hours")]
    sheet.table(6, 0, [["Traffic parameters"], *traffic])
    propagation = [
        ("hr", road.section.receiver_height, "m"),
        ("t0", air.t0, "°C"),
        ("z0", air.z0, "m"),
        ("zu", air.zu, "m"),
        ("u", air.u, "m/s"),
        ("φ", road.wind_angle, "°"),
        ("su", air.su, "m/s"),
        ("dt/dz", air.dtdz, "°/m"),
        ("sdt/dz", air.sdtdz, "°/m"),
        ("Cv2", air.Cv2, "m4/3/s2"),
        ("Ct2", air.Ct2, "K/s2"),
    ]
    sheet.table(11, 0, [["Propagation parameters"], *propagation])
    write_terrain(sheet, 25, road.section, padded_rows=12)

    sheet.down(6, 5, ["Calculated A-weighted sound levels", "LAeq,24h", "LAE", "LAmax"])
    sheet.levels(7, 6, [a_weighted(levels.equivalent), a_weighted(levels.exposure), levels.maximum])
    sheet.down(7, 7, ["dB"] * 3)
    sheet.put(11, 5, "Calculated spectra")
    sheet.across(12, 5, ["Freq.", "Leq,24h", "LE", "dL"], Style.HEADING)
    sheet.across(13, 5, ["Hz", "dB", "dB", "dB"], Style.HEADING)
    sheet.down(14, 5, NOMINAL_FREQUENCIES)
    for column, spectrum in enumerate((levels.equivalent, levels.exposure, levels.mean_effect), 6):
        sheet.levels(14, column, spectrum)
    for row in (41, 42):  # The publisher's sheets seem to end in two rows of blank cells.
        sheet.across(row, 0, [""] * len(COLUMN_WIDTHS), Style.LEVEL)
    return sheet


def _description(case: StraightCase) -> str:
    section, air = case.road.section, case.road.atmosphere
    parts = [case.terrain, f"d={section.profile[-1].x:g} m", f"hr={section.receiver_height:g} m"]
    if case.terrain == "Flat terrain":
        parts.append(f"impedance {IMPEDANCE_CLASSES[section.grounds[-1].flow_resistivity]}")
    if air.u:
        parts.append(f"u={air.u:g}, φ={case.road.wind_angle:g}")
    elif air.dtdz:
        parts.append(f"dt/dz={air.dtdz:g}")
    else:
        parts.append("no wind" if air.su or air.Cv2 else "homogeneous atm.")
    return ", ".join(parts)


WORKBOOK = Workbook(
    file_name="practice-straight.xls",
    cases=list(CASES),
    sample=["9", "18", "42", "83", "103", "122"],  # With the other workbooks' samples, they use every sub-model.
    calculate=calculate,
    unknown_levels=StraightLevels(UNKNOWN_SPECTRUM, UNKNOWN_SPECTRUM, UNKNOWN_LEVEL, UNKNOWN_SPECTRUM),
    sheets=sheets,
)
