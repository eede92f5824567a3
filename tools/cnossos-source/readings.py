"""The readings that the law leaves open in the rail source, and a case's levels under every combination of them.

The suites' suite.json files say what each choice means. The first is the Commission's program's.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product

Reading = Mapping[str, str]
Choices = Mapping[str, Sequence[str]]
Spectrum = tuple[float, ...]

CHOICES: Choices = {
    "roughness-mean": ("levels", "energies"),
    "roughness-axis": ("wavelength", "log", "frequency"),
    "roughness-order": ("each", "filter-in-levels", "total"),
    "roughness-grid": ("nominal", "printed", "printed-wheels", "exact"),
    "traction-dipole": ("yes", "no"),
    "aerodynamic-250": ("included", "omitted"),
    "radius-ends": ("lower", "higher"),
}
FIRST: Reading = {name: choices[0] for name, choices in CHOICES.items()}
DECIMALS = 3


def open_in(edition: str) -> Choices:
    if edition == "reference":
        return {}  # A program leaves nothing open.
    if edition == "2015":
        return CHOICES
    # 2021 assigns the radii of 300 and 500 m, and is known to print the odd wavelengths for the wheels alone.
    still_open = {name: choices for name, choices in CHOICES.items() if name != "radius-ends"}
    return {**still_open, "roughness-grid": ("nominal", "printed", "exact")}


def combinations(choices: Choices) -> Iterator[Reading]:
    """In the order of a case's table: the last reading changes fastest."""
    for chosen in product(*choices.values()):
        yield {**FIRST, **dict(zip(choices, chosen, strict=True))}


def that_matter(levels_by: Callable[[Reading], Sequence[float]], edition: str) -> Choices:
    first = levels_by(FIRST)

    def moves_a_level(name: str, choice: str) -> bool:
        return any(abs(a - b) > 1e-9 for a, b in zip(first, levels_by({**FIRST, name: choice}), strict=True))

    return {name: choices for name, choices in open_in(edition).items() if any(moves_a_level(name, each) for each in choices[1:])}


def table(levels_by: Callable[[Reading], Sequence[float]], edition: str) -> dict[str, object] | None:
    """A case's field `readings`, as docs/cases.md describes it; None if no reading moves a level."""
    choices = that_matter(levels_by, edition)
    places: dict[Spectrum, int] = {}
    entries: list[object] = []
    for place, reading in enumerate(combinations(choices)):
        spectrum = tuple(round(level, DECIMALS) + 0.0 for level in levels_by(reading))
        entries.append(places.get(spectrum, {"Lw": spectrum}))
        places.setdefault(spectrum, place)
    return {"choices": choices, "levels": ["expected", *entries[1:]]} if len(places) > 1 else None
