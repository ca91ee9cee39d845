package io.lnavkit.cnav;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.FamilyModel;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.text.Decimals;
import java.util.List;
import java.util.Optional;

/**
 * CNAV for the family-neutral code. A data set is types 10, 11 and 30 with one toe and one top
 * (30.3.4.4).
 */
final class CnavModel extends FamilyModel {
  private final Cnav family;

  CnavModel(Cnav family) {
    super(family, 13, layout -> shape(family, layout));
    this.family = family;
  }

  private static Shape shape(Cnav family, Layout layout) {
    Shape usual = Shape.byKeys(family, layout);
    Field accuracy = layout.find("uraEd").or(() -> layout.find("uraNed0")).orElse(null);
    return new Shape(
        layout,
        usual.part(),
        CnavLayouts.COUNT,
        null,
        null,
        usual.week(),
        usual.alert(),
        usual.health(),
        accuracy,
        null,
        null,
        usual.mark(),
        usual.parameters(),
        usual.tied());
  }

  @Override
  public boolean isConvolved() {
    return true;
  }

  @Override
  public int dueId(Subframe subframe) {
    return subframe.id();
  }

  @Override
  public boolean belongTogether(List<Subframe> parts, long[] startMillis) {
    long toe = parts.get(0).raw("toe");
    return super.belongTogether(parts, startMillis)
        && parts.get(1).raw("toe") == toe
        && parts.get(2).raw("toc") == toe
        && parts.get(2).raw("top") == parts.get(0).raw("top");
  }

  /** The midi almanac has keys of its own, since it shares a message with the clock. */
  @Override
  public Optional<Layout> almanacLayout() {
    return Optional.empty();
  }

  @Override
  public void explain(TimedSubframe timed, FamilyModel.Sheet sheet) {
    sheet.message(
        timed.subframe(),
        "\nBits " + timed.subframe() + "\nA message of " + family.subframeSeconds() + " s; CRC ",
        ((CnavMessage) timed.subframe()).passesCrc());
  }

  @Override
  public Optional<String> meaning(TimedSubframe timed, Field field) {
    long raw = timed.subframe().raw(field);
    Satellite satellite = timed.satellite();
    boolean gps = satellite != null && satellite.system() == GnssSystem.GPS;
    return Optional.ofNullable(
        switch (field.key()) {
          case "messageId" -> timed.subframe().layout().title();
          case "uraNed1" -> "the bound grows by 2^-" + (14 + raw) + " m/s";
          case "uraNed2" -> "and after 26 h by 2^-" + (28 + raw) + " m/s^2";
          case "top" -> "second of week from which the data is predicted";
          case "deltaA" ->
              satellite == null
                  ? ""
                  : "semi-major axis less " + (gps ? "26,559,710 m" : "42,164,200 m");
          case "deltaOmegaDot" -> "rate of the node less -2.6e-9 sc/s";
          case "deltaUtSteps" ->
              satellite == null
                  ? ""
                  : (gps ? "UT1 - GPS time: " : "UT1 - UTC: ")
                      + Decimals.significant(Math.scalb((double) raw, gps ? -23 : -24), 9)
                      + " s";
          case "tgd", "iscL1ca", "iscL2c", "iscL5i", "iscL5q" ->
              raw == field.minRaw() ? "not available" : "group delay";
          default -> null;
        });
  }
}
