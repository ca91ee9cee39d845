package io.lnavkit.vectors;

import io.lnavkit.bits.Parity;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a receiver must reject: damaged subframes, and streams whose every subframe passes its
 * checks.
 */
final class InvalidCases {
  private final Group group;
  private final List<TimedSubframe> clean;
  private final int perFrame;

  private InvalidCases(Group group) {
    this.group = group;
    clean = Samples.frames(group, 2);
    perFrame = clean.size() / 2;
  }

  static void add(Group group) {
    InvalidCases cases = new InvalidCases(group);
    Subframe clock = cases.clean.get(0).subframe();
    if (group.hasParity()) {
      cases.words(clock);
    } else {
      cases.symbols(clock);
    }
    group
        .add(
            "inverted",
            "decode",
            group.hasParity() ? Code.PARITY.clause() : Code.SYNC_WORD.clause(),
            Views.received(clock.invert(), false),
            Json.of("values", Json.of("uraIndex", 1, "towCount", clock.raw("towCount"))),
            Flag.POLARITY)
        .acceptable("A decoder may leave polarity to its synchroniser.");
    cases.streams();
    cases.dataSetStreams();
    cases.usability();
    RuleCases.add(group);
  }

  private void damaged(String name, Subframe subframe, Code code, int word, Flag flag) {
    group.addInvalid(
        name,
        "decode",
        group.clause(code),
        Views.received(subframe, code == Code.CRC),
        word == 0 ? Json.of("code", code) : Json.of("code", code, "word", word),
        flag);
  }

  private void words(Subframe clock) {
    for (int word = 1; word <= 10; word++) {
      int first = 30 * (word - 1);
      damaged(
          "parity/data-bit-of-word-" + word,
          clock.flip(List.of(first + 12)),
          Code.PARITY,
          word,
          Flag.PARITY_ERROR);
      damaged(
          "parity/parity-bit-of-word-" + word,
          clock.flip(List.of(first + 26)),
          Code.PARITY,
          word,
          Flag.PARITY_ERROR);
    }
    damaged("parity/two-bits", clock.flip(List.of(73, 76)), Code.PARITY, 3, Flag.PARITY_ERROR);
    damaged(
        "parity/as-receivers-log-it",
        Lnav.FAMILY.decode(Lnav.FAMILY.toLogged(clock)),
        Code.PARITY,
        0,
        Flag.PARITY_CHAIN);
    damaged(
        "preamble", clock.edit().raw("preamble", 0x8A).build(), Code.PREAMBLE, 1, Flag.PREAMBLE);
    int[] words = clock.words();
    words[9] = Parity.encode(Parity.data(words[9], words[8]) ^ 1, words[8]);
    group
        .add(
            "word-10-not-solved",
            "decode",
            group.clause(Code.TRAILING_BITS),
            Views.received(Lnav.FAMILY.decode(words), false),
            Json.of("layout", clock.layout(), "values", Json.of("af0", clock.value("af0"))),
            Flag.SOLVED_BITS)
        .acceptable(
            "Word 10 passes parity but does not end in 00. That binds the sender, and a decoder"
                + " need not check it.");
    Arrays.fill(words, 2, 10, 0x2AAAAAAA);
    words[9] &= ~3;
    damaged("default-data", Lnav.FAMILY.decode(words), Code.DEFAULT_DATA, 3, Flag.DEFAULT_DATA);
  }

  private void symbols(Subframe clock) {
    for (int bit : new int[] {1, 87, 262, 263, 286}) {
      damaged("crc/bit-" + bit, clock.flipMessage(List.of(bit)), Code.CRC, 0, Flag.CRC);
    }
    damaged("sync-word", clock.flip(List.of(2, 5, 9)), Code.SYNC_WORD, 0, Flag.PREAMBLE);
    damaged(
        "too-many-symbol-errors",
        clock.flip(IntStream.range(17, 601).filter(bit -> bit % 3 == 0).boxed().toList()),
        Code.CRC,
        0,
        Flag.FEC);
    // Symbols 73 apart on the air are neighbours after the interleaver.
    for (List<Integer> flips :
        List.of(
            List.of(17), List.of(600), List.of(100, 101, 102, 103), List.of(30, 103, 176, 249))) {
      String name = "corrected/symbols-" + Views.joined(flips);
      group.addCorrected(name, Code.SYMBOLS_CORRECTED.clause(), clock, flips, Flag.FEC);
    }
  }

  private List<TimedSubframe> changed(int index, String key, long raw) {
    List<TimedSubframe> stream = new ArrayList<>(clean);
    stream.set(index, Samples.set(clean.get(index), key, raw));
    return stream;
  }

