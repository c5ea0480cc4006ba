"""The pages on SKF's ratings and SKF's example: their formulas, and the closing comparison."""

import copy
import math
import re
import subprocess
import sys
from itertools import product

import nbformat
import pytest

import chainkit as ck
from chainkit import designations, procedure
from chainkit.catalogue.chains import stock_teeth

from ..helpers import ROOT

SPEEDS = (1, 4, 10, 25, 57, 170, 333, 700, 1000, 1450, 2700, 3000, 5000)


def plain_cells(page):
    cells = nbformat.read(ROOT / f"book/{page}.ipynb", 4).cells
    return [cell for cell in cells if cell.cell_type == "code" and not cell.metadata.get("tags")]


def run(page, **changes):
    """Run a page's plain cells, with other values in the first, and return their names."""
    first, *rest = (cell.source for cell in plain_cells(page))
    for name, value in changes.items():
        first, count = re.subn(rf"^{name} = .*", f"{name} = {value!r}", first, flags=re.M)
        assert count == 1
    names = {}
    for source in (first, *rest):
        exec(source, names)
    return names


@pytest.fixture(scope="module")
def ratings():
    return run("skf-ratings")


@pytest.fixture(scope="module")
def example():
    return run("skf-example")


@pytest.mark.parametrize("series", ["BS", "ANSI"])
def test_the_ratings_page_reads_the_tables_as_the_procedure_does(ratings, series):
    for size, teeth, rpm in product(ratings["SIZES"][series].split(), (12, 13, 18, 25, 26), SPEEDS):
        expected = procedure.rating(size, teeth, rpm) or math.nan
        hot_duplex = ratings["capacity"](size, teeth, rpm, 2, 180)
        assert hot_duplex == pytest.approx(expected * 1.7 * 0.75, nan_ok=True)
        if rpm < ck.rating_table(size).rpm[0]:
            expected = math.nan
        assert ratings["rating"](size, teeth, rpm) == pytest.approx(expected, nan_ok=True)


def test_both_pages_select_the_size_that_the_procedure_does(ratings, example):
    for kw, teeth, rpm in product((0.1, 2, 7.5, 12), (17, 21), (8, 57, 400, 1450)):
        try:
            size = procedure.smallest_chain(kw, teeth, rpm)
        except ck.ChainError:
            size = None
        assert ratings["smallest_size"]("BS", kw, teeth, rpm, 1) == size
        chains = example["choose_chains"](kw, teeth, 38, rpm, 20)
        assert next((chain.size for chain in chains if chain.strands == 1), None) == size


def test_the_example_has_the_capacities_of_the_procedure(example):
    for size, teeth, rpm in product(example["SIZES"], (13, 17, 25), SPEEDS):
        expected = procedure.capacity(procedure.rating(size, teeth, rpm), 2.5, 0.75)
        assert example["capacity"](size, 3, teeth, rpm, 180) == pytest.approx(expected)


def test_the_example_has_the_geometry_and_the_codes_of_the_package(example):
    assert set(example["PREFERRED"]) == stock_teeth("bs")
    assert example["design_power"](4, 1.3, 1.2) == pytest.approx(
        procedure.design_power(4, 1.3, 1.2)
    )
    for z1, z2, centres in product((13, 17, 25), (25, 26, 57, 114), (30, 40.5, 80)):
        length = procedure.chain_length(z1, z2, centres, procedure.length_constant(z1, z2))
        assert example["chain_length"](z1, z2, centres) == pytest.approx(length)
        assert example["even_length"](length) == procedure.even_length(length)
        diameter = procedure.pitch_diameter(25.4, z2)
        assert example["pitch_diameter"](25.4, z2) == pytest.approx(diameter)
        code = str(designations.for_sprocket("16B-2", z2))
        assert example["sprocket_code"](ck.chain("16B-2"), z2) == code


def test_the_comparison_agrees_except_where_the_catalogue_is_wrong(example):
    rows = example["rows"]
    assert [row for row in rows if row[3] == "Differs"] == []
    assert [row[1:3] for row in rows if row[3] != "Agrees"] == [
        ("7.5", "9.75"),
        ("PHS 20-2BH17", "PHS 20B-2BH17"),
        ("3303.0", "3302.0"),
        ("24B-2", "24B-1"),
        ("3303 mm PHC 20B-2", "3302 mm PHC 20B-2"),
    ]
    assert example["compared"]("5(i): capacity, kW", "10.71", 10.72)[3] == "Differs"


@pytest.mark.parametrize(
    "changes, says",
    [
        ({"power_kw": 9.5}, "PHS 20B-3BH17"),  # 20B-2 carries 9.26 kW
        ({"load": "heavy"}, "PHS 28B-1BH17"),  # 11.25 kW, and 24B-1 carries 10.71 kW
        ({"power_kw": 0.05}, "no listed hub takes 65 mm"),
        ({"power_kw": 900}, "No BS chain is rated"),
        ({"driver_rpm": 1450}, "Use two stages"),
        ({"driver_rpm": 1450, "driven_rpm": 480}, "19 teeth at 1450 rpm, and 57 teeth"),
        ({"driver_rpm": 6000, "driven_rpm": 3000}, "No BS chain is rated"),
        ({"driver_rpm": 4, "driven_rpm": 2, "power_kw": 0.5}, "scaled in proportion"),
        ({"driver_rpm": 32, "driven_rpm": 57}, "17 teeth at 56.47 rpm"),  # 32 × 30 / 17
        ({"driven_rpm": 57}, "Ratio: 1.00 to 1"),
        ({"centres": 5}, "SKF asks for a centre distance of 30 to 80"),
    ],
)
def test_another_duty_runs_to_the_end(capsys, changes, says):
    run("skf-example", **changes)
    printed = " ".join(capsys.readouterr().out.split())
    assert says in printed
    assert printed.endswith("This is not SKF's duty, so there is nothing to compare.")


def test_an_impossible_duty_is_refused_in_the_first_cell():
    with pytest.raises(ck.ChainError, match="driven_rpm"):
        run("skf-example", driven_rpm=0)


@pytest.mark.kernel
def test_nbval_holds_every_figure_of_the_comparison(tmp_path, example):
    """Repeat the last cell, with one stored figure altered each time. Each repeat must fail."""
    notebook = nbformat.read(ROOT / "book/skf-example.ipynb", 4)
    setup = next(cell for cell in notebook.cells if cell.cell_type == "code")
    notebook.cells = [setup, *plain_cells("skf-example")]
    honest = len(notebook.cells)
    last = notebook.cells[-1]
    stored = last.outputs[0].data["text/plain"]
    for what, printed, computed, _ in example["rows"]:
        row = re.search(
            rf"{re.escape(what)} +({re.escape(printed)}) +({re.escape(computed)})", stored
        )
        for end in (row.end(1), row.end(2)):
            other = "1" if stored[end - 1] == "0" else "0"
            altered = copy.deepcopy(last)
            altered.id = f"altered-{end}"
            altered.outputs[0].data["text/plain"] = stored[: end - 1] + other + stored[end:]
            notebook.cells.append(altered)
    nbformat.write(notebook, tmp_path / "altered.ipynb")

    command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "--tb=no"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert f"{2 * len(example['rows'])} failed, {honest} passed" in result.stdout
