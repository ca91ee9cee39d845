package io.lnavkit.cli.flags;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.orbit.Site;
import io.lnavkit.protection.Levels;
import io.lnavkit.text.Decimals;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a user is, and which errors are too large. */
public final class UserFlags {
  @Option(
      names = "--at",
      paramLabel = "LAT,LON[,HEIGHT]",
      description =
          "The user's place, in degrees north and east and metres, such as 36.4,127.4,100 or"
              + " 33.9S,151.2E.")
  @Nullable String at;

  @Option(
      names = "--alert-limits",
      paramLabel = "H,V",
      description =
          "The horizontal and the vertical alert limit in metres, such as 40,35. Adds the"
              + " availability.")
  @Nullable String limits;

  public boolean isUsed() {
    return at != null || limits != null;
  }

  public Optional<Site> site() {
    return Optional.ofNullable(at)
        .map(text -> parse("--at", text, "LAT,LON or LAT,LON,HEIGHT", 2, 3, UserFlags::site));
  }

  private static Site site(List<String> parts) {
    double height = parts.size() == 2 ? 0 : Decimals.parse(parts.get(2), "The height");
    return Site.parse(parts.get(0), parts.get(1), height);
  }

  public Optional<Levels.Bounds> limits() {
    return Optional.ofNullable(limits)
        .map(text -> parse("--alert-limits", text, "H,V", 2, 2, UserFlags::bounds));
  }

  private static Levels.Bounds bounds(List<String> parts) {
    return new Levels.Bounds(limit(parts.get(0)), limit(parts.get(1)));
  }

  private static double limit(String text) {
    double metres = Decimals.parse(text, "A limit");
    if (metres <= 0) {
      throw new BadInputException("A limit must be above 0 m.");
    }
    return metres;
  }

  /** Reads a flag's value that has so many parts, with commas between them. */
  public static <T> T parse(
      String flag,
      String text,
      String form,
      int least,
      int most,
      Function<List<String>, T> reader) {
    List<String> parts = List.of(text.split(",", -1));
    try {
      if (parts.size() < least || parts.size() > most) {
        throw new BadInputException(
            "'"
                + Decimals.excerpt(text)
                + "' is not "
                + form
                + ". Use decimal points, and commas between the values.");
      }
      return reader.apply(parts);
    } catch (BadInputException e) {
      throw e.at(flag);
    }
  }
}
