package io.lnavkit.broadcast;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds the signals and the message families that lnavkit knows. */
public final class Signals {
  private static final List<Signal> ALL = List.copyOf(SignalList.all());

  private static final List<Family> FAMILIES = ALL.stream().map(Signal::family).distinct().toList();

  private static final Map<String, Signal> BY_LABEL = new HashMap<>();

  static {
    for (SignalSpec signal : SignalList.all()) {
      BY_LABEL.putIfAbsent(signal.label().toUpperCase(Locale.ROOT), signal);
    }
    BY_LABEL.remove("");
  }

  private Signals() {}

  /** The system's usual signal. */
  public static Signal of(GnssSystem system) {
    return SignalList.of(system);
  }

  /** The satellite's usual signal. */
  public static Signal of(Satellite satellite) {
    return SignalList.of(satellite);
  }

  /**
   * The subframe as one of this signal. It names the signal only if satellite and family do not
   * tell.
   */
  public static TimedSubframe on(Signal signal, TimedSubframe timed) {
    SignalSpec usual = SignalList.of(timed);
    return usual.equals(signal) || usual.label().equals(SignalSpec.of(signal).label())
        ? timed
        : timed.with(signal);
  }

  /** The signal that a stored subframe names, such as {@code D1-B2I}, in any letter case. */
  public static Optional<Signal> labelled(String label) {
    return Optional.ofNullable(BY_LABEL.get(label.toUpperCase(Locale.ROOT)));
  }

  /** The satellite's first signal of each family that it sends, the usual one first. */
  public static List<Signal> ofEachFamily(Satellite satellite) {
    return List.copyOf(SignalList.ofEachFamily(satellite));
  }

  /** Every signal, each system's usual one before its others. */
  public static List<Signal> all() {
    return ALL;
  }

  /**
   * The signal that a subframe names, else its satellite's first of that family, else the first of
   * that family.
   */
  public static Signal of(TimedSubframe timed) {
    return SignalList.of(timed);
  }

  /** The first signal that sends the family. */
  public static Signal first(Family family) {
    return SignalList.first(family);
  }

  public static List<Family> families() {
    return FAMILIES;
  }

  /** The first family whose subframes are that many transmitted words long. */
  public static Optional<Family> ofWordCount(int words) {
    for (Family family : FAMILIES) {
      if (family.transmittedBits() == words * family.wordBits()) {
        return Optional.of(family);
      }
    }
    return Optional.empty();
  }

  /** Throws a {@link BadInputException} if the satellite does not send the subframe's family. */
  public static void checkSender(Satellite satellite, Subframe subframe) {
    if (SignalList.find(satellite.system(), subframe.family()) == null) {
      throw new BadInputException(
          satellite
              + " sends "
              + of(satellite.system()).family()
              + ", but this is a subframe of "
              + subframe.family()
              + ".");
    }
  }
}
