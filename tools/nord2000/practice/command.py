"""The command that remakes the practice workbooks, or checks them."""

import argparse
import sys
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

from . import city, curved, straight, yearly
from .differences import differences
from .workbook import Workbook

COMMAND = "tools/python/run -m nord2000.practice"
FOLDER = Path(__file__).resolve().parents[3] / "testcases" / "nord2000-practice"
MAX_LISTED = 10

# Those with the slowest cases come first, so that no core waits for one at the end.
WORKBOOKS: Sequence[Workbook[Any, Any]] = (yearly.WORKBOOK, city.WORKBOOK, curved.WORKBOOK, straight.WORKBOOK)


def main(arguments: Sequence[str], workbooks: Sequence[Workbook[Any, Any]] = WORKBOOKS) -> int:
    parser = argparse.ArgumentParser(prog=COMMAND, description="Remakes the practice workbooks, which takes some minutes.")
    parser.add_argument("--check", action="store_true", help="write nothing; compare all inputs, and a sample of the levels")
    parser.add_argument("--folder", type=Path, default=FOLDER, help="where the workbooks are (default: %(default)s)")
    options = parser.parse_args(arguments)
    if not options.folder.is_dir():
        parser.error(f"{options.folder} is not a folder")
    files = {options.folder / name: contents for name, contents in _make(workbooks, only_sample=options.check).items()}
    return _check(files) if options.check else _write(files)


def _make(workbooks: Sequence[Workbook[Any, Any]], only_sample: bool) -> dict[str, bytes]:
    with ProcessPoolExecutor() as pool:
        cases = [workbook.sample if only_sample else workbook.cases for workbook in workbooks]
        levels = [pool.map(workbook.calculate, chosen) for workbook, chosen in zip(workbooks, cases, strict=True)]
        return {
            workbook.file_name: workbook.contents(dict(zip(chosen, found, strict=True)))
            for workbook, chosen, found in zip(workbooks, cases, levels, strict=True)
        }


def _write(files: dict[Path, bytes]) -> int:
    for file, contents in files.items():
        file.write_bytes(contents)
        print(f"Wrote {file}")
    return 0


def _check(files: dict[Path, bytes]) -> int:
    failed = False
    for file, contents in files.items():
        problems = list(differences(file.read_bytes(), contents)) if file.is_file() else ["it is missing"]
        for problem in problems[:MAX_LISTED]:
            print(f"{file}: {problem}", file=sys.stderr)
        if len(problems) > MAX_LISTED:
            print(f"{file}: {len(problems) - MAX_LISTED} more cells differ", file=sys.stderr)
        failed |= bool(problems)
    if failed:
        print(f"If the change is meant, remake the workbooks: {COMMAND}", file=sys.stderr)
        return 1
    print("The practice workbooks have the cases' inputs, and the levels of the sample.")
    return 0
