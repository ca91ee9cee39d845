package io.lnavkit.job;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.Fault;
import io.lnavkit.broadcast.Injection;
import io.lnavkit.files.Format;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Times;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the faults and the writer, so that the truth file tells only of what the output
 * holds.
 */
final class StoredFaults extends ForwardingSink implements Consumer<Injection> {
  private final FormatWriter writer;
  private final Format format;
  private final Consumer<Injection> truth;
  private final Set<Fault> leftOut = new LinkedHashSet<>();
  private final Set<Fault> held = new HashSet<>();
  private @Nullable TimedSubframe last;

  StoredFaults(FormatWriter writer, Format format, Consumer<Injection> truth, Sink next) {
    super(next);
    this.writer = writer;
    this.format = format;
    this.truth = truth;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    last = timed;
    next.subframe(timed);
  }

  @Override
  public void slipped(TimedSubframe timed, int bit, int count) {
    last = timed;
    next.slipped(timed, bit, count);
  }

  /** Takes the truth about the subframe that has just been written. */
  @Override
  public void accept(Injection injection) {
    TimedSubframe sent = requireNonNull(last);
    Subframe stored = writer.stored(sent);
    if (stored == null) {
      leftOut.addAll(injection.faults());
      return;
    }
    if (!signs(stored).equals(signs(sent.subframe()))) {
      throw new BadInputException(
          "The format "
              + format
              + " holds "
              + Times.heading(sent)
              + " as a receiver has decoded it, and so cannot hold the fault "
              + injection.faults()
              + ". Use words, bits or bin, or keep the fault to other satellites with sv=.");
    }
    held.addAll(injection.faults());
    truth.accept(injection);
  }

  private static List<Object> signs(Subframe subframe) {
    return List.of(subframe.isInverted(), subframe.defects().stream().map(Finding::code).toList());
  }

  @Override
  public void end() {
    leftOut.removeAll(held);
    if (!leftOut.isEmpty()) {
      throw new BadInputException(
          "The fault "
              + leftOut
              + " strikes only subframes for which "
              + format
              + " has no place.");
    }
    next.end();
  }
}
