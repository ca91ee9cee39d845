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
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.ura.CnavUra;
import java.util.List;

/** The cases of CNAV. Those that every signal has are made elsewhere. */
final class CnavCases {
  private static final String SPECIFICATION = "IS-GPS-200N ";
  private static final String ACCURACY = SPECIFICATION + "30.3.3.1.1.4, 30.3.3.2.4";
  private static final SignalSpec SIGNAL = SignalSpec.of(Signals.labelled("L2C").orElseThrow());

  private CnavCases() {}

  static void add(Groups groups) {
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
    List<Subframe> parts = Samples.parts(dataSet);
    accuracy(groups.get("ura", SIGNAL));
    fields(groups.get("encode", SIGNAL), true, parts);
    fields(groups.get("decode", SIGNAL), false, parts);
    pages(groups.get("pages", SIGNAL));
    positions(groups.get("time", SIGNAL), dataSet);
    invalid(groups.get("invalid", SIGNAL), parts.get(0));
  }

  private static void accuracy(Group group) {

    for (int index = -16; index <= 15; index++) {
      double bound = CnavUra.upperBoundMetres(index);
      JsonObject input = Json.of("signal", SIGNAL.family(), "index", index);
      double nominal = CnavUra.nominalMetres(index).orElse(Double.NaN);
      JsonObject expected = Json.of("nominalMetres", nominal, "upperBoundMetres", bound);
      group
          .add("metres/" + index, "cnav-ura-metres", ACCURACY, input, expected, Flag.URA_INDEX)
          .with("tolerance", 0.001);
      if (Double.isFinite(bound)) {
        index(group, index + "/at-upper-bound", bound, index);
        index(group, index + "/above-upper-bound", UraCases.justAbove(bound), index + 1);
      }
    }
  }

  private static void index(Group group, String name, double metres, int index) {
    JsonObject input = Json.of("signal", SIGNAL.family(), "metres", metres);
    group.add(
        "index/" + name,
        "cnav-ura-index",
        ACCURACY,
        input,
        Json.of("index", index),
        Flag.URA_BOUND);
  }

  private static void fields(Group group, boolean encode, List<Subframe> parts) {
    FieldCases cases = new FieldCases(group, encode);
    for (Subframe typical : parts) {
      cases.add(typical.layout() + "/typical", typical, Flag.TYPICAL);
      cases.addEdges(typical, field -> !field.key().matches("(reserved|ura).*"));
      for (Field field : typical.layout().body()) {
        if (field.key().startsWith("ura")) {
          cases.addIndices(field.key(), typical, field);
        }
      }
    }
  }

  /** The types that satellites send beside a data set, without the clock that they share. */
  private static void pages(Group group) {
    FieldCases cases = new FieldCases(group, false);
    Layout clock = SIGNAL.family().dataSetLayouts().get(2);
    for (Layout layout : SIGNAL.family().layouts()) {
      if (layout.key().matches("cnav(Utc|Ggto|Midi|Eop|Reduced)")) {
        cases.addEdges(
            SIGNAL.blank(layout).raw("prn", 5).startingAt(Samples.START).build(),
            field -> !field.key().startsWith("reserved") && clock.find(field.key()).isEmpty());
      }
    }
  }

  private static void positions(Group group, DataSet dataSet) {
    for (int seconds : new int[] {-5400, 0, 1800, 5400}) {
      GpsTime time = dataSet.toe().plus(seconds);
      group.addPosition("" + seconds, SPECIFICATION + "Table 30-II", dataSet, time, Flag.TYPICAL);
    }
  }

  private static void invalid(Group group, Subframe good) {
    group.addDamaged(
        "preamble",
        SPECIFICATION + "30.3.3, 6.4.6.2.2",
        Views.received(good.edit().raw("preamble", 0x8A).build(), false),
        Code.PREAMBLE,
        Flag.PREAMBLE);
    for (int bit : new int[] {9, 72, 276, 277, 300}) {
      JsonObject received = Views.received(good.flip(List.of(bit)), false);
      group.addDamaged("crc/bit-" + bit, SPECIFICATION + "30.3.5.1", received, Code.CRC, Flag.CRC);
    }
  }
}
