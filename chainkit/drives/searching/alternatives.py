"""Which drives are worth showing beside the recommended one, and why."""

from itertools import islice

from ...catalogue.chains import OWN, Chain
from ..check import Drive
from ..checking.findings import failures
from ..checking.numbers import needs_a_tensioner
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
    return ", ".join(found) or ("finer pitch" if finer else "more margin or stock sprockets")


def options(search: Search, chains: list[Chain]) -> list[Drive]:
    """Return the recommended drive, the first to offer each advantage, and the other standard's.

    The advantages are looked for in finer pitches; and one size up, if that could save a tensioner.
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


def is_covered(chain: Chain, kept: list[Drive]) -> bool:
    """Whether an option of the same standard already has no more strands and no larger pitch."""
    return any(
        other.standard == chain.standard
        and other.pitch_mm <= chain.pitch_mm
        and other.strands <= chain.strands
        for other in (drive.chain for drive in kept)
    )


def missed(search: Search, kept: list[Drive]) -> list[Drive]:
    """Make the drives for a search's nearest misses: in option 1's series, if there is one."""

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
