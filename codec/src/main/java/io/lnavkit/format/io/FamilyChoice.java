package io.lnavkit.format.io;

import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.SignalSpec;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Decides which families a run reads and sends, and tells what it left out.
 *
 * <p>Families that the user names are the only ones. Otherwise lnavkit's own formats give all that
 * they hold, and other programs' formats give the families within the command's {@link Reach}.
 */
public final class FamilyChoice {
  /** How far a command reaches when no family is named. Each takes in those before it. */
  public enum Reach implements Predicate<String> {
    /** For a command whose output would change with each further family in a receiver's log. */
    FIRST,
    /** Each satellite's usual message, which is what RINEX 3 and RTCM hold. */
    USUAL,
    /** The second message of a satellite too. */
    ALL;

    /** Tells whether the family of this name lies within it. */
    @Override
    public boolean test(String family) {
      Reach needed = TABLE.get(family);
      return needed != null && needed.compareTo(this) <= 0;
    }
  }

  /** Notes that also want to hear of each signal that a reader passed over. */
  public interface Listener extends Notes {
    void leftOut(Signal signal);
  }

  /** A family without a line is read only when it is named, so it changes no released call. */
  private static final Map<String, Reach> TABLE =
      Map.of(
          "lnav",
          Reach.FIRST,
          "navic",
          Reach.FIRST,
          "beidou",
          Reach.USUAL,
          "inav",
          Reach.USUAL,
          "glonass",
          Reach.USUAL,
          "cnav",
          Reach.ALL);

  private static final Set<String> OWN_FORMATS =
      Set.of("words", "bits", "bin", "memh", "jsonl", "pb", "scenario");

  private final ReadOptions options;
  private final Set<Family> heard = new HashSet<>();
  private final Set<String> unchecked = new TreeSet<>();

  /** Makes the choice of one run. */
  public FamilyChoice(ReadOptions options) {
    this.options = options;
  }

  /** See {@link ReadOptions#asksFor}. */
  public static boolean asksFor(ReadOptions options, Signal signal) {
    String family = signal.familyName();
    return (options.families().isEmpty() ? Reach.FIRST.test(family) : isNamed(options, signal))
        || (isChosenSystem(options, signal) && isPlainChoice(options, signal));
  }

  /**
   * Tells whether the user has named the signal's family, or its system if it is of the usual one.
   */
  public static boolean isNamed(ReadOptions options, Signal signal) {
    return options.families().contains(signal.familyName())
        || (SignalSpec.of(signal).message().usual()
            && options.families().contains(signal.system().key()));
  }

  /**
   * Tells whether the signal's family is the only one of its system that is ever read unasked, and
   * the user has named no other.
   */
  private static boolean isPlainChoice(ReadOptions options, Signal signal) {
    return Reach.ALL.test(signal.familyName())
        && Signals.all().stream()
            .filter(
                other ->
                    other.system() == signal.system()
                        && !other.familyName().equals(signal.familyName()))
            .noneMatch(other -> Reach.ALL.test(other.familyName()) || isNamed(options, other));
  }

  private static boolean isChosenSystem(ReadOptions options, Signal signal) {
    return options.satellites().stream()
        .anyMatch(satellite -> satellite.system() == signal.system());
  }

  /** Tells whether the format of this name gives all its families unasked. */
  public static boolean isOwn(String format) {
    return OWN_FORMATS.contains(format);
  }

  /**
   * Returns what a scenario's satellite sends: the families that were named, or else its usual one.
   */
  public List<Signal> sentBy(Satellite satellite) {
    return options.families().isEmpty()
        ? List.of(Signals.of(satellite))
        : Signals.ofEachFamily(satellite).stream().filter(options::takes).toList();
  }

  /** Remembers that a subframe of this family has been read. */
  public void heard(Family family) {
    heard.add(family);
  }

  /**
   * Returns the satellite's signals as the run has heard them so far, each on a band that was
   * heard. Events take effect with a frame, whose length can depend on the band.
   */
  public List<Signal> heardFrom(Satellite satellite) {
    List<Signal> signals =
        Signals.ofEachFamily(satellite).stream()
            .flatMap(
                first ->
                    Stream.concat(Stream.of(first), Signals.all().stream())
                        .filter(
                            band ->
                                SignalSpec.of(first).hasDataSetsOf(band)
                                    && heard.contains(band.family()))
                        .limit(1))
            .toList();
    return signals.isEmpty() ? sentBy(satellite) : signals;
  }

  /**
   * Returns the scenario on the signals that its satellites send. A note names those that send
   * none.
   */
  public Scenario sending(Scenario scenario, String name) {
    Scenario all = scenario.withSignals(this::sentBy);
    List<Satellite> silent =
        all.satellites().stream().filter(satellite -> sentBy(satellite).isEmpty()).toList();
    if (silent.isEmpty()) {
      return all;
    }
    if (silent.size() == all.satellites().size()) {
      throw new BadInputException(name + ": No satellite sends a family that --family names.");
    }
    options.notes().note(name + ": Skipped " + silent + ", of other families.");
    return all.only(satellite -> !silent.contains(satellite));
  }

  /** Remembers that a reader passed over this signal, unless the user named the families. */
  public void notRead(Signal signal) {
    if (options.families().isEmpty()) {
      leftOut(
          signal,
          "which was not read. --family " + signal.familyName() + " or --family all reads it.");
    }
  }

  /** Remembers that the verdict leaves out this signal, if it is of a chosen system, and why. */
  public void leftOut(Signal signal, String why) {
    if (options.satellites().isEmpty() || isChosenSystem(options, signal)) {
      String title = SignalSpec.of(signal).message().title();
      String system = signal.system().toString();
      leftOut(
          (title.startsWith(system) || system.startsWith(title) ? system : system + " " + title)
              + ", "
              + why);
    }
  }

  /** Remembers something else that the verdict leaves out. */
  public void leftOut(String what) {
    unchecked.add(what);
  }

  /** Returns what the verdict leaves out, and why. */
  public List<String> unchecked() {
    return List.copyOf(unchecked);
  }

  /**
   * Tells whether a family counts when two inputs are compared: any within reach, and one beyond it
   * once it has been named or heard.
   */
  public boolean isCompared(String family) {
    return Reach.ALL.test(family)
        || Signals.all().stream()
            .anyMatch(
                signal ->
                    signal.familyName().equals(family)
                        && (isNamed(options, signal) || heard.contains(signal.family())));
  }
}
