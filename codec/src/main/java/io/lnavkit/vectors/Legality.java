package io.lnavkit.vectors;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Which values a decoder may refuse. A case holds none in the fields that it is not about. */
final class Legality {
  /** The root of the Earth's radius, below which no system sends an orbit. */
  private static final double LEAST_SQRT_A = 2530;

  private Legality() {}

  /** The integer nearest to zero that the system may send in this field. */
  static long plainest(Field field, GnssSystem system) {
    boolean gps = system == GnssSystem.GPS;
    return switch (Comparison.stem(field.key())) {
      case "sqrtA" -> (long) Math.ceil(LEAST_SQRT_A / field.stepSize());
      case "l2Codes" -> gps ? 1 : 0;
      case "text" -> gps ? ' ' : 0;
      case "l2PFlag", "aodo" -> gps ? 0 : field.maxRaw();
      case "almanacPrn", "correctedPrn" -> 1;
      default -> Math.max(0, field.minValidRaw(system));
    };
  }

  /** Why the system would not send this intact subframe, if it would not. */
  static Optional<String> whyRefusable(Subframe subframe, Group group) {
    List<String> reasons = new ArrayList<>();
    Layout layout = subframe.layout();
    layout
        .fields()
        .forEach(
            field -> field.whyInvalid(subframe.raw(field), group.system).ifPresent(reasons::add));
    SignalSpec signal = SignalSpec.of(group.signal);
    int sender = layout.find("prn").map(field -> (int) subframe.raw(field)).orElse(1);
    signal
        .rules()
        .inspect(
            new Satellite(group.system, sender),
            subframe,
            finding -> reasons.add(finding.message()));
    if (layout.find("sqrtA").isPresent() && subframe.value("sqrtA") < LEAST_SQRT_A) {
      reasons.add("The orbit lies inside the Earth.");
    }
    if (layout.find("iodc").isPresent()) {
      signal
          .rules()
          .inspect(
              Samples.dataSet(group.system, false)
                  .edit()
                  .raw(Parameter.IODC, subframe.raw("iodc"))
                  .raw(Parameter.FIT_FLAG, 1)
                  .build(),
              finding -> reasons.add(finding.message()));
    }
    if (layout.body().stream()
        .anyMatch(
            field ->
                field.name().equals("Filler") && !alternates(subframe.raw(field), field.width()))) {
      reasons.add("The filler does not alternate ones and zeros.");
    }
    if (layout.find("availability").isPresent() && subframe.raw("availability") == 3) {
      reasons.add("The availability 11 is reserved.");
    }
    return reasons.stream().findFirst();
  }

  private static boolean alternates(long bits, int width) {
    long mask = (1L << (width - 1)) - 1;
    return ((bits ^ (bits >>> 1)) & mask) == mask;
  }
}
