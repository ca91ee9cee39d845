package io.lnavkit.broadcast.receive;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.Joining;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The latest subframe of each part of a data set, as one satellite sends them on one signal. */
public final class Parts {
  private static final long DAY_MILLIS = 86_400_000;

  private final Satellite satellite;
  private final SignalSpec signal;

  private final FieldSet[] parameters;
  private final @Nullable Subframe[] subframes;
  private final long[] starts;
  private final int[] bands;

  /** The field that ties each part to its data set. */
  private final @Nullable Field[] ties;

  /** The issue of data with which the part that has none of its own was heard; else -1. */
  private long borrowed = -1;

  private boolean changed;
  private @Nullable DataSet last;

  public Parts(Satellite satellite, SignalSpec signal) {
    this.satellite = satellite;
    this.signal = signal;

    parameters =
        signal.family().dataSetLayouts().stream()
            .map(layout -> new FieldSet(signal.shapes().of(layout).parameters()))
            .toArray(FieldSet[]::new);
    subframes = new Subframe[parameters.length];
    starts = new long[parameters.length];
    bands = new int[parameters.length];
    ties =
        signal.family().dataSetLayouts().stream()
            .map(signal.shapes()::of)
            .map(Shape::tie)
            .toArray(Field[]::new);
  }

  /** Forgets the subframes, and remembers the last data set. */
  public void clear() {
    Arrays.fill(subframes, null);
  }

  /** Whether the subframes since the last {@link #clear} have given this data set. */
  public boolean holds(DataSet dataSet) {
    return subframes[0] != null && last != null && last.hasSameParameters(dataSet);
  }

  /**
   * Takes an intact subframe of this part, and gives the data set that it completes unless that
   * repeats the last.
   *
   * @param repeat whether it is known to hold the same data as the last of its part
   */
  public @Nullable DataSet add(
      int part, int band, Subframe subframe, long startMillis, boolean repeat) {
    Subframe previous = subframes[part];
    long before = borrowed;
    if (ties[part] == null && ties[0] != null) {
      long issue = issueBefore(band, startMillis);
      if (issue < 0) {
        return null;
      }
      borrowed = issue;
    }
    bands[part] = band;
    boolean fresh =
        previous == null
            || borrowed != before
            || !(repeat
                || previous.agrees(subframe, parameters[part])
                || signal
                    .control()
                    .aged(previous, Long.MAX_VALUE)
                    .agrees(subframe, parameters[part]));
    if (!fresh && !changed && Math.abs(startMillis - starts[part]) <= DAY_MILLIS) {
      subframes[part] = subframe;
      starts[part] = startMillis;
      return null;
    }
    return assemble(part, subframe, startMillis, fresh);
  }

  /**
   * A part without an issue of data has that of the last part before it in its own frame and band.
   * Without one it does not count, and this is -1.
   */
  private long issueBefore(int band, long startMillis) {
    long latest = 1000 * signal.frames().start(Times.at(startMillis)).seconds() - 1;
    long issue = -1;
    for (int i = 0; i < subframes.length; i++) {
      Subframe other = subframes[i];
      Field tie = ties[i];
      if (other != null
          && tie != null
          && bands[i] == band
          && starts[i] > latest
          && starts[i] < startMillis) {
        latest = starts[i];
        issue = other.raw(tie);
      }
    }
    return issue;
  }

  /** For a subframe that is no mere repeat. */
  private @Nullable DataSet assemble(int part, Subframe subframe, long startMillis, boolean fresh) {
    Subframe previous = subframes[part];
    if (fresh && signal.alarms().filler().test(subframe)) {
      return null;
    }
    Field tie = ties[part];
    if (fresh && previous != null && tie != null && previous.raw(tie) == subframe.raw(tie)) {
      // A part without an issue of data may be of the data set before.
      for (int i = 0; i < subframes.length; i++) {
        subframes[i] = ties[i] == null ? null : subframes[i];
      }
    }
    if (fresh
        && previous != null
        && signal.joining().test().areTiedByTime(starts[part], startMillis)) {
      dropEarlierFrames(previous, subframe, startMillis);
    }
    changed = true;
    subframes[part] = subframe;
    starts[part] = startMillis;
    List<Subframe> all = new ArrayList<>(subframes.length);
    for (Subframe each : subframes) {
      if (each == null) {
        return null;
      }
      all.add(each);
    }
    if ((borrowed >= 0 && borrowed != all.get(0).raw(requireNonNull(ties[0])))
        || !signal.joining().test().belongTogether(all, starts)) {
      return null;
    }
    changed = false;
    DataSet dataSet =
        DataSet.of(
            signal,
            satellite,
            Times.at(starts[0])
                .plus(signal.joining().taggedAtEnd() ? signal.family().subframeSeconds() : 0),
            all);
    if (last != null && last.hasSameParameters(dataSet)) {
      return null;
    }
    last =
        !signal.joining().acrossBands()
            ? dataSet
            : dataSet
                .edit()
                .remark(
                    Joining.BANDS,
                    Arrays.stream(bands).map(each -> 1 << each).reduce(0, (a, b) -> a | b))
                .build();
    return last;
  }

  /**
   * A part has changed where none should, so those of earlier frames may be outdated. The health
   * may change at any time, and outdates them only if they have given their data set.
   */
  private void dropEarlierFrames(Subframe previous, Subframe part, long startMillis) {
    Shape shape = signal.shapes().of(part);
    if (!changed
        || !part.differences(previous, shape.parameters()).stream()
            .allMatch(field -> shape.isStatus(field) || field.key().equals(Parameter.LN.key()))) {
      long frame = 1000 * signal.frames().start(Times.at(startMillis)).seconds();
      for (int i = 0; i < subframes.length; i++) {
        subframes[i] = starts[i] < frame ? null : subframes[i];
      }
    }
  }
}
