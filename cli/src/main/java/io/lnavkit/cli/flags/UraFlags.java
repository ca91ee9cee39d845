package io.lnavkit.cli.flags;

import io.lnavkit.broadcast.UraSettings;
import picocli.CommandLine.Mixin;

/**
 * The flags that choose the URA index of generated data sets, with the weight of the horizontal
 * error.
 */
public final class UraFlags extends IndexFlags {
  @Mixin public WeightFlags weights;

  @Override
  public UraSettings settings() {
    return weights.applyTo(super.settings());
  }
}
