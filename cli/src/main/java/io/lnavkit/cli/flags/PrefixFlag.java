package io.lnavkit.cli.flags;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that lets two C headers share a program. */
public final class PrefixFlag {
  @Option(
      names = "--c-prefix",
      paramLabel = "NAME",
      description =
          "Start the names in a C header with this, as in NAME_subframes. Default: lnavkit.")
  @Nullable String name;

  public Optional<String> name() {
    return Optional.ofNullable(name);
  }
}
