package io.lnavkit.network;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.orbit.Site;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Says what is wrong with a network before any sigma is computed. */
record Coverage(List<Track> tracks, List<Double> epochs, double maskDegrees) {
  private static final int FEWEST_STATIONS = 4;

  private Set<Integer> seenBy(Station station) {
    return epochs.stream()
        .flatMap(time -> Range.all(List.of(station), tracks, time, maskDegrees).stream())
        .map(Range::satellite)
        .collect(Collectors.toSet());
  }

  /** An unseen satellite is an error, and so is a first station that sees none. */
  void check(List<Station> stations, List<Satellite> satellites, Notes notes) {
    String above = " above " + Decimals.significant(maskDegrees, 6) + " degrees during the arc.";
    List<Set<Integer>> seen = stations.stream().map(this::seenBy).toList();
    for (int i = 0; i < stations.size(); i++) {
      Station station = stations.get(i);
      if (seen.get(i).isEmpty()) {
        String blind =
            "The station '"
                + Decimals.excerpt(station.name())
                + "' sees no satellite"
                + above
                + hint(station);
        if (i == 0) {
          throw new BadInputException(
              blind + " The first station keeps system time, so it must see one.");
        }
        notes.warning(blind);
      }
      stations.subList(0, i).stream()
          .filter(other -> other.site().position().minus(station.site().position()).length() < 1)
          .findFirst()
          .ifPresent(
              other ->
                  notes.warning(
                      "The stations '"
                          + Decimals.excerpt(other.name())
                          + "' and '"
                          + Decimals.excerpt(station.name())
                          + "' are at one place, and count as two."));
    }
    List<Satellite> unseen = new ArrayList<>();
    List<Satellite> weak = new ArrayList<>();
    for (int i = 0; i < satellites.size(); i++) {
      int number = i;
      long watching = seen.stream().filter(own -> own.contains(number)).count();
      if (watching < FEWEST_STATIONS) {
        (watching == 0 ? unseen : weak).add(satellites.get(i));
      }
    }
    if (!unseen.isEmpty()) {
      throw new BadInputException(
          "No station sees "
              + unseen
              + above
              + " Add a station that does, lower --mask, or choose other satellites with --sv."
              + " Check too that latitude and longitude are not swapped.");
    }
    if (!weak.isEmpty()) {
      notes.warning(
          "Fewer than "
              + FEWEST_STATIONS
              + " stations see "
              + weak
              + ", so the sigmas rest on the assumed first sigmas and on the orbit model more than"
              + " on ranges.");
    }
  }

  private String hint(Station station) {
    Site site = station.site();
    if (Math.abs(site.longitudeDegrees()) <= 90
        && !seenBy(new Station("", new Site(site.longitudeDegrees(), site.latitudeDegrees(), 0)))
            .isEmpty()) {
      return " It would with latitude and longitude swapped.";
    }
    return site.longitudeDegrees() <= 180
            && !seenBy(
                    new Station("", new Site(site.latitudeDegrees(), -site.longitudeDegrees(), 0)))
                .isEmpty()
        ? " It would with east and west exchanged."
        : "";
  }
}
