"""Lints and type-checks the repository's Python: tools/python/run tools/python/lint.py

ruff finds the files, less those that pyproject.toml lists. mypy checks the same files, less the tests.
"""

import importlib.util
import shutil
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def passes(*command: str | Path) -> bool:
    return subprocess.run(command, cwd=ROOT, check=False).returncode == 0


def is_test(file: Path) -> bool:
    return any(folder == "tests" or folder.endswith(("Tests", ".Testing")) for folder in file.parent.parts)


def import_root(file: Path) -> Path:
    """The folder of a script, or the folder that holds its package."""
    return next(folder for folder in (ROOT / file).parents if not (folder / "__init__.py").exists())


def source_groups() -> list[list[Path]]:
    """The files for each run of mypy. One run would refuse two scripts of the same name in different folders."""
    listing = subprocess.run(["ruff", "check", "--show-files"], cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True)
    groups = defaultdict(list)
    for line in listing.stdout.splitlines():
        file = Path(line).relative_to(ROOT)
        if not is_test(file):
            groups[import_root(file)].append(file)
    return list(groups.values())


def main() -> int:
    if shutil.which("ruff") is None or importlib.util.find_spec("mypy") is None:
        print("The Python checks need ruff and mypy; Debian 12 has no ruff, and too old a mypy.", file=sys.stderr)
        print("Install micromamba, or the packages of tools/python/packages.txt in those versions.", file=sys.stderr)
        return 2
    results = [passes("ruff", "check"), passes("ruff", "format", "--check")]
    results += [passes(sys.executable, "-m", "mypy", *files) for files in source_groups()]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
