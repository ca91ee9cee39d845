package io.lnavkit.cnav;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Alarms;
import io.lnavkit.message.spi.Characters;
import io.lnavkit.message.spi.Clauses;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.HealthBits;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One system's CNAV-2, and the rules of its specification. */
record Cnav2Signal(GnssSystem system, CnavControl control) implements SystemRules {
  private static final String QZSS = "IS-QZSS-PNT-005";

  /** What GPS sends as TOI when it cannot make a message (3.5.1). */
  private static final int DEFAULT_TOI = 511;

  /** Table 4.2.2-2. GPS may define further pages at any time. */
  private static final Set<Integer> PAGES_OF_QZSS = Set.of(1, 2, 3, 4, 6, 60, 61);

  static SignalSpec spec(GnssSystem system) {
    Cnav2Signal own = new Cnav2Signal(system, new CnavControl(system));
    return own.control.signal(
        Cnav2.FAMILY.spec,
        new HealthBits(new HealthBits.Bit(1, "L1C")),
        new Cnav2Pages(system),
        () -> Cnav2Layouts.MIDI,
        own,
        own.clauses(),
        new Alarms(
            (code, frame) ->
                code == Code.BLANK_DATA || (code == Code.DEFAULT_DATA && own.holdsNothing(frame)),
            0,
            own::holdsNothing,
            own::defaultData));
  }

  private boolean isGps() {
    return system == GnssSystem.GPS;
  }

  private Clauses clauses() {
    return !isGps()
        ? new Clauses(QZSS)
            .cite("4.2.2.2", Code.TIME_TAG, Code.TIME_ORDER)
            .cite("4.2.2", Code.FIELD_RANGE, Code.UNEXPECTED_VALUE)
            .cite("4.2.2.3", Code.WEEK_MISMATCH, Code.WEEK_OF_TOE)
            .cite("5.4.1", Code.UNHEALTHY)
            .cite("5.4.3", Code.NO_ACCURACY, Code.ORBIT_JUMP)
            .cite("Table 4.2.1-1", Code.PAGE_ORDER)
            .cite("Table 4.2.1-2", Code.DATA_CHANGED, Code.FIT_INTERVAL, Code.ALMANAC_MISMATCH)
            .cite("Tables 4.2.1-3 and 4.2.2-2", Code.DEFAULT_DATA, Code.BLANK_DATA)
        : new Clauses(Cnav2Layouts.SPECIFICATION)
            .cite("3.5.2", Code.TIME_TAG, Code.TIME_ORDER)
            .cite("3.5.3, 3.5.4", Code.FIELD_RANGE, Code.UNEXPECTED_VALUE)
            .cite("3.5.3.1", Code.WEEK_MISMATCH, Code.WEEK_OF_TOE)
            .cite("3.5.3.4", Code.UNHEALTHY)
            .cite("3.5.3.5, 3.5.3.8", Code.NO_ACCURACY, Code.ORBIT_JUMP)
            .cite(
                "3.5.5.2",
                Code.DATA_CHANGED,
                Code.STATUS_CHANGED,
                Code.FIT_INTERVAL,
                Code.IOD_REUSED)
            .cite("3.5.4.3", Code.ALMANAC_MISMATCH)
            .cite("3.5.1", Code.DEFAULT_DATA, Code.BLANK_DATA);
  }

  /**
   * With page 0, QZSS says that the signal is in test and the frame is not to be used (Table
   * 4.2.2-2).
   */
  private boolean holdsNothing(Subframe subframe) {
    Cnav2Frame frame = (Cnav2Frame) subframe;
    return frame.isDefault() || frame.isBlank() || (!isGps() && frame.id() == 0);
  }

