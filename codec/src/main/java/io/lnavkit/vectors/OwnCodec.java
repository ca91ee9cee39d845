package io.lnavkit.vectors;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.lnavkit.bits.Crc24q;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Parity;
import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Dater;
import io.lnavkit.broadcast.Era;
import io.lnavkit.broadcast.Synchroniser;
import io.lnavkit.files.Contents;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.Json;
import io.lnavkit.format.words.WordsLine;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Almanacs;
import io.lnavkit.orbit.Orbits;
import io.lnavkit.orbit.Vector;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.CnavUra;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.Sigmas;
import io.lnavkit.ura.Ura;
import io.lnavkit.ura.UraIndex;
import io.lnavkit.ura.UraModel;
import io.lnavkit.verify.Verifier;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** lnavkit as an implementation under test. */
public final class OwnCodec implements Implementation {
  private static final Notes QUIET = message -> {};

  @Override
  public JsonObject answer(JsonObject request) {
    String operation = request.get("operation").getAsString();
    if (operation.equals("hello")) {
      return Json.of("implementation", "lnavkit");
    }
    try {
      JsonObject input = request.getAsJsonObject("input");
      if (request.get("context") instanceof JsonObject context) {
        input = input.deepCopy();
        context.asMap().forEach(input.asMap()::putIfAbsent);
      }
      return answer(
          operation, Case.signal(request.get("system").getAsString(), input).orElseThrow(), input);
    } catch (BadInputException e) {
      return refuse(List.of(new Finding(Code.FIELD_RANGE, "")));
    } catch (RuntimeException e) {
      // A suite is a user's file, and its inputs may lack a key or have one of the wrong type.
      throw new Failure(
          "The input does not suit the operation " + Decimals.excerpt(operation) + ".");
    }
  }

  private static JsonObject answer(String operation, Signal signal, JsonObject input) {
    ToIntFunction<String> whole = key -> input.get(key).getAsInt();
    return switch (operation) {
      case "parity-encode" ->
          Json.of("word", Parity.encode(whole.applyAsInt("data"), whole.applyAsInt("previous")));
      case "parity-check" ->
          Parity.syndrome(whole.applyAsInt("word"), whole.applyAsInt("previous")) != 0
              ? refuse(List.of(new Finding(Code.PARITY, "")))
              : Json.of(
                  "data", Parity.data(whole.applyAsInt("word"), whole.applyAsInt("previous")));
      case "crc" -> {
        byte[] bytes = HexFormat.of().parseHex(input.get("bytes").getAsString());
        yield Json.of("crc", Crc24q.of(bytes, 0, bytes.length));
      }
      case "ura-index" ->
          Json.of("index", new Ura(input.get("metres").getAsDouble()).index().value());
      case "ura-metres" -> {
        UraIndex index = new UraIndex(whole.applyAsInt("index"));
        yield Json.of(
            "nominalMetres",
            index.nominalMetres().orElse(Double.NaN),
            "lowerBoundMetres",
            index.lowerBoundMetres(),
            "upperBoundMetres",
            index.upperBoundMetres(),
            "toleranceMetres",
            index.toleranceMetres(),
            "enhancedToleranceMetres",
            index.enhancedToleranceMetres());
      }
      case "ura-compute" -> compute(signal, input);
      case "accuracy-index" ->
          Json.of(
              "index",
              SignalSpec.of(signal).accuracy().scale().indexFor(input.get("metres").getAsDouble()));
      case "accuracy-metres" ->
          Json.of(
              "nominalMetres",
              SignalSpec.of(signal).accuracy().scale().upperBoundMetres(whole.applyAsInt("index")));
      case "cnav-ura-index" ->
          Json.of("index", CnavUra.indexFor(input.get("metres").getAsDouble()));
      case "cnav-ura-metres" -> {
        int index = whole.applyAsInt("index");
        yield Json.of(
            "nominalMetres",
            CnavUra.nominalMetres(index).orElse(Double.NaN),
            "upperBoundMetres",
            CnavUra.upperBoundMetres(index));
      }
      case "encode" -> encode(signal.family(), input);
      case "decode" ->
          words(input).isIntact()
              ? Views.decoded(words(input), everyField(words(input).layout()))
              : refuse(words(input).defects());
      case "prn" -> Json.of("sv", Satellite.ofL1Prn(whole.applyAsInt("prn")).orElse(null));
      case "almanac" -> almanac(signal, words(input));
      case "page-order" -> order(signal, whole.applyAsInt("secondOfWeek"));
      case "stamp" -> {
        Subframe stamped =
            signal.blank(signal.family().dataSetLayouts().get(0)).startingAt(time(input)).build();
        yield Json.of(
            "towCount",
            stamped.raw("towCount"),
            "subframe",
            stamped.id(),
            "truncatedWeek",
            stamped.raw(signal.family().dataSetLayouts().get(0).field("week")));
      }
      case "week" -> Json.of("week", era(input).week(whole.applyAsInt("truncatedWeek")));
      case "leap" ->
          Json.of(
              "leapSeconds",
              LeapNotice.of(signal.system(), time(input), words(input))
                  .leapSecond()
                  .offsetAt(time(input)));
      case "assemble" ->
          Json.of("dataSets", assemble(input).stream().map(OwnCodec::describe).toList());
      case "dataset" -> Views.joined(assemble(input).get(0));
      case "clock" ->
          Json.of("clockSeconds", JoinedCases.clockSeconds(assemble(input).get(0), time(input)));
      case "position" -> {
        Vector position = Orbits.position(assemble(input).get(0), time(input));
        yield Json.of("xMetres", position.x(), "yMetres", position.y(), "zMetres", position.z());
      }
      case "sync" -> sync(signal.family(), input.get("bits").getAsString());
      case "verify" -> verify(input);
      default -> throw new IllegalArgumentException(operation);
    };
  }

