"""What a row may leave out, and what it may not."""

import csv
import io

import pytest

import chainkit as ck

from .common import FIRST, HEADINGS, RATING_KW, audit_of

ROW = dict(zip(HEADINGS.split(","), FIRST.split(","), strict=True))


@pytest.fixture
def entry(tmp_path):
    """Return a function that audits the first drive alone, with some cells changed or added."""

    def audited(changes, **options):
        content = io.StringIO()
        csv.writer(content).writerows([(ROW | changes).keys(), (ROW | changes).values()])
        return audit_of(tmp_path, content.getvalue(), **options).entries[0]

    return audited


@pytest.mark.parametrize("text", ["n/a", "#N/A", "None", "NaN", "-", "?", "(5)", "about 5"])
@pytest.mark.parametrize("heading", list(ROW)[2:])
def test_a_cell_that_cannot_be_read_gets_no_default(entry, heading, text):
    found = entry({heading: text})
    assert (found.status, found.drive) == ("unchecked", None)
    assert text in found.reason or heading == "Teeth"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"Power (kW)": ""}, "does not give the power"),
        ({"Driver rpm": ""}, "does not give the driver speed"),
        ({"Chain": ""}, "does not give the chain"),
        ({"Teeth": ""}, "does not give the teeth"),
        ({"Load": "", "Machine": ""}, "does not give the load"),
        ({"Load": ""}, "the machine is 'Förderband', which is in no catalogue"),
        ({"Load": "", "Machine": "Conveyor"}, "Which kind?"),
        ({"Strands": "2"}, "'24B-1', but strands is 2"),
        ({"Driver rpm": "5000"}, "no rating"),
        ({"Fixed centres": "maybe"}, "Fixed centres is 'maybe'"),
    ],
)
def test_unchecked_with_the_reason(entry, changes, words):
    found = entry(changes)
    assert found.status == "unchecked" and words in found.reason


def test_an_unknown_chain_gets_no_advice_on_lengths(entry):
    assert entry({"Chain": "see drawing"}).reason.endswith("Names look like 24B-1, 80-2 or 80H.")


def test_cells_that_have_shifted(tmp_path):
    found = audit_of(tmp_path, f"{HEADINGS}\n{FIRST},5").entries[0]  # 20,5 °C with no quotes
    assert found.status == "unchecked" and "more cells" in found.reason


def test_every_default_is_stated(entry):
    empty = dict.fromkeys(["Centres (mm)", "Load", "Temp °C"], "")
    assert entry(empty | {"Machine": "Hammer mill", "Chain": "24B"}).assumed == (
        "heavy load, from the machine's name",
        "one strand",
        "20 °C",
        "a centre distance of 40 pitches",
        "an electric motor",
        "the lubrication that the drive needs",
        "no reversing, frequent starts or other conditions",
    )


def test_the_further_columns_reach_the_check(entry):
    found = entry(
        {
            "Chain": "24B",
            "Strands": "duplex",
            "Driven by": "engine-mechanical",
            "Lube": "oil bath",
            "Conditions": "reversing",
            "Fixed centres": "Y",
            "Driver shaft (in)": "2 7/16",
            "Peak torque": "2x",
        },
        method="iso10823",
    )
    duty = ck.Duty(
        7.5,
        50,
        centres_mm=1524,
        prime_mover="engine-mechanical",
        lubrication="bath",
        conditions=["reversing"],
        fixed_centres=True,
        driver_shaft_mm=61.9125,
        peak_torque_nm="2x",
    )
    assert found.drive.record() == ck.check(duty, "24B-2", (17, 30), "iso10823").record()
    assert found.assumed == ()


def test_an_odd_length_costs_35_per_cent(entry):
    found = entry({"Links": "103"})
    assert found.status == "fail" and found.drive.capacity_kw == pytest.approx(0.65 * RATING_KW)
    assert "the centre distance that the chain's length gives" in found.assumed


def test_a_motors_service_factor_is_not_the_chains(entry):
    assert entry({"Load": "heavy", "Service factor": "1.15"}).drive.design_kw == 7.5 * 1.5
    assert entry({"Load": "", "Chain service factor": "1.2"}).drive.design_kw == 7.5 * 1.2


@pytest.mark.parametrize(
    ("power", "speed", "decimal", "rpm", "stated"),
    [
        ("3", "1,450", None, None, False),
        ("3", "1.450", None, None, False),
        ("7.5", "1.450", None, None, False),
        ("7,5", "1,450", None, None, False),
        ("7.5", "1,450", None, 1450, True),
        ("7,5", "1.450", None, 1450, True),
        ("3", "1,450", "point", 1450, False),
        ("3", "1.450", ",", 1450, False),
        ("3", "52,125", "comma", 52.125, False),
    ],
)
def test_an_ambiguous_number_is_never_guessed_silently(entry, power, speed, decimal, rpm, stated):
    found = entry({"Power (kW)": power, "Driver rpm": speed, "Chain": "10B-1"}, decimal=decimal)
    if rpm is None:
        assert found.status == "unchecked" and "--decimal" in found.reason
    else:
        assert found.drive.duty.driver_rpm == rpm
        assert any(speed in one for one in found.assumed) == stated


def test_mixed_decimal_marks_settle_nothing(entry):
    found = entry({"Power (kW)": "7.5", "Temp °C": "20,5", "Centres (mm)": "1,524"})
    assert found.status == "unchecked" and "ambiguous" in found.reason
