"""The inputs of the derived cases: both sides of each break point, and the tables that no Commission row covers."""

FLOW_TERM = ("Under 20 km/h the sound power is that of 20 km/h. That floor belongs to one vehicle's power (2.2.2), so the "
             "flow term (2.2.1) keeps the true speed. Some programs put 20 km/h there too, and fail.")
SPEED_FLOOR = "No outside value confirms the law's floor of 50 km/h, or that impact noise is dropped under it."
ONE_TRACTION = "The law has one traction spectrum for all running conditions. No outside value confirms this for idling."
ONLY_2021 = "No outside value confirms this rule of the 2021 text."


def road(traffic, studs=0, **changes):
    entries = [{"category": m, "Q": q, "v": v, "studded_fraction": studs if m == "1" else 0} for m, q, v in traffic]
    return {"temperature": 20, "slope": 0, "surface": "0", "studded_months": 0, **changes, "traffic": entries}


def moving(vehicle, v, condition="constant", flow=10):
    return {"vehicle": vehicle, "condition": condition, "Q": flow, "v": v}


def idling(vehicle, hours):
    return {"vehicle": vehicle, "condition": "idling", "idling_time": hours}


def rail(*vehicles, source="A", **track):
    return {
        "source": source, "idling": vehicles[0]["condition"] == "idling", "reference_time": 12,
        "track": {"section_length": 100, "vertical_angle": 0, "horizontal_angle": 90, "curve_radius": 10000,
                  "track_transfer": "4", "structure_transfer": "3", "rail_roughness": "4", "impact": "1", "bridge": "0", **track},
        "vehicles": list(vehicles),
    }


def road_cases(edition):
    """Yields (name, title, input, note or None)."""
    is_law = edition != "reference"
    for s in (-13, -11, -6.5, -5.5, 1.5, 3, 11, 13):
        yield (f"slope-light/{s:+}", f"Light vehicles on a slope of {s:+} %; the breaks are at -12, -6, 2 and 12 %",
               road([("1", 1000, 50)], slope=s), None)
    for s in (-13, -11, -5, -3.5, -0.5, 1, 11, 13):
        yield (f"slope-heavy/{s:+}", f"Categories 2 and 3 on a slope of {s:+} %; the breaks are at -12, -4, 0 and 12 %",
               road([("2", 200, 60), ("3", 100, 60)], slope=s), None)
    for v in (15, 21):
        yield (f"speed/{v}", f"Traffic at {v} km/h; the law's floor is 20 km/h",
               road([("1", 1000, v), ("3", 50, v), ("4b", 300, v)]), FLOW_TERM if is_law and v < 20 else None)
    yield ("speed/downhill", "Categories 2 and 3 downhill, so slowly that the reference's gradient term turns negative",
           road([("2", 400, 12), ("3", 100, 6)], slope=-10), FLOW_TERM if is_law else None)
    for v in (45, 55, 85, 95):
        yield (f"studs/{v}", f"Studded tyres at {v} km/h; their speed is held between 50 and 90 km/h",
               road([("1", 1000, v)], studded_months=8, studs=0.9), None)
    yield ("studs/part-month", "Studded tyres for 2.9 months, which the reference cuts to 2",
           road([("1", 1000, 60)], studded_months=2.9, studs=0.8), None)
    for name, kind, x in (("lights-90", 1, 90), ("lights-110", 1, 110), ("roundabout-behind", 2, -30)):
        yield (f"junction/{name}", f"Junction of type {kind} at {x} m; its effect ends at 100 m either way",
               road([("1", 1000, 40), ("2", 100, 40), ("3", 50, 40)], junction={"type": kind, "distance": x}), None)
    if not is_law:
        yield "open-category", "Category 5, which the reference lets radiate 0 dB a vehicle", road([("5", 1000, 50)]), None
    if edition == "2021":
        mix = [("1", 1000, 100), ("2", 300, 50), ("3", 150, 60), ("4a", 200, 40), ("4b", 200, 80)]
        for n in range(1, 15):
            yield (f"surface/NL{n:02}", f"All categories on surface NL{n:02}",
                   road(mix, surface=f"NL{n:02}", temperature=2 * n - 5), None)


def rail_cases(edition):
    """Yields (name, title, input, note or None)."""
    is_law, new_rule = edition != "reference", ONLY_2021 if edition == "2021" else None
    # The 2015 text assigns neither 300 m nor 500 m, so no program is held to either.
    for r in (299, 301, 499, 501) if edition == "2015" else (299, 300, 301, 499, 500, 501):
        yield (f"radius/{r}", f"A curve of {r} m; squeal changes at 300 and 500 m",
               rail(moving("14", 70), curve_radius=r), new_rule if r % 100 == 0 else None)
    for v in (25, 49, 50):
        yield (f"speed/{v}", f"Jointed track at {v} km/h; the law's floor is 50 km/h",
               rail(moving("11", v), impact="3"), SPEED_FLOOR if is_law and v < 50 else None)
    for source in "AB":
        for v in (200, 201):
            yield (f"aerodynamic/{source}-{v}", f"Source {source} at {v} km/h; aerodynamic noise begins above 200 km/h",
                   rail(moving("26", v), source=source), None)
    for psi in (-20, 20, 60):
        yield (f"directivity/A{psi:+}", f"Source A from {psi:+}°; the vertical term changes sign at 0° and near 41°",
               rail(moving("9", 120), vertical_angle=psi, horizontal_angle=60), new_rule)
    for psi in (-30, 30):
        yield (f"directivity/B{psi:+}", f"Source B from {psi:+}°; the vertical term is for aerodynamic noise, downwards",
               rail(moving("23", 300), source="B", vertical_angle=psi), None)
    yield ("directivity/along", "Along the track, where the horizontal term is -20 dB",
           rail(moving("9", 120), horizontal_angle=0), None)
    for bridge in "34":
        yield (f"bridge/{bridge}", f"Bridge {bridge} in a curve, seen at an angle",
               rail(moving("11", 80), bridge=bridge, curve_radius=400, vertical_angle=15, horizontal_angle=40), new_rule)
    note = ONE_TRACTION if is_law else None
    for condition in ("constant", "accelerating", "decelerating"):
        yield (f"traction/{condition}", f"A 2200 kW diesel at source B, {condition}",
               rail(moving("4", 60, condition), source="B"), None)
    yield ("traction/idling", "Two idling vehicles beside a moving one",
           rail(idling("3", 2), idling("8", 5), moving("9", 80)), note)
    yield ("mixed", "Three kinds of moving vehicle beside an idling one",
           rail(moving("9", 140, "accelerating", 2), moving("14", 140, flow=16), moving("7", 90, flow=3), idling("4", 1.5)), None)
    if is_law:
        fleet = [("3", "3", 60), ("5", "8", 90), ("6", "10", 110), ("7", "13", 140), ("8", "20", 70), ("9", "25", 190)]
        for i, (track, vehicle, v) in enumerate(fleet + ([("10", "17", 100)] if edition == "2021" else [])):
            yield (f"track/{track}", f"Vehicle {vehicle} on track {track} at {v} km/h",
                   rail(moving(vehicle, v), track_transfer=track, rail_roughness="34"[i % 2], impact="13"[i % 3 == 0]), None)
