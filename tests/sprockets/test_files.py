"""The DXF and SVG files, read back by other programs."""

import math
from collections import Counter
from xml.etree import ElementTree

import ezdxf
import pytest
import shapely
from ezdxf import edgeminer, edgesmith
from pytest import approx

from chainkit import define_chain
from chainkit.sprockets import sprocket


@pytest.mark.parametrize(("name", "count", "bore"), [("24B-1", 17, 65), ("60-2", 28, None)])
def test_the_dxf_is_one_closed_loop_of_true_arcs_and_lines(tmp_path, name, count, bore):
    found = sprocket(name, count, bore)
    found.save_dxf(tmp_path / "s.dxf")
    document = ezdxf.readfile(tmp_path / "s.dxf")
    assert not document.audit().has_errors and document.dxfversion == "AC1009"
    assert "$INSUNITS" not in (tmp_path / "s.dxf").read_text()  # R12 has no such variable
    space = document.modelspace()
    outline = space.query("*[layer=='OUTLINE']")
    kinds = Counter(entity.dxftype() for entity in outline)
    assert kinds == ({"ARC": 5 * count} if bore else {"ARC": 7 * count, "LINE": 2 * count})
    edges = list(edgesmith.edges_from_entities_2d(outline))
    chain = edgeminer.find_simple_chain(edgeminer.Deposit(edges, gap_tol=1e-6), edges[0])
    assert len(chain) == len(edges) and edgeminer.is_loop(chain, gap_tol=1e-6)
    ring = shapely.LinearRing(found.outline())
    for arc in outline.query("ARC"):
        assert max(ring.distance(shapely.Point(p.x, p.y)) for p in arc.flattening(0.01)) < 0.03
    assert [circle.dxf.radius * 2 for circle in space.query("CIRCLE")] == ([bore] if bore else [])
    words = " ".join(text.dxf.text for text in space.query("TEXT[layer=='NOTES']"))
    assert "Units: mm" in words and "secondary sources" in words and "before cutting" in words


def notes_in_a_dxf(name, path):
    sprocket(define_chain(name, 25.4, 15.88, 17), 19).save_dxf(path)
    assert path.read_bytes().isascii()
    return [text.dxf.text for text in ezdxf.readfile(path).modelspace().query("TEXT")]


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("Größe", r"Gr\U+00F6\U+00DFe"),
        ("Acme %%c", "Acme %%037%%037c"),  # 37 is the code of %
        ("Acme 100%", "Acme 100%"),
        ("Acme^J", "Acme^ J"),
        (r"Acme\U+00F6", r"Acme\U+005CU+00F6"),
    ],
)
def test_a_chains_name_is_written_with_dxfs_own_escapes(tmp_path, name, written):
    assert notes_in_a_dxf(name, tmp_path / "s.dxf")[0].startswith(f"Sprocket for {written}, 19")


def test_a_long_name_in_another_alphabet_is_read_back_whole(tmp_path):
    name = "Цепь приводная роликовая повышенной прочности и точности"
    notes = notes_in_a_dxf(name, tmp_path / "s.dxf")
    assert name in ezdxf.decode_dxf_unicode("".join(notes)) and max(map(len, notes)) <= 255


def test_the_svg_is_at_full_size(tmp_path):
    found = sprocket("16B", 21, "2 in")
    found.save_svg(tmp_path / "s.svg")
    page = ElementTree.parse(tmp_path / "s.svg").getroot()
    size = [f"{number}mm" for number in page.get("viewBox").split()[2:]]
    assert [page.get("width"), page.get("height")] == size
    arcs = page.find(".//{*}path").get("d").rstrip("Z").split("A")[1:]
    reach = max(math.hypot(*map(float, arc.split()[-2:])) for arc in arcs)
    assert 2 * reach == approx(found.tip_diameter_mm, abs=0.001)
    assert page.find(".//{*}circle").get("r") == "25.4"
    assert "before cutting" in "".join(page.itertext())
    assert page.find(".//{*}rect").get("width") == "100"
    assert "Print at 100 %" in (words := "".join(page.itertext())) and "measure 100 mm" in words
