package io.lnavkit.ura;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.text.Decimals;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Sigma series by name. A name is a satellite, {@code *} for every satellite that has no series of
 * its own, or any label.
 *
 * @param source where the table came from, for messages
 */
public record SigmaTable(String source, Map<String, SigmaSeries> series) {
  private static final String ANY = "*";

  public SigmaTable {
    series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
  }

  /** The name of a satellite in its usual form, such as K01 for k1; any other label as it is. */
  public static String canonical(String name) {
    return name.matches("[A-Za-z] ?\\d{1,2}")
            && GnssSystem.ofLetter(Character.toUpperCase(name.charAt(0))).isPresent()
        ? String.format(
            Locale.ROOT,
            "%c%02d",
            Character.toUpperCase(name.charAt(0)),
            Integer.parseInt(name.substring(1).strip()))
        : name;
  }

  /**
   * The names that are neither {@code *} nor a satellite, be it of a system that lnavkit does not
   * send.
   */
  public List<String> labels() {
    return series.keySet().stream()
        .filter(name -> !name.equals(ANY) && !isSatellite(name))
        .toList();
  }

  private static boolean isSatellite(String name) {
    return name.matches("[A-Z]\\d\\d")
        && GnssSystem.ofLetter(name.charAt(0))
            .map(system -> Satellite.find(system, Integer.parseInt(name.substring(1))).isPresent())
            .orElse("CERS".contains(name.substring(0, 1)));
  }

  /**
   * The satellite's series; a {@link BadInputException} if there is none, or if a label may be its
   * mistyped name.
   */
  public SigmaSeries of(Satellite satellite) {
    if (series.containsKey(ANY)
        && !series.containsKey(satellite.toString())
        && !labels().isEmpty()) {
      throw new BadInputException(
          source
              + ": The row '"
              + Decimals.excerpt(labels().get(0))
              + "' names no satellite, and may be meant for "
              + satellite
              + ", which would get the sigmas of *. Write it as G05 or J07, or remove it.");
    }
    SigmaSeries found = series.getOrDefault(satellite.toString(), series.get(ANY));
    if (found == null) {
      throw new BadInputException(
          source
              + " has no sigmas for "
              + satellite
              + (labels().isEmpty()
                  ? ""
                  : ", and its row '" + Decimals.excerpt(labels().get(0)) + "' names no satellite")
              + ". Add rows for it, or rows with * as sv, or leave it out with --sv.");
    }
    return found;
  }
}
