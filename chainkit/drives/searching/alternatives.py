"""Which drives are worth showing beside the recommended one, and why."""

from itertools import islice

from ...catalogue.chains import OWN, Chain
from ...rules.finding import Finding, remark
from ..check import Drive
from ..checking.findings import failures
from ..checking.numbers import needs_a_tensioner
from .ranking import COMFORTABLE, PUMP, rank
from .search import Miss, Search

_CLEARLY_LESS = 0.9  # of the first option's diameters or mass
_ONE_SIZE_UP = 1.35  # times the pitch
_MOST_REJECTED = 6
_STANDARDS = {"bs": "BS chain", "ansi": "ANSI chain", OWN: "your own chain"}


def advantages(drive: Drive, first: Drive) -> list[str]:
    """Return what a drive offers that the first option does not."""
    duty = drive.duty
    offers = {
        _STANDARDS[drive.chain.standard]: drive.chain.standard != first.chain.standard,
        "more compact": drive.layout.touch_mm < _CLEARLY_LESS * first.layout.touch_mm,
        "lighter": drive.mass_kg < _CLEARLY_LESS * first.mass_kg,
        "simpler lubrication": (drive.lubrication or 3) < (first.lubrication or 0),
        "no tensioner": needs_a_tensioner(duty, first.layout)
        and not needs_a_tensioner(duty, drive.layout),
    }
    return [words for words, offered in offers.items() if offered]


def merit(drive: Drive, first: Drive) -> str:
    """Say why one might choose an option."""
    if drive is first:
        return "first choice"
    found = advantages(drive, first)
    if drive.chain.strands < first.chain.strands:
        found.append("fewer strands")
    finer = drive.chain.pitch_mm < first.chain.pitch_mm
    return ", ".join(found) or ("smaller pitch" if finer else "more margin or stock sprockets")


def options(search: Search, chains: list[Chain]) -> list[Drive]:
    """Return the recommended drive, the first to offer each advantage, and the other standard's.

    Smaller pitches are searched, and also the next larger size if that could avoid a tensioner.
    An alternative must be as good as the recommended drive in its cautions, margin and teeth.
    """
    standards = dict.fromkeys(chain.standard for chain in chains)
    searches = (search.in_order(c for c in chains if c.standard == one) for one in standards)
    best = sorted(leader for drives in searches for leader in islice(drives, 1))
    if not best:
        return []
    place, first = best[0]
    standard, largest_mm = first.chain.standard, first.chain.pitch_mm - 1e-6
    if needs_a_tensioner(search.duty, first.layout):
        largest_mm *= _ONE_SIZE_UP
    own = [c for c in chains if c.standard == standard and c.pitch_mm < largest_mm]
    kept, offered = [first], set[str]()
    for _, drive in search.in_order(own, as_good_as=place):
        new = set(advantages(drive, first)) - offered
        if new:
            kept.append(drive)
            offered |= new
    return [*kept, *(drive for _, drive in best[1:])]


def _why_another_standard(search: Search, chains: list[Chain], kept: list[Drive]) -> list[Finding]:
    """Explain a recommended drive that is not of the plant's standard, if that was searched."""
    first, standard = kept[0], search.standard
    if first.chain.standard in (standard, OWN) or all(c.standard != standard for c in chains):
        return []
    names = {"chosen": _STANDARDS[first.chain.standard], "usual": _STANDARDS[standard]}
    usual = next((drive for drive in kept if drive.chain.standard == standard), None)
    if not usual:
        return [remark("Option 1 uses {chosen}, because no drive with {usual} passes.", **names)]
    best, other = rank(first, standard), rank(usual, standard)
    if other.cautions > best.cautions:
        drawback = "has more cautions" if best.cautions else "has a caution"
    elif other.past_peak > best.past_peak:
        drawback = "runs above the speed of its peak rating"
    elif other.small_margin > best.small_margin:
        drawback = f"has a utilisation over {100 * COMFORTABLE:g} %"
    else:
        drawback = f"has {min(usual.pair)} teeth on its small sprocket, where 19 to 25 are best"
    words = "Option 1 uses {chosen}, because the best drive with {usual} ({name}) {drawback}."
    return [remark(words, name=usual.name, drawback=drawback, **names)]


def _why_several_strands(search: Search, first: Drive) -> list[Finding]:
    """Name a single-strand drive that ranks below the recommended one only for its pump."""
    if first.chain.strands == 1 or first.lubrication == PUMP:
        return []
    single = search.single_strand_with_a_pump(first)
    words = "A single strand would also do ({name}), but it needs an oil pump. Option 1 does not."
    return [remark(words, name=single.name)] if single else []


def explanations(search: Search, chains: list[Chain], kept: list[Drive]) -> list[Finding]:
    """Return notes on a recommended drive that is not the one that a reader would expect."""
    return _why_another_standard(search, chains, kept) + _why_several_strands(search, kept[0])


def is_covered(chain: Chain, kept: list[Drive]) -> bool:
    """Whether an option of the same standard already has no more strands and no larger pitch."""
    return any(
        other.standard == chain.standard
        and other.pitch_mm <= chain.pitch_mm
        and other.strands <= chain.strands
        for other in (drive.chain for drive in kept)
    )


def missed(search: Search, kept: list[Drive]) -> list[Drive]:
    """Return the drives that came closest to passing: of option 1's series, if there is one."""

    def nearness(miss: Miss) -> tuple[float, float, int]:
        return max(1, miss.utilisation), miss.chain.pitch_mm, miss.tier.small_teeth[0]

    misses = [
        miss for miss in search.misses() if not kept or miss.chain.series == kept[0].chain.series
    ]
    nearest: dict[tuple[object, ...], Drive] = {}
    for chain, utilisation, pair, tier in sorted(misses, key=nearness):
        family = chain.series, chain.strands
        if (family, utilisation > 1) in nearest or is_covered(chain, kept):
            continue
        pair = pair or tier.nearest(chain)
        drive = search.drive(chain, pair) if pair else None
        if drive and any(failures(drive)):
            kind = family, drive.utilisation > 1  # the miss's own figure was only a bound
            if kind not in nearest or 1 < drive.utilisation < nearest[kind].utilisation:
                nearest[kind] = drive
    return list(nearest.values())


def rejected(failing: list[Drive], kept: list[Drive]) -> list[Drive]:
    """Of each series and strand count, return the smallest that carries the power but does not fit,
    and then the strongest that is too weak."""

    def one_of_each_kind(drives: list[Drive]) -> list[Drive]:
        first: dict[tuple[str, int], Drive] = {}
        for drive in drives:
            if not is_covered(drive.chain, kept):
                first.setdefault((drive.chain.series, drive.chain.strands), drive)
        return list(first.values())

    strong = sorted((d for d in failing if d.utilisation <= 1), key=lambda d: d.space_mm)
    weak = sorted((d for d in failing if d.utilisation > 1), key=lambda d: d.utilisation)
    strong = one_of_each_kind(strong)
    weak = [d for d in one_of_each_kind(weak) if all(d.chain != one.chain for one in strong)]
    return [*strong[: max(_MOST_REJECTED // 2, _MOST_REJECTED - len(weak))], *weak][:_MOST_REJECTED]
