package io.lnavkit.broadcast.receive;

import io.lnavkit.bits.BitBuffers;
import io.lnavkit.broadcast.Synchroniser;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Coding;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import io.lnavkit.text.Decimals;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The search behind {@link Synchroniser}. A preamble counts only if its header passes parity, its
 * ID fits its time count, and one of the next two subframes continues that count: data words can
 * imitate all the rest.
 */
public final class FrameSync {
  /** How many subframes may go by without a good header before the lock counts as lost. */
  private static final int FLYWHEEL = 8;

  /** How many subframes may go by before one tells its time, in a family where not all do. */
  private static final int UNTIMED = 7;

  private static final int CAPACITY_BITS = 1 << 17;
  private static final int CHUNK_BITS = 56;

  private enum Answer {
    YES,
    NO,
    NEED_MORE_BITS
  }

  private final Family family;
  private final SignalSpec spec;
  private final UnaryOperator<Subframe> restore;
  private final Synchroniser.Listener listener;
  private final int length;
  private final List<Integer> syncOffsets;
  private final boolean counted;
  private final byte[] bytes = new byte[CAPACITY_BITS / 8 + 16];
  private final ByteBuf buffer = Unpooled.wrappedBuffer(bytes);
  // All positions are offsets in the stream; the buffer holds those from base to end.
  private long base;
  private long end;
  private boolean ended;
  private boolean locked;
  private boolean lost;

  /** Where the next subframe is due; negative before the first lock. */
  private long due = -1;

  /** Its millisecond of the week. */
  private long dueMillis = -1;

  private long scan;
  private boolean inverted;

  /** The function gives a subframe as it was sent, for one as the stream holds it. */
  public FrameSync(Signal signal, UnaryOperator<Subframe> restore, Synchroniser.Listener listener) {
    this.restore = restore;
    this.family = signal.family();
    this.spec = SignalSpec.of(signal);
    this.listener = listener;
    this.length = family.transmittedBits();
    syncOffsets = spec.coding().syncOffsets();
    counted = spec.dating().isCounted();
  }

  /** Takes the low 0 to 56 bits of the value, most significant first. */
  public void push(long bits, int count) {
    if (count < 0 || count > CHUNK_BITS) {
      throw new IllegalArgumentException("0 to 56 bits, not " + count);
    }
    append(bits, count);
    advance();
  }

  /** Takes bits from any offset of a buffer, whose indices stay as they are. */
  public void push(ByteBuf source, long bitOffset, long bitCount) {
    for (long done = 0; done < bitCount; done += CHUNK_BITS) {
      int count = (int) Math.min(CHUNK_BITS, bitCount - done);
      append(BitBuffers.get(source, bitOffset + done, count), count);
    }
    advance();
  }

  /** Says that no more bits will come, and delivers what waited for them. */
  public void end() {
    ended = true;
    advance();
    if (!locked && !lost && due >= 0) {
      lose();
    }
  }

  private void append(long bits, int count) {
    if (ended) {
      throw new IllegalStateException("The stream has ended");
    }
    if (end - base + count > CAPACITY_BITS) {
      advance();
      int drop = (int) ((end - base - (FLYWHEEL + 6L) * length) / 8);
      System.arraycopy(bytes, drop, bytes, 0, bytes.length - drop);
      base += 8L * drop;
    }
    if (count > 0) {
      BitBuffers.set(buffer, end - base, count, bits);
    }
    end += count;
  }

  private Subframe at(long position) {
    return restore.apply(family.decode(buffer, position - base));
  }

  private void advance() {
    while (locked || search()) {
      if (due + length > end) {
        return;
      }
      Subframe subframe = at(due);
      if (subframe.isHeaderIntact()) {
        dueMillis = start(subframe) < 0 ? dueMillis : start(subframe);
        if (subframe.isInverted() != inverted) {
          inverted = subframe.isInverted();
          report(Code.POLARITY_FLIP, "The polarity flipped before bit " + due + " of the stream.");
        }
        deliver(subframe);
      } else {
        // If bits were dropped, the next subframe began inside the last one.
        locked = false;
        scan = due - length + 1;
      }
    }
  }

  private void deliver(Subframe subframe) {
    listener.subframe(
        due,
        new TimedSubframe(null, TimedSubframe.UNKNOWN, dueSecond(), subframe)
            .withMillisecond((int) Math.max(0, dueMillis % 1000)));
    skip();
  }

  private void skip() {
    due += length;
    dueMillis = after(dueMillis, 1);
  }

  private int dueSecond() {
    return (int) Math.floorDiv(dueMillis, 1000);
  }

  /**
   * The millisecond of the week by its time count; negative if it has no legal one, or its family
   * is dated later by its schedule.
   */
  private long start(Subframe subframe) {
    return !counted || subframe.startSecond() < 0
        ? -1
        : 1000L * subframe.startSecond() + spec.dating().millisecond(subframe);
  }

  private long after(long millis, long subframes) {
    return !counted
        ? -1
        : Math.floorMod(millis + subframes * family.subframeMillis(), Times.WEEK_MILLIS);
  }

