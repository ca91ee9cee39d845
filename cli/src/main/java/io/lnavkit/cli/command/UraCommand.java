package io.lnavkit.cli.command;

import com.google.gson.JsonObject;
import io.lnavkit.format.io.Json;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.UraIndex;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "ura",
    description =
        "Predict, compute, chart and audit the User Range Accuracy, and see what it means for a"
            + " user.")
final class UraCommand {
  static final List<String> SUBCOMMANDS =
      List.of(
          "index", "compute", "table", "worst", "report", "audit", "history", "predict", "protect");

  /** The keys with which every command describes an index. */
  static JsonObject describe(UraIndex index, JsonObject start) {
    Json.of(
            "index",
            index.value(),
            "lowerBoundMetres",
            index.lowerBoundMetres(),
            "upperBoundMetres",
            index.upperBoundMetres(),
            "nominalMetres",
            index.nominalMetres().orElse(Double.NaN),
            "toleranceMetres",
            Math.rint(index.toleranceMetres() * 1000) / 1000,
            "enhancedToleranceMetres",
            Math.rint(index.enhancedToleranceMetres() * 1000) / 1000)
        .asMap()
        .forEach(start::add);
    return start;
  }

  /** The same for any figure. */
  static JsonObject describe(AccuracyScale accuracy, int index, JsonObject start) {
    if (accuracy.equals(AccuracyScale.URA)) {
      return describe(new UraIndex(index), start);
    }
    Json.of(
            "figure",
            accuracy.name(),
            "index",
            index,
            "upperBoundMetres",
            accuracy.upperBoundMetres(index),
            "nominalMetres",
            accuracy.nominalMetres(index).orElse(Double.NaN))
        .asMap()
        .forEach(start::add);
    return start;
  }

  static String text(AccuracyScale accuracy, int index) {
    return accuracy.equals(AccuracyScale.URA)
        ? text(new UraIndex(index))
        : accuracy.name() + " " + accuracy.describe(index);
  }

  static String text(UraIndex index) {
    return index
        + (index.equals(UraIndex.NO_PREDICTION)
            ? ""
            : ", not to exceed "
                + Decimals.fixed(index.toleranceMetres(), 2)
                + " m (4.42 x), or "
                + Decimals.fixed(index.enhancedToleranceMetres(), 2)
                + " m (5.73 x) under the integrity flag");
  }
}
