package io.lnavkit.galileo;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.AlmanacRemark;
import io.lnavkit.message.spi.PageRole;
import io.lnavkit.message.spi.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Fills the words that are no part of a data set. */
record InavWriter(Inav family) implements PageRole {
  /**
   * The remark with the health that I/NAV itself gave. The almanac beside it may be one of F/NAV,
   * which knows only E5a.
   */
  static final String HEALTH = AlmanacRemark.healthKey("inav");

  /**
   * The spare bits are 01, and those of SAR alternate after its start bit, as on the air. No OSNMA
   * is all zeros.
   */
  @Override
  public SubframeBuilder blank(Layout layout) {
    int type =
        layout.equals(InavLayouts.WORD_16)
            ? 16
            : layout.equals(InavLayouts.OPAQUE)
                ? InavLayouts.DUMMY
                : Math.max(0, InavLayouts.BY_TYPE.indexOf(layout));
    SubframeBuilder page = family.builder(layout).raw(InavLayouts.TYPE, type).raw("odd", 1);
    if (family.equals(Inav.E1B)) {
      page.raw("sar", 0x2AAAAA).raw("spare", 1);
    }
    if (layout.equals(InavLayouts.WORD_0)) {
      page.raw("time", InavLayouts.WITH_TIME);
      layout.body().stream()
          .filter(field -> field.key().startsWith("reserved"))
          .forEach(field -> page.raw(field, field.extend(0x55555555)));
    }
    return page;
  }

  @Override
  public Subframe filled(Subframe part, Supplier<Bulletin> bulletin) {
    return part.layout().equals(InavLayouts.WORD_5)
        ? Notices.withNeQuick(part, bulletin.get())
        : part;
  }

  /** With word 6, without which some decoders write no record, and ending in word 5. */
  @Override
  public List<TimedSubframe> record(DataSet dataSet) {
    GpsTime frame = dataSet.firstFrame();
    Bulletin plain = new Bulletin(GnssSystem.GALILEO, frame, List.of(), OrbitClasses.DEFAULT);
    List<TimedSubframe> record = new ArrayList<>();
    for (GpsTime start = frame.plus(family.phase); record.size() < 6; start = start.plus(2)) {
      int type = family.idAt(start.secondOfWeek());
      if (type >= 1 && type <= 6 && (type == 2 || !record.isEmpty())) {
        record.add(
            new TimedSubframe(
                dataSet.satellite(),
                start,
                type == 6
                    ? page(dataSet, 1000 * start.seconds(), plain)
                    : dataSet.subframeAt(start)));
      }
    }
    return record;
  }

  @Override
  public Optional<String> check(SystemData item, OrbitClasses classes) {
    if (item instanceof NeQuick model) {
      Notices.write(model, blank(InavLayouts.WORD_5));
    } else if (item instanceof UtcOffset utc) {
      utc.writeTo(blank(InavLayouts.WORD_6), InavLayouts.WORD_6);
    } else if (item instanceof TimeOffset offset) {
      Notices.write(Optional.of(offset), blank(InavLayouts.WORD_10), InavLayouts.WORD_10);
    } else if (item instanceof Almanac almanac) {
      List.of(InavLayouts.WORD_7, InavLayouts.WORD_8)
          .forEach(layout -> AlmanacFields.write(almanac, 0, 1, layout, blank(layout)));
    }
    return item instanceof SpecialMessage
        ? Optional.of("Galileo has no special message, so it does not send the text.")
        : item instanceof Ionosphere
            ? Optional.of(
                "Galileo does not send alpha and beta. A scenario gives its ionosphere as neQuick.")
            : Optional.empty();
  }

  /**
   * Word 0 stands in for the reduced and the Reed-Solomon words, as on satellites that do not send
   * those.
   */
  @Override
  public Subframe page(DataSet onAir, long startMillis, Bulletin bulletin) {
    GpsTime start = Times.at(startMillis);
    int type = family.idAt(start.secondOfWeek());
    Layout layout = type >= 6 && type <= 10 ? InavLayouts.BY_TYPE.get(type) : InavLayouts.WORD_0;
    SubframeBuilder page = blank(layout).startingAt(start);
    if (type == 6) {
      bulletin.leap().writeTo(bulletin.utc().writeTo(page, layout), layout, start);
    } else if (type >= 7 && type <= 10) {
      AlmanacFields.writeEpoch(bulletin.toa(), layout, page);
      // Table 42: three satellites a minute, and E1-B half a cycle from E5b.
      int first = (start.secondOfWeek() / 60 + (family.equals(Inav.E1B) ? 6 : 0)) % 12 * 3;
      for (int place = 1; place <= 3; place++) {
        int own = place;
        bulletin
            .almanac(first + place)
            .ifPresent(almanac -> write(almanac, bulletin, own, layout, page));
      }
      if (type == 10) {
        Notices.write(bulletin.offsetTo(GnssSystem.GPS), page, layout);
      }
    }
    return page.build();
  }

  /** Sets what this word holds of the almanac in place 1, 2 or 3. */
  private static void write(
      Almanac almanac, Bulletin bulletin, int place, Layout layout, SubframeBuilder page) {
    long word =
        bulletin
            .remark(almanac.satellite().number(), HEALTH)
            .orElse((long) almanac.summaryHealth());
    AlmanacFields.write(almanac, word >> 2, place, layout, page);
  }

  @Override
  public Function<Signal, Signal.PageReader> readers(OrbitClasses classes, boolean withAlmanacs) {
    return signal -> new InavReader(withAlmanacs);
  }

  /** Words 7 to 10 of one minute hold three almanacs, two of them in halves. */
  @Override
  public int joinedSeconds(Subframe page) {
    return page.id() >= 7 && page.id() <= 10 ? 60 : 0;
  }

  @Override
  public List<GnssSystem> otherTimes() {
    return List.of(GnssSystem.GPS);
  }

  /**
   * Word 16 is a short form of orbit and clock, and words 17 to 20 are the parity of words 1 to 4.
   */
  @Override
  public Optional<Subframe> standIn(TimedSubframe captured, boolean accuracyAlone) {
    int type = captured.subframe().id();
    GpsTime start = captured.start();
    return type < (accuracyAlone ? OuterCode.FIRST_TYPE : 16) || type > OuterCode.LAST_TYPE
        ? Optional.empty()
        : Optional.of(
            (start == null
                    ? blank(InavLayouts.SPARE)
                        .raw(InavLayouts.SSP, captured.subframe().raw(InavLayouts.SSP))
                    : blank(InavLayouts.WORD_0).startingAt(start))
                .build());
  }

  @Override
  public Subframe asSent(TimedSubframe captured) {
    SubframeBuilder page = captured.subframe().edit();
    InavLayouts.TAILS.forEach(tail -> page.raw(tail, 0));
    if (family.hasWrongSsp(captured.subframe(), captured.secondOfWeek())) {
      page.raw(
          InavLayouts.SSP,
          blank(InavLayouts.SPARE)
              .startingAt(requireNonNull(captured.start()))
              .build()
              .raw(InavLayouts.SSP));
    }
    return page.build();
  }
}
