package io.lnavkit.navic;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.OffsetFields;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Turns the messages of subframes 3 and 4 into what they say. */
final class MessageReader implements Signal.PageReader {
  private static final GnssSystem SYSTEM = GnssSystem.NAVIC;

  /** The blocks that have come of each text, by their IDs. */
  private final Map<Long, SortedMap<Long, String>> texts = new HashMap<>();

  @Override
  public void read(Subframe page, GpsTime start, Consumer<SystemData> found) {
    if (!page.isPage()) {
      return;
    }
    switch ((int) page.raw(MessageLayouts.MESSAGE_ID)) {
      case MessageLayouts.IONOSPHERE_ID -> found.accept(Ionosphere.of(SYSTEM, false, start, page));
      case MessageLayouts.UTC_ID, MessageLayouts.TIME_SCALES_ID -> {
        found.accept(UtcOffset.of(SYSTEM, start, page));
        found.accept(LeapNotice.of(SYSTEM, start, page));
        int id = (int) page.raw("gnssId");
        if (id < Messages.OTHER_TIMES.size() && !OffsetFields.GNSS.isBlank(page)) {
          OffsetFields.GNSS
              .read(SYSTEM, Messages.OTHER_TIMES.get(id), start, page)
              .ifPresent(found);
        }
      }
      case MessageLayouts.ALMANAC_ID ->
          Satellite.find(SYSTEM, (int) page.raw("almanacPrn"))
              .ifPresent(satellite -> found.accept(almanac(satellite, page, start)));
      case MessageLayouts.TEXT_ID -> {
        SortedMap<Long, String> blocks =
            texts.computeIfAbsent(page.raw("textId"), id -> new TreeMap<>());
        blocks.put(page.raw("blockId"), SpecialMessage.textOf(page));
        if (blocks.size() >= page.raw("blockCount")) {
          found.accept(new SpecialMessage(SYSTEM, String.join("", blocks.values())));
          blocks.clear();
        }
      }
      default -> {}
    }
  }

  /** The message has no health. */
  private static Almanac almanac(Satellite satellite, Subframe page, GpsTime start) {
    GpsTime toa = GpsTime.of(start.nearestWeek(page.raw("wna"), 10), (long) page.value("toa"));
    return Almanac.of(
        satellite, toa, 0, Almanac.DEFAULT_CONFIGURATION, page.value("e"), page.value("i0"), page);
  }
}
