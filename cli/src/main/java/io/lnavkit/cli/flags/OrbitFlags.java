package io.lnavkit.cli.flags;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Notes;
import io.lnavkit.ura.Beam;
import io.lnavkit.ura.UraModel;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The system and the orbit of a satellite that no data set describes. */
public final class OrbitFlags {
  private static final Map<GnssSystem, Double> KILOMETRES =
      Map.of(GnssSystem.GPS, 26_560.0, GnssSystem.GALILEO, 29_600.0, GnssSystem.GLONASS, 25_510.0);
  private static final double GEOSYNCHRONOUS_KILOMETRES = 42_164.17;

  @Option(
      names = "--system",
      paramLabel = "SYSTEM",
      description =
          "gps, qzss, wad-rnss, navic, beidou, galileo or glonass, which gives the weight.")
  public @Nullable GnssSystem system;

  @Mixin public WeightFlags weights;

  @Option(
      names = "--eccentricity",
      paramLabel = "E",
      description =
          "The orbit's eccentricity: for --weight orbit, or to check that the weight covers the"
              + " orbit.")
  public @Nullable Double eccentricity;

  @Option(
      names = "--semi-major-axis",
      paramLabel = "KM",
      description =
          "Default: 26560 for GPS, 29600 for Galileo, 25510 for GLONASS, else that of a"
              + " geosynchronous orbit.")
  public @Nullable Double kilometres;

  /** The chosen system, or else that of a label which is a satellite's name. */
  public Optional<GnssSystem> system(String label) {
    return Optional.ofNullable(system)
        .or(
            () ->
                label.matches("[A-Z]\\d\\d")
                    ? GnssSystem.ofLetter(label.charAt(0))
                    : Optional.empty());
  }

  /** The model for the system of a label. */
  public UraModel model(String label, Notes notes) {
    return model(system(label).orElse(null), notes);
  }

  public UraModel model(@Nullable GnssSystem own, Notes notes) {
    boolean fromOrbit = "orbit".equalsIgnoreCase(weights.weight);
    if (own == null && (fromOrbit || (weights.weight == null && weights.beam == null))) {
      throw new BadInputException("The weight is not known. Give --system, or --weight or --beam.");
    }
    if (eccentricity == null && (fromOrbit || kilometres != null || weights.mask != null)) {
      throw new BadInputException(
          "--weight orbit, --semi-major-axis and --mask need --eccentricity.");
    }
    if (system != null
        && !fromOrbit
        && (weights.weight != null || weights.beam != null)
        && (eccentricity == null || kilometres != null)) {
      notes.warning(
          "--system has no effect beside " + (weights.beam == null ? "--weight." : "--beam."));
    }
    double metres =
        1000
            * (kilometres != null
                ? kilometres
                : own == null
                    ? GEOSYNCHRONOUS_KILOMETRES
                    : KILOMETRES.getOrDefault(own, GEOSYNCHRONOUS_KILOMETRES));
    Beam needed =
        eccentricity == null
            ? null
            : Beam.ofOrbit(metres, eccentricity, requireNonNullElse(weights.mask, 0.0));
    return weights
        .applyTo(UraSettings.NONE)
        .model(requireNonNullElse(own, GnssSystem.GPS), needed, notes);
  }
}