  /** Adds the clean stream with one wrong field, in the subframe of this index. */
  private void wrong(String name, int index, String key, long raw, Code code, Flag flag) {
    stream(name, changed(index, key, raw), index, code, flag);
  }

  private void stream(String name, List<TimedSubframe> stream, int index, Code code, Flag flag) {
    group.addInvalid(
        "stream/" + name,
        "verify",
        group.clause(code),
        Json.of("lines", stream),
        Json.of("code", code, "secondOfWeek", stream.get(index).secondOfWeek()),
        flag);
  }

  private void streams() {
    group.addStream("stream/clean", Code.TIME_ORDER, clean, true, Flag.TYPICAL);
    List<TimedSubframe> withGap = List.of(clean.get(0), clean.get(1), clean.get(perFrame + 1));
    group.addStream("stream/with-gap", Code.TIME_ORDER, withGap, true, Flag.CONTINUITY);
    long count = clean.get(0).subframe().raw("towCount");
    wrong("subframe-id", perFrame - 1, "towCount", count, Code.SUBFRAME_ID, Flag.TOW_COUNT);
    wrong("count-of-own-start", 1, "towCount", count, Code.TIME_TAG, Flag.TOW_COUNT);
    wrong("count-out-of-range", 1, "towCount", 100_800, Code.FIELD_RANGE, Flag.FIELD_RANGE);
    wrong("toe-out-of-range", 1, "toe", 37_800, Code.FIELD_RANGE, Flag.FIELD_RANGE);
    wrong("false-week", perFrame, "week", 333, Code.WEEK_MISMATCH, Flag.CONTINUITY);
    wrong(
        "changed-under-same-issue", perFrame + 1, "m0", 12_345, Code.DATA_CHANGED, Flag.CONTINUITY);
    stream(
        "time-runs-back",
        List.of(clean.get(perFrame), clean.get(1)),
        1,
        Code.TIME_ORDER,
        Flag.CONTINUITY);
    String issue = group.hasParity() ? "iode" : "toe";
    wrong("issue-mismatch", 1, issue, 7, Code.IOD_MISMATCH, Flag.ISSUE_OF_DATA);
  }

  private void dataSetStreams() {
    Satellite satellite = Samples.satellite(group.system, false);
    TimedSubframe saturday =
        Samples.dataSet(satellite, GpsTime.of(2380, 601_200), GpsTime.of(2381, 0), 77)
            .subframes()
            .get(0);
    List<TimedSubframe> sunday = List.of(Samples.set(saturday, "week", 2381 % 1024));
    stream("week-of-toe", sunday, 0, Code.WEEK_OF_TOE, Flag.WEEK_OF_TOE);
    List<TimedSubframe> early =
        new ArrayList<>(
            Samples.broadcast(
                2 * group.family.frameSeconds(),
                List.of(),
                Samples.dataSet(satellite, Samples.START, Samples.START.plus(3584), 77)));
    early.set(0, clean.get(0));
    stream("cutover-inside-frame", early, 1, Code.CUTOVER_OFF_FRAME, Flag.CUTOVER);
    if (group.system == GnssSystem.GPS) {
      wrong("page-out-of-order", 3, "svId", 62, Code.PAGE_ORDER, Flag.PAGE_ORDER);
      long e = clean.get(1).subframe().layout().field("e").quantise(0.075);
      wrong("eccentricity-of-qzss", 1, "e", e, Code.FIELD_RANGE, Flag.FIELD_RANGE);
    } else {
      List<TimedSubframe> geo = Samples.dataSet(group.system, true).subframes();
      group.addStream("stream/geo", Code.FIELD_RANGE, geo, true, Flag.REGIONAL_ORBIT);
    }
  }

  private void usability() {
    unusable("alert", "alert", 1, Code.ALERT);
    unusable("no-accuracy", "uraIndex", 15, Code.NO_ACCURACY);
    unusable("unhealthy", "health", group.hasParity() ? 63 : 3, Code.UNHEALTHY);
  }

  private void unusable(String name, String field, int raw, Code code) {
    List<TimedSubframe> frame = changed(0, field, raw).subList(0, perFrame);
    Group.Draft draft = group.addStream("usable/" + name, code, frame, false, Flag.USABILITY);
    if (SignalSpec.of(group.signal).health().marginal().contains(code)) {
      draft.acceptable(
          "The signal is marginal, so the user chooses (IS-GPS-200N 6.4.6.3).",
          Json.of("usable", true));
    }
  }
}
