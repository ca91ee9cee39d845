package io.lnavkit.cnav;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Unit;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Alarms;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.Carrier;
import io.lnavkit.message.spi.Characters;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One system's CNAV on one band, and the rules of its specification. */
final class CnavSignal implements SystemRules, ControlSegment {
  static final HealthCode HEALTH =
      new HealthBits(
          new HealthBits.Bit(0b100, "L1"),
          new HealthBits.Bit(0b010, "L2C"),
          new HealthBits.Bit(0b001, "L5"));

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
  private static final int STEP_SECONDS = 300;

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
        new HealthRole(
            HEALTH,
            ofAlmanacs(system),
            HealthRole.NO_FURTHER,
            own.gps ? Set.of(Code.MARGINAL, Code.ALERT, Code.NO_ACCURACY) : Set.of()),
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
        own.alarms());
  }

  /** Returns the code in which an {@link Almanac} of the system holds its health. */
  static HealthCode ofAlmanacs(GnssSystem system) {
    return system == GnssSystem.GPS ? GpsHealth.CODE : QzssHealth.CODE;
  }

  /** IS-GPS-200N 6.4.6.2.2. Messages of no one data set are of no use in any system. */
  private Alarms alarms() {
    return new Alarms(
        (code, message) ->
            code == Code.IOD_MISMATCH
                || (gps
                    && (code == Code.PREAMBLE
                        || code == Code.BLANK_DATA
                        || code == Code.FIT_INTERVAL)),
        gps ? 5 : 0,
        this::isBlank,
        this::defaultData);
  }

  private boolean isBlank(Subframe message) {
    List<Field> body = CnavLayouts.OPAQUE.body();
    return gps
        && (!message.isPage() || (message.id() >= 30 && message.id() <= 37))
        && (body.stream().allMatch(field -> message.raw(field) == 0)
            || body.stream().allMatch(field -> message.raw(field) == field.maxRaw()));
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
                .cite("30.3.4.4", Code.DATA_CHANGED, Code.STATUS_CHANGED, Code.FIT_INTERVAL)
                .cite("6.4.6.2.2, 30.3.4.4", Code.IOD_MISMATCH)
                .cite("6.4.6.2.2", Code.BLANK_DATA)
                .cite("6.4.6.3", Code.MARGINAL)
                .cite("Table 30-XII", Code.PAGE_ORDER)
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
    if (isBlank(subframe)) {
      report.accept(
          new Finding(Code.BLANK_DATA, "Bits 39 to 276 are all zeros or all ones.")
              .in(0, "39-276", ""));
    } else if (gps && subframe.layout().find("text[0]").isPresent()) {
      Characters.inspect(subframe, CnavLayouts.SPECIFICATION + " 30.3.3.9", report);
    } else if (system == GnssSystem.QZSS
        && subframe.layout().find("iscL1ca").isPresent()
        && subframe.raw("iscL1ca") != 0) {
      report
          .under("IS-QZSS-PNT-005 Table 4.3.2-9", Severity.WARNING)
          .about(
              subframe.layout().field("iscL1ca"),
              subframe,
              Code.UNEXPECTED_VALUE,
              "ISC L1C/A is not 0, at which QZSS fixes it.");
    } else if (gps && subframe.layout().find("reducedPrn[0]").isPresent()) {
      inspectFiller(subframe, report);
    } else if (subframe.layout().equals(CnavLayouts.DEFAULT)) {
      report.add(Code.DEFAULT_DATA, "This is the default message, which holds no data.");
    }
  }

  @Override
  public void inspect(DataSet before, DataSet after, Findings report) {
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

  @Override
  public void inspect(DataSet dataSet, Findings report) {
    GpsTime top = dataSet.predicted().orElseThrow();
    if (gps && top.secondsSince(dataSet.transmitted()) > STEP_SECONDS) {
      report
          .under(CnavLayouts.SPECIFICATION + " 30.3.3.3.1.3", Severity.WARNING)
          .add(
              Code.UNEXPECTED_VALUE,
              "The data is said to be predicted from " + top + ", which has not yet come.");
    }
  }

  /** 30.3.3.4.5. */
  @Override
  public boolean isVacant(Field field, Subframe page, @Nullable Subframe before) {
    return page.layout().equals(CnavLayouts.MIDI) && page.raw("almanacPrn") == 0;
  }

  @Override
  public Consumer<TimedSubframe> watch(Findings report) {
    return new CnavWatch(report, system == GnssSystem.WAD_RNSS ? 0 : fitSeconds, gps);
  }

  /** QZSS sets its flag once the data set is over an hour old (IS-QZSS-PNT-005 4.3.2.3). */
  @Override
  public Subframe aged(Subframe part, long secondsOnAir) {
    return system == GnssSystem.QZSS
            && secondsOnAir > HOUR
            && part.layout().equals(CnavLayouts.EPHEMERIS_1)
        ? part.edit().raw("phasing", 1).build()
        : part;
  }

  /** After an empty packet, all are filled with ones and zeros in turn. */
  private static void inspectFiller(Subframe message, Findings report) {
    int since = -1;
    for (Field field : message.layout().body()) {
      if (since >= 0 && field.key().startsWith("reduced")) {
        if (message.raw(field)
            != field.extend(0xAAAAAAAAL >>> (Integer.SIZE - field.width() - since % 2))) {
          report
              .under(CnavLayouts.SPECIFICATION + " 30.3.3.4.6.1", Severity.WARNING)
              .about(
                  field,
                  message,
                  Code.UNEXPECTED_VALUE,
                  "After a PRNa of 0 the bits must be 1010 and so on.");
          return;
        }
        since += field.width();
      } else if (field.key().startsWith("reducedPrn") && message.raw(field) == 0) {
        since = 0;
      }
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
