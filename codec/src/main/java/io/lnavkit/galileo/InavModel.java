package io.lnavkit.galileo;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Coding;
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
import java.util.List;
import java.util.Optional;

/**
 * I/NAV for the family-neutral code. A data set is words 1 to 4 of one IODnav, and a word 5 that
 * was sent with them.
 */
final class InavModel implements Explainer {

  static final List<String> STATUS =
      List.of(
          "in order",
          "out of service",
          "to go out of service, or in extended operations",
          "in test");

  private final Inav family;

  final FamilySpec spec;

  InavModel(Inav family) {
    this.family = family;
    TimeScale time = Galileo.TIME;
    Shapes shapes = new Shapes(family, "toe", "toc");

    spec =
        new FamilySpec(
            new Message("inav", "I/NAV", true, "E1-B", "E5b"),
            new Frames(family, time, family.phase, this::partAt),
            shapes,
            new PageTimes(shapes, this::isDue).dating(),
            new Joining(Joining.byIssue(shapes), true, true),
            new Epochs.InWeek(time, 60),
            new Coding(List.of(0, InavPage.PART_SYMBOLS), false, Subframe::flip),
            this,
            ShortWays.NONE);
  }

  private int partAt(int slot) {
    int type = family.typeIn(slot);
    return type >= 1 && type <= 5 ? type - 1 : -1;
  }

  private boolean isDue(Subframe page, GpsTime start) {
    int type = page.id();
    int due = family.idAt(start.secondOfWeek());
    if (type >= 7 && type <= 10) {
      return due >= 7 && due <= 10 && (due - type) % 2 == 0;
    }
    if (type >= 17 && type <= 20) {
      return due >= 17 && (due - 17) / 2 == (type - 17) / 2;
    }
    return ((type >= 1 && type <= 6) || type == 16)
        ? due == type
        : type == 63 || due == 0 || due > 10;
  }

  @Override
  public void explain(TimedSubframe timed, Sheet sheet) {
    sheet.message(
        timed.subframe(),
        "\nSymbols "
            + timed.subframe()
            + "\nThe even part is bits 1-120, and the odd part 121-240; CRC ",
        ((InavPage) timed.subframe()).passes());
  }

  @Override
  public Optional<String> meaning(TimedSubframe timed, Field field) {
    int raw = (int) timed.subframe().raw(field);
    return Optional.ofNullable(
        switch (field.key()) {
          case "wordType" ->
              raw == 63 ? "dummy: the signal must not be used" : timed.subframe().layout().title();
          case "pageType", "oddPageType" -> raw == 0 ? "nominal" : "alert";
          case "iodc" -> "issue of ephemeris, clock and SISA";
          case "tgd", "bgdE5a" -> "group delay";
          case "health" ->
              "E5b "
                  + STATUS.get(raw >> 4)
                  + ((raw & 2) == 0 ? "" : ", data without guarantee")
                  + "; E1-B "
                  + STATUS.get(raw >> 2 & 3)
                  + ((raw & 1) == 0 ? "" : ", data without guarantee");
          case "osnma[0]", "osnma[1]", "sar", "ssp" -> family.phase == 0 ? "reserved on E5b" : null;
          default -> null;
        });
  }
}
