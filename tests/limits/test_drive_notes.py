"""Where each piece of advice on a drive starts."""

import pytest

from .common import drive, says, working_says

# The phrase, a drive just short of the limit, and one just past it
LIMITS = [
    ("almost no margin", {"kw": 0.945 * 9.70}, {"kw": 0.955 * 9.70}),
    # SKF table 9e falls from 38.19 kW at 1000 rpm to 29.10 at 1200: 80.5 % and 79.5 % of the peak
    ("above the speed of its peak", {"rpm": 1164}, {"rpm": 1172}),
    ("two stages", {"teeth": (15, 105)}, {"teeth": (15, 106)}),
    ("runs less smoothly", {"teeth": (19, 38)}, {"teeth": (18, 38)}),
    ("soon rides up", {"teeth": (19, 120)}, {"teeth": (19, 121)}),
    ("oil tables stop", {"temperature_c": 59.5}, {"temperature_c": 60.5}),
    # 100 pitches are 1.79 and 1.81 more than these centres need
    ("almost fits", {"centres_mm": 39.605 * 25.4}, {"centres_mm": 39.595 * 25.4}),
    ("wears faster, and a smaller pitch", {"pitches": 80}, {"pitches": 78}),
]
OF_A_METHOD = [
    ("six-step", "soon rides up", {"teeth": (19, 114)}, {"teeth": (19, 115)}),
    ("iso10823", "is meant for", {"temperature_c": -4.95}, {"temperature_c": -5.05}),
    ("six-step", "is meant for", {"temperature_c": 59.5}, {"temperature_c": 60.5}),
    ("six-step", "At high speed", {"chain": "06B", "rpm": 995}, {"chain": "06B", "rpm": 1005}),
    (
        "six-step",
        "At high speed",  # 7.96 and 8.05 m/s
        {"chain": "160H", "teeth": (24, 24), "rpm": 392},
        {"chain": "160H", "teeth": (24, 24), "rpm": 396},
    ),
    (
        "six-step",
        "For shock loads",
        {"load": "moderate", "teeth": (25, 25)},
        {"load": "moderate", "teeth": (24, 24)},
    ),
    (
        "iso10823",
        "the tooth factor gives",  # by 0.0049 and 0.0051 kW: 0.08 (25/19)^1.08 − 0.10, × n/25
        {"chain": "06B", "teeth": (25, 25), "kw": 0.01, "rpm": 16.2},
        {"chain": "06B", "teeth": (25, 25), "kw": 0.01, "rpm": 16.7},
    ),
    (
        "timken",
        "load pulsates",  # 20 pitches, and one for an even length
        {"chain": "80", "load": "heavy", "centres_pitches": 20.5},
        {"chain": "80", "load": "heavy", "centres_pitches": 21.5},
    ),
]


@pytest.mark.parametrize(
    ("method", "phrase", "short", "past"), [("skf", *limit) for limit in LIMITS] + OF_A_METHOD
)
def test_a_note_starts_at_its_limit(method, phrase, short, past):
    assert not says(drive(method=method, **short), phrase)
    assert says(drive(method=method, **past), phrase)


def test_the_working_notes_a_ratio_beyond_zkls_graph():
    drives = (drive(teeth=(19, teeth), method="iso10823") for teeth in (57, 58))
    assert [working_says(one, "ratios up to") for one in drives] == [False, True]


def test_the_working_notes_a_chain_under_100_pitches():
    assert [working_says(drive(pitches=n), "100 pitches (Timken)") for n in (100, 99)] == [
        False,
        True,
    ]


@pytest.mark.parametrize(
    ("method", "low", "high"),
    [("skf", 30, 80), ("iso10823", 30, 80), ("timken", 30, 50), ("six-step", 30, 50)],
)
def test_the_usual_centres(method, low, high):
    places = low - 0.5, low + 0.5, high - 0.5, high + 0.5
    found = [says(drive("80", method=method, centres_pitches=at), "the usual") for at in places]
    assert found == [True, False, False, True]


@pytest.mark.parametrize(("chain", "cure"), [("35", "toothed belt"), ("40", "a smaller pitch")])
def test_only_the_finest_chain_is_sent_to_a_belt(chain, cure):
    assert says(drive(chain, rpm=5000, source="ansi-equation"), cure)


@pytest.mark.parametrize(("jockey", "pitches"), [(False, 100), (True, 102)])
def test_centres_of_40_pitches_are_assumed(jockey, pitches):
    found = drive(teeth=(20, 20), jockey=jockey)
    assert (found.pitches, found.centres_mm) == (pitches, pytest.approx(40 * 25.4))


@pytest.mark.parametrize(
    ("rpm", "advice"),
    [(200, "manual or drip feed"), (700, "slinger disc, in an oil-tight"), (701, "pump, in an")],
)
def test_the_summary_words_each_type_of_lubrication(rpm, advice):  # SKF table 9e
    assert advice in " ".join(str(drive(rpm=rpm)).split())
