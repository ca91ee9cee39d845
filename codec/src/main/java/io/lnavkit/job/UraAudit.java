package io.lnavkit.job;

import io.lnavkit.audit.Audit;
import io.lnavkit.broadcast.Era;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.list.Choice;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.files.memory.Kept;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.io.FamilyChoice.Reach;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.io.IdleOptions;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.orbit.AntennaOffset;
import io.lnavkit.orbit.PreciseOrbits;
import io.lnavkit.orbit.PreciseState;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Holds the broadcast URA against the real error, which is the broadcast orbit and clock minus the
 * precise ones, as {@code lnavkit ura audit} does.
 *
 * <pre>{@code
 * Audited audit = UraAudit.of(Path.of("brdc.rnx"), Path.of("precise.sp3")).satellites("G11").run();
 * System.out.println(audit);
 * audit.breaches().forEach(sample -> System.out.println(sample.dataSet()));
 * }</pre>
 */
public final class UraAudit extends Job<UraAudit> {
  private final List<InputSource> precise;
  private @Nullable InputSource antex;
  private Duration ageStep = Duration.ofMinutes(30);

  private UraAudit(List<? extends InputSource> navigation, List<? extends InputSource> precise) {
    super(navigation);
    if (precise.isEmpty()) {
      throw new BadInputException("An audit needs an SP3 file.");
    }
    this.precise = List.copyOf(precise);
  }

  /** Takes a navigation file or a log, and an SP3 file of the same day. */
  public static UraAudit of(Path navigation, Path precise) {
    return of(InputSource.of(navigation), InputSource.of(precise));
  }

  public static UraAudit of(InputSource navigation, InputSource precise) {
    return of(List.of(navigation), List.of(precise));
  }

  /**
   * Takes the files of several days, in any order. {@link #start} and {@link #duration} choose
   * among the precise epochs, from the first of which a duration alone counts.
   */
  public static UraAudit of(
      List<? extends InputSource> navigation, List<? extends InputSource> precise) {
    return new UraAudit(navigation, precise);
  }

  /** Applies the satellites' antenna offsets of this ANTEX file. */
  public UraAudit antex(InputSource source) {
    return with(() -> antex = source);
  }

  /** Sets the spacing of the rows of {@link Audited#sigmasByAge}. The default is 30 minutes. */
  public UraAudit ageStep(Duration step) {
    return with(() -> ageStep = positive("--age-step", step));
  }

  public Audited run() {
    try (Run run = new Run(this)) {
      if (!geostationary.isEmpty()) {
        run.warning("--geo has no effect on an audit, which uses no almanac.");
      }
      PreciseFiles files = new PreciseFiles(precise, run);
      PreciseOrbits orbits = files.joined(new Window(this), run);
      List<String> caveats = new ArrayList<>();
      Notes notes =
          new Notes() {
            @Override
            public void warning(String message) {
              caveats.add(message);
              run.warning(message);
            }

            @Override
            public void note(String message) {
              caveats.add(message);
              run.note(message);
            }
          };
      AlertFlags alerts = new AlertFlags();
      Schedule schedule = schedule(this, orbits, run, sink -> run.counted(alerts.before(sink)));
      PreciseOrbits wanted = ofChosenSystems(orbits, schedule, choice);
      Audit audit =
          Audit.of(
              schedule,
              withoutAlerts(wanted, schedule, alerts, notes),
              antennas(antex, run),
              notes);
      files.reportIdle(audit, run);
      List<Object> idle = choice.absent(audit.samples().keySet());
      if (!idle.isEmpty() && choice.absent(schedule.satellites()).isEmpty()) {
        throw new BadInputException(
            "There is nothing of "
                + idle.get(0)
                + " to audit from "
                + orbits.first()
                + " to "
                + orbits.last()
                + ": none of its precise epochs has a healthy data set on air without the alert"
                + " flag. `lnavkit ura history` shows what it sent, and when.");
      }
      List<Satellite> chosen =
          choice.among(idle.isEmpty() ? audit.samples().keySet() : schedule.satellites());
      return new Audited(run, audit, chosen, ageStep, caveats);
    }
  }

