"""From the bits that the layouts number to the symbols on air and back, for each family."""
from typing import Callable, NamedTuple

import checks
import convolution
import l1c

from table import Family, Refusal, cut


def text(bits: int, length: int) -> str:
    return format(bits, f"0{length}b")


def pieces(symbols: str, size: int) -> list[str]:
    return [symbols[at : at + size] for at in range(0, len(symbols), size)]


def alternates(bits: str) -> bool:
    return "00" not in bits and "11" not in bits


def require(right: bool, code: str, **place: object) -> None:
    if not right:
        raise Refusal(code, **place)


def choices_of(data: int, number: int) -> list[int]:
    """The last two data bits of words 2 and 10 are free, to make those end in 00."""
    return [data & ~3 | free for free in range(4)] if number in (2, 10) else [data]


def send_lnav(family: Family, bits: int) -> str:
    words = [0]
    for number, piece in enumerate(pieces(text(bits, 300), 30), 1):
        choices = [checks.lnav_word(data, words[-1]) for data in choices_of(int(piece[:24], 2), number)]
        words.append(min(choices, key=lambda word: word & 3))
    return "".join(text(word, 30) for word in words[1:])


def receive_lnav(family: Family, symbols: str) -> int:
    bits, previous, words = 0, 0, pieces(symbols, 30)
    for number, word in enumerate(words, 1):
        try:
            bits = bits << 30 | checks.lnav_data(int(word, 2), previous, word=number) << 6
        except Refusal:
            # IS-GPS-200N 20.3.2, and IS-QZSS-PNT-005 Table 4.1.1-4
            require(number < 3 or not all(alternates(each[:22]) for each in words[2:]), "DEFAULT_DATA", word=3)
            raise
        previous = int(word, 2)
    require(symbols.startswith(family.sync), "PREAMBLE", word=1)
    return bits


def with_crc(bits: int, length: int, covered: int) -> int:
    """Puts the CRC of the first bits behind them."""
    rest = length - covered - 24
    return bits & ~(0xFFFFFF << rest) | checks.crc24q(bits >> (rest + 24)) << rest


def send_cnav(family: Family, bits: int) -> str:
    return text(with_crc(bits, 300, 276), 300)


def receive_cnav(family: Family, symbols: str) -> int:
    require(symbols.startswith(family.sync), "PREAMBLE")
    require(send_cnav(family, int(symbols, 2)) == symbols, "CRC")
    return int(symbols, 2)


def send_navic(family: Family, bits: int) -> str:
    return family.sync + convolution.interleave(convolution.encode(with_crc(bits, 292, 262), 292, 0), 8)


def receive_navic(family: Family, symbols: str) -> int:
    require(symbols.startswith(family.sync), "SYNC_WORD")
    bits = convolution.decode(convolution.interleave(symbols[16:], 73), 0)
    require(with_crc(bits, 292, 262) == bits, "CRC")
    return bits


def inav_crc(bits: int) -> int:
    """It does not cover the even part's tail."""
    return checks.crc24q(cut(bits, 240, 1, 114) << 82 | cut(bits, 240, 121, 202))


def send_inav(family: Family, bits: int) -> str:
    parts = divmod(bits | inav_crc(bits) << 14, 1 << 120)
    return "".join(family.sync + convolution.interleave(convolution.encode(part, 120, 1), 8) for part in parts)


def receive_inav(family: Family, symbols: str) -> int:
    bits = 0
    for part in pieces(symbols, 250):
        require(part.startswith(family.sync), "SYNC_WORD")
        bits = bits << 120 | convolution.decode(convolution.interleave(part[10:], 30), 1)
    require(inav_crc(bits) == cut(bits, 240, 203, 226), "CRC")
    return bits


def send_fnav(family: Family, bits: int) -> str:
    """Galileo OS SIS ICD 4.1.4 and 4.2.2."""
    return family.sync + convolution.interleave(convolution.encode(with_crc(bits, 244, 214), 244, 1), 8)


def receive_fnav(family: Family, symbols: str) -> int:
    require(symbols[:12] == family.sync, "SYNC_WORD")
    bits = convolution.decode(convolution.interleave(symbols[12:], 61), 1)
    require(with_crc(bits, 244, 214) == bits, "CRC")
    return bits


