"""Which messages make one data set, and when its epochs are."""
from typing import Callable, NamedTuple

import times
from channels import alternates, text
from messages import Message
from table import Json, Signal
from times import DAY, WEEK

Values = dict[str, float]


class DataSet(NamedTuple):
    values: Values
    toe: float
    toc: float


def same(*numbers: float) -> bool:
    return len(set(numbers)) == 1


def lnav_belong(parts: list[Message]) -> bool:
    """IS-GPS-200N 20.3.4.4: an IODE may recur after six hours."""
    counts = [times.nearest(6 * part.raw["towCount"], WEEK, 6 * parts[0].raw["towCount"]) for part in parts]
    return same(parts[0].raw["iodc"] & 255, parts[1].raw["iode"], parts[2].raw["iode"]) and max(counts) - min(counts) < 6 * 3600


def is_idle(part: Message) -> bool:
    """NavIC's idle pattern fills the data bits."""
    return alternates(text(part.bits, 292)[30:262])


def navic_belong(parts: list[Message]) -> bool:
    return parts[0].raw["toc"] == parts[1].raw["toe"] and not any(map(is_idle, parts))


def d1_belong(parts: list[Message]) -> bool:
    """BeiDou has no issue of data, so the parts must be of one round."""
    return same(*(part.raw["sow"] - 6 * part.raw["subframeId"] for part in parts))


def d2_belong(parts: list[Message]) -> bool:
    return same(*(part.raw["sow"] - 3 * part.raw["page"] for part in parts))


def cnav_belong(parts: list[Message]) -> bool:
    return same(parts[0].raw["toe"], parts[1].raw["toe"], parts[2].raw["toc"])


def cnav2_belong(parts: list[Message]) -> bool:
    """One frame has it all, unless it is a default message: IS-GPS-800J 3.5.1, and IS-QZSS-PNT-005 Table 4.2.1-3."""
    return not alternates(text(parts[0].bits, 883)[42:585])


def cnav2_start(values: Values, signal: Signal) -> float:
    """IS-QZSS-PNT-005 Figure 4.2.2-3: ITOW is that of this frame, and TOI that of the next."""
    return 7200 * values["itow"] + 18 * ((values["toi"] - 1) % 400)


def galileo_belong(parts: list[Message]) -> bool:
    return same(*(part.raw["iodc"] for part in parts if "iodc" in part.raw))


def glonass_belong(parts: list[Message]) -> bool:
    return same(*(part.time - 2 * part.raw["string"] for part in parts if part.time is not None))


def weekly(
    second: Callable[[Values, Signal], float], first_week: int = 0, behind: int = 0
) -> Callable[[Signal, list[Message], Values, str], tuple[float, float]]:
    """The epochs of a system that sends the week of transmission. Its week 0 and its seconds may lag GPS's."""

    def epochs(signal: Signal, parts: list[Message], values: Values, near: str) -> tuple[float, float]:
        dated = next(part for part in parts if "week" in part.raw)
        week = times.whole_week(dated.raw["week"] + first_week, dated.layout.fields["week"].width, near)
        sent = week * WEEK + second(dated.values, signal) % WEEK
        toe, toc = (times.nearest(values[key], WEEK, sent) + behind for key in ("toe", "toc" if "toc" in values else "toe"))
        return toe, toc

    return epochs


def glonass_epochs(signal: Signal, parts: list[Message], values: Values, near: str) -> tuple[float, float]:
    """GLONASS 5.1, 4.4 and 4.5: N_T counts the days of the four years that N4 names."""
    day = times.midnight(f"{1992 + 4 * int(values['n4'])}-01-01") + (values["nt"] - 1) * DAY
    sent = day + 3600 * values["tkHour"] + 60 * values["tkMinute"]
    epoch = times.from_moscow(times.nearest(values["tb"], DAY, sent))
    return epoch, epoch


