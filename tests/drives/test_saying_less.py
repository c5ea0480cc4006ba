"""What a result and its sheet say, and what they leave to the working."""

import json
import re

import pytest

import chainkit as ck
from chainbook import registry
from chainbook.frontends import form
from chainkit.cli import main
from chainkit.drives.checking.methods import METHODS
from chainkit.report.result import Heading

from ..helpers import above_the_footer, opened, reopened_sheet
from .jobs import MACHINES, ordinary

SKFS_EXAMPLE = "--power 7.5 --rpm 57 --driven-rpm 32"
# The keys of the JSON that release 1.2 printed
SELECTION_KEYS = {"notes", "drives", "merits", "rejected", "stages"}
DRIVE_KEYS = {
    "chain",
    "passes",
    "method",
    "source",
    "driver_teeth",
    "driven_teeth",
    "driven_rpm",
    "design_kw",
    "capacity_kw",
    "max_power_kw",
    "pitches",
    "centres_mm",
    "wrap_deg",
    "space_mm",
    "lubrication",
    "greatest_pull_kn",
    "safety_factor",
    "joint_pressure_mpa",
    "reasons",
    "cautions",
    "notes",
    "steps",
    "order",
    "duty",
}


@pytest.fixture
def run(capsys):
    def output(line, *more):
        assert main([*line.split(), *more]) == 0
        return capsys.readouterr().out

    return output


def sheet(chain="16B", teeth=(19, 38), units="metric", **duty):
    with ck.display_units(units):
        return ck.check(ck.Duty(1, 100, **duty), chain, teeth).sheet(Heading(), "")


def test_a_result_opens_with_its_specification(run):
    out = run(f"check --chain 24B-1 --teeth 17/30 {SKFS_EXAMPLE}")
    labels = re.findall(r"^  ([\w ]+):", out.partition("\n\n")[0], re.MULTILINE)
    assert labels[:6] == [
        "Chain",
        "Sprockets",
        "Length",
        "Centre distance",
        "Utilisation",
        "Lubrication",
    ]
    out = run("select --power 1.5 --rpm 60 --ratio 1 --centres 400 --fixed-centres")
    assert out.index("Lubrication:") < out.index("Caution:") < out.index("Options")
    assert out.index("Options") < out.index("Order list")


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", range(15))
def test_an_ordinary_job_has_two_notes_and_400_words(run, seed, method):
    texts = {**ordinary(seed, inch=seed % 2), "load": MACHINES[seed % 6], "method": method}
    texts["rpm"] = texts.pop("driver_rpm")
    flags = [f"--{name.replace('_', '-')}={text}" for name, text in texts.items()]
    out = run("select", *flags)
    notes = [line for line in out.splitlines() if re.match("- (?!Caution)", line)]
    assert len(notes) <= 2, notes
    assert len(out.split()) < 400, out


def test_the_working_and_the_rejected_options_come_on_request(run):
    brief, full = run(f"select {SKFS_EXAMPLE}"), run(f"select {SKFS_EXAMPLE} --working")
    for words in ("Working", "SKF table 9g", "Rejected options"):
        assert words in full and words not in brief


def test_json_is_whole_without_the_working(run):
    brief = json.loads(run(f"select {SKFS_EXAMPLE} --json"))
    assert brief == json.loads(run(f"select {SKFS_EXAMPLE} --json --working"))
    assert brief["rejected"] and set(brief) >= SELECTION_KEYS
    assert set(brief["drives"][0]) >= DRIVE_KEYS


@pytest.mark.parametrize(("kw", "decides"), [(0.5, False), (0.85, True)])
def test_a_doubtful_cell_stays_in_the_working_unless_it_decides(run, kw, decides):
    """SKF prints 0.89 kW for 08B on 19 teeth at 100 rpm, where its neighbours imply 0.69."""
    line = f"check --chain 08B-1 --teeth 19/38 --rpm 100 --power {kw}"
    brief = run(line)
    assert ("lower figure" in brief) == decides and "reads 0.89" not in brief
    assert "reads 0.89" in run(line, "--working")


