package io.lnavkit.protection;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The protection levels of one place and time. Where one is empty, {@link #cause} says why. */
public final class Levels {
  /** A horizontal and a vertical distance: protection levels, or alert limits. */
  public record Bounds(double horizontalMetres, double verticalMetres) {
    /** Whether neither exceeds its limit. */
    public boolean isWithin(Bounds limits) {
      return horizontalMetres <= limits.horizontalMetres && verticalMetres <= limits.verticalMetres;
    }
  }

  private final int satellites;
  private final @Nullable Bounds faultFree;
  private final double accuracy;
  private final Araim.@Nullable Result araim;
  private final String cause;

  Levels(
      int satellites,
      @Nullable Bounds faultFree,
      double accuracy,
      Araim.@Nullable Result araim,
      String cause) {
    this.satellites = satellites;
    this.faultFree = faultFree;
    this.accuracy = accuracy;
    this.araim = araim;
    this.cause = cause;
  }

  /** How many are above the mask. */
  public int satelliteCount() {
    return satellites;
  }

  /** With no satellite at fault, by the approach factors of RTCA DO-229. */
  public Optional<Bounds> faultFree() {
    return Optional.ofNullable(faultFree);
  }

  /** By baseline ARAIM. */
  public Optional<Bounds> araim() {
    return Optional.ofNullable(araim).map(Araim.Result::bounds);
  }

  /** ARAIM's effective monitor threshold; empty too if no fault is as likely as 1e-5. */
  public OptionalDouble monitorThresholdMetres() {
    return araim == null ? OptionalDouble.empty() : araim.monitorThreshold();
  }

  /** One sigma of the vertical error. */
  public OptionalDouble accuracyMetres() {
    return faultFree == null ? OptionalDouble.empty() : OptionalDouble.of(accuracy);
  }

  /** Why a level is missing; empty text if none is. */
  public String cause() {
    return cause;
  }
}
