"""The CNOSSOS-EU road and rail source formulas, written out a second time to derive expected values.

It shares no code with the engine, only the coefficient tables. Each function takes an input of the protocol and
returns (octave levels, intermediate values), or None where the edition has no level for that input.
`reading` chooses among the readings of readings.py. `fault` is one of the misreadings of settled.py.
"""
import json
from functools import cache
from math import cos, inf, log10, radians, sin
from pathlib import Path

from readings import FIRST

ROOT = Path(__file__).resolve().parents[2]
THIRDS = [50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000,
          5000, 6300, 8000, 10000]
WAVELENGTHS_MM = [2000, 1600, 1250, 1000, 800, 630, 500, 400, 315, 250, 200, 160, 125, 100, 80, 63, 50, 40, 31.5, 25,
                  20, 16, 12.5, 10, 8, 6.3, 5, 4, 3.15, 2.5, 2, 1.6, 1.25, 1, 0.8]
AS_PRINTED = {125: 120, 12.5: 12, 3.15: 3.2, 1.25: 1.2}
AXES = {"wavelength": lambda mm: mm, "log": log10, "frequency": lambda mm: 1 / mm}


@cache
def tables(kind, edition):
    return json.loads((ROOT / f"src/Conformance.Engine/Data/cnossos/{kind}-{edition}.json").read_text("utf-8"))


def db(ratio):
    return 10 * log10(ratio) if ratio > 0 else -inf


def total(levels):
    return db(sum(10 ** (level / 10) for level in levels))


def add(*spectra):
    """The energy sum, band by band."""
    return [total(band) for band in zip(*spectra)]


def shift(spectrum, *terms):
    """The spectrum plus each term, which is a number or a spectrum."""
    return [level + sum(term[i] if isinstance(term, list) else term for term in terms) for i, level in enumerate(spectrum)]


def gradient(category, s, v):
    """The formulas as the Directive prints them, not the catalogue's general form."""
    up, down = min(12, s), min(12, -s)
    if category == "1":
        return down - 6 if s < -6 else (up - 2) / 1.5 * v / 100 if s > 2 else 0
    if category == "2":
        return (down - 4) / 0.7 * (v - 20) / 100 if s < -4 else up * v / 100 if s > 0 else 0
    if category == "3":
        return (down - 4) / 0.5 * (v - 10) / 100 if s < -4 else up / 0.8 * v / 100 if s > 0 else 0
    return 0


def road(case, edition, reading=FIRST, fault=None):
    table = tables("road", edition)
    junction = case.get("junction", {"type": 0, "distance": 0})
    nearness = max(1 - abs(junction["distance"]) / 100, 0)
    months = int(case["studded_months"]) if edition == "reference" else case["studded_months"]
    lines, steps = [], {}
    for traffic in case["traffic"]:
        m = traffic["category"]
        if m not in table["categories"] or traffic["Q"] <= 0 or traffic["v"] <= 0:
            continue
        category = table["categories"][m]
        v = traffic["v"] if edition == "reference" else max(traffic["v"], 20)
        surface = table["surfaces"][case["surface"]]["categories"].get(m, {"A": [0] * 8, "B": 0})
        c = category["junctions"].get(str(junction["type"]), {"Cr": 0, "Cp": 0})
        parts = []
        if "rolling" in category:
            k = 0.08 if m == "1" else 0.04
            correction = shift(surface["A"], surface["B"] * log10(v / 70), c["Cr"] * nearness, k * (20 - case["temperature"]))
            if m == "1":
                p = traffic.get("studded_fraction", 0) * months / 12
                excess = [a + b * log10(min(max(v, 50), 90) / 70) for a, b in zip(category["studs"]["A"], category["studs"]["B"])]
                correction = shift(correction, [db(1 - p + p * 10 ** (d / 10)) for d in excess])
            parts.append(shift(category["rolling"]["A"], [b * log10(v / 70) for b in category["rolling"]["B"]], correction))
            steps |= {f"category_{m}_rolling_correction": correction, f"category_{m}_rolling": parts[-1]}
        if "propulsion" in category:
            correction = shift([min(a, 0) for a in surface["A"]], c["Cp"] * nearness, gradient(m, case["slope"], v))
            parts.append(shift(category["propulsion"]["A"], [b * (v - 70) / 70 for b in category["propulsion"]["B"]], correction))
            steps |= {f"category_{m}_propulsion_correction": correction, f"category_{m}_propulsion": parts[-1]}
        flow = db(traffic["Q"] / (1000 * (v if fault == "flow-20" else traffic["v"])))
        lines.append(shift(add(*parts) if parts else [0] * 8, flow))
        steps[f"category_{m}_line"] = lines[-1]
    return (add(*lines), steps) if lines else None


def exact(nominal):
    return 10 ** (round(10 * log10(nominal)) / 10)


@cache
def by_frequency(values, v, edition, mean, axis, grid):
    rows = [exact(mm) if grid == "exact" else AS_PRINTED.get(mm, mm) if grid == "printed" else mm for mm in WAVELENGTHS_MM]
    points, u = list(zip(rows[-len(values):], values)), AXES[axis]
    spectrum = []
    for f in THIRDS:
        wavelength = 1000 * (v / 3.6) / (exact(f) if grid == "exact" else f)
        if wavelength >= points[0][0]:
            spectrum.append(values[0])
        elif wavelength < points[-1][0] and edition != "reference":
            spectrum.append(values[-1])
        else:
            around = [pair for pair in zip(points, points[1:]) if pair[1][0] <= wavelength < pair[0][0]]
            (x0, y0), (x1, y1) = around[0] if around else (points[0], points[-1])
            t = (u(wavelength) - u(x0)) / (u(x1) - u(x0))
            spectrum.append(y0 + (y1 - y0) * t if mean == "levels" else db((1 - t) * 10 ** (y0 / 10) + t * 10 ** (y1 / 10)))
    return spectrum


