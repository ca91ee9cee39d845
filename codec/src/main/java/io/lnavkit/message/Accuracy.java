package io.lnavkit.message;

import io.lnavkit.gnss.GpsTime;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a data set says of its own range error, whatever its family. Its instances are lnavkit's
 * own; do not implement it.
 */
public interface Accuracy {
  /** Returns what the system calls the figure: URA, URA_ED, SISA or F_T. */
  String name();

  /**
   * Returns the indices as they are broadcast, that of the named figure first. CNAV has four:
   * URA_ED, URA_NED0, URA_NED1 and URA_NED2. The other families have one.
   */
  List<Integer> indices();

  /**
   * Returns the one-sigma bound of the range error, for a user who sees the satellite at this time
   * and elevation. It is empty if the message predicts nothing. Only CNAV's bound depends on the
   * two arguments, and it is largest on the horizon.
   */
  OptionalDouble boundMetres(GpsTime time, double elevationDegrees);

  /**
   * Returns the range error that this user should never see, or nothing if there is no bound. GPS
   * and QZSS promise it. The other systems state none, and lnavkit takes 4.42 times their bound.
   */
  OptionalDouble toleranceMetres(GpsTime time, double elevationDegrees);
}
