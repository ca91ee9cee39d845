package io.lnavkit.format;

import io.lnavkit.broadcast.Era;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.FamilyChoice;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.text.Decimals;
import io.lnavkit.text.Spelling;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a reader needs to know beyond the file. Immutable; each {@code with} method returns a copy.
 */
public final class ReadOptions {
  /** What the accuracy field of a RINEX file holds. */
  public enum UraAs {
    AUTO,
    METRES,
    INDEX
  }

  /** What the fit interval field of a RINEX file holds. */
  public enum FitAs {
    AUTO,
    HOURS,
    FLAG
  }

  /** The form in which a file of words or bits holds each 30-bit word. */
  public enum WordsAs {
    AUTO,
    /** As on the air. */
    TRANSMITTED,
    /** All 30 bits XOR D30*, as u-blox, Septentrio and Android log them. */
    LOGGED,
    /** The data bits upright and the parity bits as sent, as software receivers dump them. */
    UPRIGHT
  }

  private Notes notes;
  private WordsAs wordsAs = WordsAs.AUTO;
  private OrbitClasses classes = OrbitClasses.DEFAULT;
  private Era era;
  private Set<Satellite> satellites = Set.of();
  private Set<Satellite> except = Set.of();
  private Set<String> families = Set.of();
  private Predicate<String> unasked = family -> false;
  private boolean repair;
  private boolean skipBad;
  private boolean sending;
  private UraAs uraAs = UraAs.AUTO;
  private FitAs fitAs = FitAs.AUTO;

  public ReadOptions(Era era, Notes notes) {
    this.era = era;
    this.notes = notes;
  }

  public ReadOptions withNotes(Notes value) {
    return with(copy -> copy.notes = value);
  }

  public ReadOptions withEra(Era value) {
    return with(copy -> copy.era = value);
  }

  /**
   * Only these satellites, or all if there are none. A single one also names subframes that have no
   * satellite.
   */
  public ReadOptions withSatellites(Collection<Satellite> value) {
    return with(copy -> copy.satellites = Set.copyOf(value));
  }

  /**
   * Leaves out these satellites. Unlike {@link #withSatellites}, it has no say in which families
   * are read.
   */
  public ReadOptions withExcept(Collection<Satellite> value) {
    return with(copy -> copy.except = Set.copyOf(value));
  }

  /**
   * Only these families, such as {@code lnav} or {@code beidou}; {@code all} for all, and a
   * system's name for that system's usual one. With none, other programs' formats give LNAV, NavIC
   * and the families of the chosen satellites, and lnavkit's own give all that they hold.
   */
  public ReadOptions withFamilies(Collection<String> names) {
    List<String> known =
        Signals.all().stream().map(signal -> signal.familyName()).distinct().toList();
    List<String> systems = Stream.of(GnssSystem.values()).map(GnssSystem::key).toList();
    Set<String> chosen = new HashSet<>();
    for (String name : names) {
      String key = name.strip().toLowerCase(Locale.ROOT);
      if (!key.equals("all") && !known.contains(key) && !systems.contains(key)) {
        throw new BadInputException(
            "'"
                + Decimals.excerpt(name)
                + "' is not a family."
                + Spelling.suggest(
                    key, Stream.concat(known.stream(), systems.stream()).distinct().toList())
                + " The families are "
                + String.join(", ", known)
                + " and all. A system's name, such as galileo, stands for its usual one.");
      }
      chosen.addAll(key.equals("all") ? known : List.of(key));
    }
    return with(copy -> copy.families = Set.copyOf(chosen));
  }

  /** The further families that are read if none is named. A bad record of theirs stops nothing. */
  public ReadOptions withUnasked(Predicate<String> familyName) {
    return with(copy -> copy.unasked = familyName);
  }

  /** Whether to correct one flipped bit a word. */
  public ReadOptions withRepair(boolean value) {
    return with(copy -> copy.repair = value);
  }

  /** Whether a record that cannot be read is left out with a warning, in place of an exception. */
  public ReadOptions withSkipBad(boolean value) {
    return with(copy -> copy.skipBad = value);
  }

  /**
   * Whether the data sets are to be sent. A value outside its system's valid range then makes a
   * record bad, and the good records of all satellites are delivered, since each sends the almanacs
   * of the others.
   */
  public ReadOptions withSending(boolean value) {
    return with(copy -> copy.sending = value);
  }

  public ReadOptions withUraAs(UraAs value) {
    return with(copy -> copy.uraAs = value);
  }

  public ReadOptions withFitAs(FitAs value) {
    return with(copy -> copy.fitAs = value);
  }

  public ReadOptions withWordsAs(WordsAs value) {
    return with(copy -> copy.wordsAs = value);
  }

  /** For the almanacs that a log holds decoded. */
  public ReadOptions withOrbitClasses(OrbitClasses value) {
    return with(copy -> copy.classes = value);
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions(era, notes);
    copy.satellites = satellites;
    copy.except = except;
    copy.families = families;
    copy.unasked = unasked;
    copy.repair = repair;
    copy.skipBad = skipBad;
    copy.sending = sending;
    copy.uraAs = uraAs;
    copy.fitAs = fitAs;
    copy.wordsAs = wordsAs;
    copy.classes = classes;
    change.accept(copy);
    return copy;
  }

  public Era era() {
    return era;
  }

  public Notes notes() {
    return notes;
  }

  public Set<Satellite> satellites() {
    return satellites;
  }

  /** Tells whether the satellite is among those chosen, and not left out. */
  public boolean wants(Satellite satellite) {
    return (satellites.isEmpty() || satellites.contains(satellite)) && !except.contains(satellite);
  }

  /** Tells whether any satellite is not wanted. */
  public boolean selects() {
    return !satellites.isEmpty() || !except.isEmpty();
  }

  /** The families that were named. */
  public Set<String> families() {
    return families;
  }

  /**
   * Whether the signal's family was named, is read by default, or is the only one of a chosen
   * satellite.
   */
  public boolean asksFor(Signal signal) {
    return FamilyChoice.asksFor(this, signal);
  }

  /** Whether the signal is read from other programs' formats. */
  public boolean takes(Signal signal) {
    return asksFor(signal) || (families.isEmpty() && unasked.test(signal.familyName()));
  }

  public boolean repair() {
    return repair;
  }

  public boolean skipBad() {
    return skipBad;
  }

  public boolean sending() {
    return sending;
  }

  public UraAs uraAs() {
    return uraAs;
  }

  public FitAs fitAs() {
    return fitAs;
  }

  public WordsAs wordsAs() {
    return wordsAs;
  }

  public OrbitClasses orbitClasses() {
    return classes;
  }
}
