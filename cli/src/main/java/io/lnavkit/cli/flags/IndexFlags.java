package io.lnavkit.cli.flags;

import io.lnavkit.broadcast.UraSettings;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that give data sets another URA index. */
public class IndexFlags {
  @Option(
      names = "--ura-index",
      paramLabel = "N",
      description = "Send this index, on each family's own scale: URA, SISA or F_T.")
  public @Nullable Integer index;

  @Option(
      names = "--sigmas",
      paramLabel = "FILE",
      description = "Compute the index from this table of predicted errors.")
  public @Nullable String sigmas;

  @Option(
      names = "--model-error",
      paramLabel = "METRES",
      description = "The modelling error. Default: 0, or the scenario's.")
  public @Nullable Double modelError;

  @Option(
      names = "--update-period",
      paramLabel = "DURATION",
      description =
          "How long a data set stays on air, such as 2h. The URA is the largest over this time.")
  public @Nullable Duration period;

  /** What a computed URA is the largest over. */
  public enum Over {
    PERIOD,
    FIT
  }

  @Option(
      names = "--ura-over",
      paramLabel = "period|fit",
      description =
          "Take the largest URA over the update period, as the paper does, or over the whole fit"
              + " interval, as GPS and QZSS specify. Default: period.")
  public @Nullable Over over;

  @Mixin InterpolateFlag interpolate;

  /** All settings but the table of sigmas. */
  public UraSettings settings() {
    UraSettings settings =
        interpolate.applyTo(
            index == null ? UraSettings.NONE : UraSettings.NONE.withOwnIndex(index));
    settings = over == null ? settings : settings.withWholeFit(over == Over.FIT);
    settings = modelError == null ? settings : settings.withModelError(modelError);
    return period == null ? settings : settings.withUpdatePeriod(period);
  }
}
