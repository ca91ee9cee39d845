package io.lnavkit.vectors;

import com.google.gson.JsonObject;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.TimedSubframe;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** From subframes to data sets, and from a data set to a position. */
final class DataSetCases {
  private final String issueClause;

  private final Group group;
  private final Satellite satellite;
  private final DataSet plain;

  private DataSetCases(Group group) {
    this.group = group;
    issueClause = group.clause("IS-GPS-200N 20.3.3.4.1, 20.3.4.4", Code.IOD_MISMATCH);
    satellite = Samples.satellite(group.system, false);
    plain = Samples.dataSet(group.system, false);
  }

  static void add(Group group) {
    DataSetCases cases = new DataSetCases(group);
    cases.weeks();
    cases.issues();
    cases.status();
    cases.positions(false);
    if (group.system != GnssSystem.GPS) {
      cases.positions(true);
    }
  }

  private Group.Draft assemble(
      String name,
      String clause,
      List<TimedSubframe> subframes,
      GpsTime near,
      List<JsonObject> dataSets,
      Flag... flags) {
    return group.addAssembly(name, clause, subframes, near, dataSets, flags);
  }

  private void weeks() {
    GpsTime sunday = GpsTime.of(2381, 0);
    GpsTime era = GpsTime.of(2048, 0);
    week("same-week", Samples.START, Samples.START.plus(3600), Flag.TYPICAL);
    week("toe-zero-of-next-week", sunday.plus(-3600), sunday, Flag.WEEK_OF_TOE, Flag.ZERO_IS_VALUE);
    week("toe-zero-of-this-week", sunday, sunday, Flag.ZERO_IS_VALUE);
    week("toe-in-last-week", sunday.plus(240), sunday.plus(-16), Flag.WEEK_OF_TOE);
    week("toe-in-next-era", era.plus(-3600), era, Flag.WEEK_OF_TOE, Flag.ERA);
    week("toe-in-last-era", era.plus(240), era.plus(-16), Flag.WEEK_OF_TOE, Flag.ERA);
  }

  private void week(String name, GpsTime sent, GpsTime toe, Flag... flags) {
    assemble(
        name,
        group.clause("IS-GPS-200N 20.3.3.3.1.1, Table 20-IV", Code.WEEK_OF_TOE),
        Samples.record(Samples.dataSet(satellite, sent, toe, 77)),
        sent,
        List.of(
            Json.of(
                "iodc",
                Samples.iodc(group.system, 77),
                "toeWeek",
                toe.week(),
                "toeSecond",
                toe.secondOfWeek(),
                "tocWeek",
                toe.week())),
        flags);
  }

  private void issues() {
    int iodc = Samples.iodc(group.system, 0x25A);
    List<TimedSubframe> old = Samples.record(plain);
    GpsTime later = Samples.START.plus(group.family.frameSeconds());
    List<TimedSubframe> next =
        Samples.record(Samples.dataSet(satellite, later, Samples.START.plus(3616), 0x5B));
    assemble(
        "cutover",
        issueClause,
        Stream.concat(old.stream(), next.stream()).toList(),
        later,
        List.of(Json.of("iodc", iodc), Json.of("iodc", Samples.iodc(group.system, 0x5B))),
        Flag.CUTOVER,
        Flag.ISSUE_OF_DATA);
    for (int part = 0; part < old.size(); part++) {
      List<TimedSubframe> mixed = new ArrayList<>(old);
      mixed.set(
          part,
          old.get(part)
              .with(
                  next.get(part)
                      .subframe()
                      .edit()
                      .startingAt(Samples.START.plus((long) part * group.family.subframeSeconds()))
                      .build()));
      assemble(
          "other-issue-in-subframe-" + (part + 1),
          issueClause,
          mixed,
          later,
          List.of(),
          Flag.ISSUE_OF_DATA);
    }
    if (group.hasParity()) {
      List<TimedSubframe> repeat = Samples.record(plain.transmittedAt(later));
      assemble(
          "from-subframe-3",
          issueClause,
          List.of(old.get(2), repeat.get(0), repeat.get(1)),
          later,
          List.of(Json.of("iodc", iodc)),
          Flag.ISSUE_OF_DATA);
      List<TimedSubframe> nextPass =
          Samples.record(
              Samples.dataSet(
                  satellite, Samples.START.plus(36_000), Samples.START.plus(39_600), 0x15A));
      assemble(
              "parts-ten-hours-apart",
              issueClause,
              List.of(old.get(2), nextPass.get(0), nextPass.get(1)),
              later,
              List.of(),
              Flag.STALE_PARTS)
          .acceptable(
              "The IODE may stand for another data set by now. It is good practice to drop old"
                  + " subframes, but the clause binds the sender alone.",
              Json.of("dataSets", List.of(Json.of("iodc", Samples.iodc(group.system, 0x15A)))));
    }
  }

