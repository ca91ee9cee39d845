#!/usr/bin/env python3
"""An adapter for a decoder and encoder that has every field from spec/layouts.json, and all else from the specifications."""
import json
import sys
from typing import Callable, NamedTuple

import accuracy
import channels
import checks
import joining
import messages
import orbits
import pages
import streams
import times
from table import Json, Refusal, Signal, find_signal


class Question(NamedTuple):
    signal: Signal
    given: Json
    context: Json

    def message(self) -> messages.Message:
        time = times.of(self.context) if "week" in self.context else None
        return messages.decode(self.signal, self.given["words"], time)

    def data_sets(self) -> list[joining.DataSet]:
        stamps = self.given.get("times") or self.context["times"]
        heard = [messages.decode(self.signal, words, times.of(stamp)) for words, stamp in zip(self.given["subframes"], stamps)]
        return joining.data_sets(self.signal, heard, self.given["near"])

    def data_set(self) -> joining.DataSet:
        for data_set in self.data_sets():
            return data_set
        raise Refusal("IOD_MISMATCH")


def decode(q: Question) -> Json:
    message = q.message()
    return {"layout": message.layout.key, "raw": message.raw, "values": message.values}


def dataset(q: Question) -> Json:
    data_set = q.data_set()
    return {"values": data_set.values, **joining.epochs_of(data_set)}


def position(q: Question) -> Json:
    return dict(zip(("xMetres", "yMetres", "zMetres"), orbits.position(q.given["sv"], q.data_set(), times.of(q.given))))


def leap(q: Question) -> Json:
    message = q.message()
    return {"leapSeconds": times.leap_seconds(message.values, message.layout.fields["wnlsf"].width, times.of(q.given))}


OPERATIONS: dict[str, Callable[[Question], Json]] = {
    "parity-encode": lambda q: {"word": checks.lnav_word(q.given["data"], q.given["previous"])},
    "parity-check": lambda q: {"data": checks.lnav_data(q.given["word"], q.given["previous"])},
    "crc": lambda q: {"crc": checks.crc24q(int("0" + q.given["bytes"], 16))},
    "ura-index": lambda q: {"index": accuracy.ura_index(q.given["metres"])},
    "ura-metres": lambda q: accuracy.ura_metres(q.given["index"]),
    "cnav-ura-index": lambda q: {"index": accuracy.cnav_index(q.given["metres"])},
    "cnav-ura-metres": lambda q: accuracy.ura_metres(q.given["index"]),
    "accuracy-index": lambda q: {"index": accuracy.step_index(q.signal.system, q.given["metres"])},
    "accuracy-metres": lambda q: {"nominalMetres": accuracy.step_metres(q.signal.system, q.given["index"])},
    "ura-compute": lambda q: accuracy.compute(q.signal.system, q.given),
    "encode": lambda q: messages.encode(q.signal, q.given["layout"], q.given["values"]),
    "decode": decode,
    "prn": lambda q: {"sv": pages.qzss_satellite(q.given["prn"])},
    "almanac": lambda q: pages.almanac(q.signal.system, q.message().values),
    "page-order": lambda q: pages.order(q.given["secondOfWeek"]),
    "stamp": lambda q: times.stamp(q.signal, q.given["week"], q.given["secondOfWeek"]),
    "week": lambda q: {"week": times.whole_week(q.given["truncatedWeek"], 10, q.given["near"])},
    "leap": leap,
    "assemble": lambda q: {"dataSets": [joining.summary(q.signal, each) for each in q.data_sets()]},
    "position": position,
    "dataset": dataset,
    "clock": lambda q: {"clockSeconds": orbits.clock(q.given["sv"], q.data_set(), times.of(q.given))},
    "sync": lambda q: {"offsets": channels.offsets(q.signal.family, q.given["bits"])},
    "verify": lambda q: streams.verify(q.signal, q.given["lines"]),
}
HELLO: Json = {"implementation": "Layouts", "operations": list(OPERATIONS)}


def answer(operation: str, system: str, given: Json, context: Json) -> Json:
    """It is not told the name of the case."""
    signal = find_signal(system, given.get("signal"))
    if signal is None or signal.family.name not in channels.CHANNELS:
        return {"unsupported": True}
    try:
        return OPERATIONS[operation](Question(signal, given, context))
    except Refusal as refusal:
        return {"valid": False, "findings": [refusal.finding]}


def main() -> None:
    for request in map(json.loads, sys.stdin):
        if request["operation"] == "hello":
            reply = HELLO
        else:
            reply = answer(request["operation"], request["system"], request["input"], request.get("context", {}))
        print(json.dumps({"name": request.get("name"), **reply}), flush=True)


if __name__ == "__main__":
    main()
