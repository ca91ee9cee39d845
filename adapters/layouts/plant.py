#!/usr/bin/env python3
"""Plants mistakes in the decoder one at a time, and prints the case that catches each.

    plant.py            all of them; the exit status is 1 if one is missed
    plant.py NAME       the adapter with that mistake, for `lnavkit vectors run --exec`

A name is a key of mistakes.py, or FAMILY:LAYOUT:FIELD:KIND.
"""
import collections
import importlib
import re
import sys
import types
from pathlib import Path
from typing import Any, Iterable, Iterator, Optional

import adapter
import judge
import table
from mistakes import MISTAKES, Mistake
from mutants import Mutant, excuse, mutants
from table import Family, Json

# The files of the decoder; each imports only those before it.
FILES = "table checks convolution l1c channels times messages joining orbits accuracy pages streams adapter".split()
# A mistake's name, then `caught`, `excused` or `missed`, then the case or the reason.
Result = tuple[str, str, str]


def adapter_with(mistake: Mistake) -> Any:
    """A second copy of the decoder, from the changed file on."""
    source = Path(__file__).with_name(mistake.file + ".py").read_text("utf-8")
    if source.count(mistake.right) != 1:
        sys.exit(f"{mistake.file}.py must hold this once: {mistake.right}")
    originals = {name: sys.modules.pop(name) for name in FILES[FILES.index(mistake.file) :]}
    try:
        module = sys.modules[mistake.file] = types.ModuleType(mistake.file)
        module.__file__ = originals[mistake.file].__file__
        exec(source.replace(mistake.right, mistake.wrong), vars(module))
        return importlib.import_module("adapter")
    finally:
        sys.modules.update(originals)


def first_failure(decoder: Any, cases: Iterable[Json]) -> Optional[str]:
    for case in cases:
        wrong = judge.differences(case, decoder.answer(case["operation"], case["system"], case["input"], case["context"]))
        if wrong:
            return f"{case['name']} {case['result']} {wrong[0]}"
    return None


def result(name: str, failure: Optional[str], reason: Optional[str] = None) -> Result:
    return (name, "caught", failure) if failure else (name, "excused", reason) if reason else (name, "missed", "")


def typical(suite: list[Json]) -> Iterator[Result]:
    for name, mistake in MISTAKES.items():
        pattern = re.compile(mistake.cases)
        cases = [case for case in suite if pattern.match(case["name"]) and (case["result"] == "invalid") == ("unchecked" in name)]
        yield result(name, first_failure(adapter_with(mistake), cases))


def try_mutant(fields: dict[str, table.Field], mutant: Mutant, cases: list[Json]) -> Optional[str]:
    key = mutant.field.key
    right, fields[key] = fields[key], mutant.field
    try:
        return first_failure(adapter, cases)
    finally:
        fields[key] = right


def about(key: str, cases: list[Json]) -> list[Json]:
    """The cases that are likeliest to catch a mistake in this field go first."""
    return sorted(cases, key=lambda case: (case["result"] != "valid", "field" in case, case.get("field") != key))


def of_layouts(family: Family, cases: dict[str, list[Json]]) -> Iterator[Result]:
    for layout in family.layouts.values():
        sent = any(case["result"] == "valid" for case in cases[layout.key])
        for key, field in layout.fields.items():
            ordered = about(key, cases[layout.key])
            for mutant in mutants(field, family.length):
                failure = try_mutant(layout.fields, mutant, ordered)
                yield result(f"{family.name}:{layout.key}:{key}:{mutant.kind}", failure, None if failure else excuse(family, layout, mutant, sent))


def of_data_sets(family: Family, cases: list[Json]) -> Iterator[Result]:
    """Many decoders answer `dataset` alone, so it must catch the mistakes in its values without `decode`."""
    tables = [family.joined, *(family.layouts[key].fields for key in family.data_set)]
    for key in cases[0]["expected"]["values"] if cases else ():
        ordered, fields = about(key, cases), next(fields for fields in tables if key in fields)
        for mutant in mutants(fields[key], family.length):
            yield result(f"{family.name}:dataset:{key}:{mutant.kind}", try_mutant(fields, mutant, ordered))
        for half in filter(None, fields[key].halves):
            fields = next(fields for fields in tables if half in fields)
            for mutant in mutants(fields[half], family.length):
                if mutant.kind in ("early", "late"):
                    yield result(f"{family.name}:dataset:{half}:{mutant.kind}", try_mutant(fields, mutant, ordered))


def plant_all() -> int:
    suite = judge.read_suite()
    if failure := first_failure(adapter, suite):
        sys.exit("Without a mistake it fails " + failure)
    cases: dict[str, dict[str, list[Json]]] = collections.defaultdict(lambda: collections.defaultdict(list))
    for case in suite:
        signal = table.find_signal(case["system"], case["input"].get("signal"))
        if signal and case["result"] != "invalid" and "values" in case["expected"]:
            cases[signal.family.name][case["expected"].get("layout", case["operation"])].append(case)
    results = list(typical(suite))
    for family in table.FAMILIES:
        results += [*of_layouts(family, cases[family.name]), *of_data_sets(family, cases[family.name]["dataset"])]
    for name, verdict, detail in results:
        print(verdict, name, detail)
    counts = collections.Counter(verdict for _, verdict, _ in results)
    print(f"{len(results)} planted: {counts['caught']} caught, {counts['excused']} excused, {counts['missed']} missed.")
    return int(counts["missed"] > 0)


def serve(name: str) -> None:
    decoder: Any = adapter
    if name in MISTAKES:
        decoder = adapter_with(MISTAKES[name])
    else:
        known = {
            f"{family.name}:{layout.key}:{key}:{mutant.kind}": (layout, mutant.field)
            for family in table.FAMILIES
            for layout in family.layouts.values()
            for key, field in layout.fields.items()
            for mutant in mutants(field, family.length)
        }
        if name not in known:
            sys.exit(f"No mistake is called {name}.\n{__doc__}")
        layout, field = known[name]
        layout.fields[field.key] = field
    answer = decoder.answer
    decoder.answer = lambda *question: {key: value for key, value in answer(*question).items() if key not in judge.OMITS}
    decoder.HELLO["omits"] = judge.OMITS
    decoder.main()


if __name__ == "__main__":
    if len(sys.argv) > 1:
        serve(sys.argv[1])
    else:
        sys.exit(plant_all())
