package io.lnavkit.orbit.spi;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Vector;
import io.lnavkit.ura.Beam;
import io.lnavkit.ura.RangeError;
import java.util.function.UnaryOperator;

/** Where a data set puts its satellite, and what it says of its clock. */
public interface Trajectory {
  /** An orbit model whose data sets are not those of {@link Ephemeris}. */
  interface Source extends OrbitModel {
    Trajectory trajectory(DataSet dataSet);

    /**
     * Gives data sets, each at its own epoch, the orbit and clock that start from these osculating
     * elements.
     */
    UnaryOperator<DataSet> following(Ephemeris start);

    /** Elements that stay near the orbit for days, for an almanac. */
    Ephemeris meanElements(DataSet dataSet);

    /** Returns what {@link Almanac#configuration} holds for the data set's satellite. */
    int almanacConfiguration(DataSet dataSet);
  }

  static Trajectory of(DataSet dataSet) {
    return SignalSpec.of(dataSet.signal()).orbit() instanceof Source source
        ? source.trajectory(dataSet)
        : of(Ephemeris.of(dataSet));
  }

  /** Keplerian elements of any family, which show the geometry for days. */
  static Ephemeris elements(DataSet dataSet) {
    return SignalSpec.of(dataSet.signal()).orbit() instanceof Source source
        ? source.meanElements(dataSet)
        : Ephemeris.of(dataSet);
  }

  static Trajectory of(Ephemeris orbit) {
    return new Trajectory() {
      @Override
      public Vector position(GpsTime time) {
        return orbit.position(time);
      }

      @Override
      public double clockSeconds(GpsTime time) {
        return orbit.clockSeconds(time);
      }

      @Override
      public Beam beam(double maskDegrees) {
        return orbit.beam(maskDegrees);
      }
    };
  }

  /** Earth-fixed. */
  Vector position(GpsTime time);

  /** Without the relativistic term and group delays, as precise clocks are given. */
  double clockSeconds(GpsTime time);

  /**
   * The users above an elevation mask, as seen from the lowest point; a {@link BadInputException}
   * if that lies inside the Earth.
   */
  Beam beam(double maskDegrees);

  default boolean isAboveTheEarth() {
    try {
      beam(0);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  /**
   * The unit normal of the orbit. It is taken from the inertial velocity, since a GEO has no other.
   */
  default Vector normal(GpsTime time) {
    return position(time.plus(-1))
        .turn(-Ephemeris.EARTH_RATE)
        .cross(position(time.plus(1)).turn(Ephemeris.EARTH_RATE))
        .unit();
  }

  /** This orbit and clock minus another position and clock, along this orbit's own axes. */
  default RangeError minus(GpsTime time, Vector position, double clockSeconds) {
    Vector own = position(time);
    Vector error = own.minus(position);
    Vector radial = own.unit();
    Vector cross = normal(time);
    return new RangeError(
        error.dot(radial),
        error.dot(cross.cross(radial)),
        error.dot(cross),
        (clockSeconds(time) - clockSeconds) * Ephemeris.SPEED_OF_LIGHT);
  }
}
