package io.lnavkit.lnav;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.BadInputException;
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
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.PageRole;
import io.lnavkit.message.spi.ReferenceOrbit;
import io.lnavkit.message.spi.Repertoire;
import io.lnavkit.message.spi.TimeScale;
import io.lnavkit.message.spi.Times;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * Builds the pages that all LNAV systems share. A subclass gives the order of the pages and the
 * system's constants.
 */
abstract class LnavPages implements PageRole {

  private static final int ALTERNATING = 0xAAAAAAAA;
  private static final int NO_CORRECTION = -32;
  private static final int NO_TABLE = 2;

  final GnssSystem system;
  private final int dataId;
  private final int absentHealth;

  LnavPages(GnssSystem system, int dataId, int absentHealth) {
    this.system = system;
    this.dataId = dataId;
    this.absentHealth = absentHealth;
  }

  /** The SV ID that we send in subframe 4 or 5 of a frame, counted from the start of the week. */
  abstract int svIdAt(int subframeId, int frame);

  @Override
  public SubframeBuilder blank(Layout layout) {
    SubframeBuilder blank = Lnav.FAMILY.builder(layout).raw(DataSetLayouts.PREAMBLE, Lnav.PREAMBLE);
    // An AODO of 31 steps says that there is no correction table.
    layout.find("aodo").ifPresent(aodo -> blank.raw(aodo, aodo.maxRaw()));
    layout.find("dataId").ifPresent(id -> blank.raw(id, dataId));
    return blank;
  }

  @Override
  public Subframe page(DataSet onAir, long startMillis, Bulletin bulletin) {
    GpsTime start = Times.at(startMillis);
    int second = start.secondOfWeek();
    int svId = svIdAt(Lnav.FAMILY.idAt(second), second / 30);
    if (svId <= 32 && bulletin.almanac(svId).isEmpty()) {
      svId = 0;
    }
    Layout layout = PageLayouts.select(dataId, svId);
    SubframeBuilder page = blank(layout).raw(PageLayouts.SV_ID, svId).startingAt(start);
    switch (layout.key()) {
      case "almanac" ->
          writeAlmanac(page, bulletin.almanac(svId).orElseThrow(), bulletin.classes());
      case "ionosphereUtc" -> {
        bulletin
            .ionosphere(svId == PageLayouts.REGIONAL_IONOSPHERE_ID)
            .ifPresent(model -> model.writeTo(page));
        bulletin.utc().writeTo(page, layout);
        bulletin.leap().writeTo(page, layout, start);
      }
      case "gpsHealth", "qzssHealth" -> {
        page.value("toa", bulletin.toa().secondOfWeek()).raw("wna", bulletin.toa().week() & 0xFF);
        fill(page, layout, "health[", n -> health(bulletin, n + 1));
      }
      case "gpsConfiguration" -> {
        fill(
            page,
            layout,
            "configuration[",
            n -> bulletin.almanac(n + 1).map(Almanac::configuration).orElse(0));
        fill(page, layout, "health[", n -> health(bulletin, n + 25));
      }
      case "nmct" -> fill(page.raw("availability", NO_TABLE), layout, "erd[", n -> NO_CORRECTION);
      case "specialMessage" -> SpecialMessage.write(bulletin.specialMessage(), page, layout);
      default -> {
        for (Field field : layout.body().subList(2, layout.body().size())) {
          page.raw(field, ALTERNATING >>> (32 - field.width()));
        }
      }
    }
    return page.build();
  }

  private int health(Bulletin bulletin, int number) {
    return bulletin.almanac(number).map(Almanac::summaryHealth).orElse(absentHealth);
  }

  private static void fill(
      SubframeBuilder page, Layout layout, String prefix, IntUnaryOperator raw) {
    int n = 0;
    for (Field field : layout.body()) {
      if (field.key().startsWith(prefix)) {
        page.raw(field, raw.applyAsInt(n++));
      }
    }
  }

  private void writeAlmanac(SubframeBuilder page, Almanac almanac, OrbitClasses classes) {
    ReferenceOrbit reference = ReferenceOrbit.of(system, almanac.satellite(), classes);
    try {
      page.value("e", almanac.e() - reference.e())
          .value("deltaI", almanac.iSemicircles() - reference.iSemicircles());
    } catch (BadInputException e) {
      throw e.remedy(
          "An almanac of "
              + almanac.satellite()
              + " is sent as an offset from e = "
              + reference.e()
              + " and i = "
              + reference.iSemicircles()
              + " sc"
              + (system == GnssSystem.GPS
                  ? "."
                  : "; --geo names the satellites that use the GEO reference."));
    }
    almanac.writeTo(page).value("health", almanac.health());
  }

  @Override
  public Optional<String> check(SystemData item, OrbitClasses classes) {
    if (item instanceof Almanac almanac) {
      SubframeBuilder builder = blank(PageLayouts.ALMANAC);
      writeAlmanac(builder, almanac, classes);
      Subframe page = builder.build();
      for (Field field : PageLayouts.ALMANAC.body()) {
        Optional<String> why = field.whyInvalid(page.raw(field), system);
        if (why.isPresent()) {
          throw new BadInputException(why.get());
        }
      }
    } else if (item instanceof Ionosphere ionosphere) {
      ionosphere.writeTo(blank(PageLayouts.IONOSPHERE_UTC));
    } else if (item instanceof UtcOffset utc) {
      utc.writeTo(blank(PageLayouts.IONOSPHERE_UTC), PageLayouts.IONOSPHERE_UTC);
    } else if (item instanceof SpecialMessage message) {
      SpecialMessage.write(message.text(), blank(PageLayouts.MESSAGE), PageLayouts.MESSAGE);
    }
    return Optional.empty();
  }

  @Override
  public Optional<String> whyMisplaced(Subframe page, int secondOfWeek) {
    long sent = page.raw(PageLayouts.DATA_ID);
    return sent == dataId
        ? Optional.empty()
        : Optional.of("The data ID is " + sent + ", but " + system + " sends " + dataId + ".");
  }

  /** All satellites share one reader, since they send the same pages. */
  @Override
  public Function<Signal, Signal.PageReader> readers(OrbitClasses classes, boolean withAlmanacs) {
    Signal.PageReader reader = new LnavPageReader(system, dataId, classes, withAlmanacs);
    return any -> reader;
  }

  static Repertoire repertoire(long utcSeconds) {
    return Repertoire.daysAhead(
        Almanac.TOA_STEP_SECONDS, TimeScale.GPS, () -> PageLayouts.ALMANAC, utcSeconds);
  }
}
