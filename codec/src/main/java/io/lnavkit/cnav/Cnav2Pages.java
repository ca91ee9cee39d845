package io.lnavkit.cnav;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.PageRole;
import io.lnavkit.message.spi.Times;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Fills subframe 3. */
record Cnav2Pages(GnssSystem system) implements PageRole {
  /** In frames: the 720 s in which QZSS must send page 61. */
  static final int CYCLE = 40;

  /** In frames: the 144 s in which it must send pages 1 and 2. */
  private static final int ROUND = 8;

  @Override
  public SubframeBuilder blank(Layout layout) {
    SubframeBuilder blank =
        Cnav2.FAMILY.builder(layout).raw("integrityFlag", system == GnssSystem.GPS ? 0 : 1);
    // Page 60 of QZSS is one without a layout here.
    blank.raw(
        Cnav2Layouts.PAGE,
        Cnav2Layouts.PAGES.entrySet().stream()
            .filter(page -> page.getValue().equals(layout))
            .mapToInt(Map.Entry::getKey)
            .findAny()
            .orElse(60));
    layout.find("dn").ifPresent(day -> blank.raw(day, 7));
    return blank;
  }

  /**
   * Any order is legal. Pages 1, 2, 61 and the text have the places that they have on the air from
   * QZSS, and almanacs take the others.
   */
  @Override
  public Subframe filled(Subframe part, Supplier<Bulletin> bulletins) {
    Bulletin bulletin = bulletins.get();
    return with(due(part.startSecond() / Cnav2.SECONDS, bulletin), part, bulletin);
  }

  private Layout due(int frame, Bulletin bulletin) {
    if (frame % ROUND == 3 || frame % ROUND == 4) {
      return frame % ROUND == 3 ? Cnav2Layouts.UTC : Cnav2Layouts.GGTO;
    }
    if (frame % CYCLE == 31 && system != GnssSystem.GPS) {
      return Cnav2Layouts.REGIONAL;
    }
    if (frame % CYCLE == 39 && !bulletin.specialMessage().isEmpty()) {
      return Cnav2Layouts.TEXT;
    }
    return CnavPages.almanacs(system, bulletin).isEmpty() ? Cnav2Layouts.UTC : Cnav2Layouts.MIDI;
  }

  /** Returns the frame with this page in the place of its page 1. */
  private Subframe with(Layout layout, Subframe part, Bulletin bulletin) {
    GpsTime start = bulletin.time().nearest(part.startSecond());
    int frame = part.startSecond() / Cnav2.SECONDS;
    SubframeBuilder page = blank(layout);
    Stream.concat(layout.header().stream(), Parameter.fieldsOf(layout).stream())
        .filter(field -> !field.equals(Cnav2Layouts.PAGE))
        .forEach(field -> page.raw(field, part.raw(field)));
    if (layout.equals(Cnav2Layouts.MIDI)) {
      List<Almanac> almanacs = CnavPages.almanacs(system, bulletin);
      // Five places of each round count on. The last, which another page may take, repeats one.
      int place = frame % ROUND;
      Almanac almanac =
          almanacs.get(
              (frame / ROUND * 5 + (place < 3 ? place : Math.min(place, 6) - 2)) % almanacs.size());
      MidiAlmanac.write(almanac, bulletin, page, layout);
    } else if (layout.equals(Cnav2Layouts.GGTO)) {
      CnavPages.writeOffset(system, bulletin, frame / ROUND, page, layout);
      page.value("teop", start.floor(3600).secondOfWeek());
    } else if (layout.equals(Cnav2Layouts.TEXT)) {
      SpecialMessage.write(bulletin.specialMessage(), page, layout);
    } else {
      bulletin.leap().writeTo(bulletin.utc().writeTo(page, layout), layout, start);
      bulletin
          .ionosphere(layout.equals(Cnav2Layouts.REGIONAL))
          .ifPresent(model -> model.writeTo(page));
    }
    return page.build();
  }

  @Override
  public Subframe page(DataSet onAir, long startMillis, Bulletin bulletin) {
    return filled(onAir.subframeAt(Times.at(startMillis).floor(Cnav2.SECONDS)), () -> bulletin);
  }

  /** A data set that was not heard has no UTC values, and gets the leap seconds of its time. */
  @Override
  public List<TimedSubframe> record(DataSet dataSet) {
    TimedSubframe timed = dataSet.subframes().get(0);
    return List.of(
        timed.subframe().raw("deltaTls") != 0
            ? timed
            : timed.with(
                with(
                    Cnav2Layouts.UTC,
                    timed.subframe(),
                    new Bulletin(system, dataSet.firstFrame(), List.of(), OrbitClasses.DEFAULT))));
  }

  /** Its pages hold what those of CNAV do, in the same steps. */
  @Override
  public Optional<String> check(SystemData item, OrbitClasses classes) {
    return new CnavPages(system, Cnav.L5).check(item, classes);
  }

  @Override
  public Optional<String> placeholders() {
    return Optional.of(
        "No input has the Earth's orientation, which page 2 of CNAV-2 holds. It is sent as zero.");
  }

  @Override
  public Function<Signal, Signal.PageReader> readers(OrbitClasses classes, boolean withAlmanacs) {
    return signal -> new CnavReader(signal, classes);
  }

  @Override
  public List<GnssSystem> otherTimes() {
    return CnavPages.otherTimes(system);
  }
}