def roughness_at(v, rail_rows, wheel_rows, filter_rows, impact_rows, edition, reading, fault):
    """Returns the filtered roughness of rail and wheel, and that of one joint in 100 m."""
    def convert(rows, has_wheel=False, mean=reading["roughness-mean"]):
        grid = reading["roughness-grid"]
        if grid == "printed-wheels" or (grid == "printed" and edition == "2021"):
            grid = "printed" if has_wheel else "nominal"
        return by_frequency(tuple(rows), v, edition, mean, reading["roughness-axis"], grid)

    def in_full(rows):
        return [rows[0]] * (len(WAVELENGTHS_MM) - len(rows)) + rows

    if reading["roughness-order"] == "total":
        impact = shift(in_full(impact_rows), in_full(filter_rows)) if fault == "impact-filter" else impact_rows
        return convert(shift(add(in_full(rail_rows), in_full(wheel_rows)), in_full(filter_rows)), True), convert(impact)
    contact = convert(filter_rows, mean="levels") if reading["roughness-order"] == "filter-in-levels" else convert(filter_rows)
    return (shift(add(convert(rail_rows), convert(wheel_rows, True)), contact),
            shift(convert(impact_rows), contact if fault == "impact-filter" else 0))


def squeal(radius, edition, reading, fault):
    if (edition == "2021" and fault != "radius-ends") or reading["radius-ends"] == "higher":
        return 8 if radius <= 300 else 5 if radius <= 500 else 0
    return 8 if radius < 300 else 5 if radius < 500 else 0


def vertical_directivity(source, psi, edition):
    if source == "B":
        return [db(cos(psi) ** 2) if psi < 0 else 0] * 24
    lobes = [40 / 3 * (2 / 3 * sin(2 * psi) - sin(psi)) * log10((f + 600) / 200) for f in THIRDS]
    if edition == "2021":
        return lobes if psi > 0 else [0] * 24
    return [abs(lobe) for lobe in lobes]


def rail(case, edition, reading=FIRST, fault=None):
    """Trains only: the reference program's input cannot name a tram."""
    def record(table, key):
        return tables("rail", edition).get(table, {}).get(key) or tables("rail", "reference")[table][key]

    track, source, is_law = case["track"], case["source"], edition != "reference"
    if (edition == "2021" and track["bridge"] == "2") or (edition != "2021" and track["track_transfer"] == "10"):
        return None
    bridge = record("bridge", track["bridge"])
    horizontal = db(0.01 + 0.99 * sin(radians(track["horizontal_angle"])) ** 2)
    vertical = vertical_directivity(source, radians(track["vertical_angle"]), edition)
    lines, steps = [], {}
    for n, entry in enumerate(case["vehicles"], 1):
        if (entry["condition"] == "idling") != case["idling"]:
            continue
        vehicle, terms = record("vehicles", entry["vehicle"]), []
        if source == "A" and not case["idling"]:
            floor = 50 if is_law and fault != "rail-floor" else 0
            roughness, impact = roughness_at(
                max(entry["v"], floor), record("rail_roughness", track["rail_roughness"])["values"],
                record("wheel_roughness", vehicle["wheel_roughness"])["values"],
                record("contact_filter", vehicle["contact_filter"])["values"], record("impact", track["impact"])["values"],
                edition, reading, fault)
            if entry["v"] >= floor:
                joints = tables("rail", "reference")["impact"][track["impact"]]["joint_density"]
                roughness = add(roughness, shift(impact, db(joints)))
            transfer = add(record("track_transfer", track["track_transfer"])["values"],
                           record("vehicle_transfer", vehicle["vehicle_transfer"])["values"],
                           record("structure_transfer", track["structure_transfer"])["values"])
            rolling = shift(roughness, transfer, db(vehicle["axles"]),
                            squeal(track["curve_radius"], edition, reading, fault), bridge.get("constant", 0))
            steps |= {f"vehicle_{n}_roughness": roughness, f"vehicle_{n}_rolling": rolling}
            terms.append(shift(rolling, horizontal, vertical))
            if "transfer" in bridge:
                terms.append(shift(roughness, bridge["transfer"], db(vehicle["axles"])))
        traction = record("traction", vehicle["traction"])[source]["constant" if is_law else entry["condition"]]
        steps[f"vehicle_{n}_traction"] = traction
        terms.append(shift(traction, horizontal if reading["traction-dipole"] == "yes" else 0, vertical if source == "A" else 0))
        if case["idling"]:
            flow = db(entry["idling_time"] / (case["reference_time"] * track["section_length"]))
        else:
            flow = db(entry["Q"] / (1000 * entry["v"]))
            wind = record("aerodynamic", vehicle["aerodynamic"])[source]
            onset = 250 if reading["aerodynamic-250"] == "omitted" else 200
            if (entry["v"] > onset or (fault == "aerodynamic-200" and entry["v"] == onset == 200)) and wind["v0"] > 0:
                steps[f"vehicle_{n}_aerodynamic"] = shift(wind["values"], wind["alpha"] * log10(entry["v"] / wind["v0"]))
                terms.append(shift(steps[f"vehicle_{n}_aerodynamic"], horizontal, vertical))
            elif entry["v"] <= 200 and not is_law:
                terms.append(shift([0] * 24, horizontal, vertical))
        lines.append(shift(add(*terms), flow))
        steps[f"vehicle_{n}_line"] = lines[-1]
    if not lines:
        return None
    thirds = steps["third_octaves"] = add(*lines)
    return [total(thirds[i:i + 3]) for i in range(0, 24, 3)], steps


METHODS = {"cnossos/road": road, "cnossos/rail": rail}
