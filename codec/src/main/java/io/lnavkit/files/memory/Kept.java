package io.lnavkit.files.memory;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.files.Input;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.io.Limits;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps the data sets and the system data of a stream that has been assembled already. */
public class Kept implements Sink {
  public final List<DataSet> dataSets = new ArrayList<>();
  public final List<SystemData> systemData = new ArrayList<>();
  private @Nullable Finding obstacle;

  /**
   * Assembles and keeps what a file holds, with a warning of any damage. The operator may put a
   * stage before the assembler.
   */
  public final void read(Input input, ReadOptions options, UnaryOperator<Sink> before) {
    long[] faults = {0};
    input.read(
        options,
        before.apply(
            new ForwardingSink(new Assembler(options.orbitClasses(), this)) {
              @Override
              public void subframe(TimedSubframe timed) {
                faults[0] += timed.subframe().isDamaged() ? 1 : 0;
                next.subframe(timed);
              }

              @Override
              public void finding(Finding finding) {
                faults[0] +=
                    finding.code() == Code.RECORD_DAMAGED
                            || finding.code() == Code.CONTAINER_DAMAGED
                        ? 1
                        : 0;
              }
            }));
    if (faults[0] > 0) {
      options
          .notes()
          .warning(
              input.name() + ": Left out " + Decimals.count(faults[0], "damaged record") + ".");
    }
    if (obstacle != null) {
      options.notes().warning(input.name() + ": " + obstacle.message());
    }
  }

  @Override
  public void dataSet(DataSet dataSet) {
    dataSets.add(dataSet);
    Limits.check(dataSets.size(), Schedule.MOST_DATA_SETS, "data sets");
  }

  @Override
  public void systemData(SystemData item) {
    systemData.add(item);
    Limits.check(systemData.size(), Schedule.MOST_DATA_SETS, "almanacs and other pages");
  }

  @Override
  public void finding(Finding finding) {
    if (finding.code() == Code.NOT_ASSEMBLED) {
      obstacle = finding;
    }
  }

  /**
   * Throws a {@link BadInputException} if there is no data set because the subframes lack their
   * satellite or their week.
   */
  public final void requireAssembled() {
    if (dataSets.isEmpty() && obstacle != null) {
      throw new BadInputException(obstacle.message());
    }
  }
}
