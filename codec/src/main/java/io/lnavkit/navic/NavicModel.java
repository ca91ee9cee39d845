package io.lnavkit.navic;

import io.lnavkit.bits.Field;
import io.lnavkit.message.Family;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Coding;
import io.lnavkit.message.spi.Epochs;
import io.lnavkit.message.spi.Explainer;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Frames;
import io.lnavkit.message.spi.Joining;
import io.lnavkit.message.spi.Message;
import io.lnavkit.message.spi.PlainDating;
import io.lnavkit.message.spi.Shapes;
import io.lnavkit.message.spi.Sheet;
import io.lnavkit.message.spi.ShortWays;
import io.lnavkit.message.spi.TimeScale;
import java.util.List;
import java.util.Optional;

/**
 * NavIC for the family-neutral code: a data set is subframes 1 and 2, and subframe 1 has a 10-bit
 * week.
 */
final class NavicModel implements Explainer {
  /** The 99.9% bound of each GIVEI, in metres (ICD Table 28). */
  private static final List<String> GIVE =
      List.of("0.3 0.6 0.9 1.2 1.5 1.8 2.1 2.4 2.7 3 3.6 4.5 6 15 45".split(" ", -1));

  static FamilySpec spec(Family family) {
    Shapes shapes = new Shapes(family, "toc", "toe");
    return new FamilySpec(
        new Message("navic", "NavIC", true, "L5"),
        Frames.partsFirst(family, TimeScale.GPS),
        shapes,
        new PlainDating(shapes, TimeScale.GPS, 10, null),
        new Joining(Joining.byIssue(shapes), false, true),
        new Epochs.InWeek(TimeScale.GPS, 16),
        Coding.SELF_CONTAINED,
        new NavicModel(),
        ShortWays.NONE);
  }

  @Override
  public void explain(TimedSubframe timed, Sheet sheet) {
    sheet.message(
        timed.subframe(),
        "\nSymbols " + timed.subframe() + "\nDecoded to " + Navic.MESSAGE_BITS + " bits; CRC ",
        ((NavicSubframe) timed.subframe()).passes());
  }

  @Override
  public Optional<String> meaning(TimedSubframe timed, Field field) {
    int raw = (int) timed.subframe().raw(field);
    return Optional.ofNullable(
        switch (field.key().replaceAll("\\[.*", "")) {
          case "messageId" -> timed.subframe().layout().title();
          case "gnssId" ->
              raw < 3
                  ? List.of("GPS", "Galileo", "GLONASS").get(raw)
                  : raw == 7 ? "UTC(NPLI)" : "reserved";
          case "givei" -> raw == 15 ? "not monitored" : "99.9% bound of " + GIVE.get(raw) + " m";
          case "givd" -> raw == 511 ? "do not use" : "vertical delay on L5";
          case "udraIndex", "udraRateIndex" -> raw == -16 ? "no prediction" : "";
          default -> null;
        });
  }
}
