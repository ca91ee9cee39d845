package io.lnavkit.vectors;

import com.google.gson.JsonObject;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.spi.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The cases of I/NAV and of GLONASS, whose messages mostly tell no time. */
final class UntimedCases {
  private final Signal signal;
  private final SignalSpec model;
  private final boolean galileo;
  private final Groups groups;

  /** The start of a frame, and a data set that is on air in it. */
  private final GpsTime start;

  private final DataSet dataSet;

  private UntimedCases(Groups groups, GnssSystem system) {
    this.groups = groups;
    signal = Signals.of(system);
    model = SignalSpec.of(signal);
    galileo = system == GnssSystem.GALILEO;
    start = model.frames().nextStart(Samples.START);
    dataSet = dataSet(start, 77);
  }

  static void add(Groups groups) {
    for (GnssSystem system : List.of(GnssSystem.GALILEO, GnssSystem.GLONASS)) {
      UntimedCases cases = new UntimedCases(groups, system);
      cases.accuracy();
      new FieldCases(cases.group("encode"), true).addParts(cases.dataSet, UntimedCases::isValue);
      new FieldCases(cases.group("decode"), false).addParts(cases.dataSet, UntimedCases::isValue);
      cases.pages();
      cases.positions();
      cases.assembly();
      SyncCases.addPlain(
          cases.group("sync"),
          cases.clause("4.3.2.1", "3.3.2.2"),
          Samples.parts(Samples.record(cases.dataSet)));
      cases.invalid();
    }
  }

  private Group group(String title) {
    return groups.get(title, model);
  }

  private String clause(String ofGalileo, String ofGlonass) {
    return galileo ? "Galileo OS SIS ICD " + ofGalileo : "GLONASS ICD 5.1 " + ofGlonass;
  }

  private DataSet dataSet(GpsTime sent, int issue) {
    Satellite satellite = Samples.satellite(signal.system(), false);
    GpsTime toe = model.epochs().next(sent.plus(galileo ? -660 : 0));
    Ephemeris orbit =
        Samples.orbit(satellite, toe)
            .with(Parameter.SQRT_A, galileo ? 5440.6123 : 5050.6123)
            .with(Parameter.E, 0.0011)
            .with(Parameter.I0, galileo ? 0.98 : 1.13)
            .with(Parameter.AF2, 0);
    DataSet blank = DataSet.builder(signal, satellite, sent).epoch(Parameter.TOE, toe).build();
    DataSet.Builder builder =
        SignalSpec.of(signal).orbit() instanceof Trajectory.Source source
            ? source.following(orbit).apply(blank).edit()
            : orbit.writeTo(blank.edit());
    return builder
        .raw(Parameter.IODC, issue)
        .raw(Parameter.SISA, 107)
        .raw(Parameter.TGD, -issue)
        .raw(Parameter.BGD_E5A, -19)
        .raw(Parameter.F_T, 2)
        .raw(Parameter.EN, 1)
        .value(Parameter.DELTA_TAU, -2.8e-9)
        .value(Parameter.X_DOT_DOT, -1.9e-9)
        .value(Parameter.Y_DOT_DOT, -0.0)
        .value(Parameter.Z_DOT_DOT, 2.8e-9)
        .build();
  }

  private void accuracy() {
    AccuracyScale scale = model.accuracy().scale();
    int none = scale.indices().max().orElseThrow();
    for (int index : scale.indices().filter(each -> each <= 127 || each >= 254).toArray()) {
      double metres = scale.upperBoundMetres(index);
      accuracy(
              "metres/" + index,
              "accuracy-metres",
              Json.of("index", index),
              Json.of("nominalMetres", metres))
          .with("tolerance", 0.001);
      if (Double.isFinite(metres)) {
        int next = Double.isFinite(scale.upperBoundMetres(index + 1)) ? index + 1 : none;
        index(index + "/at-step", metres, index);
        index(index + "/above-step", UraCases.justAbove(metres), next);
      }
    }
  }

  private void index(String name, double metres, int index) {
    accuracy("index/" + name, "accuracy-index", Json.of("metres", metres), Json.of("index", index));
  }

  private Group.Draft accuracy(
      String name, String operation, JsonObject input, JsonObject expected) {
    String clause = clause("5.1.11", "Table 4.4");
    return group("ura").add(name, operation, clause, input, expected, Flag.ACCURACY_SCALE);
  }

  private static boolean isValue(Field field) {
    return !field.key().matches("reserved.*|osnma.*|sar|spare|ssp");
  }

