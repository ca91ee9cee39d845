package io.lnavkit.vectors;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.lnavkit.beidou.Beidou;
import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.cnav.Cnav;
import io.lnavkit.cnav.Cnav2;
import io.lnavkit.format.io.Json;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.galileo.Inav;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.navic.Navic;
import io.netty.buffer.Unpooled;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A subframe as the cases and the replies show it. */
final class Views {
  private Views() {}

  /** Every field's integer. */
  private static JsonObject raw(Subframe subframe, List<Field> fields) {
    JsonObject raw = new JsonObject();
    fields.forEach(field -> raw.addProperty(field.key(), subframe.raw(field)));
    return raw;
  }

  /** Every field's value, in the unit of the specification. */
  private static JsonObject values(Subframe subframe, List<Field> fields) {
    JsonObject values = new JsonObject();
    fields.forEach(field -> values.add(field.key(), number(field.value(subframe.raw(field)))));
    return values;
  }

  /**
   * The input of {@code decode}. NavIC's, I/NAV's and GLONASS's have the message's bits too, for
   * decoders that start after the symbol code.
   */
  static JsonObject received(Subframe subframe, boolean withMessage) {
    JsonObject input = named(subframe, Json.of("words", subframe));
    if (withMessage && subframe.family().equals(Navic.FAMILY)) {
      input.addProperty("message", logged(subframe));
    }
    if (withMessage && isUntimed(subframe)) {
      input.addProperty("logged", logged(subframe));
    }
    return input;
  }

  /**
   * A subframe as u-blox logs it, in words of 32 bits. That of NavIC is the bytes of its message.
   */
  static String logged(Subframe subframe) {
    HexFormat hex = HexFormat.of().withUpperCase();
    Family family = subframe.family();
    if (family.equals(Navic.FAMILY)) {
      byte[] message = new byte[(Navic.MESSAGE_BITS + 7) / 8];
      Navic.FAMILY.writeMessage(subframe, Unpooled.wrappedBuffer(message), 0);
      return hex.formatHex(message);
    }
    int[] words =
        family instanceof Inav band
            ? band.toLogged(subframe)
            : family instanceof Beidou format
                ? format.toLogged(subframe)
                : family instanceof Cnav band
                    ? band.toLogged(subframe)
                    : family instanceof Glonass strings
                        ? strings.toLogged(subframe)
                        : family instanceof Fnav pages
                            ? pages.toLogged(subframe)
                            : family instanceof Cnav2 frames
                                ? frames.toLogged(subframe)
                                : Lnav.FAMILY.toLogged(subframe);
    return Arrays.stream(words).mapToObj(hex::toHexDigits).collect(Collectors.joining());
  }

  /** What a receiver has of subframes beside their words: their logged form, and their times. */
  static JsonObject heard(List<TimedSubframe> sent) {
    return Json.of(
        "loggedSubframes",
        Samples.parts(sent).stream().map(Views::logged).toList(),
        "times",
        sent.stream()
            .map(timed -> Json.of("week", timed.week(), "secondOfWeek", timed.secondOfWeek()))
            .toList());
  }

  private static JsonElement number(double value) {
    return Double.compare(value, -0.0) == 0 ? new JsonPrimitive(value) : Json.element(value);
  }

  /** The input of {@code assemble}, with which that of {@code position} starts. */
  static JsonObject toAssemble(List<TimedSubframe> sent, GpsTime near) {
    List<Subframe> subframes = Samples.parts(sent);
    JsonObject input = named(subframes.get(0), Json.of("sv", sent.get(0).satellite()));
    input.add("near", Json.element(near.date().toLocalDate()));
    input.add("subframes", Json.element(subframes));
    if (isUntimed(subframes.get(0))) {
      input.add("loggedSubframes", Json.element(subframes.stream().map(Views::logged).toList()));
    }
    return input;
  }

  private static boolean isUntimed(Subframe subframe) {
    return SignalList.first(subframe.family()).dating().timing() != null;
  }

  /** What {@code assemble} must say of a healthy data set. */
  static JsonObject assembled(GpsTime toe, int index) {
    return Json.of(
        "toeWeek", toe.week(), "toeSecond", toe.secondOfWeek(), "uraIndex", index, "health", 0);
  }

  static JsonObject decoded(Subframe subframe, List<Field> fields) {
    return Json.of(
        "layout",
        subframe.layout(),
        "raw",
        raw(subframe, fields),
        "values",
        values(subframe, fields));
  }

  static JsonObject toEncode(Subframe subframe, List<Field> fields) {
    return named(
        subframe, Json.of("layout", subframe.layout(), "values", values(subframe, fields)));
  }

  /** Adds the name of the subframe's signal, if it has one. */
  private static JsonObject named(Subframe subframe, JsonObject input) {
    String label = SignalList.first(subframe.family()).label();
    if (!label.isEmpty()) {
      input.addProperty("signal", label);
    }
    return input;
  }

  static JsonObject encoded(Subframe subframe, List<Field> fields) {
    return Json.of("words", subframe, "raw", raw(subframe, fields));
  }

  /** Returns bit numbers as a part of a name. */
  static String joined(List<Integer> bits) {
    return bits.stream().map(Object::toString).collect(Collectors.joining("-"));
  }

  /** The answer for a whole data set: each parameter in one piece, and the epochs in GPS time. */
  static JsonObject joined(DataSet dataSet) {
    JsonObject values = new JsonObject();
    Stream.of(Parameter.values())
        .filter(parameter -> dataSet.field(parameter).isPresent())
        .forEach(parameter -> values.add(parameter.key(), number(dataSet.value(parameter))));
    return Json.of(
        "values",
        values,
        "toeWeek",
        dataSet.toe().week(),
        "toeSecond",
        dataSet.toe().secondOfWeek(),
        "tocWeek",
        dataSet.toc().week(),
        "tocSecond",
        dataSet.toc().secondOfWeek());
  }
}
