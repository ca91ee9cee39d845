package io.lnavkit.network;

import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * One measurement.
 *
 * @param sight the inertial unit vector from the station to the satellite
 * @param sine of the elevation
 */
record Range(int station, int satellite, Vector sight, double sine) {

  /** Those of one epoch, station by station. */
  static List<Range> all(
      List<Station> stations, List<Track> tracks, double time, double maskDegrees) {
    List<Vector> satellites = tracks.stream().map(track -> track.earthFixed(time)).toList();
    double least = StrictMath.sin(Math.toRadians(maskDegrees));
    List<Range> ranges = new ArrayList<>();
    for (int station = 0; station < stations.size(); station++) {
      Vector place = stations.get(station).site().position();
      Vector up = stations.get(station).site().up();
      for (int satellite = 0; satellite < satellites.size(); satellite++) {
        Vector sight = satellites.get(satellite).minus(place).unit();
        double sine = sight.dot(up);
        if (sine >= least && sine > 0) {
          ranges.add(new Range(station, satellite, sight.turn(Ephemeris.EARTH_RATE * time), sine));
        }
      }
    }
    return ranges;
  }

  /** Black's mapping of the zenith delay. */
  double slant() {
    return 1.001 / Math.sqrt(0.002001 + sine * sine);
  }
}
