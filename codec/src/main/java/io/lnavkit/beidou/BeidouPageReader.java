package io.lnavkit.beidou;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.UtcOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns one satellite's subframes into ionosphere, UTC and almanacs, and passes on each when it
 * changes.
 */
final class BeidouPageReader implements Signal.PageReader {
  private static final GnssSystem SYSTEM = GnssSystem.BEIDOU;

  private static final double MEO_SQRT_A = 5282.6;
  private static final double GEO_SQRT_A = 6493.4;

  /**
   * Until the page with its week comes, a toa is taken to lie between four days ago and the 70
   * hours ahead at which lnavkit puts it. Real ones lie in the past.
   */
  private static final int USUAL_AGE_SECONDS = 12 * 3600;

  private final Beidou family;
  private final Pages pages;
  private final boolean withAlmanacs;
  private final Layout withIonosphere;
  private final FieldSet ionosphere;
  private @Nullable Subframe lastIonosphere;
  private final Map<Object, Object> said = new HashMap<>();

  private final AlmanacHealth health;

  /** By satellite: the last page of its almanac, and what else that almanac was made from. */
  private final @Nullable Heard[] heard = new Heard[SYSTEM.satellites() + 1];

  private record Heard(Subframe page, GpsTime toa, boolean vouched) {}

  private final FieldSet orbit;
  private boolean expanded;
  private @Nullable GpsTime toa;

  /**
   * The toa of the last almanac, and the last that two in a row shared. A stale almanac lies near
   * the latter.
   */
  private @Nullable GpsTime lastToa;

  private @Nullable GpsTime sharedToa;

  BeidouPageReader(Beidou family, AlmanacHealth health, boolean withAlmanacs) {
    withIonosphere = family.geo ? BasicLayouts.D2.get(1) : BasicLayouts.D1.get(0);
    ionosphere =
        new FieldSet(
            withIonosphere.body().stream()
                .filter(field -> field.unit() == Unit.IONOSPHERE)
                .toList());
    this.family = family;
    this.pages = family.pages();
    this.withAlmanacs = withAlmanacs;
    orbit = new FieldSet(pages.almanac.body());
    this.health = health;
  }

  private boolean isNew(Object kind, Object content) {
    return !content.equals(said.put(kind, content));
  }

  @Override
  public void read(Subframe page, GpsTime start, Consumer<SystemData> found) {
    if (page.layout().equals(withIonosphere)) {
      if (lastIonosphere == null || !lastIonosphere.agrees(page, ionosphere)) {
        found.accept(Ionosphere.of(SYSTEM, false, start, page));
      }
      lastIonosphere = page;
    } else if (page.layout().equals(pages.utc)) {
      utc(page, start, found);
    } else if (page.layout().equals(pages.offsets)) {
      offsets(page, start, found);
    } else if (withAlmanacs && page.id() >= 4) {
      almanacOrHealth(page, start, found);
    }
  }

  private void almanacOrHealth(Subframe page, GpsTime start, Consumer<SystemData> found) {
    Layout layout = page.layout();
    if (layout.equals(pages.almanac)) {
      expanded = page.raw("amEpId") == PageWriter.EXPANDED;
      almanac(page, start, 0, found);
    } else if (layout.equals(pages.extraAlmanac) && expanded) {
      almanac(page, start, (int) page.raw("amId"), found);
    } else if (layout.equals(pages.health)) {
      healths(page, 1, Pages.FIRST_HEALTHS, found);
    } else if (layout.equals(pages.healthAndWeek)) {
      healths(page, Pages.FIRST_HEALTHS + 1, Pages.ALMANACS - Pages.FIRST_HEALTHS, found);
      toa =
          GpsTime.of(
              start.nearestWeek((page.raw("wna") + Beidou.FIRST_WEEK) & 0xFF, 8),
              (long) page.value("toa") - Beidou.OFFSET_SECONDS);
    } else if (layout.equals(pages.extraHealth) && expanded && page.raw("amId") != 0) {
      healths(page, PageWriter.firstOfGroup((int) page.raw("amId")), Pages.EXTRA_ALMANACS, found);
    }
  }

