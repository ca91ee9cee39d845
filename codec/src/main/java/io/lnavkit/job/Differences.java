package io.lnavkit.job;

import io.lnavkit.bits.Field;
import io.lnavkit.files.Format;
import io.lnavkit.format.io.FamilyChoice;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.Carrier;
import io.lnavkit.message.spi.SignalSpec;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Passes on differences as they are found, and sums them up by field. */
final class Differences {
  final SortedMap<String, Long> byField = new TreeMap<>();
  final long[] alone = new long[2];
  long reported;
  long compared;
  long different;

  private final Consumer<Difference> consumer;
  private final boolean common;
  private final Run run;
  private final List<Format> formats;
  private final List<Set<SignalSpec>> held = List.of(new HashSet<>(), new HashSet<>());

  /** The formats are those of A and B. */
  Differences(Consumer<Difference> consumer, boolean common, Run run, List<Format> formats) {
    this.consumer = consumer;
    this.common = common;
    this.run = run;
    this.formats = formats;
  }

  static String describe(Field field, long a, long b) {
    return field.name()
        + " ["
        + field.key()
        + "] is "
        + field.describe(field.value(a))
        + " in A and "
        + field.describe(field.value(b))
        + " in B"
        + (field.stepSize() == 1 ? "" : " (raw " + a + " and " + b + ")");
  }

  /** Adds a sentence if both signals name a frequency channel, and not the same. */
  static void channels(Signal a, Signal b, Map<String, String> sentences) {
    Carrier one = SignalSpec.of(a).carrier();
    Carrier other = SignalSpec.of(b).carrier();
    if (one.channel().isPresent()
        && other.channel().isPresent()
        && !one.label().equals(other.label())) {
      sentences.put(
          "channel", "the signal is " + one.label() + " in A and " + other.label() + " in B");
    }
  }

  /** A matched pair, with a sentence for each field in which the two differ. */
  void pair(Supplier<String> place, Map<String, String> sentences) {
    compared++;
    unequal(place, sentences);
  }

  /** The same for something that does not count among the pairs. */
  void unequal(Supplier<String> place, Map<String, String> sentences) {
    different += sentences.isEmpty() ? 0 : 1;
    sentences.forEach(
        (field, sentence) -> {
          byField.merge(field, 1L, Long::sum);
          report(new Difference(Difference.Kind.IN_BOTH, place.get(), field, sentence));
        });
  }

  /** Remembers that an input holds something of this signal; side 0 is A. */
  void holds(int side, Signal signal) {
    held.get(side).add(SignalSpec.of(signal));
  }

  /** Says why nothing matched, if the inputs hold one family on different bands. */
  void reportBands() {
    Set<String> pairs = new TreeSet<>();
    for (SignalSpec a : held.get(0)) {
      for (SignalSpec b : held.get(1)) {
        if (a.family().equals(b.family())) {
          if (a.band().equals(b.band())) {
            return;
          }
          pairs.add("A is read as " + a.band() + " and B as " + b.band());
        }
      }
    }
    if (compared == 0 && !pairs.isEmpty()) {
      run.warning(
          pairs.iterator().next()
              + ", and subframes match only on the same band."
              + (formats.contains(Format.MEMH)
                  ? " A memh dump without comments does not tell its band. Make the other input"
                      + " such a dump too, with `lnavkit generate FILE --to memh | grep -v '^//'`,"
                      + " and compare the two."
                  : ""));
    }
  }

  /**
   * A record of this signal without a match. A log or a navigation file has whatever was in the
   * sky, so a family of it that was not asked for counts only if the other input has that family
   * too.
   */
  void only(int side, Signal signal, Supplier<String> place) {
    if (held.get(1 - side).stream().anyMatch(other -> other.hasDataSetsOf(signal))
        || FamilyChoice.isOwn(formats.get(side).toString())
        || formats.get(side).content() == Format.Content.ALMANACS
        || run.options.asksFor(signal)) {
      only(side, place.get());
    } else {
      run.families.leftOut(signal, "which only " + (side == 0 ? "A" : "B") + " holds.");
    }
  }

  /** A record without a match; side 0 is A. */
  void only(int side, String place) {
    alone[side]++;
    if (!common) {
      report(
          new Difference(
              side == 0 ? Difference.Kind.ONLY_IN_A : Difference.Kind.ONLY_IN_B,
              place,
              "",
              side == 0 ? "only in A" : "only in B"));
    }
  }

  private void report(Difference difference) {
    reported++;
    consumer.accept(difference);
  }
}
