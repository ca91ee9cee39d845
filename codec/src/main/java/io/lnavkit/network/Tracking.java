package io.lnavkit.network;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.Covariance;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;

/**
 * A covariance analysis: stations track the satellites over an arc, and orbits and clocks are then
 * predicted. Immutable; each {@code with} method returns a copy.
 *
 * <p>It is a design aid. For the 6 stations of Kim et al. (2025) it gives about half their sigmas,
 * which is the unsafe side.
 *
 * <pre>{@code
 * Prediction prediction = Tracking.wadRnss().predict(stations, System.err::println);
 * SigmaSeries sigmas = prediction.sigmas(Satellite.parse("K02"));
 * }</pre>
 */
public final class Tracking {
  private static final int MOST_STATIONS = 100;
  private static final int MOST_SATELLITES = 64;
  private static final int MOST_STEPS = 3000;

  private final SortedMap<Satellite, Ephemeris> orbits;
  private final GpsTime epoch;
  private Noise noise = Noise.DEFAULT;
  private double mask = 10;
  private Duration arc = Duration.ofHours(24);
  private Duration step = Duration.ofMinutes(15);
  private Duration horizon = Duration.ofHours(6);

  private Tracking(Map<Satellite, Ephemeris> orbits, GpsTime epoch) {
    this.orbits = Collections.unmodifiableSortedMap(new TreeMap<>(orbits));
    this.epoch = epoch;
  }

  /** For 1 to 64 orbits, with the last measurement at this time. */
  public static Tracking of(Map<Satellite, Ephemeris> orbits, GpsTime epoch) {
    if (orbits.isEmpty() || orbits.size() > MOST_SATELLITES) {
      throw new BadInputException(
          "There are "
              + orbits.size()
              + " satellites, and the analysis takes 1 to "
              + MOST_SATELLITES
              + ". Choose with --sv.");
    }
    orbits.forEach(
        (satellite, orbit) -> {
          if (!Trajectory.of(orbit).isAboveTheEarth()) {
            throw new BadInputException(
                satellite + " has an orbit that lies inside the Earth. Leave it out with --sv.");
          }
        });
    return new Tracking(orbits, epoch);
  }

  /**
   * For K01 to K07: the paper's three GEO satellites, and four IGSO satellites with illustrative
   * elements.
   */
  public static Tracking wadRnss() {
    GpsTime epoch = new GpsTime(0);
    Map<Satellite, Ephemeris> orbits = new HashMap<>();
    for (int i = 0; i < 7; i++) {
      orbits.put(
          new Satellite(GnssSystem.WAD_RNSS, i + 1),
          i < 3
              ? Ephemeris.geosynchronous(epoch, Math.toRadians(88 + 40 * i), 0, 0, 0, 0)
              : Ephemeris.geosynchronous(
                  epoch,
                  Math.toRadians(128),
                  Math.toRadians(43),
                  0.07,
                  Math.toRadians(270),
                  Math.toRadians(90 * (i - 3))));
    }
    return of(orbits, epoch);
  }

  private Tracking with(Consumer<Tracking> change) {
    Tracking copy = new Tracking(orbits, epoch);
    copy.noise = noise;
    copy.mask = mask;
    copy.arc = arc;
    copy.step = step;
    copy.horizon = horizon;
    change.accept(copy);
    return copy;
  }

  /** The default is {@link Noise#DEFAULT}. */
  public Tracking withNoise(Noise value) {
    return with(copy -> copy.noise = value);
  }

  /** The elevation below which a station measures nothing. The default is 10. */
  public Tracking withMask(double degrees) {
    if (!(degrees >= 0 && degrees < 90)) {
      throw new BadInputException(
          "The mask is " + Decimals.significant(degrees, 6) + " degrees, outside 0 to 90.");
    }
    return with(copy -> copy.mask = degrees);
  }

