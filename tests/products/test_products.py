"""SKF's range and its designations."""

import pytest

import chainkit as ck
from chainkit import designations, products
from chainkit.products.range import FAMILIES


def test_every_family_has_chains_and_only_standard_and_h_are_rated():
    assert len(FAMILIES) == 19 and all(map(products.find, FAMILIES))
    assert {p.family for p in products.find() if p.rated} == {"standard", "h"}
    for name in ("80SH-1", "80-1SS", "BL844", "16S-1", "C80-1", "2080"):
        with pytest.raises(ck.ChainError):
            ck.rating(name, 19, 100)


def test_filters():
    found = products.find("leaf", "3/4 in", 145)
    assert [(p.name, p.min_tensile_kn, p.mass_kg_m) for p in found] == [
        ("BL666", 146.8, 4.3),
        ("BL688", 195.7, 5.8),
    ]


def test_an_overstated_strength_is_not_passed_on():
    plated = {p.name: p for p in products.find("plated")}
    assert (plated["12B-1"].min_tensile_kn, plated["16B-1"].min_tensile_kn) == (29, 60)
    assert "reads 60 kN" in plated["12B-1"].notes[0]
    assert not any(p.notes for p in products.find("standard", 19.05))


@pytest.mark.parametrize(
    ("built", "code"),
    [
        (designations.for_chain("80", "10 ft", cottered=True), "PHC 80-1CX10FT"),
        (designations.for_chain("08b1", "5m"), "PHC 08B-1X5MTR"),
        (designations.for_chain("12B", "10ft", plating="dr"), "PHC 12B-1DRX10FT"),
        (designations.for_chain("80-1SS", "164 links"), "PHC 80-1SSX164LINKS"),
        (designations.for_chain("140", link="C/L"), "PHC 140-1C/L"),
        (designations.for_sprocket("24B", 17), "PHS 24B-1BH17"),
        (designations.for_sprocket("20B-2", 30), "PHS 20B-2B30"),
    ],
)
def test_skfs_own_examples(built, code):
    assert built.code == code and designations.read(code.lower()) == built


def test_every_product_and_order_line_reads_back():
    for product in products.find():
        assert designations.read(f"PHC {product.name}X5MTR").chain == product.name
    for drive in ck.select(ck.Duty(7.5, 57, 32)).drives:
        codes = [code for _, code, _ in drive.order if "teeth" not in code]
        found = [designations.read(code) for code in codes]
        assert len(codes) >= 3 and {one.chain for one in found} == {drive.chain.name}
        for one, code in zip(found, codes, strict=True):  # a trade name comes back as SKF's code
            assert one.code == code or (one.code in str(drive.order) and code[0].isdigit())


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("PHC 80H-1O/L", "no offset link"),
        ("PHC 100SH-1X101LINKS", "no offset link"),
        ("PHC 80-1SSZP", "plates only"),
        ("PHC 80-1QX10FT", "Did you mean 80"),
        ("PHS 24B-1", "a sprocket's looks like"),
        ("", "empty"),
    ],
)
def test_refusals(code, message):
    with pytest.raises(ck.ChainError, match=message):
        designations.read(code)
