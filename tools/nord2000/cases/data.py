"""Reads the cases' JSON files. They are ours, so nothing is validated. Their fields follow schemas/methods/ where they can."""

import json
from pathlib import Path
from typing import Any, TypeAlias

from nord2000.propagation.geometry import Point
from nord2000.propagation.path import Forest, Ground
from nord2000.road.cross_section import CrossSection
from nord2000.road.emission import Vehicle
from nord2000.road.plan import Line
from nord2000.road.scene import Lane, Road, Traffic

Fields: TypeAlias = dict[str, Any]


def load(file_name: str) -> Fields:
    fields: Fields = json.loads(Path(__file__).with_name(file_name).read_text(encoding="utf-8"))
    return fields


def read_vehicle(fields: Fields) -> Vehicle:
    return Vehicle(**{name: fields[name] for name in Vehicle._fields if name in fields})


def read_cross_section(fields: Fields) -> CrossSection:
    roughness = fields.get("roughness", [0] * len(fields["flow_resistivity"]))
    return CrossSection(
        profile=tuple(Point(x, z) for x, z in zip(fields["x"], fields["z"], strict=True)),
        grounds=tuple(Ground(*pair) for pair in zip(fields["flow_resistivity"], roughness, strict=True)),
        receiver_height=fields["hr"],
        forest=_read_forest(fields["forest"]) if "forest" in fields else None,
    )


def read_line(pairs: list[list[float]]) -> Line:
    return [complex(x, y) for x, y in pairs]


def read_road(fields: Fields, source_spacing: float) -> Road:
    traffic = tuple(Traffic(read_vehicle(kind), kind["vehicles"]) for kind in fields["traffic_in_each_lane"])
    lanes = tuple(Lane(offset, traffic) for offset in fields["lane_offsets"])
    return Road(read_line(fields["centre_line"]), fields["width"], lanes, source_spacing, fields["source_offset"])


def _read_forest(fields: Fields) -> Forest:
    return Forest(*(fields[name] for name in ("x_start", "x_end", "nQ", "H", "alpha", "a_trunk", "kp")))