  /**
   * GPS puts ones and zeros in turn in both subframes. QZSS keeps its time and its PRN, and sends
   * page 0 (Table 4.2.1-3).
   */
  private Optional<Subframe> defaultData(Subframe frame) {
    SubframeBuilder message = frame.edit();
    for (Field field : Cnav2Layouts.DEFAULT.fields()) {
      // Both subframes start at an even bit of the frame, and with a one.
      int last = field.slices().get(0).last();
      if (isGps() || !field.key().matches("toi|week|itow|prn")) {
        message.raw(field, field.extend(0x555555555L << last % 2));
      }
    }
    return Optional.of(
        (isGps() ? message.raw(Cnav2Layouts.TOI, DEFAULT_TOI) : message.raw(Cnav2Layouts.PAGE, 0))
            .build());
  }

  @Override
  public boolean isVacant(Field field, Subframe frame, @Nullable Subframe before) {
    return holdsNothing(frame)
        || (field.equals(Cnav2Layouts.TOI) && isGps() && frame.raw(field) == DEFAULT_TOI)
        || (isGps()
            && frame.layout().equals(Cnav2Layouts.REGIONAL)
            && frame.layout().body().contains(field))
        || (field.key().startsWith("almanac") && frame.raw("almanacPrn") == 0);
  }

  @Override
  public void inspect(Satellite sender, Subframe subframe, Findings report) {
    Cnav2Frame frame = (Cnav2Frame) subframe;
    Layout layout = frame.layout();
    if (frame.isBlank()) {
      report.accept(new Finding(Code.BLANK_DATA, "Subframe 2 is all zeros.").in(0, "10-585", ""));
    } else if (frame.isDefault()) {
      report.add(Code.DEFAULT_DATA, "Subframe 2 is the default message, which holds no data.");
    } else if (frame.hasDefaultPage() && (!isGps() || frame.id() != 0)) {
      report.add(
          Code.DEFAULT_DATA,
          isGps()
              ? "Subframe 3 is the default message, which holds no data."
              : "Page 0 says that the signal is in test, and that the frame is not to be used.");
    } else if (isGps() && frame.raw(Cnav2Layouts.TOI) == DEFAULT_TOI) {
      report.about(
          Cnav2Layouts.TOI,
          frame,
          Code.DEFAULT_DATA,
          "TOI is the default count, which tells no time.");
    } else if (frame.raw("prn") != sender.prn()) {
      report.about(
          layout.field("prn"),
          frame,
          Code.UNEXPECTED_VALUE,
          "The PRN is " + frame.raw("prn") + ", but " + sender + " has " + sender.prn() + ".");
    } else if (system == GnssSystem.QZSS && !PAGES_OF_QZSS.contains(frame.id())) {
      report.about(
          Cnav2Layouts.PAGE,
          frame,
          Code.UNEXPECTED_VALUE,
          "QZSS sends no page " + frame.id() + ".");
    } else if (isGps() && layout.equals(Cnav2Layouts.TEXT)) {
      Characters.inspect(frame, Cnav2Layouts.SPECIFICATION + " 3.5.4.5", report);
    } else if (isGps() && layout.find("reducedPrn[0]").isPresent()) {
      CnavSignal.inspectFiller(frame, Cnav2Layouts.SPECIFICATION + " 3.5.4.3.5.1.1", report);
    } else if (system == GnssSystem.QZSS
        && layout.find("iscL1ca").isPresent()
        && frame.raw("iscL1ca") != 0) {
      report
          .under(QZSS + " Table 4.2.2-5", Severity.WARNING)
          .about(
              layout.field("iscL1ca"),
              frame,
              Code.UNEXPECTED_VALUE,
              "ISC L1C/A is not 0, at which QZSS fixes it.");
    }
  }

  @Override
  public void inspect(DataSet dataSet, Findings report) {
    control.inspect(dataSet, Cnav2Layouts.SPECIFICATION + " 3.5.3.11", report);
  }

  @Override
  public void inspect(DataSet before, DataSet after, Findings report) {
    control.inspect(before, after, report);
  }

  @Override
  public Consumer<TimedSubframe> watch(Findings report) {
    Cnav2Watch watch = new Cnav2Watch(system, report, control.fitWatch(report));
    return timed -> {
      if (!holdsNothing(timed.subframe())) {
        watch.accept(timed);
      }
    };
  }
}
