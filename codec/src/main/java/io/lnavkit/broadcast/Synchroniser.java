package io.lnavkit.broadcast;

import io.lnavkit.broadcast.receive.FrameSync;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Family;
import io.lnavkit.message.TimedSubframe;
import io.netty.buffer.ByteBuf;
import java.util.function.UnaryOperator;

/**
 * Finds the subframes in one satellite's bit stream, which may start anywhere and have either
 * polarity. Bits are pushed in chunks of any size, and the result does not depend on the chunks.
 *
 * <p>A preamble counts only if its header passes parity, its ID fits its time count, and one of the
 * next two subframes continues that count: data words can imitate all the rest.
 */
public final class Synchroniser {

  /** Receives subframes and events in the order of the stream. */
  public interface Listener {
    /**
     * A subframe, damaged or not, whose first bit has this offset in the stream. Its week is
     * unknown.
     */
    void subframe(long bitOffset, TimedSubframe subframe);

    /** A slip, a flip of polarity, a lost subframe, or the loss or return of the lock. */
    default void finding(Finding finding) {}
  }

  private final FrameSync search;

  public Synchroniser(Family family, Listener listener) {
    search = new FrameSync(Signals.first(family), UnaryOperator.identity(), listener);
  }

  /** Takes the low 0 to 56 bits of the value, most significant first. */
  public void push(long bits, int count) {
    search.push(bits, count);
  }

  /** Takes bits from any offset of a buffer, whose indices stay as they are. */
  public void push(ByteBuf source, long bitOffset, long bitCount) {
    search.push(source, bitOffset, bitCount);
  }

  /** Says that no more bits will come, and delivers what waited for them. */
  public void end() {
    search.end();
  }
}
