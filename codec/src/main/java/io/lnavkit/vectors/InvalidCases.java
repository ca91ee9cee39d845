package io.lnavkit.vectors;

import com.google.gson.JsonObject;
import io.lnavkit.bits.Parity;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
            Code.PARITY.clause(),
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
    damaged(
        "word-10-not-solved", Lnav.FAMILY.decode(words), Code.TRAILING_BITS, 10, Flag.SOLVED_BITS);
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
      group.add(
          "corrected/symbols-"
              + flips.stream().map(Object::toString).collect(Collectors.joining("-")),
          "decode",
          Code.SYMBOLS_CORRECTED.clause(),
          Views.received(clock.flip(flips), false),
          Views.decoded(clock, clock.layout().fields()),
          Flag.FEC);
    }
  }

  private JsonObject input(List<TimedSubframe> stream) {
    return Json.of("lines", stream);
  }

  private List<TimedSubframe> changed(int index, UnaryOperator<SubframeBuilder> change) {
    List<TimedSubframe> stream = new ArrayList<>(clean);
    stream.set(
        index, clean.get(index).with(change.apply(clean.get(index).subframe().edit()).build()));
    return stream;
  }

  private void stream(String name, List<TimedSubframe> stream, int index, Code code, Flag flag) {
    group.addInvalid(
        "stream/" + name,
        "verify",
        group.clause(code),
        input(stream),
        Json.of("code", code, "secondOfWeek", stream.get(index).secondOfWeek()),
        flag);
  }

  private void streams() {
    group.add(
        "stream/clean",
        "verify",
        group.clause(Code.TIME_ORDER),
        input(clean),
        Json.of("usable", true),
        Flag.TYPICAL);
    group.add(
        "stream/with-gap",
        "verify",
        group.clause(Code.TIME_ORDER),
        input(List.of(clean.get(0), clean.get(1), clean.get(perFrame + 1))),
        Json.of("usable", true),
        Flag.CONTINUITY);
    stream(
        "subframe-id",
        changed(
            perFrame - 1,
            builder -> builder.raw("towCount", clean.get(0).subframe().raw("towCount"))),
        perFrame - 1,
        Code.SUBFRAME_ID,
        Flag.TOW_COUNT);
    stream(
        "count-of-own-start",
        changed(1, builder -> builder.raw("towCount", clean.get(0).subframe().raw("towCount"))),
        1,
        Code.TIME_TAG,
        Flag.TOW_COUNT);
    stream(
        "count-out-of-range",
        changed(1, builder -> builder.raw("towCount", 100_800)),
        1,
        Code.FIELD_RANGE,
        Flag.FIELD_RANGE);
    stream(
        "toe-out-of-range",
        changed(1, builder -> builder.raw("toe", 37_800)),
        1,
        Code.FIELD_RANGE,
        Flag.FIELD_RANGE);
    stream(
        "false-week",
        changed(perFrame, builder -> builder.raw("week", 333)),
        perFrame,
        Code.WEEK_MISMATCH,
        Flag.CONTINUITY);
    stream(
        "changed-under-same-issue",
        changed(perFrame + 1, builder -> builder.raw("m0", 12_345)),
        perFrame + 1,
        Code.DATA_CHANGED,
        Flag.CONTINUITY);
    stream(
        "time-runs-back",
        List.of(clean.get(perFrame), clean.get(1)),
        1,
        Code.TIME_ORDER,
        Flag.CONTINUITY);
    stream(
        "issue-mismatch",
        changed(1, builder -> builder.raw(group.hasParity() ? "iode" : "toe", 7)),
        1,
        Code.IOD_MISMATCH,
        Flag.ISSUE_OF_DATA);
  }

  private void dataSetStreams() {
    Satellite satellite = Samples.satellite(group.system, false);
    TimedSubframe saturday =
        Samples.dataSet(satellite, GpsTime.of(2380, 601_200), GpsTime.of(2381, 0), 77)
            .subframes()
            .get(0);
    stream(
        "week-of-toe",
        List.of(saturday.with(saturday.subframe().edit().raw("week", 2381 % 1024).build())),
        0,
        Code.WEEK_OF_TOE,
        Flag.WEEK_OF_TOE);
    List<TimedSubframe> early =
        new ArrayList<>(
            Samples.broadcast(
                2 * group.family.frameSeconds(),
                List.of(),
                Samples.dataSet(satellite, Samples.START, Samples.START.plus(3584), 77)));
    early.set(0, clean.get(0));
    stream("cutover-inside-frame", early, 1, Code.CUTOVER_OFF_FRAME, Flag.CUTOVER);
    if (group.system == GnssSystem.GPS) {
      stream(
          "page-out-of-order",
          changed(3, builder -> builder.raw("svId", 62)),
          3,
          Code.PAGE_ORDER,
          Flag.PAGE_ORDER);
      stream(
          "eccentricity-of-qzss",
          changed(1, builder -> builder.value("e", 0.075)),
          1,
          Code.FIELD_RANGE,
          Flag.FIELD_RANGE);
    } else {
      group.add(
          "stream/geo",
          "verify",
          group.clause(Code.FIELD_RANGE),
          input(Samples.dataSet(group.system, true).subframes()),
          Json.of("usable", true),
          Flag.REGIONAL_ORBIT);
    }
  }

  private void usability() {
    unusable("alert", "alert", 1, Code.ALERT);
    unusable("no-accuracy", "uraIndex", 15, Code.NO_ACCURACY);
    unusable("unhealthy", "health", group.hasParity() ? 63 : 3, Code.UNHEALTHY);
  }

  private void unusable(String name, String field, int raw, Code code) {
    Group.Draft draft =
        group.add(
            "usable/" + name,
            "verify",
            group.clause(code),
            input(changed(0, builder -> builder.raw(field, raw)).subList(0, perFrame)),
            Json.of("usable", false),
            Flag.USABILITY);
    if (SignalSpec.of(group.signal).health().marginal().contains(code)) {
      draft
          .acceptable("The signal is marginal, so the user chooses (IS-GPS-200N 6.4.6.3).")
          .with("alternative", Json.of("usable", true));
    }
  }
}
