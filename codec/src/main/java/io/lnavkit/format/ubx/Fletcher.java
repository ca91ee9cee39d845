package io.lnavkit.format.ubx;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The checksum of UBX, eight bytes at once in two sets of four lanes. It reads in little-endian
 * order.
 */
final class Fletcher {
  static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long LANES = 0x00FF00FF00FF00FFL;
  private static final long ONES = 0x0001000100010001L;
  private static final long EVEN_WEIGHTS = 0x0008000600040002L;
  private static final long ODD_WEIGHTS = 0x0007000500030001L;

  // The sums of the bytes at even and at odd places, and of all those sums before the last.
  private long even;
  private long odd;
  private long earlier;

  /** Of the frame: over all between the sync bytes and the checksum. */
  static int of(byte[] bytes, int at, int length) {
    int end = at + length - 2;
    int first = (length - 5) % Long.BYTES + 1;
    Fletcher sum = new Fletcher().add(start(bytes, at + 2, first));
    // With this test the compiler does not unroll the loop, which would slow down short frames.
    for (int i = at + 2 + first; i != end; i += Long.BYTES) {
      sum.add((long) LONGS.get(bytes, i)).reduce();
    }
    return sum.value();
  }

  /** So many bytes, after zeros that add nothing to a checksum. */
  private static long start(byte[] bytes, int at, int count) {
    long eight =
        at + Long.BYTES <= bytes.length
            ? (long) LONGS.get(bytes, at)
            : (long) LONGS.get(Arrays.copyOfRange(bytes, at, at + Long.BYTES), 0);
    return eight << (Long.SIZE - Byte.SIZE * count);
  }

  /** The lanes have room for ten calls; after more, they need {@link #reduce}. */
  Fletcher add(long eight) {
    earlier += even + odd;
    even += eight & LANES;
    odd += (eight >>> 8) & LANES;
    return this;
  }

  private void reduce() {
    earlier &= LANES;
    even &= LANES;
    odd &= LANES;
  }

  int value() {
    return (sum(even + odd, ONES) & 0xFF)
        | ((8 * sum(earlier, ONES) + sum(even, EVEN_WEIGHTS) + sum(odd, ODD_WEIGHTS)) & 0xFF) << 8;
  }

  /** A multiplication sums the low bytes of four 16-bit lanes, each with its weight. */
  private static int sum(long lanes, long weights) {
    return (int) (((lanes & LANES) * weights) >>> 48);
  }
}
