package io.lnavkit.vectors;

import com.google.gson.JsonObject;
import io.lnavkit.beidou.Beidou;
import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.spi.Trajectory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Whole data sets of a signal: their values, their weeks, their position and their clock. */
final class JoinedCases {
  /**
   * These tie the parts together or name the epochs, and so change only with the whole data set.
   */
  private static final Set<Parameter> EPOCHS =
      EnumSet.of(
          Parameter.IODC,
          Parameter.IODE,
          Parameter.TOE,
          Parameter.TOC,
          Parameter.TB,
          Parameter.TOP,
          Parameter.WNOP);

  /** A healthy satellite of some system sends zero in these. */
  private static final Set<Parameter> ZEROS =
      EnumSet.of(
          Parameter.HEALTH,
          Parameter.LN,
          Parameter.FIT_FLAG,
          Parameter.L2_P_FLAG,
          Parameter.ISC_L1CA);

  private static final GpsTime SUNDAY = GpsTime.of(2380, 0);

  private final Groups groups;
  private final SignalSpec signal;
  private final String prefix;

  private JoinedCases(Groups groups, SignalSpec signal) {
    this.groups = groups;
    this.signal = signal;
    prefix = signal.label().isEmpty() ? "" : signal.label() + "/";
  }

  static void add(Groups groups, SignalSpec signal) {
    JoinedCases cases = new JoinedCases(groups, signal);
    DataSet typical = typical(signal);
    cases.moment("typical", typical, Flag.TYPICAL);
    cases.weeks();
    if (!SignalList.firstBand(signal).equals(signal)) {
      return;
    }
    cases.fields(typical);
    cases.mixed(typical);
    if (signal.family().equals(Beidou.D2)) {
      cases.moment(
          "C59",
          dataSet(
              signal,
              new Satellite(GnssSystem.BEIDOU, 59),
              typical.toe(),
              typical.transmitted(),
              77),
          Flag.REGIONAL_ORBIT);
    }
  }

  private static Satellite satellite(SignalSpec signal) {
    return Samples.satellite(signal.system(), signal.family().equals(Beidou.D2));
  }

  static DataSet typical(SignalSpec signal) {
    return sentAfter(signal, Samples.START, 77);
  }

  /** Returns the data set of the next toe, as it is sent twelve minutes after that. */
  private static DataSet sentAfter(SignalSpec signal, GpsTime time, int issue) {
    GpsTime toe = signal.epochs().next(time);
    return dataSet(signal, satellite(signal), toe, toe.plus(720), issue);
  }

  /** Returns a healthy data set in which nothing is zero that need not be. */
  private static DataSet dataSet(
      SignalSpec signal, Satellite satellite, GpsTime toe, GpsTime sent, int issue) {
    Ephemeris orbit = Samples.orbit(satellite(signal), toe).with(Parameter.AF2, 0);
    if (signal.system() == GnssSystem.GALILEO || signal.system() == GnssSystem.GLONASS) {
      orbit =
          orbit
              .with(Parameter.SQRT_A, signal.system() == GnssSystem.GALILEO ? 5440.6123 : 5050.6123)
              .with(Parameter.E, 0.0011)
              .with(Parameter.I0, 1.05);
    }
    GpsTime frame = signal.frames().nextStart(sent);
    DataSet blank =
        DataSet.builder(signal, satellite, frame)
            .epoch(Parameter.TOE, toe)
            .predicted(signal.control().predictedFrom(Collections.min(List.of(frame, toe)), toe))
            .issue(Samples.iodc(signal.system(), issue))
            .build();
    DataSet plain =
        signal.orbit() instanceof Trajectory.Source source
            ? source.following(orbit).apply(blank)
            : orbit.writeTo(blank.edit()).build();
    DataSet.Builder builder = plain.edit();
    for (Parameter parameter : Parameter.values()) {
      plain
          .field(parameter)
          .filter(
              field ->
                  plain.value(parameter) == 0
                      && !EPOCHS.contains(parameter)
                      && !ZEROS.contains(parameter))
          .ifPresent(
              field ->
                  builder.value(
                      parameter,
                      field.stepSize() * (field.isSigned() || field.isSignMagnitude() ? -3 : 1)));
    }
    return builder.build();
  }

