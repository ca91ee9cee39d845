package io.lnavkit.vectors;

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
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import io.lnavkit.ura.CnavUra;
import java.util.List;

/** The cases of CNAV. L2C and L5 have the same messages, and so has QZSS. */
final class CnavCases {
  private static final String SPECIFICATION = "IS-GPS-200N ";
  private static final Signal SIGNAL = Signals.labelled("L2C").orElseThrow();

  private CnavCases() {}

  private static Group group(String title) {
    return new Group(title, SIGNAL, "gps-cnav");
  }

  static List<Group> groups() {
    Satellite satellite = Samples.satellite(GnssSystem.GPS, false);
    GpsTime toe = Samples.START.plus(5400);
    DataSet dataSet =
        Samples.orbit(satellite, toe)
            .writeTo(DataSet.builder(SIGNAL, satellite, Samples.START))
            .predicted(Samples.START)
            .raw(Parameter.URA_ED, -2)
            .raw(Parameter.URA_NED0, -5)
            .raw(Parameter.URA_NED1, 2)
            .raw(Parameter.URA_NED2, 7)
            .raw(Parameter.TGD, -370)
            .raw(Parameter.ISC_L2C, -129)
            .raw(Parameter.A_DOT, 2011)
            .raw(Parameter.DELTA_N_DOT, -4099)
            .build();
    List<Subframe> parts = dataSet.subframes().stream().map(TimedSubframe::subframe).toList();
    return List.of(
        accuracy(),
        fields("encode", parts),
        fields("decode", parts),
        pages(),
        positions(dataSet, parts),
        invalid(parts.get(0)));
  }

  private static Group accuracy() {
    Group group = group("ura");
    String clause = SPECIFICATION + "30.3.3.1.1.4, 30.3.3.2.4";
    for (int index = -16; index <= 15; index++) {
      double bound = CnavUra.upperBoundMetres(index);
      group
          .add(
              "metres/" + index,
              "cnav-ura-metres",
              clause,
              Json.of("signal", SIGNAL.family(), "index", index),
              Json.of(
                  "nominalMetres",
                  CnavUra.nominalMetres(index).orElse(Double.NaN),
                  "upperBoundMetres",
                  bound),
              Flag.URA_INDEX)
          .with("tolerance", 0.001);
      if (Double.isFinite(bound)) {
        group.add(
            "index/" + index + "/at-upper-bound",
            "cnav-ura-index",
            clause,
            Json.of("signal", SIGNAL.family(), "metres", bound),
            Json.of("index", index),
            Flag.URA_BOUND);
        group.add(
            "index/" + index + "/above-upper-bound",
            "cnav-ura-index",
            clause,
            Json.of("signal", SIGNAL.family(), "metres", Math.rint(bound * 1000 + 1) / 1000),
            Json.of("index", index + 1),
            Flag.URA_BOUND);
      }
    }
    return group;
  }

  private static Group fields(String operation, List<Subframe> parts) {
    Group group = group(operation);
    FieldCases cases = new FieldCases(group, operation.equals("encode"));
    for (Subframe typical : parts) {
      cases.add(typical.layout() + "/typical", typical, List.of(Flag.TYPICAL));
      cases.addEdges(typical, field -> !field.key().matches("(reserved|ura).*"));
      for (Field field : typical.layout().body()) {
        for (long index = field.minRaw();
            field.key().startsWith("ura") && index <= field.maxRaw();
            index++) {
          cases
              .add(
                  field.key() + "/" + index,
                  typical.edit().raw(field, index).build(),
                  List.of(Flag.URA_INDEX))
              .with("field", field.key());
        }
      }
    }
    return group;
  }

  /** The types that satellites send beside a data set, without the clock that they share. */
  private static Group pages() {
    Group group = group("pages");
    FieldCases cases = new FieldCases(group, false);
    Layout clock = SIGNAL.family().dataSetLayouts().get(2);
    for (Layout layout : SIGNAL.family().layouts()) {
      if (layout.key().matches("cnav(Utc|Ggto|Midi|Eop|Reduced)")) {
        cases.addEdges(
            SIGNAL.blank(layout).raw("prn", 5).startingAt(Samples.START).build(),
            field -> !field.key().startsWith("reserved") && clock.find(field.key()).isEmpty());
      }
    }
    return group;
  }

  private static Group positions(DataSet dataSet, List<Subframe> parts) {
    Group group = group("time");
    for (int seconds : new int[] {-5400, 0, 1800, 5400}) {
      GpsTime time = dataSet.toe().plus(seconds);
      Vector position = Ephemeris.of(dataSet).position(time);
      group
          .add(
              "position/" + seconds,
              "position",
              SPECIFICATION + "Table 30-II",
              Json.of(
                  "sv",
                  dataSet.satellite(),
                  "signal",
                  SIGNAL.family(),
                  "near",
                  time.date().toLocalDate(),
                  "subframes",
                  parts,
                  "week",
                  time.week(),
                  "secondOfWeek",
                  time.secondOfWeek()),
              Views.position(position),
              Flag.TYPICAL)
          .with("tolerance", 0.002);
    }
    return group;
  }

  private static Group invalid(Subframe good) {
    Group group = group("invalid");
    for (int bit : new int[] {9, 72, 276, 277, 300}) {
      group.addInvalid(
          "crc/bit-" + bit,
          "decode",
          SPECIFICATION + "30.3.5.1",
          Views.received(good.flip(List.of(bit)), false),
          Json.of("code", Code.CRC),
          Flag.CRC);
    }
    return group;
  }
}
