"""Reads the faults, and writes them into the engine's source, each behind a switch."""
import json
import re
from collections import defaultdict
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
ENGINE = ROOT / "src/Conformance.Engine"

# A file of faults/, and the suites that its faults can touch.
AREAS = {
    "nord2000": ["nord2000", "nord2000-appendix"],
    "cnossos-propagation": ["cnossos-propagation"],
    "cnossos-source": [
        "cnossos-source-reference", "cnossos-source-2015", "cnossos-source-2021", "cnossos-road-annex", "cnossos-rail-annex"],
    "passby": ["passby"],
    "imagine": ["imagine"],
}


class Refusal(Exception):
    """Something that would make the table untrue."""


def load():
    faults = [
        {**fault, "area": area}
        for area in AREAS for fault in json.loads((HERE / f"faults/{area}.json").read_text(encoding="utf-8"))]
    for number, fault in enumerate(faults):
        fault["number"] = number
    if len({fault["id"] for fault in faults}) < len(faults):
        raise Refusal("Two faults have the same id.")
    return faults


def only_match(text, source, start, end):
    """Where the text stands, however its lines are broken."""
    found = list(re.compile(r"\s+".join(map(re.escape, text.split()))).finditer(source, start, end))
    if len(found) != 1:
        raise Refusal(f"'{text}' occurs {len(found)} times, not once")
    return found[0].span()


def locate(edit):
    path = ENGINE / edit["file"]
    if not path.is_file():
        raise Refusal("there is no such file")
    if edit["text"] == edit["replacement"]:
        raise Refusal("the replacement is the same as the text")
    source = path.read_text(encoding="utf-8")
    return only_match(edit["text"], source, *only_match(edit.get("within", edit["text"]), source, 0, len(source)))


def patched(faults):
    """By file, its source with each edit's expression turned into (Switch.On(number) ? (replacement) : (text))."""
    spans, problems = defaultdict(list), []
    for fault in faults:
        for edit in fault["edits"]:
            try:
                start, end = locate(edit)
                if any(a < start < b < end or start < a < end < b for a, b, _ in spans[edit["file"]]):
                    raise Refusal("its text partly overlaps another fault's")
                guard = f"(Conformance.Faults.Switch.On({fault['number']}) ? ({edit['replacement']}) : ("
                spans[edit["file"]].append((start, end, guard))
            except Refusal as cause:
                problems.append(f"tools/faults/faults/{fault['area']}.json: {fault['id']}: {edit['file']}: {cause}.")
    if problems:
        raise Refusal("\n".join([*problems, "Bring these faults into line with the engine; see docs/strength.md."]))
    return {file: guarded((ENGINE / file).read_text(encoding="utf-8"), edits) for file, edits in spans.items()}


def guarded(source, spans):
    # From the end backwards; of two spans that start together, the longer one goes outside.
    insertions = [(start, -end, guard) for start, end, guard in spans] + [(end, -len(source) - 1, "))") for _, end, _ in spans]
    for at, _, text in sorted(insertions, reverse=True):
        source = source[:at] + text + source[at:]
    return source