  /**
   * The length of the tracking, the time between ranges, and the length of the prediction. The
   * defaults are 24 h, 15 min and 6 h. The step is at most an hour, and divides the other two.
   */
  public Tracking withTimes(Duration newArc, Duration newStep, Duration newHorizon) {
    long seconds = newStep.toSeconds();
    if (seconds < 1
        || seconds > 3600
        || Stream.of(newArc, newHorizon)
            .anyMatch(
                length -> length.toSeconds() < seconds || length.toSeconds() % seconds != 0)) {
      throw new BadInputException(
          "The step is "
              + seconds
              + " s, the arc "
              + newArc.toSeconds()
              + " s and the horizon "
              + newHorizon.toSeconds()
              + " s. The step must be at most 1h, and divide the other two.");
    }
    if (newArc.plus(newHorizon).toSeconds() / seconds > MOST_STEPS) {
      throw new BadInputException(
          "Arc and horizon have more than "
              + MOST_STEPS
              + " steps, which is the limit. Lengthen the step.");
    }
    return with(
        copy -> {
          copy.arc = newArc;
          copy.step = newStep;
          copy.horizon = newHorizon;
        });
  }

  /** By satellite. */
  public SortedMap<Satellite, Ephemeris> orbits() {
    return orbits;
  }

  /** The time of the last measurement. */
  public GpsTime epoch() {
    return epoch;
  }

  /** See {@link #withNoise}. */
  public Noise noise() {
    return noise;
  }

  /** With a prediction that reaches at least so far. */
  Tracking reaching(double minutes) {
    return withTimes(
        arc,
        step,
        step.multipliedBy(Math.max(1, (long) Math.ceil(minutes * 60 / (double) step.toSeconds()))));
  }

  List<Track> tracks() {
    return orbits.values().stream().map(orbit -> new Track(orbit, epoch)).toList();
  }

  private List<Double> epochs(long from, long to) {
    return LongStream.iterate(from, time -> time <= to, time -> time + step.toSeconds())
        .mapToObj(time -> (double) time)
        .toList();
  }

  /**
   * For 1 to 100 stations, of which the first keeps system time. A satellite that no station sees
   * is a {@link BadInputException}.
   */
  public Prediction predict(List<Station> stations, Notes notes) {
    return predict(stations, notes, fraction -> {});
  }

  /** The same, telling the part that is done, from 0 to 1. */
  public Prediction predict(List<Station> stations, Notes notes, DoubleConsumer progress) {
    check(stations, notes);
    return run(stations, progress);
  }

  void check(List<Station> stations, Notes notes) {
    if (stations.isEmpty() || stations.size() > MOST_STATIONS) {
      throw new BadInputException(
          "There are "
              + stations.size()
              + " stations, and the analysis takes 1 to "
              + MOST_STATIONS
              + ".");
    }
    new Coverage(tracks(), epochs(-arc.toSeconds(), 0), mask)
        .check(stations, List.copyOf(orbits.keySet()), notes);
  }

  Prediction run(List<Station> stations, DoubleConsumer progress) {
    List<Track> tracks = tracks();
    List<Satellite> satellites = List.copyOf(orbits.keySet());
    Filter filter = new Filter(tracks, stations.size(), noise);
    SortedMap<Satellite, SortedMap<Double, Covariance>> errors = new TreeMap<>();
    long ranges = 0;
    for (double time : epochs(-arc.toSeconds(), horizon.toSeconds())) {
      if (time <= 0) {
        List<Range> measured = Range.all(stations, tracks, time, mask);
        measured.forEach(filter::update);
        ranges += measured.size();
        progress.accept(1 + time / (double) arc.toSeconds());
      }
      for (int i = 0; time >= 0 && i < satellites.size(); i++) {
        errors
            .computeIfAbsent(satellites.get(i), key -> new TreeMap<>())
            .put(time / 60, covariance(filter.errors(i, time)));
      }
      filter.propagate(time, (double) step.toSeconds());
    }
    return new Prediction(errors, ranges);
  }

  private static Covariance covariance(RealMatrix matrix) {
    try {
      return Covariance.of(
          Arrays.stream(matrix.getData()).flatMapToDouble(Arrays::stream).toArray());
    } catch (BadInputException e) {
      throw new BadInputException(
          "The filter has lost its precision, because the noise values and the first sigmas lie too"
              + " far apart. Lower the largest of them.",
          e);
    }
  }

  /** The settings, in words. */
  @Override
  public String toString() {
    return "arc "
        + minutes(arc)
        + ", step "
        + minutes(step)
        + ", mask "
        + Decimals.significant(mask, 6)
        + " degrees";
  }

  private static String minutes(Duration length) {
    return Decimals.significant((double) length.toSeconds() / 60, 6) + " min";
  }
}
