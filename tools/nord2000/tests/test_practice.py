"""The command, on straight case 1 alone, and what every sheet must say."""

from dataclasses import replace

import pytest
import xlrd

from nord2000.practice import straight
from nord2000.practice.command import WORKBOOKS, main
from nord2000.practice.sheet import NOTICE, Style, to_xls

# Two sheets, of which the check calculates the first.
SMALL = replace(straight.WORKBOOK, cases=["1", "2"], sample=["1"])


@pytest.fixture(scope="module")
def levels():
    return {case: straight.calculate(case) for case in SMALL.cases}


@pytest.fixture(autouse=True)
def two_cases(monkeypatch):
    monkeypatch.setattr(straight, "CASES", {case: straight.CASES[case] for case in SMALL.cases})


@pytest.fixture
def check(tmp_path, capsys, levels):
    """Stores the contents, and gives the check's exit code and complaints."""

    def run(contents):
        if contents is not None:
            (tmp_path / SMALL.file_name).write_bytes(contents)
        known = replace(SMALL, calculate=levels.get)
        return main(["--check", "--folder", str(tmp_path)], [known]), capsys.readouterr().err

    return run


def test_remaking_gives_the_same_bytes_and_they_pass_the_check(tmp_path, levels, check):
    assert main(["--folder", str(tmp_path)], [SMALL]) == 0
    assert (tmp_path / SMALL.file_name).read_bytes() == SMALL.contents(levels)
    assert check(None) == (0, "")


@pytest.mark.parametrize(
    ("sheet", "row", "column", "edit", "place"),
    [
        pytest.param(0, 30, 6, lambda level: (level + 0.0001, Style.LEVEL), "sheet '1', cell G30", id="a sampled level"),
        pytest.param(1, 29, 2, lambda _: (80, Style.PLAIN), "sheet '2', cell C29 has 80", id="an input outside the sample"),
        pytest.param(1, 30, 6, lambda _: (None, Style.LEVEL), "sheet '2', cell G30 has nothing", id="a missing level"),
        pytest.param(1, 7, 6, lambda level: (level, Style.BINDING_LEVEL), "sheet '2', cell G7", id="a colour"),
        pytest.param(1, 2, 0, lambda _: ("Official", Style.NOTICE), "sheet '2', cell A2", id="the notice"),
    ],
)
def test_the_check_names_a_changed_cell(levels, check, sheet, row, column, edit, place):
    sheets = SMALL.sheets(levels)
    value, _ = sheets[sheet].cells.pop((row, column))
    sheets[sheet].put(row, column, *edit(value))
    code, complaints = check(to_xls(sheets))
    assert code == 1
    assert place in complaints


def test_the_check_fails_without_the_file_or_a_sheet(levels, check):
    for contents, complaint in [(None, "is missing"), (b"text", "cannot be read"), (to_xls(SMALL.sheets(levels)[:1]), "sheets")]:
        code, complaints = check(contents)
        assert code == 1
        assert complaint in complaints


@pytest.mark.parametrize("workbook", [*WORKBOOKS[:-1], SMALL], ids=lambda workbook: workbook.file_name)
def test_every_sheet_says_that_it_is_for_practice(workbook):
    for sheet in xlrd.open_workbook(file_contents=workbook.contents({})).sheets():
        assert NOTICE in sheet.col_values(0, 0, 2)
