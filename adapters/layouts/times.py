"""Weeks, eras and leap seconds. A time is in seconds of GPS time since 6 January 1980."""
import datetime

from table import Json, Signal

DAY = 86400
WEEK = 7 * DAY


def midnight(day: str) -> int:
    return (datetime.date.fromisoformat(day) - datetime.date(1980, 1, 6)).days * DAY


# The days of UTC that follow a leap second.
LEAPS = [
    midnight(month + "-01")
    for month in (
        "1981-07 1982-07 1983-07 1985-07 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07"
        " 1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01"
    ).split()
]


def of(given: Json) -> float:
    return float(given["week"] * WEEK + given["secondOfWeek"])


def nearest(part: float, period: float, near: float) -> float:
    """The number closest to `near` that is `part` modulo the period."""
    return part + period * round((near - part) / period)


def whole_week(truncated: float, width: int, near: str) -> int:
    return int(nearest(truncated, 1 << width, midnight(near) // WEEK))


def moscow(time: float) -> float:
    return time + 3 * 3600 - sum(time - count > day for count, day in enumerate(LEAPS))


def from_moscow(time: float) -> float:
    utc = time - 3 * 3600
    return utc + sum(utc >= day for day in LEAPS)


def stamp(signal: Signal, week: int, second: int) -> Json:
    """The count is that of the next subframe. NavIC's ends at 50400, and LNAV's turns to 0."""
    index = second // int(signal.seconds)
    count, subframes = (index + 1, 4) if signal.family.name == "NavIC" else ((index + 1) % 100800, 5)
    return {"towCount": count, "subframe": index % subframes + 1, "truncatedWeek": week % 1024}


def leap_seconds(values: dict[str, float], width: int, time: float) -> float:
    """IS-GPS-200N 20.3.3.5.2.4: the new count holds from the end of day DN of week WNLSF, in UTC."""
    week = nearest(values["wnlsf"], 1 << width, time // WEEK)
    change = week * WEEK + values["dn"] * DAY + values["deltaTlsf"]
    return values["deltaTlsf"] if time >= change else values["deltaTls"]