  private static JsonObject refuse(List<Finding> findings) {
    return Json.of("valid", false, "findings", findings.stream().map(Json::place).toList());
  }

  private static String label(JsonObject input) {
    return input.has("signal") ? input.get("signal").getAsString() : "";
  }

  private static Subframe words(JsonObject input) {
    TimedSubframe timed = WordsLine.parse(label(input) + " " + input.get("words").getAsString());
    return (input.has("week")
            ? timed.withTime(time(input).week(), time(input).secondOfWeek())
            : timed)
        .subframe();
  }

  private static GpsTime time(JsonObject input) {
    return GpsTime.of(input.get("week").getAsInt(), input.get("secondOfWeek").getAsInt());
  }

  private static Era era(JsonObject input) {
    return Era.near(LocalDate.parse(input.get("near").getAsString()));
  }

  private static JsonObject compute(Signal signal, JsonObject input) {
    Map<Double, Sigmas> rows = new HashMap<>();
    for (JsonElement entry : input.getAsJsonArray("sigmas")) {
      ToDoubleFunction<String> cell = key -> entry.getAsJsonObject().get(key).getAsDouble();
      rows.put(
          cell.applyAsDouble("minutes"),
          Sigmas.ofHorizontal(
              cell.applyAsDouble("radialMetres"),
              cell.applyAsDouble("horizontalMetres"),
              cell.applyAsDouble("clockMetres")));
    }
    Ura ura =
        SigmaSeries.of(rows)
            .ura(
                UraModel.of(signal.system()),
                input.get("modelErrorMetres").getAsDouble(),
                Duration.ofMinutes(input.get("periodMinutes").getAsLong()));
    return Json.of("uraMetres", ura.metres(), "index", ura.index().value());
  }

  private static JsonObject encode(Family family, JsonObject input) {
    Layout layout =
        family.layouts().stream()
            .filter(known -> known.key().equals(input.get("layout").getAsString()))
            .findAny()
            .orElseThrow();
    SubframeBuilder builder = family.builder(layout);
    Layout given =
        layout
            .former()
            .filter(
                former ->
                    former.fields().stream()
                        .allMatch(field -> input.getAsJsonObject("values").has(field.key())))
            .orElse(layout);
    for (Field field : given.fields()) {
      try {
        builder.value(field.key(), input.getAsJsonObject("values").get(field.key()).getAsDouble());
      } catch (BadInputException e) {
        return refuse(List.of(new Finding(Code.FIELD_RANGE, "").in(0, field.bits(), field.key())));
      }
    }
    return Views.encoded(builder.build(), everyField(layout));
  }

