package io.lnavkit.format.stream;

import io.lnavkit.bits.spi.Convolution;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Times;
import io.lnavkit.text.Decimals;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes one satellite's subframes back to back. Only the last byte of a packed file is padded,
 * with zeros.
 */
final class BitStreamWriter extends FormatWriter {
  private final boolean packed;
  private final byte[] bytes = new byte[2048];
  private int length;
  private long pending;
  private int pendingBits;
  private @Nullable TimedSubframe last;
  private long gaps;
  private boolean convolved;
  private int register;

  BitStreamWriter(OutputStream out, Notes notes, boolean packed) {
    super(out, notes);
    this.packed = packed;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    slipped(timed, 1, 0);
  }

  @Override
  public void slipped(TimedSubframe timed, int bit, int count) {
    if (last != null
        && Objects.equals(last.satellite(), timed.satellite())
        && !Signals.of(last).equals(Signals.of(timed))) {
      leaveOut(
          "subframe of "
              + Signals.of(timed).band()
              + " (the stream is that of "
              + Signals.of(last).band()
              + ")");
      return;
    }
    if (last == null) {
      convolved = SignalList.of(timed).coding().convolved();
      // The code keeps an inversion, if the bits before the first are inverted too.
      register = timed.subframe().isInverted() ? -1 : 0;
    }
    follow(timed);
    int[] words = timed.subframe().words();
    int size = timed.subframe().family().wordBits();
    if (count == 0) {
      for (int word : words) {
        append(word, size);
      }
    } else {
      for (int i = 0; i < words.length * size; i++) {
        for (int inserted = 0; i == bit - 1 && inserted < count; inserted++) {
          append(0, 1);
        }
        if (i < bit - 1 || i >= bit - 1 - count) {
          append(words[i / size] >>> Math.floorMod(-i - 1, size) & 1, 1);
        }
      }
    }
    if (!packed) {
      bytes[length++] = '\n';
    }
    write(bytes, length);
    length = 0;
  }

  @Override
  public @Nullable Subframe stored(TimedSubframe timed) {
    return last != null && Signals.of(last).equals(Signals.of(timed)) ? timed.subframe() : null;
  }

  private void follow(TimedSubframe timed) {
    if (last != null) {
      if (!Objects.equals(last.satellite(), timed.satellite())) {
        throw new BadInputException(
            "A bit stream holds one satellite, but there are "
                + last.satellite()
                + " and "
                + timed.satellite()
                + ". Choose one with --sv.");
      }
      long due =
          (Times.ofWeek(last) + last.subframe().family().subframeMillis()) % Times.WEEK_MILLIS;
      gaps += Times.ofWeek(timed) == due ? 0 : 1;
    }
    last = timed;
  }

  private void append(int bits, int count) {
    if (!convolved) {
      put(bits, count);
      return;
    }
    for (int i = count - 1; i >= 0; i--) {
      register = register << 1 | (bits >>> i & 1);
      put(Convolution.symbols(register), 2);
    }
  }

  private void put(int bits, int count) {
    pending = pending << count | bits;
    pendingBits += count;
    int unit = packed ? 8 : 1;
    while (pendingBits >= unit) {
      pendingBits -= unit;
      bytes[length++] =
          (byte) (packed ? pending >>> pendingBits : '0' + (pending >>> pendingBits & 1));
    }
  }

  @Override
  protected void finish() {
    if (pendingBits > 0) {
      put(0, 8 - pendingBits);
      write(bytes, length);
    }
    if (gaps > 0) {
      notes.warning(
          "The subframes have "
              + Decimals.count(gaps, "gap")
              + " in time, which a bit stream cannot show; they follow each other directly.");
    }
  }
}
