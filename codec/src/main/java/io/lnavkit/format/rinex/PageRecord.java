package io.lnavkit.format.rinex;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.SignalSpec;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the ION and STO records of version 4: Tables A30, A32 and A33. */
final class PageRecord {
  /** A time of transmission may lie outside the week. One as far off as this says "not known". */
  private static final int YEAR = 366 * 86_400;

  private PageRecord() {}

  /** Returns nothing for a record of another kind. */
  static Optional<SystemData> read(String type, Signal signal, String subtype, Block block) {
    String family = SignalSpec.of(signal).message().usual() ? "" : signal.familyName();
    return switch (type) {
      case "ION" -> Optional.of(ionosphere(signal, family, subtype, block));
      case "STO" -> offset(signal, family, block);
      default -> Optional.empty();
    };
  }

  private static SystemData ionosphere(Signal signal, String family, String subtype, Block block) {
    GnssSystem system = signal.system();
    if (system == GnssSystem.GALILEO) {
      block.requireLines(2);
      return new NeQuick(
          system,
          block.epoch(),
          block.number(0, "ai0"),
          block.number(1, "ai1"),
          block.number(2, "ai2"),
          (int) block.number(3, "The storm flags"));
    }
    block.requireLines(3);
    List<Double> values =
        IntStream.range(0, 8).mapToObj(i -> block.number(i, "An ionosphere coefficient")).toList();
    boolean regional =
        subtype.equals("JAPN")
            || (system != GnssSystem.GPS
                && system != GnssSystem.BEIDOU
                && !block.isBlank(8)
                && block.number(8, "The region") == 1);
    return new Ionosphere(
        system,
        regional,
        Names.inGpsTime(block.epoch(), signal),
        values.subList(0, 4),
        values.subList(4, 8),
        family);
  }

  private static Optional<SystemData> offset(Signal signal, String family, Block block) {
    GnssSystem system = signal.system();
    List<GnssSystem> pair = Names.systemsOf(block.text(0));
    boolean toUtc =
        block.text(0).equals(Names.of(system).utcOffset()) && !block.text(2).contains("NPLI");
    if (!toUtc && (pair.size() < 2 || !pair.contains(system))) {
      return Optional.empty();
    }
    block.requireLines(2);
    GpsTime tot = Header.reference(system, block.epoch());
    double second = block.number(3, "The transmission time");
    GpsTime sent =
        Math.abs(second) > YEAR
            ? tot
            : Names.inGpsTime(GpsTime.of(block.epoch().week(), 0).plus((long) second), signal);
    // The sender comes second in a name such as GAGP from GPS (Table 24).
    int sign = toUtc || pair.get(0) == system ? 1 : -1;
    double a0 = sign * block.number(4, "A0") + 0.0;
    double a1 = sign * block.number(5, "A1") + 0.0;
    double a2 = block.isBlank(6) ? 0 : sign * block.number(6, "A2") + 0.0;
    return Optional.of(
        toUtc
            ? new UtcOffset(system, sent, tot, a0, a1, a2, family)
            : new TimeOffset(system, pair.get(sign > 0 ? 1 : 0), sent, tot, a0, a1, a2));
  }
}
