package io.lnavkit.job.io;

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
import java.util.stream.Stream;

/** The satellites that a user asks for: single ones, whole systems, or by default all. */
public final class Choice {
  private final Set<Satellite> named = new LinkedHashSet<>();
  private final Set<GnssSystem> systems = new LinkedHashSet<>();

  /** Each name is a satellite, such as G05, or a system, such as G or gps. */
  public Choice(Collection<String> names) {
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
  }

  public boolean isAll() {
    return named.isEmpty() && systems.isEmpty();
  }

  public boolean wants(Satellite satellite) {
    return isAll() || named.contains(satellite) || systems.contains(satellite.system());
  }

  /** For {@link ReadOptions#withSatellites}: empty for all. */
  public List<Satellite> satellites() {
    List<Satellite> all = new ArrayList<>(named);
    for (GnssSystem system : systems) {
      for (int number = 1; number <= system.satellites(); number++) {
        all.add(new Satellite(system, number));
      }
    }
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
    return present.stream().filter(this::wants).toList();
  }
}
