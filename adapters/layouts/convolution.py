"""The code of rate 1/2 and length 7 that NavIC and Galileo use, and their block interleaver."""
from checks import odd

# The two symbols for each content of the register, whose newest bit is the highest.
PAIRS = [odd(register & 0o171) << 1 | odd(register & 0o133) for register in range(128)]


def encode(bits: int, length: int, invert: int) -> str:
    """`invert` is XORed with each pair of symbols."""
    register, pairs = 0, 0
    for place in reversed(range(length)):
        register = register >> 1 | (bits >> place & 1) << 6
        pairs = pairs << 2 | PAIRS[register] ^ invert
    return format(pairs, f"0{2 * length}b")


def decode(symbols: str, invert: int) -> int:
    pairs = [int(symbols[at : at + 2], 2) ^ invert for at in range(0, len(symbols), 2)]
    # Without errors each pair tells its bit, and no search is needed.
    register, bits = 0, 0
    for pair in pairs:
        register >>= 1
        bit = int(PAIRS[register] != pair)
        register, bits = register | bit << 6, bits << 1 | bit
        if PAIRS[register] != pair:
            return viterbi(pairs)
    return bits


def viterbi(pairs: list[int]) -> int:
    """The likeliest bits from a register of zeros, given that the tail brings it back there."""
    paths = [(0, 0)] + [(2 * len(pairs), 0)] * 63
    for pair in pairs:
        steps = [
            (errors + (0, 1, 1, 2)[symbols ^ pair], bits << 1 | register >> 6)
            for register, (symbols, (errors, bits)) in enumerate(zip(PAIRS, paths + paths))
        ]
        paths = [min(both) for both in zip(steps[0::2], steps[1::2])]
    return paths[0][1]


def interleave(symbols: str, rows: int) -> str:
    """Fills columns and sends rows. With the number of columns for `rows`, it undoes that."""
    return "".join(symbols[row::rows] for row in range(rows))
