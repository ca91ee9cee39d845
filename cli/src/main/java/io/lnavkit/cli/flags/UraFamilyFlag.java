package io.lnavkit.cli.flags;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which accuracy figure is computed. */
public final class UraFamilyFlag {
  @Option(
      names = "--family",
      paramLabel = "FAMILY",
      description =
          "inav and fnav for SISA, glonass for F_T, cnav and cnav2 for URA_ED and URA_NED0, 1 and"
              + " 2. lnav, navic and beidou have the 4-bit URA index. Default: that of the system.")
  @Nullable String family;

  private Optional<SignalSpec> named() {
    return Optional.ofNullable(family)
        .map(
            name ->
                SignalList.all().stream()
                    .filter(
                        signal ->
                            signal.familyName().equalsIgnoreCase(name)
                                || signal.system().key().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "--family must be one family, such as lnav, cnav, inav or glonass,"
                                    + " or a system here, not '"
                                    + Decimals.excerpt(name)
                                    + "'.")));
  }

  public boolean isCnav() {
    return named().filter(signal -> signal.shapes().slot(Parameter.URA_ED) != null).isPresent();
  }

  /** Returns the signal of the family, else that of the system, else that of GPS. */
  public SignalSpec signal(Optional<GnssSystem> system) {
    return named().orElseGet(() -> SignalList.of(system.orElse(GnssSystem.GPS)));
  }

  /** The system of a family with a figure of its own, which only one system sends. */
  public Optional<GnssSystem> system() {
    return named()
        .filter(signal -> !signal.accuracy().scale().hasUraScale())
        .map(SignalSpec::system);
  }
}
