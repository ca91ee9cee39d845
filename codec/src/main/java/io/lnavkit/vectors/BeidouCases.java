package io.lnavkit.vectors;

import com.google.gson.JsonObject;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.ura.UraIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** The cases of D1 and D2. */
final class BeidouCases {
  private static final GnssSystem SYSTEM = GnssSystem.BEIDOU;
  private static final String ICD = "BDS-SIS-ICD-B1I-3.0 ";

  /** The start of a cycle of pages in both formats. */
  private static final GpsTime START = Samples.START.plus(14);

  private BeidouCases() {}

  private static DataSet dataSet(boolean geostationary, GpsTime toe) {
    Satellite satellite = Samples.satellite(SYSTEM, geostationary);
    Ephemeris orbit = Samples.orbit(satellite, toe);
    return (geostationary ? orbit : orbit.with(Parameter.E, 0.0041).with(Parameter.I0, 0.96))
        .with(Parameter.AF2, -2.8e-19)
        .writeTo(DataSet.builder(Signals.of(satellite), satellite, toe))
        .raw(Parameter.TGD, -54)
        .raw(Parameter.TGD2, 97)
        .raw(Parameter.AODC, 1)
        .raw(Parameter.AODE, 2)
        .uraIndex(new UraIndex(1))
        .build();
  }

  static void add(Groups groups) {
    Function<String, Group> group = title -> groups.get(title, SYSTEM);
    UraCases.add(group.apply("ura"));
    List<SystemData> items =
        Samples.pages(SYSTEM).stream().filter(item -> !(item instanceof SpecialMessage)).toList();
    Set<String> shown = new HashSet<>();
    for (boolean geostationary : new boolean[] {false, true}) {
      DataSet dataSet = dataSet(geostationary, START);
      List<Subframe> sent =
          Samples.parts(Samples.broadcast(geostationary ? 360 : 720, items, dataSet));
      fields(new FieldCases(group.apply("encode"), true), dataSet);
      fields(new FieldCases(group.apply("decode"), false), dataSet);
      FieldCases pages = new FieldCases(group.apply("pages"), false);
      for (Subframe page : sent) {
        if (page.isPage()
            && !page.layout().key().matches(".*(Reserved|GridEnd)")
            && shown.add(page.layout().key())) {
          pages.addEdges(page, field -> !field.key().startsWith("reserved"));
        }
      }
      positions(group.apply("time"), geostationary);
      SyncCases.addPlain(group.apply("sync"), ICD + "5.2.4.1 to 5.2.4.3", sent.subList(0, 6));
      invalid(group.apply("invalid"), dataSet);
    }
  }

  private static void fields(FieldCases cases, DataSet dataSet) {
    cases.addParts(dataSet, field -> !field.key().toLowerCase(Locale.ROOT).contains("reserved"));
    Subframe first = dataSet.subframes().get(0).subframe();
    cases.addIndices("ura/" + first.family(), first, first.layout().field("uraIndex"));
  }

  /** In the last hour of BeiDou's week too, from which the times run into the next. */
  private static void positions(Group group, boolean geostationary) {
    for (GpsTime toe : List.of(START, GpsTime.of(START.week(), 601_214))) {
      DataSet dataSet = dataSet(geostationary, toe);
      for (int seconds : new int[] {0, 1800, 3590, 3610}) {

        group.addPosition(
            dataSet.signal().family() + "/" + toe.secondOfWeek() + "+" + seconds,
            ICD + "Table 5-11",
            dataSet,
            toe.plus(seconds),
            geostationary ? Flag.REGIONAL_ORBIT : Flag.TYPICAL,
            Flag.WEEK_OF_TOE);
      }
    }
    DataSet dataSet = dataSet(geostationary, START);
    Family family = dataSet.signal().family();
    group.addAssembly(
        family + "/one-frame",
        ICD + "5.2.4.3, 5.2.4.4",
        Samples.record(dataSet),
        START,
        List.of(Views.assembled(START, 1)),
        Flag.TYPICAL);
    List<TimedSubframe> mixed = new ArrayList<>(Samples.record(dataSet));
    int part = geostationary ? 2 : 1;
    mixed.set(part, Samples.record(dataSet(geostationary, START.plus(3600))).get(part));
    group
        .addAssembly(
            family + "/part-of-the-next-hour",
            ICD + "5.2.4.11",
            mixed,
            START,
            List.of(),
            Flag.STALE_PARTS)
        .with("comment", "The AODE is the same, but it is an age and no issue of data.");
  }

  private static void invalid(Group group, DataSet dataSet) {
    Subframe good = Samples.parts(dataSet).get(0);
    for (int word = 1; word <= 10; word++) {
      String name = "bch/" + good.family() + "/one-flip-in-word-" + word;
      group
          .addCorrected(name, ICD + "5.1.3", good, List.of(30 * word - 8), Flag.FEC)
          .acceptable(
              "A decoder may correct the flip or refuse the subframe, since two flips in a block"
                  + " would be corrected wrongly.");
    }
    JsonObject received = Views.received(good.flip(List.of(3)), false);
    group.addDamaged(
        "preamble/" + good.family(), ICD + "5.2.4.1", received, Code.PREAMBLE, Flag.PREAMBLE);
  }
}
