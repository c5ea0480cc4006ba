"""Attachments: their dimensions and their codes."""

import pytest

import chainkit as ck
from chainkit import designations, products
from chainkit.catalogue import tables
from chainkit.products import tabs


@pytest.mark.parametrize(
    ("code", "chain", "every", "kind"),
    [  # every one that SKF prints
        ("PHC 40-1-L2A1X10FT", "40-1", 2, "A1"),
        ("PHC 40-1SS-L1A1X10FT", "40-1SS", 1, "A1"),
        ("PHC 80-1-L1SK1X10FT", "80-1", 1, "SK1"),
        ("PHC 80-1SS-L1SK1X10FT", "80-1SS", 1, "SK1"),
        ("PHC 80-1-L2WA2X10FT", "80-1", 2, "WA2"),
        ("PHC 80-1SS-L2WA2X10FT", "80-1SS", 2, "WA2"),
        ("PHC 80-1-L4WSA1X10FT", "80-1", 4, "WSA1"),
        ("PHC 80-1SS L4WSA1X10FT", "80-1SS", 4, "WSA1"),
        ("PHC 2060-L1K1X10FT", "2060", 1, "K1"),
        ("PHC 2060SS-L1K1X10FT", "2060SS", 1, "K1"),
        ("PHC C2080H- L1A2 X10FT", "C2080H", 1, "A2"),
    ],
)
def test_skfs_codes_are_read_and_built(code, chain, every, kind):
    found = designations.read(code)
    assert (found.chain, found.every, found.attachment, found.length) == (
        chain,
        every,
        kind,
        "10 ft",
    )
    assert found.code == f"PHC {chain}-L{every}{kind}X10FT" and "Caution" not in found._repr_html_()
    assert designations.for_chain(chain, "10 ft", attachment=kind, every=every) == found


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("60NP-L3BK1X100LINKS", "Order 96 or 102 pitches"),
        ("C2040-L5A2X305LINKS", "Order 300 or 310 pitches"),
        ("80-2-L2K1", "Ask whether it is made"),
        ("20b-l1a-1", "wider than their spacing"),  # 35 mm tabs at a pitch of 31.75
    ],
)
def test_a_doubtful_order_is_cautioned(code, words):
    found = designations.read(code)
    assert words in " ".join(found.notes) and found.blocks()[0].status == "warning"


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("PHC 40-1-L2Z1X10FT", "attachment is 'Z1'"),
        ("PHC 40-1-A1X10FT", "lacks the attachments' spacing"),
    ],
)
def test_a_faulty_code_is_explained(code, words):
    with pytest.raises(ck.ChainError, match=words):
        designations.read(code)


def test_codes_as_people_type_them():
    assert str(designations.read("40B17")) == "PHS 40-1B17"
    assert str(designations.for_chain("40SS", attachment="k-1", every="L4")) == "PHC 40-1SS-L4K1"
    assert str(designations.for_chain("80SH")) == "PHC 80SH-1"
    assert "offset link" in designations.read("C2040X305LINKS").cautions[0]


def test_dimensions_as_printed():
    bent, straight = products.attachment("16b", "WK-2"), products.attachment("2060SS", "sa1")
    assert (bent.width_mm, bent.holes_apart_mm, bent.offset_mm, bent.reach_mm) == (
        46.4,
        25.4,
        25.4,
        36.3,
    )
    assert (straight.height_mm, straight.top_mm, straight.hole_mm) == (17.5, 32.9, 9.2)
    assert straight.offset_mm is straight.mass_kg is None
    one, two = (products.attachment("C2082H", kind) for kind in ("SA-1", "SK-2"))
    assert (one.hole_mm, one.height_mm, one.mass_kg) == (10.31, 22.2, 0.037)
    assert (two.hole_mm, two.height_mm, two.mass_kg) == (6.81, 25.4, 0.074)
    assert products.attachment("80", "BK-1", "timken").reach_mm == 35.89
    assert products.attachment("80", "D3").extension_mm == 19.1


def test_large_rollers_leave_less_room_under_a_slat():
    assert "by 1.15 mm" in products.attachment("C2042", "K1").notes[0]  # 9.09 − 15.88 / 2


def test_a_misprint_is_noted():
    assert "reads 63 mm, compared with 63.5" in products.attachment("20B", "WK1").notes[0]
    assert "reads 8.26 mm" in products.attachment("100", "D1").notes[0]


def test_every_row_can_be_looked_up_and_drawn():
    reached = set()
    for chain in {row["chain"] for row in tables.rows("attachments")}:
        for kind in tabs.KINDS:
            for maker in ("SKF", "Timken"):
                try:
                    found = products.attachment(chain, kind, maker)
                except ck.ChainError as refusal:
                    assert f"tables of {maker} have no" in str(refusal)
                    continue
                assert "nan" not in found._repr_html_()
                reached.add(
                    (
                        maker,
                        chain,
                        found.tab.kind.shape,
                        found.source,
                        found.hole_mm,
                        found.holes_apart_mm,
                    )
                )
    assert len(reached) >= len(tables.rows("attachments"))


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (("24B", "SA1"), "no SA-1 for 24B, only A1, K1, WA1"),
        (("80-2", "K1"), "single strands"),
        (("40", "M1"), "Give SA1 or SK1"),
        (("40", "G7"), "attachment is 'G7'; choose one of A1"),
    ],
)
def test_refusals(given, words):
    with pytest.raises(ck.ChainError, match=words):
        products.attachment(*given)
