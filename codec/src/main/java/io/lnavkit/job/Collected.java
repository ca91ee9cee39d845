package io.lnavkit.job;

import io.lnavkit.message.DataSet;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import java.util.List;

/**
 * The whole result of a job, in memory. For a long stream, give the job a {@link Sink} or a file
 * instead.
 */
public final class Collected extends Outcome {
  private final List<TimedSubframe> subframes;
  private final List<DataSet> dataSets;
  private final List<SystemData> systemData;

  Collected(Run run, Collector collector) {
    super(run);
    subframes = List.copyOf(collector.subframes);
    dataSets = List.copyOf(collector.dataSets);
    systemData = List.copyOf(collector.systemData);
  }

  /** None for a navigation file, which holds no subframes. */
  public List<TimedSubframe> subframes() {
    return subframes;
  }

  /** Each once, however often it was sent. If the subframes could make none, a warning says why. */
  public List<DataSet> dataSets() {
    return dataSets;
  }

  /** Almanacs, ionosphere, UTC and messages. */
  public List<SystemData> systemData() {
    return systemData;
  }

  @Override
  public String toString() {
    return counts() + "; " + Decimals.count(dataSets.size(), "data set") + ".";
  }
}
