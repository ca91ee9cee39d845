package io.lnavkit.cli.report;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.console.Table;
import io.lnavkit.format.io.Limits;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.network.Station;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Further sites, by how far each one alone lowers the worst URA of a network. */
public final class Ranking {
  private static final int MOST_SITES = 500;

  private record Trial(Station station, Satellite worst, double uraMetres, List<String> warnings) {}

  private final Design design;
  private final double before;
  private final List<Trial> trials = new ArrayList<>();

  public Ranking(Design design, List<Station> sites, Console console) {
    Limits.check(sites.size(), MOST_SITES, "candidates");
    this.design = design;
    before = design.uraMetres(design.worst());
    int together = 2 * Runtime.getRuntime().availableProcessors();
    for (int from = 0; from < sites.size(); from += together) {
      trials.addAll(
          sites.subList(from, Math.min(sites.size(), from + together)).parallelStream()
              .map(this::trial)
              .toList());
      console.progress().show(trials.size(), sites.size());
    }
    trials.forEach(trial -> trial.warnings.forEach(console::warning));
    trials.sort(Comparator.comparingDouble(Trial::uraMetres));
  }

  private Trial trial(Station site) {
    List<String> warnings = new ArrayList<>();
    Design larger = design.with(site, warnings::add);
    Budget worst = larger.worst();
    return new Trial(site, Satellite.parse(worst.name()), larger.uraMetres(worst), warnings);
  }

  List<Station> sites() {
    return trials.stream().map(Trial::station).toList();
  }

  /** What the sites are held against. */
  public String baseline() {
    return "With no further site, the worst URA is "
        + Decimals.fixed(before, 3)
        + " m ("
        + design.worst().name()
        + "),\nfor "
        + design.rule()
        + ".";
  }

  public Table table() {
    Table table =
        new Table(
            "rank",
            "name",
            "latitude_deg",
            "longitude_deg",
            "worst_ura_m",
            "lowered_by_m",
            "worst_sv",
            "index");
    for (int i = 0; i < trials.size(); i++) {
      Trial trial = trials.get(i);
      table.add(
          i + 1,
          trial.station.name(),
          trial.station.site().latitudeDegrees(),
          trial.station.site().longitudeDegrees(),
          trial.uraMetres,
          Math.max(0, before - trial.uraMetres),
          trial.worst,
          SignalList.of(trial.worst).accuracy().scale().indexFor(trial.uraMetres));
    }
    return table;
  }
}
