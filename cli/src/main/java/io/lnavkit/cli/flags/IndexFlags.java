package io.lnavkit.cli.flags;

import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that give data sets another URA index. */
public class IndexFlags {
  @Option(
      names = "--ura-index",
      paramLabel = "[SV=]N",
      description =
          "Send this index, on each family's own scale: URA, SISA or F_T. G=2,E=107,G05=7 gives"
              + " systems or satellites their own.")
  public List<String> indices = new ArrayList<>();

  @Option(
      names = "--ura-metres",
      paramLabel = "METRES",
      description = "Send the least index of each family that covers this one-sigma error.")
  public @Nullable Double metres;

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
    UraSettings settings = interpolate.applyTo(fixed());
    settings = over == null ? settings : settings.withWholeFit(over == Over.FIT);
    settings = modelError == null ? settings : settings.withModelError(modelError);
    return period == null ? settings : settings.withUpdatePeriod(period);
  }

  private UraSettings fixed() {
    UraSettings settings = metres == null ? UraSettings.NONE : UraSettings.NONE.withMetres(metres);
    Set<String> given = new HashSet<>();
    for (String item : indices.stream().flatMap(list -> Stream.of(list.split(",", -1))).toList()) {
      int split = item.indexOf('=');
      String name = item.substring(0, Math.max(0, split)).strip();
      int index = Decimals.parseInt(item.substring(split + 1).strip(), "--ura-index");
      if (!given.add(name.toUpperCase(Locale.ROOT))) {
        throw new BadInputException(
            "--ura-index has two values"
                + (name.isEmpty() ? "" : " for " + Decimals.excerpt(name))
                + ".");
      }
      if (name.isEmpty() && metres != null) {
        throw new BadInputException(
            "--ura-index and --ura-metres exclude each other, unless the index names its"
                + " satellites, as in G=2.");
      }
      settings = name.isEmpty() ? settings.withOwnIndex(index) : settings.withOwnIndex(name, index);
    }
    return settings;
  }
}