  private void pages() {
    FieldCases cases = new FieldCases(group("pages"), false);
    for (Layout layout : signal.family().layouts()) {
      if (layout.key().matches("inavWord(0|[6-9]|1.)|glonass(String5|Almanac.)")) {
        cases.addEdges(signal.blank(layout).build(), UntimedCases::isValue);
      }
    }
  }

  /** Also where toe lies in the week before, or tb just after the day has turned at 21:00 UTC. */
  private void positions() {
    for (GpsTime sent :
        List.of(
            start,
            model
                .frames()
                .nextStart(GpsTime.of(start.week() + 1, galileo ? 90 : 21 * 3600 + 60)))) {
      DataSet own = dataSet(sent, 77);
      for (int seconds : galileo ? new int[] {0, 1800, 14_000} : new int[] {-900, 0, 437, 900}) {
        GpsTime time = own.toe().plus(seconds);
        String name = own.toe().secondOfWeek() + "/" + seconds;
        Flag flag = galileo ? Flag.WEEK_OF_TOE : Flag.TIME_SCALE;
        group("time").addPosition(name, clause("5.1.1", "A.3.1.2"), own, time, flag);
      }
    }
  }

  private void assembly() {
    List<TimedSubframe> whole = Samples.record(dataSet);
    assemble(
        "one-frame",
        whole,
        List.of(Views.assembled(dataSet.toe(), galileo ? 107 : 2)),
        Flag.TYPICAL);
    List<TimedSubframe> later = Samples.record(dataSet(start.plus(galileo ? 30 : 1800), 78));
    // The last word of one data set and the first four of the next; or the strings of two frames.
    List<TimedSubframe> mixed =
        galileo
            ? Stream.concat(Stream.of(whole.get(5)), later.subList(0, 5).stream()).toList()
            : Stream.of(whole.get(0), whole.get(1), later.get(0), later.get(2), later.get(3))
                .toList();
    Group.Draft stale = assemble("stale-part", mixed, List.of(), Flag.STALE_PARTS);
    if (!galileo) {
      String comment = "String 2 is of the frame half an hour before.";
      stale.with("comment", comment);
      // A decoder that waits for string 5 makes nothing of the case above, whatever its rule.
      assemble(
              "stale-part-and-string-5",
              Stream.concat(mixed.stream(), Stream.of(later.get(4))).toList(),
              List.of(),
              Flag.STALE_PARTS)
          .with("comment", comment);
      return;
    }
    stale.acceptable(
        "Word 5 holds the group delays of the data set before. It is good practice to wait for the"
            + " next, but nothing ties them to IODnav.",
        Json.of("dataSets", List.of(Views.assembled(dataSet(start.plus(30), 78).toe(), 107))));
    List<TimedSubframe> alert = new ArrayList<>(whole);
    alert.set(3, Samples.set(Samples.set(whole.get(3), "pageType", 1), "oddPageType", 1));
    assemble("alert-page", alert, List.of(), Flag.PAGE_TYPE).with("clause", clause("4.3.2.3", ""));
    group("invalid")
        .add(
            "alert-page",
            "decode",
            clause("4.3.2.3", ""),
            Views.received(alert.get(3).subframe(), true),
            Json.of("layout", alert.get(3).subframe().layout()),
            Flag.PAGE_TYPE)
        .acceptable("An alert page holds no word. A decoder may refuse it.");
  }

  private Group.Draft assemble(
      String name, List<TimedSubframe> sent, List<JsonObject> found, Flag flag) {
    return group("time")
        .addAssembly(name, clause("5.1.9.2", "4.3.2"), sent, dataSet.toe(), found, flag);
  }

  private void invalid() {
    Group group = group("invalid");
    Subframe good = dataSet.subframes().get(0).subframe();
    List<List<Integer>> flips =
        galileo
            ? List.of(List.of(9), List.of(114), List.of(123), List.of(202), List.of(226))
            : List.of(List.of(6, 7), List.of(20, 77), List.of(50, 85), List.of(78));
    for (List<Integer> bits : flips) {
      group.addDamaged(
          "check/bits-" + Views.joined(bits),
          clause("5.1.9.4", "4.7"),
          Views.received(good.flipMessage(bits), true),
          galileo ? Code.CRC : Code.PARITY,
          Flag.CHECK_BITS);
    }
    group
        .addCorrected(
            "symbols/two-wrong",
            clause("4.1.4", "3.3.2.2"),
            good,
            List.of(41, 121),
            Flag.CHECK_BITS)
        .acceptable("The code has the redundancy to correct these, and a decoder may refuse them.");
  }
}
