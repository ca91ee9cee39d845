package io.lnavkit.message;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.message.spi.AlmanacRemark;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that one system has to say in its pages at one time. */
public final class Bulletin {
  private final Map<Integer, Almanac> almanacs = new HashMap<>();
  private final Map<List<Object>, Long> remarks = new HashMap<>();
  private final Map<GnssSystem, TimeOffset> offsets = new EnumMap<>(GnssSystem.class);
  private final OrbitClasses classes;
  private final GpsTime time;
  private GpsTime toa;
  private @Nullable Ionosphere wide;
  private @Nullable Ionosphere regional;
  private @Nullable NeQuick neQuick;
  private UtcOffset utc;
  private LeapNotice leap;
  private String message = "";

  /**
   * A later item replaces an earlier one of its kind; all almanacs must have the same toa. Without
   * items, the UTC offset is zero and the leap second is the real one of that time.
   */
  public Bulletin(
      GnssSystem system, GpsTime time, List<? extends SystemData> items, OrbitClasses classes) {
    this.classes = classes;
    this.time = time;
    toa = time.floor(Almanac.TOA_STEP_SECONDS);
    utc = new UtcOffset(system, time, toa, 0, 0, 0);
    leap = new LeapNotice(system, LeapSecond.announcedOn(time.date().toLocalDate()));
    for (SystemData item : items) {
      if (item instanceof Almanac almanac) {
        almanacs.put(almanac.satellite().number(), almanac);
        toa = almanac.toa();
      } else if (item instanceof Ionosphere ionosphere && ionosphere.regional()) {
        regional = ionosphere;
      } else if (item instanceof Ionosphere ionosphere) {
        wide = ionosphere;
      } else if (item instanceof AlmanacRemark remark) {
        remarks.put(List.of(remark.satellite().number(), remark.key()), remark.raw());
      } else if (item instanceof NeQuick model) {
        neQuick = model;
      } else if (item instanceof UtcOffset offset) {
        utc = offset;
      } else if (item instanceof TimeOffset offset) {
        offsets.put(offset.other(), offset);
      } else if (item instanceof LeapNotice notice) {
        leap = notice;
      } else if (item instanceof SpecialMessage special) {
        message = special.text();
      }
    }
  }

  public Optional<Almanac> almanac(int satelliteNumber) {
    return Optional.ofNullable(almanacs.get(satelliteNumber));
  }

  /**
   * Returns a field of a satellite's almanac as it was heard, if {@link Almanac} has no place for
   * it.
   */
  public Optional<Long> remark(int satelliteNumber, String key) {
    return Optional.ofNullable(remarks.get(List.of(satelliteNumber, key)));
  }

  /** Returns the time from which it holds, for a day at most. */
  public GpsTime time() {
    return time;
  }

  public GpsTime toa() {
    return toa;
  }

  /** The coefficients for a region; the wide-area set stands in for a missing regional one. */
  public Optional<Ionosphere> ionosphere(boolean forRegion) {
    return Optional.ofNullable(forRegion && regional != null ? regional : wide);
  }

  public Optional<NeQuick> neQuick() {
    return Optional.ofNullable(neQuick);
  }

  public UtcOffset utc() {
    return utc;
  }

  /** Returns the offset to another system's time, if it is known. */
  public Optional<TimeOffset> offsetTo(GnssSystem other) {
    return Optional.ofNullable(offsets.get(other));
  }

  public LeapNotice leap() {
    return leap;
  }

  public String specialMessage() {
    return message;
  }

  public OrbitClasses classes() {
    return classes;
  }
}
