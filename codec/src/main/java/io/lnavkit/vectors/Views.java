package io.lnavkit.vectors;

import com.google.gson.JsonObject;
import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.Json;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.navic.Navic;
import io.netty.buffer.Unpooled;
import java.util.HexFormat;
import java.util.List;

/** A subframe as the cases and the replies show it. */
final class Views {
  private Views() {}

  /** Every field's integer. */
  static JsonObject raw(Subframe subframe, List<Field> fields) {
    JsonObject raw = new JsonObject();
    fields.forEach(field -> raw.addProperty(field.key(), subframe.raw(field)));
    return raw;
  }

  /** Every field's value, in the unit of the specification. */
  static JsonObject values(Subframe subframe, List<Field> fields) {
    JsonObject values = new JsonObject();
    fields.forEach(
        field -> values.add(field.key(), Json.element(field.value(subframe.raw(field)))));
    return values;
  }

  /**
   * The input of {@code decode}. NavIC's has the 292 bits too, for decoders that start after the
   * Viterbi decoder.
   */
  static JsonObject received(Subframe subframe, boolean withMessage) {
    JsonObject input = named(subframe, Json.of("words", subframe));
    if (withMessage && subframe.family().equals(Navic.FAMILY)) {
      byte[] message = new byte[(Navic.MESSAGE_BITS + 7) / 8];
      Navic.FAMILY.writeMessage(subframe, Unpooled.wrappedBuffer(message), 0);
      input.addProperty("message", HexFormat.of().withUpperCase().formatHex(message));
    }
    return input;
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
    String label = SignalModel.of(Signals.first(subframe.family())).label();
    if (!label.isEmpty()) {
      input.addProperty("signal", label);
    }
    return input;
  }

  static JsonObject encoded(Subframe subframe, List<Field> fields) {
    return Json.of("words", subframe, "raw", raw(subframe, fields));
  }
}
