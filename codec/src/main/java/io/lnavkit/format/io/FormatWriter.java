package io.lnavkit.format.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.io.BufferedOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What all writers share: a buffer, and a count of what the format cannot hold. */
public abstract class FormatWriter implements Sink, Flushable {
  protected final Notes notes;
  private final OutputStream out;
  private final Tally leftOut = new Tally();
  private boolean written;

  protected FormatWriter(OutputStream out, Notes notes) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.notes = notes;
  }

  protected final void write(byte[] bytes, int length) {
    written = true;
    try {
      out.write(bytes, 0, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected final void write(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    write(bytes, bytes.length);
  }

  /** Counts a record that the format has no place for, such as a "NavIC subframe". */
  protected final void leaveOut(String kind) {
    leftOut.add(kind);
  }

  /** Whether any record has been taken, so that what was left out is not everything. */
  protected boolean hasRecords() {
    return written;
  }

  /** Says, before the first record, which signals may come. */
  public void expect(Collection<Signal> signals) {}

  /** Writes what should not wait while a live input is idle. */
  protected void idle() {}

  /**
   * Returns what a reader will get of the subframe that was written last, or null if it was left
   * out.
   */
  public @Nullable Subframe stored(TimedSubframe timed) {
    return timed.subframe();
  }

  /** Writes what was held back. */
  protected void finish() {}

  @Override
  public final void end() {
    idle();
    if (!leftOut.isEmpty()) {
      if (!hasRecords()) {
        throw new BadInputException(
            "The output format has no place for "
                + leftOut
                + ", and there is nothing else. Choose another with --to.");
      }
      notes.warning("Left out " + leftOut + ", for which the output format has no place.");
    }
    finish();
    flush();
  }

  @Override
  public final void flush() {
    idle();
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
