package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The rules that one system's specification lays on a message. Every {@link Signal} is one. */
public interface SignalModel extends Signal {
  /** What a health field says of the signal that carries it. */
  enum Health {
    HEALTHY,
    MARGINAL,
    UNHEALTHY
  }

  /**
   * No value of these bits of the issue of data may stand for two data sets within so many seconds.
   */
  record Reuse(String name, int mask, int seconds) {}

  static SignalModel of(Signal signal) {
    return (SignalModel) signal;
  }

  FamilySpec shared();

  Layout almanacLayout();

  default Frames frames() {
    return shared().frames();
  }

  default Shapes shapes() {
    return shared().shapes();
  }

  default Dating dating() {
    return shared().dating();
  }

  default Joining joining() {
    return shared().joining();
  }

  default Epochs epochs() {
    return shared().epochs();
  }

  default Coding coding() {
    return shared().coding();
  }

  default TimeScale time() {
    return frames().time();
  }

  /** What {@code --family} calls the messages of this signal. */
  default String familyName() {
    return family().toString().toLowerCase(Locale.ROOT);
  }

  /**
   * What a stored subframe calls this signal; empty for those of format version 1, which satellite
   * and length tell.
   */
  default String label() {
    return "";
  }

  /** The label without a frequency channel, which not every source knows. */
  default String band() {
    return label();
  }

  /** Whether this satellite of the system sends it. */
  default boolean isSentBy(Satellite satellite) {
    return true;
  }

  /**
   * What tells its data sets from those of the satellite's usual signal in a message; empty for
   * that signal.
   */
  default String qualifier() {
    return "";
  }

  /**
   * The signal under which the data sets of this one are passed on; empty for the system's first
   * that has the same layouts.
   */
  default Optional<Signal> primary() {
    return Optional.empty();
  }

  /**
   * The subframes from which a receiver can make a record of the data set, in the order of time.
   */
  default List<TimedSubframe> record(DataSet dataSet) {
    return dataSet.subframes();
  }

  /**
   * Whether the record comes from a source that has no place for this field, which then cannot be
   * compared.
   */
  default boolean lacks(DataSet record, Field field) {
    return false;
  }

  /** Whether it sends a model of the ionosphere. */
  default boolean hasIonosphere() {
    return true;
  }

  /**
   * The toa of an almanac that goes on air now. IS-GPS-200N 20.3.3.5.2.2 puts it about 70 hours
   * ahead.
   */
  default GpsTime toaAt(GpsTime time) {
    return time().floor(time.plus(70 * 3600), Almanac.TOA_STEP_SECONDS);
  }

  default Health health(DataSet dataSet) {
    return health(dataSet.raw(Parameter.HEALTH));
  }

  /** What a parameter is sent as a difference from, in SI units. */
  default double reference(Parameter difference) {
    return 0;
  }

  default OrbitFrame frame() {
    return OrbitFrame.GPS;
  }

  /** The data set's clock minus that of a precise product, which may refer to other signals. */
  default double clockDatumSeconds(DataSet dataSet) {
    return 0;
  }

  /** A part of a data set, with what it carries beside the data set. */
  default Subframe withPages(Subframe part, Supplier<Bulletin> bulletin) {
    return part;
  }

  /** A reader that need not pass on almanacs, which most pages hold. */
  default PageReader pageReaderWithoutAlmanacs(OrbitClasses classes) {
    return pageReader(classes);
  }

  /**
   * Whether each satellite needs a page reader of its own, which then reads the parts of its data
   * sets too.
   */
  default boolean readsAllOfEachSatellite() {
    return false;
  }

  /** Reports what the system does not allow from one data set to the next. */
  default void inspect(DataSet before, DataSet after, Consumer<Finding> report) {}

  AccuracyRole accuracy();

  /**
   * The subframe that starts at this millisecond of GPS time and is no part of the data set on air.
   */
  default Subframe page(DataSet onAir, long startMillis, Bulletin bulletin) {
    return page(onAir.satellite(), Times.at(startMillis), bulletin);
  }

  /** The finding with the clause and the severity that it has in this system. */
  Finding judge(Finding finding);

  default Health health(long health) {
    return isHealthy(health) ? Health.HEALTHY : Health.UNHEALTHY;
  }

  /** Whether this reason against a satellite leaves the choice to the user. */
  default boolean isMarginal(Code reason) {
    return false;
  }

  /** Whether this finding in this subframe means that the signal must not be used. */
  default boolean isAlarm(Code code, Subframe subframe) {
    return code == Code.IOD_MISMATCH;
  }

  /** How many words in a row must fail their check to raise an alarm; 0 if no number does. */
  default int alarmWords() {
    return 0;
  }

  /** Whether an intact subframe holds a fill pattern where its data should be. */
  default boolean isFiller(Subframe subframe) {
    return false;
  }

  /**
   * What the satellite sends in place of this subframe when its memory fails, if the system defines
   * that.
   */
  default Optional<Subframe> defaultData(Subframe subframe) {
    return Optional.empty();
  }

  /**
   * Reports what the system does not send in an intact subframe, beyond the valid ranges of its
   * fields.
   */
  void inspect(Satellite sender, Subframe subframe, Consumer<Finding> report);

  /** Reports what the system does not send in a whole data set. */
  default void inspect(DataSet dataSet, Consumer<Finding> report) {}

  /**
   * The data set with legal values in the fields that navigation files often leave at zero; itself
   * if it has them.
   */
  default DataSet asBroadcast(DataSet dataSet) {
    return dataSet;
  }

  /** Why an item that fits the pages should not be sent all the same, if it should not. */
  default Optional<String> whyUnusual(SystemData item) {
    return Optional.empty();
  }

  /**
   * Whether a data set keeps the week in which it first went on air, and not that of each
   * transmission.
   */
  default boolean keepsFirstWeek() {
    return false;
  }

  /**
   * Whether a subframe that is sent at this second of week may belong to a data set that went on
   * air in the week before, and so hold that week.
   */
  default boolean mayHoldLastWeek(Subframe subframe, int secondOfWeek) {
    return false;
  }

  /** The step of an almanac's reference time. */
  default int toaStepSeconds() {
    return Almanac.TOA_STEP_SECONDS;
  }

  /** How long after their reference time the UTC values may be sent. */
  default long utcValiditySeconds() {
    return Long.MAX_VALUE;
  }

  default List<Reuse> reuseRules() {
    return List.of();
  }

  /** The issues of data that an unplanned data set may take in place of this one. */
  default Cadence.Issues spareIssues(DataSet replaced) {
    return cadence(1800).issues();
  }

  /** Why the system would not keep a data set on air so long, if it would not. */
  default Optional<String> whyUnusual(long periodSeconds) {
    return Optional.empty();
  }

  /** How the system makes data sets that each stay on air so long, which is at most a day. */
  Cadence cadence(long periodSeconds);

  /** The same, for data sets whose toe must lie so many seconds into the period. */
  default Cadence cadence(long periodSeconds, long leadSeconds) {
    Cadence own = cadence(periodSeconds);
    return new Cadence(own.fitFlag(), leadSeconds, own.issues());
  }
}
