"""Marking a trainee's own design, step by step, by ``check``.

Each step is worked from the trainee's earlier answers, so that one slip costs one mark.
Whether the drive would really do is another question, which ``fault`` answers.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from chainkit import geometry
from chainkit.catalogue import chains, tables
from chainkit.catalogue.machines import LOADS
from chainkit.catalogue.oiling import TYPES
from chainkit.core.errors import ChainError
from chainkit.drives.check import Drive, check
from chainkit.drives.checking.methods import SKF
from chainkit.procedure import design_power, even_length, speed_factor
from chainkit.report.blocks import Verdict
from chainkit.rules import centres, power, teeth
from chainkit.units import KW_PER_HP, show

from .marking import Key, mark

FEWEST_TEETH = 17  # the course asks for more than the rulebook does, as the reference card says
# The cautions that the course teaches. Any other is shown to the trainee, and costs no mark.
_TAUGHT = {
    rule.name
    for rule in (centres.short_centres_decide, centres.long_span, teeth.too_steep, teeth.too_many)
}
# The book's own limit: a chain is wasteful if it uses less of its capacity than this, and one
# that is two steps smaller would do. So the next size up from the lightest never is.
LEAST_USED = 1 / 3
# What is ordered and built, as against the working that leads to it
_BUILT = {
    "driver_teeth": "the driver's teeth",
    "driven_teeth": "the driven teeth",
    "chain": "the chain",
    "pitches": "the length",
    "oil": "the lubrication",
}
SERVICE = "The service factor is missing: multiply the power by it."
STRANDS = "You multiplied by the number of strands. Two carry 1.7 times one, and three 2.5 times."
TWICE = "That has one condition too many. A machine's ordinary ups and downs are in its load class."
# The ratings already hold these.
_SKF_TOOTH_FACTORS = {z: tables.single(f"tooth-factor-{z}") for z in (17, 21, 23)}


class Task(NamedTuple):
    text: str
    model: Drive  # one right answer; its duty is the task's
    sizes: tuple[str, ...]  # of the series to choose from, smallest first
    free: bool = False  # whether any sound design will do, or only the smallest with these strands
    slots_mm: tuple[float, float] | None = None  # the least and the most centres
    why_load: str = ""


def _needs(step: str) -> Verdict:
    return Verdict("wrong", f"This step needs {step}: give that first.")


def _right_lengths(drive: Drive) -> tuple[int, int]:
    """Return the calculator's length and the hand method's, which are nearly always the same.

    By hand, 102.002 pitches are rounded up to 104. The calculator takes 102, if its centre
    distance is printed the same as the wanted one.
    """
    return drive.pitches, even_length(drive.layout.length.exact)


def _capacity_key(drive: Drive) -> Key:
    kw, factors = drive.capacity_kw, drive.rating_factors
    at_slow = drive.rater.kw(drive.small.teeth, drive.driven_rpm) / drive.rater.kw(*drive.cell)
    twice = _SKF_TOOTH_FACTORS.get(drive.small.teeth, 1)
    slips = {
        STRANDS: kw / factors.strands * drive.chain.strands,
        "That is one strand: multiply by the strand factor.": kw / factors.strands,
        "The temperature factor is missing.": kw / factors.temperature,
        "That uses the slow shaft's speed. Use the small sprocket's.": kw * at_slow,
        "The teeth are already in the table: apply no tooth factor.": kw * twice,
    }
    return Key(kw, slips, decimals=1)


class Marker:
    """Holds the design as the trainee has it so far. Each step's method has that step's name."""

    def __init__(self, task: Task) -> None:
        self.task, self.duty, model = task, task.model.duty, task.model
        # With no freedom, a step that is left empty can be taken from the model answer.
        self.driver = None if task.free else model.driver_teeth
        self.driven = None if task.free else model.driven_teeth
        self.chosen = None if task.free else model.chain
        self.length: int | None = None

    def _drive(self, chain: str | chains.Chain | None = None) -> Drive | None:
        chain = chain or self.chosen
        if not (chain and self.driver and self.driven):
            return None
        return check(self.duty, chain, (self.driver, self.driven))

    def load(self, given: str) -> Verdict:
        right, self.duty = self.duty.load, replace(self.duty, load=given)
        if given == right:
            return Verdict("right", self.task.why_load)
        harsher = list(LOADS).index(given) > list(LOADS).index(right)
        off = "harsh" if harsher else "kind"
        return Verdict("wrong", f"That is too {off}. How steadily does the machine take its power?")

    def design(self, given: float) -> Verdict:
        kw, service = self.duty.kw, SKF.service_factor(self.duty)
        design = design_power(kw, service, SKF.conditions_factor(self.duty))
        bare = service > 1 and Key(float(kw), decimals=1).accepts(given)
        slips = {
            SERVICE: float(kw) if bare else design / service,
            "Each further condition adds a factor of 1.1.": kw * service,
            TWICE: design * self.duty.condition_factor,
        }
        if " hp" in self.task.text:
            slips["That is in hp: 1 hp is 0.746 kW."] = design / KW_PER_HP
        found = mark(given, Key(design, slips, decimals=1), "kW")
        if found.status == "wrong":
            self.duty = replace(self.duty, power_kw=kw * given / design)
        return found

    def driver_teeth(self, given: int) -> Verdict:
        self.driver = given
        if given < FEWEST_TEETH:
            return Verdict(
                "wrong", f"{given} teeth would run roughly and wear fast. Aim for 19 or more."
            )
        last_row = self.task.model.rater.teeth[-1]
        if given > last_row:
            return Verdict("wrong", f"SKF's tables stop at {last_row} teeth.")
        remarks = ["That will do."]
        if teeth.rough(given):
            remarks.append("With room to spare, 19 or more would run more smoothly.")
        if given % 2 == 0:
            remarks.append("An odd count would wear more evenly.")
        return Verdict("right", " ".join(remarks))

    def driven_teeth(self, given: int) -> Verdict:
        if not self.driver:
            return _needs("the driver's teeth")
        self.driven, duty = given, self.duty
        rpm = duty.driver_rpm * self.driver / given
        self.duty = replace(duty, driven_rpm=rpm)
        if not self.task.free:
            upside_down = round(self.driver * duty.wanted_rpm / duty.driver_rpm)
            slips = {"The ratio is upside down: the slower shaft has more teeth.": upside_down}
            return mark(given, Key(self.task.model.driven_teeth, slips), "teeth")
        gives = f"{self.driver}/{given} gives {show(rpm, 'rpm')}"
        most = duty.allowed_miss
        if teeth.misses_speed(self.driver, given, duty.driver_rpm, duty.wanted_rpm, most):
            return Verdict(
                "wrong", f"{gives}, which misses the wanted speed by more than {100 * most:g} %."
            )
        if teeth.too_many(given, SKF.max_teeth):
            return Verdict("wrong", f"{gives}, but keep to {SKF.max_teeth} teeth or fewer.")
        stock = given in chains.stock_teeth(self.task.model.chain.standard)
        return Verdict(
            "right", f"{gives}." if stock else f"{gives}. A stock size would be cheaper."
        )

    def _flaw(self, drive: Drive) -> str:
        """Say what is wrong with a drive, by the checks that the course teaches."""
        if not self.task.free:
            return "It is too weak." if power.overloaded(drive.design_kw, drive.capacity_kw) else ""
        cautions = [finding.text for finding in drive.findings if finding.rule in _TAUGHT]
        return next(iter([*drive.reasons, *cautions]), "")

    def _would_do(self, drive: Drive | None) -> bool:
        """Return whether a drive can be held up as a better answer than the trainee's."""
        if not drive or self._flaw(drive):
            return False
        return not (self.task.free and drive.cautions)

    def _smaller(self, chain: chains.Chain) -> str | None:
        """Return a chain that would do on the same teeth, with less pitch or fewer strands."""
        finer = [size for size in self.task.sizes if chains.chain(size).pitch_mm < chain.pitch_mm]
        names = [f"{size}-{chain.strands}" for size in finer]
        if self.task.free:
            names += [f"{chain.size}-{strands}" for strands in range(1, chain.strands)]
        return next((name for name in names if self._would_do(self._drive(name))), None)

    def _cautious_utilisation(self, drive: Drive) -> float:
        """A free design may take the optional speed factor from SKF's table. That is not waste."""
        if not self.task.free or power.speed_factor_held(drive.speed_m_s):
            return drive.utilisation
        return drive.utilisation * speed_factor(drive.speed_m_s)

    def _waste(self, drive: Drive) -> str:
        """Say why a chain is grossly oversized for the real load, whatever the trainee's figure."""
        real, chain = self.task.model.duty, drive.chain
        duty = replace(self.duty, load=real.load, power_kw=real.kw)
        drive = check(duty, chain, drive.pair)
        if self._cautious_utilisation(drive) >= LEAST_USED:
            return ""
        finer = [size for size in self.task.sizes if chains.chain(size).pitch_mm < chain.pitch_mm]
        for size in finer:
            for strands in range(1, chain.strands + 1) if self.task.free else [chain.strands]:
                if (size, strands) == (finer[-1], chain.strands):
                    continue  # only one step smaller
                other = check(duty, f"{size}-{strands}", drive.pair)
                if self._would_do(other) and self._cautious_utilisation(other) <= 1:
                    return (
                        f"{chain} is grossly oversized: its utilisation is only "
                        f"{100 * drive.utilisation:.2g} %, and {other.chain} would do on the same "
                        "teeth. Read the table at the small sprocket's speed, and work up from "
                        "the smallest size."
                    )
        return ""

    def chain(self, given: str) -> Verdict:
        self.chosen, model = None, self.task.model.chain
        chosen = chains.standard_chain(given)
        if not self.task.free and given.strip().upper() == chosen.size:  # the strands are given
            chosen = chains.chain(f"{chosen.size}-{model.strands}")
        self.chosen = chosen
        if chosen.standard != model.standard:
            return Verdict(
                "wrong", f"{chosen} is not {model.standard.upper()} chain, which this job asks for."
            )
        if not self.task.free and (chosen.series, chosen.strands) != (model.series, model.strands):
            return Verdict(
                "wrong", f"{chosen} is not the series or the number of strands asked for."
            )
        if not (drive := self._drive()):
            return _needs("both sprockets' teeth")
        if waste := self._waste(drive):
            return Verdict("wrong", waste)
        if flaw := self._flaw(drive):
            return Verdict("wrong", f"{chosen} will not do. {flaw}")
        smaller = self._smaller(chosen)
        if not self.task.free:
            return (
                Verdict("wrong", f"{chosen} is strong enough, but so is a smaller chain.")
                if smaller
                else Verdict("right", f"It is {chosen}.")
            )
        remarks = [f"{chosen} passes, with a utilisation of {100 * drive.utilisation:.0f} %."]
        if smaller:
            remarks.append(f"It has some to spare: {smaller} would do on the same teeth.")
        if drive.cautions:
            remarks += ["What follows costs no mark, but act on it in a real job.", *drive.cautions]
        return Verdict("right", " ".join(remarks))

    def capacity(self, given: float) -> Verdict:
        drive = self._drive()
        return mark(given, _capacity_key(drive), "kW") if drive else _needs("a chain and its teeth")

    def pitches(self, given: float) -> Verdict:
        if not (drive := self._drive()):
            return _needs("a chain and its teeth")
        self.length = round(given)
        short = {"That is two pitches short: always round up.": drive.pitches - 2}
        if not self.task.slots_mm or given % 2:
            nearest = min(_right_lengths(drive), key=lambda length: abs(length - given))
            return mark(given, Key(nearest, short), "pitches")
        least, most = self.task.slots_mm
        fitted = check(
            replace(self.duty, centres_mm=None), drive.chain, drive.pair, pitches=self.length
        )
        gives = f"That gives centres of {show(fitted.centres_mm, 'mm')}"
        if not least - 0.5 <= fitted.centres_mm <= most + 0.5:
            return Verdict("wrong", f"{gives}, and the slots give {least:g} to {show(most, 'mm')}.")
        if drive.passes and fitted.reasons:
            return Verdict("wrong", f"{gives}. {fitted.reasons[0]}")
        travel = show(max(0, most - fitted.centres_mm), "mm")
        return Verdict("right", f"{gives}, which leaves {travel} in the slots to take up wear.")

    def centres(self, given: float) -> Verdict:
        if not (drive := self._drive()):
            return _needs("a chain and its teeth")
        lengths = [self.length] if self.length else _right_lengths(drive)
        right = [geometry.centre_distance(*drive.pair, n, drive.chain.pitch_mm) for n in lengths]
        exact = min(right, key=lambda mm: abs(mm - given))
        slips = {"That is the wanted distance.": self.duty.centres_mm or 0}
        return mark(given, Key(exact, slips, 0.001, decimals=0), "mm")

    def oil(self, given: str) -> Verdict:
        if not (drive := self._drive()) or not drive.lubrication:
            return _needs("a chain and its teeth")
        if int(given) < drive.lubrication:
            return Verdict("wrong", f"That is too little for {drive.chain.size} at this speed.")
        more = " Yours would work too, and costs more." if int(given) > drive.lubrication else ""
        return Verdict(
            "right", f"It needs type {drive.lubrication}: {TYPES[drive.lubrication]}.{more}"
        )


