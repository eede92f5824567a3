"""Checks that no settled misreading of the law can hide in the open readings: python3 tools/cnossos-source/settled.py

Each is put into the model under every combination of the open readings, and must fail some case by all of that case's readings.
"""

import json
import sys
from collections.abc import Callable, Sequence
from typing import Any

import model
import readings

Case = dict[str, Any]
Method = Callable[[Case, str, readings.Reading, str | None], Any]

METHODS: dict[str, Method] = {"cnossos/road": model.road, "cnossos/rail": model.rail}
BOTH = ("2015", "2021")
FAULTS = {
    "flow-20": ("The floor of 20 km/h in the road's flow term too", BOTH),
    "aerodynamic-200": ("Aerodynamic noise at exactly 200 km/h", BOTH),
    "impact-filter": ("The contact filter acts on impact roughness", BOTH),
    "rail-floor": ("No floor of 50 km/h on rails", BOTH),
    "radius-ends": ("300 and 500 m take the lower squeal", ("2021",)),
}
LIMIT = 0.1 + 0.05  # dB: the suites' limit, and what printing one decimal can take off a deviation


def cases_of(edition: str) -> list[Case]:
    files = sorted((model.ROOT / f"testcases/cnossos-source-{edition}").glob("*.jsonl"))
    return [json.loads(line) for file in files for line in file.read_text("utf-8").splitlines()]


def levels(case: Case, reading: readings.Reading, fault: str | None) -> Sequence[float]:
    spectrum: Sequence[float] = METHODS[case["method"]](case["input"], case["input"]["edition"], reading, fault)[0]
    return spectrum


def distance(one: Sequence[float], other: Sequence[float]) -> float:
    return max(abs(a - b) for a, b in zip(one, other, strict=True))


def miss(case: Case, reading: readings.Reading, fault: str) -> float:
    """How far the faulty levels are from the nearest that the case accepts."""
    entries = case.get("readings", {}).get("levels", [])
    accepted = [case["expected"]["levels"], *(each for each in entries if isinstance(each, dict))]
    faulty = levels(case, reading, fault)
    return min(distance(faulty, each["Lw"]) for each in accepted)


def smallest_miss(cases: list[Case], edition: str, fault: str) -> float:
    """Over all combinations, the least that the fault's worst case is off."""

    def effect(case: Case) -> float:
        return distance(levels(case, readings.FIRST, fault), levels(case, readings.FIRST, None))

    telling = sorted(cases, key=effect)[-2:]
    combinations = readings.combinations(readings.open_in(edition))

    # Who leaves aerodynamic noise out up to 250 km/h has no onset at 200 km/h to get wrong.
    possible = [each for each in combinations if (fault, each["aerodynamic-250"]) != ("aerodynamic-200", "omitted")]
    return min(max(miss(case, reading, fault) for case in telling) for reading in possible)


def main() -> int:
    suites = {edition: cases_of(edition) for edition in BOTH}
    is_hidden = False
    for fault, (title, editions) in FAULTS.items():
        for edition in editions:
            size = smallest_miss(suites[edition], edition, fault)
            is_hidden |= size <= LIMIT
            print(f"{edition}: {title}: {'CAN PASS,' if size <= LIMIT else 'fails by at least'} {size:.2f} dB")
    return 1 if is_hidden else 0


if __name__ == "__main__":
    sys.exit(main())