def test_short_centres_get_one_note():
    drive = ck.check(ck.Duty(1, 100, centres_mm=500), "16B", (19, 19))
    assert len([note for note in drive.notes if "pitches" in note]) == 1


@pytest.mark.parametrize(
    ("chain", "rpm", "limit"),  # The two equations cross near 1700 rpm for no. 40.
    [("40-5", 1200, "link plate fatigue"), ("40", 3000, "the impact on the rollers")],
)
def test_the_working_names_the_limit_that_governs(run, chain, rpm, limit):
    line = f"check --chain {chain} --teeth 21/84 --rpm {rpm}"
    assert f"sets the rating is {limit}" in run(line, "--working") and limit not in run(line)


@pytest.mark.parametrize("machine", ["roller conveyor", "gear pump", "apron feeder", "zamboni"])
def test_an_unknown_machine_gets_the_three_classes_in_brief(machine):
    with pytest.raises(ck.ChainError, match="uniform, such.*moderate, such.*heavy, such") as why:
        ck.Duty(1, 100, load=machine)
    assert len(str(why.value).split()) < 90


def test_job_number_and_revision_stay_text_and_survive_the_link(run, tmp_path):
    path = tmp_path / "sheet.html"
    run(f"select {SKFS_EXAMPLE}", f"--sheet={path}", "--job=<b>J&1", "--revision=<i>B")
    page = path.read_text(encoding="utf-8")
    assert "Job &lt;b&gt;J&amp;1 · Revision &lt;i&gt;B" in page
    link = re.search(r'<a href="([^"]+)"', page)[1].replace("&amp;", "&")
    assert reopened_sheet(link) == above_the_footer(page)
    assert "panel=" not in re.sub(r"<[^>]*>", "", page) and "attr(href)" not in page


def test_a_sheet_leaves_room_to_write_them_in():
    assert "Job ________ · Revision ________" in sheet()


@pytest.mark.parametrize("degrees", [-10, 4.5, 20, 39, 55])
def test_one_oil_grade(degrees):
    assert len(re.findall(r"SAE \d+|ISO VG", sheet(temperature_c=degrees))) == 1


@pytest.mark.parametrize(
    ("units", "figures"),
    [  # 20 in and 3 % are 523.24 mm, or 20.6 in; tan 0.1° is 0.524 mm in 300, or 0.0209 in in 12
        ("metric", ("measure 523 mm", "within 0.5 mm in 300 mm", "About 30 mm")),
        ("inch", ("measure 20 19/32 in", "within 0.02 in in 12 in", "About 1 1/4 in")),
    ],
)
def test_the_fitters_figures_can_be_measured(units, figures):
    page = sheet(teeth=(20, 20), units=units, centres_mm=762)
    assert [figure for figure in figures if figure not in page] == []


def test_the_sheet_says_whose_chain_is_rated():
    assert sheet("12B-2").count("lower by 20 %") == 1 and "lower by 20 %" not in sheet("60")


def test_the_shaft_load_says_what_it_leaves_out():
    assert re.search("Shaft load.*leaves out the pulls from the chain.{1,6}s sag", sheet())


@pytest.mark.parametrize(
    ("units", "motor"), [("metric", ("iec", "1450")), ("inch", ("nema", "1750"))]
)
def test_a_conveyors_motor_follows_its_units(units, motor):
    panel = registry.get("conveyor")
    texts = panel.converted(panel.defaults(), panel.system({}), units) | {"units": units}
    request = {"panel": "conveyor", "texts": texts, "units": units, "typed": []}
    page = json.loads(form.respond(json.dumps(request)))["html"]
    link = re.search(r'href="([^"]*panel=motor[^"]*)"', page)[1].replace("&amp;", "&")
    found = opened(link)["texts"]
    assert (found["sizes"], found["motor_rpm"]) == motor
