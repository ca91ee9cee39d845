package io.lnavkit.cnav;

import io.lnavkit.bits.Unit;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.spi.Alarms;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.Carrier;
import io.lnavkit.message.spi.Clauses;
import io.lnavkit.message.spi.ControlSegment;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Fit;
import io.lnavkit.message.spi.GpsHealth;
import io.lnavkit.message.spi.HealthBits;
import io.lnavkit.message.spi.HealthCode;
import io.lnavkit.message.spi.HealthRole;
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.QzssHealth;
import io.lnavkit.message.spi.Repertoire;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import io.lnavkit.message.spi.TimeScale;
import io.lnavkit.message.spi.WeekNumber;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One system's CNAV on one band, and the rules of its specification. */
final class CnavSignal implements SystemRules, ControlSegment {
  static final HealthCode HEALTH =
      new HealthBits(
          new HealthBits.Bit(0b100, "L1"),
          new HealthBits.Bit(0b010, "L2C"),
          new HealthBits.Bit(0b001, "L5"));

  private static final int HOUR = 3600;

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

  /**
   * The message names no fit interval; this is the normal one (30.3.4.4; IS-QZSS-PNT-005 Table
   * 4.3.1-2).
   */
  private final int fitSeconds;

  private CnavSignal(GnssSystem system, Cnav family) {
    this.system = system;
    this.family = family;
    gps = system == GnssSystem.GPS;
    fitSeconds = (gps ? 3 : 2) * HOUR;
  }

  static SignalSpec spec(GnssSystem system, Cnav family) {
    CnavSignal own = new CnavSignal(system, family);
    // Table 30-I, and IS-QZSS-PNT-005 Table 4.3.2-16.
    Map<Parameter, Double> references =
        Map.of(
            Parameter.DELTA_OMEGA_DOT,
            -2.6e-9 * Unit.RADIANS_PER_SEMICIRCLE,
            Parameter.DELTA_A,
            own.gps ? 26_559_710.0 : 42_164_200.0);
    return new SignalSpec(
        system,
        new Carrier(family.toString(), family.toString()),
        family.spec,
        new HealthRole(HEALTH, ofAlmanacs(system), HealthRole.NO_FURTHER, Set.of()),
        new CnavAccuracy(),
        Fit.fixed(own.fitSeconds, true, own.fitSeconds / 2),
        // 30.3.3.1.1.1.
        own.gps ? new WeekNumber("toe", first -> own.fitSeconds) : WeekNumber.OF_SENDING,
        new OrbitModel.Keplerian(OrbitFrame.GPS, references, dataSet -> 0),
        own,
        new CnavPages(system, family),
        Repertoire.daysAhead(
            Almanac.TOA_STEP_SECONDS,
            TimeScale.GPS,
            () -> CnavLayouts.MIDI,
            own.gps ? Repertoire.ANY_AGE : 72 * HOUR),
        own,
        own.clauses(),
        new Alarms((code, message) -> false, 0, message -> false, own::defaultData));
  }

  /** Returns the code in which an {@link Almanac} of the system holds its health. */
  static HealthCode ofAlmanacs(GnssSystem system) {
    return system == GnssSystem.GPS ? GpsHealth.CODE : QzssHealth.CODE;
  }

  /** A satellite also sends the default message where it has nothing to say. */
  private Clauses clauses() {
    Clauses clauses =
        !gps
            ? new Clauses("IS-QZSS-PNT-005 4.3")
            : new Clauses(CnavLayouts.SPECIFICATION)
                .cite(
                    "30.3.3",
                    Code.TIME_TAG,
                    Code.TIME_ORDER,
                    Code.ALERT,
                    Code.FIELD_RANGE,
                    Code.UNEXPECTED_VALUE)
                .cite("30.3.3.1.1.1", Code.WEEK_MISMATCH, Code.WEEK_OF_TOE)
                .cite("30.3.3.1.1.2", Code.UNHEALTHY)
                .cite("30.3.3.1.1.4, 30.3.3.2.4", Code.NO_ACCURACY, Code.ORBIT_JUMP)
                .cite("30.3.4.4", Code.DATA_CHANGED, Code.FIT_INTERVAL)
                .cite("30.3.3.4.5", Code.ALMANAC_MISMATCH)
                .cite("30.3.2", Code.DEFAULT_DATA);
    return clauses.rate(Severity.NOTICE, Code.DEFAULT_DATA);
  }

  @Override
  public Cadence cadence(long periodSeconds) {
    return new Cadence(0, Math.max(fitSeconds, periodSeconds) / 2, Cadence.cycle(0, 0));
  }

  /**
   * The accuracy of QZSS is valid for an hour on each side of top, which real satellites put at toe
   * (IS-QZSS-PNT-005 Table 4.3.1-2).
   */
  @Override
  public GpsTime predictedFrom(GpsTime sent, GpsTime toe) {
    return system == GnssSystem.QZSS ? toe : sent;
  }

  @Override
  public Optional<String> whyUnusual(long periodSeconds) {
    return system != GnssSystem.WAD_RNSS && periodSeconds > fitSeconds
        ? Optional.of(
            "The update period is longer than the fit of "
                + fitSeconds / HOUR
                + " h that a receiver assumes for the CNAV of "
                + system
                + ".")
        : Optional.empty();
  }

  @Override
  public void inspect(Satellite sender, Subframe subframe, Findings report) {
    if (subframe.raw("prn") != sender.number()) {
      report.about(
          subframe.layout().field("prn"),
          subframe,
          Code.UNEXPECTED_VALUE,
          "The PRN is " + subframe.raw("prn") + ", but " + sender + " sent the message.");
    }
    if (subframe.startSecond() > 0 && subframe.startSecond() % family.subframeSeconds() != 0) {
      report.about(
          CnavLayouts.COUNT,
          subframe,
          Code.FIELD_RANGE,
          "The TOW count is odd, but a message of L2C takes two counts.");
    }
    if (subframe.layout().equals(CnavLayouts.DEFAULT)) {
      report.add(Code.DEFAULT_DATA, "This is the default message, which holds no data.");
    }
  }

  @Override
  public void inspect(DataSet before, DataSet after, Findings report) {
    if (before.toe().equals(after.toe())
        && before.predicted().equals(after.predicted())
        && SystemRules.differ(before, after, TIED)) {
      report.add(
          Code.DATA_CHANGED, "The ephemeris or the clock changed under the same toe and top.");
    }
  }

  /** Type 0, with ones and zeros in turn. QZSS sets the alert flag too (Table 4.3.1-3). */
  private Optional<Subframe> defaultData(Subframe subframe) {
    SubframeBuilder message =
        subframe.edit().raw(CnavLayouts.TYPE, 0).raw("alert", gps ? subframe.raw("alert") : 1);
    CnavLayouts.DEFAULT
        .body()
        .forEach(field -> message.raw(field, 0xAAAAAAAAL >>> (Integer.SIZE - field.width())));
    return Optional.of(message.build());
  }
}
