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
import io.lnavkit.orbit.Orbits;
import io.lnavkit.orbit.spi.Trajectory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cases of I/NAV and of GLONASS, whose messages mostly tell no time. */
final class UntimedCases {
  private final Signal signal;
  private final SignalSpec model;
  private final boolean galileo;
  private final Map<String, Group> groups = new LinkedHashMap<>();

  /** The start of a frame, and a data set that is on air in it. */
  private final GpsTime start;

  private final DataSet dataSet;

  private UntimedCases(GnssSystem system) {
    signal = Signals.of(system);
    model = SignalSpec.of(signal);
    galileo = system == GnssSystem.GALILEO;
    start = model.frames().nextStart(Samples.START);
    dataSet = dataSet(start, 77);
  }

  static List<Group> groups() {
    List<Group> all = new ArrayList<>();
    for (GnssSystem system : List.of(GnssSystem.GALILEO, GnssSystem.GLONASS)) {
      UntimedCases cases = new UntimedCases(system);
      cases.accuracy();
      cases.fields("encode");
      cases.fields("decode");
      cases.pages();
      cases.positions();
      cases.assembly();
      cases.sync();
      cases.invalid();
      all.addAll(cases.groups.values());
    }
    return all;
  }

  private Group group(String title) {
    return groups.computeIfAbsent(title, key -> new Group(title, signal.system()));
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

  private List<Subframe> record(DataSet own) {
    return model.pages().record(own).stream().map(TimedSubframe::subframe).toList();
  }

  private void accuracy() {
    AccuracyScale accuracy = model.accuracy().scale();
    String clause = clause("5.1.11", "Table 4.4");
    int none = accuracy.indices().max().orElseThrow();
    accuracy
        .indices()
        .filter(index -> index <= 127 || index >= 254)
        .forEach(
            index -> {
              double metres = accuracy.upperBoundMetres(index);
              group("ura")
                  .add(
                      "metres/" + index,
                      "accuracy-metres",
                      clause,
                      Json.of("index", index),
                      Json.of("nominalMetres", metres),
                      Flag.ACCURACY_SCALE)
                  .with("tolerance", 0.001);
              if (Double.isFinite(metres)) {
                group("ura")
                    .add(
                        "index/" + index + "/at-step",
                        "accuracy-index",
                        clause,
                        Json.of("metres", metres),
                        Json.of("index", index),
                        Flag.ACCURACY_SCALE);
                group("ura")
                    .add(
                        "index/" + index + "/above-step",
                        "accuracy-index",
                        clause,
                        Json.of("metres", Math.rint(metres * 1000 + 1) / 1000),
                        Json.of(
                            "index",
                            Double.isFinite(accuracy.upperBoundMetres(index + 1))
                                ? index + 1
                                : none),
                        Flag.ACCURACY_SCALE);
              }
            });
  }

  private void fields(String operation) {
    FieldCases cases = new FieldCases(group(operation), operation.equals("encode"));
    for (TimedSubframe timed : dataSet.subframes()) {
      cases.add(timed.subframe().layout() + "/typical", timed.subframe(), List.of(Flag.TYPICAL));
      cases.addEdges(timed.subframe(), UntimedCases::isValue);
    }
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

  private JsonObject input(DataSet own, List<Subframe> subframes) {
    return Json.of(
        "sv",
        own.satellite(),
        "signal",
        model.label(),
        "near",
        own.toe().date().toLocalDate(),
        "subframes",
        subframes,
        "loggedSubframes",
        subframes.stream().map(Views::logged).toList());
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
        JsonObject input = input(own, record(own));
        input.addProperty("week", time.week());
        input.addProperty("secondOfWeek", time.secondOfWeek());
        group("time")
            .add(
                "position/" + own.toe().secondOfWeek() + "/" + seconds,
                "position",
                clause("5.1.1", "A.3.1.2"),
                input,
                Views.position(Orbits.position(own, time)),
                galileo ? Flag.WEEK_OF_TOE : Flag.TIME_SCALE)
            .with("tolerance", 0.002);
      }
    }
  }

  private void assembly() {
    List<Subframe> whole = record(dataSet);
    group("time")
        .add(
            "assemble/one-frame",
            "assemble",
            clause("5.1.9.2", "4.3.2"),
            input(dataSet, whole),
            Json.of(
                "dataSets",
                List.of(
                    Json.of(
                        "toeWeek",
                        dataSet.toe().week(),
                        "toeSecond",
                        dataSet.toe().secondOfWeek(),
                        "uraIndex",
                        galileo ? 107 : 2,
                        "health",
                        0))),
            Flag.TYPICAL);
    List<Subframe> later = record(dataSet(start.plus(galileo ? 30 : 1800), 78));
    // The last word of one data set and the first four of the next; or the strings of two frames.
    List<Subframe> mixed =
        galileo
            ? Stream.concat(Stream.of(whole.get(5)), later.subList(0, 5).stream()).toList()
            : Stream.of(whole.get(0), whole.get(1), later.get(0), later.get(2), later.get(3))
                .toList();
    group("time")
        .add(
            "assemble/stale-part",
            "assemble",
            clause("5.1.9.2", "4.3.2"),
            input(dataSet, mixed),
            Json.of("dataSets", List.of()),
            Flag.STALE_PARTS)
        .with(
            "comment",
            galileo
                ? "Word 5 has no IODnav, and this one holds the group delays of the data set"
                    + " before."
                : "String 2 is of the frame half an hour before.");
  }

  private void sync() {
    SyncCases.addPlain(group("sync"), clause("4.3.2.1", "3.3.2.2"), model.label(), record(dataSet));
  }

  private void invalid() {
    Subframe good = dataSet.subframes().get(0).subframe();
    List<List<Integer>> flips =
        galileo
            ? List.of(List.of(9), List.of(114), List.of(123), List.of(202), List.of(226))
            : List.of(List.of(6, 7), List.of(20, 77), List.of(50, 85), List.of(78));
    for (List<Integer> bits : flips) {
      group("invalid")
          .addInvalid(
              "check/bits-" + bits.stream().map(Object::toString).collect(Collectors.joining("-")),
              "decode",
              clause("5.1.9.4", "4.7"),
              Views.received(good.flipMessage(bits), true),
              Json.of("code", galileo ? Code.CRC : Code.PARITY),
              Flag.CHECK_BITS);
    }
    group("invalid")
        .add(
            "symbols/two-wrong",
            "decode",
            clause("4.1.4", "3.3.2.2"),
            Views.received(good.flip(List.of(41, 121)), false),
            Views.decoded(good, good.layout().fields()),
            Flag.CHECK_BITS)
        .acceptable("The code has the redundancy to correct these, and a decoder may refuse them.");
  }
}
