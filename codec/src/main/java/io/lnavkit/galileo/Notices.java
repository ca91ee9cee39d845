package io.lnavkit.galileo;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.Fields;
import io.lnavkit.message.spi.OffsetFields;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ionosphere, UTC and the offset to GPS time, in whichever layouts a message has them. It
 * passes each on when it changes.
 */
final class Notices {
  private static final GnssSystem SYSTEM = GnssSystem.GALILEO;

  /** Galileo time minus GPS time. All ones say that it is not available (5.1.8). */
  private static final OffsetFields GGTO = new OffsetFields("a0g", "a1g", "a2g", "t0g", "wn0g");

  private static final List<String> GGTO_KEYS = List.of("a0g", "a1g", "t0g", "wn0g");

  /** Some fields of a layout, and the last page that had them. */
  private static final class Watched {
    private final Layout layout;
    private final FieldSet fields;
    private @Nullable Subframe last;

    Watched(Layout layout, Stream<String> keys) {
      this.layout = layout;
      fields = new FieldSet(keys.map(layout::field).toList());
    }

    boolean isNew(Subframe page) {
      if (!page.layout().equals(layout) || (last != null && last.agrees(page, fields))) {
        return false;
      }
      last = page;
      return true;
    }
  }

  private final Watched ionosphere;
  private final Watched utc;
  private final Watched ggto;
  private @Nullable LeapNotice leap;

  /** Starts reading one satellite, whose message has the three in these layouts. */
  Notices(Layout withIonosphere, Layout withUtc, Layout withGgto) {
    ionosphere = new Watched(withIonosphere, Stream.of(Items.IONOSPHERE).map(Fields.Item::key));
    utc = new Watched(withUtc, Stream.of(Items.UTC).map(Fields.Item::key));
    ggto = new Watched(withGgto, GGTO_KEYS.stream());
  }

  void read(Subframe page, GpsTime start, Consumer<SystemData> found) {
    if (ionosphere.isNew(page)) {
      found.accept(
          new NeQuick(
              SYSTEM,
              start,
              page.value("ai0"),
              page.value("ai1"),
              page.value("ai2"),
              (int) page.raw("stormFlags")));
    }
    if (utc.isNew(page)) {
      found.accept(UtcOffset.of(SYSTEM, start, page));
      LeapNotice notice = LeapNotice.of(SYSTEM, start, page);
      if (!notice.equals(leap)) {
        leap = notice;
        found.accept(notice);
      }
    }
    if (ggto.isNew(page) && hasGgto(page)) {
      GGTO.read(SYSTEM, GnssSystem.GPS, start, page).ifPresent(found);
    }
  }

  private static boolean hasGgto(Subframe page) {
    return GGTO_KEYS.stream()
        .map(page.layout()::field)
        .anyMatch(field -> page.raw(field) != field.extend(-1));
  }

  /** Tells whether the field is one of an offset to GPS time that is not available. */
  static boolean isVacant(Field field, Subframe page) {
    return GGTO_KEYS.contains(field.key()) && !hasGgto(page);
  }

  /** Returns the part with the bulletin's ionosphere in it, if it has one. */
  static Subframe withNeQuick(Subframe part, Bulletin bulletin) {
    return bulletin.neQuick().map(model -> write(model, part.edit()).build()).orElse(part);
  }

  static SubframeBuilder write(NeQuick model, SubframeBuilder page) {
    return page.value("ai0", model.ai0())
        .value("ai1", model.ai1())
        .value("ai2", model.ai2())
        .raw("stormFlags", model.stormFlags());
  }

  /** Sets the offset to GPS time, or says that there is none. */
  static SubframeBuilder write(Optional<TimeOffset> offset, SubframeBuilder page, Layout layout) {
    GGTO_KEYS.stream().map(layout::field).forEach(field -> page.raw(field, field.extend(-1)));
    return offset.map(known -> GGTO.write(known, page, layout)).orElse(page);
  }
}
