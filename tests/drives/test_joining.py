"""The link that the order list names."""

import pytest

import chainkit as ck
from chainbook import registry


def ordered(chain, rpm=100, pitches=None, **duty):
    drive = ck.check(ck.Duty(0.5, rpm, **duty), chain, (19, 38), pitches=pitches)
    return drive, drive.order[2][2]


@pytest.mark.parametrize(
    ("chain", "link"),
    # SKF's table of connecting links, and Timken's "60H and smaller"
    [(name, "a spring-clip connecting") for name in ("08B-2", "16B-3", "50", "60H")]
    + [(name, "a cottered connecting") for name in ("20B", "48B", "120-2")]
    + [("80", "spring-clip (SKF) or cottered (Timken)")],
)
def test_ordinary_duty_takes_the_link_in_the_box(chain, link):
    assert link in ordered(chain)[1]


@pytest.mark.parametrize(
    ("duty", "why"),
    [
        ({"load": "heavy"}, "heavy shock"),
        ({"conditions": ["reversing"]}, "a reversing load"),
        ({"conditions": ["varying-load"]}, "a strongly varying load"),
        ({"rpm": 1000}, "a speed over 8 m/s"),  # 25.4 × 19 × 1000 / 60000 = 8.04
    ],
)
def test_severe_or_fast_duty_takes_a_tight_link(duty, why):
    drive, chain = ordered("16B", **duty)
    assert f"a riveted or press-fit link, because of {why}" in chain
    assert all("Do not use" in line[2] for line in drive.order[3:])


def test_just_under_the_speed():
    assert "spring-clip" in ordered("16B", rpm=990)[1]


def test_an_odd_length():
    drive, chain = ordered("16B", pitches=101)
    assert "an offset link" in chain and "Do not use one" not in drive.cautions[0]
    assert "no offset link for heavy" in ordered("80H", pitches=101)[0].reasons[0]
    assert "because of heavy shock" in ordered("16B", pitches=101, load="heavy")[0].reasons[0]


def test_a_joint_that_could_hurt_people_is_riveted():
    (verdict, _) = registry.get("joint").run({"vital": "yes"}).blocks
    assert "with a riveted link, because of the risk to people" in verdict.text
