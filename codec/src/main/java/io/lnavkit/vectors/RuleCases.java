package io.lnavkit.vectors;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Slice;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Streams that test the rules on issues of data, weeks and fill patterns, in which the systems
 * differ.
 */
final class RuleCases {
  private final Group group;
  private final DataSet plain;

  private RuleCases(Group group) {
    this.group = group;
    plain = Samples.dataSet(group.system, false);
  }

  static void add(Group group) {
    RuleCases cases = new RuleCases(group);
    if (group.hasParity()) {
      cases.issues();
    }
    switch (group.system) {
      case GPS -> cases.gps();
      case QZSS -> cases.qzss();
      case NAVIC -> cases.navic();
      default -> {}
    }
  }

  private static List<TimedSubframe> frames(DataSet... dataSets) {
    return Stream.of(dataSets).flatMap(dataSet -> dataSet.subframes().stream()).toList();
  }

  private void invalid(String name, List<TimedSubframe> stream, Code code, Flag flag) {
    group.addInvalid(
        "stream/" + name,
        "verify",
        group.clause(code),
        Json.of("lines", stream),
        Json.of("code", code),
        flag);
  }

  private void valid(
      String name, List<TimedSubframe> stream, Code rule, boolean usable, Flag flag) {
    group.addStream("stream/" + name, rule, stream, usable, flag);
  }

  /** Adds two frames with the same issue of data, of which the second has another status. */
  private void statusChanged(String what, Parameter parameter, long raw) {
    List<TimedSubframe> stream = frames(plain, repeated(parameter, raw));
    invalid(what + "-changed-under-same-issue", stream, Code.STATUS_CHANGED, Flag.CONTINUITY);
  }

  private void outOfRange(String name, TimedSubframe page) {
    invalid(name, List.of(page), Code.FIELD_RANGE, Flag.FIELD_RANGE);
  }

  private DataSet later(int hours, int iodc) {
    GpsTime sent = Samples.START.plus(3600L * hours);
    return Samples.dataSet(plain.satellite(), sent, sent.plus(3600), iodc);
  }

  private DataSet repeated(Parameter parameter, long raw) {
    return plain.edit().raw(parameter, raw).build().transmittedAt(Samples.START.plus(30));
  }

  private List<TimedSubframe> issued(int iodc, int fitFlag) {
    return frames(plain.edit().issue(iodc).raw(Parameter.FIT_FLAG, fitFlag).build());
  }

  private void issues() {
    invalid(
        "iode-again-after-4-hours",
        frames(plain, later(2, 0x25B), later(4, 0x25A)),
        Code.IOD_REUSED,
        Flag.ISSUE_REUSE);
    List<TimedSubframe> sevenHours = frames(plain, later(2, 0x25B), later(7, 0x15A));
    if (group.system == GnssSystem.QZSS) {
      invalid("iodc-again-after-7-hours", sevenHours, Code.IOD_REUSED, Flag.ISSUE_REUSE);
    } else {
      valid("iode-again-after-7-hours", sevenHours, Code.IOD_REUSED, true, Flag.ISSUE_REUSE);
    }
    statusChanged("ura", Parameter.URA_INDEX, 3);
    statusChanged("health", Parameter.HEALTH, 63);
    valid(
        "l2-codes-changed-under-same-issue",
        frames(plain, repeated(Parameter.L2_CODES, plain.raw(Parameter.L2_CODES) + 1)),
        Code.DATA_CHANGED,
        true,
        Flag.CONTINUITY);
  }

  private void gps() {
    invalid("iodc-of-long-fit-without-flag", issued(244, 0), Code.IOD_RANGE, Flag.FIT_INTERVAL);
    invalid("iodc-reserved", issued(1016, 1), Code.IOD_RANGE, Flag.ISSUE_OF_DATA);
    valid("iodc-of-long-fit", issued(244, 1), Code.IOD_RANGE, true, Flag.FIT_INTERVAL);
    invalid(
        "toc-is-not-toe",
        frames(plain.edit().raw(Parameter.TOC, plain.raw(Parameter.TOC) + 1).build()),
        Code.TOC_TOE,
        Flag.ISSUE_OF_DATA);
    TimedSubframe third = plain.subframes().get(2);
    SubframeBuilder blank = third.subframe().edit();
    third.subframe().layout().body().forEach(field -> blank.raw(field, 0));
    invalid(
        "all-zeros-in-subframe-3",
        List.of(third.with(blank.build())),
        Code.BLANK_DATA,
        Flag.DEFAULT_DATA);
    TimedSubframe almanac = Samples.frames(group, 5).get(24);
    outOfRange("almanac-node-advances", Samples.set(almanac, "omegaDot", 1));
    outOfRange("almanac-too-eccentric", Samples.set(almanac, "e", 62_915));

    GpsTime sunday = GpsTime.of(2381, 0);
    DataSet saturday = Samples.dataSet(plain.satellite(), sunday.plus(-30), sunday, 77);
    valid(
        "old-week-kept",
        Samples.broadcast(60, List.of(), saturday),
        Code.WEEK_MISMATCH,
        true,
        Flag.WEEK_ROLLOVER);
    invalid(
        "week-changed-under-same-issue",
        frames(saturday, saturday.transmittedAt(sunday)),
        Code.DATA_CHANGED,
        Flag.WEEK_ROLLOVER);
  }

  private void qzss() {
    List<TimedSubframe> frame = Samples.frames(group, 1);
    valid(
        "gps-page-relayed",
        List.of(frame.get(0), Samples.set(frame.get(3), "dataId", 0)),
        Code.PAGE_ORDER,
        true,
        Flag.PAGE_ORDER);
    Subframe first = frame.get(0).subframe();
    Subframe sent = SignalSpec.of(group.signal).alarms().defaultData().apply(first).orElseThrow();
    Code code = Code.DEFAULT_DATA;
    group.addDamaged(
        "default-message",
        group.clause(code),
        Views.received(sent, false),
        code,
        Flag.DEFAULT_DATA);
  }

  private void navic() {
    invalid("iodec-reserved", issued(30, 0), Code.IOD_RANGE, Flag.ISSUE_OF_DATA);
    List<TimedSubframe> idle = new ArrayList<>();
    for (TimedSubframe timed : plain.subframes()) {
      SubframeBuilder builder = timed.subframe().edit().raw("alert", 1);
      for (int bit = idle.isEmpty() ? 41 : 31; bit <= 262; bit++) {
        builder.raw(Field.unsigned("bit", "bit", Slice.bit(bit)), 1 - bit % 2);
      }
      idle.add(timed.with(builder.build()));
    }
    valid("idle-pattern", idle, Code.IDLE_PATTERN, false, Flag.DEFAULT_DATA);

    group.addAssembly(
        "idle-pattern",
        Code.IDLE_PATTERN.clause(),
        idle,
        Samples.START,
        List.of(),
        Flag.DEFAULT_DATA);
  }
}
