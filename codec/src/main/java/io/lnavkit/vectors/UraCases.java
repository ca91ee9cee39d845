package io.lnavkit.vectors;

import com.google.gson.JsonObject;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.Sigmas;
import io.lnavkit.ura.UraModel;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Metres to index, index to metres, and sigmas to both. The expected values are the tables' own,
 * typed here.
 */
final class UraCases {
  private static final String TABLE = "IS-GPS-200N 20.3.3.3.1.3";
  private static final String PAPER = "Kim et al. (2025)";
  private static final double[] BOUNDS = {
    0, 2.4, 3.4, 4.85, 6.85, 9.65, 13.65, 24, 48, 96, 192, 384, 768, 1536, 3072, 6144
  };
  private static final double[] NOMINALS = {
    2, 2.8, 4, 5.7, 8, 11.3, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096
  };
  private static final int[] PERIODS = {15, 30, 60, 120, 240, 360};

  /**
   * From the paper's Tables 2 to 5: network and satellite; the radial, horizontal and clock sigmas
   * at 0 and 360 minutes; and the index for 1, 2 and 3 m of modelling error, each by update period.
   */
  private static final List<String> PUBLISHED =
      List.of(
          "domestic/K01 5.23 7.18 5.74 10.20 24.22 15.00 444566 444566 445566",
          "domestic/K02 3.93 4.13 3.95 9.79 19.66 12.50 334456 334456 344456",
          "domestic/K04 4.11 3.72 4.12 10.98 19.28 12.79 334456 344456 444456",
          "domestic/K05 4.85 5.32 5.00 10.11 22.05 14.10 444566 444566 444566",
          "international/K01 0.86 0.56 0.89 2.76 7.05 3.56 000022 111123 112223",
          "international/K02 0.71 0.40 0.71 2.64 4.14 3.32 000012 001122 111223",
          "international/K04 0.83 0.48 0.83 2.94 4.30 3.45 000012 011123 111223",
          "international/K05 0.65 0.46 0.65 2.57 3.88 3.27 000012 000122 111223");

  private UraCases() {}

  static void add(Group group) {
    for (int index = 0; index <= 15; index++) {
      index(group, index, "above-lower-bound", justAbove(BOUNDS[index]), Flag.URA_BOUND);
      if (index < 15) {
        index(group, index, "at-upper-bound", BOUNDS[index + 1], Flag.URA_BOUND);
        index(group, index, "nominal", NOMINALS[index], Flag.URA_INDEX);
      }
      metres(group, index);
    }
    group.addInvalid(
        "index/negative",
        "ura-index",
        group.clause(TABLE, Code.NO_ACCURACY),
        Json.of("metres", -1),
        Json.of("code", Code.FIELD_RANGE),
        Flag.OVERFLOW);
    boolean regional = group.system == GnssSystem.WAD_RNSS || group.system == GnssSystem.NAVIC;
    compute(
        group,
        "weight",
        List.of(sigma(0, 0, 12, 0), sigma(60, 0, 12, 0)),
        regional ? 2 : 3,
        regional ? 0 : 1);
    compute(group, "largest-at-end", List.of(sigma(0, 0.6, 0, 0.8), sigma(120, 5.4, 0, 7.2)), 5, 3);
    compute(
        group,
        "largest-inside",
        List.of(sigma(0, 1, 0, 0), sigma(30, 6, 0, 8), sigma(60, 1, 0, 0)),
        10,
        5);
    group.addInvalid(
        "compute/beyond-last-sigma",
        "ura-compute",
        PAPER,
        input(List.of(sigma(0, 1, 1, 1), sigma(30, 2, 2, 2)), 0, 60),
        Json.of("code", Code.FIELD_RANGE),
        Flag.URA_WEIGHT);
    if (group.system == GnssSystem.WAD_RNSS) {
      PUBLISHED.forEach(row -> published(group, row.split(" ", -1)));
    }
  }

  /** Returns a millimetre more. */
  static double justAbove(double metres) {
    return Math.rint(metres * 1000 + 1) / 1000;
  }

  private static void index(Group group, int index, String where, double metres, Flag flag) {
    String name = "index/" + index + "/" + where;
    group.add(
        name,
        "ura-index",
        group.clause(TABLE, Code.NO_ACCURACY),
        Json.of("metres", metres),
        Json.of("index", index),
        flag);
  }

