package io.lnavkit.job.io;

import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Signal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Which signals a scenario's satellites send: those of the families that were named, or else the
 * usual one.
 */
public final class Senders {
  private Senders() {}

  public static List<Signal> signals(Satellite satellite, ReadOptions options) {
    return options.families().isEmpty()
        ? List.of(Signals.of(satellite))
        : Signals.ofEachFamily(satellite).stream().filter(options::takes).toList();
  }

  /**
   * The scenario on these signals. A note names the satellites that have none, which are left out.
   */
  public static Scenario on(
      Function<Satellite, List<Signal>> signals, Scenario scenario, String name, Notes notes) {
    Scenario all = scenario.withSignals(signals);
    Predicate<Satellite> wanted = satellite -> !signals.apply(satellite).isEmpty();
    Scenario chosen = all.only(wanted);
    if (chosen.members().size() == all.members().size()) {
      return all;
    }
    if (chosen.members().isEmpty()) {
      throw new BadInputException(name + ": No satellite sends a family that --family names.");
    }
    notes.note(
        name
            + ": Skipped "
            + all.satellites().stream().filter(wanted.negate()).toList()
            + ", of other families.");
    return chosen;
  }
}
