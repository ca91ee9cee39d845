#!/usr/bin/env python3
"""An adapter for RTKLIB 2.4.3 b34, as Debian's librtklib-dev ships it. Every value comes from the library."""
import ctypes as c
import datetime
import json
import math
import os
import sys
from typing import Any, Iterator, Optional, Union

Reply = dict[str, Any]
PI = 3.1415926535898
UNSUPPORTED = {"unsupported": True}
REFUSED = {"valid": False}


def members(kind: Any, names: str) -> list[tuple[str, Any]]:
    return [(name, kind) for name in names.split()]


class Time(c.Structure):
    _fields_ = [("time", c.c_int64), ("sec", c.c_double)]


class Eph(c.Structure):
    """eph_t, with lnavkit's keys where the two mean the same."""

    _fields_ = (
        members(c.c_int, "sat iode iodc uraIndex health week l2Codes l2PFlag")
        + members(Time, "toeTime tocTime sent")
        + members(c.c_double, "a e i0 omega0 omega m0 deltaN omegaDot idot crc crs cuc cus cic cis toe fit af0 af1 af2 tgd")
        + members(c.c_double, "tgd2")
        + [("rest", c.c_double * 6)]
    )


class Geph(c.Structure):
    """geph_t."""

    _fields_ = (
        members(c.c_int, "sat iode frq health ft en")
        + members(Time, "toe tof")
        + members(c.c_double, "x y z xDot yDot zDot xDotDot yDotDot zDotDot tau gamma deltaTau")
    )


class Alm(c.Structure):
    _fields_ = (
        members(c.c_int, "sat health config week")
        + members(Time, "toaTime")
        + members(c.c_double, "a e i0 omega0 omega m0 omegaDot toa af0 af1")
    )


# The library leaves three callbacks of its applications undefined, so it must be bound lazily.
libc = c.CDLL(None)
libc.dlopen.restype = c.c_void_p
handle = libc.dlopen(os.environ.get("RTKLIB", "libRTKLib.so").encode(), os.RTLD_LAZY)
if not handle:
    sys.exit("libRTKLib.so was not found. Install librtklib-dev, or set RTKLIB to its path.")
rtk = c.CDLL("libRTKLib.so", handle=handle)
rtk.gpst2time.restype = Time
rtk.time2gpst.restype = c.c_double

ANGLES = {"i0", "omega0", "omega", "m0", "deltaN", "omegaDot", "idot"}
OMITS = (
    "raw findings healthy ln almanac.e deltaI preamble tlm tlmMessage integrityFlag tlmReserved towCount alert antiSpoof autonav"
    " subframeId spare reserved dataId svId messageId payload prn"
    " teop pmX pmXDot pmY pmYDot deltaUt1 deltaUt1Dot gnssA0 gnssA1 gnssA2 gnssTot gnssWnt gnssId"
)
SYSTEMS = ["gps", "qzss", "wad-rnss", "navic", "beidou", "galileo", "galileo-fnav", "glonass"]


def numbers(record: Any) -> Reply:
    """The members of a structure, with angles in semicircles."""
    found = {key: getattr(record, key) for key, kind in record._fields_ if kind in (c.c_int, c.c_double)}
    return {key: value / PI if key in ANGLES else value for key, value in found.items()}


def week_and_second(time: Time) -> tuple[int, float]:
    week = c.c_int()
    second = rtk.time2gpst(time, c.byref(week))
    return week.value, second


def time_of(given: Reply) -> Any:
    return rtk.gpst2time(given["week"], c.c_double(given["secondOfWeek"]))


