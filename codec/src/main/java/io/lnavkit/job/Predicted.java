package io.lnavkit.job;

import io.lnavkit.format.csv.NoiseFile;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.network.Calibration;
import io.lnavkit.network.Prediction;
import io.lnavkit.network.Station;
import io.lnavkit.network.Tracking;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.SigmaSeries;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of {@link UraPredict}. */
public final class Predicted extends Outcome {
  /** A further site, with the satellite that has the largest URA if that site alone is added. */
  public record Candidate(Station site, Satellite worst, double uraMetres) {}

  /**
   * The further sites that do best together, with the satellite that then has the largest URA.
   *
   * @param exhaustive whether every set of that size was tried; otherwise no exchange of one site
   *     does better, but another set may
   */
  public record Chosen(
      List<Station> sites, Satellite worst, double uraMetres, boolean exhaustive) {}

  private final @Nullable Chosen chosen;
  private final Network network;
  private final @Nullable Calibration calibration;
  private final List<Candidate> candidates;

  Predicted(
      Run run,
      Network network,
      @Nullable Calibration calibration,
      List<Candidate> candidates,
      @Nullable Chosen chosen) {
    super(run);
    this.chosen = chosen;
    this.network = network;
    this.calibration = calibration;
    this.candidates = candidates;
  }

  public List<Station> stations() {
    return network.stations();
  }

  /** Returns the orbits and the settings of the analysis, with the noise as it was calibrated. */
  public Tracking tracking() {
    return network.tracking();
  }

  public Prediction prediction() {
    return network.prediction();
  }

  /**
   * Returns a satellite's errors, with their correlations if the job asked for them. {@code
   * UraSettings.withSigmas} takes this method.
   */
  public SigmaSeries sigmas(Satellite satellite) {
    return network.sigmas(satellite);
  }

  /**
   * Returns a satellite's URA for the update period and the modelling error, with its system's
   * weight.
   */
  public double uraMetres(Satellite satellite) {
    return network.uraMetres(satellite);
  }

  /** Returns the satellite with the largest URA. */
  public Satellite worst() {
    return network.worst();
  }

  public Duration updatePeriod() {
    return network.period();
  }

  public double modelErrorMetres() {
    return network.modelErrorMetres();
  }

  /** Returns the fitted noise and its residuals, if the job calibrated. */
  public Optional<Calibration> calibration() {
    return Optional.ofNullable(calibration);
  }

  /** Returns the job's candidates, with the one that gives the lowest URA first. */
  public List<Candidate> candidates() {
    return candidates;
  }

  /** Returns the best sites together, if the job was to {@link UraPredict#choose} some. */
  public Optional<Chosen> chosen() {
    return Optional.ofNullable(chosen);
  }

  /**
   * Returns the noise of the analysis, as calibrated, in the text that {@link
   * UraPredict#noise(InputSource)} reads.
   */
  public String noiseTable() {
    return NoiseFile.text(tracking().noise());
  }

  /** Returns the network and its tracking, in the line that {@code lnavkit ura predict} prints. */
  @Override
  public String toString() {
    return Decimals.count(stations().size(), "station")
        + ", "
        + Decimals.count(prediction().rangeCount(), "range")
        + ", "
        + tracking()
        + ".";
  }
}
