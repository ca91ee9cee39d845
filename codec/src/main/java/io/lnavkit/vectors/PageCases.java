package io.lnavkit.vectors;

import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The subframes that are no part of a data set. */
final class PageCases {
  private PageCases() {}

  static void add(Group group) {
    Map<Layout, Subframe> typical = new LinkedHashMap<>();
    Stream.concat(
            Samples.frames(group, 25).stream().map(TimedSubframe::subframe),
            group.hasParity() ? Stream.empty() : navicMessages(group))
        .filter(Subframe::isPage)
        .forEach(subframe -> typical.putIfAbsent(subframe.layout(), subframe));
    typical.forEach(
        (layout, page) -> {
          Flag flag = layout.key().equals("dummyPage") ? Flag.DEFAULT_DATA : Flag.TYPICAL;
          // The cases of the first release keep the names of the fields that it showed.
          Layout released =
              layout.former().filter(former -> former.key().equals(layout.key())).orElse(layout);
          new FieldCases(group, true).add(layout + "/typical/encode", page, flag);
          new FieldCases(group, false).add(layout + "/typical/decode", page, flag);
          new FieldCases(group, false).addEdges(page, released);
          if (!released.equals(layout)) {
            new FieldCases(group, true).add(layout + "/every-field/encode", page, flag);
            new FieldCases(group, false)
                .addEdges(page, field -> released.find(field.key()).isEmpty());
          }
        });
    if (group.system == GnssSystem.GPS) {
      order(group);
      almanac(group, "reference", false, 0, 0.3);
    } else if (group.hasParity()) {
      almanac(group, "inclined-reference", false, 0.06, 0.25);
      almanac(group, "geo-reference", true, 0, 0);
    }
  }

  /**
   * The almanac, for which the inclined sample is too eccentric, and the corrections, which no
   * broadcast of ours holds.
   */
  private static Stream<Subframe> navicMessages(Group group) {
    List<TimedSubframe> sent =
        Samples.broadcast(96, List.of(), Samples.dataSet(group.system, true));
    Subframe almanac = sent.get(6).subframe();
    Subframe corrections = almanac.edit().raw("messageId", 14).build();
    return Stream.of(
        almanac, corrections.edit().raw("correctedPrn", 5).value("tod", 360_000).build());
  }

  private static void almanac(
      Group group, String name, boolean geostationary, double e, double inclination) {
    Subframe page =
        Samples.broadcast(750, List.of(), Samples.dataSet(group.system, geostationary)).stream()
            .map(TimedSubframe::subframe)
            .filter(subframe -> subframe.layout().key().equals("almanac"))
            .findFirst()
            .orElseThrow();
    for (int raw : new int[] {441, 34_294}) {
      group.add(
          "almanac/" + name + "/e-" + raw,
          "almanac",
          group.system == GnssSystem.GPS
              ? "IS-GPS-200N Table 20-VI"
              : "IS-QZSS-PNT-005 Table 5.7.1-3",
          Json.of("words", page.edit().raw("e", raw).raw("deltaI", -1200).build()),
          Json.of(
              "sv",
              Samples.satellite(group.system, geostationary),
              "e",
              e + Math.scalb((double) raw, -21),
              "iSemicircles",
              inclination + Math.scalb(-1200.0, -19)),
          raw > Short.MAX_VALUE
              ? new Flag[] {Flag.ALMANAC_REFERENCE, Flag.UNSIGNED_TOP_BIT}
              : new Flag[] {Flag.ALMANAC_REFERENCE});
    }
  }

  private static void order(Group group) {
    String[] fourth =
        "57 25 26 27 28 57 29 30 31 32 57 62 52 53 54 57 55 56 58 59 57 60 61 62 63".split(" ", -1);
    // The week's last cycle stops after page 10.
    for (int frame :
        IntStream.concat(IntStream.rangeClosed(0, 25), IntStream.of(20_159)).toArray()) {
      int page = frame % 25 + 1;
      group.add(
          "order/frame-" + frame,
          "page-order",
          Code.PAGE_ORDER.clause(),
          Json.of("secondOfWeek", 30 * frame),
          Json.of(
              "page",
              page,
              "subframe4SvId",
              Integer.parseInt(fourth[page - 1]),
              "subframe5SvId",
              page == 25 ? 51 : page),
          Flag.PAGE_ORDER);
    }
  }
}