def packed(logged: str, *runs: tuple[int, int]) -> bytes:
    """Some runs of the bits of a logged message, as RTKLIB's driver for u-blox packs them."""
    bits = format(int(logged, 16), f"0{4 * len(logged)}b")
    kept = "".join(bits[start : start + width] for start, width in runs)
    return (int(kept, 2) << -len(kept) % 8).to_bytes((len(kept) + 7) // 8, "big")


def place(system: str, signal: str, logged: str) -> tuple[int, bytes]:
    """The index of a message in the buffer of RTKLIB's decoder, and its bytes there."""
    if system == "navic":
        data = bytes.fromhex(logged)
        return rtk.getbitu(data, 27, 2), data
    if system == "glonass":
        data = bytes.fromhex(logged)[:10]
        return rtk.getbitu(data, 1, 4) - 1, data
    if system == "galileo":
        data = packed(logged, (2, 112), (130, 16))
        return 63 if int(logged[0], 16) & 4 else rtk.getbitu(data, 0, 6), data  # The driver drops alert pages.
    if system == "galileo-fnav":
        data = bytes.fromhex(logged)[:31]
        return rtk.getbitu(data, 0, 6) - 1, data
    if system == "beidou":
        data = packed(logged, *((32 * word + 2, 30) for word in range(10)))
        return (rtk.getbitu(data, 42, 4) if signal.startswith("D2") else rtk.getbitu(data, 15, 3)) - 1, data
    data = packed(logged, *((32 * word + 2, 24) for word in range(10)))
    return rtk.getbitu(data, 43, 3) - 1, data


def ephemerides(system: str, given: Reply) -> Iterator[Union[Eph, Geph]]:
    """What the decoder makes of its buffer after each message. It takes the era from its clock."""
    rtk.timeset(Time((datetime.date.fromisoformat(given["near"]) - datetime.date(1970, 1, 1)).days * 86400, 0))
    frame, signal = c.create_string_buffer(2048), given.get("signal", "")
    decoder = {
        "navic": rtk.decode_irn_nav,
        "glonass": rtk.decode_glostr,
        "galileo": rtk.decode_gal_inav,
        "galileo-fnav": rtk.decode_gal_fnav,
        "beidou": rtk.decode_bds_d2 if signal.startswith("D2") else rtk.decode_bds_d1,
    }.get(system, rtk.decode_frame)
    for logged, time in zip(given["loggedSubframes"], given["times"]):
        index, data = place(system, signal, logged)
        c.memmove(c.addressof(frame) + index * len(data), data, len(data))
        eph: Union[Eph, Geph] = Geph(tof=time_of(time)) if system == "glonass" else Eph()
        if decoder(frame, c.byref(eph), None, None, None):
            # The satellite chooses the constants. QZSS, WAD-RNSS and NavIC have those of GPS.
            eph.sat = rtk.satid2no(given["sv"].encode() if given["sv"][0] in "CER" else b"G01")
            yield eph


def describe(system: str, eph: Union[Eph, Geph]) -> Reply:
    values = numbers(eph)
    if isinstance(eph, Geph):
        toe = toc = week_and_second(eph.toe)
        values.update({key: value / 1000 for key, value in values.items() if key[0] in "xyz"}, tb=900 * eph.iode)
    else:
        toe, toc = week_and_second(eph.toeTime), week_and_second(eph.tocTime)
        values.update(sqrtA=math.sqrt(eph.a), toc=toc[1], fitFlag=int(eph.fit == 0))
    if system == "beidou":
        values.update(aodc=eph.iodc, aode=eph.iode, toc=(toc[1] - 14) % 604800)
    if system == "galileo":
        # RTKLIB orders the health bits as RINEX does.
        health = (eph.health >> 7) << 4 | (eph.health >> 1 & 3) << 2 | (eph.health >> 6 & 1) << 1 | eph.health & 1
        values.update(sisa=eph.uraIndex, bgdE5a=eph.tgd, tgd=eph.tgd2, health=health)
    if system == "galileo-fnav":
        values.update(sisa=eph.uraIndex, bgdE5a=eph.tgd, health=eph.health >> 3)
    return {"values": values, **dict(zip(["toeWeek", "toeSecond", "tocWeek", "tocSecond"], toe + toc))}


def assemble(system: str, given: Reply) -> Reply:
    found = {(eph.iode, eph.toe): describe(system, eph) for eph in ephemerides(system, given) if isinstance(eph, Eph)}
    # Each driver has its own rule for joining GLONASS's strings, and a fit flag of 1 has no length.
    if system == "glonass" or any(each["values"]["fitFlag"] for each in found.values() if system in SYSTEMS[:3]):
        return UNSUPPORTED
    return {"dataSets": [{**each["values"], **each, "fitHours": each["values"]["fit"]} for each in found.values()]}


def dataset(system: str, given: Reply) -> Reply:
    """Answers `position` and `clock` too."""
    eph = next(ephemerides(system, given), None)
    if eph is None or "week" not in given:
        return describe(system, eph) if eph else REFUSED
    xyz, clock, variance = (c.c_double * 3)(), c.c_double(), c.c_double()
    (rtk.geph2pos if system == "glonass" else rtk.eph2pos)(time_of(given), c.byref(eph), xyz, c.byref(clock), c.byref(variance))
    return {**dict(zip(["xMetres", "yMetres", "zMetres"], xyz)), "clockSeconds": clock.value}


def almanac_of(frame: bytes) -> Optional[Alm]:
    """RTKLIB puts the orbit one entry after the satellite's number, so the entry is found by its content."""
    table = (Alm * 512)()
    rtk.decode_frame(frame, None, table, None, None)
    return next((entry for entry in table if entry.a > 0), None)


def decode(system: str, given: Reply) -> Reply:
    """The pages of LNAV and NavIC. RTKLIB decodes no part of a data set by itself."""
    if system not in SYSTEMS[:4] or "logged" not in given:
        return UNSUPPORTED
    index, data = place(system, "", given["logged"])
    frame = (bytes(index * len(data)) + data).ljust(256, b"\0")
    ion, utc = (c.c_double * 8)(), (c.c_double * 9)()
    if system != "navic":
        layout = "ionosphereUtc" if rtk.decode_frame(frame, None, None, ion, utc) else None
    elif rtk.decode_irn_nav(frame, None, ion, None):
        layout = "navicIonosphere"
    else:
        layout = "navicUtc" if rtk.decode_irn_nav(frame, None, None, utc) else None
    if layout:
        values = {f"{'alpha' if i < 4 else 'beta'}[{i % 4}]": ion[i] for i in range(8)}
        return {"layout": layout, "values": {**values, **dict(zip("a0 a1 tot wnt deltaTls wnlsf dn deltaTlsf a2".split(), utc))}}
    alm = None if system == "navic" else almanac_of(frame)
    if alm is None:
        return UNSUPPORTED
    values = {key: value for key, value in numbers(alm).items() if key != "e"}  # Its e holds the reference orbit's.
    return {"layout": "almanac", "values": {**values, "sqrtA": math.sqrt(alm.a)}}


def parity_check(system: str, given: Reply) -> Reply:
    data = c.create_string_buffer(3)
    valid = rtk.decode_word(c.c_uint32(given["previous"] << 30 | given["word"]), data)
    return {"valid": bool(valid), "data": int.from_bytes(data.raw, "big")}


def crc(system: str, given: Reply) -> Reply:
    data = bytes.fromhex(given["bytes"])
    return {"crc": rtk.rtk_crc24q(data, len(data))}


def main() -> None:
    operations = {"parity-check": parity_check, "crc": crc, "decode": decode, "assemble": assemble}
    operations.update(dataset=dataset, position=dataset, clock=dataset)
    hello = {"implementation": "RTKLIB 2.4.3 b34", "operations": list(operations), "systems": SYSTEMS, "omits": OMITS.split()}
    for request in map(json.loads, sys.stdin):
        if request["operation"] == "hello":
            reply: Reply = hello
        else:
            given = {**request.get("context", {}), **request["input"]}
            reply = {"name": request["name"], **operations[request["operation"]](request["system"], given)}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
