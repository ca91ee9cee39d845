package io.lnavkit.galileo;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.AlmanacRemark;
import io.lnavkit.message.spi.PageRole;
import io.lnavkit.message.spi.Times;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Fills in what F/NAV sends beside a data set. */
enum FnavWriter implements PageRole {
  PAGES;

  /** The remark with the health of E5a, for which an {@link Almanac} has no place. */
  static final String HEALTH = AlmanacRemark.healthKey("fnav");

  /** Pages 5 and 6 of one such run hold three almanacs. */
  private static final int RUN_SECONDS = 2 * Fnav.FRAME_SECONDS;

  /** Spare bits alternate, as on the air. Those of page 1 start with a one. */
  @Override
  public SubframeBuilder blank(Layout layout) {
    boolean dummy = layout.equals(FnavLayouts.OPAQUE);
    SubframeBuilder page =
        Fnav.FAMILY
            .builder(layout)
            .raw(FnavLayouts.TYPE, dummy ? FnavLayouts.DUMMY : FnavLayouts.ALL.indexOf(layout) + 1);
    long spare = layout.equals(FnavLayouts.PAGE_1) ? 0xAAAAAAAAL : 0x55555555L;
    layout
        .find("reserved[0]")
        .filter(field -> !dummy)
        .ifPresent(field -> page.raw(field, spare >>> (Integer.SIZE - field.width())));
    return layout.equals(FnavLayouts.PAGE_4)
        ? Notices.write(Optional.empty(), page.raw("dn", 7), layout)
        : page;
  }

  @Override
  public Subframe filled(Subframe part, Supplier<Bulletin> bulletins) {
    Layout layout = part.layout();
    if (layout.equals(FnavLayouts.PAGE_1)) {
      return Notices.withNeQuick(part, bulletins.get());
    }
    if (!layout.equals(FnavLayouts.PAGE_4)) {
      return part;
    }
    Bulletin bulletin = bulletins.get();
    SubframeBuilder page =
        bulletin
            .leap()
            .writeTo(
                bulletin.utc().writeTo(part.edit(), layout),
                layout,
                bulletin.time().nearest(part.startSecond()));
    return Notices.write(bulletin.offsetTo(GnssSystem.GPS), page, layout).build();
  }

  /** A data set that was not heard has no UTC values, and gets the leap seconds of its time. */
  @Override
  public List<TimedSubframe> record(DataSet dataSet) {
    Supplier<Bulletin> plain =
        () ->
            new Bulletin(GnssSystem.GALILEO, dataSet.firstFrame(), List.of(), OrbitClasses.DEFAULT);
    return dataSet.subframes().stream()
        .map(
            timed ->
                timed.subframe().id() == 4 && timed.subframe().raw("deltaTls") == 0
                    ? timed.with(filled(timed.subframe(), plain))
                    : timed)
        .toList();
  }

  @Override
  public Subframe page(DataSet onAir, long startMillis, Bulletin bulletin) {
    int second = Times.at(startMillis).secondOfWeek();
    Layout layout = Fnav.FAMILY.idAt(second) == 6 ? FnavLayouts.PAGE_6 : FnavLayouts.PAGE_5;
    SubframeBuilder page = blank(layout);
    AlmanacFields.writeEpoch(bulletin.toa(), layout, page);
    // Each satellite starts elsewhere, so that a receiver has all almanacs sooner (4.2.3).
    int first = (second / RUN_SECONDS + onAir.satellite().number()) % 12 * 3;
    for (int place = 1; place <= 3; place++) {
      int own = place;
      bulletin
          .almanac(first + own)
          .ifPresent(
              almanac -> write(almanac, bulletin.remark(first + own, HEALTH), own, layout, page));
    }
    return page.build();
  }

  /** Where the health of E5a is not known, it is that of the other two signals if they agree. */
  private static void write(
      Almanac almanac, Optional<Long> health, int place, Layout layout, SubframeBuilder page) {
    int others = almanac.summaryHealth();
    long word =
        health.orElse(
            others >> 4 == (others >> 2 & 3)
                ? others >> 4 << 1
                : FnavSignal.E5A.from(InavHealth.CODE, others));
    AlmanacFields.write(almanac, word >> 1, place, layout, page);
    if (place == 2) {
      long node = FnavLayouts.OMEGA0.quantise(almanac.omega0Semicircles());
      layout.find("sv2Omega0High").ifPresent(high -> page.raw(high, high.extend(node >> 12)));
      layout.find("sv2Omega0Low").ifPresent(low -> page.raw(low, low.extend(node)));
    }
  }

  /** Its pages hold what those of I/NAV do, in the same steps. */
  @Override
  public Optional<String> check(SystemData item, OrbitClasses classes) {
    return new InavWriter(Inav.E1B).check(item, classes);
  }

  @Override
  public Function<Signal, Signal.PageReader> readers(OrbitClasses classes, boolean withAlmanacs) {
    return signal -> new FnavReader(withAlmanacs);
  }

  @Override
  public int joinedSeconds(Subframe page) {
    return page.id() == 5 || page.id() == 6 ? RUN_SECONDS : 0;
  }

  @Override
  public List<GnssSystem> otherTimes() {
    return List.of(GnssSystem.GPS);
  }

  @Override
  public Subframe asSent(TimedSubframe captured) {
    return captured.subframe().edit().raw(FnavLayouts.TAIL, 0).build();
  }
}
