"""Case: design from a brief."""

from .. import kit
from ..training import briefs
from ..training.papers import practice_quiz


@kit.figure("The two shafts, the motor's slots and the guard, to scale", height=198)
def elevator_site() -> list[kit.Shape]:
    scale, head, level = 0.39, 380, 112
    nearest, farthest = (head - scale * mm for mm in (825, 875))
    return [
        kit.Box((14, 34), 1150 * scale, 156, kit.Pen(kit.GREY, 2, dashes="8 4"), 12),
        kit.Dimension((14, 22), (14 + 1150 * scale, 22), "The guard leaves 1150 mm"),
        kit.Box(
            (farthest - 10, level - 10),
            nearest - farthest + 20,
            20,
            kit.Pen(kit.ORANGE, 2, kit.PAGE),
            10,
        ),
        kit.Circle(((nearest + farthest) / 2, level), 8, kit.solid(kit.SLATE)),
        kit.Circle((head, level), 12, kit.solid(kit.SLATE)),
        kit.Label((28, 68), "Gear motor, in slots", "start", style="bold"),
        kit.Label((28, 87), "5.5 kW, 96 rpm", "start"),
        kit.heading((head, 68), "Head shaft"),
        kit.Label((head, 87), "about 40 rpm"),
        *(kit.Line([(x, level + 12), (x, 166)], kit.DASHED) for x in (farthest, nearest, head)),
        kit.Dimension((farthest, 166), (head, 166), "Centre distance: 825 to 875 mm", kit.ORANGE),
    ]


DESIGN = practice_quiz("design-case", "Your design", 3, lambda _: briefs.elevator(), numbered=False)
