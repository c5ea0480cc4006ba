"""A small register, and what SKF's tables make of it by hand."""

import pytest

from chainkit import register

CLEAN = """Tag,Machine,Power (kW),Driver rpm,Chain,Teeth,Centres (mm),Load,Temp °C
A-1,Förderband,7.5,50,24B-1,17/30,1524,uniform,20
A-2,Crusher,7.5,50,24B-1,17/30,1524,heavy,-5
A-3,Mixer,9.4,50,24B-1,17/30,1524,uniform,35.5
"""
HEADINGS, FIRST = CLEAN.splitlines()[:2]
RATING_KW = 9.61  # SKF table 9g: 24B on 17 teeth at 50 rpm
# tag, status, design power (SKF's factors are 1 and 1.5), temperature
BY_HAND = [("A-1", "pass", 7.5, 20), ("A-2", "fail", 11.25, -5), ("A-3", "caution", 9.4, 35.5)]


def audit_of(folder, content, **options):
    path = folder / "drives.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return register.check(path, **options)


def assert_as_by_hand(audit):
    records = audit.records()
    assert records[0]["machine"] == "Förderband"
    for record, (tag, status, design_kw, celsius) in zip(records, BY_HAND, strict=True):
        assert (record["tag"], record["status"]) == (tag, status)
        assert record["utilisation"] == pytest.approx(design_kw / RATING_KW, rel=1e-4)
        assert record["temperature_c"] == pytest.approx(celsius)
        assert record["duty_centres_mm"] == pytest.approx(1524)