  private void status() {
    String health =
        switch (group.system) {
          case GPS -> "0+ 1- 2- 28- 32- 63-";
          case BEIDOU, GALILEO, GLONASS -> "0+ 1-";
          case QZSS, WAD_RNSS -> "0+ 1+ 16+ 17- 32- 63-";
          case NAVIC -> "0+ 1+ 2- 3-";
        };
    for (String state : health.split(" ", -1)) {
      int value = Integer.parseInt(state.substring(0, state.length() - 1));
      Group.Draft draft =
          assemble(
              "health-" + value,
              group.clause(Code.UNHEALTHY),
              Samples.record(plain.edit().raw(Parameter.HEALTH, value).build()),
              Samples.START,
              List.of(Json.of("health", value, "healthy", state.endsWith("+"))),
              Flag.HEALTH,
              Flag.USABILITY);
      if (group.system == GnssSystem.GPS && value == 1) {
        draft.acceptable(
            "The signal is marginal, so the user chooses (IS-GPS-200N 6.4.6.3).",
            Json.of("dataSets", List.of(Json.of("health", value, "healthy", true))));
      }
    }
    assemble(
        "no-accuracy",
        group.clause(Code.NO_ACCURACY),
        Samples.record(plain.edit().raw(Parameter.URA_INDEX, 15).build()),
        Samples.START,
        List.of(Json.of("uraIndex", 15)),
        Flag.USABILITY);
    // The flag, the IODC and the hours.
    int[][] fits =
        group.system == GnssSystem.GPS
            ? new int[][] {{0, 90, 4}, {1, 90, 6}, {1, 240, 8}, {1, 248, 14}, {1, 497, 26}}
            : group.hasParity() ? new int[][] {{0, 90, 2}, {0, 858, 2}} : new int[0][];
    for (int[] fit : fits) {
      Group.Draft draft =
          assemble(
              "fit-flag-" + fit[0] + "-iodc-" + fit[1],
              group.system == GnssSystem.GPS
                  ? "IS-GPS-200N Table 20-XII"
                  : "IS-QZSS-PNT-005 4.1.2.4, Table 4.1.2-6",
              Samples.record(plain.edit().issue(fit[1]).raw(Parameter.FIT_FLAG, fit[0]).build()),
              Samples.START,
              List.of(Json.of("fitHours", fit[2])),
              Flag.FIT_INTERVAL);
      if (group.system == GnssSystem.QZSS && fit[1] < 256) {
        draft.acceptable(
            "The flag says 2 h, and the top bits of the IODC say 15 minutes.",
            Json.of("dataSets", List.of(Json.of("fitHours", 0.25))));
      }
    }
  }

  private void positions(boolean geostationary) {
    Satellite own = Samples.satellite(group.system, geostationary);
    GpsTime toe = GpsTime.of(2381, 0);
    DataSet dataSet = Samples.dataSet(own, toe.plus(-3600), toe, 77);
    for (int offset : new int[] {-3600, 0, 1800}) {
      GpsTime time = toe.plus(offset);
      String name = (geostationary ? "geo" : "inclined") + "/second-" + time.secondOfWeek();
      Flag orbit = group.system == GnssSystem.GPS ? Flag.TYPICAL : Flag.REGIONAL_ORBIT;
      group.addPosition(
          name,
          group.hasParity()
              ? "IS-GPS-200N Table 20-IV"
              : dataSet.field(Parameter.M0).orElseThrow().clause(),
          dataSet,
          time,
          orbit,
          Flag.WEEK_OF_TOE);
    }
  }
}
