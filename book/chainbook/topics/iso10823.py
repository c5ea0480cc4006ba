"""ISO 10823."""

from .. import kit
from .selector import for_method


@kit.figure("Fewer teeth need more pull to carry the same power", height=337)
def teeth_and_pull() -> list[kit.Shape]:
    pitch, y = 13, 38.0
    shapes: list[kit.Shape] = [kit.heading((240, 16), "The same power, shaft speed and pitch")]
    for teeth in (13, 19, 25):
        radius, share = kit.radius(teeth, pitch), 19 / teeth
        shapes += kit.pulled_wheel(teeth, pitch, (160, y + radius), 6)
        shapes += [
            kit.Label((10, y + radius + 5), f"{teeth} teeth", "start", style="bold"),
            kit.Arrow((252, y), (252 + 145 * share, y), kit.RED, 3),
            kit.Label((256, y + 24), f"Pull: {share:.0%}".replace("%", " %"), "start", kit.RED),
        ]
        y += 2 * radius + 24
    return shapes


ISO10823_PANEL = for_method(
    "iso10823",
    "Select by ISO 10823",
    "series",
    "frequent_starts",
    power="5.87",
    driver_rpm="1351",
    driven_rpm="700",
    series="bs",
    small_teeth="14",
)
