"""Ordinary jobs, as they are typed into the selector or the command."""

import random

MACHINES = ("uniform", "moderate", "heavy", "hammer mill", "punch press", "pug mill")
METRIC_SHAFTS = (20, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 90)


def ordinary(seed, inch=False):
    """Return the texts of a gearmotor drive whose shafts suit their torques."""
    pick = random.Random(seed)
    kw = pick.choice([0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11])
    rpm, ratio = pick.choice([45, 60, 87, 140, 200, 350, 720]), pick.uniform(1, 4)

    def shaft(speed):
        needed_mm = 115 * (kw / speed) ** (1 / 3)  # a shear stress of 32 MPa
        if inch:
            return f"{round(max(needed_mm, 19) / 25.4 * 16) / 16:g}"
        return str(min(METRIC_SHAFTS, key=lambda mm: abs(mm - needed_mm)))

    centres_mm = pick.randrange(500, 1300, 10)
    return {
        "units": "inch" if inch else "metric",
        "power": f"{kw:g}",
        "driver_rpm": str(rpm),
        "driven_rpm": f"{rpm / ratio:.1f}",
        "load": pick.choice(MACHINES[:3]),
        "centres": str(round(centres_mm / 25.4) if inch else centres_mm),
        "driver_shaft": shaft(rpm),
        "driven_shaft": shaft(rpm / ratio),
    }
