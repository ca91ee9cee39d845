package io.lnavkit.bits;

import io.lnavkit.gnss.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a field lies in a subframe that is held as 60 bits to a {@code long}: in two pieces, of
 * which the low one may be empty, and a tail that holds any further ones. It is a record because
 * the JIT compiler trusts a record's fields to be constant.
 */
record Place(
    String name,
    int width,
    long signBit,
    int highPair,
    int highShift,
    long highMask,
    int lowPair,
    int lowShift,
    int lowWidth,
    long lowMask,
    @Nullable Place tail) {
  private static final int PAIR_BITS = 60;

  static Place of(String name, boolean signed, List<Slice> slices) {
    List<Slice> pieces = new ArrayList<>();
    int width = 0;
    for (Slice slice : slices) {
      int pairEnd = (slice.first() - 1) / PAIR_BITS * PAIR_BITS + PAIR_BITS;
      pieces.add(new Slice(slice.first(), Math.min(slice.last(), pairEnd)));
      if (slice.last() > pairEnd) {
        pieces.add(new Slice(pairEnd + 1, slice.last()));
      }
      width += slice.width();
    }
    if (width > 33) {
      throw new IllegalArgumentException(name + " is wider than 33 bits");
    }
    Place tail = pieces.size() > 2 ? of(name, false, pieces.subList(2, pieces.size())) : null;
    Slice high = pieces.get(0);
    Slice low = pieces.get(Math.min(1, pieces.size() - 1));
    int lowWidth = pieces.size() == 1 ? 0 : low.width();
    return new Place(
        name,
        width,
        signed ? 1L << (width - 1) : 0,
        (high.last() - 1) / PAIR_BITS,
        Math.floorMod(-high.last(), PAIR_BITS),
        (1L << high.width()) - 1,
        (low.last() - 1) / PAIR_BITS,
        Math.floorMod(-low.last(), PAIR_BITS),
        lowWidth,
        (1L << lowWidth) - 1,
        tail);
  }

  long read(long[] pairs) {
    long bits = (pairs[highPair] >>> highShift) & highMask;
    if (lowWidth > 0) {
      bits = bits << lowWidth | ((pairs[lowPair] >>> lowShift) & lowMask);
    }
    if (tail != null) {
      bits = bits << tail.width | tail.read(pairs);
    }
    return (bits ^ signBit) - signBit;
  }

  /** The same from five pairs. It is only quick where the place is a constant. */
  long read(long a, long b, long c, long d, long e) {
    int unused = Long.SIZE - highShift - (width - lowWidth - (tail == null ? 0 : tail.width));
    long high = pick(highPair, a, b, c, d, e) << unused;
    long bits = signBit != 0 ? high >> (unused + highShift) : high >>> (unused + highShift);
    if (lowWidth > 0) {
      bits = bits << lowWidth | ((pick(lowPair, a, b, c, d, e) >>> lowShift) & lowMask);
    }
    return tail == null ? bits : bits << tail.width | tail.read(a, b, c, d, e);
  }

  private static long pick(int pair, long a, long b, long c, long d, long e) {
    return pair == 0 ? a : pair == 1 ? b : pair == 2 ? c : pair == 3 ? d : e;
  }

  int lastPair() {
    return Math.max(Math.max(highPair, lowPair), tail == null ? 0 : tail.lastPair());
  }

  boolean touches(int pair) {
    return highPair == pair || lowPair == pair || (tail != null && tail.touches(pair));
  }

  /** The bits that the integer sets in one pair. */
  long bitsIn(int pair, long raw) {
    if (((raw + signBit) & -(1L << width)) != 0) {
      throw tooWide(raw);
    }
    return tail == null
        ? ownBitsIn(pair, raw)
        : ownBitsIn(pair, raw >> tail.width) | tail.bitsIn(pair, raw & ((1L << tail.width) - 1));
  }

  private long ownBitsIn(int pair, long raw) {
    return (pair == highPair ? ((raw >>> lowWidth) & highMask) << highShift : 0)
        | (pair == lowPair ? (raw & lowMask) << lowShift : 0);
  }

  void write(long[] pairs, long raw) {
    if (tail != null) {
      tail.write(pairs, raw & ((1L << tail.width) - 1));
    }
    long high = bitsIn(highPair, raw);
    pairs[lowPair] = (pairs[lowPair] & ~(lowMask << lowShift)) | bitsIn(lowPair, raw);
    pairs[highPair] = (pairs[highPair] & ~(highMask << highShift)) | high;
  }

  private BadInputException tooWide(long raw) {
    return new BadInputException(
        "The raw value of "
            + name
            + " is "
            + raw
            + ", outside "
            + -signBit
            + " to "
            + ((1L << width) - 1 - signBit)
            + ".");
  }
}
