"""A shift each way, a sign and a scale of every field, and which of them no legal message can show."""
import copy
from typing import Iterator, NamedTuple, Optional, Sequence

from table import Family, Field, Layout

WRONG_SIGN = {"unsigned": "twos-complement", "twos-complement": "unsigned", "sign-magnitude": "twos-complement"}

# What the specifications allow, where that is less than the conditions and ranges of layouts.json do.
LEGAL: dict[str, Sequence[int]] = {
    "evenTail": [0],
    "oddTail": [0],
    "F/NAV.tail": [0],
    "oddPageType": [0],  # An alert page holds no word.
    "pageType": [0],
    "odd": [1],
    "gpsHealth.dataId": [1],  # IS-GPS-200N 20.3.3.5.1.1
    "gpsConfiguration.dataId": [1],
    "nmct.dataId": [1],
    "NavIC.prn": range(1, 15),
    "navicIdle.payload[0]": [0x55555555],
    "cnavRegional.prn": range(1, 11),  # Only QZSS sends it.
    **{f"cnav2{page}.prn": range(1, 64) for page in ("Corrections", "Configuration", "Ism")},  # Only GPS sends these.
    "d2Integrity1.page": range(1, 7),  # B1I 3.0, 5.3.2
}


class Mutant(NamedTuple):
    kind: str
    field: Field


def changed(field: Field, kind: str, **attributes: object) -> Mutant:
    wrong = copy.copy(field)
    vars(wrong).update(attributes)
    return Mutant(kind, wrong)


def mutants(field: Field, length: int) -> Iterator[Mutant]:
    for kind, shift in (("early", -1), ("late", 1)):
        if field.runs and all(1 <= bit + shift <= length for run in field.runs for bit in run):
            yield changed(field, kind, runs=[[bit + shift for bit in run] for run in field.runs])
    yield changed(field, "sign", sign=WRONG_SIGN[field.sign])
    yield changed(field, "scale", step=2 * field.step)


def legal(family: Family, layout: Layout, field: Field) -> Sequence[int]:
    for name in (field.key, f"{layout.key}.{field.key}", f"{family.name}.{field.key}"):
        if name in LEGAL:
            return LEGAL[name]
    if layout.when and all(field.key in condition for condition in layout.when):
        return sorted(value for condition in layout.when for value in condition[field.key])
    least, largest = (round(value / field.step) for value in field.range)
    return range(least, largest + 1)


def fixed_bits(family: Family, layout: Layout) -> set[int]:
    """The places of the bits that are the same in every legal message of the layout."""
    fixed = set()
    for field in layout.fields.values():
        values = legal(family, layout, field)
        if len(values) <= 256:
            places = [place for first, last in field.runs for place in range(first, last + 1)]
            fixed |= {place for shift, place in enumerate(reversed(places)) if len({value >> shift & 1 for value in values}) == 1}
    return fixed


def excuse(family: Family, layout: Layout, mutant: Mutant, sent: bool) -> Optional[str]:
    """Why no legal message of this layout can show a mistake that no case has shown, if that is so."""
    field = layout.fields[mutant.field.key]
    values = legal(family, layout, field)
    if not sent and any(field.key in condition for condition in layout.when):
        return "it selects a layout that has no valid case, and so may be refused"
    if mutant.kind == "sign":
        return "the top bit must be 0" if values[0] >= 0 and values[-1] < 1 << (field.width - 1) else None
    if mutant.kind == "scale":
        return "the field must be 0" if values[0] == values[-1] == 0 else None
    places = {place for first, last in field.runs + mutant.field.runs for place in range(first, last + 1)}
    return "its bits and the one beside them are fixed" if places <= fixed_bits(family, layout) else None