  private static void metres(Group group, int index) {
    boolean open = index == 15;
    JsonObject expected =
        Json.of(
            "nominalMetres",
            open ? null : NOMINALS[index],
            "lowerBoundMetres",
            BOUNDS[index],
            "upperBoundMetres",
            open ? null : BOUNDS[index + 1],
            "toleranceMetres",
            open ? null : Math.rint(BOUNDS[index + 1] * 4420) / 1000);
    Group.Draft draft =
        group.add(
            "metres/" + index,
            "ura-metres",
            group.clause(TABLE, Code.NO_ACCURACY),
            Json.of("index", index),
            expected,
            Flag.URA_INDEX);
    if (!group.hasParity()) {
      // BeiDou and NavIC state no tolerance.
      draft.json().getAsJsonObject("expected").remove("toleranceMetres");
    }
    if (open) {
      draft.acceptable(
          "The index has no nominal value, and RINEX writes 8192 m for it.",
          Json.of("nominalMetres", 8192));
    }
    if (open || !group.hasParity()) {
      return;
    }
    double enhanced = Math.rint(BOUNDS[index + 1] * 57_300) / 10_000;
    if (group.system == GnssSystem.QZSS) {
      JsonObject underFlag = expected.deepCopy();
      underFlag.add("toleranceMetres", Json.element(enhanced));
      draft.acceptable(
          "QZSS sends the integrity flag 1, under which its tolerance is 5.73 times the bound.",
          underFlag);
    }
    group
        .add(
            "metres/" + index + "/integrity-flag",
            "ura-metres",
            "IS-GPS-200N 6.2.1; IS-QZSS-PNT-005 5.4.2",
            Json.of("index", index),
            Json.of("enhancedToleranceMetres", enhanced),
            Flag.URA_BOUND)
        .with("field", "enhancedToleranceMetres");
  }

  private static JsonObject sigma(double minutes, double radial, double horizontal, double clock) {
    return Json.of(
        "minutes",
        minutes,
        "radialMetres",
        radial,
        "horizontalMetres",
        horizontal,
        "clockMetres",
        clock);
  }

  private static JsonObject input(List<JsonObject> sigmas, int modelError, int period) {
    return Json.of("sigmas", sigmas, "modelErrorMetres", modelError, "periodMinutes", period);
  }

  private static void compute(
      Group group, String name, List<JsonObject> sigmas, int metres, int index) {
    group
        .add(
            "compute/" + name,
            "ura-compute",
            PAPER + ", equations 1 and 2",
            input(sigmas, 0, 60),
            Json.of("uraMetres", metres, "index", index),
            Flag.URA_WEIGHT)
        .with("tolerance", 1e-6);
  }

  private static void published(Group group, String[] row) {
    double[] sigmas = Arrays.stream(row, 1, 7).mapToDouble(Double::parseDouble).toArray();
    SigmaSeries series =
        SigmaSeries.of(
            Map.of(
                0.0,
                Sigmas.ofHorizontal(sigmas[0], sigmas[1], sigmas[2]),
                360.0,
                Sigmas.ofHorizontal(sigmas[3], sigmas[4], sigmas[5])));
    List<JsonObject> rows =
        List.of(
            sigma(0, sigmas[0], sigmas[1], sigmas[2]), sigma(360, sigmas[3], sigmas[4], sigmas[5]));
    for (int modelError = 1; modelError <= 3; modelError++) {
      for (int i = 0; i < PERIODS.length; i++) {
        int index = row[6 + modelError].charAt(i) - '0';
        Group.Draft draft =
            group.add(
                "paper/" + row[0] + "/" + modelError + "m/" + PERIODS[i] + "min",
                "ura-compute",
                PAPER + ", Tables 4 and 5",
                input(rows, modelError, PERIODS[i]),
                Json.of("index", index),
                Flag.PAPER);
        if (series
                .ura(UraModel.WAD_RNSS, modelError, Duration.ofMinutes(PERIODS[i]))
                .index()
                .value()
            == index + 1) {
          draft.acceptable(
              "The paper gives sigmas only at 0 and 360 minutes; linear interpolation gives one"
                  + " index more.",
              Json.of("index", index + 1));
        }
      }
    }
  }
}