class Rule(NamedTuple):
    belong: Callable[[list[Message]], bool]
    epochs: Callable[[Signal, list[Message], Values, str], tuple[float, float]]
    accuracy: str = "uraIndex"
    # Layouts that are needed for the date alone.
    more: tuple[str, ...] = ()


GPS_EPOCHS = weekly(lambda values, signal: 6 * values["towCount"] - signal.seconds)
BEIDOU_EPOCHS = weekly(lambda values, signal: values["sow"], 1356, 14)
GALILEO_EPOCHS = weekly(lambda values, signal: values["tow"], 1024)
RULES = {
    "LNAV": Rule(lnav_belong, GPS_EPOCHS),
    "NavIC": Rule(navic_belong, weekly(lambda values, signal: 12 * values["towCount"] - 12)),
    "D1": Rule(d1_belong, BEIDOU_EPOCHS),
    "D2": Rule(d2_belong, BEIDOU_EPOCHS),
    "CNAV": Rule(cnav_belong, GPS_EPOCHS, "uraEd"),
    "CNAV-2": Rule(cnav2_belong, weekly(cnav2_start), "uraEd"),
    "I/NAV": Rule(galileo_belong, GALILEO_EPOCHS, "sisa"),
    "F/NAV": Rule(galileo_belong, GALILEO_EPOCHS, "sisa"),
    "GLONASS": Rule(glonass_belong, glonass_epochs, "ft", ("glonassString5",)),
}


def join(signal: Signal, parts: list[Message], near: str) -> DataSet:
    """Of a key that several parts have, the first counts."""
    values = {key: value for part in reversed(parts) for key, value in part.values.items()}
    for key, field in signal.family.joined.items():
        pattern = 0
        for half in field.halves:
            part = next(part for part in parts if half in part.raw)
            width = part.layout.fields[half].width
            pattern = pattern << width | part.raw[half] % (1 << width)
        values[key] = field.value(pattern)
    return DataSet(values, *RULES[signal.family.name].epochs(signal, parts, values, near))


def data_sets(signal: Signal, messages: list[Message], near: str) -> list[DataSet]:
    rule = RULES[signal.family.name]
    keys = [*signal.family.data_set, *rule.more]
    held: dict[str, Message] = {}
    found = []
    for message in messages:
        held[message.layout.key] = message
        parts = [held[key] for key in keys if key in held]
        if len(parts) == len(keys) and rule.belong(parts):
            found.append(join(signal, parts, near))
            held.clear()
    return found


def is_healthy(system: str, health: int) -> bool:
    if system == "navic":
        return not health & 2  # L5's flag; the other is the S band's.
    if system in ("qzss", "wad-rnss"):
        return health in (0, 1, 16)  # IS-QZSS-PNT-005 4.1.2.3: one of L1C/A and L1C/B is not sent.
    return health == 0


def fit_hours(system: str, flag: float, iodc: float) -> int:
    """IS-GPS-200N Table 20-XII, and IS-QZSS-PNT-005 4.1.2.4."""
    if not flag:
        return 4 if system == "gps" else 2
    if 240 <= iodc <= 247:
        return 8
    if 248 <= iodc <= 255 or iodc == 496:
        return 14
    return 26 if 497 <= iodc <= 503 or iodc >= 1021 else 6


def epochs_of(data_set: DataSet) -> Json:
    return dict(zip(("toeWeek", "toeSecond", "tocWeek", "tocSecond"), divmod(data_set.toe, WEEK) + divmod(data_set.toc, WEEK)))


def summary(signal: Signal, data_set: DataSet) -> Json:
    values = data_set.values
    reply = {
        **epochs_of(data_set),
        "iodc": values.get("iodc"),
        "uraIndex": values[RULES[signal.family.name].accuracy],
        "health": values["health"],
        "healthy": is_healthy(signal.system, int(values["health"])),
    }
    if "fitFlag" in values:
        reply["fitHours"] = fit_hours(signal.system, values["fitFlag"], values["iodc"])
    return reply
