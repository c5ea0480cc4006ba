"""How far a rating from a table or an equation can be trusted."""

from collections.abc import Sequence

from .finding import CAUTION, NOTE, OWN, Messages, rule, say
from .power import STRONGER, fails_with

AGREEMENT = 1.02  # how far a correct ANSI cell may exceed its equation
GALLED = 0.9  # a printed rating under this share of the equation's shows galling


@rule(
    CAUTION,
    "No rating",
    limit="The catalogue rates the chain at this speed and on these teeth. A layout or a slow "
    "chain gets this caution. The drive check gives no verdict at all.",
    source="The maker's rating table",
    remedy="Select a chain and teeth that have a rating, or ask the maker.",
)
def unrated(chain: str, teeth: int, rpm: float, rating_kw: float) -> Messages:
    if not rating_kw:
        yield say(
            "The catalogue gives {chain} no rating on {teeth} teeth at {rpm:rpm}, so it may be "
            "overloaded.",
            chain=chain,
            teeth=teeth,
            rpm=rpm,
        )


@rule(
    NOTE,
    "More teeth than the table has",
    limit="The table's last row is used as a lower bound, if the rating rises with the teeth and "
    "the table reaches this chain speed. A drive that needs more than that row gets no verdict.",
    source=OWN,
)
def lower_bound(table: str, teeth: int, last_row: int) -> Messages:
    if teeth > last_row:
        yield say(
            "{table} stops at {last} teeth, so that row is used for {teeth} teeth. The capacity "
            "is a lower bound, because the rating rises with the number of teeth.",
            table=table,
            last=last_row,
            teeth=teeth,
        )


@rule(
    NOTE,
    "Slower than the table",
    limit="Below the table's first speed, the rating falls in proportion to the speed.",
    source="Six-step method, the 10/n rule",
)
def below_the_table(table: str, rpm: float, first_rpm: float) -> Messages:
    if rpm < first_rpm - 1e-9:
        yield say(
            "{table} starts at {first:rpm}. Below that speed, the rating is scaled in proportion "
            "to speed (the six-step method's 10/n rule).",
            table=table,
            first=first_rpm,
        )


@rule(
    NOTE,
    "Doubtful cell",
    limit="The rating uses no cell that is in the errata.",
    source=f"{OWN}'s audit of the tables",
)
def doubtful_cells(table: str, cells: Sequence[str], lowered: bool) -> Messages:
    if cells:
        yield say(
            "Doubtful {noun} in our copy of {table}: {cells}. The {which} figure is used; see the "
            "errata.",
            noun="cells" if len(cells) > 1 else "cell",
            table=table,
            cells="; ".join(cells),
            which="lower" if lowered else "printed",
        )


@rule(
    NOTE,
    "Above the ANSI equation",
    limit=f"An ANSI rating is at most {100 * (AGREEMENT - 1):.0f} % above its equation.",
    source=OWN,
)
def above_the_equation(rating_kw: float, equation_kw: float, rounding_kw: float) -> Messages:
    if rating_kw > AGREEMENT * equation_kw + rounding_kw:
        yield say(
            "Interpolating in the table gives {rating:kW} per strand. That is {percent:-1} % "
            "above the {equation:kW} of the ANSI equation, on which the table is based.",
            rating=rating_kw,
            percent=100 * (rating_kw / equation_kw - 1),
            equation=equation_kw,
        )


@rule(
    NOTE,
    "Galling",
    limit=f"Where the ANSI equations are used, Timken's table gives at least {100 * GALLED:g} % "
    "of their rating.",
    source=OWN,
)
def galling(table: str, printed_kw: float, equation_kw: float) -> Messages:
    if not printed_kw:
        yield say("{table} gives no rating here.", table=table)
    elif printed_kw < GALLED * equation_kw:
        yield say("{table} gives only {kw:kW} per strand here.", table=table, kw=printed_kw)


@rule(
    CAUTION,
    "Pass that depends on a doubtful rating",
    limit="The drive also passes on the lowest figure that the rating could have.",
    source=OWN,
    remedy=STRONGER,
)
def doubt_decides(utilisation: float, rating_over_lowest: float) -> Messages:
    if fails_with(utilisation, rating_over_lowest):
        yield say(
            "The rating may be {percent:.0f} % too high, and on the lower figure this drive would "
            "fail. The notes under the working give the reason.",
            percent=min(100 * (1 - 1 / rating_over_lowest), 100),
        )
