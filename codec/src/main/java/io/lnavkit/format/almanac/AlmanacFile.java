package io.lnavkit.format.almanac;

import io.lnavkit.broadcast.Era;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.format.io.Reading;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.UraIndex;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What YUMA and SEM share. Both name a satellite by its PRN, so the systems after GPS and QZSS are
 * named in the title.
 */
abstract class AlmanacFile implements Container {
  /** The systems whose PRNs are those of GPS too. */
  static final Set<GnssSystem> TITLED =
      Set.of(GnssSystem.WAD_RNSS, GnssSystem.NAVIC, GnssSystem.BEIDOU, GnssSystem.GALILEO);

  /** An almanac is current for days before its toa. */
  private static final int LEAD_SECONDS = GpsTime.SECONDS_PER_WEEK;

  /**
   * The text of a whole file, given the latest almanac of each satellite and the URA indices that
   * were seen.
   */
  abstract String text(List<Almanac> almanacs, Map<Satellite, UraIndex> indices, Notes notes);

  static Satellite satellite(String title, int prn) {
    String named = title.toUpperCase(Locale.ROOT).replace("IRNSS", "NAVIC");
    for (GnssSystem system : TITLED) {
      if (named.contains(system.toString().toUpperCase(Locale.ROOT))) {
        return new Satellite(system, prn);
      }
    }
    return Satellite.ofL1Prn(prn)
        .orElseThrow(() -> new BadInputException(prn + " is no PRN of GPS (1 to 32) or QZSS."));
  }

  static GpsTime toa(int week, double second, Reading reading) {
    if (week < 0
        || week > 9999
        || second < 0
        || second >= GpsTime.SECONDS_PER_WEEK
        || second != Math.rint(second)) {
      throw new BadInputException(
          "Week "
              + week
              + " and second "
              + Decimals.significant(second, 9)
              + " are no time of applicability.");
    }
    Era era = reading.options().era();
    if (week >= 1024 && !era.stated()) {
      return GpsTime.of(week, (long) second);
    }
    int full =
        (era.stated() ? era : new Era(era.date().plus(LEAD_SECONDS), false)).week(week % 1024);
    era.explain(full, reading.options().notes());
    return GpsTime.of(week >= 1024 ? week : full, (long) second);
  }

  /** The files hold the 6-bit word; a larger value can only be the 8-bit one. */
  static int health(int value) {
    if (value < 0 || value > 255) {
      throw new BadInputException("The health is " + value + ", outside 0 to 255.");
    }
    return value > 63 ? value : Almanac.healthOfSummary(value);
  }

  @Override
  public final Sink writer(OutputStream out, Notes notes) {
    return new FormatWriter(out, notes) {
      private final SortedMap<Satellite, Almanac> latest = new TreeMap<>();
      private final Map<Satellite, UraIndex> indices = new HashMap<>();

      @Override
      public void dataSet(DataSet dataSet) {
        dataSet
            .field(Parameter.URA_INDEX)
            .ifPresent(field -> indices.put(dataSet.satellite(), dataSet.uraIndex()));
      }

      @Override
      public void systemData(SystemData item) {
        if (item instanceof Almanac && item.system() == GnssSystem.GLONASS) {
          leaveOut("GLONASS almanac");
        } else if (item instanceof Almanac almanac) {
          latest.merge(almanac.satellite(), almanac, Almanac::orNewer);
        }
      }

      @Override
      protected boolean hasRecords() {
        return !latest.isEmpty();
      }

      @Override
      protected void finish() {
        if (latest.isEmpty()) {
          throw new BadInputException(
              "The input holds no almanac. `lnavkit generate` derives almanacs from ephemerides.");
        }
        for (GnssSystem system : List.of(GnssSystem.NAVIC, GnssSystem.BEIDOU, GnssSystem.GALILEO)) {
          if (latest.firstKey().system() != system
              && latest.keySet().removeIf(satellite -> satellite.system() == system)) {
            notes.warning(
                "The almanacs of "
                    + system
                    + " are left out, since other programs would take their PRNs for those of GPS."
                    + " Choose its satellites with --sv for a file of their own.");
          }
        }
        write(text(List.copyOf(latest.values()), indices, notes));
      }
    };
  }
}
