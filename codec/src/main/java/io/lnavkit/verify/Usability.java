package io.lnavkit.verify;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.TimedSubframe;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Keeps, for each satellite that was heard, the reasons that spoke against using it. */
final class Usability {
  private final SortedMap<Satellite, Set<Code>> reasons = new TreeMap<>();

  /**
   * How many words had failed in a row at the end of a satellite's last damaged subframe, and when
   * the next was due.
   */
  private record Run(int words, int dueSecond) {}

  private final Map<Satellite, Run> runs = new HashMap<>();

  SortedMap<Satellite, Set<Code>> reasons() {
    return Collections.unmodifiableSortedMap(reasons);
  }

  Set<Code> heard(Satellite satellite) {
    return reasons.computeIfAbsent(satellite, key -> EnumSet.noneOf(Code.class));
  }

  /** Raises the alarm if so many words in a row fail, in one subframe or across two. */
  void damaged(Satellite satellite, TimedSubframe timed, List<Finding> defects, int alarmWords) {
    Family family = timed.subframe().family();
    if (alarmWords == 0
        || (timed.subframe().isPage()
            && defects.stream().anyMatch(defect -> defect.code() == Code.DEFAULT_DATA))) {
      return;
    }
    Run before = runs.get(satellite);
    int run = before != null && before.dueSecond == timed.secondOfWeek() ? before.words : 0;
    int lastWord = 0;
    for (Finding defect : defects) {
      if (defect.code() == Code.PARITY) {
        int word = defect.word().orElseThrow();
        run = word == lastWord + 1 ? run + 1 : 1;
        lastWord = word;
        if (run >= alarmWords) {
          heard(satellite).add(Code.PARITY);
        }
      }
    }
    runs.put(
        satellite,
        new Run(
            lastWord * family.wordBits() == family.transmittedBits() ? run : 0,
            (timed.secondOfWeek() + family.subframeSeconds()) % GpsTime.SECONDS_PER_WEEK));
  }
}