  private void weeks() {
    GpsTime sample = Samples.START;
    int half = signal.fitSeconds(0, 0) / 2;
    Satellite own = satellite(signal);
    moment(
        "toe-in-last-week",
        dataSet(
            signal,
            own,
            signal.epochs().next(SUNDAY.plus(-Math.min(3600, half - 600))),
            SUNDAY.plus(14),
            77),
        Flag.WEEK_OF_TOE);
    if (signal.fit().secondsBeforeToe(typical(signal)) >= 3600) {
      moment(
          "toe-in-next-week",
          dataSet(signal, own, signal.epochs().next(SUNDAY.plus(1800)), SUNDAY.plus(-600), 77),
          Flag.WEEK_OF_TOE);
    }
    moment("after-21-utc", sentAfter(signal, sample.plus(17 * 3600 + 60), 77), Flag.TIME_SCALE);
    // Here CNAV's week of prediction and GLONASS's tb have their top bits.
    moment(
        "in-2027",
        sentAfter(signal, GpsTime.parse("2027-01-13T15:00:00"), 77),
        Flag.UNSIGNED_TOP_BIT);
    for (String day : List.of("2016-04-06", "2031-03-05")) {
      moment(
          "in-" + day.substring(0, 4),
          sentAfter(signal, GpsTime.parse(day + "T10:00:00"), 77),
          Flag.ERA,
          Flag.TIME_SCALE);
    }
  }

  /** Asks all four questions of one data set. */
  private void moment(String name, DataSet dataSet, Flag... hunted) {
    Group time = groups.get("time", signal);
    String week = time.clause(Code.WEEK_MISMATCH);
    String full = dataSet.satellite() + "/" + prefix + name;
    dataset(name, dataSet, week, hunted);
    time.addAssembly(
        full,
        week,
        Samples.record(dataSet),
        dataSet.toe(),
        List.of(
            Json.of("toeWeek", dataSet.toe().week(), "toeSecond", dataSet.toe().secondOfWeek())),
        hunted);
    GpsTime at = dataSet.transmitted().plus(60);
    time.addPosition(full, clause(dataSet, Parameter.M0, Parameter.X), dataSet, at, hunted);
    JsonObject input = input(dataSet);
    input.addProperty("week", at.week());
    input.addProperty("secondOfWeek", at.secondOfWeek());
    time.add(
            "clock/" + full,
            "clock",
            clause(dataSet, Parameter.AF0, Parameter.TAU),
            input,
            Json.of("clockSeconds", Math.rint(clockSeconds(dataSet, at) * 1e13) / 1e13),
            Flag.CLOCK)
        .with("tolerance", 1e-10);
  }

  private static String clause(DataSet dataSet, Parameter one, Parameter other) {
    return dataSet.field(one).or(() -> dataSet.field(other)).orElseThrow().clause();
  }

  /**
   * Returns the clock with the relativistic term (IS-GPS-200N 20.3.3.3.3.1), which GLONASS has in
   * its own values.
   */
  static double clockSeconds(DataSet dataSet, GpsTime time) {
    OrbitModel model = SignalSpec.of(dataSet.signal()).orbit();
    if (model instanceof Trajectory.Source) {
      return dataSet.value(Parameter.GAMMA) * (double) time.secondsSince(dataSet.toe())
          - dataSet.value(Parameter.TAU);
    }
    Ephemeris orbit = Ephemeris.of(dataSet);
    double root = Math.sqrt(model.frame().mu());
    double sqrtA = orbit.get(Parameter.SQRT_A);
    double mean =
        orbit.get(Parameter.M0)
            + (root / (sqrtA * sqrtA * sqrtA) + orbit.get(Parameter.DELTA_N))
                * (double) time.secondsSince(dataSet.toe());
    double anomaly = mean;
    for (int i = 0; i < 30; i++) {
      anomaly = mean + orbit.get(Parameter.E) * StrictMath.sin(anomaly);
    }
    return orbit.clockSeconds(time)
        - 2
            * root
            * sqrtA
            * (anomaly - mean)
            / (Ephemeris.SPEED_OF_LIGHT * Ephemeris.SPEED_OF_LIGHT);
  }

