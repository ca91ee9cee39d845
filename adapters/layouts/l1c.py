"""The codes of CNAV-2: BCH for subframe 1, and LDPC for subframes 2 and 3."""
from functools import lru_cache

from checks import odd
from table import ROOT, Refusal

# The ones of each row of the matrices of IS-GPS-800J 6.2.4. The archive has them in spec/, and the repository in its codec.
SOURCES = ROOT / "codec/src/main/resources/io/lnavkit/cnav"
TABLES = SOURCES if SOURCES.is_dir() else ROOT / "spec"


def toi_symbols(toi: int) -> int:
    """IS-GPS-800J 3.2.3.2. Stage 8 is the register's highest bit, and the polynomial's x^n taps stage n."""
    register, symbols, top = toi & 255, 0, toi >> 8
    for _ in range(51):
        symbols = symbols << 1 | register >> 7 ^ top
        register = (register << 1 | odd(register & 0o763 >> 1)) & 255
    return top << 51 | symbols


TOIS = {toi_symbols(toi): toi for toi in range(512)}


def toi_of(symbols: int) -> int:
    """Two codewords are 20 symbols apart at least, so up to nine errors leave no doubt."""
    if symbols in TOIS:
        return TOIS[symbols]
    for codeword, toi in TOIS.items():
        if bin(codeword ^ symbols).count("1") <= 9:
            return toi
    raise Refusal("PARITY")


@lru_cache(maxsize=None)
def matrix(subframe: int) -> list[int]:
    """Each row as a mask of the codeword, whose first symbol is the highest bit."""
    rows = [line.split() for line in (TABLES / f"ldpc{subframe}.txt").read_text("ascii").splitlines() if not line.startswith("#")]
    return [sum(1 << (2 * len(rows) - 1 - int(column)) for column in row) for row in rows]


def ldpc(subframe: int, bits: int) -> int:
    """IS-GPS-800J 3.2.3.4: the codeword (s; p1; p2). As p1 is one bit, both values are tried, and T is triangular."""
    rows = matrix(subframe)
    size = len(rows)
    for p1 in (0, 1):
        word = (bits << 1 | p1) << (size - 1)
        for number, row in enumerate(rows[:-1]):
            word |= odd(row & word) << (size - 2 - number)
        if not any(odd(row & word) for row in rows):
            return word
    raise ValueError(f"No parity satisfies ldpc{subframe}.txt.")
