package io.lnavkit.navic;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.FamilyModel;
import io.lnavkit.message.spi.FamilyModel.Sheet.Style;
import io.lnavkit.message.spi.Shape;
import java.util.List;
import java.util.Optional;

/**
 * NavIC for the family-neutral code: a data set is subframes 1 and 2, and subframe 1 has a 10-bit
 * week.
 */
final class NavicModel extends FamilyModel {
  /** The 99.9% bound of each GIVEI, in metres (ICD Table 28). */
  private static final List<String> GIVE =
      List.of("0.3 0.6 0.9 1.2 1.5 1.8 2.1 2.4 2.7 3 3.6 4.5 6 15 45".split(" ", -1));

  NavicModel(Family family) {
    super(family, 10, layout -> Shape.byKeys(family, layout));
  }

  @Override
  public Optional<Layout> almanacLayout() {
    return Optional.of(MessageLayouts.ALMANAC);
  }

  @Override
  public void explain(TimedSubframe timed, FamilyModel.Sheet sheet) {
    Subframe subframe = timed.subframe();
    boolean fails = !((NavicSubframe) subframe).passesCrc();
    sheet
        .add("\nSymbols " + subframe + "\nDecoded to " + Navic.MESSAGE_BITS + " bits; CRC ")
        .add(fails ? Style.BAD : Style.GOOD, fails ? "FAILS" : "ok")
        .add("\n");
    FamilyModel.Sheet.inOrder(subframe.layout()).forEach(sheet::field);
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
