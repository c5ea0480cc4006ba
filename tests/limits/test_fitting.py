"""What a sheet tells the fitter."""

import pytest

import chainkit as ck
from chainkit import conveyor, layouts, motor
from chainkit.drives.showing import fitting
from tests.limits.common import drive


def setting(item, *arguments, **duty):
    (table,) = fitting.blocks(drive(*arguments, **duty))
    return dict(table.rows)[item]


def at(speed_m_s):
    """Return the speed of 20 teeth of 16B, which take 0.508 m a turn."""
    return {"teeth": (20, 20), "kw": 0.1, "rpm": speed_m_s * 60 / 0.508}


@pytest.mark.parametrize(
    ("chain", "speed", "words"),
    [
        ("16B", 0.49, "1 mm in 300 mm (Tsubaki)"),  # 0.2° would be 1.05 mm
        ("16B", 0.51, "0.5 mm in 300 mm (Wippermann)"),  # tan 0.1° gives 0.524
        ("08B", 2, "0.5 mm in 300 mm (Wippermann)"),
        ("06B", 2, "1 mm in 300 mm (Tsubaki)"),
    ],
)
def test_parallel_shafts(chain, speed, words):
    assert words in setting("Shafts", chain, **at(speed))


@pytest.mark.parametrize(
    ("chain", "speed", "centres", "mm", "source"),
    [
        ("16B", 0.49, 400, 0.8, "Wippermann"),
        ("16B", 0.51, 400, 0.4, "Wippermann"),
        ("16B", 0.49, 600, 1, "Tsubaki"),
        ("06B", 2, 400, 1, "Tsubaki"),
        ("16B", 0.49, 1100, 1.1, "Tsubaki"),
        ("16B", 0.49, 9900, 9.9, "Tsubaki"),
        ("16B", 0.51, 11_000, 10, "Tsubaki"),
    ],
)
def test_sprockets_in_line(chain, speed, centres, mm, source):
    found = setting("Sprockets", chain, **at(speed), centres_mm=centres, fixed_centres=True)
    assert f"within {mm} mm" in found and source in found


def test_slack_is_4_per_cent_or_2():
    found = setting("Slack", teeth=(20, 20), centres_mm=762)
    assert "About 30 mm" in found and "15 mm if" in found
    found = setting("Slack", teeth=(20, 20), centres_mm=762, conditions=["reversing"])
    assert "About 15 mm" in found and " if " not in found


@pytest.mark.parametrize(
    ("duty", "pitches", "mm"),
    [
        ({}, 20, 523),  # 508 mm and 3 %, rounded down to 0.5 mm
        ({"teeth": (25, 100)}, 20, 518),  # 200 / 100 = 2 %
        ({"centres_mm": 1000, "fixed_centres": True}, 20, 515.5),  # 1.5 %
        ({"centres_mm": 280, "fixed_centres": True}, 10, 257.5),  # no more lie on the span
    ],
)
def test_wear_as_a_length(duty, pitches, mm):
    assert f"when {pitches} pitches, pulled taut, measure {mm} mm" in setting("Wear", **duty)


def test_the_oil_follows_the_temperature():
    assert "SAE 30 mineral oil (Timken" in setting("Lubrication")
    assert "SAE 50 mineral oil (Timken" in setting("Lubrication", temperature_c=55)


@pytest.mark.parametrize(("ft_min", "applies"), [(159, True), (161, False)])
def test_the_slow_chain_test_ends_with_timkens_table_4(ft_min, applies):
    assert bool(fitting.slow_chain_test(drive(**at(ft_min * 0.00508)))) == applies


def test_a_drive_that_fails_is_not_fitted():
    assert fitting.blocks(drive(kw=50)) == []


@pytest.mark.parametrize(
    ("result", "words"),
    [
        (drive, "Installation and maintenance"),
        (lambda: motor.size(50, (19, 38), power_kw=2), "The motor must give"),
        (lambda: conveyor.check(conveyor.Conveyor(10, 12, 30), "C2060H"), "design tension"),
        (lambda: layouts.route(drive()), "Sprocket 2"),
        (lambda: ck.select_stages(ck.Duty(3, 1800, 150)), "Installation and maintenance, stage 2"),
        (lambda: ck.select_stages(ck.Duty(3, 1800, 15)), "gearbox"),
    ],
)
def test_each_sheet_saves_and_its_title_stays_text(tmp_path, result, words):
    result().save_sheet(tmp_path / "sheet.html", "<script>x</script>")
    page = (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert words in page and "&lt;script&gt;" in page and "<script" not in page
