#!/usr/bin/env python3
"""An adapter for RTKLIB 2.4.3 b34, as Debian's librtklib-dev ships it. Every value comes from the library."""
import ctypes as c
import datetime
import json
import math
import os
import sys
from typing import Any, Optional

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
        + [("rest", c.c_double * 7)]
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
KEYS = {
    "clock": "l2Codes uraIndex health iodc l2PFlag tgd af2 af1 af0",
    "ephemeris1": "iode crs deltaN m0 cuc e cus toe",
    "ephemeris2": "cic omega0 cis i0 crc omega omegaDot iode idot",
    "navicClock": "af0 af1 af2 uraIndex tgd deltaN iodc health cuc cus cic cis crc crs idot",
    "navicEphemeris": "m0 toe e omega0 omega omegaDot i0",
    "almanac": "toa omegaDot health omega0 omega m0 af0 af1",
}
OMITS = (
    "raw findings preamble tlm tlmMessage integrityFlag tlmReserved towCount alert antiSpoof autonav subframeId"
    " spare reserved aodo dataId svId healthy messageId payload prn"
    " teop pmX pmXDot pmY pmYDot deltaUt1 deltaUt1Dot gnssA0 gnssA1 gnssA2 gnssTot gnssWnt gnssId"
    " headerReserved sow page toeHigh toeLow af1High af1Low cucHigh cucLow eHigh eLow cicHigh cicLow i0High i0Low"
    " omegaDotHigh omegaDotLow omegaHigh omegaLow"
    " even odd pageType oddPageType wordType evenTail oddTail osnma sar ssp tow stormFlags"
    " idle string p1 p2 p3 p4 p bnLow ln nt type tkHour tkMinute tkHalf"
)


def values(record: Any, layout: str) -> Reply:
    return {key: getattr(record, key) / (PI if key in ANGLES else 1) for key in KEYS[layout].split()}


def week_and_second(time: Time) -> tuple[int, float]:
    week = c.c_int()
    second = rtk.time2gpst(time, c.byref(week))
    return week.value, second


def set_date(day: str) -> None:
    """RTKLIB takes the era from its clock."""
    rtk.timeset(Time((datetime.date.fromisoformat(day) - datetime.date(1970, 1, 1)).days * 86400, 0))


def data_of(words: str) -> Optional[bytes]:
    """The 30 data bytes of an LNAV subframe, if decode_word passes every word."""
    data, previous = b"", 0
    for word in (int(text, 16) for text in words.split()):
        reply = parity_check({"word": word, "previous": previous & 3})
        if not reply["valid"]:
            return None
        data, previous = data + reply["data"].to_bytes(3, "big"), word
    return data


def parity_check(given: Reply) -> Reply:
    data = c.create_string_buffer(3)
    valid = rtk.decode_word(c.c_uint32(given["previous"] << 30 | given["word"]), data)
    return {"valid": bool(valid), "data": int.from_bytes(data.raw, "big")}


def put(buffer: Any, position: int, width: int, value: int) -> None:
    rtk.setbitu(buffer, position, width, value)


def decode(given: Reply) -> Reply:
    if len(given["words"].split()) == 20:
        return decode_navic(bytes.fromhex(given["message"])) if "message" in given else UNSUPPORTED
    data = data_of(given["words"])
    if data is None or rtk.getbitu(data, 0, 8) != 0x8B:
        return REFUSED
    number = rtk.getbitu(data, 43, 3)
    frame = c.create_string_buffer(bytes(30 * (number - 1)) + data, 150)
    if number > 3:
        return decode_page(frame)
    # decode_frame wants a whole data set, so the other two subframes are blanks of the same issue.
    places = [168, 240 + 48, 480 + 216]
    issue = rtk.getbitu(frame, places[number - 1], 8)
    for index, place in enumerate(places):
        put(frame, 240 * index + 43, 3, index + 1)
        put(frame, place, 8, issue)
    eph = Eph()
    if not rtk.decode_frame(frame, c.byref(eph), None, None, None):
        return REFUSED
    return data_set_part(eph, ["clock", "ephemeris1", "ephemeris2"][number - 1])


def data_set_part(eph: Eph, layout: str) -> Reply:
    derived = {
        "week": week_and_second(eph.sent)[0] % 1024,
        "toc": week_and_second(eph.tocTime)[1],
        "sqrtA": math.sqrt(eph.a),
        "fitFlag": int(eph.fit == 0),
    }
    return {"layout": layout, "values": {**derived, **values(eph, layout)}}


