package io.lnavkit.broadcast;

import static java.util.Objects.requireNonNull;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalModel;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes subframes on, and adds the data sets and the system data that they hold. A data set
 * assembles from intact subframes in any order, when their issues agree and they are close in time;
 * a repeat of it is not passed on.
 */
public final class Assembler extends ForwardingSink {
  private final OrbitClasses classes;
  private final Map<Satellite, Parts> satellites = new HashMap<>();
  private final Map<GnssSystem, Signal.PageReader> pages = new EnumMap<>(GnssSystem.class);
  private final Map<Satellite, DataSet> decoded = new HashMap<>();
  private final Consumer<SystemData> found;

  public Assembler(OrbitClasses classes, Sink next) {
    super(next);
    this.classes = classes;
    this.found = next::systemData;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    next.subframe(timed);
    Satellite satellite = timed.satellite();
    GpsTime start = timed.start();
    if (satellite != null && start != null && timed.subframe().isIntact()) {
      Parts parts = satellites.get(satellite);
      if (parts == null) {
        parts = new Parts(satellite);
        satellites.put(satellite, parts);
      }
      parts.add(timed.subframe(), start);
    }
  }

  @Override
  public void dataSet(DataSet dataSet) {
    // A log can hold a data set both as subframes and decoded.
    Parts parts = satellites.get(dataSet.satellite());
    if (parts == null
        || parts.subframes[0] == null
        || parts.last == null
        || !parts.last.hasSameParameters(dataSet)) {
      decoded.put(dataSet.satellite(), dataSet);
      next.dataSet(dataSet);
    }
  }

  @Override
  public void boundary() {
    decoded.clear();
    satellites.values().forEach(Parts::clear);
    next.boundary();
  }

  private final class Parts {
    private final Satellite satellite;
    private final Signal signal;
    private final Signal.PageReader pageReader;
    private final FieldSet[] parameters;
    private final @Nullable Subframe[] subframes;
    private final long[] starts;
    private boolean changed;
    private @Nullable DataSet last;

    Parts(Satellite satellite) {
      this.satellite = satellite;
      signal = Signals.of(satellite.system());
      pageReader =
          pages.computeIfAbsent(
              satellite.system(), system -> Signals.of(system).pageReader(classes));
      parameters =
          signal.family().dataSetLayouts().stream()
              .map(layout -> new FieldSet(Parameter.fieldsOf(layout)))
              .toArray(FieldSet[]::new);
      subframes = new Subframe[parameters.length];
      starts = new long[parameters.length];
    }

    void clear() {
      Arrays.fill(subframes, null);
    }

    void add(Subframe subframe, GpsTime start) {
      int part = subframe.id() - 1;
      if (part < 0 || part >= subframes.length) {
        pageReader.read(subframe, start, found);
        return;
      }
      if (SignalModel.of(signal).isFiller(subframe)) {
        return;
      }
      Subframe previous = subframes[part];
      changed |=
          previous == null
              || !previous.agrees(subframe, parameters[part])
              || Math.abs(start.seconds() - starts[part]) > 86_400;
      subframes[part] = subframe;
      starts[part] = start.seconds();
      if (changed && belongTogether()) {
        changed = false;
        // RINEX's transmission time is the time count of subframe 1, which names its end.
        DataSet dataSet =
            DataSet.of(
                signal,
                satellite,
                new GpsTime(starts[0] + signal.family().subframeSeconds()),
                Arrays.stream(subframes).map(Objects::requireNonNull).toList());
        if (last == null || !last.hasSameParameters(dataSet)) {
          last = dataSet;
          DataSet given = decoded.get(satellite);
          if (given == null || !given.hasSameParameters(dataSet)) {
            next.dataSet(dataSet);
          }
        }
      }
    }

    private boolean belongTogether() {
      Family family = signal.family();
      long issue = -1;
      long earliest = Long.MAX_VALUE;
      long latest = Long.MIN_VALUE;
      for (int i = 0; i < subframes.length; i++) {
        Subframe subframe = subframes[i];
        if (subframe == null) {
          return false;
        }
        long own = subframe.raw(requireNonNull(family.issueField(subframe.layout())));
        if (i > 0 && own != issue) {
          return false;
        }
        issue = own;
        earliest = Math.min(earliest, starts[i]);
        latest = Math.max(latest, starts[i]);
      }
      return latest - earliest <= family.assemblySeconds();
    }
  }
}
