package io.lnavkit.cnav;

import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.SignalModel;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One system's CNAV on one band. */
final class CnavSignal implements SignalModel {
  private static final int HOUR = 3600;
  private static final AccuracyRole ACCURACY = new CnavAccuracy();

  /** The delays and the accuracy may change under one toe (Table 6-I-1). */
  private static final Set<Parameter> TIED =
      Stream.concat(
              EnumSet.range(Parameter.SQRT_A, Parameter.CIS).stream(),
              Stream.of(
                  Parameter.AF0,
                  Parameter.AF1,
                  Parameter.AF2,
                  Parameter.DELTA_A,
                  Parameter.A_DOT,
                  Parameter.DELTA_N_DOT,
                  Parameter.DELTA_OMEGA_DOT))
          .collect(Collectors.toUnmodifiableSet());

  private final GnssSystem system;
  private final Cnav family;
  private final boolean gps;

  CnavSignal(GnssSystem system, Cnav family) {
    this.system = system;
    this.family = family;
    gps = system == GnssSystem.GPS;
  }

  @Override
  public GnssSystem system() {
    return system;
  }

  @Override
  public Family family() {
    return family;
  }

  @Override
  public FamilySpec shared() {
    return family.spec;
  }

  @Override
  public String familyName() {
    return "cnav";
  }

  @Override
  public String label() {
    return family.toString();
  }

  @Override
  public String qualifier() {
    return " CNAV";
  }

  @Override
  public AccuracyRole accuracy() {
    return ACCURACY;
  }

  /** Table 30-I, and IS-QZSS-PNT-005 Table 4.3.2-16. */
  @Override
  public double reference(Parameter difference) {
    return difference == Parameter.DELTA_OMEGA_DOT
        ? -2.6e-9 * Unit.RADIANS_PER_SEMICIRCLE
        : gps ? 26_559_710 : 42_164_200;
  }

  @Override
  public SubframeBuilder blank(Layout layout) {
    SubframeBuilder blank = family.builder(layout).raw("preamble", Cnav.PREAMBLE);
    CnavLayouts.TYPES.forEach(
        (type, known) -> {
          if (known.equals(layout)) {
            blank.raw(CnavLayouts.TYPE, type);
          }
        });
    return layout.equals(CnavLayouts.EPHEMERIS_1) ? blank.raw("integrityFlag", gps ? 0 : 1) : blank;
  }

  /** The three bits are those of L1, L2 and L5. */
  @Override
  public boolean isHealthy(long health) {
    return (health & (family.equals(Cnav.L5) ? 0b001 : 0b010)) == 0;
  }

  /**
   * The message names no fit interval; these are the normal ones (30.3.4.4; IS-QZSS-PNT-005 Table
   * 4.3.1-2).
   */
  @Override
  public int fitSeconds(long fitFlag, long iodc) {
    return (gps ? 3 : 2) * HOUR;
  }

  @Override
  public boolean isFitOpenEnded(long fitFlag) {
    return true;
  }

  @Override
  public Cadence cadence(long periodSeconds) {
    return new Cadence(0, Math.max(fitSeconds(0, 0), periodSeconds) / 2, Cadence.cycle(0, 0));
  }

  @Override
  public Optional<String> whyUnusual(long periodSeconds) {
    return system != GnssSystem.WAD_RNSS && periodSeconds > fitSeconds(0, 0)
        ? Optional.of(
            "The update period is longer than the fit of "
                + fitSeconds(0, 0) / HOUR
                + " h that a receiver assumes for the CNAV of "
                + system
                + ".")
        : Optional.empty();
  }

  /** 30.3.3.1.1.1. */
  @Override
  public boolean keepsFirstWeek() {
    return gps;
  }

  @Override
  public boolean mayHoldLastWeek(Subframe subframe, int secondOfWeek) {
    int half = fitSeconds(0, 0) / 2;
    long toe = GpsTime.of(0, secondOfWeek).nearest((long) subframe.value("toe")).seconds();
    return gps && toe < half && secondOfWeek < toe + half;
  }

  @Override
  public long utcValiditySeconds() {
    return gps ? Long.MAX_VALUE : 72 * HOUR;
  }

  @Override
  public boolean hasAlmanacs() {
    return true;
  }