  /** The URA does not apply while the alert flag is set (IS-GPS-200N 6.4.6.3). */
  private static PreciseOrbits withoutAlerts(
      PreciseOrbits all, Schedule schedule, AlertFlags alerts, Notes notes) {
    SortedMap<Satellite, List<PreciseState>> states = new TreeMap<>();
    Set<Satellite> alerted = new TreeSet<>();
    boolean anyLeft = false;
    for (Map.Entry<Satellite, List<PreciseState>> entry : all.states().entrySet()) {
      for (PreciseState state : entry.getValue()) {
        DataSet onAir =
            schedule.onAir(entry.getKey(), state.time()).filter(DataSet::isHealthy).orElse(null);
        if (onAir != null && alerts.isRaised(onAir, state.time())) {
          alerted.add(entry.getKey());
        } else {
          anyLeft |= onAir != null;
          states.computeIfAbsent(entry.getKey(), key -> new ArrayList<>()).add(state);
        }
      }
    }
    if (!alerted.isEmpty()) {
      if (!anyLeft) {
        throw new BadInputException(
            "There is nothing to audit: the alert flag of "
                + alerted
                + " is set at each epoch, so the URA does not apply. `lnavkit ura history"
                + " --precise` gives the errors all the same.");
      }
      notes.note("Left out while the alert flag was set: " + alerted + ".");
    }
    return new PreciseOrbits(states, all.intervalSeconds());
  }

  /** Measures the errors of the inputs of any job, whether or not the alert flag is set. */
  static Audit measure(Job<?> job, PreciseOrbits orbits, @Nullable InputSource antex, Run run) {
    Schedule schedule = schedule(job, orbits, run, sink -> sink);
    return Audit.of(
        schedule, ofChosenSystems(orbits, schedule, job.choice), antennas(antex, run), run);
  }

  private static List<AntennaOffset> antennas(@Nullable InputSource antex, Run run) {
    return antex == null ? List.of() : run.read(antex, null, Input::antennaOffsets);
  }

  /** Reads the inputs of the job, which pass the given stage. */
  private static Schedule schedule(
      Job<?> job, PreciseOrbits orbits, Run run, UnaryOperator<Sink> stage) {
    ReadOptions options =
        run.options
            .withUnasked(Reach.USUAL)
            .withEra(
                run.options.era().stated()
                    ? run.options.era()
                    : Era.near(orbits.first().date().toLocalDate()));
    Kept kept = new Kept();
    for (InputSource source : job.inputs) {
      try (Input input = run.open(source)) {
        input.require(Format.Content.DATA_SETS, Format.Content.SUBFRAMES);
        IdleOptions.report(run.options, List.of(input.format()));
        int before = kept.dataSets.size();
        // The clock offset of a system is that of all its satellites, whichever are chosen.
        kept.read(
            input,
            input.format().content() == Format.Content.SUBFRAMES
                ? options
                : options.withSatellites(List.of()),
            stage);
        if (job.inputs.size() > 1
            && !reaches(kept.dataSets.subList(before, kept.dataSets.size()), orbits)) {
          run.warning(
              input.name()
                  + " adds no data set to the audit from "
                  + orbits.first()
                  + " to "
                  + orbits.last()
                  + ".");
        }
      }
    }
    kept.requireAssembled();
    Schedule schedule = Schedule.of(kept.dataSets, run);
    if (schedule.layers().size() > 1) {
      run.warning(
          "A satellite is audited in its usual family alone. Give --family cnav for its CNAV.");
    }
    return schedule;
  }

  private static boolean reaches(List<DataSet> dataSets, PreciseOrbits orbits) {
    GpsTime first = orbits.first();
    GpsTime last = orbits.last();
    return dataSets.stream()
        .anyMatch(
            dataSet ->
                first.isBefore(dataSet.validUntil()) && !last.isBefore(dataSet.transmitted()));
  }

  /**
   * Leaves out the other systems, on which no chosen clock rests. If a chosen system is missing,
   * all stay, so that the error can say what the files have.
   */
  private static PreciseOrbits ofChosenSystems(
      PreciseOrbits all, Schedule schedule, Choice choice) {
    Set<GnssSystem> chosen =
        choice.satellites().stream().map(Satellite::system).collect(Collectors.toSet());
    SortedMap<Satellite, List<PreciseState>> states = new TreeMap<>(all.states());
    states.keySet().removeIf(satellite -> !chosen.contains(satellite.system()));
    long found =
        states.keySet().stream()
            .filter(schedule.satellites()::contains)
            .map(Satellite::system)
            .distinct()
            .count();
    return choice.isAll() || found < chosen.size()
        ? all
        : new PreciseOrbits(states, all.intervalSeconds());
  }
}
