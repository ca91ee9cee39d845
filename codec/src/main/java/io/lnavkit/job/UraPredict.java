package io.lnavkit.job;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Scenario;
import io.lnavkit.files.Format;
import io.lnavkit.format.io.FamilyChoice.Reach;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.io.IdleOptions;
import io.lnavkit.network.Calibration;
import io.lnavkit.network.Noise;
import io.lnavkit.network.Station;
import io.lnavkit.network.Tracking;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.text.Decimals;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Predicts the sigmas of orbit and clock from a network of ground stations, as {@code lnavkit ura
 * predict} does. The start is when the tracking ends and the prediction begins. It is a design aid:
 * for the 6 stations of Kim et al. (2025) it gives about half their sigmas, which is the unsafe
 * side.
 *
 * <pre>{@code
 * Predicted predicted =
 *     UraPredict.from(Path.of("stations.csv")).updatePeriod(Duration.ofHours(2)).run();
 * System.out.println(predicted);
 * System.out.println("The worst URA is " + predicted.uraMetres(predicted.worst()) + " m.");
 * }</pre>
 */
public final class UraPredict extends Job<UraPredict> {
  private static final List<Noise.Term> FITTED =
      List.of(
          Noise.Term.RANGE,
          Noise.Term.ACCELERATION,
          Noise.Term.CLOCK_RATE,
          Noise.Term.CLOCK,
          Noise.Term.SOLAR_PRESSURE,
          Noise.Term.FIRST_SOLAR_PRESSURE);

  private @Nullable Function<Run, Tracking> orbits;
  private @Nullable InputSource candidates;
  private @Nullable InputSource calibrate;
  private @Nullable InputSource noiseTable;
  private @Nullable Integer choose;
  private boolean correlations;
  private double mask = 10;
  private Duration arc = Duration.ofHours(24);
  private Duration step = Duration.ofMinutes(15);
  private Duration horizon = Duration.ofHours(6);
  private @Nullable Duration period;
  private double modelErrorMetres;
  private Noise noise = Noise.DEFAULT;
  private final Map<Noise.Term, Double> held = new EnumMap<>(Noise.Term.class);
  private DoubleConsumer progress = fraction -> {};

  private UraPredict(InputSource stations) {
    super(List.of(stations));
  }

  /** Takes a table of up to 100 stations, of which the first keeps system time. */
  public static UraPredict from(Path stations) {
    return from(InputSource.of(stations));
  }

  public static UraPredict from(InputSource stations) {
    return new UraPredict(stations);
  }

  /**
   * Tracks the satellites of this scenario or navigation file. The default is the seven of
   * WAD-RNSS.
   */
  public UraPredict orbits(InputSource source) {
    return with(() -> orbits = run -> new Sky(this, List.of(source), run).tracking(start));
  }

  public UraPredict orbits(Scenario scenario) {
    return with(
        () ->
            orbits =
                run ->
                    Sky.tracking(
                        scenario.only(choice.among(scenario.satellites())::contains), start));
  }

  /** Ranks the further sites of this table by how far each lowers the worst URA. */
  public UraPredict candidates(InputSource sites) {
    return with(() -> candidates = sites);
  }

  /** Also finds so many of the {@link #candidates} that do best together. */
  public UraPredict choose(int count) {
    if (count < 1) {
      throw new BadInputException("--choose is " + count + ", but must be 1 or more.");
    }
    return with(() -> choose = count);
  }

  /** First fits s0, qa, q2, q1 and any noise of solar pressure to this table of sigmas. */
  public UraPredict calibrate(InputSource sigmas) {
    return with(() -> calibrate = sigmas);
  }

  /** Makes the URA heed the correlations of the errors. */
  public UraPredict correlations() {
    return with(() -> correlations = true);
  }

  /** Sets the stations' elevation mask. The default is 10 degrees. */
  public UraPredict mask(double degrees) {
    return with(() -> mask = degrees);
  }

  /** Sets the length of the tracking. The default is 24 h. */
  public UraPredict arc(Duration length) {
    return with(() -> arc = length);
  }