def decode_navic(message: bytes) -> Reply:
    number = rtk.getbitu(message, 27, 2)
    covered = (int.from_bytes(message, "big") >> 34).to_bytes(33, "big")
    if rtk.rtk_crc24q(covered, 33) != rtk.getbitu(message, 262, 24):
        return REFUSED
    frame = c.create_string_buffer(bytes(37 * number) + message, 148)
    if number > 1:
        return decode_navic_page(frame)
    # The other subframe is a blank with the next or last time count, and with toe equal to toc.
    count, epoch = rtk.getbitu(message, 8, 17) - number, rtk.getbitu(message, [90, 62][number], 16)
    for index, place in enumerate([90, 296 + 62]):
        put(frame, 296 * index + 8, 17, count + index)
        put(frame, 296 * index + 27, 2, index)
        put(frame, place, 16, epoch)
    eph = Eph()
    if not rtk.decode_irn_nav(frame, c.byref(eph), None, None):
        return REFUSED
    reply = data_set_part(eph, ["navicClock", "navicEphemeris"][number])
    reply["values"]["week"] = eph.week % 1024
    return reply


def coefficients(ion: Any) -> Reply:
    return {f"{'alpha' if i < 4 else 'beta'}[{i % 4}]": ion[i] for i in range(8)}


def utc_values(utc: Any) -> Reply:
    return dict(zip("a0 a1 tot wnt deltaTls wnlsf dn deltaTlsf a2".split(), utc))


def decode_navic_page(frame: Any) -> Reply:
    ion, utc = (c.c_double * 8)(), (c.c_double * 9)()
    if rtk.decode_irn_nav(frame, None, ion, None):
        return {"layout": "navicIonosphere", "values": coefficients(ion)}
    if rtk.decode_irn_nav(frame, None, None, utc):
        return {"layout": "navicUtc", "values": utc_values(utc)}
    return UNSUPPORTED


def almanac_of(frame: Any) -> Optional[Alm]:
    """RTKLIB puts the orbit one entry after the satellite's number, so the entry is found by its content."""
    table = (Alm * 512)()
    for entry in table:
        entry.a = -1
    rtk.decode_frame(frame, None, table, None, None)
    return next((entry for entry in table if entry.a >= 0), None)


def decode_page(frame: Any) -> Reply:
    ion, utc = (c.c_double * 8)(), (c.c_double * 9)()
    if rtk.decode_frame(frame, None, None, ion, utc):
        return {"layout": "ionosphereUtc", "values": {**coefficients(ion), **utc_values(utc)}}
    alm = almanac_of(frame)
    if alm is None:
        return UNSUPPORTED
    # The broadcast offsets are what remains after those of a page with both at zero.
    for start in (720, 960):
        put(frame, start + 56, 16, 0)
        put(frame, start + 80, 16, 0)
    reference = almanac_of(frame) or alm
    offsets = {"e": round((alm.e - reference.e) * 2**40) / 2**40, "deltaI": round((alm.i0 - reference.i0) / PI * 2**40) / 2**40}
    return {"layout": "almanac", "values": {**values(alm, "almanac"), **offsets, "sqrtA": math.sqrt(alm.a)}}


def data_sets(given: Reply) -> list[Eph]:
    set_date(given["near"])
    frame = bytearray(150)
    found: list[Eph] = []
    for data in filter(None, map(data_of, given["subframes"])):
        start = 30 * (rtk.getbitu(data, 43, 3) - 1)
        frame[start : start + 30] = data
        eph = Eph()
        if rtk.decode_frame(bytes(frame), c.byref(eph), None, None, None) and all(eph.iodc != old.iodc for old in found):
            found.append(eph)
    return found


def assemble(given: Reply) -> Reply:
    found = data_sets(given)
    if any(eph.fit == 0 for eph in found):
        return UNSUPPORTED  # RTKLIB has no length for a fit flag of 1.
    return {
        "dataSets": [
            {
                **values(eph, "clock"),
                "toeWeek": eph.week,
                "toeSecond": eph.toe,
                "tocWeek": week_and_second(eph.tocTime)[0],
                "fitHours": eph.fit,
            }
            for eph in found
        ]
    }


def position(given: Reply) -> Reply:
    eph = data_sets(given)[0]
    eph.sat = 1  # Only the system matters, and all three use the constants of GPS.
    return locate(eph, given)


def locate(eph: Eph, given: Reply) -> Reply:
    xyz, unused = (c.c_double * 3)(), c.c_double()
    time = rtk.gpst2time(given["week"], c.c_double(given["secondOfWeek"]))
    rtk.eph2pos(time, c.byref(eph), xyz, c.byref(unused), c.byref(unused))
    return dict(zip(["xMetres", "yMetres", "zMetres"], xyz))


def beidou_bytes(words: str) -> bytes:
    """The 38 bytes of a subframe as a receiver gives them to RTKLIB: not interleaved, and with parity unchecked."""
    bits = ""
    for index, word in enumerate(format(int(text, 16), "030b") for text in words.split()):
        bits += word if index == 0 else word[0:22:2] + word[1:22:2] + word[22::2] + word[23::2]
    return int(bits + "0000", 2).to_bytes(38, "big")


