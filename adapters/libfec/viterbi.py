#!/usr/bin/env python3
"""Decodes each line of 0 and 1 with the Viterbi decoder of Debian's libfec0: rate 1/2, length 7, 171 then 133 octal.

It prints all but the last six bits, which it takes for a tail of zeros. With --invert the second symbol of each pair is
inverted, as Galileo sends it.
"""
import ctypes as c
import sys

# libfec has the newest bit lowest, so these are 171 and 133 backwards. A negative one inverts its symbol.
FIRST, SECOND = 0x4F, 0x6D


def main() -> None:
    fec = c.CDLL("libfec.so.0")
    fec.create_viterbi27_port.restype = c.c_void_p
    fec.set_viterbi27_polynomial_port((c.c_int * 2)(FIRST, -SECOND if "--invert" in sys.argv else SECOND))
    for line in sys.stdin:
        symbols = bytes(255 * int(symbol) for symbol in line.strip())
        length = len(symbols) // 2 - 6
        data = c.create_string_buffer((length + 7) // 8)
        decoder = c.c_void_p(fec.create_viterbi27_port(length))
        fec.update_viterbi27_blk_port(decoder, symbols, length + 6)
        fec.chainback_viterbi27_port(decoder, data, length, 0)
        fec.delete_viterbi27_port(decoder)
        print("".join(f"{byte:08b}" for byte in data.raw)[:length])


if __name__ == "__main__":
    main()
