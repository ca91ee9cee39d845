package io.lnavkit.gnss;

import java.util.Locale;
import java.util.Optional;

/** A constellation. Later releases may add constants. */
public enum GnssSystem {
  GPS('G', 32, "GPS"),
  QZSS('J', 10, "QZSS"),
  /** The regional system of Kim et al. (2025). Its letter is our own. */
  WAD_RNSS('K', 7, "WAD-RNSS"),
  NAVIC('I', 14, "NavIC"),
  BEIDOU('C', 63, "BeiDou"),
  GALILEO('E', 36, "Galileo"),
  /** A satellite's number is its slot. */
  GLONASS('R', 31, "GLONASS");

  private final char letter;
  private final int satellites;
  private final String title;

  GnssSystem(char letter, int satellites, String title) {
    this.letter = letter;
    this.satellites = satellites;
    this.title = title;
  }

  /** The letter in front of a satellite's number. */
  public char letter() {
    return letter;
  }

  /** The highest satellite number. */
  public int satellites() {
    return satellites;
  }

  /** The name on the command line and in files, such as {@code wad-rnss}. */
  public String key() {
    return title.toLowerCase(Locale.ROOT);
  }

  public static Optional<GnssSystem> ofLetter(char letter) {
    for (GnssSystem system : values()) {
      if (system.letter == letter) {
        return Optional.of(system);
      }
    }
    return Optional.empty();
  }

  public static GnssSystem parse(String key) {
    for (GnssSystem system : values()) {
      if (system.title.equalsIgnoreCase(key.strip().replace('_', '-'))) {
        return system;
      }
    }
    throw new BadInputException(
        "'"
            + key
            + "' is not a system. Use gps, qzss, wad-rnss, navic, beidou, galileo or glonass.");
  }

  @Override
  public String toString() {
    return title;
  }
}
