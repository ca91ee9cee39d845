package io.lnavkit.gnss;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A satellite by its RINEX name, such as J02. The number is neither the PRN nor the vehicle number.
 */
public record Satellite(GnssSystem system, int number) implements Comparable<Satellite> {
  private static final int QZSS_PRN_OFFSET = 192;

  public Satellite {
    if (number < 1 || number > system.satellites()) {
      throw new BadInputException(
          system + " has satellites 1 to " + system.satellites() + ", not " + number + ".");
    }
  }

  /** The satellite, if the system has one of that number. */
  public static Optional<Satellite> find(GnssSystem system, int number) {
    return number < 1 || number > system.satellites()
        ? Optional.empty()
        : Optional.of(new Satellite(system, number));
  }

  /** The GPS or QZSS satellite that sends this L1 PRN, be it on C/A or C/B (RINEX 4.00 Table 6). */
  public static Optional<Satellite> ofL1Prn(int prn) {
    if (prn <= QZSS_PRN_OFFSET) {
      return find(GnssSystem.GPS, prn);
    }
    return find(
        GnssSystem.QZSS,
        switch (prn) {
          case 203 -> 4;
          case 204 -> 5;
          case 205 -> 8;
          case 206 -> 9;
          default -> prn - QZSS_PRN_OFFSET;
        });
  }

  public static Satellite parse(String text) {
    String name = text.strip();
    // A letter, perhaps a space, and one or two digits. Text formats have one on every line.
    int first = name.startsWith(" ", 1) ? 2 : 1;
    int number =
        name.length() > first && name.length() <= first + 2 && name.charAt(0) < 0x80 ? 0 : -1;
    for (int i = first; i < name.length() && number >= 0; i++) {
      int digit = name.charAt(i) - '0';
      number = digit >= 0 && digit <= 9 ? 10 * number + digit : -1;
    }
    Optional<GnssSystem> system =
        number < 0 ? Optional.empty() : GnssSystem.ofLetter(Character.toUpperCase(name.charAt(0)));
    if (system.isPresent()) {
      return new Satellite(system.get(), number);
    }
    throw new BadInputException(
        "'" + text + "' is not a satellite. Write it as G05, J02, K01, I03, C06, E11 or R01.");
  }

  /** The PRN: 193 and up for QZSS, else the number. */
  public int prn() {
    return system == GnssSystem.QZSS ? number + QZSS_PRN_OFFSET : number;
  }

  @Override
  public int compareTo(Satellite other) {
    return system == other.system
        ? Integer.compare(number, other.number)
        : system.compareTo(other.system);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Satellite that && system == that.system && number == that.number;
  }

  /** The same on every run, unlike that of an enum, so that no output depends on the run. */
  @Override
  public int hashCode() {
    return system.letter() * 67 + number;
  }

  @Override
  public String toString() {
    return system.letter() + (number < 10 ? "0" : "") + number;
  }
}
