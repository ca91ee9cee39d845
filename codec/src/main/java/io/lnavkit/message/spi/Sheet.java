package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.message.Subframe;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A sheet is where an {@link Explainer} writes. */
public interface Sheet {
  /** How a piece of text stands out. */
  enum Style {
    PLAIN,
    TITLE,
    GOOD,
    DOUBTFUL,
    BAD
  }

  Sheet add(Style style, String text);

  /** A line with the field's bits, value and meaning. */
  void field(Field field);

  default Sheet add(String text) {
    return add(Style.PLAIN, text);
  }

  /** A message with one check over all of it: a heading, that check's verdict, and every field. */
  default void message(Subframe subframe, String heading, boolean passes) {
    add(heading).add(passes ? Style.GOOD : Style.BAD, passes ? "ok" : "FAILS").add("\n");
    inOrder(subframe.layout()).forEach(this::field);
  }

  /** The fields that start in this word, counted from 0, and a line for each that goes on in it. */
  default void word(Subframe subframe, int index) {
    int size = subframe.family().wordBits();
    for (Field field : inOrder(subframe.layout())) {
      for (int i = 0; i < field.slices().size(); i++) {
        if ((field.slices().get(i).first() - 1) / size != index) {
          continue;
        }
        if (i == 0) {
          field(field);
          break;
        }
        add(
            String.format(
                Locale.ROOT, "  %-16s %s, low bits\n", field.slices().get(i), field.name()));
      }
    }
  }

  /** The low bits of a value, as 0 and 1. */
  static String binary(long value, int width) {
    return Long.toBinaryString((value & ((1L << width) - 1)) | 1L << width).substring(1);
  }

  /** The fields of a layout in the order of their bits. */
  static List<Field> inOrder(Layout layout) {
    return layout.fields().stream()
        .sorted(Comparator.comparingInt(field -> field.slices().get(0).first()))
        .toList();
  }
}
