"""Turns the faults' run records into the tables of docs/strength.md."""
import json
from collections import Counter

from patches import AREAS, Refusal

LEAST_CHANGE = 0.001  # dB
FAILS, ATTENTION, SLIPS = "fail", "attention only", "slips through"
HEADINGS = {
    "nord2000": "Nord2000", "cnossos-propagation": "CNOSSOS propagation", "cnossos-source": "CNOSSOS sources",
    "passby": "Pass-by analysis",
    "imagine": "IMAGINE"}


def change(answer, other):
    """The largest difference between two answers' levels, in dB."""
    if "levels" not in answer or "levels" not in other:
        return 0 if answer == other else float("inf")

    def flat(levels):
        return [each for level in levels.values() for each in (level if isinstance(level, list) else [level])]

    return max(abs(a - b) for a, b in zip(flat(answer["levels"]), flat(other["levels"])) if None not in (a, b))


def has_changed(case, unfaulted):
    return any(change(new["answer"], old) > LEAST_CHANGE for new, old in zip(case["answers"], unfaulted["answers"]))


class Outcome:
    """What one suite made of one fault. A case that the unfaulted engine does not pass counts for nothing."""

    def __init__(self, suite, run, unfaulted):
        cases = [case for case in run["cases"] if case["id"].startswith(suite + "/") and unfaulted[case["id"]]["passes"]]
        self.changed = [case for case in cases if has_changed(case, unfaulted[case["id"]])]
        verdicts = Counter(case["verdict"] for case in cases)
        self.failed, self.attention = verdicts["fail"], verdicts["attention"]
        self.unanswered = len(cases) - self.failed - self.attention - verdicts["pass"]
        self.result = FAILS if self.failed or self.unanswered else ATTENTION if self.attention else SLIPS
        self.causes = [each["cause"] for each in run["diagnoses"] if each["suite"] == suite]

    def largest(self, wanted=lambda check: True):
        sizes = [
            abs(check["deviation"]) for case in self.changed for check in case["checks"]
            if "deviation" in check and check["verdict"] != "not-judged" and wanted(check)]
        return max(sizes, default=0)

    def cell(self, totals):
        if not self.changed:
            return "–"
        counts = {FAILS: f"fail {self.failed}", ATTENTION: f"*attention {self.attention}*", SLIPS: "**slips**"}[self.result]
        counts += f", error {self.unanswered}" if self.unanswered else ""
        if totals:
            return f"{counts}: {self.largest(lambda c: 'band' not in c):.2f} / {self.largest(lambda c: 'band' in c):.1f}"
        return f"{counts}: {self.largest(lambda c: self.result != FAILS or c['verdict'] == 'fail'):.2f}"


def outcomes(fault, folder):
    """By suite. Refuses a fault that cannot be shown to do anything."""
    run, unfaulted = (json.loads((folder / name).read_text(encoding="utf-8")) for name in ("run.json", "unfaulted.json"))
    found = {suite: Outcome(suite, run, unfaulted) for suite in AREAS[fault["area"]]}
    witness = unfaulted["witness"]
    shown = witness and all("levels" in answer for answer in witness) and change(*witness) > LEAST_CHANGE
    if not shown and not any(outcome.changed for outcome in found.values()):
        raise Refusal(f"{fault['id']} changes no answer. Mend it, or give it a witness: an input whose answer it does change.")
    return found


def summary(results):
    rows = ["| Suite | Faults | Fail | Attention only | Slip through | Change no case |", "|---|--:|--:|--:|--:|--:|"]
    for suite in dict.fromkeys(suite for _, found in results for suite in found):
        seen = [found[suite] for _, found in results if suite in found]
        counts = Counter(outcome.result if outcome.changed else None for outcome in seen)
        cells = " | ".join(str(counts[each]) for each in (FAILS, ATTENTION, SLIPS, None))
        rows.append(f"| `{suite}` | {len(seen)} | {cells} |")
    return rows


def details(area, results):
    suites = list(results[0][1])
    names = [f"`{suite}`" for suite in suites]
    rows = ["", f"### {HEADINGS[area]}", "", f"| Fault | {' | '.join(names)} | Diagnosis |", "|---" * (len(suites) + 2) + "|"]
    for fault, found in results:
        causes = dict.fromkeys(cause for outcome in found.values() for cause in outcome.causes)
        cells = [outcome.cell(totals=area == "nord2000") for outcome in found.values()]
        title = fault["title"] + (" †" if fault.get("misreading") else "")
        rows.append(f"| {title} | {' | '.join(cells)} | {', '.join(f'`{cause}`' for cause in causes)} |")
    return rows


def markdown(results):
    """The results are pairs of a fault and its outcomes."""
    rows = summary(results)
    for area in dict.fromkeys(fault["area"] for fault, _ in results):
        rows += details(area, [pair for pair in results if pair[0]["area"] == area])
    return "\n".join(rows) + "\n"
