package io.lnavkit.cli.report;

import static java.util.Objects.requireNonNull;

import io.lnavkit.cli.console.Progress;
import io.lnavkit.cli.console.Table;
import io.lnavkit.cli.flags.UserFlags;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.Predicted;
import io.lnavkit.network.Station;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.Site;
import io.lnavkit.protection.Protection;
import io.lnavkit.protection.Ranging;
import io.lnavkit.protection.service.Area;
import io.lnavkit.protection.service.Service;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.Sigmas;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The sections of a report that lead from the stations to the sigmas, and from the index to a
 * user's protection levels.
 */
public final class Chain {
  private static final int MOST_TRACKS = 12;
  private static final String STATION = "#d55e00";
  private static final String CANDIDATE = "#009e73";
  private static final String SATELLITE = "#0072b2";

  private final Design design;
  private final Predicted predicted;
  private final Table indices = Table.of("sv ura_m index upper_bound_m");
  private final Protection protection;
  private final UserLevels levels;

  /** Without a place of their own, the user is at the first station. */
  public Chain(Design design, UserFlags user, Progress progress) {

    this.design = design;
    predicted = design.predicted();
    Map<Satellite, Double> bounds = new TreeMap<>();
    for (Budget budget : design.budgets()) {
      Satellite satellite = Satellite.parse(budget.name());
      int index = budget.index(design.modelErrorMetres(), design.period());
      double bound = budget.scale().upperBoundMetres(index);
      bounds.put(satellite, bound);
      indices.add(satellite, design.uraMetres(budget), index, bound);
    }
    Map<Satellite, Ephemeris> orbits = predicted.tracking().orbits();
    SortedMap<GpsTime, List<Ranging>> day = new TreeMap<>();
    bounds.values().removeIf(metres -> !(metres > 0 && Double.isFinite(metres)));
    for (int step = 0; step < 96; step++) {
      GpsTime time = predicted.tracking().epoch().plus(900L * step);
      List<Ranging> usable = new ArrayList<>();
      bounds.forEach(
          (sv, metres) ->
              usable.add(new Ranging(sv, requireNonNull(orbits.get(sv)).position(time), metres)));
      day.put(time, usable);
    }
    protection = Protection.of(day.values().stream().flatMap(List::stream).toList());
    levels =
        new UserLevels(
            Service.of(
                user.site().orElse(predicted.stations().get(0).site()),
                day,
                protection,
                progress::show),
            user.limits().orElse(null));
  }

  Design design() {
    return design;
  }

  void addStations(Page page, ToIntFunction<Object> colours) {
    page.section(
        "Stations",
        design.settings()
            + " The first station keeps system time. Coastlines are from Natural Earth.");
    page.maps(List.of(map()));
    Table stations = Table.of("name latitude longitude height_m");
    for (Station station : predicted.stations()) {
      Site site = station.site();
      stations.add(
          station.name(),
          site.latitudeDegrees(),
          site.longitudeDegrees(),
          Table.given(site.heightMetres()));
    }
    page.table("The network", stations);
    if (!predicted.candidates().isEmpty()) {
      page.section("Candidates", design.baseline());
      page.table("Each site added alone", design.ranking());
    }
    if (predicted.calibration().isPresent()) {
      Residuals residuals = new Residuals(predicted.calibration().get());
      page.section("Calibration", residuals.summary());
      page.table("Residuals", residuals.table());
    }
    page.section("Sigmas", "The predicted errors, from the last measurement on.");
    page.charts(
        List.of(
            sigmas("Radial", Sigmas::radialMetres, colours),
            sigmas("Clock", Sigmas::clockMetres, colours)));
    page.charts(
        List.of(
            sigmas("Along-track", Sigmas::alongMetres, colours),
            sigmas("Cross-track", Sigmas::crossMetres, colours)));
  }

  private Chart sigmas(
      String title, ToDoubleFunction<Sigmas> metres, ToIntFunction<Object> colours) {
    Chart chart = new Chart(title, "Prediction time (min)", "Sigma (m)");
    for (Budget budget : design.budgets()) {
      chart.add(
          budget.name(),
          colours.applyAsInt(budget.name()),
          Chart.Style.LINE,
          budget.series().minutes().boxed().toList(),
          minutes -> minutes,
          minutes -> metres.applyAsDouble(budget.series().at(minutes)));
    }
    return chart;
  }

  private WorldMap map() {
    Map<Satellite, List<double[]>> tracks = new TreeMap<>();
    if (predicted.tracking().orbits().size() <= MOST_TRACKS) {
      predicted
          .tracking()
          .orbits()
          .forEach(
              (satellite, orbit) ->
                  tracks.put(
                      satellite, UraReport.groundTrack(orbit.at(predicted.tracking().epoch()))));
    }
    List<Station> candidates =
        predicted.candidates().stream().map(Predicted.Candidate::site).toList();
    List<Site> shown = new ArrayList<>();
    Stream.concat(predicted.stations().stream(), candidates.stream())
        .forEach(station -> shown.add(station.site()));
    tracks.values().forEach(track -> track.forEach(at -> shown.add(new Site(at[1], at[0], 0))));
    String title = Decimals.count(predicted.stations().size(), "station");
    WorldMap map = new WorldMap(title, Area.around(shown).widened(8, 16));
    map.key(STATION, "Station");
    if (!candidates.isEmpty()) {
      map.key(CANDIDATE, "Candidate");
    }
    if (!tracks.isEmpty()) {
      map.key(SATELLITE, "Satellite");
    }
    tracks.values().forEach(track -> map.line(track, SATELLITE));
    predicted.stations().forEach(station -> map.dot(station, STATION));
    candidates.forEach(station -> map.dot(station, CANDIDATE));
    tracks.forEach(
        (satellite, track) ->
            map.dot(track.get(0)[1], track.get(0)[0], SATELLITE, satellite.toString()));
    return map;
  }

  void addLevels(Page page) {
    page.section(
        "Protection levels",
        "Over one day, with the upper bound of the index that each satellite sends for "
            + design.rule()
            + "; "
            + protection
            + ".");
    page.warning(UserLevels.CAVEAT);
    page.table("The index that is sent", indices);
    levels.addTo(page);
  }
}
