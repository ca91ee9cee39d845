package io.lnavkit.cnav;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Coding;
import io.lnavkit.message.spi.Dating;
import io.lnavkit.message.spi.Epochs;
import io.lnavkit.message.spi.Explainer;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Frames;
import io.lnavkit.message.spi.Joining;
import io.lnavkit.message.spi.Message;
import io.lnavkit.message.spi.Shapes;
import io.lnavkit.message.spi.Sheet;
import io.lnavkit.message.spi.ShortWays;
import io.lnavkit.message.spi.TimeScale;
import io.lnavkit.message.spi.Timing;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** CNAV-2 for the family-neutral code. Its one epoch is both toe and toc (3.5.3.7). */
enum Cnav2Model implements Explainer, Epochs, Dating {
  MODEL;

  private static final Epochs TOE = new Epochs.InWeek(TimeScale.GPS, CnavControl.STEP_SECONDS);

  static FamilySpec spec(Cnav2 family) {
    Shapes shapes = new Shapes(family, "toe");
    return new FamilySpec(
        new Message("cnav2", "CNAV-2", false, "L1C"),
        Frames.partsFirst(family, TimeScale.GPS),
        shapes,
        MODEL,
        new Joining(Joining.byIssue(shapes), false, false),
        MODEL,
        new Coding(
            List.of(0),
            false,
            Subframe::flip,
            symbols -> Toi.isReadable(symbols >>> (Coding.OPENING_BITS - Toi.SYMBOLS))),
        MODEL,
        ShortWays.NONE);
  }

  @Override
  public int weekBits() {
    return Items.WEEK.width();
  }

  /** The default message of GPS has a pattern in the place of its time. */
  @Override
  public int sentWeek(Subframe frame) {
    return frame.startSecond() < 0 ? -1 : (int) frame.raw("week");
  }

  @Override
  public int millisecond(Subframe frame) {
    return 0;
  }

  @Override
  public int dueId(Subframe frame) {
    return frame.id();
  }

  @Override
  public @Nullable Timing timing() {
    return null;
  }

  @Override
  public GpsTime get(DataSet dataSet, Parameter epoch) {
    return TOE.get(dataSet, epoch == Parameter.TOC ? Parameter.TOE : epoch);
  }

  @Override
  public DataSet.Builder set(DataSet.Builder dataSet, Parameter epoch, GpsTime time) {
    return TOE.set(dataSet, epoch, time);
  }

  @Override
  public int step() {
    return TOE.step();
  }

  @Override
  public GpsTime next(GpsTime time) {
    return TOE.next(time);
  }

  @Override
  public void explain(TimedSubframe timed, Sheet sheet) {
    sheet.message(
        timed.subframe(),
        "\nSymbols "
            + timed.subframe()
            + "\n"
            + "Subframe 1 is bits 1-9, subframe 2 is 10-609, and subframe 3 is 610-883; BCH and"
            + " CRCs ",
        ((Cnav2Frame) timed.subframe()).passes());
  }

  @Override
  public Optional<String> meaning(TimedSubframe timed, Field field) {
    Subframe frame = timed.subframe();
    long raw = frame.raw(field);
    return switch (field.key()) {
      case "toi" ->
          Optional.of(
              frame.startSecond() < 0
                  ? "no time"
                  : "the next frame starts " + Cnav2.SECONDS * raw + " s into its two hours");
      case "itow" ->
          Optional.of(
              frame.startSecond() < 0
                  ? "no time"
                  : "this frame starts at second " + frame.startSecond());
      case "page" -> Optional.of(frame.layout().title());
      case "ephemerisStatus" -> Optional.of(raw == 0 ? "" : "for QZSS, uploaded over an hour ago");
      default -> new CnavModel().meaning(timed, field);
    };
  }
}