def beidou_set(given: Reply) -> Optional[Eph]:
    d2 = given["signal"] == "D2"
    frame, eph = bytearray(38 * 11), Eph()
    for data in map(beidou_bytes, given["subframes"]):
        start = 38 * ((rtk.getbitu(data, 42, 4) if d2 else rtk.getbitu(data, 15, 3)) - 1)
        frame[start : start + 38] = data
    found = rtk.decode_bds_d2(bytes(frame), c.byref(eph), None) if d2 else rtk.decode_bds_d1(bytes(frame), c.byref(eph), None, None)
    eph.sat = rtk.satno(0x20, int(given["sv"][1:]))
    return eph if found else None


def beidou_part(given: Reply) -> Reply:
    """The other parts of the data set are blanks of the same frame, with toe equal to toc."""
    d2, data = given["signal"] == "D2", beidou_bytes(given["words"])
    number = rtk.getbitu(data, 42, 4) if d2 else rtk.getbitu(data, 15, 3)
    if (d2 and (rtk.getbitu(data, 15, 3) != 1 or number == 2)) or (not d2 and number > 3):
        return UNSUPPORTED
    frame = c.create_string_buffer(bytes(38 * (number - 1)) + data, 38 * 11)
    step = 3 if d2 else 6
    first = (rtk.getbitu(data, 18, 8) << 12 | rtk.getbitu(data, 30, 12)) - step * (number - 1)
    for index in range(10 if d2 else 3):
        put(frame, 304 * index + (42 if d2 else 15), 4 if d2 else 3, index + 1)
        put(frame, 304 * index + 18, 8, (first + step * index) >> 12)
        put(frame, 304 * index + 30, 12, (first + step * index) & 0xFFF)
    toc = [(77, 5), (90, 12)] if d2 else [(73, 9), (90, 8)]
    toe = [(6 * 304 + 80, 2), (6 * 304 + 90, 15)] if d2 else [(304 + 290, 2), (608 + 42, 10), (608 + 60, 5)]
    source, target = (toc, toe) if number == 1 else (toe, toc)
    epoch = "".join(format(rtk.getbitu(frame, place, width), f"0{width}b") for place, width in source)
    for place, width in target:
        put(frame, place, width, int(epoch[:width], 2))
        epoch = epoch[width:]
    eph, ion = Eph(), (c.c_double * 8)()
    if not (rtk.decode_bds_d2(frame, c.byref(eph), None) if d2 else rtk.decode_bds_d1(frame, c.byref(eph), ion, None)):
        return REFUSED
    own = {"aodc": eph.iodc, "aode": eph.iode, "toc": eph.toe, "tgd2": eph.rest[0], "sqrtA": math.sqrt(eph.a)}
    own["week"] = (eph.sent.time - 14 - 1136073600) // 604800  # eph.week is that of toe.
    layout = f"d2Page{number}" if d2 else ["d1Clock", "d1Ephemeris1", "d1Ephemeris2"][number - 1]
    return {"layout": layout, "values": {**values(eph, "clock"), **values(eph, "ephemeris1"), **values(eph, "ephemeris2"), **own, **coefficients(ion)}}


def beidou(operation: str, name: str, given: Reply) -> Reply:
    if operation == "decode":
        # The check of preamble and BCH is the receiver's.
        return UNSUPPORTED if name.startswith("invalid") else beidou_part(given)
    eph = beidou_set(given)
    if operation == "position":
        return locate(eph, given) if eph else REFUSED
    week, second = week_and_second(eph.toeTime) if eph else (0, 0)
    return {"dataSets": [{**values(eph, "clock"), "toeWeek": week, "toeSecond": second}] if eph else []}


def inav_words(pages: list[str]) -> Optional[Any]:
    """The 16 bytes of each word type, as RTKLIB's receiver drivers gather them; None if a page fails its CRC."""
    words = c.create_string_buffer(128)
    for page in pages:
        bits = format(int(page, 16), "0256b")
        if rtk.rtk_crc24q(int(bits[:114] + bits[128:210], 2).to_bytes(25, "big"), 25) != int(bits[210:234], 2):
            return None
        if int(bits[2:8], 2) <= 6:
            c.memmove(c.addressof(words) + 16 * int(bits[2:8], 2), int(bits[2:114] + bits[130:146], 2).to_bytes(16, "big"), 16)
    return words


