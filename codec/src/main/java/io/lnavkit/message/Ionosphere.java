package io.lnavkit.message;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import java.util.List;

/**
 * The coefficients of the Klobuchar model, in seconds per semicircle to the power n.
 *
 * @param regional whether these are the second, Japan-area set of QZSS
 * @param transmitted when they were first sent, or the start of the file that gives no time
 * @param family the name of the family that sent it, or empty for the system's usual one
 */
public record Ionosphere(
    GnssSystem system,
    boolean regional,
    GpsTime transmitted,
    List<Double> alpha,
    List<Double> beta,
    String family)
    implements SystemData {
  public Ionosphere {
    if (alpha.size() != 4 || beta.size() != 4) {
      throw new BadInputException("The ionosphere needs four values of alpha and four of beta.");
    }
    alpha = List.copyOf(alpha);
    beta = List.copyOf(beta);
  }

  /** For the system's usual family. */
  public Ionosphere(
      GnssSystem system,
      boolean regional,
      GpsTime transmitted,
      List<Double> alpha,
      List<Double> beta) {
    this(system, regional, transmitted, alpha, beta, "");
  }

  /** Returns the same values, as sent by this family. */
  public Ionosphere in(String sender) {
    return new Ionosphere(system, regional, transmitted, alpha, beta, sender);
  }

  /** Reads the fields {@code alpha[n]} and {@code beta[n]} of a page. */
  public static Ionosphere of(GnssSystem system, boolean regional, GpsTime start, Subframe page) {
    return new Ionosphere(
        system,
        regional,
        start,
        List.of(
            page.value("alpha[0]"),
            page.value("alpha[1]"),
            page.value("alpha[2]"),
            page.value("alpha[3]")),
        List.of(
            page.value("beta[0]"),
            page.value("beta[1]"),
            page.value("beta[2]"),
            page.value("beta[3]")));
  }

  /** Sets the fields {@code alpha[n]} and {@code beta[n]} of a page. */
  public SubframeBuilder writeTo(SubframeBuilder page) {
    for (int n = 0; n < 4; n++) {
      page.value("alpha[" + n + "]", alpha.get(n)).value("beta[" + n + "]", beta.get(n));
    }
    return page;
  }
}
