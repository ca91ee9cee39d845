package io.lnavkit.format.proto;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import io.lnavkit.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the JSON form of a scenario, with errors that name the key. */
final class ProtoJson {
  /** These were released as unsigned, and hold the negative indices of CNAV in two's complement. */
  private static final Set<String> SIGNED =
      Set.of(
          "lnavkit.v1.Scenario.Event.ura_index",
          "lnavkit.v1.Scenario.Satellite.ura_index",
          "lnavkit.v1.Scenario.UraRule.min_index");

  private ProtoJson() {}

  static void merge(String text, Message.Builder message) {
    JsonObject json = Json.object(text);
    check(json, message.getDescriptorForType(), "");
    try {
      JsonFormat.parser().merge(json.toString(), message);
    } catch (InvalidProtocolBufferException e) {
      throw new BadInputException(e.getMessage() + ".", e);
    }
    if (text.contains("-0")) {
      keepMinusZeros(json, message);
    }
  }

  /** Protobuf's parser drops the sign of a zero, which is a bit in sign and magnitude. */
  private static void keepMinusZeros(JsonObject json, Message.Builder message) {
    for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
      JsonElement value =
          json.get(json.has(field.getName()) ? field.getName() : field.getJsonName());
      if (value instanceof JsonObject inner) {
        keepMinusZeros(inner, message.getFieldBuilder(field));
      } else if (value instanceof JsonPrimitive number
          && field.getJavaType() == FieldDescriptor.JavaType.DOUBLE
          && field.hasPresence()
          && number.getAsString().matches("-0(\\.0*)?")) {
        message.setField(field, -0.0);
      }
    }
  }

  private static void check(JsonObject json, Descriptor type, String path) {
    Map<OneofDescriptor, String> chosen = new HashMap<>();
    for (Map.Entry<String, JsonElement> member : json.entrySet()) {
      String key = member.getKey();
      FieldDescriptor field = field(type, key, path);
      JsonElement value = member.getValue();
      if (value.isJsonNull()) {
        throw new BadInputException(path + key + " is null. Give it a value or leave the key out.");
      }
      if (SIGNED.contains(field.getFullName())
          && value instanceof JsonPrimitive number
          && number.getAsString().matches("-\\d{1,9}")) {
        value = new JsonPrimitive(Integer.toUnsignedLong(number.getAsInt()));
        member.setValue(value);
      }
      String rival =
          field.getRealContainingOneof() == null
              ? null
              : chosen.put(field.getRealContainingOneof(), key);
      if (rival != null) {
        throw new BadInputException(path + key + " and " + rival + " exclude each other.");
      }
      if (field.isRepeated() != value.isJsonArray()) {
        throw new BadInputException(
            path + key + (field.isRepeated() ? " must be a list." : " must not be a list."));
      }
      for (int i = 0; field.isRepeated() && i < value.getAsJsonArray().size(); i++) {
        checkValue(value.getAsJsonArray().get(i), field, path + key + "[" + i + "]");
      }
      if (!field.isRepeated()) {
        checkValue(value, field, path + key);
      }
    }
  }

  private static FieldDescriptor field(Descriptor type, String key, String path) {
    for (FieldDescriptor known : type.getFields()) {
      if (known.getJsonName().equals(key) || known.getName().equals(key)) {
        return known;
      }
    }
    throw unknownKey(
        path, key, type.getFields().stream().map(FieldDescriptor::getJsonName).toList());
  }

  static BadInputException unknownKey(String path, String key, List<String> keys) {
    String unknown = "The key '" + path + Decimals.excerpt(key) + "' is unknown.";
    return new BadInputException(
        unknown
            + Spelling.suggest(key, keys)
            + " The keys here are "
            + String.join(", ", keys)
            + ".");
  }

  private static void checkValue(JsonElement value, FieldDescriptor field, String path) {
    boolean isMessage = field.getJavaType() == FieldDescriptor.JavaType.MESSAGE;
    if (isMessage ? !value.isJsonObject() : !value.isJsonPrimitive()) {
      throw new BadInputException(
          path + (isMessage ? " must be an object." : " must be a single value."));
    }
    switch (field.getJavaType()) {
      case MESSAGE -> check(value.getAsJsonObject(), field.getMessageType(), path + ".");
      case DOUBLE -> Decimals.parse(value.getAsString(), path);
      case INT -> {
        double number = Decimals.parse(value.getAsString(), path);
        boolean signed = field.getType() == FieldDescriptor.Type.SINT32;
        if (number != Math.rint(number) || (number < 0 && !signed) || number > 0xFFFFFFFFL) {
          throw notWhole(path, value.getAsString(), signed);
        }
      }
      default -> {}
    }
  }

  /** Returns the value of a field that the message must have. */
  static Object required(Message message, FieldDescriptor field) {
    if (!message.hasField(field)) {
      throw new BadInputException(field.getJsonName() + " is missing.");
    }
    return message.getField(field);
  }

  static BadInputException notWhole(String path, String text, boolean signed) {
    return new BadInputException(
        path
            + " is "
            + Decimals.excerpt(text)
            + "; it must be a whole number"
            + (signed ? "." : " from 0 to 4294967295."));
  }
}
