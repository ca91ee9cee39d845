package io.lnavkit.broadcast.faults;

import io.lnavkit.broadcast.Event;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Family;
import io.lnavkit.text.Decimals;
import io.lnavkit.text.Spelling;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The {@code key=value} pairs of a fault. Each is taken once, so that what is left over is a typing
 * error.
 */
public final class FaultOptions {
  /** The length of the longest subframe. */
  static final int MOST_BITS =
      Signals.families().stream().mapToInt(Family::transmittedBits).max().orElseThrow();

  private final Map<String, String> values = new LinkedHashMap<>();

  private final Set<String> asked = new LinkedHashSet<>();

  public FaultOptions(String text) {
    for (String pair : text.isBlank() ? new String[0] : text.split(",", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length != 2 || values.put(parts[0].strip(), parts[1].strip()) != null) {
        throw new BadInputException(
            "'" + Decimals.excerpt(pair) + "' must be key=value, and each key may stand once.");
      }
    }
  }

  public Optional<String> text(String key) {
    asked.add(key);
    return Optional.ofNullable(values.remove(key));
  }

  public String required(String key) {
    Optional<String> value = text(key);
    if (value.isPresent()) {
      return value.get();
    }
    Stream<String> hints =
        values.keySet().stream().map(typed -> Spelling.suggest(typed, List.of(key)));
    throw new BadInputException(
        "It needs " + key + "=." + hints.distinct().collect(Collectors.joining()));
  }

  public long number(String key, long min, long max) {
    return integer(key, required(key), min, max);
  }

  public long number(String key, long min, long max, long absent) {
    asked.add(key);
    return values.containsKey(key) ? number(key, min, max) : absent;
  }

  /** Such as {@code 75}, {@code 73-76} or {@code 83-84+211-218}. */
  public List<Integer> bits() {
    Set<Integer> bits = new LinkedHashSet<>();
    for (String run : text("bit").orElseGet(() -> required("bits")).split("\\+", -1)) {
      String[] ends = run.split("-", 2);
      int first = (int) integer("bits", ends[0], 1, MOST_BITS);
      IntStream.rangeClosed(first, (int) integer("bits", ends[ends.length - 1], first, MOST_BITS))
          .forEach(bits::add);
    }
    return List.copyOf(bits);
  }

  /** A time, or {@code +90s} from the first subframe, which the result is given. */
  public Optional<UnaryOperator<GpsTime>> time(String key) {
    return text(key).map(text -> Event.at(text)::time);
  }

  public void checkNoneLeft() {
    if (!values.isEmpty()) {
      throw new BadInputException(
          "It takes no "
              + String.join(" or ", values.keySet())
              + "."
              + Spelling.suggest(values.keySet().iterator().next(), asked));
    }
  }

  private static long integer(String key, String text, long min, long max) {
    boolean hex = text.matches("0[xX]\\p{XDigit}{1,15}");
    if (hex || text.matches("[+-]?\\d{1,18}")) {
      long value = hex ? Long.parseLong(text.substring(2), 16) : Long.parseLong(text);
      if (value >= min && value <= max) {
        return value;
      }
    }
    throw new BadInputException(
        key
            + " is '"
            + Decimals.excerpt(text)
            + "', not a whole number from "
            + min
            + " to "
            + max
            + ".");
  }
}
