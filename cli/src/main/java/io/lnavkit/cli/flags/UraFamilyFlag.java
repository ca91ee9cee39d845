package io.lnavkit.cli.flags;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import picocli.CommandLine.Option;

/** Which accuracy figure is computed. */
public final class UraFamilyFlag {
  @Option(
      names = "--family",
      paramLabel = "FAMILY",
      description =
          "cnav for URA_ED and URA_NED0, 1 and 2. lnav, navic and beidou have the 4-bit index,"
              + " which is the default.")
  String family = "lnav";

  public boolean isCnav() {
    if (!family.matches("(?i)lnav|navic|beidou|cnav")) {
      throw new BadInputException(
          "--family must be lnav, navic, beidou or cnav here, not '"
              + Decimals.excerpt(family)
              + "'.");
    }
    return family.equalsIgnoreCase("cnav");
  }
}
