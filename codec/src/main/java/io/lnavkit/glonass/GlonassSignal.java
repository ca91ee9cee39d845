package io.lnavkit.glonass;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Fields;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.SignalModel;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.spi.Trajectory;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The message on one band and frequency channel. */
final class GlonassSignal implements SignalModel, Trajectory.Source {
  private static final int PERIOD_SECONDS = 1800;

  /** What RINEX before 3.05 has no place for. */
  private static final Set<String> FOURTH_LINE = Set.of("ft", "deltaTau", "ln");

  final OptionalInt channel;
  private final int band;
  private final String label;

  GlonassSignal(int band, OptionalInt channel) {
    this.band = band;
    this.channel = channel;
    label =
        "L"
            + band
            + "OF"
            + (channel.isEmpty() ? "" : (channel.getAsInt() < 0 ? "" : "+") + channel.getAsInt());
  }

  @Override
  public GnssSystem system() {
    return GnssSystem.GLONASS;
  }

  @Override
  public Family family() {
    return Glonass.FAMILY;
  }

  @Override
  public FamilySpec shared() {
    return Glonass.SPEC;
  }

  @Override
  public String familyName() {
    return "glonass";
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String band() {
    return band == 1 ? "L1OF" : "L2OF";
  }

  @Override
  public Optional<Signal> primary() {
    return Optional.of(Glonass.signal(1, channel.orElse(Integer.MAX_VALUE)));
  }

  @Override
  public AccuracyRole accuracy() {
    return Ft.ROLE;
  }

  @Override
  public Trajectory trajectory(DataSet dataSet) {
    return new Motion(dataSet);
  }

  @Override
  public UnaryOperator<DataSet> following(Ephemeris start) {
    return Motion.following(start);
  }

  @Override
  public Ephemeris meanElements(DataSet dataSet) {
    return Node.of(dataSet)
        .elements()
        .with(Parameter.AF0, 0 - dataSet.value(Parameter.TAU))
        .with(Parameter.AF1, dataSet.value(Parameter.GAMMA));
  }

  @Override
  public int almanacConfiguration(Satellite satellite) {
    return GlonassPages.CHANNEL_0 + channel.orElse(Glonass.usualChannel(satellite));
  }

  /** A GLONASS-M, with a tb that is odd. */
  @Override
  public SubframeBuilder blank(Layout layout) {
    SubframeBuilder string =
        Glonass.FAMILY
            .builder(layout)
            .raw(
                Strings.NUMBER,
                layout.equals(Strings.UT1)
                    ? 14
                    : (Strings.ALL.indexOf(layout) + 1) % Strings.ALL.size());
    return layout.equals(Strings.SECOND)
        ? string.raw("p2", 1)
        : layout.equals(Strings.FOURTH) ? string.raw("type", 1) : string;
  }

  @Override
  public boolean isHealthy(long health) {
    return health == 0;
  }

  @Override
  public Health health(DataSet dataSet) {
    return dataSet.raw(Parameter.LN) == 1
        ? Health.UNHEALTHY
        : health(dataSet.raw(Parameter.HEALTH));
  }

  @Override
  public boolean isMarginal(Code reason) {
    return reason == Code.NO_ACCURACY;
  }

  @Override
  public boolean isAlarm(Code code, Subframe subframe) {
    return false;
  }

  /**
   * A data set is meant for a quarter of an hour on each side of tb, and receivers use it for half
   * an hour.
   */
  @Override
  public int fitSeconds(long fitFlag, long iodc) {
    return 2 * PERIOD_SECONDS;
  }

  @Override
  public boolean isFitOpenEnded(long fitFlag) {
    return false;
  }

  @Override
  public int leadSeconds(int fitSeconds) {
    return PERIOD_SECONDS / 2;
  }

  /** Tb is the legal epoch nearest to the middle of the period. */
  @Override
  public Cadence cadence(long periodSeconds) {
    if (periodSeconds > PERIOD_SECONDS) {
      throw new BadInputException(
          "A data set of GLONASS lasts half an hour, so its update period must be 30m or less.");
    }
    return new Cadence(0, (periodSeconds - PERIOD_SECONDS) / 2 + 1, Cadence.cycle(0, 0));
  }

  /** With string 5, which has the year. */
  @Override
  public List<TimedSubframe> record(DataSet dataSet) {
    GpsTime start = dataSet.firstFrame().plus(8);
    return Stream.concat(
            dataSet.subframes().stream(),
            Stream.of(
                new TimedSubframe(
                    dataSet.satellite(),
                    start,
                    page(
                        dataSet,
                        1000 * start.seconds(),
                        new Bulletin(system(), start, List.of(), OrbitClasses.DEFAULT)))))
        .map(timed -> timed.with(this))
        .toList();
  }

  @Override
  public boolean lacks(DataSet record, Field field) {
    return record.raw(Parameter.F_T) == Ft.UNKNOWN && FOURTH_LINE.contains(field.key());
  }

  @Override
  public boolean hasIonosphere() {
    return false;
  }

  @Override
  public boolean hasAlmanacs() {
    return true;
  }

  @Override
  public int toaStepSeconds() {
    return GlonassTime.DAY;
  }

  @Override
  public GpsTime toaAt(GpsTime time) {
    return GlonassTime.SCALE.floor(time, GlonassTime.DAY);
  }

  @Override
  public Subframe page(Satellite sender, GpsTime start, Bulletin bulletin) {
    return GlonassPages.write(this, start, 0, bulletin);
  }

  @Override
  public Subframe page(DataSet onAir, long startMillis, Bulletin bulletin) {
    return GlonassPages.write(
        this, new GpsTime(startMillis / 1000), onAir.raw(Parameter.LN), bulletin);
  }

  @Override
  public void check(SystemData item, OrbitClasses classes) {
    if (item instanceof UtcOffset utc) {
      blank(Strings.FIFTH).value("tauC", utc.a0Seconds());
    } else if (item instanceof Almanac almanac) {
      List.of(Strings.ALMANAC_1, Strings.ALMANAC_2)
          .forEach(
              layout -> GlonassPages.write(almanac, toaAt(almanac.toa()), layout, blank(layout)));
    }
  }

  @Override
  public Optional<String> whyUnusual(SystemData item) {
    return item instanceof SpecialMessage || item instanceof Ionosphere
        ? Optional.of("GLONASS sends neither a special message nor a model of the ionosphere.")
        : Optional.empty();
  }

  @Override
  public Optional<String> whyMisplaced(Subframe page, int secondOfWeek) {
    return Optional.empty();
  }

  @Override
  public boolean readsAllOfEachSatellite() {
    return true;
  }

  @Override
  public PageReader pageReader(OrbitClasses classes) {
    return new GlonassPages(true);
  }

  @Override
  public PageReader pageReaderWithoutAlmanacs(OrbitClasses classes) {
    return new GlonassPages(false);
  }

  @Override
  public void inspect(Satellite sender, Subframe string, Consumer<Finding> report) {
    Layout layout = string.layout();
    if (string.id() >= 3 && string.id() % 2 == 1 && string.raw("ln") == 1) {
      report.accept(
          Findings.about(
              layout.field("ln"), string, Code.UNHEALTHY, "ln is 1, which marks a malfunction."));
    }
    if (string.id() == 4 && string.raw("type") != 0 && string.raw("prn") != sender.number()) {
      report.accept(
          Findings.about(
              layout.field("prn"),
              string,
              Code.UNEXPECTED_VALUE,
              "The slot is " + string.raw("prn") + ", but the sender is " + sender + "."));
    }
    if (string.id() >= 1 && string.id() <= 3) {
      limit(string, layout.field(StateVector.POSITION.get(string.id() - 1).key()), 27_000, report);
      limit(string, layout.field(StateVector.VELOCITY.get(string.id() - 1).key()), 4.3, report);
    }
  }

  /** The ranges of Table 4.5, which are no ranges of a pattern in sign and magnitude. */
  private static void limit(
      Subframe string, Field field, double largest, Consumer<Finding> report) {
    double value = field.value(string.raw(field));
    if (Math.abs(value) > largest) {
      report.accept(
          Findings.about(
              field,
              string,
              Code.FIELD_RANGE,
              field.name()
                  + " is "
                  + field.describe(value)
                  + ", more than "
                  + field.describe(largest)
                  + " from zero."));
    }
  }

  /** Tb takes the place of an issue of data. */
  @Override
  public void inspect(DataSet before, DataSet after, Consumer<Finding> report) {
    if (before.toe().equals(after.toe())
        && Stream.of(StateVector.POSITION, StateVector.VELOCITY)
            .flatMap(List::stream)
            .anyMatch(axis -> before.raw(axis) != after.raw(axis))) {
      report.accept(new Finding(Code.DATA_CHANGED, "The state vector changed under the same tb."));
    }
  }

  @Override
  public Finding judge(Finding finding) {
    String clause =
        switch (finding.code()) {
          case SUBFRAME_ID, TIME_ORDER -> "4.3.2";
          case TIME_TAG,
              WEEK_MISMATCH,
              FIELD_RANGE,
              UNEXPECTED_VALUE,
              DATA_CHANGED,
              FIT_INTERVAL,
              UNHEALTHY,
              NO_ACCURACY,
              ORBIT_JUMP ->
              "4.4";
          case ALMANAC_MISMATCH -> "4.5";
          case REPAIRED -> "4.7";
          default -> "";
        };
    return clause.isEmpty()
        ? finding
        : finding.under(Strings.ICD + " " + clause, finding.severity());
  }

  @Override
  public String toString() {
    return label;
  }

  /** Its almanac has other elements, so these are only the steps in which two are compared. */
  @Override
  public Layout almanacLayout() {
    return new Fields(Strings.ICD, List.of(), bit -> true, 150)
        .add(
            Fields.unsigned("e", "e", 15).step(-20, Unit.NONE),
            Fields.signed("deltaI", "Delta-i", 18).step(-20, Unit.SEMICIRCLES),
            Fields.unsigned("sqrtA", "sqrtA", 27).step(-14, Unit.ROOT_METRES),
            Fields.signed("omega0", "Omega0", 21).step(-20, Unit.SEMICIRCLES),
            Fields.signed("omega", "omega", 16).step(-15, Unit.SEMICIRCLES),
            Fields.signed("m0", "M0", 16).step(-15, Unit.SEMICIRCLES),
            Fields.signed("af0", "af0", 10).step(-18, Unit.SECONDS),
            Fields.unsigned("health", "Health", 1))
        .layout("glonassAlmanac", "Almanac", "4.5");
  }
}
