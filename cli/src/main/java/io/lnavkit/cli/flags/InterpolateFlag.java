package io.lnavkit.cli.flags;

import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.ura.Interpolation;
import io.lnavkit.ura.SigmaSeries;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says how sigmas run between their samples. */
public final class InterpolateFlag {
  @Option(
      names = "--interpolate",
      paramLabel = "linear|two-thirds",
      description =
          "How a sigma grows between two rows. two-thirds is closer to real growth, but is no"
              + " bound. Default: linear.")
  @Nullable String name;

  public Optional<Interpolation> chosen() {
    return Optional.ofNullable(name).map(Interpolation::parse);
  }

  public SigmaSeries applyTo(SigmaSeries series) {
    return chosen().map(series::with).orElse(series);
  }

  public UraSettings applyTo(UraSettings settings) {
    return chosen().map(settings::withInterpolation).orElse(settings);
  }
}
