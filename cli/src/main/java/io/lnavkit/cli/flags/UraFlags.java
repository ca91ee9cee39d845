package io.lnavkit.cli.flags;

import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.gnss.BadInputException;
import picocli.CommandLine.Mixin;

/**
 * The flags that choose the URA index of generated data sets, with the weight of the horizontal
 * error.
 */
public final class UraFlags extends IndexFlags {
  @Mixin public WeightFlags weights;

  /** For {@code fit}, where the update period has a use without sigmas. */
  public void requireSigmasIfTuned() {
    if (sigmas == null && settings().tunesSigmas()) {
      throw new BadInputException(
          "--model-error, --ura-over, --interpolate, --weight, --beam, --mask and --min-index apply"
              + " to a computed URA. Add --sigmas.");
    }
  }

  @Override
  public UraSettings settings() {
    return weights.applyTo(super.settings());
  }
}
