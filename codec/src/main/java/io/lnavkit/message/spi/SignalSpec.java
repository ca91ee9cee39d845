package io.lnavkit.message.spi;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One signal, made of its roles. The type of each says what it is for. Every {@link Signal} is one
 * of these, and its public methods only ask the roles.
 */
public record SignalSpec(
    GnssSystem system,
    Carrier carrier,
    FamilySpec shared,
    HealthRole health,
    AccuracyRole accuracy,
    Fit fit,
    WeekNumber week,
    OrbitModel orbit,
    ControlSegment control,
    PageRole pages,
    Repertoire repertoire,
    SystemRules rules,
    Clauses clauses,
    Alarms alarms)
    implements Signal {
  /** Returns the roles of a signal that came through the API. */
  public static SignalSpec of(Signal signal) {
    return (SignalSpec) signal;
  }

  public Message message() {
    return shared.message();
  }

  public Frames frames() {
    return shared.frames();
  }

  public Shapes shapes() {
    return shared.shapes();
  }

  public Dating dating() {
    return shared.dating();
  }

  public Joining joining() {
    return shared.joining();
  }

  public Epochs epochs() {
    return shared.epochs();
  }

  public Coding coding() {
    return shared.coding();
  }

  public TimeScale time() {
    return frames().time();
  }

  /** Returns what a stored subframe calls this signal; see {@link Carrier}. */
  public String label() {
    return carrier.label();
  }

  /**
   * Returns the word that messages add to tell this signal from the satellite's usual one, such as
   * " CNAV".
   */
  public String qualifier() {
    return message().usual() ? "" : " " + message().title();
  }

  public boolean isSentBy(Satellite satellite) {
    return satellite.system() == system && message().senders().test(satellite);
  }

  /** Tells whether the two signals send the same data sets, whatever their bands. */
  public boolean hasDataSetsOf(Signal other) {
    return system == other.system() && message().title().equals(of(other).message().title());
  }

  /**
   * Returns a warning if someone who gives this index may think of the 4-bit index, which means far
   * more metres.
   */
  public Optional<String> whyMisleading(int index) {
    AccuracyScale scale = accuracy.scale();
    return index < 0 || index > 15 || scale.upperBoundMetres(index) >= 1
        ? Optional.empty()
        : Optional.of(
            "The index is each family's own, and "
                + scale.name()
                + " "
                + scale.describe(index)
                + " is not the URA index "
                + index
                + ". `lnavkit ura index --family "
                + familyName()
                + "` has its table.");
  }

  @Override
  public Family family() {
    return frames().family();
  }

  @Override
  public SubframeBuilder blank(Layout layout) {
    return pages.blank(layout);
  }

  @Override
  public boolean isHealthy(long word) {
    return health.flaw(word, band()).isEmpty();
  }

  @Override
  public int fitSeconds(long fitFlag, long iodc) {
    return (int) fit.seconds().applyAsLong(fitFlag, iodc);
  }

  @Override
  public boolean isFitOpenEnded(long fitFlag) {
    return fit.openEnded().test(fitFlag);
  }

  @Override
  public int leadSeconds(int fitSeconds) {
    return fit.lead().applyAsInt(fitSeconds);
  }

  @Override
  public boolean hasAlmanacs() {
    return true;
  }

  /** A page that repeats values of the data set has zeros for them. */
  @Override
  public Subframe page(Satellite sender, GpsTime start, Bulletin bulletin) {
    return pages.page(
        DataSet.builder(this, sender, start).build(), 1000 * start.seconds(), bulletin);
  }

  @Override
  public void check(SystemData item, OrbitClasses classes) {
    pages.check(item, classes);
  }

  @Override
  public Optional<String> whyMisplaced(Subframe page, int secondOfWeek) {
    return pages.whyMisplaced(page, secondOfWeek);
  }

  @Override
  public PageReader pageReader(OrbitClasses classes) {
    return pages.readers(classes, true).apply(this);
  }

  /** Each signal is made once, and is looked up for every subframe. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  @Override
  public String toString() {
    return message().usual() && !label().isEmpty() ? label() : system + " " + family();
  }
}
