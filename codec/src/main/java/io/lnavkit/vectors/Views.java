package io.lnavkit.vectors;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.io.Json;
import io.lnavkit.galileo.Inav;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Subframe;
import io.lnavkit.navic.Navic;
import io.netty.buffer.Unpooled;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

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
      byte[] message = new byte[(Navic.MESSAGE_BITS + 7) / 8];
      Navic.FAMILY.writeMessage(subframe, Unpooled.wrappedBuffer(message), 0);
      input.addProperty("message", HexFormat.of().withUpperCase().formatHex(message));
    }
    if (withMessage && isUntimed(subframe)) {
      input.addProperty("logged", logged(subframe));
    }
    return input;
  }

  /** A page of I/NAV or a string of GLONASS after its symbol code, as u-blox logs it. */
  private static String logged(Subframe subframe) {
    return Arrays.stream(
            subframe.family() instanceof Inav band
                ? band.toLogged(subframe)
                : Glonass.FAMILY.toLogged(subframe))
        .mapToObj(HexFormat.of().withUpperCase()::toHexDigits)
        .collect(Collectors.joining());
  }

  private static JsonElement number(double value) {
    return Double.compare(value, -0.0) == 0 ? new JsonPrimitive(value) : Json.element(value);
  }

  /** The input of {@code assemble}, with which that of {@code position} starts. */
  static JsonObject toAssemble(Satellite satellite, GpsTime near, List<Subframe> subframes) {
    JsonObject input = named(subframes.get(0), Json.of("sv", satellite));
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
}