  private boolean search() {
    while (true) {
      scan = nextPattern(scan, end - length);
      if (due >= 0 && !lost && scan > due + (long) FLYWHEEL * length) {
        lose();
      }
      if (scan + length > end) {
        return false;
      }
      if (!hasEveryPattern(scan)
          || !spec.coding()
              .opening()
              .test(BitBuffers.get(buffer, scan - base, Coding.OPENING_BITS))) {
        scan++;
        continue;
      }
      Subframe subframe = at(scan);
      Answer answer = counted ? confirm(subframe) : confirmUncounted(subframe);
      if (answer == Answer.NEED_MORE_BITS) {
        return false;
      }
      if (answer == Answer.YES) {
        lock(subframe);
        return true;
      }
      scan++;
    }
  }

  /**
   * The first position up to {@code last} that holds the sync pattern in either polarity, else the
   * one after.
   */
  private long nextPattern(long from, long last) {
    int width = family.syncBits();
    long mask = (1L << width) - 1;
    long pattern = family.syncPattern();
    int offset = syncOffsets.get(0);
    long position = from;
    while (position <= last) {
      long window = BitBuffers.get(buffer, position + offset - base, CHUNK_BITS);
      for (int shift = CHUNK_BITS - width; shift >= 0 && position <= last; shift--, position++) {
        long difference = ((window >>> shift) ^ pattern) & mask;
        if (difference == 0 || difference == mask) {
          return position;
        }
      }
    }
    return position;
  }

  private boolean hasEveryPattern(long position) {
    for (int i = 1; i < syncOffsets.size(); i++) {
      if (BitBuffers.get(buffer, position + syncOffsets.get(i) - base, family.syncBits())
          != BitBuffers.get(buffer, position + syncOffsets.get(0) - base, family.syncBits())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Without a count, the checks must do. Two signals that differ only in their grid are told apart
   * by the first subframe that states its second.
   */
  private Answer confirmUncounted(Subframe subframe) {
    if (!subframe.isIntact()) {
      return Answer.NO;
    }
    for (int ahead = 0; due < 0 && ahead <= UNTIMED; ahead++) {
      if (scan + (ahead + 1L) * length > end) {
        return ended ? Answer.YES : Answer.NEED_MORE_BITS;
      }
      Subframe later = at(scan + (long) ahead * length);
      if (later.isIntact() && later.startSecond() >= 0) {
        long millis = 1000L * later.startSecond();
        return spec.frames().nextSlot(millis) == millis ? Answer.YES : Answer.NO;
      }
    }
    return Answer.YES;
  }

  private Answer confirm(Subframe subframe) {
    long millis = start(subframe);
    if (!subframe.isHeaderIntact()
        || millis < 0
        || subframe.id() != spec.dating().dueId(subframe)) {
      return Answer.NO;
    }
    if (due >= 0
        && !lost
        && millis == after(dueMillis, Math.round((double) (scan - due) / length))) {
      return Answer.YES;
    }
    for (int ahead = 1; ahead <= 2; ahead++) {
      if (scan + (ahead + 1L) * length > end) {
        if (!ended) {
          return Answer.NEED_MORE_BITS;
        }
        // The last subframe of a stream has no successor to ask.
        return ahead == 1 && subframe.isIntact() ? Answer.YES : Answer.NO;
      }
      Subframe later = at(scan + (long) ahead * length);
      if (later.isHeaderIntact() && start(later) == after(millis, ahead)) {
        return Answer.YES;
      }
    }
    return Answer.NO;
  }

  private void lock(Subframe subframe) {
    long position = scan;
    if (due >= 0 && !lost) {
      while (position - due >= length / 2) {
        deliverDamaged();
      }
      dueMillis = start(subframe);
      if (position != due) {
        report(
            Code.BIT_SLIP,
            Decimals.count(Math.abs(position - due), "bit")
                + (position > due ? " too many" : " too few")
                + " came before bit "
                + position
                + " of the stream.");
      }
    } else {
      dueMillis = start(subframe);
      if (lost) {
        report(
            Code.SYNC_REGAINED,
            "The lock returned at bit "
                + position
                + " of the stream, after "
                + (position - due)
                + " bits.");
      } else {
        inverted = subframe.isInverted();
      }
      // The subframe before has no header to lock on, but may be there all the same.
      if (position - length >= Math.max(0, due) && at(position - length).isRecognisable()) {
        due = position - length;
        dueMillis = after(dueMillis, -1);
        deliver(at(due));
      }
    }
    due = position;
    locked = true;
    lost = false;
  }

  private void deliverDamaged() {
    Subframe subframe = at(due);
    if (subframe.isRecognisable()) {
      deliver(subframe);
    } else {
      report(
          Code.RECORD_DAMAGED,
          "The subframe that was due at bit " + due + " of the stream is lost.");
      skip();
    }
  }

  private void lose() {
    for (int i = 0; i < FLYWHEEL && due + length <= end && at(due).isRecognisable(); i++) {
      deliver(at(due));
    }
    if (!ended || due + length <= end) {
      report(Code.SYNC_LOST, "The lock was lost at bit " + due + " of the stream.");
    }
    lost = true;
    scan = Math.max(scan, due);
  }

  private void report(Code code, String message) {
    listener.finding(new Finding(code, message).at(null, TimedSubframe.UNKNOWN, dueSecond()));
  }
}
