package io.lnavkit.format;

import io.lnavkit.broadcast.Era;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import java.util.Collection;
import java.util.Set;
import java.util.function.Consumer;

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
