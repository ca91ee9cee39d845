package io.lnavkit.cli.text;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Unit;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Sheet;
import io.lnavkit.message.spi.Times;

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
    String name = field.name() + (field.name().equals(field.key()) ? "" : " [" + field.key() + "]");
    text.append("  %-16s %s ".formatted(field.bits(), paint(CYAN, "%-32s".formatted(name))));
    text.append(Sheet.binary(raw, field.width()) + "  " + raw + value);
    text.append(meaning.isEmpty() ? "" : "  " + paint(YELLOW, meaning));
    field
        .whyInvalid(raw, satellite == null ? null : satellite.system())
        .ifPresent(why -> text.append("  " + paint(RED, why)));
    text.append('\n');
  }
}
