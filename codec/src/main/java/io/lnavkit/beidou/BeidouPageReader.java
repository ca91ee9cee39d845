package io.lnavkit.beidou;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.UtcOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one satellite's subframes into ionosphere, UTC and almanacs, and passes on each when it
 * changes.
 */
final class BeidouPageReader implements Signal.PageReader {
  private static final GnssSystem SYSTEM = GnssSystem.BEIDOU;

  private static final double MEO_SQRT_A = 5282.6;
  private static final double GEO_SQRT_A = 6493.4;

  private final Beidou family;
  private final Pages pages;
  private final AlmanacCodec almanacs;
  private final Map<Object, Object> said = new HashMap<>();
  private final Map<Integer, Long> healths = new HashMap<>();
  private boolean expanded;
  private @Nullable GpsTime toa;

  BeidouPageReader(Beidou family, AlmanacCodec almanacs) {
    this.family = family;
    this.pages = family.pages;
    this.almanacs = almanacs;
  }

  private boolean isNew(Object kind, Object content) {
    return !content.equals(said.put(kind, content));
  }

  @Override
  public void read(Subframe page, GpsTime start, Consumer<SystemData> found) {
    Layout layout = page.layout();
    if (layout.equals(pages.almanac)) {
      expanded = page.raw("amEpId") == PageWriter.EXPANDED;
      almanac(page, start, 0, found);
    } else if (layout.equals(pages.extraAlmanac) && expanded) {
      almanac(page, start, (int) page.raw("amId"), found);
    } else if (layout.equals(pages.health)) {
      healths(page, 1, Pages.FIRST_HEALTHS);
    } else if (layout.equals(pages.healthAndWeek)) {
      healths(page, Pages.FIRST_HEALTHS + 1, Pages.ALMANACS - Pages.FIRST_HEALTHS);
      toa =
          GpsTime.of(
              start.nearestWeek((page.raw("wna") + Beidou.FIRST_WEEK) & 0xFF, 8),
              (long) page.value("toa") - Beidou.OFFSET_SECONDS);
    } else if (layout.equals(pages.extraHealth) && expanded && page.raw("amId") != 0) {
      healths(page, PageWriter.firstOfGroup((int) page.raw("amId")), Pages.EXTRA_ALMANACS);
    } else if (layout.equals(pages.utc)) {
      utc(page, start, found);
    } else if (layout.find("alpha[0]").isPresent()) {
      Ionosphere model = Ionosphere.of(SYSTEM, false, start, page);
      if (isNew(Ionosphere.class, List.of(model.alpha(), model.beta()))) {
        found.accept(model);
      }
    }
  }

  private void healths(Subframe page, int first, int count) {
    IntStream.range(0, count).forEach(i -> healths.put(first + i, page.raw("hea[" + i + "]")));
  }

  /**
   * The page of an absent satellite may hold any bits. So one counts only if the health page
   * vouches for it, or its orbit has the size of a MEO's or a GEO's.
   */
  private boolean holdsAlmanac(Satellite satellite, Subframe page) {
    double root = page.value("sqrtA");
    return page.value("toa") <= Pages.LAST_TOA
        && (Math.min(Math.abs(root - MEO_SQRT_A), Math.abs(root - GEO_SQRT_A)) < 10
            || (root > 0 && healths.getOrDefault(satellite.number(), 1L) == 0));
  }

  private void almanac(Subframe page, GpsTime start, int amId, Consumer<SystemData> found) {
    GpsTime own =
        Objects.requireNonNullElse(toa, start)
            .nearest((long) page.value("toa") - Beidou.OFFSET_SECONDS);
    Satellite.find(SYSTEM, PageWriter.subject(family, page.id(), (int) page.raw("page"), amId))
        .filter(satellite -> holdsAlmanac(satellite, page))
        .map(
            satellite ->
                almanacs.read(
                    satellite, own, healths.getOrDefault(satellite.number(), 0L) == 0, page))
        .filter(almanac -> isNew(almanac.satellite(), almanac))
        .ifPresent(found);
  }

  private void utc(Subframe page, GpsTime start, Consumer<SystemData> found) {
    GpsTime week = family.model.floor(start, GpsTime.SECONDS_PER_WEEK);
    if (isNew(UtcOffset.class, List.of(week, page.raw("a0"), page.raw("a1")))) {
      found.accept(new UtcOffset(SYSTEM, start, week, page.value("a0"), page.value("a1"), 0));
    }
    LeapNotice leap =
        LeapNotice.of(SYSTEM, start, PageWriter.shiftLeap(page, page.edit(), -1).build());
    if (isNew(LeapNotice.class, leap)) {
      found.accept(leap);
    }
  }
}
