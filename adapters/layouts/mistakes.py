"""Typical mistakes of decoders, each as a change to the text of one file of ours."""
from typing import NamedTuple


class Mistake(NamedTuple):
    file: str
    right: str
    wrong: str
    # The cases that are tried, as a regular expression for their names.
    cases: str


TOE_WEEK = "times.nearest(values[key], WEEK, sent) + behind"
JOINED = "field.value(pattern)"
SIGN_MAGNITUDE = 'top - pattern if self.sign == "sign-magnitude"'
READ = "field.read(bits, family.length) for key"


def moved(cases: str, layout: str, **first_bits: int) -> Mistake:
    """Some fields of a layout are read from other places."""
    elsewhere = f"field.raw(bits >> family.length + 1 - {first_bits}[key] - field.width & (1 << field.width) - 1)"
    return Mistake("messages", READ, f"{elsewhere} if layout.key == '{layout}' and key in {first_bits} else {READ}", cases)


MISTAKES = {
    # Check bits and channel codes. Only an invalid case can show that a check is lacking.
    "parity-unchecked": Mistake("checks", "if lnav_word(data, previous) != word:", "if False:", "invalid/gps/parity"),
    "parity-equation": Mistake("checks", "(3, 5, 6, 8, 9,", "(3, 5, 6, 7, 9,", "parity/gps/check"),
    "d29-d30-swapped": Mistake("checks", "(54 - star)", "(star - 5)", "parity/gps/check"),
    "d30-not-undone": Mistake("checks", "    return data\n", "    return word >> 6\n", "decode/gps/"),
    "word-10-not-solved": Mistake("channels", "number in (2, 10)", "number == 2", "encode/gps/"),
    "lnav-preamble-unchecked": Mistake("channels", 'symbols.startswith(family.sync), "PREAMBLE", word', 'True, "", word', "invalid/gps/"),
    "cnav-preamble-unchecked": Mistake("channels", 'symbols.startswith(family.sync), "PREAMBLE")', 'True, "")', "invalid/gps-cnav/"),
    "beidou-preamble-unchecked": Mistake("channels", "symbols[:11] == family.sync", "True", "invalid/beidou/"),
    "crc-polynomial": Mistake("checks", "0x1864CFB", "0x1864CF9", "decode/gps-cnav/"),
    "cnav-crc-unchecked": Mistake("channels", "send_cnav(family, int(symbols, 2)) == symbols", "True", "invalid/gps-cnav/"),
    "navic-crc-unchecked": Mistake("channels", "with_crc(bits, 292, 262) == bits", "True", "invalid/navic/crc"),
    "galileo-crc-unchecked": Mistake("channels", "inav_crc(bits) == cut(bits, 240, 203, 226)", "True", "invalid/galileo/"),
    "glonass-unchecked": Mistake("channels", "checks.hamming_string(bits >> 8) == bits", "True", "invalid/glonass/"),
    "bch-polynomial": Mistake("checks", "0b10011", "0b11001", "decode/beidou/"),
    "bch-not-corrected": Mistake("checks", "BCH_ERRORS.get(remainder(block, BCH), 0)", "0", "invalid/beidou/"),
    "beidou-blocks-swapped": Mistake("channels", "word[0::2]", "word[1::2]", "decode/beidou/"),
    "symbols-not-corrected": Mistake("convolution", "return viterbi(pairs)", "pass", "invalid/navic/corrected"),
    "galileo-symbol-not-inverted": Mistake("channels", "part[10:], 30), 1)", "part[10:], 30), 0)", "decode/galileo/"),
    "one-polarity": Mistake("channels", 'maketrans("01", "10")', 'maketrans("01", "00")', "sync/gps/"),
    "fnav-crc-unchecked": Mistake("channels", "with_crc(bits, 244, 214) == bits", "True", "invalid/galileo-fnav/"),
    "fnav-crc-without-type": Mistake("channels", "with_crc(bits, 244, 214) == bits", "with_crc(bits % 2**238, 244, 214) == bits % 2**238", "decode/galileo-fnav/"),
    "fnav-symbol-not-inverted": Mistake("channels", "symbols[12:], 61), 1)", "symbols[12:], 61), 0)", "decode/galileo-fnav/"),
    "fnav-interleaver-transposed": Mistake("channels", "symbols[12:], 61)", "symbols[12:], 8)", "decode/galileo-fnav/"),
    "subframe-2-crc-unchecked": Mistake("channels", "with_crc(second, 600, 576) == second", "True", "invalid/gps-cnav2/"),
    "subframe-3-crc-unchecked": Mistake("channels", "with_crc(third, 274, 250) == third", "True", "invalid/gps-cnav2/"),
    "cnav2-not-deinterleaved": Mistake("channels", "symbols[52:], 38)", "symbols[52:], 1)", "decode/gps-cnav2/"),
    "cnav2-interleaver-transposed": Mistake("channels", "interleave(coded, 46)", "interleave(coded, 38)", "encode/gps-cnav2/"),
    "cnav2-one-polarity": Mistake("channels", 'maketrans("01", "10")', 'maketrans("01", "01")', "sync/gps-cnav2/.*inverted"),
    "toi-without-xor-of-top-bit": Mistake("l1c", "register >> 7 ^ top", "register >> 7", "encode/gps-cnav2/"),
    "toi-read-without-xor-of-top-bit": Mistake("l1c", "register >> 7 ^ top", "register >> 7", "decode/gps-cnav2/"),
    "toi-polynomial-reversed": Mistake("l1c", "0o763", "0o637", "encode/gps-cnav2/"),
    "ldpc-parity-of-zeros": Mistake("l1c", "return word", "return bits << size", "encode/gps-cnav2/"),
    "ldpc-p1-always-0": Mistake("l1c", "for row in rows):", "for row in rows[:-1]):", "encode/gps-cnav2/"),
    # Fields.
    "fnav-signed-as-unsigned": Mistake("table", 'self.sign == "unsigned" or pattern < top', "True", "dataset/galileo-fnav/"),
    "fnav-svid-after-iodnav": moved("decode/galileo-fnav/", "fnavPage1", iodc=7, prn=17),
    "fnav-t0g-after-a0g": moved("decode/galileo-fnav/", "fnavPage4", a0g=148, a1g=164, t0g=176),
    "fnav-dvs-beside-hs": moved("dataset/galileo-fnav/", "fnavPage1", health=154),
    "cnav2-l1cd-before-l1cp": moved("decode/gps-cnav2/", "cnav2Utc", iscL1cd=549, iscL1cp=562),
    "cnav2-set-l1cd-before-l1cp": moved("dataset/qzss-cnav2/", "cnav2Utc", iscL1cd=549, iscL1cp=562),
    "cnav2-prn-of-six-bits": Mistake("messages", READ, "field.read(bits, family.length) % 64 if key == 'prn' else " + READ, "decode/qzss-cnav2/"),

    "ones-complement": Mistake("table", "else pattern - 2 * top", "else pattern - 2 * top + 1", "decode/gps/"),
    "split-field-reversed": Mistake("table", "last in self.runs:", "last in self.runs[::-1]:", "decode/gps/"),
    "magnitude-as-complement": Mistake("table", SIGN_MAGNITUDE, "0 if False", "decode/glonass/"),
    "minus-zero": Mistake("table", SIGN_MAGNITUDE, SIGN_MAGNITUDE + " and pattern > top", "(decode|pages)/glonass/"),
    "truncated-not-rounded": Mistake("table", "self.step + 0.5", "self.step + 0.001", "encode/gps/"),
    "galileo-alert-as-nominal": Mistake(
        "messages", "bits = receive(family, words)", "bits = receive(family, words) & ~(1 << 238 | 1 << 118)", "time/galileo/assemble"
    ),
    **{
        f"d2-{key}-loses-sign": Mistake("joining", JOINED, f"pattern * field.step if key == '{key}' else {JOINED}", "dataset/beidou/D2")
        for key in ("af1", "cic", "omegaDot")
    },
    # Accuracy.
    "bound-in-next-bin": Mistake("accuracy", "metres <= bound", "metres < bound", "ura/gps/"),
    "nominal-as-bound": Mistake("accuracy", "least_index(BOUNDS, metres, 15)", "least_index([2, 2.8, *BOUNDS[2:]], metres, 15)", "ura/gps/"),
    "nominal-of-high-index": Mistake("accuracy", "if index <= 6", "if index <= 7", "ura/gps/"),
    "spare-sisa-is-6-m": Mistake("accuracy", "len(steps) else None", "len(steps) else steps[-1]", "ura/galileo/"),
    # Joining.
    "lnav-iode-not-compared": Mistake("joining", ', parts[2].raw["iode"])', ")", "time/gps/assemble"),
    "lnav-whole-iodc-compared": Mistake("joining", '["iodc"] & 255', '["iodc"]', "time/gps/assemble"),
    "navic-idle-as-data": Mistake("joining", "any(map(is_idle, parts))", "False", "invalid/navic/assemble"),
    "d1-any-round": Mistake("joining", 'part.raw["sow"] - 6 * part.raw["subframeId"]', "0", "time/beidou/assemble"),
    "d2-any-round": Mistake("joining", 'part.raw["sow"] - 3 * part.raw["page"]', "0", "time/beidou/assemble"),
    "cnav-any-toe": Mistake("joining", 'parts[0].raw["toe"], parts[1].raw["toe"], parts[2].raw["toc"]', "0", "time/gps-cnav/assemble"),
    "galileo-any-iodnav": Mistake("joining", 'part.raw["iodc"] for', "0 for", "time/galileo/assemble"),
    "fnav-any-iodnav": Mistake("joining", 'part.raw["iodc"] for', "0 for", "time/galileo-fnav/assemble"),
    "cnav2-default-as-data": Mistake("joining", "alternates(text(parts[0].bits, 883)[42:585])", "False", "time/gps-cnav2/assemble"),
    "glonass-any-frame": Mistake("joining", 'part.time - 2 * part.raw["string"]', "0", "time/glonass/assemble"),
    "qzss-health-as-gps": Mistake("joining", "health in (0, 1, 16)", "health == 0", "time/qzss/assemble"),
    "qzss-fit-as-gps": Mistake("joining", '4 if system == "gps" else 2', "4", "time/qzss/assemble"),
    # Time.
    **{
        f"{system}-toe-week-{name}": Mistake("joining", TOE_WEEK, wrong, f"time/{system}/assemble")
        for system in ("gps", "navic", "beidou", "gps-cnav", "galileo", "gps-cnav2", "galileo-fnav")
        for name, wrong in [
            ("not-adjusted", "week * WEEK + values[key] + behind"),
            ("adjusted-backwards", "2 * (week * WEEK + values[key]) - " + TOE_WEEK),
        ]
    },
    "era-fixed": Mistake("times", "nearest(truncated, 1 << width, midnight(near) // WEEK)", "truncated + 2048", "time/gps/era"),
    "fnav-week-as-gps": Mistake("joining", 'values["tow"], 1024)', 'values["tow"], 0)', "time/galileo-fnav/assemble"),
    "beidou-time-as-gps": Mistake("joining", "1356, 14)", "1356, 0)", "dataset/beidou/"),
    "count-of-own-start": Mistake("times", "(index + 1) % 100800", "index", "time/gps/count"),
    "leap-a-day-early": Mistake("times", 'values["dn"] * DAY', '(values["dn"] - 1) * DAY', "time/gps/leap"),
    "glonass-n4-fixed": Mistake("joining", "int(values['n4'])", "8", "time/glonass/assemble"),
    "glonass-leap-fixed": Mistake("times", "sum(utc >= day for day in LEAPS)", "18", "time/glonass/assemble"),
    # Orbits and clocks.
    "galileo-mu-of-gps": Mistake("orbits", '"E": Constants(3.986004418e14)', '"E": Constants()', "time/galileo/position"),
    "fnav-mu-of-gps": Mistake("orbits", '"E": Constants(3.986004418e14)', '"E": Constants()', "time/galileo-fnav/position"),
    "cnav2-qzss-axis-of-gps": Mistake("orbits", '"J": Constants()', '"J": Constants(axis=26559710)', "time/qzss-cnav2/position"),
    "beidou-mu-of-gps": Mistake("orbits", "3.986004418e14, 7", "3.986005e14, 7", "time/beidou/position"),
    "beidou-earth-rate-of-gps": Mistake("orbits", "7.2921150e-5", "7.2921151467e-5", "time/beidou/position"),
    "beidou-geo-ends-at-c05": Mistake("orbits", "int(sv[1:]) <= 58", "int(sv[1:])", "time/beidou/position"),
    "beidou-tilt-reversed": Mistake("orbits", "radians(5)", "radians(-5)", "time/beidou/position"),
    "qzss-axis-of-gps": Mistake("orbits", '"J": Constants()', '"J": Constants(axis=26559710)', "time/qzss-cnav/position"),
    "cnav-no-reference-rate": Mistake("orbits", " - 2.6e-9", "", "time/gps-cnav/position"),
    "cnav-no-a-dot": Mistake("orbits", 'values.get("aDot", 0)', "0", "time/gps-cnav/position"),
    "cnav-whole-n-dot": Mistake("orbits", "* age / 2", "* age", "time/gps-cnav/position"),
    "kepler-not-solved": Mistake("orbits", "range(10)", "range(1)", "time/qzss/position"),
    "no-idot": Mistake("orbits", 'values["idot"]', "0", "time/gps/position"),
    **{f"no-{name}": Mistake("orbits", f'harmonic("{name}")', "0", "time/gps/position") for name in ("cr", "cu", "ci")},
    "no-relativity": Mistake("orbits", " + relativity", "", "time/gps/clock"),
    "no-af2": Mistake("orbits", 'values["af2"]', "0", "time/gps/clock"),
    "group-delay-in-clock": Mistake("orbits", " + relativity", ' + relativity - values["tgd"]', "time/gps/clock"),
    "glonass-tau-sign": Mistake("orbits", '-values["tau"]', 'values["tau"]', "time/glonass/clock"),
    "glonass-no-gamma": Mistake("orbits", 'values["gamma"]', "0", "time/glonass/clock"),
    "glonass-no-j2": Mistake("orbits", "1082625.75e-9", "0", "time/glonass/position"),
    "glonass-no-moon": Mistake("orbits", 'values["zDotDot"]', "0", "time/glonass/position"),
    "qzss-almanac-as-gps": Mistake("pages", "(0.06, 0.25)", "(0, 0.3)", "pages/qzss/almanac/.*reference"),
}
