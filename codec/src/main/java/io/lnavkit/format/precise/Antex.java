package io.lnavkit.format.precise;

import static java.util.Objects.requireNonNull;

import io.lnavkit.format.io.Columns;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Limits;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.orbit.AntennaOffset;
import io.lnavkit.orbit.Vector;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the satellite antennas of an ANTEX file. */
public final class Antex implements Container {
  /** The carrier of each band, in megahertz. */
  private static final Map<String, Double> CARRIERS =
      Map.of("01", 1575.42, "02", 1227.60, "05", 1176.45, "09", 2492.028);

  @Override
  public int score(Head head) {
    return head.firstLine().contains("ANTEX VERSION") ? CERTAIN : 0;
  }

  public static List<AntennaOffset> read(Source source) {
    List<AntennaOffset> offsets = new ArrayList<>();
    Antenna antenna = null;
    for (String line = source.filledLine(); line != null; line = source.filledLine()) {
      String label = Columns.at(line, 60, 80);
      try {
        if (label.equals("START OF ANTENNA")) {
          antenna = new Antenna();
        } else if (label.equals("END OF ANTENNA") && antenna != null) {
          antenna.offset().ifPresent(offsets::add);
          Limits.check(offsets.size(), Limits.TABLE_ROWS, "antennas");
          antenna = null;
        } else if (antenna != null) {
          antenna.take(line, label);
        }
      } catch (BadInputException e) {
        throw e.at(source.place());
      }
    }
    if (antenna != null) {
      throw new BadInputException(source.place() + ": The file is cut off inside an antenna.");
    }
    return offsets;
  }

  private static final class Antenna {
    private @Nullable Satellite satellite;
    private GpsTime from = new GpsTime(0);
    private GpsTime until = new GpsTime(Long.MAX_VALUE / 2);
    private String band = "";
    private final SortedMap<String, Vector> bands = new TreeMap<>();

    void take(String line, String label) {
      String serial = Columns.at(line, 20, 40);
      if (label.equals("TYPE / SERIAL NO") && serial.matches("[A-Z]\\d\\d")) {
        satellite =
            GnssSystem.ofLetter(serial.charAt(0))
                .flatMap(system -> Satellite.find(system, Integer.parseInt(serial.substring(1))))
                .orElse(null);
      }
      if (satellite == null) {
        return;
      }
      switch (label) {
        // Ends of validity are written as 59.9999999 seconds.
        case "VALID FROM" -> from = GpsTime.of(Columns.epoch(Columns.at(line, 0, 43), 0.5));
        case "VALID UNTIL" -> until = GpsTime.of(Columns.epoch(Columns.at(line, 0, 43), 0.5));
        case "START OF FREQUENCY" -> band = Columns.at(line, 4, 6);
        case "END OF FREQUENCY" -> band = "";
        case "NORTH / EAST / UP" -> {
          // BeiDou's broadcast clock, and so its orbit, refers to B3I.
          if (satellite.system() == GnssSystem.BEIDOU
              ? band.equals("06")
              : CARRIERS.containsKey(band)) {
            bands.put(
                band,
                new Vector(
                        Decimals.parse(Columns.at(line, 0, 10), "x"),
                        Decimals.parse(Columns.at(line, 10, 20), "y"),
                        Decimals.parse(Columns.at(line, 20, 30), "z"))
                    .times(1e-3));
          }
        }
        default -> {}
      }
    }

    /** The ionosphere-free combination of the first two bands: L1 and L2, or L5 and S. */
    Optional<AntennaOffset> offset() {
      if (satellite == null || bands.isEmpty()) {
        return Optional.empty();
      }
      List<Map.Entry<String, Vector>> two = bands.entrySet().stream().limit(2).toList();
      Vector offset = two.get(0).getValue();
      if (two.size() == 2) {
        double ratio =
            requireNonNull(CARRIERS.get(two.get(0).getKey()))
                / requireNonNull(CARRIERS.get(two.get(1).getKey()));
        offset = offset.plus(offset.minus(two.get(1).getValue()).times(1 / (ratio * ratio - 1)));
      }
      return Optional.of(new AntennaOffset(satellite, from, until, offset));
    }
  }
}
