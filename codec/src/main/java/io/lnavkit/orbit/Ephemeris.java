package io.lnavkit.orbit;

import static io.lnavkit.message.Parameter.AF0;
import static io.lnavkit.message.Parameter.AF1;
import static io.lnavkit.message.Parameter.AF2;
import static io.lnavkit.message.Parameter.CIC;
import static io.lnavkit.message.Parameter.CIS;
import static io.lnavkit.message.Parameter.CRC;
import static io.lnavkit.message.Parameter.CRS;
import static io.lnavkit.message.Parameter.CUC;
import static io.lnavkit.message.Parameter.CUS;
import static io.lnavkit.message.Parameter.DELTA_N;
import static io.lnavkit.message.Parameter.E;
import static io.lnavkit.message.Parameter.I0;
import static io.lnavkit.message.Parameter.IDOT;
import static io.lnavkit.message.Parameter.M0;
import static io.lnavkit.message.Parameter.OMEGA;
import static io.lnavkit.message.Parameter.OMEGA0;
import static io.lnavkit.message.Parameter.OMEGA_DOT;
import static io.lnavkit.message.Parameter.SQRT_A;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.Shapes;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.ura.Beam;
import io.lnavkit.ura.RangeError;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * An orbit and a clock in the model of IS-GPS-200N Table 20-IV or its forms in CNAV and BeiDou, in
 * SI units and not quantised. It computes with {@link StrictMath}, so that generated bits are the
 * same on every machine.
 */
public final class Ephemeris {
  /** The Earth's gravitational constant in m^3/s^2, as IS-GPS-200N gives it. */
  public static final double MU = 3.986005e14;

  /** The Earth's rotation in rad/s. */
  public static final double EARTH_RATE = 7.2921151467e-5;

  /** In m/s. */
  public static final double SPEED_OF_LIGHT = 299_792_458;

  private static final List<Parameter> ELEMENTS =
      List.of(
          AF0,
          AF1,
          AF2,
          SQRT_A,
          E,
          I0,
          OMEGA0,
          OMEGA,
          M0,
          DELTA_N,
          OMEGA_DOT,
          IDOT,
          CUC,
          CUS,
          CRC,
          CRS,
          CIC,
          CIS,
          Parameter.A_DOT,
          Parameter.DELTA_N_DOT);

  /** By the ordinal of a parameter: its place among the elements, or -1. */
  private static final int[] PLACES =
      Stream.of(Parameter.values()).mapToInt(ELEMENTS::indexOf).toArray();

  private final GpsTime toe;

  /** In the order of {@link #ELEMENTS}. */
  private final double[] values;

  private final OrbitFrame frame;

  private Ephemeris(GpsTime toe, double[] values, OrbitFrame frame) {
    this.toe = toe;
    this.values = values;
    this.frame = frame;
  }

  /** All elements zero, with toe as the epoch of both orbit and clock. */
  public static Ephemeris zero(GpsTime toe) {
    return new Ephemeris(toe, new double[ELEMENTS.size()], OrbitFrame.GPS);
  }

  /**
   * The same, for elements as this signal sends them: with its constants, its week and, for a
   * BeiDou GEO, its tilted frame.
   */
  public static Ephemeris zero(GpsTime toe, Signal signal) {
    return new Ephemeris(toe, new double[ELEMENTS.size()], SignalSpec.of(signal).orbit().frame());
  }

  /**
   * Returns the model of the data set's elements, or throws a {@link BadInputException} if it has
   * none.
   */
  static OrbitModel.Keplerian requireElements(DataSet dataSet) {
    if (SignalSpec.of(dataSet.signal()).orbit() instanceof OrbitModel.Keplerian model) {
      return model;
    }
    throw new BadInputException(
        dataSet.satellite().system()
            + " sends a state vector, and no Keplerian elements. Orbits.position works for every"
            + " family.");
  }

  /** The data set's orbit, and its clock carried from toc to toe. */
  public static Ephemeris of(DataSet dataSet) {
    OrbitModel.Keplerian model = requireElements(dataSet);
    Ephemeris ephemeris = zero(dataSet.toe(), dataSet.signal());
    Shapes shapes = SignalSpec.of(dataSet.signal()).shapes();
    for (int i = 0; i < ELEMENTS.size(); i++) {
      Parameter element = ELEMENTS.get(i);
      ephemeris.values[i] = shapes.slot(element) != null ? dataSet.siValue(element) : 0;
    }
    if (shapes.slot(SQRT_A) == null) {

      ephemeris.values[place(SQRT_A)] =
          Math.sqrt(model.reference(Parameter.DELTA_A) + dataSet.siValue(Parameter.DELTA_A));
      ephemeris.values[place(OMEGA_DOT)] =
          model.reference(Parameter.DELTA_OMEGA_DOT) + dataSet.siValue(Parameter.DELTA_OMEGA_DOT);
    }
    return ephemeris.carryClock(ephemeris.toe.secondsSince(dataSet.toc()));
  }

