package io.lnavkit.broadcast;

import io.lnavkit.broadcast.receive.Parts;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.ByChannel;
import io.lnavkit.message.spi.FamilyModel;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.message.spi.Times;
import io.lnavkit.message.spi.WithoutAlmanacs;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes subframes on, and adds the data sets and the system data that they hold. A data set
 * assembles from intact subframes in any order, when their family says that they belong together; a
 * repeat of it is not passed on. The first subframe that lacks its satellite or its week gets a
 * finding, since it can give nothing.
 */
public final class Assembler extends ForwardingSink {
  private final ByChannel<Channel> channels = new ByChannel<>(this::channel);
  private final Map<Signal, Signal.PageReader> pages = new HashMap<>();
  private final OrbitClasses classes;
  private final Consumer<SystemData> found;
  private boolean explained;

  private static final class Channel {
    final Parts parts;
    final FamilyModel model;
    final SignalModel first;
    final Signal.PageReader pages;
    final boolean readsParts;

    /** The last data set that came decoded. A log can hold one both so and as subframes. */
    @Nullable DataSet decoded;

    /** The last one that any of the family's signals gave, in the channel of the first. */
    @Nullable DataSet passed;

    Channel(Parts parts, SignalModel first, Signal.PageReader pages) {
      this.parts = parts;
      this.first = first;
      this.model = first.model();
      this.pages = pages;
      readsParts = first.readsAllOfEachSatellite();
    }
  }

  public Assembler(OrbitClasses classes, Sink next) {
    super(next);
    this.classes = classes;
    this.found = next::systemData;
  }

  private Channel channel(Satellite satellite, SignalModel signal) {
    // Signals with the same layouts send the same data sets.
    SignalModel first =
        SignalModel.of(
            signal
                .primary()
                .orElseGet(
                    () ->
                        Signals.all().stream()
                            .filter(
                                other ->
                                    other.system() == signal.system()
                                        && other
                                            .family()
                                            .dataSetLayouts()
                                            .equals(signal.family().dataSetLayouts()))
                            .findFirst()
                            .orElse(signal)));
    return new Channel(
        signal.joinsBands() && !signal.equals(first)
            ? channels.get(satellite, first).parts
            : new Parts(satellite, first),
        first,
        signal.readsAllOfEachSatellite()
            ? reader(signal)
            : pages.computeIfAbsent(signal, key -> reader(signal)));
  }

  private Signal.PageReader reader(SignalModel signal) {
    return next instanceof WithoutAlmanacs
        ? signal.pageReaderWithoutAlmanacs(classes)
        : signal.pageReader(classes);
  }

  @Override
  public void subframe(TimedSubframe timed) {
    next.subframe(timed);
    Satellite satellite = timed.satellite();
    Subframe subframe = timed.subframe();
    if (!subframe.isIntact()) {
      return;
    }
    if (satellite == null
        || timed.week() == TimedSubframe.UNKNOWN
        || timed.secondOfWeek() == TimedSubframe.UNKNOWN) {
      explain(timed);
      return;
    }
    Channel channel = channels.get(satellite, timed, Signals::of);
    int part = channel.model.part(subframe);
    if (part < 0 || channel.readsParts) {
      channel.pages.read(subframe, GpsTime.of(timed.week(), timed.secondOfWeek()), found);
    }
    DataSet dataSet = part < 0 ? null : channel.parts.add(part, subframe, Times.start(timed));
    if (dataSet != null) {
      pass(dataSet, channels.get(satellite, channel.first));
    }
  }

  private void pass(DataSet dataSet, Channel main) {
    if ((main.decoded == null || !main.decoded.hasSameParameters(dataSet))
        && (main.passed == null || !main.passed.hasSameParameters(dataSet))) {
      next.dataSet(dataSet);
    }
    main.passed = dataSet;
  }

  private void explain(TimedSubframe timed) {
    if (!explained) {
      explained = true;
      next.finding(
          timed.place(
              new Finding(
                  Code.NOT_ASSEMBLED,
                  timed.satellite() == null
                      ? "Subframes that do not name their satellite make no data set. Choose the"
                          + " one satellite that sent them, with --sv or"
                          + " ReadOptions.withSatellites."
                      : "Subframes whose week is unknown make no data set. The input needs a time,"
                          + " or a subframe with the week and a Dater to pass it on.")));
    }
  }

  @Override
  public void dataSet(DataSet dataSet) {
    Channel channel = channels.get(dataSet.satellite(), dataSet.signal());
    if (!channel.parts.holds(dataSet)) {
      channel.decoded = dataSet;
      next.dataSet(dataSet);
    }
  }

  @Override
  public void boundary() {
    for (Channel channel : channels.values()) {
      channel.parts.clear();
      channel.decoded = null;
    }
    next.boundary();
  }
}
