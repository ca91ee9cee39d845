"""The rules for a stream of LNAV or NavIC subframes, as far as the suite has cases for them (docs/verify.md)."""
from typing import Iterator, Optional

import joining
import messages
import pages
import times
from channels import text
from messages import Message
from table import Json, Signal
from times import DAY, WEEK

HEADER = {"tlm", "tlmMessage", "integrityFlag", "tlmReserved", "towCount", "alert", "antiSpoof", "autonav", "spare"}
STATUS = {"health", "uraIndex"}
# What may change under one issue of data.
FREE = HEADER | {"l2Codes", "l2PFlag", "aodo", "week"}


class Checker:
    def __init__(self, signal: Signal) -> None:
        self.signal = signal
        self.navic = signal.family.name == "NavIC"
        self.frame_seconds = 48 if self.navic else 30
        self.heard: list[tuple[float, Message]] = []

    def check(self, time: float, message: Message) -> list[str]:
        codes = [*self.header(time, message), *self.content(message)]
        if message.layout.key in self.signal.family.data_set and not self.is_idle(message):
            codes += [*self.week(time, message), *self.issue(message), *self.frame(time, message), *self.history(time, message)]
        self.heard.append((time, message))
        return codes

    def is_idle(self, message: Message) -> bool:
        return self.navic and message.layout.key in self.signal.family.data_set and joining.is_idle(message)

    def header(self, time: float, message: Message) -> Iterator[str]:
        due = times.stamp(self.signal, int(time // WEEK), int(time % WEEK))
        if self.heard and time <= self.heard[-1][0]:
            yield "TIME_ORDER"
        if message.raw["towCount"] != due["towCount"]:
            yield "TIME_TAG"
        if message.raw["subframeId"] + self.navic != (message.raw["towCount"] - 1) % (4 if self.navic else 5) + 1:
            yield "SUBFRAME_ID"
        elif self.signal.system == "gps" and "svId" in message.raw and due["subframe"] > 3:
            if message.raw["svId"] not in (0, pages.order(int(time % WEEK))[f"subframe{due['subframe']}SvId"]):
                yield "PAGE_ORDER"

    def content(self, message: Message) -> Iterator[str]:
        fields = message.layout.fields
        if not self.is_idle(message) and not all(fields[key].allows(value, self.signal.system) for key, value in message.values.items()):
            yield "FIELD_RANGE"
        if self.signal.system == "gps" and message.layout.key in self.signal.family.data_set:
            bits = text(message.bits, 300)
            if len(set("".join(bits[at : at + 24] for at in range(60, 300, 30))[:-2])) == 1:
                yield "BLANK_DATA"

    def earlier(self, message: Message) -> list[tuple[float, Message]]:
        """The subframes of the same layout and issue."""
        return [(then, old) for then, old in self.heard if old.layout is message.layout and self.issue_of(old) == self.issue_of(message)]

    def issue_of(self, message: Message) -> int:
        if self.navic:
            return message.raw["toc" if "toc" in message.raw else "toe"]
        return message.raw["iodc"] & 255 if "iodc" in message.raw else message.raw["iode"]

    def week(self, time: float, message: Message) -> Iterator[str]:
        """IS-GPS-200N 20.3.3.3.1.1 lets GPS keep the week in which the data set went on air."""
        if "week" not in message.raw:
            return
        earlier = self.earlier(message)
        allowed = {time // WEEK % 1024} | {then // WEEK % 1024 for then, _ in earlier[:1] if self.signal.system == "gps"}
        if message.raw["week"] not in allowed:
            of_toe = times.nearest(message.values["toc"], WEEK, time) // WEEK % 1024
            yield "WEEK_OF_TOE" if message.raw["week"] == of_toe else "WEEK_MISMATCH"
        if self.signal.system == "gps" and earlier and message.raw["week"] != earlier[-1][1].raw["week"]:
            yield "DATA_CHANGED"

    def issue(self, message: Message) -> Iterator[str]:
        """IRNSS SPS ICD Table 23 reserves these."""
        if self.navic and 30 <= message.raw.get("iodc", 0) <= 75:
            yield "IOD_RANGE"

    def frame(self, time: float, message: Message) -> Iterator[str]:
        """Holds a part against the others of its frame."""
        start = time - time % self.frame_seconds
        for then, other in self.heard:
            if not start <= then < time or other.layout.key not in self.signal.family.data_set or self.is_idle(other):
                continue
            if self.issue_of(other) != self.issue_of(message):
                yield "IOD_MISMATCH"
            elif self.signal.system == "gps" and "toc" in other.raw and "toe" in message.raw:
                if other.raw["toc"] != message.raw["toe"]:
                    yield "TOC_TOE"
                # IS-GPS-200N Table 20-XII
                iodc = other.raw["iodc"]
                if iodc & 255 >= 240 and joining.fit_hours("gps", message.raw["fitFlag"], iodc) < 8:
                    yield "IOD_RANGE"

    def history(self, time: float, message: Message) -> Iterator[str]:
        """Holds a part against the last one of its issue."""
        for then, old in self.earlier(message)[-1:]:
            changed = {key for key in message.raw if message.raw[key] != old.raw[key] and not key.startswith("reserved")} - FREE
            since = [other for later, other in self.heard if later > then and other.layout is message.layout]
            same_iodc = self.signal.system != "gps" and "iodc" in message.raw and "iodc" not in changed
            if changed and since:
                if time - then < (2 * DAY if same_iodc else 6 * 3600):
                    yield "IOD_REUSED"
            elif changed - STATUS:
                yield "DATA_CHANGED"
            elif changed and not self.navic:
                yield "STATUS_CHANGED"

    def cutovers(self) -> Iterator[float]:
        """The times inside a frame at which another issue starts that the next subframe 1 has too."""
        parts = [(time, self.issue_of(part)) for time, part in self.heard if part.layout.key in self.signal.family.data_set]
        for (_, old), (time, new) in zip(parts, parts[1:]):
            first = next((issue for then, issue in parts if then > time and then % self.frame_seconds == 0), None)
            if old != new == first and time % self.frame_seconds:
                yield time

    def usable(self) -> bool:
        status: Optional[Message] = None
        for _, message in self.heard:
            if message.raw["alert"] or self.is_idle(message):
                return False
            status = message if "uraIndex" in message.raw else status
        return status is None or status.raw["uraIndex"] < 15 and joining.is_healthy(self.signal.system, status.raw["health"])


def verify(signal: Signal, lines: list[str]) -> Json:
    checker = Checker(signal)
    findings: list[Json] = []
    for line in lines:
        _, week, second, words = line.split(" ", 3)
        codes = checker.check(int(week) * WEEK + float(second), messages.decode(signal, words))
        findings += [{"code": code, "secondOfWeek": float(second)} for code in codes]
    findings += [{"code": "CUTOVER_OFF_FRAME", "secondOfWeek": time % WEEK} for time in checker.cutovers()]
    return {"valid": not findings, "findings": findings, "usable": checker.usable()}