  /** In one step, since a long log has many almanacs to check. */
  static Ephemeris ofAlmanac(Almanac almanac) {
    Ephemeris orbit = zero(almanac.toa());
    double[] values = orbit.values;
    double pi = Unit.RADIANS_PER_SEMICIRCLE;
    values[place(SQRT_A)] = almanac.sqrtARootMetres();
    values[place(E)] = almanac.e();
    values[place(I0)] = almanac.iSemicircles() * pi;
    values[place(OMEGA0)] = almanac.omega0Semicircles() * pi;
    values[place(OMEGA)] = almanac.omegaSemicircles() * pi;
    values[place(M0)] = almanac.m0Semicircles() * pi;
    values[place(OMEGA_DOT)] = almanac.omegaDotSemicirclesPerSecond() * pi;
    values[place(AF0)] = almanac.af0Seconds();
    values[place(AF1)] = almanac.af1SecondsPerSecond();
    return orbit;
  }

  /**
   * An orbit whose period is the Earth's.
   *
   * @param longitude the centre of the ground track
   * @param meanAnomaly at the epoch
   */
  public static Ephemeris geosynchronous(
      GpsTime epoch,
      double longitude,
      double inclination,
      double eccentricity,
      double perigee,
      double meanAnomaly) {
    return zero(epoch)
        .with(SQRT_A, Math.sqrt(StrictMath.cbrt(MU / (EARTH_RATE * EARTH_RATE))))
        .with(E, eccentricity)
        .with(I0, inclination)
        .with(OMEGA, perigee)
        .with(M0, meanAnomaly)
        .with(OMEGA0, longitude - perigee - meanAnomaly + EARTH_RATE * epoch.secondOfWeek());
  }

  public GpsTime toe() {
    return toe;
  }

  /** An element of orbit or clock, in SI units. */
  public double get(Parameter element) {
    int place = place(element);
    return place < 0 ? 0 : values[place];
  }

  @SuppressWarnings("EnumOrdinal") // A position takes some twenty elements.
  private static int place(Parameter element) {
    return PLACES[element.ordinal()];
  }

  public Ephemeris with(Parameter element, double value) {
    if (place(element) < 0) {
      throw new IllegalArgumentException(element + " is no element of orbit or clock");
    }
    double[] changed = Arrays.copyOf(values, values.length);
    changed[place(element)] = value;
    return new Ephemeris(toe, changed, frame);
  }

  public double semiMajorAxisMetres() {
    return get(SQRT_A) * get(SQRT_A);
  }

  /** In rad/s, delta-n included. */
  public double meanMotion() {
    double a = semiMajorAxisMetres();
    return Math.sqrt(frame.mu() / (a * a * a)) + get(DELTA_N);
  }

  /** The Earth-fixed position. */
  public Vector position(GpsTime time) {
    return position((double) time.secondsSince(toe));
  }

  /** The Earth-fixed position, so many seconds after toe. */
  public Vector position(double seconds) {
    double e = get(E);
    double anomaly = eccentricAnomaly(meanAnomaly(seconds), e);
    double cosine = cos(anomaly);
    double latitude =
        StrictMath.atan2(Math.sqrt(1 - e * e) * sin(anomaly), cosine - e) + get(OMEGA);
    double sin2 = sin(2 * latitude);
    double cos2 = cos(2 * latitude);
    double u = latitude + get(CUS) * sin2 + get(CUC) * cos2;
    double r =
        (semiMajorAxisMetres() + get(Parameter.A_DOT) * seconds) * (1 - e * cosine)
            + get(CRS) * sin2
            + get(CRC) * cos2;
    double i = get(I0) + get(IDOT) * seconds + get(CIS) * sin2 + get(CIC) * cos2;
    double y = r * sin(u);
    Vector inPlane = new Vector(r * cos(u), y * cos(i), y * sin(i));
    if (frame.tiltRadians() != 0) {
      return Planes.tilt(inPlane.turn(node() + get(OMEGA_DOT) * seconds), frame.tiltRadians())
          .turn(-frame.earthRate() * seconds);
    }
    return inPlane.turn(
        get(OMEGA0) + (get(OMEGA_DOT) - frame.earthRate()) * seconds - frame.earthAngle(toe));
  }

  OrbitFrame frame() {
    return frame;
  }

  /** The longitude of the node at toe. */
  double node() {
    return get(OMEGA0) - frame.earthAngle(toe);
  }

  Ephemeris withNode(double longitude) {
    return with(OMEGA0, turn(longitude + frame.earthAngle(toe)));
  }

  /** IS-GPS-200N Table 30-II; the rate of delta-n is CNAV's alone. */
  private double meanAnomaly(double seconds) {
    return get(M0) + (meanMotion() + get(Parameter.DELTA_N_DOT) * seconds / 2) * seconds;
  }

