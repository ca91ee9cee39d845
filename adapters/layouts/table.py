"""The families, layouts and fields of spec/layouts.json. No other file knows where a field lies."""
import json
import math
from pathlib import Path
from typing import Any, NamedTuple, Optional

Json = dict[str, Any]
ROOT = Path(__file__).resolve().parents[2]


class Refusal(Exception):
    """The input is damaged or cannot be sent."""

    def __init__(self, code: str, **place: object) -> None:
        super().__init__(code)
        self.finding: Json = {"code": code, **place}


def cut(bits: int, length: int, first: int, last: int) -> int:
    """Bits first to last of a message of this length, counted from 1."""
    return bits >> (length - last) & (1 << (last - first + 1)) - 1


class Field:
    def __init__(self, entry: Json) -> None:
        self.key: str = entry["key"]
        self.runs: list[list[int]] = entry.get("bits", [])
        self.width: int = entry["width"]
        self.sign: str = entry["sign"]
        self.step: float = entry["step"]
        self.unit: str = entry["unit"]
        self.range: list[float] = entry["range"]
        self.range_of: dict[str, list[float]] = entry.get("rangeOf", {})
        self.halves: tuple[str, str] = entry.get("high", ""), entry.get("low", "")

    def read(self, bits: int, length: int) -> int:
        pattern = 0
        for first, last in self.runs:
            pattern = pattern << (last - first + 1) | cut(bits, length, first, last)
        return self.raw(pattern)

    def raw(self, pattern: int) -> int:
        """As the suite has it: sign and magnitude stay as they are sent."""
        return pattern if self.sign == "sign-magnitude" else self.integer(pattern)

    def value(self, raw: int) -> float:
        return self.integer(raw % (1 << self.width)) * self.step

    def integer(self, pattern: int) -> int:
        top = 1 << (self.width - 1)
        if self.sign == "unsigned" or pattern < top:
            return pattern
        return top - pattern if self.sign == "sign-magnitude" else pattern - 2 * top

    def pattern(self, value: float) -> int:
        """The bits of the nearest step; a tie goes away from zero."""
        size, top = math.floor(abs(value) / self.step + 0.5), 1 << (self.width - 1)
        raw = -size if value < 0 else size
        pattern = (size | top if raw < 0 else size) if self.sign == "sign-magnitude" else raw % (2 * top)
        if pattern >= 2 * top or self.integer(pattern) != raw:
            raise Refusal("FIELD_RANGE", field=self.key)
        return pattern

    def write(self, pattern: int, length: int) -> int:
        bits = 0
        for first, last in reversed(self.runs):
            bits |= (pattern & (1 << (last - first + 1)) - 1) << (length - last)
            pattern >>= last - first + 1
        return bits

    def allows(self, value: float, system: str) -> bool:
        least, largest = self.range_of.get(system, self.range)
        return least - self.step / 2 < value < largest + self.step / 2


class Layout:
    def __init__(self, entry: Json) -> None:
        self.key: str = entry["key"]
        self.when: list[dict[str, list[int]]] = entry["when"]
        self.fields = {field["key"]: Field(field) for field in entry["fields"]}

    def fits(self, bits: int, length: int) -> bool:
        return any(
            all(self.fields[key].read(bits, length) in allowed for key, allowed in condition.items())
            for condition in self.when
        )


class Family:
    def __init__(self, entry: Json) -> None:
        self.name: str = entry["family"]
        self.signals: list[Json] = entry["signals"]
        self.length: int = entry["messageBits"]
        self.symbols: int = entry["transmittedBits"]
        self.word_bits: int = entry["wordBits"]
        self.sync: str = entry["sync"]
        self.layouts = {layout["key"]: Layout(layout) for layout in entry["layouts"]}
        self.data_set: list[str] = entry["dataSet"]
        self.joined = {field["key"]: Field(field) for field in entry.get("joined", [])}


class Signal(NamedTuple):
    family: Family
    system: str
    seconds: float


FAMILIES = [Family(entry) for entry in json.loads((ROOT / "spec/layouts.json").read_text("utf-8"))["families"]]


def find_signal(system: str, name: Optional[str]) -> Optional[Signal]:
    for family in FAMILIES:
        for entry in family.signals:
            if entry["system"] == system and name in (None, entry["signal"]):
                return Signal(family, system, entry["seconds"])
    return None
