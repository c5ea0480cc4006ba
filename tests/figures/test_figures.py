"""The book's figures, and above all that the moving ones are true."""

import math

import pytest
import shapely
from shapely import affinity

from chainbook import kit, registry
from chainbook.topics.installation import wear
from chainkit.report import svg
from chainkit.report.drawing import Circle, Copies, Drawing, Group, Moving
from chainkit.sprockets.teeth import some_teeth

from ..calculator import agrees
from ..helpers import CHAPTERS

# For each moving figure: its pitch in pixels, and its wheels' teeth
MOVING = {
    "front-page": (21.6, (13, 25)),
    "running-drive": (20, (13, 26)),
    "joint-flexing": (84, (11,)),
}
RETIRED = ("clip-direction", "conveyor-drive")  # kept for readers' copies of earlier chapters
SLID = ("polygon-effect", "wraps", "interpolation")  # the chapters show these with a slider


def picture(name, texts):
    (found,) = (b for b in registry.get(name).run(texts).blocks if isinstance(b, Drawing))
    return found


@pytest.mark.parametrize("name", registry.figure_names())
def test_a_figure_is_described_and_in_a_chapter(name):
    drawing = registry.figure(name)
    assert len(drawing.description) > 20 and "nan" not in svg.render(drawing).replace("nant", "")
    assert ("ck-move " in svg.render(drawing)) == (name in MOVING)
    if name in RETIRED:
        return
    call = "figure"
    if name in SLID:
        assert drawing == picture(name, {}), "it is its panel's opening picture"
        call = "panel"
    assert any(f'{call}(\\"{name}\\")' in path.read_text(encoding="utf-8") for path in CHAPTERS)


def moving_parts(shapes):
    for shape in shapes:
        if isinstance(shape, Group):
            yield from moving_parts(shape.shapes)
        elif isinstance(shape, Moving) and not isinstance(shape.shapes[0], Circle):
            yield shape


def poses_at(part, seconds):
    """Return each copy's pose, between its key frames as a browser would find it."""
    for phase in part.phases:
        frame, share = divmod((seconds / part.seconds + phase) % 1 * (len(part.poses) - 1), 1)
        before, after = part.poses[int(frame)], part.poses[int(frame) + 1]
        yield [a + (b - a) * share for a, b in zip(before, after, strict=True)]


def outline(teeth, pitch):
    scale = pitch / kit.MODEL.pitch_mm
    points = [edge.at(i / 6) for edge in some_teeth(kit.MODEL, teeth, teeth) for i in range(6)]
    return shapely.Polygon([(x * scale, -y * scale) for x, y in points])


@pytest.mark.parametrize("name", MOVING)
def test_the_rollers_lie_in_the_gaps_throughout_a_cycle(name):
    pitch, counts = MOVING[name]
    *wheels, inner, outer = moving_parts(registry.figure(name).shapes)
    outlines, roller = [outline(teeth, pitch) for teeth in counts], kit.ROLLER_SHARE * pitch / 2
    for step in range(97):
        seconds = inner.seconds * step / 97
        links = [pose for part in (inner, outer) for pose in poses_at(part, seconds)]
        pins = [(x, y) for x, y, _ in links]
        ends = [
            (x + pitch * math.cos(math.radians(a)), y + pitch * math.sin(math.radians(a)))
            for x, y, a in links
        ]
        joined = [
            min(math.dist(end, pin) for pin in pins) < 0.03 * pitch for end in ends if end[0] > 0
        ]
        assert all(joined), "each link ends on the next one's pin"
        for wheel, teeth, shape in zip(wheels, counts, outlines, strict=True):
            ((x, y, turn),) = poses_at(wheel, seconds)
            placed = affinity.translate(affinity.rotate(shape, turn, (0, 0)), x, y)
            gaps = shapely.distance(placed, shapely.points(pins + ends))
            assert gaps.min() > roller - 0.025 * pitch, "no roller cuts a tooth"
            seated = [gap < roller + 0.02 * pitch for gap in gaps[: len(pins)]]
            assert sum(seated) >= teeth // 2 - 1