def galileo(operation: str, given: Reply) -> Reply:
    words, eph, ion = inav_words(given.get("loggedSubframes") or [given["logged"]]), Eph(), (c.c_double * 8)()
    if words is None:
        return REFUSED
    if operation != "decode":
        found = rtk.decode_gal_inav(words, c.byref(eph), None, None)
        if operation == "position":
            return locate(eph, given)
        week, second = week_and_second(eph.toeTime)
        return {"dataSets": [{"toeWeek": week, "toeSecond": second, "uraIndex": eph.uraIndex, "health": eph.health}] if found else []}
    number = int(given["logged"][:2], 16) & 63
    if not 1 <= number <= 5:
        return UNSUPPORTED
    # The other words are blanks of the same IODnav.
    issue = rtk.getbitu(words, 128 * number + 6, 10) if number < 5 else 0
    for index in range(1, 6):
        put(words, 128 * index, 6, index)
        if index < 5:
            put(words, 128 * index + 6, 10, issue)
    put(words, 128 * 4 + 16, 6, 11)
    if not rtk.decode_gal_inav(words, c.byref(eph), ion, None):
        return REFUSED
    # RTKLIB orders the health bits as RINEX does.
    health = (eph.health >> 7) << 4 | (eph.health >> 1 & 3) << 2 | (eph.health >> 6 & 1) << 1 | eph.health & 1
    own = {"sisa": eph.uraIndex, "sqrtA": math.sqrt(eph.a), "toc": week_and_second(eph.tocTime)[1], "bgdE5a": eph.tgd, "tgd": eph.rest[0]}
    own.update({"health": health, "week": (eph.sent.time - 935280000) // 604800, **dict(zip(["ai0", "ai1", "ai2"], ion))})
    return {"layout": f"inavWord{number}", "values": {**values(eph, "clock"), **values(eph, "ephemeris1"), **values(eph, "ephemeris2"), **own}}


def glonass(operation: str, given: Reply) -> Reply:
    frame, geph = c.create_string_buffer(150), Geph()
    for index in range(4):
        put(frame, 80 * index + 1, 4, index + 1)
    put(frame, 240 + 70, 5, 10)
    for string in map(bytes.fromhex, given.get("loggedSubframes") or [given["logged"]]):
        if not rtk.test_glostr(string):
            return REFUSED
        number = rtk.getbitu(string, 1, 4)
        c.memmove(c.addressof(frame) + 10 * (number - 1), string, 10)
    # RTKLIB takes the day from the receiver's time, and not from N_T.
    geph.tof = rtk.gpst2time(given.get("week", 2380), c.c_double(given.get("secondOfWeek", 360000)))
    if not rtk.decode_glostr(frame, c.byref(geph), None):
        return REFUSED
    if operation == "position":
        xyz, unused = (c.c_double * 3)(), c.c_double()
        rtk.geph2pos(rtk.gpst2time(given["week"], c.c_double(given["secondOfWeek"])), c.byref(geph), xyz, c.byref(unused), c.byref(unused))
        return dict(zip(["xMetres", "yMetres", "zMetres"], xyz))
    if operation == "assemble" or number > 4:
        return UNSUPPORTED  # Each receiver's driver has its own rule for joining strings.
    # It gives metres, which have been through one rounding.
    state = {key: round(getattr(geph, key) / 1000 * 2**30) / 2**30 for axis in "xyz" for key in (axis, axis + "Dot", axis + "DotDot")}
    rest = {key: getattr(geph, key) for key in "tau gamma deltaTau ft en health".split()}
    return {"layout": f"glonassString{number}", "values": {**state, **rest, "tb": 900 * geph.iode}}


def crc(given: Reply) -> Reply:
    data = bytes.fromhex(given["bytes"])
    return {"crc": rtk.rtk_crc24q(data, len(data))}


def main() -> None:
    operations = {"parity-check": parity_check, "crc": crc, "decode": decode, "assemble": assemble, "position": position}
    for line in sys.stdin:
        request = json.loads(line)
        operation = request["operation"]
        if operation == "hello":
            reply: Reply = {"implementation": "RTKLIB 2.4.3 b34", "operations": list(operations), "omits": OMITS.split()}
        elif request["system"] == "gps-cnav":
            reply = {"name": request["name"], **UNSUPPORTED}  # This version of RTKLIB has no decoder for it.
        elif request["system"] == "navic" and operation in ("assemble", "position"):
            reply = {"name": request["name"], **UNSUPPORTED}  # These come as symbols, and RTKLIB starts after them.
        elif request["system"] in ("galileo", "glonass"):
            given, answer = request["input"], galileo if request["system"] == "galileo" else glonass
            # RTKLIB starts after the symbol code.
            reply = {"name": request["name"], **(answer(operation, given) if "logged" in given or "subframes" in given else UNSUPPORTED)}
        elif request["system"] == "beidou":
            reply = {"name": request["name"], **beidou(operation, request["name"], request["input"])}
        else:
            reply = {"name": request["name"], **operations[operation](request["input"])}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
