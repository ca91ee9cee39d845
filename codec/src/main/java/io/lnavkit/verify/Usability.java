package io.lnavkit.verify;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.ByChannel;
import io.lnavkit.message.spi.Objections;
import io.lnavkit.message.spi.SignalSpec;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Keeps, for each signal that was heard, the reasons that spoke against using it. */
final class Usability {
  private final ByChannel<Heard> signals = new ByChannel<>(Heard::new);
  private final Objections listener;

  Usability(Objections listener) {
    this.listener = listener;
  }

  private static final class Heard {
    final Satellite satellite;
    final SignalSpec signal;
    final Set<Code> reasons = EnumSet.noneOf(Code.class);

    /**
     * How many words had failed in a row at the end of its last damaged subframe, and when the next
     * was due.
     */
    int failed;

    int dueSecond = -1;

    Heard(Satellite satellite, SignalSpec signal) {
      this.satellite = satellite;
      this.signal = signal;
    }
  }

  /** Signals that differ only in their frequency channel count as one. */
  SortedMap<Satellite, List<SignalVerdict>> verdicts() {
    SortedMap<Satellite, List<SignalVerdict>> all = new TreeMap<>();
    signals.values().stream()
        .collect(
            Collectors.groupingBy(
                heard -> heard.satellite,
                Collectors.groupingBy(
                    heard -> heard.signal.band(), TreeMap::new, Collectors.toList())))
        .forEach(
            (satellite, bands) ->
                all.put(satellite, bands.values().stream().map(Usability::verdict).toList()));
    return Collections.unmodifiableSortedMap(all);
  }

  private static SignalVerdict verdict(List<Heard> ofOneBand) {
    Set<Code> reasons = EnumSet.noneOf(Code.class);
    ofOneBand.forEach(heard -> reasons.addAll(heard.reasons));
    SignalSpec signal = ofOneBand.get(0).signal;
    return new SignalVerdict(
        signal.band(), signal.health().status(reasons), Collections.unmodifiableSet(reasons));
  }

  SortedMap<Satellite, Set<Code>> reasons() {
    SortedMap<Satellite, Set<Code>> all = new TreeMap<>();
    signals
        .values()
        .forEach(
            heard ->
                all.computeIfAbsent(heard.satellite, key -> EnumSet.noneOf(Code.class))
                    .addAll(heard.reasons));
    return Collections.unmodifiableSortedMap(all);
  }

  void heard(Satellite satellite, Signal signal) {
    signals.get(satellite, signal);
  }

  void object(Satellite satellite, TimedSubframe timed, Code code, String field) {
    signals.get(satellite, SignalList.of(timed)).reasons.add(code);
    listener.object(timed, code, field);
  }

  /** Raises the alarm if so many words in a row fail, in one subframe or across two. */
  void damaged(Satellite satellite, TimedSubframe timed, List<Finding> defects, SignalSpec signal) {
    int alarmWords = signal.alarms().words();
    Family family = timed.subframe().family();
    if (alarmWords == 0
        || (timed.subframe().isPage()
            && defects.stream().anyMatch(defect -> defect.code() == Code.DEFAULT_DATA))) {
      return;
    }
    Heard heard = signals.get(satellite, signal);
    int run = heard.dueSecond == timed.secondOfWeek() ? heard.failed : 0;
    int lastWord = 0;
    for (Finding defect : defects) {
      if (defect.code() == Code.PARITY || defect.code() == Code.CRC) {
        // A CRC is the one check of its message.
        run = defect.word().orElse(1) == lastWord + 1 ? run + 1 : 1;
        lastWord = defect.word().orElse(family.transmittedBits() / family.wordBits());
        if (run >= alarmWords) {
          object(satellite, timed, defect.code(), "");
        }
      }
    }
    heard.failed = lastWord * family.wordBits() == family.transmittedBits() ? run : 0;
    heard.dueSecond = (timed.secondOfWeek() + family.subframeSeconds()) % GpsTime.SECONDS_PER_WEEK;
  }
}
