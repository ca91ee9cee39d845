package io.lnavkit.cli.flags;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.job.UraPredict;
import io.lnavkit.network.Noise;
import io.lnavkit.text.Decimals;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set the noise of a covariance analysis. */
public final class NoiseFlags {

  @Option(
      names = "--range-noise",
      paramLabel = "METRES",
      description = "s0, the sigma of a range from the zenith. Default: 0.04.")
  @Nullable Double range;

  @Option(
      names = "--acceleration-noise",
      paramLabel = "Q",
      description = "qa, in m^2/s^3 on each axis. Default: 1.9e-13.")
  @Nullable Double acceleration;

  @Option(
      names = "--clock-rate-noise",
      paramLabel = "Q",
      description = "q2 of a satellite's clock, in m^2/s^3. Default: 1.5e-12.")
  @Nullable Double clockRate;

  @Option(
      names = "--clock-noise",
      paramLabel = "Q",
      description = "q1 of a satellite's clock, in m^2/s. Default: 1e-5.")
  @Nullable Double clock;

  @Option(
      names = "--station-clock-noise",
      paramLabel = "Q",
      description = "qs, in m^2/s. Default: 1.")
  @Nullable Double stationClock;

  @Option(
      names = "--zenith-noise",
      paramLabel = "Q",
      description = "qz of the zenith delay, in m^2/s. Default: 1e-8.")
  @Nullable Double zenith;

  @Option(
      names = "--first-sigmas",
      paramLabel = "LIST",
      description =
          "In m and m/s, of position, velocity, clock, clock rate, station clock and zenith delay."
              + " Default: 100,0.01,100,0.01,100,0.1.")
  @Nullable String first;

  @Option(
      names = "--solar-pressure",
      description =
          "Estimate solar pressure too, with noise that is fitted to both of the paper's networks:"
              + " s0 0.044, qa 3.5e-15, q2 3.8e-12, q1 3e-8.")
  boolean solar;

  @Option(
      names = "--solar-pressure-noise",
      paramLabel = "SIGMA,Q",
      description =
          "Its first sigma in nm/s^2, and its random walk qp in (nm/s^2)^2/s. Default: 28,1.6e-4.")
  @Nullable String solarNoise;

  private static List<Double> numbers(String flag, String text, String form, int count) {
    return UserFlags.parse(
        flag,
        text,
        form,
        count,
        count,
        parts -> parts.stream().map(part -> Decimals.parse(part, "A value")).toList());
  }

  /** Gives the job this noise. A calibration holds each term that a flag sets. */
  public void applyTo(UraPredict job) {
    if (solar) {
      job.noise(Noise.WITH_SOLAR_PRESSURE);
    }
    Optional.ofNullable(range).ifPresent(value -> job.noise(Noise.Term.RANGE, value));
    Optional.ofNullable(acceleration).ifPresent(value -> job.noise(Noise.Term.ACCELERATION, value));
    Optional.ofNullable(clockRate).ifPresent(value -> job.noise(Noise.Term.CLOCK_RATE, value));
    Optional.ofNullable(clock).ifPresent(value -> job.noise(Noise.Term.CLOCK, value));
    Optional.ofNullable(stationClock)
        .ifPresent(value -> job.noise(Noise.Term.STATION_CLOCK, value));
    Optional.ofNullable(zenith).ifPresent(value -> job.noise(Noise.Term.ZENITH, value));
    if (first != null) {
      Iterator<Double> sigmas = numbers("--first-sigmas", first, "six numbers", 6).iterator();
      EnumSet.range(Noise.Term.FIRST_POSITION, Noise.Term.FIRST_ZENITH)
          .forEach(term -> job.noise(term, sigmas.next()));
    }
    if (solarNoise != null) {
      if (!solar) {
        throw new BadInputException("--solar-pressure-noise needs --solar-pressure.");
      }
      List<Double> two = numbers("--solar-pressure-noise", solarNoise, "SIGMA,Q", 2);
      job.noise(Noise.Term.FIRST_SOLAR_PRESSURE, two.get(0));
      job.noise(Noise.Term.SOLAR_PRESSURE, two.get(1));
    }
  }
}
