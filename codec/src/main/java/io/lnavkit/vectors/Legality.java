package io.lnavkit.vectors;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Which values a decoder may refuse: those outside a declared range, and those that {@code verify}
 * reports. A case holds none in the fields that it is not about.
 */
final class Legality {
  /** The root of the Earth's radius, below which no system sends an orbit. */
  private static final double LEAST_SQRT_A = 2530;

  private Legality() {}

  /**
   * The integer nearest to zero that the system may send in this field, in a message that holds
   * data.
   */
  static long plainest(Field field, GnssSystem system) {
    boolean gps = system == GnssSystem.GPS;
    return switch (Comparison.stem(field.key())) {
      case "sqrtA" -> (long) Math.ceil(LEAST_SQRT_A / field.stepSize());
      case "l2Codes" -> gps ? 1 : 0;
      case "gnssId" -> gps ? 1 : 0;
      case "text" -> gps ? ' ' : 0;
      case "l2PFlag", "aodo" -> gps ? 0 : field.maxRaw();
      case "almanacPrn", "correctedPrn", "reducedPrn", "cn" -> 1;
      case "ssp" -> 0xFD;
      default -> Math.max(0, field.minValidRaw(system));
    };
  }

  /**
   * Returns what {@code verify} has against a stream. That a satellite is not to be used is no
   * fault of its message.
   */
  static List<Finding> findings(List<TimedSubframe> stream) {
    List<Finding> findings = new ArrayList<>();
    Verifier verifier = new Verifier(null, OrbitClasses.DEFAULT, message -> {}, findings::add);
    stream.forEach(verifier::subframe);
    findings.removeIf(finding -> finding.code().makesUnusable());
    return findings;
  }

  /**
   * Returns why the system would not send this intact subframe. A page that says that it is empty
   * is held to the ranges too.
   */
  static List<Finding> faults(Subframe subframe, GnssSystem system) {
    List<Finding> faults = new ArrayList<>();
    BiConsumer<Field, String> fault =
        (field, why) ->
            faults.add(new Finding(Code.FIELD_RANGE, why).in(0, field.bits(), field.key()));
    Layout layout = subframe.layout();
    layout
        .fields()
        .forEach(
            field ->
                field
                    .whyInvalid(subframe.raw(field), system)
                    .ifPresent(why -> fault.accept(field, why)));
    faults.addAll(
        findings(
            List.of(
                new TimedSubframe(
                    Samples.sender(system, subframe),
                    TimedSubframe.UNKNOWN,
                    subframe.startSecond(),
                    subframe))));
    // These two are what verify finds once the data set is whole.
    layout
        .find("sqrtA")
        .filter(field -> subframe.value("sqrtA") < LEAST_SQRT_A)
        .ifPresent(field -> fault.accept(field, "The orbit lies inside the Earth."));
    if (layout.find("iodc").isPresent() && system != GnssSystem.GALILEO) {
      SignalList.of(system)
          .rules()
          .inspect(
              Samples.dataSet(system, false)
                  .edit()
                  .raw(Parameter.IODC, subframe.raw("iodc"))
                  .raw(Parameter.FIT_FLAG, 1)
                  .build(),
              faults::add);
    }
    layout.body().stream()
        .filter(
            field ->
                field.name().equals("Filler") && !alternates(subframe.raw(field), field.width()))
        .forEach(field -> fault.accept(field, "The filler does not alternate ones and zeros."));
    layout
        .find("availability")
        .filter(field -> subframe.raw(field) == 3)
        .ifPresent(field -> fault.accept(field, "The availability 11 is reserved."));
    return faults;
  }

  private static boolean alternates(long bits, int width) {
    long mask = (1L << (width - 1)) - 1;
    return ((bits ^ (bits >>> 1)) & mask) == mask;
  }
}
