package io.lnavkit.network;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * The noise of the measurements and of the states, and the sigmas with which the states start.
 * Clocks are in metres. Immutable.
 */
public final class Noise {

  /** One value of the model. Later releases may add constants. */
  public enum Term {
    /** s0, the sigma of a range from the zenith, in m. */
    RANGE("s0", 0.04),
    /** qa, white acceleration on each axis, in m^2/s^3. */
    ACCELERATION("qa", 1.9e-13),
    /** q2, the random walk of a satellite clock's rate, in m^2/s^3. */
    CLOCK_RATE("q2", 1.5e-12),
    /** q1, the random walk of a satellite clock, in m^2/s. */
    CLOCK("q1", 1e-5),
    /** qs, the random walk of a station clock, in m^2/s. */
    STATION_CLOCK("qs", 1),
    /** qz, the random walk of a zenith delay, in m^2/s. */
    ZENITH("qz", 1e-8),
    /** qp, the random walk of each term of solar pressure, in (nm/s^2)^2/s. */
    SOLAR_PRESSURE("qp", 0),
    /** In m, on each axis. */
    FIRST_POSITION("position", 100),
    /** In m/s, on each axis. */
    FIRST_VELOCITY("velocity", 0.01),
    /** In m. */
    FIRST_CLOCK("clock", 100),
    /** In m/s. */
    FIRST_CLOCK_RATE("clock rate", 0.01),
    /** In m. */
    FIRST_STATION_CLOCK("station clock", 100),
    /** In m. */
    FIRST_ZENITH("zenith delay", 0.1),
    /** Of each term, in nm/s^2. If this and qp are 0, solar pressure has no states. */
    FIRST_SOLAR_PRESSURE("solar pressure", 0);

    private final String label;
    private final double usual;

    Term(String label, double usual) {
      this.label = label;
      this.usual = usual;
    }

    /** Its symbol, or the state whose first sigma it is. */
    public String label() {
      return label;
    }
  }

  /** Fitted to the 18-station table of Kim et al. (2025). The values describe no real hardware. */
  public static final Noise DEFAULT =
      new Noise(Arrays.stream(Term.values()).mapToDouble(term -> term.usual).toArray());

  /**
   * With five states of solar pressure for each satellite, and fitted to both of the paper's tables
   * at once.
   */
  public static final Noise WITH_SOLAR_PRESSURE =
      DEFAULT
          .with(Term.RANGE, 0.044)
          .with(Term.ACCELERATION, 3.5e-15)
          .with(Term.CLOCK_RATE, 3.8e-12)
          .with(Term.CLOCK, 3e-8)
          .with(Term.SOLAR_PRESSURE, 1.6e-4)
          .with(Term.FIRST_SOLAR_PRESSURE, 28);

  static final double LEAST_RANGE = 1e-4;
  static final double MOST = 1e5;

  private final double[] values;

  private Noise(double[] values) {
    this.values = values;
  }

  /** In the term's own unit. */
  @SuppressWarnings("EnumOrdinal") // The array is that of Term.values().
  public double get(Term term) {
    return values[term.ordinal()];
  }

  /** A value is from 0 to 1e5; that of the range is at least 0.0001. */
  @SuppressWarnings("EnumOrdinal")
  public Noise with(Term term, double value) {
    if (!(value >= (term == Term.RANGE ? LEAST_RANGE : 0) && value <= MOST)) {
      throw new BadInputException(
          (term.compareTo(Term.FIRST_POSITION) >= 0 ? "The first sigma of the " : "The noise ")
              + term.label
              + " is "
              + Decimals.significant(value, 6)
              + ", outside "
              + (term == Term.RANGE ? "0.0001" : "0")
              + " to 1e5.");
    }
    double[] changed = values.clone();
    changed[term.ordinal()] = value;
    return new Noise(changed);
  }

  boolean hasSolarPressure() {
    return get(Term.SOLAR_PRESSURE) + get(Term.FIRST_SOLAR_PRESSURE) > 0;
  }

  @Override
  public String toString() {
    return Arrays.stream(Term.values())
        .filter(
            term ->
                hasSolarPressure()
                    || (term != Term.SOLAR_PRESSURE && term != Term.FIRST_SOLAR_PRESSURE))
        .map(
            term ->
                (term == Term.FIRST_POSITION ? "first sigmas: " : "")
                    + term.label
                    + " "
                    + Decimals.significant(get(term), 4))
        .collect(Collectors.joining(", "));
  }
}
