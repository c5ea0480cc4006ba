"""What the tests of limits share."""

import math

import chainkit as ck
from chainkit.report.blocks import Working

IN, FT_MIN, LBF, LB, HP = 25.4, 0.3048, 0.004448222, 0.45359237, 0.7456999  # mm, m/min, kN, kg, kW


def says(result, phrase):
    return any(phrase in note for note in result.notes)


def working_says(result, phrase):
    """Whether a phrase is among the notes that come with a drive's working."""
    (working,) = (block for block in result.blocks() if isinstance(block, Working))
    return any(phrase in note for note in working.notes)


def refused_for(phrase, call, *arguments, **options):
    """Whether a call is refused in these words. A refusal in other words fails the test."""
    words = refusal(call, *arguments, **options)
    assert not words or phrase in words, words
    return bool(words)


def refusal(call, *arguments, **options):
    """Return why a call is refused, or nothing if it is not."""
    try:
        call(*arguments, **options)
    except ck.ChainError as problem:
        return str(problem)
    return ""


def drive(chain="16B", teeth=(19, 19), method="skf", kw=1, rpm=200, **duty):
    """Check a drive. SKF table 9e rates the default one at 9.70 kW."""
    options = {key: duty.pop(key) for key in ("pitches", "source") if key in duty}
    return ck.check(ck.Duty(kw, rpm, **duty), chain, teeth, method, **options)


def step(result, name):
    (value,) = {one.value for one in result.steps if one.name == name}
    return value


def celsius(fahrenheit):
    return (fahrenheit - 32) / 1.8


def pitch_circle(pitch, teeth):
    return pitch / math.sin(math.pi / teeth)


def inside_each_end(edges, values, margin):
    """Return (place, value) just inside both ends of each band. A band from 0 has one end."""
    bands = zip(edges[:-1], edges[1:], values, strict=True)
    return [
        (at, value)
        for low, high, value in bands
        for at in ([low + margin] if low else []) + [high - margin]
    ]
