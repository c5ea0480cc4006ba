"""Marking a trainee's own design, step by step, by ``check``.

Each step is worked from the trainee's earlier answers, so that one mistake costs one mark.
Whether the drive meets the brief is another question, which ``fault`` answers.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from chainkit import geometry
from chainkit.catalogue import chains, names, tables
from chainkit.catalogue.machines import LOADS
from chainkit.catalogue.oiling import TYPES
from chainkit.core.errors import ChainError
from chainkit.drives.check import Drive, check
from chainkit.drives.checking.methods import SKF
from chainkit.drives.searching.ranking import COMFORTABLE
from chainkit.procedure import design_power, even_length, speed_factor
from chainkit.report.blocks import Verdict
from chainkit.rules import centres, hubs, power, teeth
from chainkit.units import KW_PER_HP, show

from .marking import Key, mark

FEWEST_TEETH = 17  # the course asks for more than the rulebook does, as the reference card says
# The cautions that the course teaches. Any other is shown to the trainee, and costs no mark.
# Those on the bores can arise only where a brief gives the shafts.
_TAUGHT = {
    teeth.too_steep.name,
    teeth.too_many.name,
    centres.short_centres_decide.name,
    centres.long_span.name,
    hubs.thin_hub.name,
    hubs.bore_not_stocked.name,
}
# The book's own limit: a chain is oversized if its utilisation is less than this, and a chain
# two steps smaller is acceptable. So the next size up from the lightest is never oversized.
LEAST_USED = 1 / 3
# What is ordered and built, as against the working that leads to it
_BUILT = {
    "driver_teeth": "the driver teeth",
    "driven_teeth": "the driven teeth",
    "chain": "the chain",
    "pitches": "the chain length",
    "oil": "the lubrication",
}
SERVICE = "The service factor is missing. Multiply the power by the service factor."
STRANDS = (
    "You multiplied by the number of strands. Use the strand factor: 1.7 for two strands, and 2.5 "
    "for three."
)
TWICE = (
    "You applied one condition too many. The load class already allows for the machine's normal "
    "changes of load."
)
WANTED = "That is the required centre distance. Calculate the exact one from the even length."
# The ratings already hold these.
_SKF_TOOTH_FACTORS = {z: tables.single(f"tooth-factor-{z}") for z in (17, 21, 23)}


class Task(NamedTuple):
    text: str
    model: Drive  # one right answer; its duty is the task's
    sizes: tuple[str, ...]  # of the series to choose from, smallest first
    free: bool = False  # whether the trainee chooses the teeth and the strands
    slots_mm: tuple[float, float] | None = None  # the minimum and maximum centre distance
    why_load: str = ""


def _needs(step: str) -> Verdict:
    return Verdict("wrong", f"Give {step} first, because this step depends on your choice.")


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
        "That is the rating of one strand. Multiply it by the strand factor.": kw / factors.strands,
        "The temperature factor is missing.": kw / factors.temperature,
        "You used the slow shaft's speed. Use the small sprocket's speed.": kw * at_slow,
        "The table already allows for the teeth, so apply no tooth factor.": kw * twice,
    }
    return Key(kw, slips, decimals=1)


class Marker:
    """Holds the design as the trainee has it so far. Each step's method has that step's name."""

    def __init__(self, task: Task, short_centres: bool = False) -> None:
        self.short_centres = short_centres  # with the chain that the trainee goes on to choose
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
        off = "severe" if list(LOADS).index(given) > list(LOADS).index(right) else "mild"
        return Verdict("wrong", f"That load class is too {off}. How steady is the machine's load?")

    def design(self, given: float) -> Verdict:
        kw, service = self.duty.kw, SKF.service_factor(self.duty)
        design = design_power(kw, service, SKF.conditions_factor(self.duty))
        bare = service > 1 and Key(float(kw), decimals=1).accepts(given)
        slips = {
            SERVICE: float(kw) if bare else design / service,
            "Each extra condition adds a factor of 1.1.": kw * service,
            TWICE: design * self.duty.condition_factor,
        }
        if " hp" in self.task.text:
            slips["That figure is in hp. Convert it: 1 hp is 0.746 kW."] = design / KW_PER_HP
        with_short_centres = Key(design * self.duty.condition_factor, decimals=1)
        if self.short_centres and with_short_centres.accepts(given):
            return Verdict("right", "That includes the factor for your short centre distance.")
        found = mark(given, Key(design, slips, decimals=1), "kW")
        if found.status == "wrong":
            self.duty = replace(self.duty, power_kw=kw * given / design)
        return found

    def driver_teeth(self, given: int) -> Verdict:
        self.driver = given
        if given < FEWEST_TEETH:
            return Verdict(
                "wrong", f"{given} teeth would run roughly and wear fast. Choose 19 or more."
            )
        last_row = self.task.model.rater.teeth[-1]
        if given > last_row:
            return Verdict("wrong", f"SKF's tables stop at {last_row} teeth.")
        remarks = [f"{given} teeth are suitable."]
        if teeth.rough(given):
            remarks.append("If there is space, 19 or more teeth would run more smoothly.")
        if given % 2 == 0:
            remarks.append("An odd number of teeth would wear more evenly.")
        return Verdict("right", " ".join(remarks))

    def driven_teeth(self, given: int) -> Verdict:
        if not self.driver:
            return _needs("the driver teeth")
        self.driven, duty = given, self.duty
        rpm = duty.driver_rpm * self.driver / given
        self.duty = replace(duty, driven_rpm=rpm)
        if not self.task.free:
            inverted = round(self.driver * duty.wanted_rpm / duty.driver_rpm)
            slips = {"You inverted the ratio. The slower shaft has more teeth.": inverted}
            return mark(given, Key(self.task.model.driven_teeth, slips), "teeth")
        gives = f"{self.driver}/{given} gives {show(rpm, 'rpm')}"
        most = duty.allowed_miss
        if teeth.misses_speed(self.driver, given, duty.driver_rpm, duty.wanted_rpm, most):
            return Verdict(
                "wrong", f"{gives}, which misses the required speed by more than {100 * most:g} %."
            )
        if teeth.too_many(given, SKF.max_teeth):
            return Verdict("wrong", f"{gives}, but the limit is {SKF.max_teeth} teeth.")
        stock = given in chains.stock_teeth(self.task.model.chain.standard)
        return Verdict(
            "right", f"{gives}." if stock else f"{gives}. A stock sprocket would be cheaper."
        )

    def _flaw(self, drive: Drive) -> str:
        """Say what is wrong with a drive, by the checks that the course teaches."""
        if not self.task.free:
            overloaded = power.overloaded(drive.design_kw, drive.capacity_kw)
            return "Its capacity is below the design power." if overloaded else ""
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
        others = [f"{size}-{chain.strands}" for size in finer]
        if self.task.free:
            others += [f"{chain.size}-{strands}" for strands in range(1, chain.strands)]
        return next((name for name in others if self._would_do(self._drive(name))), None)

    def _as_the_smallest(self, chain: chains.Chain) -> Verdict:
        """Mark a chain that is strong enough. The next size up is right if it is for a margin."""
        smallest = self._smaller(chain)
        if not smallest:
            return Verdict("right", f"The answer is {chain}.")
        tight = self._drive(smallest)
        size_below = self.task.sizes[self.task.sizes.index(chain.size) - 1]
        if tight and tight.chain.size == size_below and tight.utilisation > COMFORTABLE:
            return Verdict(
                "right",
                f"{smallest} is just strong enough, but its utilisation is over "
                f"{100 * COMFORTABLE:g} %. So {chain} is also right.",
            )
        return Verdict("wrong", f"{chain} is strong enough, but a smaller chain is too.")

    def _cautious_utilisation(self, drive: Drive) -> float:
        """A free design may take the optional speed factor from SKF's table. That is not waste."""
        if not self.task.free or power.speed_factor_held(drive.speed_m_s):
            return drive.utilisation
        return drive.utilisation * speed_factor(drive.speed_m_s)

    def _waste(self, drive: Drive) -> str:
        """Say why a chain is oversized for the real load, whatever the trainee's figure."""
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
                        f"{chain} is oversized. Its utilisation is only "
                        f"{100 * drive.utilisation:.2g} %, and {other.chain} is acceptable on the "
                        "same teeth. Read the table at the small sprocket's speed, and start "
                        "with the smallest size."
                    )
        return ""

    def chain(self, given: str) -> Verdict:
        self.chosen, model = None, self.task.model.chain
        chosen = chains.standard_chain(given)
        if not self.task.free and names.cleaned(given) == chosen.size:  # the strands are given
            chosen = chains.chain(f"{chosen.size}-{model.strands}")
        self.chosen = chosen
        try:
            drive = self._drive()
        except ChainError:
            self.chosen = None
            return Verdict(
                "wrong", f"SKF's tables have no rating for {chosen} on these teeth at this speed."
            )
        if chosen.standard != model.standard:
            return Verdict(
                "wrong", f"The job needs {model.standard.upper()} chain, and {chosen} is not."
            )
        if not self.task.free and (chosen.series, chosen.strands) != (model.series, model.strands):
            return Verdict(
                "wrong", f"{chosen} has the wrong series or the wrong number of strands."
            )
        if not drive:
            return _needs("the teeth of both sprockets")
        if waste := self._waste(drive):
            return Verdict("wrong", waste)
        if flaw := self._flaw(drive):
            return Verdict("wrong", f"{chosen} is not suitable. {flaw}")
        if not self.task.free:
            return self._as_the_smallest(chosen)
        smaller = self._smaller(chosen)
        remarks = [f"{chosen} passes, with a utilisation of {100 * drive.utilisation:.0f} %."]
        if smaller:
            remarks.append(f"A smaller chain, {smaller}, is acceptable on the same teeth.")
        if drive.cautions:
            remarks.append("The following cautions cost no mark, but they matter in a real job.")
            remarks += drive.cautions
        return Verdict("right", " ".join(remarks))

    def capacity(self, given: float) -> Verdict:
        drive = self._drive()
        return (
            mark(given, _capacity_key(drive), "kW") if drive else _needs("the teeth and the chain")
        )

    def pitches(self, given: float) -> Verdict:
        if not (drive := self._drive()):
            return _needs("the teeth and the chain")
        self.length = round(given)
        short = {"That is two pitches too short. Always round up.": drive.pitches - 2}
        if not self.task.slots_mm or given % 2:
            nearest = min(_right_lengths(drive), key=lambda length: abs(length - given))
            return mark(given, Key(nearest, short), "pitches")
        least, most = self.task.slots_mm
        fitted = check(
            replace(self.duty, centres_mm=None), drive.chain, drive.pair, pitches=self.length
        )
        gives = f"That gives a centre distance of {show(fitted.centres_mm, 'mm')}"
        if not least - 0.5 <= fitted.centres_mm <= most + 0.5:
            return Verdict(
                "wrong", f"{gives}, but the slots allow {least:g} to {show(most, 'mm')}."
            )
        if drive.passes and fitted.reasons:
            return Verdict("wrong", f"{gives}. {fitted.reasons[0]}")
        travel = show(max(0, most - fitted.centres_mm), "mm")
        return Verdict("right", f"{gives}, which leaves {travel} in the slots to adjust for wear.")

    def centres(self, given: float) -> Verdict:
        if not (drive := self._drive()):
            return _needs("the teeth and the chain")
        lengths = [self.length] if self.length else _right_lengths(drive)
        right = [geometry.centre_distance(*drive.pair, n, drive.chain.pitch_mm) for n in lengths]
        exact = min(right, key=lambda mm: abs(mm - given))
        slips = {WANTED: self.duty.centres_mm or 0}
        return mark(given, Key(exact, slips, 0.001, decimals=0), "mm")

    def oil(self, given: str) -> Verdict:
        if not (drive := self._drive()) or not drive.lubrication:
            return _needs("the teeth and the chain")
        if int(given) < drive.lubrication:
            return Verdict(
                "wrong", f"That is too little lubrication for {drive.chain.size} at this speed."
            )
        more = " Your type also works, but costs more." if int(given) > drive.lubrication else ""
        return Verdict(
            "right", f"The chain needs type {drive.lubrication}: {TYPES[drive.lubrication]}.{more}"
        )


