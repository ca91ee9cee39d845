package io.lnavkit.cli.text;

import com.google.gson.JsonObject;
import io.lnavkit.format.io.Json;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.UraIndex;

/** Describes the indices of one signal's accuracy figure, as text and as JSON. */
public record IndexText(SignalSpec signal) {
  public AccuracyScale scale() {
    return signal.accuracy().scale();
  }

  /** The specifications that state a tolerance are those with the flag that raises it. */
  private boolean statesTolerance() {
    return signal.family().dataSetLayouts().stream()
        .anyMatch(layout -> layout.find("integrityFlag").isPresent());
  }

  /** Adds the keys with which every command describes an index, and returns the object. */
  public JsonObject json(int index, JsonObject start) {
    (scale().equals(AccuracyScale.URA)
            ? json(new UraIndex(index))
            : Json.of(
                "figure",
                scale().name(),
                "index",
                index,
                "upperBoundMetres",
                scale().upperBoundMetres(index),
                "nominalMetres",
                scale().nominalMetres(index).orElse(Double.NaN)))
        .asMap()
        .forEach(start::add);
    return start;
  }

  private JsonObject json(UraIndex index) {
    return Json.of(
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
        statesTolerance() ? Math.rint(index.enhancedToleranceMetres() * 1000) / 1000 : Double.NaN);
  }

  public String text(int index) {
    if (!scale().equals(AccuracyScale.URA)) {
      return scale().name() + " " + scale().describe(index);
    }
    UraIndex ura = new UraIndex(index);
    if (scale().disclaims(index)) {
      return ura.toString();
    }
    String tolerance = Decimals.fixed(ura.toleranceMetres(), 2) + " m (4.42 x)";
    return statesTolerance()
        ? ura
            + ", not to exceed "
            + tolerance
            + ", or "
            + Decimals.fixed(ura.enhancedToleranceMetres(), 2)
            + " m (5.73 x) under the integrity flag"
        : ura + "; " + signal.system() + " states no tolerance, and lnavkit's own is " + tolerance;
  }
}