  /** Sets the time between ranges, and between sigmas. The default is 15 min. */
  public UraPredict step(Duration length) {
    return with(() -> step = length);
  }

  /** Sets the length of the prediction. The default is 6 h. */
  public UraPredict horizon(Duration length) {
    return with(() -> horizon = length);
  }

  /** Sets the time over which a URA is the largest. The default is the horizon. */
  public UraPredict updatePeriod(Duration length) {
    return with(() -> period = length);
  }

  /** Sets the modelling error of a URA. The default is 0. */
  public UraPredict modelError(double metres) {
    return with(() -> modelErrorMetres = metres);
  }

  /** Sets the noise, from which a calibration starts. The default is {@link Noise#DEFAULT}. */
  public UraPredict noise(Noise all) {
    return with(() -> noise = all);
  }

  /**
   * Takes the terms of this table, such as {@link Predicted#noiseTable} gives, in place of those of
   * {@link #noise(Noise)}. A calibration starts from them.
   */
  public UraPredict noise(InputSource table) {
    return with(() -> noiseTable = table);
  }

  /** Adds one term of the noise, which a calibration then holds at this value. */
  public UraPredict noise(Noise.Term term, double value) {
    return with(() -> held.put(term, value));
  }

  /** The listener receives the part of each stage that is done, from 0 to 1. */
  public UraPredict progress(DoubleConsumer listener) {
    return with(() -> progress = listener);
  }

  public Predicted run() {
    if (period != null && period.compareTo(horizon) > 0) {
      throw new BadInputException(
          "--update-period is longer than the prediction. Lengthen --horizon.");
    }
    if (choose != null && candidates == null) {
      throw new BadInputException("--choose needs --candidates.");
    }
    try (Run run = new Run(this, Reach.ALL)) {
      warnIfSet(run, "a prediction", "--duration");
      List<Station> stations = stations(inputs.get(0), run);
      List<Station> sites = candidates == null ? List.of() : stations(candidates, run);
      if (choose != null && choose > sites.size()) {
        throw new BadInputException(
            "--choose is "
                + choose
                + ", but --candidates has "
                + Decimals.count(sites.size(), "site")
                + ".");
      }
      Noise first =
          noiseTable == null
              ? noise
              : run.read(noiseTable, Format.SIGMAS, input -> input.noise(noise, run));
      Tracking tracking =
          (orbits == null ? wadRnss(run) : orbits.apply(run))
              .withMask(mask)
              .withTimes(arc, step, horizon)
              .withNoise(first);
      for (Map.Entry<Noise.Term, Double> term : held.entrySet()) {
        tracking = tracking.withNoise(tracking.noise().with(term.getKey(), term.getValue()));
      }
      Calibration calibration = null;
      if (calibrate != null) {
        List<Noise.Term> free =
            FITTED.stream().filter(term -> !held.containsKey(term) && first.get(term) > 0).toList();
        calibration = Calibration.of(tracking, stations, run.table(calibrate), free, run, progress);
        tracking = tracking.withNoise(calibration.noise());
      }
      Network network =
          new Network(
              stations,
              tracking,
              tracking.predict(stations, run, progress),
              correlations,
              requireNonNullElse(period, horizon),
              modelErrorMetres);
      List<Predicted.Candidate> ranked = network.rank(sites, run, progress);
      return new Predicted(
          run,
          network,
          calibration,
          ranked,
          choose == null ? null : new SiteSearch(network, ranked, progress).best(choose));
    }
  }

  private static List<Station> stations(InputSource source, Run run) {
    return run.read(source, Format.STATIONS, input -> input.stations(run));
  }

  private Tracking wadRnss(Run run) {
    IdleOptions.report(run.options, List.of(Format.SCENARIO));
    if (start != null || format != null || !options.families().isEmpty()) {
      run.warning(
          "--start, --from and --family have no effect without a scenario or a navigation file.");
    }
    Tracking usual = Tracking.wadRnss();
    Map<Satellite, Ephemeris> chosen = new HashMap<>(usual.orbits());
    chosen.keySet().retainAll(choice.among(usual.orbits().keySet()));
    return Tracking.of(chosen, usual.epoch());
  }
}
