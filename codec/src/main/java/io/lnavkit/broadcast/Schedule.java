package io.lnavkit.broadcast;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.spi.Fit;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which data set each satellite has on air. A data set is on air from the frame of its transmission
 * time until the next one starts or its fit ends.
 */
public final class Schedule {
  /** The most data sets that are held in memory: over a year of GPS, QZSS and NavIC. */
  public static final int MOST_DATA_SETS = 400_000;

  /** A time span that includes its start and excludes its end. */
  public record Span(GpsTime from, GpsTime until) {
    public boolean contains(GpsTime time) {
      return !time.isBefore(from) && time.isBefore(until);
    }

    @Override
    public String toString() {
      return from + " to " + until;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and a year of times must be small.
  private record Track(List<DataSet> dataSets, long[] from, long[] until) {}

  private final SortedMap<Satellite, Track> tracks = new TreeMap<>();
  private @Nullable Schedule further;
  private int retimed;
  private int early;
  private int displaced;

  private Schedule() {}

  /** Repeats of a data set count once, with their first transmission time. */
  public static Schedule of(Collection<DataSet> dataSets, Notes notes) {
    Map<Satellite, List<DataSet>> bySatellite = new HashMap<>();
    List<DataSet> others = new ArrayList<>();
    List<DataSet> usualFirst = new ArrayList<>(dataSets);
    usualFirst.sort(Comparator.comparing(each -> !SignalSpec.of(each.signal()).message().usual()));
    for (DataSet dataSet : usualFirst) {
      List<DataSet> own =
          bySatellite.computeIfAbsent(dataSet.satellite(), key -> new ArrayList<>());
      (own.isEmpty()
                  || (own.get(0).signal().family().equals(dataSet.signal().family())
                      && own.get(0).signal().band().equals(dataSet.signal().band()))
              ? own
              : others)
          .add(dataSet);
    }
    Schedule schedule = new Schedule();
    schedule.further = others.isEmpty() ? null : of(others, notes);
    bySatellite.forEach((satellite, own) -> schedule.tracks.put(satellite, schedule.track(own)));
    if (schedule.retimed > 0) {
      notes.warning(
          Decimals.count(schedule.retimed, "record")
              + " with a transmission time outside the fit interval went on air at its start"
              + " instead.");
    }
    if (schedule.early > 0) {
      notes.note(
          Decimals.count(schedule.early, "record")
              + " with a transmission time before the fit interval went on air at its start"
              + " instead.");
    }
    if (schedule.displaced > 0) {
      notes.warning(
          Decimals.count(schedule.displaced, "record")
              + " never went on air, because another starts in the same frame. --each-record sends"
              + " them all.");
    }
    return schedule;
  }

  /**
   * The data set with the transmission time moved to the start of its fit, if the stated one cannot
   * be right.
   */
  static DataSet plausible(DataSet dataSet) {
    return isFarOff(dataSet) || isEarly(dataSet) ? dataSet.withoutTransmission() : dataSet;
  }

  private static boolean isFarOff(DataSet dataSet) {
    long lead = dataSet.toe().secondsSince(dataSet.transmitted());
    return lead > (dataSet.isFitOpenEnded() ? Fit.LONGEST_HALF_SECONDS : dataSet.fitSeconds())
        || -lead >= dataSet.fitSeconds() / 2;
  }

  /** Toe lies on a grid of its own, so a frame before the fit is not early. */
  private static boolean isEarly(DataSet dataSet) {
    return !dataSet.isFitOpenEnded()
        && dataSet.toe().secondsSince(dataSet.firstFrame())
            > SignalSpec.of(dataSet.signal()).fit().secondsBeforeToe(dataSet)
                + dataSet.signal().family().frameSeconds();
  }

  /**
   * Where a system replaces its data sets at fixed times, a record follows the one before it then,
   * however late its receiver heard it.
   */
  private static DataSet onTime(DataSet before, DataSet record) {
    SignalSpec signal = SignalSpec.of(record.signal());
    int grid = signal.control().cutoverSeconds();
    if (grid == 0 || before.toc().equals(record.toc())) {
      return record;
    }
    GpsTime due = signal.time().floor(record.firstFrame(), grid);
    return before.firstFrame().isBefore(due)
            && due.isBefore(record.firstFrame())
            && !isEarly(record.transmittedAt(due))
            && !before.validUntil().isBefore(due)
        ? record.transmittedAt(due)
        : record;
  }

  private Track track(List<DataSet> records) {
    for (int i = 0; i < records.size(); i++) {
      DataSet record = records.get(i);
      retimed += isFarOff(record) ? 1 : 0;
      early += isEarly(record) && !isFarOff(record) ? 1 : 0;
      records.set(i, plausible(record));
    }
    records.sort(Comparator.comparing(DataSet::firstFrame));
    List<DataSet> kept = new ArrayList<>();
    for (DataSet record : records) {
      if (kept.subList(Math.max(0, kept.size() - 8), kept.size()).stream()
          .anyMatch(record::hasSameParameters)) {
        continue;
      }
      DataSet rival = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (rival == null || !rival.firstFrame().equals(record.firstFrame())) {
        kept.add(record);
      } else {
        displaced++;
        if (!record.toe().isBefore(rival.toe())) {
          kept.set(kept.size() - 1, record);
        }
      }
    }
    for (int i = 1; i < kept.size(); i++) {
      kept.set(i, onTime(kept.get(i - 1), kept.get(i)));
    }
    long[] from = kept.stream().mapToLong(dataSet -> dataSet.firstFrame().seconds()).toArray();
    long[] until = new long[from.length];
    for (int i = 0; i < from.length; i++) {
      until[i] =
          Math.min(
              SignalSpec.of(kept.get(i).signal())
                  .frames()
                  .nextStart(kept.get(i).validUntil())
                  .seconds(),
              i + 1 < from.length ? from[i + 1] : Long.MAX_VALUE);
    }
    return new Track(kept, from, until);
  }

  /**
   * This schedule, and further ones if a satellite has data sets of several families or bands. Each
   * holds one of a satellite, and this one its usual family where it can.
   */
  public List<Schedule> layers() {
    return further == null
        ? List.of(this)
        : Stream.concat(Stream.of(this), further.layers().stream()).toList();
  }

  public Set<Satellite> satellites() {
    return Collections.unmodifiableSet(tracks.keySet());
  }

  /** The satellite's data sets, in the order in which they go on air. */
  public List<DataSet> dataSets(Satellite satellite) {
    Track track = tracks.get(satellite);
    return track == null ? List.of() : Collections.unmodifiableList(track.dataSets);
  }

  /** From the first frame on air to the end of the last; empty without data sets. */
  public Optional<Span> span() {
    if (tracks.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Span(
            new GpsTime(
                tracks.values().stream().mapToLong(track -> track.from[0]).min().orElseThrow()),
            new GpsTime(
                tracks.values().stream()
                    .mapToLong(track -> track.until[track.until.length - 1])
                    .max()
                    .orElseThrow())));
  }

  public Optional<DataSet> onAir(Satellite satellite, GpsTime time) {
    Track track = tracks.get(satellite);
    int index = track == null ? -1 : lastStarted(track, time);
    return track != null && index >= 0 && time.seconds() < track.until[index]
        ? Optional.of(track.dataSets.get(index))
        : Optional.empty();
  }

  /** The data set that went on air last before this time, else the first. */
  public Optional<DataSet> nearest(Satellite satellite, GpsTime time) {
    return Optional.ofNullable(tracks.get(satellite))
        .map(track -> track.dataSets.get(Math.max(0, lastStarted(track, time))));
  }

  private static int lastStarted(Track track, GpsTime time) {
    int found = Arrays.binarySearch(track.from, time.seconds());
    return found >= 0 ? found : -found - 2;
  }

  /** The parts of the window in which the satellite has nothing on air. */
  public List<Span> gaps(Satellite satellite, Span window) {
    List<Span> gaps = new ArrayList<>();
    long covered = window.from.seconds();
    Track track = tracks.get(satellite);
    for (int i = 0;
        track != null && i < track.from.length && track.from[i] < window.until.seconds();
        i++) {
      if (track.from[i] > covered) {
        gaps.add(new Span(new GpsTime(covered), new GpsTime(track.from[i])));
      }
      covered = Math.max(covered, track.until[i]);
    }
    if (covered < window.until.seconds()) {
      gaps.add(new Span(new GpsTime(covered), window.until));
    }
    return gaps;
  }

  /** The longest time for which one of the satellite's data sets stays on air within the window. */
  public Duration longestOnAir(Satellite satellite, Span window) {
    long longest = 0;
    Track track = tracks.get(satellite);
    for (int i = 0; track != null && i < track.from.length; i++) {
      if (track.until[i] > window.from.seconds()) {
        longest =
            Math.max(longest, Math.min(track.until[i], window.until.seconds()) - track.from[i]);
      }
    }
    return Duration.ofSeconds(longest);
  }
}
