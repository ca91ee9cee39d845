package io.lnavkit.verify;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Fit;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import org.jspecify.annotations.Nullable;

/** Toc equals toe, and a data set is sent only within its fit interval. */
final class EpochRule implements Rule {

  private final Findings report;

  /** The data set on air, until it has been reported. */
  private @Nullable DataSet onAir;

  /** Its first part, which is made only when it is needed. */
  private @Nullable Subframe first;

  private GpsTime toe = new GpsTime(0);
  private long reach;
  private long early;

  EpochRule(Findings report) {
    this.report = report;
  }

  void dataSet(DataSet dataSet) {
    toe = dataSet.toe();
    if (!dataSet.toc().equals(toe)) {
      report.add(Code.TOC_TOE, "toc is " + dataSet.toc() + ", but toe is " + toe + ".");
    }
    onAir = dataSet;
    first = null;
    // Toe lies on a 16 s grid and cutovers on frames, so the ends may miss by a frame.
    reach =
        (long) (dataSet.isFitOpenEnded() ? Fit.LONGEST_HALF_SECONDS : dataSet.fitSeconds() / 2)
            + dataSet.signal().family().frameSeconds();
    early =
        dataSet.isFitOpenEnded()
            ? reach
            : SignalSpec.of(dataSet.signal()).fit().secondsBeforeToe(dataSet)
                + (long) dataSet.signal().family().frameSeconds();
    check(dataSet.transmitted());
  }

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    if (shape.part() == 0
        && Times.isDated(timed)
        && Math.abs(Times.second(timed) - toe.seconds()) > reach
        && isOfDataSetOnAir(timed.subframe(), shape)) {
      check(requireNonNull(timed.start()));
    }
  }

  /** Where nothing names the data set, only its values tell it from the next. */
  private boolean isOfDataSetOnAir(Subframe sent, Shape shape) {
    Field mark = shape.mark();
    // The toc alone tells most others from it, and is quicker to have than its first part.
    if (onAir == null
        || (mark != null
            && mark.equals(onAir.field(Parameter.TOC).orElse(null))
            && sent.raw(mark) != onAir.raw(Parameter.TOC))) {
      return false;
    }
    if (first == null) {
      first = onAir.subframes().get(0).subframe();
    }
    return (shape.tie() == null && mark == null)
        ? first.differences(sent, shape.parameters()).isEmpty()
        : same(shape.tie(), first, sent) && same(mark, first, sent);
  }

  private static boolean same(@Nullable Field field, Subframe one, Subframe other) {
    return field == null || one.raw(field) == other.raw(field);
  }

  private void check(GpsTime time) {
    long distance = time.secondsSince(toe);
    if (distance > reach || -distance > early) {
      onAir = null;
      report.add(Code.FIT_INTERVAL, Fit.outside(distance));
    }
  }
}
