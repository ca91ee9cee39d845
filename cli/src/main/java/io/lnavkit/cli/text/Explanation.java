package io.lnavkit.cli.text;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Unit;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Sheet;
import io.lnavkit.message.spi.Times;
import java.util.Locale;

/** One subframe, word by word. */
public final class Explanation implements Sheet {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "32";
  private static final String CYAN = "36";
  private static final String YELLOW = "33";

  private final TimedSubframe timed;
  private final Subframe subframe;
  private final boolean coloured;
  private final StringBuilder text = new StringBuilder();

  public Explanation(TimedSubframe timed, boolean coloured) {
    this.timed = timed;
    this.subframe = timed.subframe();
    this.coloured = coloured;
  }

  private String paint(String style, String words) {
    return coloured ? "\u001B[" + style + "m" + words + "\u001B[0m" : words;
  }

  @Override
  public Explanation add(Style style, String words) {
    text.append(
        switch (style) {
          case PLAIN -> words;
          case TITLE -> paint(BOLD, words);
          case GOOD -> paint(GREEN, words);
          case DOUBTFUL -> paint(YELLOW, words);
          case BAD -> paint(RED, words);
        });
    return this;
  }

  public String text() {
    text.append(
            paint(
                BOLD,
                Times.heading(timed) + ": " + subframe.family() + ", " + subframe.layout().title()))
        .append('\n');
    if (subframe.isInverted()) {
      text.append("Received in inverted polarity; shown upright.\n");
    }
    timed
        .repairedBits()
        .forEach(bit -> text.append(paint(YELLOW, "Bit " + bit + " was repaired.")).append('\n'));
    subframe
        .defects()
        .forEach(
            defect ->
                text.append(paint(RED, defect.code() + ": " + defect.message())).append('\n'));
    SignalList.of(timed).shared().explainer().explain(timed, this);
    return text.toString();
  }

  @Override
  public void field(Field field) {
    long raw = subframe.raw(field);
    Satellite satellite = timed.satellite();
    String value =
        field.stepSize() == 1 && field.unit() == Unit.NONE
            ? ""
            : " = " + field.describe(field.value(raw));
    String meaning = Meanings.of(timed, field);
    text.append(
            String.format(
                Locale.ROOT,
                "  %-16s %s %s  %d%s",
                field.bits(),
                paint(
                    CYAN,
                    String.format(
                        Locale.ROOT,
                        "%-32s",
                        field.name()
                            + (field.name().equals(field.key()) ? "" : " [" + field.key() + "]"))),
                Sheet.binary(raw, field.width()),
                raw,
                value))
        .append(meaning.isEmpty() ? "" : "  " + paint(YELLOW, meaning))
        .append(
            field
                .whyInvalid(raw, satellite == null ? null : satellite.system())
                .map(why -> "  " + paint(RED, why))
                .orElse(""))
        .append('\n');
  }
}