  private void healths(Subframe page, int first, int count, Consumer<SystemData> found) {
    List<Field> body = page.layout().body();
    int at = body.indexOf(page.layout().field("hea[0]"));
    for (int i = 0; i < count && first + i < heard.length; i++) {
      health.word(new Satellite(SYSTEM, first + i), page.raw(body.get(at + i)), found);
    }
  }

  /**
   * The page of an absent satellite may hold any bits. So one counts only if the health page
   * vouches for it, or its orbit has the size of a MEO's or a GEO's.
   */
  private boolean holdsAlmanac(Satellite satellite, Subframe page) {
    double root = page.value("sqrtA");
    return page.value("toa") <= Pages.LAST_TOA
        && (Math.min(Math.abs(root - MEO_SQRT_A), Math.abs(root - GEO_SQRT_A)) < 10
            || (root > 0 && health.vouchesFor(satellite)));
  }

  /**
   * Where the batch lies in the past, a toa that would lie well ahead is a stale one of the week
   * before.
   */
  private GpsTime dated(long second, GpsTime start) {
    GpsTime batch = toa != null ? toa : sharedToa;
    if (batch == null) {
      return start.plus(-USUAL_AGE_SECONDS).nearest(second);
    }
    GpsTime near = batch.nearest(second);
    return batch.isBefore(start) && near.secondsSince(start) > USUAL_AGE_SECONDS
        ? near.plus(-GpsTime.SECONDS_PER_WEEK)
        : near;
  }

  private void almanac(Subframe page, GpsTime start, int amId, Consumer<SystemData> found) {
    GpsTime own = dated((long) page.value("toa") - Beidou.OFFSET_SECONDS, start);
    int number = PageWriter.subject(family, page.id(), (int) page.raw("page"), amId);
    if (number < 1 || number >= heard.length) {
      return;
    }
    Satellite satellite = new Satellite(SYSTEM, number);
    Heard last = heard[number];
    heard[number] = new Heard(page, own, health.vouchesFor(satellite));
    if (last != null
        && last.page.agrees(page, orbit)
        && last.toa.equals(own)
        && last.vouched == health.vouchesFor(satellite)) {
      return;
    }
    if (holdsAlmanac(satellite, page)) {
      sharedToa = own.equals(lastToa) ? own : sharedToa;
      lastToa = own;
      Almanac almanac = AlmanacCodec.read(satellite, own, page);
      if (isNew(satellite, almanac)) {
        health.almanac(almanac, found);
      }
    }
  }

  private void utc(Subframe page, GpsTime start, Consumer<SystemData> found) {
    GpsTime week = Beidou.TIME.floor(start, GpsTime.SECONDS_PER_WEEK);
    if (isNew(UtcOffset.class, List.of(week, page.raw("a0"), page.raw("a1")))) {
      found.accept(new UtcOffset(SYSTEM, start, week, page.value("a0"), page.value("a1"), 0));
    }
    LeapNotice leap =
        LeapNotice.of(SYSTEM, start, PageWriter.shiftLeap(page, page.edit(), -1).build());
    if (isNew(LeapNotice.class, leap)) {
      found.accept(leap);
    }
  }

  /** Zeros stand for an offset that is not broadcast. */
  private void offsets(Subframe page, GpsTime start, Consumer<SystemData> found) {
    GpsTime week = Beidou.TIME.floor(start, GpsTime.SECONDS_PER_WEEK);
    PageWriter.OTHER_TIMES.forEach(
        (other, key) -> {
          double a0 = page.value("a0" + key);
          double a1 = page.value("a1" + key);
          if ((a0 != 0 || a1 != 0) && isNew(other, List.of(week, a0, a1))) {
            found.accept(new TimeOffset(SYSTEM, other, start, week, a0, a1, 0));
          }
        });
  }
}
