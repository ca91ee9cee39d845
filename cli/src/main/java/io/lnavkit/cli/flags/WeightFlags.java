package io.lnavkit.cli.flags;

import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.Beam;
import io.lnavkit.ura.UraModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the weight k of the horizontal error, and a floor for the index. */
public final class WeightFlags {
  @Option(
      names = "--weight",
      paramLabel = "K|orbit",
      description =
          "The weight k, such as 0.25 or 1/6; or orbit, for the least that covers the Earth from"
              + " the satellite's perigee. Default: 1/4 for GPS and QZSS, 1/6 for WAD-RNSS and"
              + " NavIC.")
  public @Nullable String weight;

  @Option(
      names = "--beam",
      paramLabel = "DEGREES",
      description = "The half-angle of the beam, whose sine is the weight.")
  public @Nullable Double beam;

  @Option(
      names = "--mask",
      paramLabel = "DEGREES",
      description = "The elevation below which users need no cover. Default: 0.")
  public @Nullable Double mask;

  @Option(
      names = "--min-index",
      paramLabel = "N",
      description =
          "Raise a computed index to this one, which is 15 at most, for SISA too. For CNAV it may"
              + " be below 0. With 0, none is raised.")
  public @Nullable Integer floor;

  public boolean isUsed() {
    return weight != null || beam != null || mask != null || floor != null;
  }

  /** Returns the least index that is sent; 0 is none. */
  public int floor() {
    return floor == null ? 0 : UraSettings.NONE.withOwnFloor(floor).ownFloor();
  }

  public UraSettings applyTo(UraSettings base) {
    if (weight != null && beam != null) {
      throw new BadInputException("--weight and --beam exclude each other.");
    }
    UraSettings settings = mask == null ? base : base.withElevationMask(mask);
    settings = floor == null ? settings : settings.withOwnFloor(floor);
    if (weight == null) {
      return beam == null ? settings : settings.withModel(UraModel.of(new Beam(beam)));
    }
    if (weight.equalsIgnoreCase("orbit")) {
      return settings.withWeightFromOrbit();
    }
    String[] parts = weight.split("/", 2);
    return settings.withModel(
        new UraModel(
            Decimals.parse(parts[0], "--weight")
                / (parts.length == 1 ? 1 : Decimals.parse(parts[1], "--weight"))));
  }
}
