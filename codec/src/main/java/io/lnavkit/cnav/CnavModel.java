package io.lnavkit.cnav;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Subframe;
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
import io.lnavkit.text.Decimals;
import java.util.List;
import java.util.Optional;

/**
 * CNAV for the family-neutral code. A data set is types 10, 11 and 30 with one toe and one top
 * (30.3.4.4).
 */
final class CnavModel implements Explainer {

  static FamilySpec spec(Cnav family) {
    Shapes shapes = new Shapes(family, "toc", "toe");
    Joining.Test close = Joining.byIssue(shapes);
    return new FamilySpec(
        new Message("cnav", "CNAV", false, "L2C", "L5"),
        Frames.partsFirst(family, TimeScale.GPS),
        shapes,
        new PlainDating(shapes, TimeScale.GPS, 13, null),
        new Joining(
            (parts, starts) -> close.belongTogether(parts, starts) && haveOneEpoch(parts),
            false,
            true),
        new Epochs.InWeek(TimeScale.GPS, 300),
        new Coding(List.of(0), true, Subframe::flip),
        new CnavModel(),
        ShortWays.NONE);
  }

  private static boolean haveOneEpoch(List<Subframe> parts) {
    long toe = parts.get(0).raw("toe");
    return parts.get(1).raw("toe") == toe
        && parts.get(2).raw("toc") == toe
        && parts.get(2).raw("top") == parts.get(0).raw("top");
  }

  @Override
  public void explain(TimedSubframe timed, Sheet sheet) {
    sheet.message(
        timed.subframe(),
        "\nBits "
            + timed.subframe()
            + "\nA message of "
            + timed.subframe().family().subframeSeconds()
            + " s; CRC ",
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
          case "deltaUtSteps" -> deltaUt(raw, satellite == null || gps);
          case "wnop" ->
              timed.subframe().layout().equals(CnavLayouts.REGIONAL)
                  ? "reserved: type 61 has no WNop"
                  : null;
          case "tgd", "iscL1ca", "iscL2c", "iscL5i", "iscL5q", "iscL1cp", "iscL1cd" ->
              raw == field.minRaw() ? "not available" : "group delay";
          default -> null;
        });
  }

  /**
   * IS-GPS-200N has UT1 less GPS time in steps of 2^-23 s. QZSS, and satellites of GPS that follow
   * an earlier revision, send UT1 less UTC in steps of 2^-24 s, which is always under a second.
   */
  private static String deltaUt(long raw, boolean mayBeOfGpsTime) {
    boolean ofGpsTime = mayBeOfGpsTime && Math.abs(raw) >= 1L << 24;
    return (ofGpsTime ? "UT1 - GPS time: " : "UT1 - UTC: ")
        + Decimals.significant(Math.scalb((double) raw, ofGpsTime ? -23 : -24), 9)
        + " s";
  }
}
