"""Accuracy indices and their metres."""
from math import hypot
from typing import Optional, Sequence

from table import Json, Refusal

# IS-GPS-200N 20.3.3.3.1.3 and 30.3.3.1.1.4: the upper bounds of the indices 0 to 14, and -15 to -1.
BOUNDS = [2.4, 3.4, 4.85, 6.85, 9.65, 13.65, 24, 48, 96, 192, 384, 768, 1536, 3072, 6144]
FINER = [0.01, 0.02, 0.03, 0.04, 0.06, 0.08, 0.11, 0.15, 0.21, 0.3, 0.43, 0.6, 0.85, 1.2, 1.7]
# The metres of SISA and of F_T, and the index that means none.
STEPS: dict[str, tuple[Sequence[float], int]] = {
    "galileo": ([cm / 100 for cm in (*range(50), *range(50, 100, 2), *range(100, 200, 4), *range(200, 601, 16))], 255),
    "glonass": ([1, 2, 2.5, 4, 5, 7, 10, 12, 14, 16, 32, 64, 128, 256, 512], 15),
}


def least_index(bounds: Sequence[float], metres: float, none: int) -> int:
    if metres < 0:
        raise Refusal("FIELD_RANGE")
    return next((index for index, bound in enumerate(bounds) if metres <= bound), none)


def ura_index(metres: float) -> int:
    return least_index(BOUNDS, metres, 15)


def cnav_index(metres: float) -> int:
    return least_index(FINER + BOUNDS, metres, 30) - 15


def ura_metres(index: int) -> Json:
    """For LNAV's indices and CNAV's alike, but for the lower bound."""
    lower = BOUNDS[index - 1] if index > 0 else 0
    if index in (15, -16):
        return {"lowerBoundMetres": lower, **dict.fromkeys(("nominalMetres", "upperBoundMetres", "toleranceMetres", "enhancedToleranceMetres"))}
    upper = (FINER + BOUNDS)[index + 15]
    return {
        "nominalMetres": {1: 2.8, 3: 5.7, 5: 11.3}.get(index, 2 ** (1 + index / 2 if index <= 6 else index - 2)),
        "lowerBoundMetres": lower,
        "upperBoundMetres": upper,
        "toleranceMetres": 4.42 * upper,
        "enhancedToleranceMetres": 5.73 * upper,
    }


def step_index(system: str, metres: float) -> int:
    steps, none = STEPS[system]
    return least_index(steps, metres, none)


def step_metres(system: str, index: int) -> Optional[float]:
    steps = STEPS[system][0]
    return steps[index] if index < len(steps) else None


def compute(system: str, given: Json) -> Json:
    """The largest URA of the period, by docs/ura.md. Between two rows the sigmas are linear, so it lies at an end."""
    weight, period = 1 / 6 if system in ("wad-rnss", "navic") else 1 / 4, given["periodMinutes"]
    rows = [[row[key] for key in ("minutes", "radialMetres", "horizontalMetres", "clockMetres")] for row in given["sigmas"]]
    if period > rows[-1][0]:
        raise Refusal("FIELD_RANGE")
    ends = [row for row in rows if row[0] <= period]
    for early, late in zip(rows, rows[1:]):
        if early[0] < period < late[0]:
            ends.append([a + (b - a) * (period - early[0]) / (late[0] - early[0]) for a, b in zip(early, late)])
    metres = max(hypot(radial, weight * level, clock, given["modelErrorMetres"]) for _, radial, level, clock in ends)
    return {"uraMetres": metres, "index": ura_index(metres)}
