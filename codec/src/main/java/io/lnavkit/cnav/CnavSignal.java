package io.lnavkit.cnav;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Alarms;
import io.lnavkit.message.spi.Characters;
import io.lnavkit.message.spi.Clauses;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.GpsHealth;
import io.lnavkit.message.spi.HealthBits;
import io.lnavkit.message.spi.HealthCode;
import io.lnavkit.message.spi.QzssHealth;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One system's CNAV on one band, and the rules of its specification. */
final class CnavSignal implements SystemRules {
  static final HealthCode HEALTH =
      new HealthBits(
          new HealthBits.Bit(0b100, "L1"),
          new HealthBits.Bit(0b010, "L2C"),
          new HealthBits.Bit(0b001, "L5"));

  private final GnssSystem system;

  private final Cnav family;

  private final boolean gps;

  private final CnavControl control;

  private CnavSignal(GnssSystem system, Cnav family) {
    this.system = system;
    this.family = family;
    gps = system == GnssSystem.GPS;
    control = new CnavControl(system);
  }

  static SignalSpec spec(GnssSystem system, Cnav family) {
    CnavSignal own = new CnavSignal(system, family);
    return own.control.signal(
        family.spec,
        HEALTH,
        new CnavPages(system, family),
        () -> CnavLayouts.MIDI,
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
            ? new Clauses("IS-QZSS-PNT-005")
                .cite(
                    "4.3",
                    Code.TIME_TAG,
                    Code.TIME_ORDER,
                    Code.FIELD_RANGE,
                    Code.UNEXPECTED_VALUE,
                    Code.WEEK_MISMATCH,
                    Code.WEEK_OF_TOE,
                    Code.DATA_CHANGED,
                    Code.FIT_INTERVAL,
                    Code.IOD_MISMATCH,
                    Code.PAGE_ORDER,
                    Code.ALMANAC_MISMATCH,
                    Code.DEFAULT_DATA)
                .cite("5.4.1", Code.UNHEALTHY, Code.ALERT)
                .cite("5.4.3", Code.NO_ACCURACY, Code.ORBIT_JUMP)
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
      inspectFiller(subframe, CnavLayouts.SPECIFICATION + " 30.3.3.4.6.1", report);
    } else if (subframe.layout().equals(CnavLayouts.DEFAULT)) {
      report.add(Code.DEFAULT_DATA, "This is the default message, which holds no data.");
    }
  }

  @Override
  public void inspect(DataSet before, DataSet after, Findings report) {
    control.inspect(before, after, report);
  }

  @Override
  public void inspect(DataSet dataSet, Findings report) {
    control.inspect(dataSet, CnavLayouts.SPECIFICATION + " 30.3.3.3.1.3", report);
  }

  /** 30.3.3.4.5. */
  @Override
  public boolean isVacant(Field field, Subframe page, @Nullable Subframe before) {
    return page.layout().equals(CnavLayouts.MIDI) && page.raw("almanacPrn") == 0;
  }

  @Override
  public Consumer<TimedSubframe> watch(Findings report) {
    return new CnavWatch(report, control.fitWatch(report), gps);
  }

  /** After an empty packet, all are filled with ones and zeros in turn. */
  static void inspectFiller(Subframe message, String clause, Findings report) {
    int since = -1;
    for (Field field : message.layout().body()) {
      if (since >= 0 && field.key().startsWith("reduced")) {
        if (message.raw(field)
            != field.extend(0xAAAAAAAAL >>> (Integer.SIZE - field.width() - since % 2))) {
          report
              .under(clause, Severity.WARNING)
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
