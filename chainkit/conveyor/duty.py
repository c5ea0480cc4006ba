"""What a conveyor has to do."""

from dataclasses import dataclass

from ..catalogue import tables
from ..core.declared import REQUIRED, check_declared, declared, with_help
from ..core.errors import ChainError
from ..core.fields import SWITCH
from ..core.ranges import CHAIN_SPEED, LENGTH, TEETH, Range
from ..report.result import Recorded

SUPPORTS = {row["name"]: row["label"] for row in tables.find("friction", use="chain")}
DRAGGED = {row["name"]: row["label"] for row in tables.find("friction", use="material")}
SIDEBOARDS = {row["name"]: float(row["r_inch"]) for row in tables.rows("sideboards")}
MASS = Range(0, 20_000, "kg/m")
_RARE = "Drag, friction and loads"


@with_help
@dataclass(frozen=True)
class Conveyor(Recorded):
    """A conveyor's duty. Masses are for a metre of its length, over all its chains."""

    #: Between the shafts, along the slope.
    length_m: float = declared("length", "Length", Range(0.1, 2000, "m"), REQUIRED)
    speed_m_min: float = declared("speed", "Speed", CHAIN_SPEED, REQUIRED)  #: The chain's speed.
    load_kg_m: float = declared("load", "Goods", MASS, REQUIRED)  #: The goods.
    #: Slats, buckets and attachments, without the chain.
    carrier_kg_m: float = declared("carrier", "Slats and attachments", MASS, 0)
    #: Rising from 0 (level) to 90 (vertical).
    incline_deg: float = declared("incline", "Incline", Range(0, 90, "°"), 0)
    #: Parallel strands, taken to share the load equally.
    chains: int = declared("chains", "Parallel chains", Range(1, 8, whole=True), 1)
    #: ``"standard-rollers"``, ``"large-rollers"``, or sliding: ``"steel-on-steel"``,
    #: ``"steel-on-bronze"``, ``"steel-on-hardwood"``.
    support: str = declared("support", "Chain support", SUPPORTS, "standard-rollers")
    #: Whether the chain and its track are lubricated.
    lubricated: bool = declared("lubricated", "Lubricated", SWITCH, False)
    #: Replaces the chain's friction coefficient from the table.
    friction: float | None = declared(
        "friction", "Friction of the chain", Range(0.01, 1), if_empty="from table", group=_RARE
    )
    #: A material from table 64, if the goods slide in a trough.
    dragged: str | None = declared("dragged", "Dragged in a trough", DRAGGED, group=_RARE)
    #: A material from table 65, if it rubs on fixed sides.
    sideboards: str | None = declared(
        "sideboards", "Against sideboards", {name: name.title() for name in SIDEBOARDS}, group=_RARE
    )
    #: The depth of the material at the sideboards.
    depth_mm: float | None = declared(
        "depth", "Depth at the sideboards", LENGTH, if_empty="none", group=_RARE
    )
    #: Tension that a take-up adds, over all the chains.
    take_up_kn: float = declared("take_up", "Take-up tension", Range(0, 1000, "kN"), 0, group=_RARE)
    #: The maximum load on one roller, if the load is not spread.
    roller_load_kg: float | None = declared(
        "roller_load",
        "Maximum load on one roller",
        Range(0.01, 20_000, "kg"),
        if_empty="spread evenly",
        group=_RARE,
    )

    #: The head sprocket's teeth that meet a roller, which give its shaft's speed and torque.
    head_teeth: int | None = declared(
        "head_teeth",
        "Head sprocket teeth",
        TEETH,
        if_empty="not chosen",
        since=3,
        in_older_links="",
    )

    _columns = (
        "length_m speed_m_min load_kg_m carrier_kg_m incline_deg chains support lubricated "
        "friction dragged sideboards depth_mm take_up_kn roller_load_kg head_teeth"
    )

    def __post_init__(self) -> None:
        check_declared(self)
        if (self.sideboards is None) != (self.depth_mm is None):
            raise ChainError("For drag on sideboards, give both the material and its depth.")
        if self.incline_deg == 90 and (self.dragged or self.sideboards):
            raise ChainError(
                "A vertical conveyor carries its load: leave out the trough and the sideboards."
            )


def rolls(conveyor: Conveyor) -> bool:
    """Whether the chain's rollers bear weight."""
    return "rollers" in conveyor.support and conveyor.incline_deg < 90


def slides(conveyor: Conveyor) -> bool:
    """Whether the chain slides on its track. A vertical chain does not bear on one."""
    return "rollers" not in conveyor.support and conveyor.incline_deg < 90
