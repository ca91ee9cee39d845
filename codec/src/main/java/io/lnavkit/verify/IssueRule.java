package io.lnavkit.verify;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.Times;
import org.jspecify.annotations.Nullable;

/**
 * The subframes of one frame carry the same issue of data, so a cutover falls on a frame boundary.
 */
final class IssueRule implements Rule {
  private final Findings report;
  private @Nullable TimedSubframe first;
  private int frameStart;
  private long frameIssue = -1;

  /** A mismatch whose issue the next frame may carry on, which makes it an early cutover. */
  private @Nullable Finding suspect;

  private long suspectIssue;

  IssueRule(Findings report) {
    this.report = report;
  }

  @Override
  public void subframe(TimedSubframe timed, Shape shape) {
    Subframe subframe = timed.subframe();
    Field field = shape.tie();
    if (field == null || timed.secondOfWeek() == TimedSubframe.UNKNOWN) {
      return;
    }
    long issue = subframe.raw(field);
    int frame = subframe.family().frameSeconds();
    if (first == null
        || timed.secondOfWeek() < frameStart
        || timed.secondOfWeek() >= frameStart + frame
        || Math.abs(Times.elapsed(first, timed)) >= 1000L * frame) {
      if (suspect != null && issue == suspectIssue) {
        report.accept(suspect);
      }
      suspect = null;
      first = timed;
      frameStart = timed.secondOfWeek() / frame * frame;
      frameIssue = issue;
    } else if (issue != frameIssue) {
      report.about(
          field,
          subframe,
          Code.IOD_MISMATCH,
          "In subframe "
              + subframe.id()
              + ", "
              + field.name()
              + " is "
              + field.describe(field.value(issue))
              + ", but subframe "
              + first.subframe().id()
              + " of the same frame has "
              + field.describe(field.value(frameIssue))
              + ".");
      if (suspect == null) {
        suspect =
            timed.place(
                new Finding(
                    Code.CUTOVER_OFF_FRAME,
                    "A new data set starts with subframe "
                        + subframe.id()
                        + ", not at a frame boundary."));
        suspectIssue = issue;
      }
    }
  }
}
