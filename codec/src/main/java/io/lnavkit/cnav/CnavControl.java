package io.lnavkit.cnav;

import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.Alarms;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.Carrier;
import io.lnavkit.message.spi.Clauses;
import io.lnavkit.message.spi.ControlSegment;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Fit;
import io.lnavkit.message.spi.HealthCode;
import io.lnavkit.message.spi.HealthRole;
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.message.spi.OrbitModel;
import io.lnavkit.message.spi.PageRole;
import io.lnavkit.message.spi.Repertoire;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import io.lnavkit.message.spi.TimeScale;
import io.lnavkit.message.spi.WeekNumber;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How one system makes its data sets, which is the same for CNAV and for CNAV-2. */
final class CnavControl implements ControlSegment {
  private static final int HOUR = 3600;

  /** What needs a new toe to change. The delays of QZSS do not, and are not among these. */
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

  /** For GPS, Table 6-I-1 frees only the alert and integrity flags. */
  private static final Set<Parameter> DELAYS_AND_TOP =
      Stream.of(Parameter.values())
          .filter(parameter -> parameter.key().matches("tgd|isc.*|top"))
          .collect(Collectors.toUnmodifiableSet());

  private static final Set<Parameter> STATUS =
      Set.of(
          Parameter.HEALTH,
          Parameter.URA_ED,
          Parameter.URA_NED0,
          Parameter.URA_NED1,
          Parameter.URA_NED2);

  /** The step of toe and top. */
  static final int STEP_SECONDS = 300;

  /** An upload may set toe off its usual place by a few steps (IS-GPS-200N 30.3.4.5). */
  private static final int FIT_MARGIN_SECONDS = 900;

  private final GnssSystem system;
  private final boolean gps;

  /**
   * The messages name no fit interval; this is the normal one (30.3.4.4; IS-QZSS-PNT-005 Table
   * 4.3.1-2).
   */
  private final int fitSeconds;

  CnavControl(GnssSystem system) {
    this.system = system;
    gps = system == GnssSystem.GPS;
    fitSeconds = (gps ? 3 : 2) * HOUR;
  }

  /** Makes the system's signal of one family. */
  SignalSpec signal(
      FamilySpec family,
      HealthCode health,
      PageRole pages,
      Supplier<Layout> midi,
      SystemRules rules,
      Clauses clauses,
      Alarms alarms) {
    String band = family.frames().family().toString();
    // Table 30-I, and IS-QZSS-PNT-005 Table 4.3.2-16.
    Map<Parameter, Double> references =
        Map.of(
            Parameter.DELTA_OMEGA_DOT,
            -2.6e-9 * Unit.RADIANS_PER_SEMICIRCLE,
            Parameter.DELTA_A,
            gps ? 26_559_710.0 : 42_164_200.0);
    return new SignalSpec(
        system,
        new Carrier(band, band),
        family,
        new HealthRole(
            health,
            CnavSignal.ofAlmanacs(system),
            HealthRole.NO_FURTHER,
            gps ? Set.of(Code.MARGINAL, Code.ALERT, Code.NO_ACCURACY) : Set.of()),
        new CnavAccuracy(),
        Fit.fixed(fitSeconds, true, fitSeconds / 2),
        // 30.3.3.1.1.1.
        gps ? new WeekNumber("toe", first -> fitSeconds) : WeekNumber.OF_SENDING,
        new OrbitModel.Keplerian(OrbitFrame.GPS, references, dataSet -> 0),
        this,
        pages,
        Repertoire.daysAhead(
            Almanac.TOA_STEP_SECONDS, TimeScale.GPS, midi, gps ? Repertoire.ANY_AGE : 72 * HOUR),
        rules,
        clauses,
        alarms);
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
    if (periodSeconds < STEP_SECONDS) {
      return Optional.of(
          "The toe and top of CNAV move in steps of 5 minutes. With a shorter update period, a data"
              + " set stays on air for longer than its accuracy was chosen for.");
    }
    return system != GnssSystem.WAD_RNSS && periodSeconds > fitSeconds
        ? Optional.of(
            "The update period is longer than the fit of "
                + fitSeconds / HOUR
                + " h that a receiver assumes for the CNAV of "
                + system
                + ".")
        : Optional.empty();
  }

  /**
   * QZSS sets its flag once the data set is over an hour old (IS-QZSS-PNT-005 4.2.2.3, 4.3.2.3).
   */
  @Override
  public Subframe aged(Subframe part, long secondsOnAir) {
    return system != GnssSystem.QZSS || secondsOnAir <= HOUR
        ? part
        : part.layout()
            .find("phasing")
            .or(() -> part.layout().find("ephemerisStatus"))
            .map(flag -> part.edit().raw(flag, 1).build())
            .orElse(part);
  }

  /** Reports what must not change under one toe. */
  void inspect(DataSet before, DataSet after, Findings report) {
    if (!before.toe().equals(after.toe())) {
      return;
    }
    if (SystemRules.differ(before, after, TIED)
        || (gps && SystemRules.differ(before, after, DELAYS_AND_TOP))) {
      report.add(Code.DATA_CHANGED, "The ephemeris or the clock changed under the same toe.");
    }
    if (gps && SystemRules.differ(before, after, STATUS)) {
      report.add(Code.STATUS_CHANGED, "The health or the accuracy changed under the same toe.");
    }
  }

  /** Reports a time of prediction that has not yet come. */
  void inspect(DataSet dataSet, String clause, Findings report) {
    GpsTime top = dataSet.predicted().orElseThrow();
    if (gps && top.secondsSince(dataSet.transmitted()) > STEP_SECONDS) {
      report
          .under(clause, Severity.WARNING)
          .add(
              Code.UNEXPECTED_VALUE,
              "The data is said to be predicted from " + top + ", which has not yet come.");
    }
  }

  /**
   * Returns a check of the messages that hold a toe. It reports each data set that is on air
   * outside its fit, once.
   */
  BiConsumer<Subframe, GpsTime> fitWatch(Findings report) {
    long[] reported = {-1};
    return (message, start) -> {
      GpsTime toe = start.nearest((long) message.value("toe"));
      long distance = start.secondsSince(toe);
      // Beyond the longest fit of any system, the general rule speaks.
      if (system != GnssSystem.WAD_RNSS
          && Math.abs(distance) > fitSeconds / 2 + FIT_MARGIN_SECONDS
          && Math.abs(distance) <= Fit.LONGEST_HALF_SECONDS
          && reported[0] != toe.seconds()) {
        reported[0] = toe.seconds();
        report.add(Code.FIT_INTERVAL, Fit.outside(distance));
      }
    };
  }

  /** QZSS fixes ISC L1C/A at zero, so it is never "not available". */
  @Override
  public DataSet asBroadcast(DataSet dataSet) {
    return system == GnssSystem.QZSS
            && dataSet.raw(Parameter.ISC_L1CA)
                == dataSet.field(Parameter.ISC_L1CA).orElseThrow().minRaw()
        ? dataSet.edit().raw(Parameter.ISC_L1CA, 0).build()
        : dataSet;
  }
}
