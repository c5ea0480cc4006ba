"""Released figures that were wrong. The pins stay as they are, and the tests expect these."""

from typing import NamedTuple

from pytest import approx


class Correction(NamedTuple):
    where: str  # a part of the link, or of the command line
    released: str  # as a link showed it; a command's figure has four decimals
    right: str
    by_hand: str
    why: str


_19_TEETH = "The shaft load's factor on 19 teeth is 1.25, not 1: SKF's formula 3.2 skips 19."
_SELECTOR = "power=7%2C5+kW&driver_rpm=960&driven_rpm=320&load=heavy"
_FAST, _SLOW = "six-step&power=4&driver_rpm=300&", "six-step&power=1&driver_rpm=6&"
_MILL = "--load hammer mill --method six-step"
_11_IN = "panel=timken&power=13&driver_rpm=500&driven_rpm=125&load=uniform&prime_mover=electric"
_11_IN += "&temperature=68&centres=11&space=19&small_teeth=&"
_PRINTED = "Two rejected drives reach 10.996 in, which is printed as 11 in, on two pitches fewer."
_BORES = "panel=two-stages&power=4.0231&driver_rpm=1800&"
_ROUNDED = "A greatest bore has the digits that a shaft's size needs, so that it can be typed back."
CORRECTIONS = [
    Correction(_BORES, "1.1 in", "1.102 in", "28 / 25.4", _ROUNDED),
    Correction(_BORES, "1.65 in", "1.654 in", "42 / 25.4", _ROUNDED),
    Correction(_BORES, "2.2 in", "2.205 in", "56 / 25.4", _ROUNDED),
    Correction(_11_IN, "80-1, 11/43", "80-1, 11/44", "52 pitches", _PRINTED),
    Correction(_11_IN, "80H-1, 11/43", "80H-1, 11/44", "52 pitches", _PRINTED),
    Correction(_11_IN, "20.49 in", "20.29 in", "10.996 + (4.006 + 14.582) / 2", _PRINTED),
    Correction(_11_IN, "19.08 in", "19 in", "35-3 now fits the space that is given", _PRINTED),
    Correction(_SELECTOR, "0.967 kN", "1.21 kN", "2 × 74.60 × 1.25 / 154.32", _19_TEETH),
    Correction(_FAST, "1.65 kN", "2.06 kN", "2 × 127.32 × 1.25 / 154.32", _19_TEETH),
    Correction(_FAST, "2.31 kN", "2.89 kN", "2.063 × 1.4", _19_TEETH),
    Correction(_SLOW, "13.75 kN", "17.19 kN", "2 × 1591.5 × 1.25 / 231.48", _19_TEETH),
    Correction(_SLOW, "19.25 kN", "24.06 kN", "17.189 × 1.4", _19_TEETH),
    Correction(_MILL, "1.6501 kN", "2.06268 kN", "2 × 127.324 × 1.25 / 154.3186", _19_TEETH),
    Correction(_MILL, "2.9703 kN", "3.71282 kN", "2.06268 × 1.8", _19_TEETH),
]


def _of(pin):
    return {one.released: one.right for one in CORRECTIONS if one.where in pin}


# SKF's code was made up for wheels that its table 4 does not list. They are now named in words.
UNLISTED = {
    "PHS 10B-1BH14": "10B-1, 14 teeth",
    "PHS 10B-2B61": "10B-2, 61 teeth",
    "PHS 35-2B119": "35-2, 119 teeth",
    "PHS 50-4B63": "50-4, 63 teeth",
    "PHS 60-1B100": "60-1, 100 teeth",
    "PHS 60-2B63": "60-2, 63 teeth",
    "PHS 80-1B119": "80-1, 119 teeth",
}


# Level 2 ended by asking for SKF's speed factor, which is optional. Its duty and key are the same.
_LEVEL_2_ENDS = "Choose the teeth and the chain."
_WITHDRAWN = " If it is a slow chain, it must pass that test too."


# Questions that were reworded, as {today's phrase: the released one}. No figure has changed.
_REWORDED = {
    "with a centre distance of at least": "on centres of at least",
    "and a centre distance of at least": "on centres of at least",
    "Extra conditions:": "Further conditions:",
    "allow a centre distance of": "allow centres of",
    "rpm, within 3 %. ": "rpm, give or take 3 %. ",
    "The machine is driven by": "It is driven by",
    "The drive is indoors": "It stands indoors",
    "that a crank moves back and forth": "that is thrown back and forth by a crank",
    "dropped at intervals": "dropped now and then",
    "runs for the whole shift": "runs all shift",
    "for many days without": "for days on end without",
    "What is the exact centre distance": "What are the exact centres",
    "A chain transmits the same power": "The same power is sent through the same chain",
    "vibrate. Which change reduces the vibration?": "tremble. What cures that?",
    "increases the wrap?": "raises it?",
    "to reduce a speed from": "to go from",
    "a chain's rating is too low": "a chain rates too low",
    "the rating falls as the speed rises": "its rating is falling with speed",
    "One strand has a rating of": "One strand rates",
    "What is the capacity of two strands?": "What do two strands carry?",
    "is removed from sprockets": "comes off sprockets",
    "that have hooked teeth": "whose teeth are hooked",
}


def in_released_words(text):
    for phrase, released in _REWORDED.items():
        text = text.replace(phrase, released)
    return text + _WITHDRAWN if text.endswith(_LEVEL_2_ENDS) else text


def as_released(asked):
    """Return a paper in the words of its release, to compare it with its pin."""
    return asked | {"asks": [in_released_words(text) for text in asked["asks"]]}


# The fault finder gives the same causes and remedies, in these words.
_REMEDIES = {
    "Measure the chain and renew it": "wear, and replace the chain if it is worn out",
    "Take it up at the shaft or the jockey": "Increase the centre distance or adjust the tensioner",
    "It is badly overloaded": "The chain is badly overloaded",
    "Find the real load, and size for it": "Find the real load, and select the chain for it",
}


def corrected_facts(link, facts):
    return [(UNLISTED | _REMEDIES | _of(link)).get(fact, fact) for fact in facts]


def corrected_value(line, step):
    """Return what a step of a command's working must now equal."""
    right = _of(line).get(f"{step['value']:.4f} {step['unit']}")
    return approx(float(right.split()[0]), abs=1e-5) if right else approx(step["value"])