  private static JsonObject input(DataSet dataSet) {
    List<TimedSubframe> sent = Samples.record(dataSet);
    JsonObject input = Views.toAssemble(sent, dataSet.toe());
    Views.heard(sent).asMap().forEach(input::add);
    return input;
  }

  private Group.Draft dataset(String name, DataSet dataSet, String clause, Flag... hunted) {
    Group.Draft draft =
        groups
            .get("dataset", signal)
            .add(prefix + name, "dataset", clause, input(dataSet), Views.joined(dataSet), hunted);
    Stream.concat(
            Legality.findings(Samples.record(dataSet)).stream(),
            Samples.parts(dataSet).stream()
                .map(Samples::withGgto)
                .flatMap(part -> Legality.faults(part, signal.system()).stream()))
        .findFirst()
        .ifPresent(fault -> draft.acceptable(fault.message()));
    Alternatives.add(
        draft,
        Stream.of(Parameter.values()).flatMap(each -> dataSet.field(each).stream()).toList());
    return draft;
  }

  /**
   * Each value at the ends of its valid range, and where its sign or a part of it is easily lost.
   */
  private void fields(DataSet typical) {
    for (Parameter parameter : Parameter.values()) {
      Field field = typical.field(parameter).orElse(null);
      if (field == null || EPOCHS.contains(parameter)) {
        continue;
      }
      Map<String, Long> patterns = new LinkedHashMap<>();
      long least = field.maxValidRaw(signal.system());
      patterns.put("max", field.isSignMagnitude() ? least & field.maxRaw() >>> 1 : least);
      patterns.put(
          "min",
          field.isSignMagnitude()
              ? least
              : Math.max(
                  field.minValidRaw(signal.system()),
                  parameter == Parameter.SQRT_A
                      ? Legality.plainest(field, signal.system())
                      : Long.MIN_VALUE));
      patterns.put("minus-one", field.isSignMagnitude() ? (field.maxRaw() >>> 1) + 2 : -1);
      patterns.put("mixed", field.extend(0xD2C3B4A59687L >>> (48 - field.width())));
      Set<Long> seen = new HashSet<>(Set.of(typical.raw(parameter)));
      patterns.forEach(
          (pattern, raw) -> {
            if (raw >= field.minRaw()
                && field.whyInvalid(raw, signal.system()).isEmpty()
                && seen.add(raw)) {
              dataset(
                      field.key() + "/" + pattern,
                      typical.edit().raw(parameter, raw).build(),
                      field.clause(),
                      Flag.JOINED_FIELD)
                  .with("field", field.key());
            }
          });
    }
    if (typical.field(Parameter.IODC).isPresent()) {
      dataset(
              "iodc/high",
              sentAfter(signal, Samples.START, 0x2D3),
              clause(typical, Parameter.IODC, Parameter.IODC),
              Flag.JOINED_FIELD)
          .with("field", "iodc");
    }
  }

  /** In turn, each part that names its data set is one of the next. */
  private void mixed(DataSet typical) {
    DataSet next =
        dataSet(
            signal,
            typical.satellite(),
            signal.epochs().next(typical.toe().plus(600)),
            typical.transmitted(),
            78);
    List<TimedSubframe> own = Samples.record(typical);
    List<TimedSubframe> other = Samples.record(next);
    Group group = groups.get("time", signal);
    for (int i = 0; i < own.size(); i++) {
      List<TimedSubframe> sent = new ArrayList<>(own);
      sent.set(i, other.get(i));
      Subframe part = own.get(i).subframe();
      if (!part.isPage()
          && signal.family().dataSetLayouts().size() > 1
          && (signal.shapes().of(part).tie() != null || typical.predicted().isPresent())) {
        group.addAssembly(
            typical.satellite() + "/" + prefix + "other-set-in-" + part.layout(),
            group.clause(Code.IOD_MISMATCH),
            sent,
            typical.toe(),
            List.of(),
            Flag.ISSUE_OF_DATA);
      }
    }
  }
}
