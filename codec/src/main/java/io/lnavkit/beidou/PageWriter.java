package io.lnavkit.beidou;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.PageRole;
import io.lnavkit.message.spi.Times;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Fills the subframes that are no part of a data set. No input holds the wide-area service, so it
 * is sent as not available.
 */
record PageWriter(Beidou family) implements PageRole {
  /** AmEpID that announces the almanacs of satellites 31 to 63. */
  static final int EXPANDED = 3;

  /** How the keys of each offset's fields end (5.2.4.19 to 5.2.4.21). */
  static final Map<GnssSystem, String> OTHER_TIMES =
      new EnumMap<>(
          Map.of(GnssSystem.GPS, "Gps", GnssSystem.GALILEO, "Gal", GnssSystem.GLONASS, "Glo"));

  @Override
  public SubframeBuilder blank(Layout layout) {
    return family.builder(layout).raw("preamble", Beidou.PREAMBLE);
  }

  @Override
  public Subframe filled(Subframe part, Supplier<Bulletin> bulletin) {
    return PageRole.withIonosphere(part, BasicLayouts.D1.get(0), bulletin);
  }

  @Override
  public Optional<String> check(SystemData item, OrbitClasses classes) {
    if (item instanceof Ionosphere model) {
      model.writeTo(blank(BasicLayouts.D1.get(0)));
    } else if (item instanceof UtcOffset utc) {
      blank(family.pages().utc).value("a0", utc.a0Seconds()).value("a1", utc.a1SecondsPerSecond());
    } else if (item instanceof TimeOffset offset) {
      write(offset, offset.tot(), blank(family.pages().offsets));
    } else if (item instanceof Almanac almanac) {
      AlmanacCodec.write(almanac, blank(family.pages().almanac));
    }
    return item instanceof SpecialMessage
        ? Optional.of("BeiDou has no special message, so it does not send the text.")
        : Optional.empty();
  }

  @Override
  public Optional<String> whyMisplaced(Subframe page, int secondOfWeek) {
    int due = family.pageAt(page.id(), secondOfWeek);
    Field number = family.spec.shapes().of(page).pageId();
    return number == null || page.raw(number) == due
        ? Optional.empty()
        : Optional.of(
            "Subframe "
                + page.id()
                + " has page "
                + page.raw(number)
                + ", but its time is that of page "
                + due
                + ".");
  }

  @Override
  public Function<Signal, Signal.PageReader> readers(OrbitClasses classes, boolean withAlmanacs) {
    AlmanacHealth health = new AlmanacHealth();
    return signal -> new BeidouPageReader((Beidou) signal.family(), health, withAlmanacs);
  }

  /** Whose almanac an intact page holds; 0 for none. */
  static int subject(Beidou family, int id, int page, int amId) {
    if (family.pages().select(id, page).equals(family.pages().extraAlmanac)) {
      return amId == 0 ? 0 : firstOfGroup(amId) + page - (family.geo ? 103 : 11);
    }
    return family.geo ? page - (page <= 60 ? 36 : 70) : page + (id == 4 ? 0 : 24);
  }

  /** Table 5-13. */
  static int firstOfGroup(int amId) {
    return Pages.ALMANACS + 1 + (amId - 1) * Pages.EXTRA_ALMANACS;
  }

