"""Judges replies in this process as `vectors run` does (docs/vectors.md), for a decoder that omits `raw` and `findings`."""
import json
import re
from typing import Any, Iterator

from table import ROOT, Json, find_signal

OMITS = ["raw", "findings"]
METRES_OF_INDEX = re.compile("(nominal|.*Bound|.*olerance|ura)Metres")


def read_suite() -> list[Json]:
    files = [json.loads(path.read_text("utf-8")) for path in sorted((ROOT / "testvectors").glob("*.json"))]
    cases = [{"system": file["system"], "context": {}, **case} for file in files for case in file["cases"]]
    for case in cases:
        case["margins"] = margins(case)
    return cases


def margins(case: Json) -> dict[str, float]:
    """A hundredth of the step of each value, by its path in the reply."""
    if case["operation"] == "almanac":
        return {"e": 2**-21 / 100, "iSemicircles": 2**-19 / 100}
    signal = find_signal(case["system"], case["input"].get("signal"))
    if signal is None or "values" not in case["expected"]:
        return {}
    family = signal.family
    keys = [case["expected"]["layout"]] if "layout" in case["expected"] else family.data_set
    tables = [family.layouts[key].fields for key in keys] + [family.joined]
    return {"values." + key: field.step / 100 for fields in tables for key, field in fields.items()}


def compare(case: Json, path: str, wanted: Any, got: Any) -> Iterator[tuple[str, bool]]:
    """Each path of the wanted answer, and whether the reply agrees there."""
    if isinstance(wanted, dict) and isinstance(got, dict):
        for key in wanted:
            if key not in OMITS:
                yield from compare(case, f"{path}.{key}" if path else key, wanted[key], got.get(key))
    elif isinstance(wanted, list) and isinstance(got, list) and len(wanted) == len(got) > 0:
        for index, pair in enumerate(zip(wanted, got)):
            yield from compare(case, f"{path}[{index}]", *pair)
    elif type(wanted) in (int, float) and type(got) in (int, float):
        margin = case.get("tolerance", 0) + case["margins"].get(path, 0)
        yield path, wanted == got or abs(wanted - got) <= margin + abs(wanted) * (2e-7 if METRES_OF_INDEX.fullmatch(path) else 1e-12)
    else:
        yield path, wanted == got


def differences(case: Json, reply: Json) -> list[str]:
    """The paths at which the reply is wrong."""
    if reply.get("unsupported"):
        return []
    if (reply.get("valid") is False) != (case["result"] == "invalid"):
        return [] if case["result"] == "acceptable" else ["valid"]
    if "offsets" in reply:
        reply = {"offsets": [at for at in reply["offsets"] if at not in case.get("optionalOffsets", [])]}
    wrong = [path for path, agrees in compare(case, "", case["expected"], reply) if not agrees]
    if wrong and "alternative" in case:
        other = dict(compare(case, "", case["alternative"], reply))
        whole = all(other.values()) and ("layout" in case["alternative"] or "dataSets" in case["alternative"])
        return [path for path in wrong if not whole and not other.get(path)]
    return wrong
