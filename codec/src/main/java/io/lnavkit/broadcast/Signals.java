package io.lnavkit.broadcast;

import static java.util.Objects.requireNonNull;

import io.lnavkit.beidou.Beidou;
import io.lnavkit.cnav.Cnav;
import io.lnavkit.galileo.Inav;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.navic.Navic;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one list of the signals, and so of the message families. No other neutral class names one.
 */
public final class Signals {
  /** A system's first signal is its usual one. */
  private static final List<Signal> ALL =
      Stream.of(
              List.of(Lnav.GPS, Lnav.QZSS, Lnav.WAD_RNSS, Navic.SIGNAL),
              Beidou.SIGNALS,
              Cnav.SIGNALS,
              Inav.SIGNALS,
              Glonass.SIGNALS)
          .<Signal>flatMap(List::stream)
          .toList();

  private static final List<Family> FAMILIES = ALL.stream().map(Signal::family).distinct().toList();
  private static final Map<GnssSystem, List<Signal>> BY_SYSTEM =
      new EnumMap<>(ALL.stream().collect(Collectors.groupingBy(Signal::system)));

  /** By system: the first signal of each of its families. Every subframe is looked up here. */
  private static final Usual[] USUAL =
      Stream.of(GnssSystem.values())
          .map(system -> usual(requireNonNull(BY_SYSTEM.get(system))))
          .toArray(Usual[]::new);

  /** A chain, since the compiler makes a loop over a short array slow. */
  private record Usual(Family family, Signal signal, @Nullable Usual next) {}

  private Signals() {}

  private static Usual usual(List<Signal> signals) {
    Family family = signals.get(0).family();
    List<Signal> others =
        signals.stream().filter(signal -> !signal.family().equals(family)).toList();
    return new Usual(family, signals.get(0), others.isEmpty() ? null : usual(others));
  }

  /** The system's usual signal. */
  public static Signal of(GnssSystem system) {
    return requireNonNull(BY_SYSTEM.get(system)).get(0);
  }

  /** The satellite's usual signal. */
  public static Signal of(Satellite satellite) {
    List<Signal> own = requireNonNull(BY_SYSTEM.get(satellite.system()));
    return SignalModel.of(own.get(0)).isSentBy(satellite)
        ? own.get(0)
        : own.stream()
            .filter(signal -> SignalModel.of(signal).isSentBy(satellite))
            .findFirst()
            .orElseThrow();
  }

  /**
   * The subframe as one of this signal. It names the signal only if satellite and family do not
   * tell.
   */
  public static TimedSubframe on(Signal signal, TimedSubframe timed) {
    Signal usual = of(timed);
    return usual.equals(signal)
            || SignalModel.of(usual).label().equals(SignalModel.of(signal).label())
        ? timed
        : timed.with(signal);
  }

  /** The signal that a stored subframe names, such as {@code D1-B2I}, in any letter case. */
  public static Optional<Signal> labelled(String label) {
    return ALL.stream()
        .filter(
            signal -> !label.isEmpty() && SignalModel.of(signal).label().equalsIgnoreCase(label))
        .findFirst();
  }

  /** The satellite's first signal of each family that it sends, the usual one first. */
  public static List<Signal> ofEachFamily(Satellite satellite) {
    Set<String> seen = new HashSet<>();
    return requireNonNull(BY_SYSTEM.get(satellite.system())).stream()
        .filter(
            signal ->
                SignalModel.of(signal).isSentBy(satellite)
                    && seen.add(SignalModel.of(signal).familyName()))
        .toList();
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
    Signal named = timed.signal();
    Satellite satellite = timed.satellite();
    Signal own =
        named != null || satellite == null
            ? named
            : find(satellite.system(), timed.subframe().family());
    return own != null ? own : first(timed.subframe().family());
  }

  @SuppressWarnings("EnumOrdinal")
  private static @Nullable Signal find(GnssSystem system, Family family) {
    for (Usual usual = USUAL[system.ordinal()]; usual != null; usual = usual.next) {
      if (usual.family.equals(family)) {
        return usual.signal;
      }
    }
    return null;
  }

  /** The first signal that sends the family. */
  public static Signal first(Family family) {
    for (Signal signal : ALL) {
      if (signal.family().equals(family)) {
        return signal;
      }
    }
    throw new IllegalArgumentException(family + " is not a family of lnavkit");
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
    if (find(satellite.system(), subframe.family()) == null) {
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
