package io.lnavkit.vectors;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A second implementation of LNAV, written plainly, with at most one deliberate bug. */
final class PlainCodec implements Implementation {
  private static final double[] BOUNDS = {
    2.4, 3.4, 4.85, 6.85, 9.65, 13.65, 24, 48, 96, 192, 384, 768, 1536, 3072, 6144
  };
  private static final Map<String, Object> REFUSED = Map.of("valid", false);
  private static final Map<String, Object> UNSUPPORTED = Map.of("unsupported", true);

  private final Bug bug;
  private final PlainFrames frames;

  PlainCodec(Bug bug) {
    this.bug = bug;
    this.frames = new PlainFrames(bug);
  }

  @Override
  public JsonObject answer(JsonObject request) {
    JsonObject input = request.getAsJsonObject("input");
    ToIntFunction<String> whole = key -> input.get(key).getAsInt();
    Map<String, ?> reply =
        switch (request.get("operation").getAsString()) {
          case "hello" ->
              Map.of(
                  "systems",
                  List.of("gps", "qzss", "wad-rnss"),
                  "omits",
                  List.of("raw", "findings"));
          case "parity-encode" ->
              Map.of("word", frames.word(whole.applyAsInt("data"), whole.applyAsInt("previous")));
          case "parity-check" -> {
            int data = frames.data(whole.applyAsInt("word"), whole.applyAsInt("previous"));
            yield Map.of(
                "data",
                data,
                "valid",
                frames.word(data, whole.applyAsInt("previous")) == whole.applyAsInt("word"));
          }
          case "ura-index" ->
              input.get("metres").getAsDouble() < 0
                  ? REFUSED
                  : Map.of("index", index(input.get("metres").getAsDouble()));
          case "ura-compute" ->
              compute(
                  input,
                  request.get("system").getAsString().equals("wad-rnss")
                          && bug != Bug.URA_WEIGHT_OF_GPS
                      ? 6
                      : 4);
          case "decode" -> {
            Map<String, Double> values = frames.decode(input.get("words").getAsString());
            yield values == null
                ? REFUSED
                : values.isEmpty()
                    ? UNSUPPORTED
                    : Map.of(
                        "layout",
                        PlainFrames.LAYOUTS.get(values.get("subframeId").intValue() - 1),
                        "values",
                        values);
          }
          case "encode" -> {
            int id = PlainFrames.LAYOUTS.indexOf(input.get("layout").getAsString()) + 1;
            String words = id == 0 ? "" : frames.encode(id, input.getAsJsonObject("values"));
            yield id == 0 ? UNSUPPORTED : words == null ? REFUSED : Map.of("words", words);
          }
          case "stamp" -> {
            int count =
                whole.applyAsInt("secondOfWeek") / 6 + (bug == Bug.COUNT_OF_OWN_START ? 0 : 1);
            yield Map.of(
                "towCount",
                bug == Bug.COUNT_DOES_NOT_WRAP ? count : count % 100_800,
                "subframe",
                whole.applyAsInt("secondOfWeek") % 30 / 6 + 1,
                "truncatedWeek",
                whole.applyAsInt("week") % 1024);
          }
          case "week" -> Map.of("week", week(whole.applyAsInt("truncatedWeek"), input));
          case "assemble" -> assemble(input, request.get("system").getAsString().equals("gps"));
          default -> UNSUPPORTED;
        };
    return new Gson().toJsonTree(reply).getAsJsonObject();
  }

  private long index(double metres) {
    return IntStream.range(0, 15)
        .filter(
            n ->
                bug == Bug.URA_BY_NOMINAL_VALUE
                    ? metres > Math.pow(2, n <= 6 ? 1 + n / 2.0 : n - 2)
                    : bug == Bug.URA_EXCLUDES_UPPER_BOUND
                        ? metres >= BOUNDS[n]
                        : metres > BOUNDS[n])
        .count();
  }

