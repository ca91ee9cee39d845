package io.lnavkit.cli.flags;

import io.lnavkit.audit.Audit;
import io.lnavkit.broadcast.Era;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.cli.console.Console;
import io.lnavkit.files.Contents;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.job.io.IdleOptions;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.orbit.AntennaOffset;
import io.lnavkit.orbit.PreciseOrbits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags of the commands that hold broadcast data sets against precise orbits, and the audit
 * that they make.
 */
public final class PreciseFlags {
  @Option(names = "--antex", paramLabel = "FILE", description = "The satellites' antenna offsets.")
  public @Nullable String antex;

  /** What the audit has to say goes to the notes, and what reading has to say to the console. */
  public Audit audit(
      List<String> navigation, String precise, ReadFlags read, Console console, Notes notes) {
    PreciseOrbits orbits;
    try (Input sp3 = console.open(precise, null)) {
      // The clock offset of a system is that of all its satellites, whichever are shown.
      orbits = sp3.preciseOrbits(satellite -> true);
    }
    List<DataSet> dataSets = new ArrayList<>();
    for (String name : navigation) {
      try (Input nav = console.open(name, read.from)) {
        nav.require(Format.Content.DATA_SETS, Format.Content.SUBFRAMES);
        ReadOptions options =
            read.options(console)
                .withSatellites(
                    nav.format().content() == Format.Content.SUBFRAMES
                        ? read.choice().satellites()
                        : List.of())
                .withUnasked(
                    family ->
                        SignalList.all().stream()
                            .anyMatch(
                                signal ->
                                    signal.familyName().equals(family)
                                        && signal.message().usual()));
        IdleOptions.report(options, List.of(nav.format()));
        dataSets.addAll(
            Contents.of(
                    nav,
                    read.near == null
                        ? options.withEra(Era.near(orbits.first().date().toLocalDate()))
                        : options,
                    read.classes())
                .dataSets());
      }
    }
    Schedule schedule = Schedule.of(dataSets, console);
    if (schedule.layers().size() > 1) {
      console.warning(
          "A satellite is audited in its usual family alone. Give --family cnav for its CNAV.");
    }
    List<AntennaOffset> antennas = List.of();
    if (antex != null) {
      try (Input input = console.open(antex, null)) {
        antennas = input.antennaOffsets();
      }
    }
    return Audit.of(schedule, orbits, antennas, notes);
  }
}
