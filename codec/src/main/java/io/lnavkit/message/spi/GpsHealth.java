package io.lnavkit.message.spi;

import io.lnavkit.finding.Code;
import java.util.List;
import java.util.Set;

/**
 * The six health bits of GPS: one for the navigation data, and a code of five for the signals
 * (IS-GPS-200N 20.3.3.3.1.4, Table 20-VIII). LNAV sends them, and any {@link Almanac} of GPS holds
 * them.
 */
public enum GpsHealth implements HealthCode {
  CODE;

  private static final int BAD_DATA = 32;
  private static final int ALL_DEAD = 2;
  private static final int L1_DEAD = 23;
  private static final int L2_DEAD = 26;
  private static final int OUT = 28;

  /** The codes 1 to 27 name each of these as weak, as dead, and as without data. */
  private static final List<String> PARTS =
      List.of(
          "every signal",
          "L1 P",
          "L2 P",
          "L1 C/A",
          "L2C",
          "P on L1 and L2",
          "L1 C/A and L2C",
          "all of L1",
          "all of L2");

  private static final List<String> FAULTS = List.of("weak", "dead", "without data");
  private static final List<String> LAST =
      List.of(
          "the satellite is out for a time",
          "the satellite is about to be out",
          "a signal is deformed",
          "there are several faults");

  @Override
  public List<String> bands() {
    return List.of("L1", "L2C");
  }

  /** By 6.4.6.3, any code that leaves L1 C/A in service makes it marginal. */
  @Override
  public List<Flaw> flaws(long word) {
    if (word == 0) {
      return List.of();
    }
    int code = (int) word % BAD_DATA;
    String part = code == 0 || code >= OUT ? PARTS.get(0) : PARTS.get((code - 1) / 3);
    String cause =
        code == 0
            ? ""
            : code >= OUT ? LAST.get(code - OUT) : part + ": " + FAULTS.get((code - 1) % 3);
    boolean all = part.equals(PARTS.get(0));
    boolean civil = !part.contains("P");
    // The top bit speaks of the data of LNAV, which L2C does not carry.
    boolean onL2 = (all && code != 0) || (civil && part.contains("L2"));
    if (word >= BAD_DATA || code == ALL_DEAD || code == OUT) {
      String why =
          word < BAD_DATA ? cause : "the navigation data is bad" + (code == 0 ? "" : "; " + cause);
      return bands().stream().limit(onL2 ? 2 : 1).map(band -> Flaw.unhealthy(band, why)).toList();
    }
    Flaw first = marginal("L1", cause, all || (civil && part.contains("L1")));
    boolean silent = code < OUT && code % 3 != 1;
    return onL2
        ? List.of(first, silent ? Flaw.unhealthy("L2C", cause) : marginal("L2C", cause, true))
        : List.of(first);
  }

  private static Flaw marginal(String band, String cause, boolean ofItsOwn) {
    return new Flaw(band, Code.MARGINAL, "marginal: the user chooses", cause, ofItsOwn);
  }

  @Override
  public long word(Set<String> bad) {
    if (bad.contains("L1")) {
      return BAD_DATA | (bad.contains("L2C") ? OUT : L1_DEAD);
    }
    return bad.contains("L2C") ? L2_DEAD : 0;
  }
}
