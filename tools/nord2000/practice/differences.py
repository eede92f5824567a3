"""Compares a stored .xls file with one that was just made."""

import io
import math
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

import xlrd

# Another processor or numpy may round a level's last stored decimal the other way.
TOLERANCE = 1e-5


class Cell(NamedTuple):
    value: str | float
    is_filled: bool

    def __str__(self) -> str:
        text = "nothing" if self.value == "" else "a level" if self.is_unknown else repr(self.value)
        return f"{text} on a colour" if self.is_filled else text

    @property
    def is_unknown(self) -> bool:
        return isinstance(self.value, float) and math.isnan(self.value)


EMPTY = Cell("", is_filled=False)
Cells: TypeAlias = dict[tuple[int, int], Cell]


def differences(stored: bytes, fresh: bytes) -> Iterator[str]:
    """Every sheet and cell counts. Where the fresh file has an unknown level, any number will do."""
    try:
        stored_sheets = _read(stored)
    except Exception as error:  # xlrd has no one exception for a damaged file.
        yield f"it cannot be read ({error})"
        return
    fresh_sheets = _read(fresh)
    if list(stored_sheets) != list(fresh_sheets):
        yield f"it has the sheets {', '.join(stored_sheets)}, but should have {', '.join(fresh_sheets)}"
        return
    for name, fresh_cells in fresh_sheets.items():
        for place in sorted(stored_sheets[name].keys() | fresh_cells.keys()):
            found, wanted = stored_sheets[name].get(place, EMPTY), fresh_cells.get(place, EMPTY)
            if not _matches(found, wanted):
                yield f"sheet '{name}', cell {xlrd.cellname(*place)} has {found}, but should have {wanted}"


def _matches(found: Cell, wanted: Cell) -> bool:
    if found.is_filled != wanted.is_filled:
        return False
    if isinstance(found.value, float) and isinstance(wanted.value, float):
        return math.isfinite(found.value) if wanted.is_unknown else abs(found.value - wanted.value) <= TOLERANCE
    return found.value == wanted.value


def _read(contents: bytes) -> dict[str, Cells]:
    book = xlrd.open_workbook(file_contents=contents, formatting_info=True, logfile=io.StringIO())
    return {
        sheet.name: {
            (row, column): Cell(cell.value, book.xf_list[cell.xf_index].background.fill_pattern != 0)
            for row in range(sheet.nrows)
            for column, cell in enumerate(sheet.row(row))
        }
        for sheet in book.sheets()
    }
