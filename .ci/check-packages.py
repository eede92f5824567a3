"""Checks what `dotnet pack Conformance.sln` has left in a folder: check-packages.py FOLDER"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

TOOL = "Conformance.Tool"
LIBRARIES = {"Conformance"} | {
    f"Conformance.{name}"
    for name in ["Adapters", "Engine", "Engine.Hdf5", "Exchange", "Harness", "Methods", "Model", "NUnit", "Reports"]
}
MAX_TOOL_BYTES = 24_000_000


def faults_of(name: str, path: Path) -> Iterator[str]:
    with ZipFile(path) as package:
        files = package.namelist()
        manifest = ElementTree.fromstring(package.read(f"{name}.nuspec"))
        readme = package.read("README.md").decode() if "README.md" in files else ""

    version = manifest.findtext(".//{*}version")
    for dependency in manifest.iterfind(".//{*}dependency"):
        other = dependency.attrib["id"]
        if other.startswith("Conformance") and (other not in LIBRARIES or dependency.attrib["version"] != f"[{version}]"):
            yield f"must depend on a package {other} of exactly its own version"
    if not manifest.findtext(".//{*}tags"):
        yield "has no tags"
    if not readme or re.search(r"\]\((?!https://)", readme):
        yield "needs a README with no relative link"

    if name == TOOL:
        wanted = ["THIRD-PARTY-NOTICES.txt"]
        if path.stat().st_size >= MAX_TOOL_BYTES:
            yield f"has {path.stat().st_size} bytes, and must stay under {MAX_TOOL_BYTES}"
    else:
        wanted = [file.removesuffix(".dll") + ".xml" for file in files if file.endswith(".dll")]
    yield from (f"lacks {file}" for file in wanted if file not in files)


def main() -> None:
    packages = {re.sub(r"\.\d+\.\d+\.\d+.*", "", path.name): path for path in Path(sys.argv[1]).glob("*.nupkg")}
    faults = [f"{name} is packed and should not be, or the reverse." for name in set(packages) ^ {TOOL, *LIBRARIES}]
    faults += [f"{name} {fault}." for name, path in packages.items() for fault in faults_of(name, path)]
    sys.exit("\n".join(sorted(faults)) or None)


if __name__ == "__main__":
    main()
