package io.lnavkit.vectors;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import io.lnavkit.ura.UraIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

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

  static List<Group> groups() {
    Map<String, Group> groups = new LinkedHashMap<>();
    Stream.of("ura", "encode", "decode", "pages", "time", "sync", "invalid")
        .forEach(title -> groups.put(title, new Group(title, SYSTEM)));
    Function<String, Group> group = title -> requireNonNull(groups.get(title));
    UraCases.add(group.apply("ura"));
    Set<String> shown = new HashSet<>();
    for (boolean geostationary : new boolean[] {false, true}) {
      DataSet dataSet = dataSet(geostationary, START);
      List<Subframe> sent =
          Samples.broadcast(
                  geostationary ? 360 : 720,
                  Samples.pages(SYSTEM).stream()
                      .filter(item -> !(item instanceof SpecialMessage))
                      .toList(),
                  dataSet)
              .stream()
              .map(TimedSubframe::subframe)
              .toList();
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
      SyncCases.addPlain(
          group.apply("sync"),
          ICD + "5.2.4.1 to 5.2.4.3",
          sent.get(0).family().toString(),
          sent.subList(0, 6));
      invalid(group.apply("invalid"), dataSet);
    }
    return List.copyOf(groups.values());
  }

  private static void fields(FieldCases cases, DataSet dataSet) {
    for (TimedSubframe timed : dataSet.subframes()) {
      Subframe typical = timed.subframe();
      cases.add(typical.layout() + "/typical", typical, List.of(Flag.TYPICAL));
      cases.addEdges(typical, field -> !field.key().toLowerCase(Locale.ROOT).contains("reserved"));
    }
    Subframe first = dataSet.subframes().get(0).subframe();
    for (int index = 0; index <= 15; index++) {
      cases
          .add(
              "ura/" + first.family() + "/" + index,
              first.edit().raw("uraIndex", index).build(),
              List.of(Flag.URA_INDEX))
          .with("field", "uraIndex");
    }
  }

  private static JsonObject input(DataSet dataSet, List<Subframe> subframes) {
    return Json.of(
        "sv",
        dataSet.satellite(),
        "signal",
        dataSet.signal().family(),
        "near",
        dataSet.toe().date().toLocalDate(),
        "subframes",
        subframes);
  }

  private static List<Subframe> subframes(DataSet dataSet) {
    return dataSet.subframes().stream().map(TimedSubframe::subframe).toList();
  }

  /** In the last hour of BeiDou's week too, from which the times run into the next. */
  private static void positions(Group group, boolean geostationary) {
    for (GpsTime toe : List.of(START, GpsTime.of(START.week(), 601_214))) {
      DataSet dataSet = dataSet(geostationary, toe);
      for (int seconds : new int[] {0, 1800, 3590, 3610}) {
        GpsTime time = toe.plus(seconds);
        Vector position = Ephemeris.of(dataSet).position(time);
        JsonObject input = input(dataSet, subframes(dataSet));
        input.addProperty("week", time.week());
        input.addProperty("secondOfWeek", time.secondOfWeek());
        group
            .add(
                "position/" + dataSet.signal().family() + "/" + toe.secondOfWeek() + "+" + seconds,
                "position",
                ICD + "Table 5-11",
                input,
                Views.position(position),
                geostationary ? Flag.REGIONAL_ORBIT : Flag.TYPICAL,
                Flag.WEEK_OF_TOE)
            .with("tolerance", 0.002);
      }
    }
    DataSet dataSet = dataSet(geostationary, START);
    String name = "assemble/" + dataSet.signal().family();
    group.add(
        name + "/one-frame",
        "assemble",
        ICD + "5.2.4.3, 5.2.4.4",
        input(dataSet, subframes(dataSet)),
        Json.of(
            "dataSets",
            List.of(
                Json.of(
                    "toeWeek",
                    START.week(),
                    "toeSecond",
                    START.secondOfWeek(),
                    "uraIndex",
                    1,
                    "health",
                    0))),
        Flag.TYPICAL);
    List<Subframe> mixed = new ArrayList<>(subframes(dataSet));
    mixed.set(1, subframes(dataSet(geostationary, START.plus(3600))).get(1));
    group
        .add(
            name + "/part-of-the-next-hour",
            "assemble",
            ICD + "5.2.4.11",
            input(dataSet, mixed),
            Json.of("dataSets", List.of()),
            Flag.STALE_PARTS)
        .with("comment", "The AODE is the same, but it is an age and no issue of data.");
  }

  private static void invalid(Group group, DataSet dataSet) {
    Subframe good = subframes(dataSet).get(0);
    for (int word = 1; word <= 10; word++) {
      Subframe bad = good.flip(List.of(30 * word - 8));
      group
          .add(
              "bch/" + good.family() + "/one-flip-in-word-" + word,
              "decode",
              ICD + "5.1.3",
              Views.received(bad, false),
              Views.decoded(good, good.layout().fields()),
              Flag.FEC)
          .acceptable(
              "A decoder may correct the flip or refuse the subframe, since two flips in a block"
                  + " would be corrected wrongly.");
    }
    group.addInvalid(
        "preamble/" + good.family(),
        "decode",
        ICD + "5.2.4.1",
        Views.received(good.flip(List.of(3)), false),
        Json.of("code", Code.PREAMBLE),
        Flag.PREAMBLE);
  }
}