  @Override
  public Subframe page(DataSet onAir, long startMillis, Bulletin bulletin) {
    Pages pages = family.pages();
    GpsTime start = Times.at(startMillis);
    int millisecond = Math.floorMod(startMillis, 1000);
    int id = family.idAt(start.secondOfWeek(), millisecond);
    int number = family.pageAt(id, start.secondOfWeek());
    Layout layout = pages.select(id, number);
    SubframeBuilder page = blank(layout).startingAt(start, millisecond);
    // The three groups of further satellites take turns, a cycle of pages each.
    int amId = Beidou.ownSecond(start.secondOfWeek()) / (family.geo ? 360 : 720) % 3 + 1;
    layout.find("amId").ifPresent(field -> page.raw(field, amId));
    layout.find("amEpId").ifPresent(field -> page.raw(field, EXPANDED));
    if (layout.equals(pages.almanac) || layout.equals(pages.extraAlmanac)) {
      bulletin
          .almanac(subject(family, id, number, amId))
          .ifPresent(almanac -> AlmanacCodec.write(almanac, page));
    } else if (layout.equals(pages.health) || layout.equals(pages.extraHealth)) {
      healths(bulletin, page, layout, layout.equals(pages.health) ? 1 : firstOfGroup(amId));
    } else if (layout.equals(pages.healthAndWeek)) {
      GpsTime toa = Beidou.TIME.own(Beidou.TIME.floor(bulletin.toa(), Almanac.TOA_STEP_SECONDS));
      healths(bulletin, page, layout, Pages.FIRST_HEALTHS + 1);
      page.value("toa", toa.secondOfWeek()).raw("wna", (toa.week() - Beidou.FIRST_WEEK) & 0xFF);
    } else if (layout.equals(pages.offsets)) {
      otherTimes()
          .forEach(
              other -> bulletin.offsetTo(other).ifPresent(offset -> write(offset, start, page)));
    } else if (layout.equals(pages.utc)) {
      utc(bulletin, page, start);
    } else if (layout.equals(BasicLayouts.D2.get(1))) {
      bulletin.ionosphere(false).ifPresent(model -> model.writeTo(page));
    } else {
      notAvailable(page, layout);
    }
    return page.build();
  }

  private static void healths(Bulletin bulletin, SubframeBuilder page, Layout layout, int first) {
    int number = first;
    for (Field field : layout.body()) {
      if (field.key().startsWith("hea")) {
        page.raw(field, AlmanacHealth.wordOf(number++, bulletin));
      }
    }
  }

  /** 5.2.4.18: the polynomial is about the start of the week, and days count from 0. */
  private void utc(Bulletin bulletin, SubframeBuilder page, GpsTime start) {
    UtcOffset utc = bulletin.utc();
    double shift =
        (double) Beidou.TIME.floor(start, GpsTime.SECONDS_PER_WEEK).secondsSince(utc.tot());
    Subframe ofGps = bulletin.leap().writeTo(page, family.pages().utc, start).build();
    page.value("a0", utc.a0Seconds() + shift * utc.a1SecondsPerSecond())
        .value("a1", utc.a1SecondsPerSecond());
    shiftLeap(ofGps, page, 1);
  }

  /** Turns the leap second fields from those of GPS to BeiDou's or, with a sign of -1, back. */
  static SubframeBuilder shiftLeap(Subframe from, SubframeBuilder to, int sign) {
    for (String key : List.of("deltaTls", "deltaTlsf")) {
      to.raw(
          key,
          from.layout().field(key).extend(from.raw(key) + (long) sign * Beidou.OFFSET_SECONDS));
    }
    return to.raw("wnlsf", (from.raw("wnlsf") - (long) sign * Beidou.FIRST_WEEK) & 0xFF)
        .raw("dn", (from.raw("dn") - sign) & 0xFF);
  }

  /** 5.3.3.4 to 5.3.3.9. */
  private static void notAvailable(SubframeBuilder page, Layout layout) {
    for (Field field : layout.body()) {
      String key = field.key();
      if (key.startsWith("deltaT[")) {
        page.raw(field, field.minRaw());
      } else if (key.equals("satH2")
          || key.startsWith("udrei")
          || key.startsWith("rurai")
          || key.startsWith("delay")
          || key.startsWith("givei")) {
        page.raw(field, field.maxRaw());
      }
    }
  }

  @Override
  public List<GnssSystem> otherTimes() {
    return List.copyOf(OTHER_TIMES.keySet());
  }

  /**
   * The polynomial is about the start of the week in which it is sent. One whose rate takes it out
   * of range by another week is no longer broadcast then, and so is zero.
   */
  private void write(TimeOffset offset, GpsTime start, SubframeBuilder page) {
    GpsTime week = Beidou.TIME.floor(start, GpsTime.SECONDS_PER_WEEK);
    double a0 = offset.about(week).a0Seconds();
    Field field = family.pages().offsets.field("a0" + OTHER_TIMES.get(offset.other()));
    if (start.equals(offset.tot())
        || Math.abs(a0) <= field.value(field.maxRaw())
        || week.equals(offset.tot())) {
      page.value(field.key(), a0)
          .value("a1" + OTHER_TIMES.get(offset.other()), offset.a1SecondsPerSecond());
    }
  }
}
