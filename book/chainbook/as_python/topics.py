"""The Python for the other calculators.

Each function adds its lines to the script, and returns the name of the result. It raises
ChainError if no public function gives that result.
"""

import inspect
from collections.abc import Callable

import chainkit as ck
from chainkit.catalogue.chains import any_chain
from chainkit.core.declared import fields_of
from chainkit.core.ranges import read_centres
from chainkit.drives.showing.fields import Values, duty_from

from ..panels import Outcome
from .writing import Code, Script, function

Writer = Callable[[Script, Values, Outcome], Code]
_NOT_GIVEN = {"family": "all", "maker": "either", "plating": "none", "link": "none"}


def one_call(name: str, path: str, **renamed: str) -> Writer:
    """Return the writer for a calculator whose fields are one function's arguments.

    An argument has the name of its field, with any unit after it, unless it is ``renamed``.
    """

    def write(script: Script, values: Values, outcome: Outcome) -> Code:
        keywords = {}
        for argument in inspect.signature(function(path)).parameters:
            names = (renamed.get(argument), argument, argument.partition("_")[0])
            field = next((one for one in names if one in values), None)
            if field and values[field] != _NOT_GIVEN.get(field):
                keywords[argument] = values[field]
        return script.let(name, path, **keywords)

    return write


def chain(script: Script, values: Values, outcome: Outcome) -> Code:
    if values["other"]:
        return script.let("fit", "products.interchange", values["chain"], values["other"])
    ck.chain(values["chain"])  # raises for a special chain, which only the calculator looks up
    return script.let("chain", "ck.chain", values["chain"])


def conveyor(script: Script, values: Values, outcome: Outcome) -> Code:
    job = outcome.result.conveyor
    given = {name: getattr(job, name) for name in fields_of(type(job))}
    duty = script.let("duty", "conveyor.Conveyor", **given)
    script.let("choices", "conveyor.select", duty, pitch=values["pitch"])
    return script.assign("lightest", Code("choices[0]"))


def motor(script: Script, values: Values, outcome: Outcome) -> Code:
    teeth = values["driver_teeth"], values["driven_teeth"]
    return one_call("sized", "motor.size")(script, {**values, "teeth": teeth}, outcome)


def order_code(script: Script, values: Values, outcome: Outcome) -> Code:
    if values["link"] != "none":
        values = {**values, "length": None}
    return one_call("order", "designations.for_chain")(script, values, outcome)


def equations(script: Script, values: Values, outcome: Outcome) -> Code:
    cell = values["chain"], values["teeth"], values["rpm"]
    calls = {source: script.call("ck.rating", *cell, source=source) for source in outcome.result}
    return script.assign("ratings", calls)


def _pitch(script: Script, values: Values) -> Code:
    return script.assign("pitch", any_chain(values["chain"]).pitch_mm, "The chain's pitch, in mm")


def _teeth_and_centres(values: Values) -> tuple[int, int, float]:
    centres_mm = read_centres("centres", values["centres"], any_chain(values["chain"]).pitch_mm)
    return values["driver_teeth"], values["driven_teeth"], centres_mm


def fixed_centres(script: Script, values: Values, outcome: Outcome) -> Code:
    pitch = _pitch(script, values)
    return script.let("lengths", "ck.nearest_lengths", *_teeth_and_centres(values), pitch)


def length(script: Script, values: Values, outcome: Outcome) -> Code:
    z1, z2, wanted_mm = _teeth_and_centres(values)
    pitch = _pitch(script, values)
    script.assign("wanted", wanted_mm, "The centre distance that is wanted, in mm")
    found = script.let("length", "ck.chain_length", z1, z2, Code("wanted / pitch"))
    rounded_up = ck.chain_length(z1, z2, wanted_mm / any_chain(values["chain"]).pitch_mm).pitches
    if rounded_up == outcome.result["pitches"]:
        pitches = script.assign("pitches", Code(f"{found}.pitches"))
    else:
        comment = "The next shorter chain reaches, to the digits that were typed"
        pitches = script.assign("pitches", Code(f"{found}.pitches - 2"), comment)
    centres = script.let("centres", "ck.centre_distance", z1, z2, pitches, pitch)
    wrap = script.call("ck.wrap_angle", z1, z2, centres, pitch)
    return script.assign("result", {"pitches": pitches, "centres_mm": centres, "wrap_deg": wrap})


def shaft(script: Script, values: Values, outcome: Outcome) -> Code:
    power, rpm = values["power"], values["rpm"]
    sprocket = _pitch(script, values), values["teeth"], rpm
    calls = (
        script.call("ck.chain_speed", *sprocket),
        script.call("ck.chain_pull", power, *sprocket),
        script.call("ck.torque", power, rpm),
        script.call("ck.shaft_load", power, *sprocket),
    )
    comment = "The power is in kW. The results are in m/s, kN, N·m and kN."
    return script.assign("result", dict(zip(outcome.result, calls, strict=True)), comment)


def sprocket(script: Script, values: Values, outcome: Outcome) -> Code:
    pitch, teeth = _pitch(script, values), values["teeth"]
    sizes = {
        "pitch_diameter_mm": script.call("ck.pitch_diameter", pitch, teeth),
        "outside_diameter_mm": script.call("ck.outside_diameter", pitch, teeth),
        "speed_variation": script.call("ck.speed_variation", teeth),
    }
    return script.assign("result", sizes)


def service(script: Script, values: Values, outcome: Outcome) -> Code:
    duty = duty_from({**values, "driver_rpm": 1, "driven_rpm": 1})  # these factors ignore speed
    service = script.let("service", "procedure.service_factor", duty.load, duty.prime_mover)
    conditions = script.let("conditions", "procedure.conditions_factor", len(duty.conditions))
    design = script.let("design_kw", "procedure.design_power", duty.kw, service, conditions)
    heat = script.let("heat", "procedure.temperature_factor", duty.temperature_c)
    return script.assign("result", {"design_kw": design, "rating_kw": Code(f"{design} / {heat}")})


# The course's demonstrations, each of which has its chapter's own chain and sprockets


def climb(script: Script, values: Values, outcome: Outcome) -> Code:
    teeth = values["teeth"]
    script.assign("elongation", values["elongation"], "In per cent, of a 16B chain")
    diameter = script.let("diameter", "ck.pitch_diameter", 25.4, teeth)
    measured = Code("20 * 25.4 * (1 + elongation / 100)")
    wear = script.let("wear", "maintenance.wear", "16B", 20, measured, teeth)
    rise = Code(f"{diameter} / 2 * elongation / 100")
    return script.assign("result", {"rise_mm": rise, "limit_pct": Code(f"{wear}.limit_pct")})


def interpolation(script: Script, values: Values, outcome: Outcome) -> Code:
    rating = script.let("rating", "ck.rating", "16B", teeth=19, rpm=values["rpm"])
    return script.assign("result", {"rating_kw": Code(f"{rating}.kw")})


def wraps(script: Script, values: Values, outcome: Outcome) -> Code:
    wrap = script.call("ck.wrap_angle", 15, 60, centres_mm=values["centres"], pitch_mm=25.4)
    return script.assign("result", {"wrap_deg": wrap})


def polygon_effect(script: Script, values: Values, outcome: Outcome) -> Code:
    script.modules.add("math")
    script.assign("turn", values["turn"], "In degrees")
    script.assign("tooth", Code("360 / 6"), "The sprocket has six teeth")
    script.assign("lean", Code("(turn + tooth / 2) % tooth - tooth / 2"))
    return script.assign("result", {"speed_share": Code("math.cos(math.radians(lean))")})
