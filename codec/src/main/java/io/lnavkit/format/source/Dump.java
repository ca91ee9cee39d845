package io.lnavkit.format.source;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.Reading;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts one signal's words, which nothing labels, into subframes. */
final class Dump {
  /** Enough for three of the longest subframes. */
  private static final int WINDOW = 240;

  private final Reading reading;
  private final List<Integer> held = new ArrayList<>();
  private @Nullable Signal signal;
  private boolean begun;

  Dump(Reading reading) {
    this.reading = reading;
  }

  /** Returns one signal of each family that the satellite sends, or that any does. */
  static List<Signal> signals(@Nullable Satellite satellite) {
    Set<Family> seen = new HashSet<>();
    return Signals.all().stream()
        .filter(
            signal ->
                (satellite == null || SignalSpec.of(signal).isSentBy(satellite))
                    && seen.add(signal.family()))
        .toList();
  }

  static boolean fits(Family family, int[] words) {
    return words.length * family.wordBits() == family.transmittedBits()
        && IntStream.of(words).allMatch(word -> word >>> family.wordBits() == 0);
  }

  private static int length(Signal signal) {
    return signal.family().transmittedBits() / signal.family().wordBits();
  }

  void add(int word) {
    held.add(word);
    if (held.size() >= WINDOW) {
      next();
    }
  }

  void end() {
    while (!held.isEmpty() && held.size() >= length(signal())) {
      next();
    }
    if (!held.isEmpty()) {
      reading.cutOff(reading.source().name());
      held.clear();
    }
  }

  private Optional<Subframe> at(Signal candidate, int first) {
    int[] words =
        held.stream().skip(first).limit(length(candidate)).mapToInt(Integer::intValue).toArray();
    return fits(candidate.family(), words)
        ? Optional.of(candidate.family().decode(words))
        : Optional.empty();
  }

  /**
   * The signal is that whose checks the first words pass best. Two bands differ only in their
   * times.
   */
  private Signal signal() {
    if (signal == null) {
      Set<Satellite> chosen = reading.options().satellites();
      Satellite satellite = chosen.size() == 1 ? chosen.iterator().next() : null;
      Signal best = Collections.max(signals(satellite), Comparator.comparingInt(this::score));
      if (score(best) == 0) {
        throw new BadInputException(
            reading.source().name()
                + ": The first words hold no intact subframe"
                + (satellite == null ? "" : " of " + satellite)
                + ". Each must be a word as lnavkit's memh has it, with its first bit highest.");
      }
      signal = best;
    }
    return signal;
  }

  private int score(Signal candidate) {
    return IntStream.range(0, held.size())
        .mapToObj(first -> at(candidate, first))
        .flatMap(Optional::stream)
        .filter(Subframe::isIntact)
        .mapToInt(
            subframe -> {
              long millis =
                  1000L * subframe.startSecond()
                      + SignalSpec.of(candidate).dating().millisecond(subframe);
              return subframe.startSecond() < 0
                      || SignalSpec.of(candidate).frames().nextSlot(Times.WEEK_MILLIS + millis)
                          == Times.WEEK_MILLIS + millis
                  ? 2
                  : 1;
            })
        .sum();
  }

  /**
   * Passes on the first subframe, unless the next intact one shows that words are missing or extra.
   */
  private void next() {
    Signal own = signal();
    int length = length(own);
    Optional<Subframe> first = at(own, 0);
    int shift =
        first.filter(Subframe::isIntact).isPresent()
            ? 0
            : IntStream.range(1, 2 * length)
                    .filter(at -> at(own, at).filter(Subframe::isIntact).isPresent())
                    .findFirst()
                    .orElse(0)
                % length;
    String lost = Decimals.count(shift == 0 ? length : shift, "word");
    if (shift == 0 && first.isPresent()) {
      reading
          .sink()
          .subframe(
              Signals.on(
                  own,
                  new TimedSubframe(
                      null, TimedSubframe.UNKNOWN, TimedSubframe.UNKNOWN, first.get())));
    } else if (begun || shift == 0) {
      reading
          .sink()
          .finding(
              new Finding(
                  Code.RECORD_DAMAGED,
                  reading.source().name()
                      + ": "
                      + lost
                      + " make no subframe. Some are missing, extra or too wide."));
    } else {
      reading.note("The dump starts inside a subframe, whose " + lost + " are left out.");
    }
    begun = true;
    held.subList(0, shift == 0 ? length : shift).clear();
  }
}
