package io.lnavkit.broadcast.receive;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the data sets of one signal whose every page holds the data set in its header, but for a
 * few parameters that only one page adds. A new data set waits for that page, and counts as sent
 * from when it was first heard. If the page never comes, those parameters are marked as not
 * available.
 */
final class WholePages {
  private final Satellite satellite;
  private final SignalSpec signal;
  private final Layout layout;
  private final Consumer<DataSet> found;

  /** The parameters of the header, and the others. */
  private final FieldSet common;

  private final List<Field> late;

  /** The headers that wait for the other parameters, as they were first heard. */
  private final List<TimedSubframe> waiting = new ArrayList<>();

  /** The last subframe that had all, and the last of any kind. */
  private @Nullable TimedSubframe whole;

  private @Nullable Subframe last;

  WholePages(Satellite satellite, SignalSpec signal, Consumer<DataSet> found) {
    this.satellite = satellite;
    this.signal = signal;
    this.found = found;
    layout = signal.family().dataSetLayouts().get(0);
    List<Field> parameters = signal.shapes().of(layout).parameters();
    common = new FieldSet(parameters.stream().filter(layout.header()::contains).toList());
    late = parameters.stream().filter(layout.body()::contains).toList();
  }

  /** Takes an intact subframe whose week and second are known. */
  void take(TimedSubframe timed) {
    Subframe page = timed.subframe();
    if (signal.alarms().filler().test(page)) {
      return;
    }
    if (!waiting.isEmpty() && !haveOneEpoch(waiting.get(0), timed)) {
      flush();
    }
    boolean complete = page.layout().equals(layout);
    if (last == null || !last.agrees(page, common) || (complete && waiting.isEmpty())) {
      waiting.add(timed);
    }
    last = page;
    whole = complete ? timed : whole;
    if (whole != null && haveOneEpoch(whole, timed)) {
      release(whole.subframe());
    }
  }

  private boolean haveOneEpoch(TimedSubframe one, TimedSubframe other) {
    Field mark = requireNonNull(signal.shapes().of(layout).mark());
    return one.subframe().raw(mark) == other.subframe().raw(mark)
        && Math.abs(Times.elapsed(one, other)) <= 1000L * signal.family().assemblySeconds();
  }

  /** Passes on the headers that wait, with the rest of this part. */
  private void release(Subframe part) {
    waiting.forEach(timed -> found.accept(dataSet(timed, part)));
    waiting.clear();
  }

  /** Passes on what still waits, and forgets all. */
  void flush() {
    SubframeBuilder blank = signal.blank(layout);
    late.forEach(field -> blank.raw(field, field.minRaw()));
    waiting.forEach(
        timed ->
            found.accept(
                signal
                    .control()
                    .asBroadcast(
                        dataSet(timed, blank.build())
                            .edit()
                            .unknown(late.stream().map(Field::key).toArray(String[]::new))
                            .build())));
    waiting.clear();
    whole = null;
    last = null;
  }

  private DataSet dataSet(TimedSubframe timed, Subframe part) {
    SubframeBuilder joined = part.edit();
    Field pageId = signal.shapes().of(layout).pageId();
    layout.header().stream()
        .filter(field -> !field.equals(pageId))
        .forEach(field -> joined.raw(field, timed.subframe().raw(field)));
    return DataSet.of(signal, satellite, requireNonNull(timed.start()), List.of(joined.build()));
  }
}
