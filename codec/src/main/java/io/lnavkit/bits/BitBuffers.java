package io.lnavkit.bits;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * Reads and writes runs of bits at any bit offset of a buffer. Reader and writer index stay as they
 * are.
 */
public final class BitBuffers {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private BitBuffers() {}

  /** Reads 1 to 60 bits; offset 0 is the most significant bit of byte 0. */
  public static long get(ByteBuf buffer, long bitOffset, int width) {
    int index = Math.toIntExact(bitOffset >> 3);
    int end = (int) (bitOffset & 7) + width;
    long mask = (1L << width) - 1;
    if (end > Long.SIZE) {
      int spill = end - Long.SIZE;
      return (buffer.getLong(index) << spill | buffer.getUnsignedByte(index + 8) >>> (8 - spill))
          & mask;
    }
    int bytes = (end + 7) >>> 3;
    return (load(buffer, index, bytes) >>> (Long.SIZE - end)) & mask;
  }

  /** Writes the low 1 to 60 bits of the value, and leaves all other bits as they were. */
  public static void set(ByteBuf buffer, long bitOffset, int width, long value) {
    int index = Math.toIntExact(bitOffset >> 3);
    int end = (int) (bitOffset & 7) + width;
    if (end > Long.SIZE) {
      set(buffer, bitOffset + width - 8, 8, value);
      set(buffer, bitOffset, width - 8, value >>> 8);
      return;
    }
    int bytes = (end + 7) >>> 3;
    long mask = ((1L << width) - 1) << (Long.SIZE - end);
    long merged = (load(buffer, index, bytes) & ~mask) | ((value << (Long.SIZE - end)) & mask);
    if (index + Long.BYTES <= buffer.capacity()) {
      buffer.setLong(index, merged);
    } else {
      for (int i = 0; i < bytes; i++) {
        buffer.setByte(index + i, (int) (merged >>> (56 - 8 * i)));
      }
    }
  }

  /** Reads 300 bits, as five runs of 60. */
  public static long[] get300(ByteBuf buffer, long bitOffset) {
    int index = Math.toIntExact(bitOffset >> 3);
    int skew = (int) bitOffset & 7;
    // One bounds check and the buffer's own array are three times as fast as five calls of getLong.
    if (skew > 4 || !buffer.hasArray()) {
      return getAny300(buffer, index, skew);
    }
    // The usual case, as in subframes that are packed back to back. The runs start in bytes 0, 7,
    // 15, 22 and 30, and a multiplication is the quickest shift by a variable.
    int at = buffer.arrayOffset() + Objects.checkIndex(index, buffer.capacity() - 37);
    byte[] array = buffer.array();
    long shift = 1L << skew;
    long first = (long) LONGS.get(array, at) * shift;
    long fifth = (long) LONGS.get(array, at + 30) * shift;
    long third = (long) LONGS.get(array, at + 15) * shift;
    long second = (((long) LONGS.get(array, at + 8) >>> 4) * shift) | first << 60;
    long fourth = (((long) LONGS.get(array, at + 23) >>> 4) * shift) | third << 60;
    return new long[] {first >>> 4, second >>> 4, third >>> 4, fourth >>> 4, fifth >>> 4};
  }

  private static long[] getAny300(ByteBuf buffer, int index, int skew) {
    int bytes = (skew + 307) >>> 3;
    Objects.checkFromIndexSize(index, bytes, buffer.capacity());
    byte[] array = buffer.hasArray() ? buffer.array() : ByteBufUtil.getBytes(buffer, index, bytes);
    int at = buffer.hasArray() ? buffer.arrayOffset() + index : 0;
    long a = (long) LONGS.get(array, at);
    long b = (long) LONGS.get(array, at + 8);
    long c = (long) LONGS.get(array, at + 16);
    long d = (long) LONGS.get(array, at + 24);
    long e = (long) LONGS.get(array, at + bytes - 8) << (320 - 8 * bytes);
    long second = join(b, c, skew);
    long third = join(c, d, skew);
    long fourth = join(d, e, skew);
    long first = join(a, b, skew);
    return new long[] {
      first >>> 4,
      join(first, second, 60) >>> 4,
      join(second, third, 56) >>> 4,
      join(third, fourth, 52) >>> 4,
      join(fourth, e << skew, 48) >>> 4
    };
  }

  /** Writes 300 bits, as five runs of 60, and leaves all other bits as they were. */
  public static void set300(
      ByteBuf buffer, long bitOffset, long run1, long run2, long run3, long run4, long run5) {
    int index = Math.toIntExact(bitOffset >> 3);
    int skew = (int) bitOffset & 7;
    if (skew > 4 || !buffer.hasArray()) {
      setAny300(buffer, index, skew, run1, run2, run3, run4, run5);
      return;
    }
    // The reverse of get300.
    int at = buffer.arrayOffset() + Objects.checkIndex(index, buffer.capacity() - 37);
    byte[] array = buffer.array();
    long shift = 16L >>> skew;
    long before = (long) array[at] << 56 & -(shift << 60);
    long after = array[at + 37] & (shift - 1);
    long second = run2 * shift;
    long fourth = run4 * shift;
    LONGS.set(array, at, before | run1 * shift | second >>> 60);
    LONGS.set(array, at + 8, second << 4);
    LONGS.set(array, at + 23, fourth << 4);
    LONGS.set(array, at + 30, fourth << 60 | run5 * shift | after);
    LONGS.set(array, at + 15, second << 60 | run3 * shift | fourth >>> 60);
  }

  private static void setAny300(
      ByteBuf buffer, int index, int skew, long run1, long run2, long run3, long run4, long run5) {
    int bytes = (skew + 307) >>> 3;
    Objects.checkFromIndexSize(index, bytes, buffer.capacity());
    byte[] array = buffer.hasArray() ? buffer.array() : ByteBufUtil.getBytes(buffer, index, bytes);
    int at = buffer.hasArray() ? buffer.arrayOffset() + index : 0;
    long before = (array[at] & 0xFFL) >>> (8 - skew);
    long after = array[at + bytes - 1] & ((1 << (8 * bytes - skew - 300)) - 1);
    long a = run1 << 4 | run2 >>> 56;
    long b = run2 << 8 | run3 >>> 52;
    long c = run3 << 12 | run4 >>> 48;
    long d = run4 << 16 | run5 >>> 44;
    long fourth = split(c, d, skew);
    LONGS.set(array, at, split(before, a, skew));
    LONGS.set(array, at + 8, split(a, b, skew));
    LONGS.set(array, at + 16, split(b, c, skew));
    LONGS.set(array, at + 24, fourth);
    LONGS.set(
        array, at + bytes - 8, join(fourth, split(d, run5 << 20, skew), 8 * bytes - 256) | after);
    if (!buffer.hasArray()) {
      buffer.setBytes(index, array);
    }
  }

  /** The 64 bits that start so many bits, 0 to 63, into the first of two values. */
  private static long join(long high, long low, int skipped) {
    return high << skipped | low >>> 1 >>> (63 - skipped);
  }

  /** The 64 bits that start so many bits, 0 to 63, before the second of two values. */
  private static long split(long high, long low, int kept) {
    return high << 1 << (63 - kept) | low >>> kept;
  }

  private static long load(ByteBuf buffer, int index, int bytes) {
    if (index + Long.BYTES <= buffer.capacity()) {
      return buffer.getLong(index);
    }
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (long) buffer.getUnsignedByte(index + i) << (56 - 8 * i);
    }
    return value;
  }
}
