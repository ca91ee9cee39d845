"""Check bits: GPS parity, CRC-24Q, BeiDou's BCH and GLONASS's Hamming code."""
from table import Refusal

# IS-GPS-200N Table 20-XIV: for D25 to D30, the bit of the last word that enters, and the data bits.
EQUATIONS = [
    (29, (1, 2, 3, 5, 6, 10, 11, 12, 13, 14, 17, 18, 20, 23)),
    (30, (2, 3, 4, 6, 7, 11, 12, 13, 14, 15, 18, 19, 21, 24)),
    (29, (1, 3, 4, 5, 7, 8, 12, 13, 14, 15, 16, 19, 20, 22)),
    (30, (2, 4, 5, 6, 8, 9, 13, 14, 15, 16, 17, 20, 21, 23)),
    (30, (1, 3, 5, 6, 7, 9, 10, 14, 15, 16, 17, 18, 21, 22, 24)),
    (29, (3, 5, 6, 8, 9, 10, 11, 13, 15, 19, 22, 23, 24)),
]
MASKS = [1 << (54 - star) | sum(1 << (24 - bit) for bit in bits) for star, bits in EQUATIONS]


def odd(bits: int) -> int:
    return bin(bits).count("1") & 1


def lnav_word(data: int, previous: int) -> int:
    """The word as sent. Only D29* and D30* of the previous word matter."""
    word = data ^ (0xFFFFFF if previous & 1 else 0)
    for mask in MASKS:
        word = word << 1 | odd(((previous & 3) << 24 | data) & mask)
    return word


def lnav_data(word: int, previous: int, /, **place: object) -> int:
    data = word >> 6 ^ (0xFFFFFF if previous & 1 else 0)
    if lnav_word(data, previous) != word:
        raise Refusal("PARITY", **place)
    return data


def remainder(bits: int, generator: int) -> int:
    while (excess := bits.bit_length() - generator.bit_length()) >= 0:
        bits ^= generator << excess
    return bits


def crc24q(bits: int) -> int:
    """IS-GPS-200N 30.3.5.1."""
    return remainder(bits << 24, 0x1864CFB)


# B1I 3.0, 5.1.3: BCH(15,11) with x^4 + x + 1.
BCH = 0b10011
BCH_ERRORS = {remainder(1 << place, BCH): 1 << place for place in range(15)}


def bch_block(data: int) -> int:
    return data << 4 | remainder(data << 4, BCH)


def bch_data(block: int) -> int:
    return (block ^ BCH_ERRORS.get(remainder(block, BCH), 0)) >> 4


# GLONASS 5.1, 4.7: the data bits 9 to 85 have the numbers that are no powers of two.
HAMMING_NUMBERS = [number for number in range(3, 85) if number & (number - 1)]


def hamming_string(data: int) -> int:
    """The 85 bits for the 77 before the check bits."""
    check = 0
    for place, number in enumerate(HAMMING_NUMBERS):
        check ^= number * (data >> place & 1)
    return data << 8 | (odd(data) ^ odd(check)) << 7 | check