@pytest.mark.parametrize("turn", range(0, 91, 5))
def test_the_turned_wheel_holds_its_chain_at_the_height_of_its_speed(turn):
    """Six teeth have a radius of one pitch, here 68 pixels."""
    texts = {"turn": str(turn)}
    wheel, *rest = picture("polygon-effect", texts).shapes
    pins = [pose[:2] for part in rest if isinstance(part, Copies) for pose in part.poses]
    x, y, angle = wheel.pose
    placed = affinity.translate(affinity.rotate(outline(6, 68), angle, (0, 0)), x, y)
    gaps = shapely.distance(placed, shapely.points(pins)) - kit.ROLLER_SHARE * 68 / 2
    assert gaps.min() > -0.025 * 68 and sum(gaps < 0.02 * 68) >= 3
    share = registry.get("polygon-effect").run(texts).result["speed_share"]
    assert y - min(pin for pin in pins if pin[1] < y)[1] == pytest.approx(68 * share)


@pytest.mark.parametrize(
    ("name", "typed", "by_hand", "status"),
    [
        ("polygon-effect", "0", "100.0 %", "info"),
        ("polygon-effect", "20", "94.0 %", "info"),  # cos 20° = 0.9397
        ("polygon-effect", "30", "86.6 %", "info"),  # √3 / 2
        ("polygon-effect", "45", "96.6 %", "info"),  # the next pin, 15° short of the top
        ("polygon-effect", "90", "86.6 %", "info"),
        ("wraps", "330", "113.2°", "fail"),  # the radii differ by 181.58; asin 0.5502 = 33.38°
        ("wraps", "360", "119.4°", "fail"),  # asin 0.5044 = 30.29°
        ("wraps", "362", "119.8°", "fail"),  # asin 0.5016 = 30.11°
        ("wraps", "364", "120.2°", "pass"),  # asin 0.4988 = 29.92°
        ("wraps", "850", "155.3°", "pass"),  # asin 0.2136 = 12.33°
        ("interpolation", "100", "5.21 kW", "info"),  # SKF table 9e
        ("interpolation", "120", "6.11 kW", "info"),  # 5.21 + 0.898
        ("interpolation", "170", "8.35 kW", "info"),  # 5.21 + 3.143
        ("interpolation", "200", "9.70 kW", "info"),  # SKF table 9e
    ],
)
def test_a_slider_gives_the_value_worked_by_hand(name, typed, by_hand, status):
    (field,) = registry.get(name).fields
    headline, _, arithmetic = registry.get(name).run({field.name: typed}).blocks
    assert headline.status == status and by_hand in headline.text
    assert arithmetic.text.endswith(f"= {by_hand}")


def test_a_wrap_that_just_fails_is_not_shown_as_the_limit():
    """120° needs twice 181.58 mm, or 363.16."""
    headline = registry.get("wraps").run({"centres": "363"}).blocks[0]
    assert headline.status == "fail" and "119.9°, which is under 120°" in headline.text


@pytest.mark.parametrize("name", SLID)
def test_at_every_stop_the_picture_moves_and_the_arithmetic_can_be_keyed_in(name):
    (field,) = registry.get(name).fields
    pictures = set()
    for stop in field.stops:
        _, drawing, arithmetic = registry.get(name).run({field.name: str(stop)}).blocks
        symbol, keys, result = arithmetic.text.split(" = ")
        assert symbol[0].isalpha()
        assert agrees(keys.replace("arcsin", "asin"), result.rstrip("°% kW")), arithmetic.text
        pictures.add(svg.render(drawing))
    assert len(pictures) == len(field.stops)


@pytest.mark.parametrize(("teeth", "elongation"), [(19, 0), (19, 0.03), (57, 0.02), (114, 0.015)])
def test_a_worn_chains_rollers_touch_the_flank_one_worn_pitch_apart(teeth, elongation):
    x, y = wear.riding(teeth, elongation)
    assert 2 * math.hypot(x, y) * math.sin(math.pi / teeth) == pytest.approx(
        25.4 * (1 + elongation), rel=3e-4
    )
    assert outline(teeth, 25.4).distance(shapely.Point(x, -y)) == pytest.approx(15.88 / 2, abs=0.15)