def _has_short_centres(task: Task, chain: str | None) -> bool:
    """Return whether a trainee's own choice of pitch brings in one of SKF's extra conditions."""
    wanted_mm = task.model.duty.centres_mm
    if not (task.free and chain and wanted_mm):
        return False
    return wanted_mm / chains.standard_chain(chain).pitch_mm < centres.SHORT_CENTRES


def marks(task: Task, answers: Mapping[str, Any]) -> dict[str, Verdict]:
    """Mark the steps that are answered, in their order."""
    marker = Marker(task, _has_short_centres(task, answers.get("chain")))
    found = dict[str, Verdict]()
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
                "right", f"This follows from your earlier answers. {found[step].text}"
            )
    return found


def fault(task: Task, answers: Mapping[str, Any]) -> str:
    """Say why a design does not meet its brief, or nothing if it does. No mistake is excused."""
    if missing := [words for step, words in _BUILT.items() if answers.get(step) is None]:
        return f"The design leaves out {', '.join(missing)}."
    working = marks(task, {step: answers.get(step) for step in ("load", "design")})
    if "design" in working and SERVICE in working["design"].text:
        return "The design power was calculated without the service factor."
    for step, verdict in marks(task, {step: answers[step] for step in _BUILT}).items():
        if verdict.status == "wrong":
            return f"Check {_BUILT[step]} against the brief. {verdict.text}"
    return ""