  /** Minute by minute. */
  private Map<String, ?> compute(JsonObject input, int divisor) {
    List<JsonObject> rows =
        input.getAsJsonArray("sigmas").asList().stream().map(JsonElement::getAsJsonObject).toList();
    double largest = 0;
    int row = 0;
    for (int minute = 0; minute <= input.get("periodMinutes").getAsInt(); minute++) {
      row += minute > rows.get(row + 1).get("minutes").getAsInt() ? 1 : 0;
      if (row + 1 == rows.size()) {
        return REFUSED;
      }
      JsonObject from = rows.get(row);
      JsonObject to = rows.get(row + 1);
      double share =
          (minute - from.get("minutes").getAsDouble())
              / (to.get("minutes").getAsDouble() - from.get("minutes").getAsDouble());
      ToDoubleFunction<String> sigma =
          key -> (1 - share) * from.get(key).getAsDouble() + share * to.get(key).getAsDouble();
      double metres =
          Math.hypot(
              Math.hypot(
                  sigma.applyAsDouble("radialMetres"),
                  sigma.applyAsDouble("horizontalMetres") / divisor),
              Math.hypot(
                  sigma.applyAsDouble("clockMetres"), input.get("modelErrorMetres").getAsDouble()));
      largest = bug == Bug.URA_AT_END_OF_PERIOD ? metres : Math.max(largest, metres);
    }
    return Map.of("uraMetres", largest, "index", index(largest));
  }

  private long week(double truncated, JsonObject input) {
    double near =
        (LocalDate.parse(input.get("near").getAsString()).toEpochDay()
                - LocalDate.of(1980, 1, 6).toEpochDay())
            / 7.0;
    return (long) truncated
        + 1024 * (bug == Bug.FIXED_ERA ? 2 : Math.round((near - truncated) / 1024));
  }

  private Map<String, ?> assemble(JsonObject input, boolean gps) {
    Map<Double, Map<String, Double>> parts = new HashMap<>();
    Map<Double, Map<String, Object>> found = new LinkedHashMap<>();
    for (JsonElement words : input.getAsJsonArray("subframes")) {
      Map<String, Double> part = frames.decode(words.getAsString());
      if (part == null) {
        continue;
      }
      parts.put(part.get("subframeId"), part);
      parts.values().removeIf(old -> Math.abs(old.get("towCount") - part.get("towCount")) > 100);
      Map<String, Double> all = new HashMap<>();
      parts.values().forEach(all::putAll);
      if (parts.size() == 3
          && parts.get(2.0).get("iode").equals(parts.get(3.0).get("iode"))
          && all.get("iode")
              == (bug == Bug.IODE_AGAINST_WHOLE_IODC ? all.get("iodc") : all.get("iodc") % 256)) {
        found.put(all.get("iodc"), describe(all, week(all.get("week"), input), gps));
      }
    }
    return Map.of("dataSets", found.values());
  }

  private Map<String, Object> describe(Map<String, Double> all, long sentWeek, boolean gps) {
    long week =
        sentWeek
            + (bug == Bug.WEEK_OF_TOE
                ? 0
                : Math.round((6 * all.get("towCount") - all.get("toe")) / 604_800));
    int health = all.get("health").intValue();
    double iodc = all.get("iodc");
    int longFit = iodc >= 497 ? 26 : iodc >= 248 ? 14 : iodc >= 240 ? 8 : 6;
    return Map.of(
        "iodc",
        iodc,
        "toeWeek",
        week,
        "tocWeek",
        week,
        "toeSecond",
        all.get("toe"),
        "uraIndex",
        all.get("uraIndex"),
        "health",
        health,
        "healthy",
        health == 0 || (!gps && bug != Bug.QZSS_HEALTH_AS_GPS && (health == 1 || health == 16)),
        "fitHours",
        all.get("fitFlag") == 1 ? longFit : gps || bug == Bug.QZSS_FIT_AS_GPS ? 4 : 2);
  }
}
