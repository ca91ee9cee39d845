package io.lnavkit.navic;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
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
import io.lnavkit.message.spi.OffsetFields;
import io.lnavkit.message.spi.PageRole;
import io.lnavkit.message.spi.Times;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Fills subframes 3 and 4 within the intervals of ICD Table 32. Even frames carry types 9 and 11.
 * Odd frames carry the next almanac, and in turn a region of the grid, type 26, another region, and
 * a block of text.
 */
final class Messages implements PageRole {
  /** The TLM of the real subframe that we hold. */
  private static final int TLM = 0x8B;

  private static final int ALTERNATING = 0x55555555;
  private static final int MOST_BLOCKS = 255;

  /** By their IDs (ICD Table 31). */
  static final List<GnssSystem> OTHER_TIMES =
      List.of(GnssSystem.GPS, GnssSystem.GALILEO, GnssSystem.GLONASS);

  @Override
  public SubframeBuilder blank(Layout layout) {
    return Navic.FAMILY.builder(layout).raw("tlm", TLM);
  }

  private SubframeBuilder message(int id) {
    return blank(MessageLayouts.select(id)).raw(MessageLayouts.MESSAGE_ID, id);
  }

  @Override
  public Subframe page(DataSet onAir, long startMillis, Bulletin bulletin) {
    Satellite sender = onAir.satellite();
    GpsTime start = Times.at(startMillis);
    int frame = start.secondOfWeek() / Navic.FAMILY.frameSeconds();
    boolean third = Navic.FAMILY.idAt(start.secondOfWeek()) == 3;
    int turn = frame / 2;
    SubframeBuilder message;
    if (frame % 2 == 0) {
      message = third ? utc(MessageLayouts.UTC_ID, start, bulletin, 0) : ionosphere(bulletin);
    } else if (third) {
      List<Almanac> all =
          IntStream.rangeClosed(1, sender.system().satellites())
              .boxed()
              .flatMap(number -> bulletin.almanac(number).stream())
              .toList();
      message = all.isEmpty() ? nothing() : almanac(all.get(turn % all.size()));
    } else if (turn % 2 == 0) {
      // 6.3 lets the satellites share the regions out.
      message = grid((turn / 2 + sender.number()) % MessageLayouts.REGIONS);
    } else {
      message =
          turn % 4 == 1
              ? utc(MessageLayouts.TIME_SCALES_ID, start, bulletin, turn / 4)
              : text(bulletin.specialMessage(), turn / 4);
    }
    return message.raw(MessageLayouts.PRN, sender.number()).startingAt(start).build();
  }

  /** Type 9 has the offset to GPS time. Type 26 has the others in turn, or else that one too. */
  private SubframeBuilder utc(int id, GpsTime start, Bulletin bulletin, int turn) {
    SubframeBuilder message = bulletin.utc().writeTo(message(id), MessageLayouts.UTC);
    List<GnssSystem> others =
        OTHER_TIMES.stream().skip(1).filter(other -> bulletin.offsetTo(other).isPresent()).toList();
    GnssSystem other =
        id == MessageLayouts.UTC_ID || others.isEmpty()
            ? GnssSystem.GPS
            : others.get(turn % others.size());
    bulletin
        .offsetTo(other)
        .ifPresent(
            offset ->
                OffsetFields.GNSS
                    .write(offset, message, MessageLayouts.UTC)
                    .raw("gnssId", OTHER_TIMES.indexOf(other)));
    return bulletin.leap().writeTo(message, MessageLayouts.UTC, start);
  }

  @Override
  public List<GnssSystem> otherTimes() {
    return OTHER_TIMES;
  }

  @Override
  public Optional<GnssSystem> alwaysOffset() {
    return Optional.of(GnssSystem.GPS);
  }

  private SubframeBuilder ionosphere(Bulletin bulletin) {
    SubframeBuilder message = message(MessageLayouts.IONOSPHERE_ID);
    bulletin.ionosphere(false).ifPresent(model -> model.writeTo(message));
    return message;
  }

  /** No input holds a grid, so every point says "not monitored" and "do not use" (6.2.2). */
  private SubframeBuilder grid(int region) {
    SubframeBuilder message =
        message(MessageLayouts.GRID_ID)
            .raw("regionsMasked", MessageLayouts.REGIONS)
            .raw("regionId", region);
    for (int n = 0; n < MessageLayouts.GRID_POINTS; n++) {
      message.raw("givei[" + n + "]", 15).raw("givd[" + n + "]", 511);
    }
    return message;
  }

  private SubframeBuilder almanac(Almanac almanac) {
    return almanac
        .writeTo(message(MessageLayouts.ALMANAC_ID))
        .raw("wna", almanac.toa().week() % 1024)
        .value("e", almanac.e())
        .value("i0", almanac.iSemicircles())
        .raw("almanacPrn", almanac.satellite().number());
  }

  /** The ICD does not say where block IDs start; ours count from 1. */
  private SubframeBuilder text(String text, int turn) {
    int size = MessageLayouts.CHARACTERS;
    int blocks = (text.length() + size - 1) / size;
    if (blocks > MOST_BLOCKS) {
      throw new BadInputException(
          "A text of NavIC holds up to " + MOST_BLOCKS * size + " characters.");
    }
    if (blocks == 0) {
      return nothing();
    }
    int block = turn % blocks;
    return SpecialMessage.write(
            text.substring(block * size, Math.min(text.length(), (block + 1) * size)),
            message(MessageLayouts.TEXT_ID),
            MessageLayouts.TEXT)
        .raw("blockCount", blocks)
        .raw("blockId", block + 1);
  }

  private SubframeBuilder nothing() {
    SubframeBuilder message = message(MessageLayouts.NULL_ID);
    for (Field field : MessageLayouts.NULL.body()) {
      if (field.key().startsWith("payload")) {
        message.raw(field, field.extend(ALTERNATING));
      }
    }
    return message;
  }

  @Override
  public Optional<String> check(SystemData item, OrbitClasses classes) {
    if (item instanceof Ionosphere ionosphere) {
      ionosphere.writeTo(blank(MessageLayouts.IONOSPHERE));
    } else if (item instanceof UtcOffset utc) {
      utc.writeTo(blank(MessageLayouts.UTC), MessageLayouts.UTC);
    } else if (item instanceof TimeOffset offset) {
      OffsetFields.GNSS.write(offset, blank(MessageLayouts.UTC), MessageLayouts.UTC);
    } else if (item instanceof Almanac almanac) {
      almanac(almanac);
    } else if (item instanceof SpecialMessage message) {
      for (int block = 0; block * MessageLayouts.CHARACTERS < message.text().length(); block++) {
        text(message.text(), block);
      }
    }
    return Optional.empty();
  }

  @Override
  public Function<Signal, Signal.PageReader> readers(OrbitClasses classes, boolean withAlmanacs) {
    Signal.PageReader reader = new MessageReader();
    return any -> reader;
  }
}
