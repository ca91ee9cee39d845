package io.lnavkit.broadcast.list;

import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The satellites that a user asks for: single ones, whole systems, or by default all. */
public final class Choice {
  private final Set<Satellite> named = new LinkedHashSet<>();
  private final Set<GnssSystem> systems = new LinkedHashSet<>();

  private final Set<Satellite> excepted = new LinkedHashSet<>();

  /** Each name is a satellite, such as G05, or a system, such as G or gps. */
  public Choice(Collection<String> names) {
    this(names, List.of());
  }

  /** The same, without the satellites and systems of the second list. */
  public Choice(Collection<String> names, Collection<String> exceptions) {
    excepted.addAll(exceptions.isEmpty() ? List.of() : new Choice(exceptions).satellites());
    for (String name : names) {
      if (name.matches("\\s*[A-Za-z][A-Za-z-]*\\s*")) {
        String word = name.strip();
        systems.add(
            GnssSystem.ofLetter(Character.toUpperCase(word.charAt(0)))
                .filter(system -> word.length() == 1)
                .orElseGet(() -> GnssSystem.parse(word)));
      } else {
        named.add(Satellite.parse(name));
      }
    }
    named.removeAll(excepted);
    systems.removeIf(
        system ->
            IntStream.rangeClosed(1, system.satellites())
                .allMatch(number -> excepted.contains(new Satellite(system, number))));
    if (isAll() && !names.isEmpty()) {
      throw new BadInputException("--except leaves out all that --sv names.");
    }
  }

  /** Reads names with a plus or a comma between them, as in {@code G05+J02}. */
  public static Choice parse(String names) {
    return new Choice(List.of(names.split("[+,]", -1)));
  }

  /** Returns the satellites that are left out. */
  public Set<Satellite> excepted() {
    return excepted;
  }

  /** Tells whether nothing was named. Some may still be left out. */
  public boolean isAll() {
    return named.isEmpty() && systems.isEmpty();
  }

  public boolean wants(Satellite satellite) {
    return !excepted.contains(satellite)
        && (isAll() || named.contains(satellite) || systems.contains(satellite.system()));
  }

  /** For {@link ReadOptions#withSatellites}: empty for all. */
  public List<Satellite> satellites() {
    List<Satellite> all = new ArrayList<>(named);
    for (GnssSystem system : systems) {
      for (int number = 1; number <= system.satellites(); number++) {
        all.add(new Satellite(system, number));
      }
    }
    all.removeAll(excepted);
    return all;
  }

  /** What was asked for, and is not among these. */
  public List<Object> absent(Collection<Satellite> present) {
    return Stream.<Object>concat(
            named.stream().filter(satellite -> !present.contains(satellite)),
            systems.stream()
                .filter(
                    system ->
                        present.stream().noneMatch(satellite -> satellite.system() == system)))
        .toList();
  }

  /** The chosen ones among these; a {@link BadInputException} if one is missing. */
  public List<Satellite> among(Collection<Satellite> present) {
    List<Object> absent = absent(present);
    if (!absent.isEmpty()) {
      throw new BadInputException(
          "The input has no data set of "
              + absent.get(0)
              + ". It has "
              + (present.isEmpty()
                  ? "none at all"
                  : present.stream().map(Object::toString).collect(Collectors.joining(", ")))
              + ".");
    }
    List<Satellite> chosen = present.stream().filter(this::wants).toList();
    if (chosen.isEmpty() && !present.isEmpty()) {
      throw new BadInputException("--except leaves out every satellite of the input.");
    }
    return chosen;
  }

  @Override
  public String toString() {
    return absent(List.of()).stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
