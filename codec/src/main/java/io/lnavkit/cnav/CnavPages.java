package io.lnavkit.cnav;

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
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.Characters;
import io.lnavkit.message.spi.OffsetFields;
import io.lnavkit.message.spi.PageRole;
import io.lnavkit.message.spi.Times;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills the messages beside the data set. */
record CnavPages(GnssSystem system, Cnav family) implements PageRole {
  /** In frames: the 288 s of Table 30-XII on L2C, and the 144 s of L5. */
  static final int CYCLE = 6;

  /** QZSS must send type 32 once in 6.25 cycles (IS-QZSS-PNT-005 Table 4.3.1-1). */
  private static final int EOP_CYCLES = 5;

  @Override
  public SubframeBuilder blank(Layout layout) {
    SubframeBuilder blank = family.builder(layout).raw("preamble", Cnav.PREAMBLE);
    CnavLayouts.TYPES.forEach(
        (type, known) -> {
          if (known.equals(layout)) {
            blank.raw(CnavLayouts.TYPE, type);
          }
        });
    return layout.equals(CnavLayouts.EPHEMERIS_1)
        ? blank.raw("integrityFlag", system == GnssSystem.GPS ? 0 : 1)
        : blank;
  }

  @Override
  public Subframe filled(Subframe part, Supplier<Bulletin> bulletin) {
    return PageRole.withIonosphere(part, CnavLayouts.CLOCK, bulletin);
  }

  @Override
  public Optional<String> check(SystemData item, OrbitClasses classes) {
    if (item instanceof Ionosphere model) {
      model.writeTo(blank(CnavLayouts.CLOCK));
    } else if (item instanceof UtcOffset utc) {
      utc.writeTo(blank(CnavLayouts.UTC), CnavLayouts.UTC);
    } else if (item instanceof TimeOffset offset) {
      OffsetFields.GNSS.write(offset, blank(CnavLayouts.GGTO), CnavLayouts.GGTO);
    } else if (item instanceof Almanac almanac) {
      SubframeBuilder builder = blank(CnavLayouts.MIDI);
      new MidiAlmanac(classes).write(almanac, Optional.empty(), builder, CnavLayouts.MIDI);
      Subframe page = builder.build();
      for (Field field : CnavLayouts.MIDI.body()) {
        field
            .whyInvalid(page.raw(field), system)
            .ifPresent(
                why -> {
                  throw new BadInputException(why);
                });
      }
    } else if (item instanceof SpecialMessage message) {
      SpecialMessage.write(message.text(), blank(CnavLayouts.TEXT_ONLY), CnavLayouts.TEXT_ONLY);
    }
    return system == GnssSystem.GPS ? Characters.whyForeign(item) : Optional.empty();
  }

  /**
   * The last message of each frame: UTC, two almanacs, the time offset, and where there are any the
   * regional ionosphere and the text.
   */
  @Override
  public Subframe page(DataSet onAir, long startMillis, Bulletin bulletin) {
    GpsTime start = Times.at(startMillis);
    int frame = start.secondOfWeek() / family.frameSeconds();
    List<Almanac> almanacs = almanacs(system, bulletin);
    Layout midi = almanacs.isEmpty() ? CnavLayouts.UTC : CnavLayouts.MIDI;
    Layout layout =
        switch (frame % CYCLE) {
          case 0 -> CnavLayouts.UTC;
          case 2 -> system == GnssSystem.GPS ? midi : CnavLayouts.REGIONAL;
          case 4 -> CnavLayouts.GGTO;
          case 5 ->
              system == GnssSystem.QZSS && frame / CYCLE % EOP_CYCLES == EOP_CYCLES - 1
                  ? CnavLayouts.EOP
                  : bulletin.specialMessage().isEmpty() ? midi : CnavLayouts.TEXT_ONLY;
          default -> midi;
        };
    SubframeBuilder page = blank(layout).startingAt(start).raw("prn", onAir.satellite().number());
    for (Parameter parameter : Parameter.values()) {
      layout.find(parameter.key()).ifPresent(field -> page.raw(field, onAir.raw(parameter)));
    }
    if (layout.equals(CnavLayouts.UTC)) {
      bulletin.leap().writeTo(bulletin.utc().writeTo(page, layout), layout, start);
    } else if (layout.equals(CnavLayouts.MIDI)) {
      MidiAlmanac.write(almanacs.get(turn(frame) % almanacs.size()), bulletin, page, layout);
    } else if (layout.equals(CnavLayouts.GGTO)) {
      writeOffset(system, bulletin, frame / CYCLE, page, layout);
    } else if (layout.equals(CnavLayouts.REGIONAL)) {
      bulletin.ionosphere(true).ifPresent(model -> model.writeTo(page));
      // Type 61 has no WNop (IS-QZSS-PNT-005 Table 4.3.2-15).
      page.raw("wnop", 0);
    } else if (layout.equals(CnavLayouts.EOP)) {
      page.value("teop", start.floor(3600).secondOfWeek());
    } else if (layout.equals(CnavLayouts.TEXT_ONLY)) {
      SpecialMessage.write(bulletin.specialMessage(), page, layout);
    }
    return page.build();
  }

  /**
   * Counts the almanacs sent in the week. Three a cycle bring 32 of GPS within the hour of
   * IS-GPS-705J Table 20-XII, even where the turn starts anew with a week. The sixth message, which
   * a text may take, repeats one.
   */
  private int turn(int frame) {
    int slot = frame % CYCLE;
    return system == GnssSystem.GPS
        ? frame / CYCLE * 3 + Math.min(slot, 3) - 1
        : frame / CYCLE * 2 + slot / 3;
  }

  @Override
  public Optional<String> placeholders() {
    return system == GnssSystem.QZSS
        ? Optional.of(
            "No input has the Earth's orientation, which QZSS must send in type 32 of CNAV. It is"
                + " sent as zero.")
        : Optional.empty();
  }

  @Override
  public Function<Signal, Signal.PageReader> readers(OrbitClasses classes, boolean withAlmanacs) {
    return signal -> new CnavReader(signal, classes);
  }

  @Override
  public List<GnssSystem> otherTimes() {
    return otherTimes(system);
  }

  /** By GNSS ID, from 1: IS-GPS-200N 30.3.3.8.1 and IS-QZSS-PNT-005 4.3.2.15. */
  static List<GnssSystem> otherTimes(GnssSystem system) {
    return Stream.of(GnssSystem.GALILEO, GnssSystem.GLONASS, GnssSystem.GPS)
        .filter(other -> other != system)
        .toList();
  }

  static List<Almanac> almanacs(GnssSystem system, Bulletin bulletin) {
    return IntStream.rangeClosed(1, system.satellites())
        .mapToObj(bulletin::almanac)
        .flatMap(Optional::stream)
        .toList();
  }

  /** Sets the offset to another system's time whose turn it is, if any is known. */
  static void writeOffset(
      GnssSystem system, Bulletin bulletin, int turn, SubframeBuilder page, Layout layout) {
    List<TimeOffset> offsets =
        otherTimes(system).stream().flatMap(other -> bulletin.offsetTo(other).stream()).toList();
    if (!offsets.isEmpty()) {
      TimeOffset offset = offsets.get(turn % offsets.size());
      OffsetFields.GNSS
          .write(offset, page, layout)
          .raw("gnssId", otherTimes(system).indexOf(offset.other()) + 1L);
    }
  }
}
