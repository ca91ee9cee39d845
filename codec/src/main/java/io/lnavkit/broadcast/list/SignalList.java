package io.lnavkit.broadcast.list;

import static java.util.Objects.requireNonNull;

import io.lnavkit.beidou.Beidou;
import io.lnavkit.cnav.Cnav;
import io.lnavkit.cnav.Cnav2;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.galileo.Inav;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.navic.Navic;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one list of the signals, and so of the message families. No other neutral class names one.
 */
public final class SignalList {
  /** A system's first signal is its usual one. */
  private static final List<SignalSpec> ALL =
      Stream.of(
              List.of(Lnav.GPS, Lnav.QZSS, Lnav.WAD_RNSS, Navic.SIGNAL),
              Beidou.SIGNALS,
              Cnav.SIGNALS,
              Inav.SIGNALS,
              Glonass.SIGNALS,
              List.of(Fnav.SIGNAL),
              Cnav2.SIGNALS)
          .flatMap(List::stream)
          .map(SignalSpec::of)
          .toList();

  private static final Map<GnssSystem, List<SignalSpec>> BY_SYSTEM =
      new EnumMap<>(ALL.stream().collect(Collectors.groupingBy(SignalSpec::system)));

  /** By system: the first signal of each of its families. Every subframe is looked up here. */
  private static final Usual[] USUAL =
      Stream.of(GnssSystem.values())
          .map(system -> usual(requireNonNull(BY_SYSTEM.get(system))))
          .toArray(Usual[]::new);

  /** A chain, since the compiler makes a loop over a short array slow. */
  private record Usual(Family family, SignalSpec signal, @Nullable Usual next) {}

  private SignalList() {}

  private static Usual usual(List<SignalSpec> signals) {
    Family family = signals.get(0).family();
    List<SignalSpec> others =
        signals.stream().filter(signal -> !signal.family().equals(family)).toList();
    return new Usual(family, signals.get(0), others.isEmpty() ? null : usual(others));
  }

  /** The system's usual signal. */
  public static SignalSpec of(GnssSystem system) {
    return requireNonNull(BY_SYSTEM.get(system)).get(0);
  }

  /** The satellite's usual signal. */
  public static SignalSpec of(Satellite satellite) {
    List<SignalSpec> own = requireNonNull(BY_SYSTEM.get(satellite.system()));
    return own.get(0).isSentBy(satellite)
        ? own.get(0)
        : own.stream().filter(signal -> signal.isSentBy(satellite)).findFirst().orElseThrow();
  }

  /** The satellite's first signal of each family that it sends, the usual one first. */
  public static List<SignalSpec> ofEachFamily(Satellite satellite) {
    Set<String> seen = new HashSet<>();
    return requireNonNull(BY_SYSTEM.get(satellite.system())).stream()
        .filter(signal -> signal.isSentBy(satellite) && seen.add(signal.familyName()))
        .toList();
  }

  /** Every signal, each system's usual one before its others. */
  public static List<SignalSpec> all() {
    return ALL;
  }

  /**
   * The signal that a subframe names, else its satellite's first of that family, else the first of
   * that family.
   */
  public static SignalSpec of(TimedSubframe timed) {
    Signal given = timed.signal();
    SignalSpec named = given == null ? null : SignalSpec.of(given);
    Satellite satellite = timed.satellite();
    SignalSpec own =
        named != null || satellite == null
            ? named
            : find(satellite.system(), timed.subframe().family());
    return own != null ? own : first(timed.subframe().family());
  }

  /** Returns the system's first signal of the family, or null if it has none. */
  @SuppressWarnings("EnumOrdinal")
  public static @Nullable SignalSpec find(GnssSystem system, Family family) {
    for (Usual usual = USUAL[system.ordinal()]; usual != null; usual = usual.next) {
      if (usual.family.equals(family)) {
        return usual.signal;
      }
    }
    return null;
  }

  /** The first signal that sends the family. */
  public static SignalSpec first(Family family) {
    for (SignalSpec signal : ALL) {
      if (signal.family().equals(family)) {
        return signal;
      }
    }
    throw new IllegalArgumentException(family + " is not a family of lnavkit");
  }

  /**
   * Returns the first signal with the same data sets and channel, under which those data sets are
   * passed on.
   */
  public static SignalSpec firstBand(SignalSpec signal) {
    return ALL.stream()
        .filter(
            other ->
                other.hasDataSetsOf(signal)
                    && other.carrier().channel().equals(signal.carrier().channel()))
        .findFirst()
        .orElse(signal);
  }
}
