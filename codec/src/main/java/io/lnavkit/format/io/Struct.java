package io.lnavkit.format.io;

import io.lnavkit.text.Decimals;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fields of a receiver's message in their order, each as a name and a type: B, H, I for
 * unsigned integers of 1, 2 and 4 bytes; b, h, i for signed ones; f and d for floats.
 */
public final class Struct {
  private static final String TYPES = "BbHhIifd";
  private static final int[] SIZES = {1, 1, 2, 2, 4, 4, 4, 8};

  private final List<String> fields;

  /** Such as {@code "svId:B -:B toc:H"}, where - is a field that is not used. */
  public Struct(String fields) {
    this.fields = List.of(fields.split(" ", -1));
  }

  /** Reads little-endian fields from a body of that many bytes. */
  public Decoded read(ByteBuffer bytes, int from, int length) {
    Map<String, Double> values = new HashMap<>();
    int at = from;
    for (String field : fields) {
      char type = field.charAt(field.length() - 1);
      int size = SIZES[TYPES.indexOf(type)];
      if (at + size > from + length) {
        throw new Decoded.Unreadable("It is too short.");
      }
      double value =
          switch (type) {
            case 'B' -> bytes.get(at) & 0xFF;
            case 'b' -> bytes.get(at);
            case 'H' -> bytes.getChar(at);
            case 'h' -> bytes.getShort(at);
            case 'I' -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            case 'i' -> (double) bytes.getInt(at);
            case 'f' -> (double) bytes.getFloat(at);
            default -> bytes.getDouble(at);
          };
      values.put(name(field), value);
      at += size;
    }
    return new Decoded(values);
  }

  /** Reads the same fields from their texts. */
  public Decoded read(List<String> cells) {
    if (cells.size() < fields.size()) {
      throw new Decoded.Unreadable("It is too short.");
    }
    Map<String, Double> values = new HashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      String name = name(fields.get(i));
      String cell = cells.get(i);
      if (!name.equals("-")) {
        values.put(name, Decoded.guard(() -> Decimals.parse(cell, name)));
      }
    }
    return new Decoded(values);
  }

  private static String name(String field) {
    return field.substring(0, field.length() - 2);
  }
}
