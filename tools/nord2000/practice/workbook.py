"""What each of the four workbooks provides: its calculations, and the sheets that show them."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from nord2000.bands import constant

from .sheet import Sheet, to_xls

Case = TypeVar("Case")
Levels = TypeVar("Levels")

# A check calculates only a sample, and lays the other cases out with these.
UNKNOWN_LEVEL = math.nan
UNKNOWN_SPECTRUM = constant(UNKNOWN_LEVEL)


@dataclass(frozen=True)
class Workbook(Generic[Case, Levels]):
    file_name: str
    cases: Sequence[Case]
    sample: Sequence[Case]
    calculate: Callable[[Case], Levels]
    unknown_levels: Levels
    sheets: Callable[[Mapping[Case, Levels]], list[Sheet]]

    def contents(self, levels: Mapping[Case, Levels]) -> bytes:
        return to_xls(self.sheets({case: levels.get(case, self.unknown_levels) for case in self.cases}))