  private static double eccentricAnomaly(double mean, double e) {
    double anomaly = mean;
    for (int i = 0; i < 30; i++) {
      double step = (anomaly - e * sin(anomaly) - mean) / (1 - e * cos(anomaly));
      anomaly -= step;
      if (Math.abs(step) < 1e-13) {
        break;
      }
    }
    return anomaly;
  }

  /** The clock polynomial, without the relativistic term and TGD, as precise clocks are given. */
  public double clockSeconds(GpsTime time) {
    return clock(time.secondsSince(toe));
  }

  private double clock(long seconds) {
    return get(AF0) + (double) seconds * (get(AF1) + (double) seconds * get(AF2));
  }

  /**
   * The unit normal of the orbit. It is taken from the inertial velocity, since a GEO has no other.
   */
  public Vector normal(GpsTime time) {
    return Trajectory.of(this).normal(time);
  }

  /** This orbit and clock minus another position and clock, along this orbit's own axes. */
  public RangeError minus(GpsTime time, Vector position, double clockSeconds) {
    return Trajectory.of(this).minus(time, position, clockSeconds);
  }

  /** The users above an elevation mask, as seen from the perigee. */
  public Beam beam(double maskDegrees) {
    return Beam.ofOrbit(semiMajorAxisMetres(), get(E), maskDegrees);
  }

  /** The same orbit and clock, referred to another epoch. */
  public Ephemeris at(GpsTime epoch) {
    long shift = epoch.secondsSince(toe);
    double seconds = (double) shift;
    // Omega0 refers to the start of the week, so a change of week turns it with the Earth.
    double weeks =
        (double) (epoch.plus(frame.offsetSeconds()).week() - toe.plus(frame.offsetSeconds()).week())
            * GpsTime.SECONDS_PER_WEEK;
    Ephemeris carried =
        new Ephemeris(epoch, values, frame)
            .carryClock(shift)
            .with(M0, turn(meanAnomaly(seconds)))
            .with(I0, get(I0) + get(IDOT) * seconds);
    if (get(Parameter.A_DOT) != 0 || get(Parameter.DELTA_N_DOT) != 0) {
      carried =
          carried.with(SQRT_A, Math.sqrt(semiMajorAxisMetres() + get(Parameter.A_DOT) * seconds));
      carried =
          carried.with(
              DELTA_N,
              get(DELTA_N)
                  + meanMotion()
                  - carried.meanMotion()
                  + get(Parameter.DELTA_N_DOT) * seconds);
    }
    double tilt = frame.tiltRadians();
    if (tilt == 0 || shift == 0) {
      return carried.with(
          OMEGA0, turn(get(OMEGA0) + get(OMEGA_DOT) * seconds - frame.earthRate() * weeks));
    }
    // A tilted frame is fixed to the Earth as it stands at toe, so another toe has another frame.
    return Planes.rotate(
        carried.withNode(node() + get(OMEGA_DOT) * seconds),
        axis -> Planes.tilt(Planes.tilt(axis, tilt).turn(-frame.earthRate() * seconds), -tilt));
  }

  /** The same numbers as elements of another frame, and so another orbit. */
  Ephemeris as(OrbitFrame other) {
    return new Ephemeris(toe, values, other);
  }

  /** The same orbit in elements of another frame. */
  Ephemeris in(OrbitFrame other) {
    if (other.equals(frame)) {
      return this;
    }
    Ephemeris moved =
        new Ephemeris(toe, values, other)
            .withNode(node())
            .with(OMEGA_DOT, get(OMEGA_DOT) + other.earthRate() - frame.earthRate());
    moved = moved.with(DELTA_N, get(DELTA_N) + meanMotion() - moved.meanMotion());
    double tilt = frame.tiltRadians() - other.tiltRadians();
    return tilt == 0 ? moved : Planes.rotate(moved, axis -> Planes.tilt(axis, tilt));
  }

  private Ephemeris carryClock(long seconds) {
    return with(AF0, clock(seconds)).with(AF1, get(AF1) + 2.0 * (double) seconds * get(AF2));
  }

  private static double turn(double radians) {
    return Math.IEEEremainder(radians, 2 * Math.PI);
  }

  /**
   * Sets toe, toc and every element, in the frame of the data set's signal and rounded to the
   * nearest step.
   */
  public DataSet.Builder writeTo(DataSet.Builder dataSet) {
    OrbitModel.Keplerian model = requireElements(dataSet.build());
    Ephemeris own = in(model.frame());
    dataSet
        .siValue(Parameter.DELTA_A, own.semiMajorAxisMetres() - model.reference(Parameter.DELTA_A))
        .siValue(
            Parameter.DELTA_OMEGA_DOT,
            own.get(OMEGA_DOT) - model.reference(Parameter.DELTA_OMEGA_DOT));
    for (Parameter element : ELEMENTS) {
      dataSet.siValue(element, own.get(element));
    }
    return dataSet.epoch(Parameter.TOE, toe).epoch(Parameter.TOC, toe);
  }
}
