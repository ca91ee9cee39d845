package io.lnavkit.protection.service;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.orbit.Site;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A box of latitudes and longitudes, in degrees. Its east lies beyond 180 if it crosses that
 * meridian.
 */
public record Area(double south, double west, double north, double east) {
  private static final int MOST_POINTS = 10_000;

  /** From the south-west and the north-east corner. */
  public static Area between(Site southWest, Site northEast) {
    double width = northEast.longitudeDegrees() - southWest.longitudeDegrees();
    if (southWest.latitudeDegrees() >= northEast.latitudeDegrees()
        || width == 0
        || Math.abs(width) > 360) {
      throw new BadInputException(
          "Give the south-west corner first, then the north-east one, as in 20,110,50,145.");
    }
    return new Area(
        southWest.latitudeDegrees(),
        southWest.longitudeDegrees(),
        northEast.latitudeDegrees(),
        northEast.longitudeDegrees() + (width < 0 ? 360 : 0));
  }

  /** The smallest that holds these places. */
  public static Area around(List<Site> sites) {
    double[] longitudes =
        sites.stream()
            .mapToDouble(site -> Math.IEEEremainder(site.longitudeDegrees(), 360))
            .sorted()
            .toArray();
    double west = longitudes[0];
    double east = longitudes[longitudes.length - 1];
    for (int i = 1; i < longitudes.length; i++) {
      if (longitudes[i - 1] + 360 - longitudes[i] < east - west) {
        west = longitudes[i];
        east = longitudes[i - 1] + 360;
      }
    }
    DoubleSummaryStatistics latitudes =
        sites.stream().mapToDouble(Site::latitudeDegrees).summaryStatistics();
    return new Area(latitudes.getMin(), west, latitudes.getMax(), east);
  }

  /** With so many more degrees on each side, as far as the Earth has them. */
  public Area widened(double latitude, double longitude) {
    double more = Math.min(longitude, (360 - (east - west)) / 2);
    return new Area(
        Math.max(-90, south - latitude), west - more, Math.min(90, north + latitude), east + more);
  }

  /** A round spacing that gives at least 15 steps on the longer side. */
  public double usualSpacing() {
    return DoubleStream.of(10, 5, 2, 1, 0.5, 0.2)
        .filter(degrees -> Math.max(north - south, east - west) >= 15 * degrees)
        .findFirst()
        .orElse(0.1);
  }

  /** The rows from north to south. The grid starts in the south-west corner. */
  public List<List<double[]>> grid(double degrees) {
    double rows = Math.floor((north - south) / degrees + 1e-9) + 1;
    double columns = Math.floor((east - west) / degrees + 1e-9) + 1;
    if (!(degrees > 0 && rows * columns <= MOST_POINTS)) {
      throw new BadInputException(
          "--grid must be above 0 and give at most "
              + MOST_POINTS
              + " points, which is the limit. Widen it, or shrink --area.");
    }
    return IntStream.range(0, (int) rows)
        .mapToObj(
            row ->
                IntStream.range(0, (int) columns)
                    .mapToObj(
                        column ->
                            new double[] {
                              rounded(south + (rows - 1 - row) * degrees),
                              rounded(west + column * degrees)
                            })
                    .toList())
        .toList();
  }

  private static double rounded(double degrees) {
    return Math.rint(degrees * 1e6) / 1e6 + 0.0;
  }
}
