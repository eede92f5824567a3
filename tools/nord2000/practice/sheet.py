"""Sheets of cells, and the .xls file that holds them."""

import io
from collections.abc import Iterable, Sequence
from enum import Enum
from typing import TypeAlias

import xlwt

from nord2000.bands import Spectrum

NOTICE = "PRACTICE workbook: a replica of the layout. These levels are not the publisher's, and certify nothing."
DECIMALS = 6  # More would store the rounding of one processor.

Value: TypeAlias = str | float | None  # None leaves a cell out.


class Style(Enum):
    PLAIN = xlwt.easyxf()
    NOTICE = xlwt.easyxf("font: bold on")
    HEADING = xlwt.easyxf("align: horizontal right")  # Over a column of numbers.
    LEVEL = xlwt.easyxf(num_format_str="0.00")
    BINDING_LEVEL = xlwt.easyxf("pattern: pattern solid, fore_colour yellow", num_format_str="0.00")


class Sheet:
    """Rows count from 1 as in Excel, and columns from 0."""

    def __init__(self, name: str, column_widths: Sequence[int]) -> None:
        self.name = name
        self.column_widths = column_widths  # In characters.
        self.cells: dict[tuple[int, int], tuple[str | float, Style]] = {}

    def across(self, row: int, column: int, values: Iterable[Value], style: Style = Style.PLAIN) -> None:
        for offset, value in enumerate(values):
            self.put(row, column + offset, value, style)

    def down(self, row: int, column: int, values: Iterable[Value], style: Style = Style.PLAIN) -> None:
        for offset, value in enumerate(values):
            self.put(row + offset, column, value, style)

    def table(self, row: int, column: int, rows: Iterable[Iterable[Value]]) -> None:
        for offset, values in enumerate(rows):
            self.across(row + offset, column, values)

    def levels(self, row: int, column: int, levels: Iterable[float] | Spectrum, style: Style = Style.LEVEL) -> None:
        self.down(row, column, (round(float(level), DECIMALS) for level in levels), style)

    def put(self, row: int, column: int, value: Value, style: Style = Style.PLAIN) -> None:
        if value is not None:
            self.cells[row, column] = value, style


def case_sheet(name: str, column_widths: Sequence[int], title: str, description: str | None = None) -> Sheet:
    sheet = Sheet(name, column_widths)
    sheet.put(1, 0, f"Nord2000 - Road Traffic - {title}")
    sheet.put(2, 0, NOTICE, Style.NOTICE)
    sheet.put(3, 0, description)
    return sheet


def data_sheet(name: str, column_widths: Sequence[int]) -> Sheet:
    sheet = Sheet(name, column_widths)
    sheet.put(1, 0, NOTICE, Style.NOTICE)
    return sheet


def to_xls(sheets: Iterable[Sheet]) -> bytes:
    """xlwt stores no date and no user, so the same sheets give the same bytes."""
    book = xlwt.Workbook(encoding="utf-8")
    for sheet in sheets:
        target = book.add_sheet(sheet.name)
        for column, width in enumerate(sheet.column_widths):
            target.col(column).width = 256 * width
        for (row, column), (value, style) in sheet.cells.items():
            target.write(row - 1, column, value, style.value)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