def marks(task: Task, answers: Mapping[str, Any]) -> dict[str, Verdict]:
    """Mark the steps that are answered, in their order."""
    marker, found = Marker(task), dict[str, Verdict]()
    for step, given in answers.items():
        if given is None:
            continue
        slipped = any(one.status == "wrong" for one in found.values())
        try:
            found[step] = getattr(marker, step)(given)
        except ChainError as refusal:
            found[step] = Verdict("wrong", str(refusal))
        if slipped and found[step].status == "right":
            found[step] = Verdict(
                "right", f"Going on from your earlier answers: {found[step].text}"
            )
    return found


def fault(task: Task, answers: Mapping[str, Any]) -> str:
    """Say why a design is not fit to build, or nothing if it is. No slip is carried forward."""
    if missing := [words for step, words in _BUILT.items() if answers.get(step) is None]:
        return f"It leaves out {', '.join(missing)}."
    working = marks(task, {step: answers.get(step) for step in ("load", "design")})
    if "design" in working and SERVICE in working["design"].text:
        return "It was sized without the service factor, so any margin that it has is luck."
    for step, verdict in marks(task, {step: answers[step] for step in _BUILT}).items():
        if verdict.status == "wrong":
            return f"Look at {_BUILT[step]}, for the load in the brief. {verdict.text}"
    return ""