  /** Most messages hold the clock, so this one has a clock of zeros. */
  @Override
  public Subframe page(Satellite sender, GpsTime start, Bulletin bulletin) {
    return page(DataSet.builder(this, sender, start).build(), 1000 * start.seconds(), bulletin);
  }

  @Override
  public Subframe page(DataSet onAir, long startMillis, Bulletin bulletin) {
    return new CnavPages(this, bulletin.classes())
        .write(onAir, new GpsTime(startMillis / 1000), bulletin);
  }

  @Override
  public Subframe withPages(Subframe part, Supplier<Bulletin> bulletin) {
    return part.layout().equals(CnavLayouts.CLOCK)
        ? bulletin
            .get()
            .ionosphere(false)
            .map(model -> model.writeTo(part.edit()).build())
            .orElse(part)
        : part;
  }

  @Override
  public void check(SystemData item, OrbitClasses classes) {
    new CnavPages(this, classes).check(item);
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
    return new CnavPages(this, classes);
  }

  @Override
  public Finding judge(Finding finding) {
    String clause =
        switch (finding.code()) {
          case TIME_TAG, TIME_ORDER, ALERT, FIELD_RANGE, UNEXPECTED_VALUE -> "30.3.3";
          case WEEK_MISMATCH, WEEK_OF_TOE -> "30.3.3.1.1.1";
          case UNHEALTHY -> "30.3.3.1.1.2";
          case NO_ACCURACY, ORBIT_JUMP -> "30.3.3.1.1.4, 30.3.3.2.4";
          case DATA_CHANGED, FIT_INTERVAL -> "30.3.4.4";
          case ALMANAC_MISMATCH -> "30.3.3.4.5";
          case DEFAULT_DATA -> "30.3.2";
          default -> "";
        };
    // A satellite also sends the default message where it has nothing to say.
    return clause.isEmpty()
        ? finding
        : finding.under(
            gps ? CnavLayouts.SPECIFICATION + " " + clause : "IS-QZSS-PNT-005 4.3",
            finding.code() == Code.DEFAULT_DATA ? Severity.NOTICE : finding.severity());
  }

  @Override
  public void inspect(Satellite sender, Subframe subframe, Consumer<Finding> report) {
    if (subframe.raw("prn") != sender.number()) {
      report.accept(
          judge(
              Findings.about(
                  subframe.layout().field("prn"),
                  subframe,
                  Code.UNEXPECTED_VALUE,
                  "The PRN is " + subframe.raw("prn") + ", but " + sender + " sent the message.")));
    }
    if (subframe.startSecond() > 0 && subframe.startSecond() % family.subframeSeconds() != 0) {
      report.accept(
          judge(
              Findings.about(
                  CnavLayouts.COUNT,
                  subframe,
                  Code.FIELD_RANGE,
                  "The TOW count is odd, but a message of L2C takes two counts.")));
    }
    if (subframe.layout().equals(CnavLayouts.DEFAULT)) {
      report.accept(
          judge(
              new Finding(Code.DEFAULT_DATA, "This is the default message, which holds no data.")));
    }
  }

  @Override
  public void inspect(DataSet before, DataSet after, Consumer<Finding> report) {
    if (before.toe().equals(after.toe())
        && before.predicted().equals(after.predicted())
        && TIED.stream()
            .anyMatch(
                parameter ->
                    before.field(parameter).isPresent()
                        && before.raw(parameter) != after.raw(parameter))) {
      report.accept(
          new Finding(
              Code.DATA_CHANGED, "The ephemeris or the clock changed under the same toe and top."));
    }
  }

  @Override
  public boolean isAlarm(Code code, Subframe subframe) {
    return false;
  }

  /** Type 0, with ones and zeros in turn. QZSS sets the alert flag too (Table 4.3.1-3). */
  @Override
  public Optional<Subframe> defaultData(Subframe subframe) {
    SubframeBuilder message =
        subframe.edit().raw(CnavLayouts.TYPE, 0).raw("alert", gps ? subframe.raw("alert") : 1);
    CnavLayouts.DEFAULT
        .body()
        .forEach(field -> message.raw(field, 0xAAAAAAAAL >>> (Integer.SIZE - field.width())));
    return Optional.of(message.build());
  }

  @Override
  public String toString() {
    return system + " " + family;
  }

  @Override
  public Layout almanacLayout() {
    return CnavLayouts.MIDI;
  }
}
