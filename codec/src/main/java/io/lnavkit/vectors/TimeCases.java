package io.lnavkit.vectors;

import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.util.List;

/** Time counts, eras and leap seconds. The expected values are typed here, and not computed. */
final class TimeCases {
  private static final String WEEK = "IS-GPS-200N 20.3.3.3.1.1";

  private TimeCases() {}

  static void add(Group group) {
    int length = group.family.subframeSeconds();
    boolean lnav = group.hasParity();
    int last = 604_800 - length;
    int lastCount = lnav ? 0 : 50_400;
    int lastId = lnav ? 5 : 4;
    stamp(group, "first-of-week", 2380, 0, 1, 1, Flag.TOW_COUNT);
    stamp(group, "second-of-week", 2380, length, 2, 2, Flag.TOW_COUNT);
    stamp(group, "last-of-week", 2380, last, lastCount, lastId, Flag.WEEK_ROLLOVER);
    stamp(group, "late-in-week", 2380, 480_000, lnav ? 80_001 : 40_001, 1, Flag.TOW_COUNT);
    stamp(group, "last-of-era", 2047, last, lastCount, lastId, Flag.WEEK_ROLLOVER);
    stamp(group, "first-of-era", 2048, 0, 1, 1, Flag.WEEK_ROLLOVER);
    for (String row :
        List.of(
            "1023 2019-04-07 2047",
            "0 2019-04-06 2048",
            "4 2019-05-06 2052",
            "332 2025-08-21 2380",
            "332 2006-01-05 1356",
            "0 2038-11-20 3072",
            "1023 2038-11-22 3071")) {
      String[] cells = row.split(" ", -1);
      group.add(
          "era/" + cells[0] + "-near-" + cells[1],
          "week",
          group.clause(WEEK, Code.WEEK_MISMATCH),
          Json.of("truncatedWeek", Integer.parseInt(cells[0]), "near", cells[1]),
          Json.of("week", Integer.parseInt(cells[2])),
          Flag.ERA);
    }
    // The end of 2026-12-31 is the end of day 5 of week 2451, which is second 432000.
    leap(group, "announced", 2451, 5, 18, 19, GpsTime.of(2440, 0), 18);
    leap(group, "just-before", 2451, 5, 18, 19, GpsTime.of(2451, 432_017), 18);
    leap(group, "just-after", 2451, 5, 18, 19, GpsTime.of(2451, 432_019), 19);
    leap(group, "negative-just-after", 2451, 5, 18, 17, GpsTime.of(2451, 432_019), 17);
    leap(group, "end-of-week-before", 2451, 7, 18, 19, GpsTime.of(2452, 10), 18);
    leap(group, "end-of-week-after", 2451, 7, 18, 19, GpsTime.of(2452, 30), 19);
    leap(group, "across-week-2560", 2562, 3, 18, 19, GpsTime.of(2558, 0), 18);
    leap(group, "long-past", 1929, 7, 18, 18, GpsTime.of(2380, 0), 18);
    DataSetCases.add(group);
  }

  private static void stamp(
      Group group, String name, int week, int second, int count, int id, Flag flag) {
    group.add(
        "count/" + name,
        "stamp",
        group.family.dataSetLayouts().get(0).field("towCount").clause(),
        Json.of("week", week, "secondOfWeek", second),
        Json.of("towCount", count, "subframe", id, "truncatedWeek", week % 1024),
        flag);
  }

  private static void leap(
      Group group,
      String name,
      int week,
      int day,
      int before,
      int after,
      GpsTime time,
      int offset) {
    Subframe page =
        Samples.frames(group, 25).stream()
            .map(TimedSubframe::subframe)
            .filter(subframe -> subframe.layout().find("wnlsf").isPresent())
            .findFirst()
            .orElseThrow();
    Subframe sent =
        page.edit()
            .raw("wnlsf", page.layout().field("wnlsf").extend(week))
            .raw("dn", day)
            .raw("deltaTls", before)
            .raw("deltaTlsf", after)
            .build();
    group.add(
        "leap/" + name,
        "leap",
        group.hasParity() ? "IS-GPS-200N 20.3.3.5.2.4" : page.layout().field("wnlsf").clause(),
        Json.of("words", sent, "week", time.week(), "secondOfWeek", time.secondOfWeek()),
        Json.of("leapSeconds", offset),
        Flag.LEAP_SECOND);
  }
}
