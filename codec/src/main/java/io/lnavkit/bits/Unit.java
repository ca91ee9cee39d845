package io.lnavkit.bits;

/** The unit in which a specification gives a field. */
public enum Unit {
  NONE("", ""),
  SECONDS("s", "Seconds"),
  SECONDS_PER_SECOND("s/s", "SecondsPerSecond"),
  SECONDS_PER_SECOND_SQUARED("s/s^2", "SecondsPerSecondSquared"),
  METRES("m", "Metres"),
  ROOT_METRES("m^0.5", "RootMetres"),
  RADIANS("rad", "Radians"),
  SEMICIRCLES("sc", "Semicircles"),
  SEMICIRCLES_PER_SECOND("sc/s", "SemicirclesPerSecond"),
  /** Seconds per semicircle to the power of the coefficient's number. */
  IONOSPHERE("s/sc^n", ""),
  ARC_SECONDS("arcsec", "ArcSeconds"),
  ARC_SECONDS_PER_DAY("arcsec/d", "ArcSecondsPerDay"),
  SECONDS_PER_DAY("s/d", "SecondsPerDay"),
  METRES_PER_SECOND("m/s", "MetresPerSecond"),
  SEMICIRCLES_PER_SECOND_SQUARED("sc/s^2", "SemicirclesPerSecondSquared"),
  KILOMETRES("km", "Kilometres"),
  KILOMETRES_PER_SECOND("km/s", "KilometresPerSecond"),
  KILOMETRES_PER_SECOND_SQUARED("km/s^2", "KilometresPerSecondSquared");

  /** The value of pi that IS-GPS-200N prescribes. */
  public static final double RADIANS_PER_SEMICIRCLE = 3.1415926535898;

  private final String symbol;
  private final String suffix;

  Unit(String symbol, String suffix) {
    this.symbol = symbol;
    this.suffix = suffix;
  }

  public String symbol() {
    return symbol;
  }

  /** What follows a field's key in JSON and CSV, as in {@code m0Semicircles}. */
  public String suffix() {
    return suffix;
  }

  /**
   * The factor that turns semicircles into radians and kilometres into metres; 1 for other units.
   */
  public double toSi() {
    return switch (this) {
      case SEMICIRCLES, SEMICIRCLES_PER_SECOND, SEMICIRCLES_PER_SECOND_SQUARED ->
          RADIANS_PER_SEMICIRCLE;
      case KILOMETRES, KILOMETRES_PER_SECOND, KILOMETRES_PER_SECOND_SQUARED -> 1000;
      default -> 1;
    };
  }
}
