#!/usr/bin/env python3
"""Runs each fault in faults/ through the suites and prints which of them catch it. See docs/strength.md."""
import argparse
import fnmatch
import json
import shutil
import subprocess
import sys
from pathlib import Path

import table
from build import build
from patches import AREAS, ROOT, Refusal, load, patched

WORK = ROOT / "artifacts/faults"
PAGE = ROOT / "docs/strength.md"
START, END = "<!-- tools/faults/run.py writes from here -->\n", "<!-- to here -->\n"


def arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", metavar="FAULT", help="ids or areas to run, with * and ?; all by default")
    parser.add_argument("--workbooks", metavar="DIR", type=Path, help="the Nord2000 workbooks, which its faults need")
    parser.add_argument("--check", action="store_true", help="only check that every fault's text is still in the engine")
    parser.add_argument("--reuse", action="store_true", help="only judge and diagnose again the faults that have run")
    parser.add_argument("--write", action="store_true", help="put the tables into docs/strength.md")
    given = parser.parse_args()
    if given.write and (given.only or not given.workbooks):
        parser.error("--write needs every fault, and so --workbooks")
    return given


def select(faults, given):
    def matches(fault, pattern):
        return fnmatch.fnmatchcase(fault["id"], pattern) or fnmatch.fnmatchcase(fault["area"], pattern)

    for pattern in given.only:
        if not any(matches(fault, pattern) for fault in faults):
            raise Refusal(f"No fault or area matches '{pattern}'.")
    chosen = [fault for fault in faults if any(matches(fault, pattern) for pattern in given.only or ["*"])]
    if given.workbooks and not given.workbooks.is_dir():
        raise Refusal(f"--workbooks: there is no folder {given.workbooks}.")
    if not given.workbooks and any(fault["area"] == "nord2000" for fault in chosen):
        raise Refusal("The Nord2000 faults need --workbooks DIR. The others run alone: 'cnossos-*' passby imagine")
    return chosen


def folder(fault):
    return WORK / "runs" / fault["id"]


def measure(driver, faults, given):
    stored = [fault for fault in faults if given.reuse and (folder(fault) / "run.json").is_file()]
    fresh = [fault for fault in faults if fault not in stored]
    for fault in fresh:
        shutil.rmtree(folder(fault), ignore_errors=True)
    job = {
        "judge_again": [str(folder(fault)) for fault in stored],
        "suites": list(dict.fromkeys(suite for fault in fresh for suite in AREAS[fault["area"]])),
        "faults": [{**fault, "folder": str(folder(fault))} for fault in fresh],
        **({"workbooks": str(given.workbooks)} if given.workbooks else {})}
    (WORK / "job.json").write_text(json.dumps(job), encoding="utf-8")
    if subprocess.run(["dotnet", str(driver), str(WORK / "job.json")], check=False).returncode != 0:
        for fault in fresh:
            shutil.rmtree(folder(fault), ignore_errors=True)
        raise Refusal("The run failed, and its answers were discarded.")


def report(faults):
    results, problems = [], []
    for fault in faults:
        try:
            results.append((fault, table.outcomes(fault, folder(fault))))
        except Refusal as problem:
            problems.append(str(problem))
    if problems:
        raise Refusal("\n".join(problems))
    return table.markdown(results)


def main():
    given, faults = arguments(), load()
    sources = patched(faults)
    if given.check:
        print(f"All {len(faults)} faults apply.")
        return
    chosen = select(faults, given)
    measure(build(sources, WORK / "copy"), chosen, given)
    tables = report(chosen)
    if given.write:
        before, rest = PAGE.read_text(encoding="utf-8").split(START)
        PAGE.write_bytes((before + START + tables + END + rest.split(END)[1]).encode())
    else:
        sys.stdout.buffer.write(tables.encode())


if __name__ == "__main__":
    try:
        main()
    except Refusal as refusal:
        sys.exit(str(refusal))
