#!/usr/bin/env python3
"""Writes the derived values of the three cnossos-source suites. With --check it only says whether they are up to date.

The Commission's rows in testcases/cnossos-source-reference/ are the source of themselves: this script checks the model
against them, adds what the other editions and the open readings give, and copies into the 2015 suite the rows
that hold there.
"""
import argparse
import json
import sys

import inputs
import readings
from model import METHODS, ROOT

EDITIONS = ("reference", "2015", "2021")
PRINTED_TO = 0.006  # dB: two decimals of a result that was printed to six digits first
ROUNDED_TABLES = 0.06  # dB: the 2015 law prints the program's rail tables rounded to 0.1 dB


def folder(edition):
    return ROOT / f"testcases/cnossos-source-{edition}"


def rounded(levels, decimals):
    return [round(level, decimals) + 0.0 for level in levels]


def with_other_editions(case):
    given = case["input"]
    results = {edition: METHODS[case["method"]](given, edition) for edition in EDITIONS if edition != given["edition"]}
    others = {edition: {"Lw": rounded(result[0], 2)} for edition, result in results.items() if result}
    return {**case, "other_editions": others} if others else case


def with_readings(case):
    edition = case["input"]["edition"]
    table = readings.table(lambda reading: METHODS[case["method"]](case["input"], edition, reading)[0], edition)
    return {**case, "readings": table} if table else case


def deviation(case, edition):
    levels, _ = METHODS[case["method"]](case["input"], edition)
    return max(abs(ours - theirs) for ours, theirs in zip(levels, case["expected"]["levels"]["Lw"]))


def derived(edition, kind):
    for name, title, given, note in (inputs.road_cases if kind == "road" else inputs.rail_cases)(edition):
        levels, steps = METHODS[f"cnossos/{kind}"](given, edition)
        yield {
            "id": f"cnossos-source-{edition}/{kind}/{name}", "title": title, "group": f"{kind.capitalize()}, derived",
            "method": f"cnossos/{kind}", "provenance": "derived", "source": "Derived from the formulas by tools/cnossos-source",
            **({"notes": [note]} if note else {}),
            "input": {"edition": edition, **given},
            "expected": {"levels": {"Lw": rounded(levels, 3)},
                         "intermediate": {key: rounded(step, 2) for key, step in steps.items()}},
        }


def commission_rows(kind):
    rows = [json.loads(line) for line in (folder("reference") / f"{kind}-commission.jsonl").read_text("utf-8").splitlines()]
    for row in rows:
        if deviation(row, "reference") > PRINTED_TO:
            sys.exit(f"{row['id']}: the model is {deviation(row, 'reference'):.3f} dB from the Commission's row.")
    return rows


def rows_for_2015(rows):
    """The law differs from the program for an idling vehicle and under 50 km/h; the rest must hold."""
    for row in rows:
        if all(entry.get("v", 0) >= 50 for entry in row["input"].get("vehicles", [])):
            if deviation(row, "2015") > ROUNDED_TABLES:
                sys.exit(f"{row['id']}: does not hold for 2015, by {deviation(row, '2015'):.3f} dB.")
            kept = {key: value for key, value in row.items() if key != "other_editions"}
            yield {**kept, "id": row["id"].replace("-reference/", "-2015/"), "input": {**row["input"], "edition": "2015"}}


def files():
    for kind in ("road", "rail"):
        rows = commission_rows(kind)
        yield folder("reference") / f"{kind}-commission.jsonl", rows
        yield folder("2015") / f"{kind}-commission.jsonl", rows_for_2015(rows)
        for edition in EDITIONS:
            yield folder(edition) / f"{kind}-derived.jsonl", derived(edition, kind)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; exit 1 if a file would change")
    check = parser.parse_args().check
    for path, cases in files():
        whole = (with_readings(with_other_editions(case)) for case in cases)
        text = "".join(json.dumps(case, ensure_ascii=False, separators=(",", ":")) + "\n" for case in whole)
        if not check:
            path.write_text(text, "utf-8", newline="\n")
        elif path.read_text("utf-8") != text:
            sys.exit(f"{path.relative_to(ROOT)} is not what tools/cnossos-source/derive.py writes.")


if __name__ == "__main__":
    main()
