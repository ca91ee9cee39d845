"""One message, between its words and its fields."""
from functools import lru_cache
from typing import NamedTuple, Optional

import times
from channels import CHANNELS, pieces, text
from table import Family, Json, Layout, Refusal, Signal


class Message(NamedTuple):
    layout: Layout
    raw: dict[str, int]
    values: dict[str, float]
    bits: int
    # Its start in seconds of GPS time, if the receiver knows it.
    time: Optional[float]


@lru_cache(maxsize=None)
def receive(family: Family, words: str) -> int:
    symbols = "".join(text(int(word, 16), family.word_bits) for word in words.split())
    return CHANNELS[family.name].receive(family, symbols)


def layout_of(family: Family, bits: int, time: Optional[float]) -> Layout:
    for layout in family.layouts.values():
        if layout.fits(bits, family.length):
            break
    else:
        raise Refusal("SUBFRAME_ID")
    if family.name == "GLONASS" and time is not None:
        # GLONASS 5.1, 4.3: strings 14 and 15 of the fifth frame hold no almanac.
        number = layout.fields["string"].read(bits, family.length)
        keys = {14: ("glonassAlmanac1", "glonassUt1"), 15: ("glonassAlmanac2", "glonassSpare")}
        if number in keys:
            return family.layouts[keys[number][times.moscow(time) % 150 >= 120]]
    return layout


def decode(signal: Signal, words: str, time: Optional[float] = None) -> Message:
    family = signal.family
    bits = receive(family, words)
    layout = layout_of(family, bits, time)
    raw = {key: field.read(bits, family.length) for key, field in layout.fields.items()}
    return Message(layout, raw, {key: field.value(raw[key]) for key, field in layout.fields.items()}, bits, time)


def encode(signal: Signal, key: str, values: dict[str, float]) -> Json:
    family, bits, raw = signal.family, 0, {}
    for field in family.layouts[key].fields.values():
        value = values[field.key]
        if field.unit == "sc" and value == 1 and field.step * 2 ** (field.width - 1) == 1:
            value = -1  # The same angle, and the one that the field can hold.
        pattern = field.pattern(value)
        raw[field.key] = field.raw(pattern)
        bits |= field.write(pattern, family.length)
    symbols = CHANNELS[family.name].send(family, bits)
    return {"words": " ".join(f"{int(word, 2):08X}" for word in pieces(symbols, family.word_bits)), "raw": raw}
