package io.lnavkit.job;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.files.memory.Kept;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.Limits;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import java.util.ArrayList;
import java.util.List;

/** Keeps the data sets and the system data of an assembled stream, and on request its subframes. */
final class Collector extends Kept {
  private static final int MOST_SUBFRAMES = 5_000_000;

  final List<TimedSubframe> subframes = new ArrayList<>();

  private final boolean withSubframes;

  Collector(boolean withSubframes) {
    this.withSubframes = withSubframes;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    if (withSubframes) {
      subframes.add(timed);
      Limits.check(subframes.size(), MOST_SUBFRAMES, "subframes to hold in memory");
    }
  }

  /** Assembles subframes for the sink, with a warning if some can make no data set. */
  static Sink assembling(Run run, Sink sink) {
    return new Assembler(
        run.classes,
        new ForwardingSink(sink) {
          @Override
          public void finding(Finding finding) {
            if (finding.code() == Code.NOT_ASSEMBLED) {
              run.warning(finding.message());
            }
            next.finding(finding);
          }
        });
  }
}
