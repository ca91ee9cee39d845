#!/usr/bin/env python3
"""An adapter for gpsd's `gpsdecode`, from Debian's gpsd-clients. It is a filter, and needs no daemon."""
import json
import struct
import subprocess
import sys
from typing import Any

Reply = dict[str, Any]
UNSUPPORTED = {"unsupported": True}
OMITS = "raw findings preamble tlmMessage integrityFlag tlmReserved alert antiSpoof reserved dataId svId".split()
# gpsd's name for each layout, and for each field whose name differs from ours by more than case.
LAYOUTS = {
    "EPHEM1": "clock",
    "EPHEM2": "ephemeris1",
    "EPHEM3": "ephemeris2",
    "ALMANAC": "almanac",
    "IONO": "ionosphereUtc",
    "HEALTH": "gpsConfiguration",
    "HEALTH2": "gpsHealth",
    "NMCT": "nmct",
}
KEYS = {
    **dict(WN="week", L2="l2Codes", ura="uraIndex", hlth="health", L2P="l2PFlag", deltan="deltaN", sqrtA="sqrtA", FIT="fitFlag"),
    **dict(Omegad="omegaDot", deltai="deltaI", ls="deltaTls", lsf="deltaTlsf", ai="availability"),
    **{f"a{n}": f"alpha[{n}]" for n in range(4)},
    **{f"b{n}": f"beta[{n}]" for n in range(4)},
    **{f"SV{n + 1}": f"configuration[{n}]" for n in range(32)},
    **{f"SVH{n + 1}": f"health[{n % 24}]" for n in range(32)},
}


def sfrbx(prn: int, logged: str) -> bytes:
    """u-blox's RXM-SFRBX of a GPS subframe."""
    payload = bytes([0, prn, 0, 0, 10, 0, 2, 0]) + struct.pack("<10I", *struct.unpack(">10I", bytes.fromhex(logged)))
    body = b"\x02\x13" + struct.pack("<H", len(payload)) + payload
    return b"\xb5\x62" + body + bytes([sum(body) % 256, sum(byte * (len(body) - at) for at, byte in enumerate(body)) % 256])


def decode(context: Reply) -> Reply:
    if "logged" not in context:
        return UNSUPPORTED  # A receiver logs no damaged subframe.
    # One run a case: gpsdecode prints nothing for a page that it ignores, and only the end of its output tells that.
    prn = int(context["sv"][1:])
    run = subprocess.run(["gpsdecode", "-j"], input=sfrbx(prn, context["logged"]), stdout=subprocess.PIPE, check=True)
    report = json.loads(run.stdout.strip() or "{}")
    for name in LAYOUTS.keys() & report.keys():
        values = {KEYS.get(key, key.lower()): value for key, value in report[name].items()}
        if values.get("id") == 0:
            return UNSUPPORTED  # It shows the dummy page as an almanac of satellite 0.
        if name == "NMCT":
            # gpsd numbers the corrections by satellite, and has "null" for the sender's and for 100000.
            others = [values[f"erd{number}"] for number in range(1, 32) if number != prn]
            values.update({f"erd[{n}]": -32 * 0.3 if erd == "null" else erd for n, erd in enumerate(others)})
        return {"layout": LAYOUTS[name], "values": {**values, "towCount": report["TOW17"] / 6, "subframeId": report["frame"]}}
    return UNSUPPORTED


def main() -> None:
    for request in map(json.loads, sys.stdin):
        if request["operation"] == "hello":
            reply: Reply = {"implementation": "gpsd", "operations": ["decode"], "systems": ["gps"], "omits": OMITS}
        else:
            reply = {"name": request["name"], **decode(request.get("context", {}))}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
