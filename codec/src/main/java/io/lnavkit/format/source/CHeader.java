package io.lnavkit.format.source;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.format.io.Head;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Family;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Writes a C99 header with the words of each subframe, and the fields that a decoder should find in
 * them.
 */
public final class CHeader implements Container {
  private static final String START =
      """
      /* Subframes from lnavkit. Each word holds 30 bits as transmitted, the first in bit 29. */
      #ifndef LNAVKIT_SUBFRAMES_H
      #define LNAVKIT_SUBFRAMES_H

      #include <stdint.h>

      #ifndef LNAVKIT_TYPES
      #define LNAVKIT_TYPES

      typedef struct {
        const char *key;
        int64_t raw;  /* the integer as sent, with its sign */
        double value; /* in the specification's unit; angles in semicircles */
      } lnavkit_field;

      typedef struct {
        const char *sv; /* "" if unknown */
        int32_t week;   /* the full week and the second at the start; -1 if unknown */
        int32_t second;
        int intact;     /* 0 if a decoder must refuse it; it then has no fields */
        int word_count;
        uint32_t words[60];
        const char *layout;
        int field_count;
        const lnavkit_field *fields;
        const char *signal; /* such as "L5" or "D2"; "" for LNAV and NavIC */
        int millisecond;    /* of the start, after the second */
        int word_bits;      /* how many low bits of each word are sent, the highest first */
      } lnavkit_subframe;

      #endif

      static const lnavkit_subframe lnavkit_subframes[] = {
      """;

  @Override
  public int score(Head head) {
    return head.firstLine().equals(START.substring(0, START.indexOf('\n'))) ? CERTAIN : 0;
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    return writer(out, notes, "lnavkit");
  }

  /** Returns the prefix without an underscore at its end, or throws if it is no name in C. */
  public static String checked(String prefix) {
    if (!prefix.matches("[A-Za-z]\\w{0,39}")) {
      throw new BadInputException(
          "--c-prefix is '"
              + Decimals.excerpt(prefix)
              + "'. It must be a letter and up to 39 more letters, digits or underscores.");
    }
    return prefix.replaceFirst("_+$", "");
  }

  /**
   * The array, its count and the include guard start with the prefix. All headers share the types.
   */
  public static Sink writer(OutputStream out, Notes notes, String prefix) {
    String macro = prefix.toUpperCase(Locale.ROOT);
    String aliases =
        prefix.equals("lnavkit")
            ? ""
            : "typedef lnavkit_field "
                + prefix
                + "_field;\ntypedef lnavkit_subframe "
                + prefix
                + "_subframe;\n\n";
    String start =
        START
            .replace("LNAVKIT_SUBFRAMES_H", macro + "_SUBFRAMES_H")
            .replace("lnavkit_subframes", prefix + "_subframes")
            .replace("static const", aliases + "static const");
    return new FormatWriter(out, notes) {
      private long count;

      @Override
      public void subframe(TimedSubframe timed) {
        write((count++ == 0 ? start : "") + entry(timed));
      }

      @Override
      protected void finish() {
        // C has no empty array.
        write(
            (count == 0 ? start + "  {\"\", -1, -1, 0, 0, {0}, \"\", 0, 0, \"\", 0, 0}\n" : "")
                + "};\n\n#define "
                + macro
                + "_SUBFRAME_COUNT "
                + count
                + "\n\n#endif\n");
      }
    };
  }

  private static String entry(TimedSubframe timed) {
    Subframe subframe = timed.subframe();
    int size = subframe.family().wordBits();
    StringBuilder text = new StringBuilder();
    if (size != Family.WORD_BITS) {
      text.append(
          "  /* These words hold "
              + size
              + " symbols each, the first in bit "
              + (size - 1)
              + ". */\n");
    }
    text.append("  {" + CText.string(Objects.toString(timed.satellite(), "")) + ", ");
    text.append(timed.week() + ", " + timed.secondOfWeek() + ", " + (subframe.isIntact() ? 1 : 0));
    text.append(
        ", " + subframe.words().length + ",\n   " + CText.words(subframe.words()) + ",\n   ");
    String end =
        ", "
            + CText.string(SignalList.of(timed).label())
            + ", "
            + timed.millisecond()
            + ", "
            + size
            + "},\n";
    if (!subframe.isIntact()) {
      return text + "\"\", 0, 0" + end;
    }
    List<Field> fields = subframe.layout().fields();
    StringJoiner list = new StringJoiner(", ", ", (const lnavkit_field[]){", "}" + end);
    for (Field field : fields) {
      long raw = subframe.raw(field);
      String value = CText.number(field.value(raw));
      list.add("{" + CText.string(field.key()) + ", " + raw + ", " + value + "}");
    }
    return text + CText.string(subframe.layout().key()) + ", " + fields.size() + list;
  }
}