  /** Cases of earlier releases ask for the fields under their former keys. */
  private static List<Field> everyField(Layout layout) {
    return Stream.concat(layout.former().stream(), Stream.of(layout))
        .flatMap(each -> each.fields().stream())
        .toList();
  }

  private static JsonObject almanac(Signal signal, Subframe page) {
    List<SystemData> found = new ArrayList<>();
    signal.pageReader(OrbitClasses.DEFAULT).read(page, Samples.START, found::add);
    Almanac almanac = (Almanac) found.get(0);
    return Json.of(
        "sv", almanac.satellite(), "e", almanac.e(), "iSemicircles", almanac.iSemicircles());
  }

  private static JsonObject order(Signal signal, int second) {
    GpsTime frame = GpsTime.of(Samples.START.week(), second);
    List<Almanac> all =
        IntStream.rangeClosed(1, signal.system().satellites())
            .mapToObj(
                number ->
                    Almanacs.derive(
                        Samples.dataSet(
                            new Satellite(signal.system(), number), frame, frame.floor(16), 1),
                        frame.floor(Almanac.TOA_STEP_SECONDS)))
            .toList();
    Bulletin bulletin = new Bulletin(signal.system(), frame, all, OrbitClasses.DEFAULT);
    Satellite sender = all.get(0).satellite();
    long fifth = signal.page(sender, frame.plus(24), bulletin).raw("svId");
    return Json.of(
        "page",
        Math.min(fifth, 25),
        "subframe4SvId",
        signal.page(sender, frame.plus(18), bulletin).raw("svId"),
        "subframe5SvId",
        fifth);
  }

  private static List<DataSet> assemble(JsonObject input) {
    // The times of the context are left aside, since the subframes must do without them.
    Contents contents = new Contents();
    Sink sink = new Dater(era(input), QUIET, new Assembler(OrbitClasses.DEFAULT, contents));
    input
        .getAsJsonArray("subframes")
        .forEach(
            words ->
                sink.subframe(
                    WordsLine.parse(label(input) + " " + words.getAsString())
                        .with(Satellite.parse(input.get("sv").getAsString()))));
    sink.end();
    return contents.dataSets();
  }

  private static JsonObject describe(DataSet dataSet) {
    return Json.of(
        "iodc",
        dataSet.field(Parameter.IODC).isEmpty() ? null : dataSet.raw(Parameter.IODC),
        "toeWeek",
        dataSet.toe().week(),
        "toeSecond",
        dataSet.toe().secondOfWeek(),
        "tocWeek",
        dataSet.toc().week(),
        "uraIndex",
        dataSet.accuracy().indices().get(0),
        "health",
        dataSet.raw(Parameter.HEALTH),
        "healthy",
        dataSet.isHealthy(),
        "fitHours",
        dataSet.fitSeconds() / 3600.0);
  }

  private static JsonObject sync(Family family, String bits) {
    List<Long> offsets = new ArrayList<>();
    Synchroniser synchroniser =
        new Synchroniser(
            family,
            (offset, timed) -> {
              if (timed.subframe().isIntact()) {
                offsets.add(offset);
              }
            });
    bits.chars().forEach(bit -> synchroniser.push(bit & 1, 1));
    synchroniser.end();
    return Json.of("offsets", offsets);
  }

  private static JsonObject verify(JsonObject input) {
    List<Finding> findings = new ArrayList<>();
    Verifier verifier = new Verifier(null, OrbitClasses.DEFAULT, QUIET, findings::add);
    input
        .getAsJsonArray("lines")
        .forEach(line -> verifier.subframe(WordsLine.parse(line.getAsString())));
    verifier.end();
    return verifier.errors() > 0
        ? refuse(findings)
        : Json.of("usable", verifier.usability().values().stream().allMatch(Set::isEmpty));
  }
}