def send_cnav2(family: Family, bits: int) -> str:
    """IS-GPS-800J 3.2.3. The layouts count the bits of the three subframes through."""
    second, third = with_crc(cut(bits, 883, 10, 609), 600, 576), with_crc(cut(bits, 883, 610, 883), 274, 250)
    coded = text(l1c.ldpc(2, second), 1200) + text(l1c.ldpc(3, third), 548)
    return text(l1c.toi_symbols(bits >> 874), 52) + convolution.interleave(coded, 46)


def receive_cnav2(family: Family, symbols: str) -> int:
    """The LDPC code sends the bits first. Its parity is not used, so a wrong symbol among them is refused."""
    coded = convolution.interleave(symbols[52:], 38)
    second, third = int(coded[:600], 2), int(coded[1200:1474], 2)
    require(with_crc(second, 600, 576) == second, "CRC")
    require(with_crc(third, 274, 250) == third, "CRC")
    return (l1c.toi_of(int(symbols[:52], 2)) << 600 | second) << 274 | third


def send_beidou(family: Family, bits: int) -> str:
    first, *others = pieces(text(bits, 300), 30)
    symbols = first[:15] + text(checks.bch_block(int(first[15:26], 2)), 15)
    for word in others:
        blocks = "".join(text(checks.bch_block(int(data, 2)), 15) for data in (word[:11], word[11:22]))
        symbols += convolution.interleave(blocks, 15)
    return symbols


def receive_beidou(family: Family, symbols: str) -> int:
    require(symbols[:11] == family.sync, "PREAMBLE")
    first, *others = pieces(symbols, 30)
    bits = int(first[:15], 2) << 15 | checks.bch_data(int(first[15:], 2)) << 4
    for word in others:
        bits = bits << 30 | checks.bch_data(int(word[0::2], 2)) << 19 | checks.bch_data(int(word[1::2], 2)) << 8
    return bits


def send_glonass(family: Family, bits: int) -> str:
    """GLONASS 5.1, 3.3.2.2: the relative code, the meander, and the time mark."""
    symbols, level = "", 0
    for bit in text(checks.hamming_string(bits >> 8), 85):
        level ^= int(bit)
        symbols += "10" if level else "01"
    return symbols + family.sync


def receive_glonass(family: Family, symbols: str) -> int:
    require(symbols.endswith(family.sync), "SYNC_WORD")
    levels = int(symbols[0:170:2], 2)
    bits = levels ^ levels >> 1
    require(checks.hamming_string(bits >> 8) == bits, "PARITY")
    return bits


class Channel(NamedTuple):
    send: Callable[[Family, int], str]
    receive: Callable[[Family, str], int]
    sync_at: int = 0
    # What tells the start of a message that has no sync pattern.
    opens: Callable[[str], bool] = bool


CHANNELS = {
    "LNAV": Channel(send_lnav, receive_lnav),
    "NavIC": Channel(send_navic, receive_navic),
    "D1": Channel(send_beidou, receive_beidou),
    "D2": Channel(send_beidou, receive_beidou),
    "CNAV": Channel(send_cnav, receive_cnav),
    "I/NAV": Channel(send_inav, receive_inav),
        "F/NAV": Channel(send_fnav, receive_fnav),
    "CNAV-2": Channel(send_cnav2, receive_cnav2, opens=lambda symbols: int(symbols[:52], 2) in l1c.TOIS),
    "GLONASS": Channel(send_glonass, receive_glonass, 170),
}


def offsets(family: Family, stream: str) -> list[int]:
    """Where an intact message starts, in either polarity."""
    channel, found = CHANNELS[family.name], []
    for symbols in (stream, stream.translate(str.maketrans("01", "10"))):
        for at in range(len(symbols) - family.symbols + 1):
            if symbols.startswith(family.sync, at + channel.sync_at) and channel.opens(symbols[at : at + family.symbols]):
                window = symbols[at : at + family.symbols]
                try:
                    # BCH takes any bits for a message, so one that needed correcting does not count.
                    if channel.send(family, channel.receive(family, window)) == window:
                        found.append(at)
                except Refusal:
                    pass
    return sorted(found)
