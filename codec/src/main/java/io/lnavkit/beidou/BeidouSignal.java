package io.lnavkit.beidou;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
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
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.OneIndex;
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.message.spi.SignalModel;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** D1 or D2 on one frequency. */
final class BeidouSignal implements SignalModel {
  private static final int HOUR = 3600;
  private static final Set<Parameter> CLOCK = Set.of(Parameter.AF0, Parameter.AF1, Parameter.AF2);
  private static final Set<Parameter> ORBIT = EnumSet.range(Parameter.SQRT_A, Parameter.CIS);

  private final Beidou family;
  private final String label;
  private final OrbitFrame frame;

  BeidouSignal(Beidou family, String label) {
    this.family = family;
    this.label = label;
    // Table 5-11.
    frame =
        new OrbitFrame(
            3.986004418e14,
            7.2921150e-5,
            Beidou.OFFSET_SECONDS,
            family.geo ? Math.toRadians(-5) : 0);
  }

  @Override
  public GnssSystem system() {
    return GnssSystem.BEIDOU;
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
    return system().key();
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public boolean isSentBy(Satellite satellite) {
    return family.geo == Beidou.isGeostationary(satellite);
  }

  @Override
  public OrbitFrame frame() {
    return frame;
  }

  /**
   * The broadcast clock is that of B3I, and precise ones are free of the ionosphere on B1I and B3I.
   */
  @Override
  public double clockDatumSeconds(DataSet dataSet) {
    double ratio = 1268.52 / 1561.098;
    return dataSet.value(Parameter.TGD) / (1 - ratio * ratio);
  }

  @Override
  public SubframeBuilder blank(Layout layout) {
    return family.builder(layout).raw("preamble", Beidou.PREAMBLE);
  }

  @Override
  public boolean isHealthy(long health) {
    return health == 0;
  }

  /** The message names no fit interval. A data set is normally replaced an hour after its toe. */
  @Override
  public int fitSeconds(long fitFlag, long iodc) {
    return 4 * HOUR;
  }

  @Override
  public boolean isFitOpenEnded(long fitFlag) {
    return true;
  }

  @Override
  public int leadSeconds(int fitSeconds) {
    return 0;
  }

  @Override
  public Cadence cadence(long periodSeconds) {
    return new Cadence(0, periodSeconds > 2 * HOUR ? periodSeconds / 2 : 0, Cadence.cycle(0, 0));
  }

  @Override
  public boolean hasAlmanacs() {
    return true;
  }

  @Override
  public Subframe page(Satellite sender, GpsTime start, Bulletin bulletin) {
    return new PageWriter(this, family, bulletin).at(1000 * start.seconds());
  }

  @Override
  public Subframe page(DataSet onAir, long startMillis, Bulletin bulletin) {
    return new PageWriter(this, family, bulletin).at(startMillis);
  }

  @Override
  public Subframe withPages(Subframe part, Supplier<Bulletin> bulletin) {
    return part.layout().equals(BasicLayouts.D1.get(0))
        ? bulletin
            .get()
            .ionosphere(false)
            .map(model -> model.writeTo(part.edit()).build())
            .orElse(part)
        : part;
  }

  @Override
  public void check(SystemData item, OrbitClasses classes) {
    if (item instanceof Ionosphere model) {
      model.writeTo(blank(BasicLayouts.D1.get(0)));
    } else if (item instanceof UtcOffset utc) {
      blank(family.pages().utc).value("a0", utc.a0Seconds()).value("a1", utc.a1SecondsPerSecond());
    } else if (item instanceof Almanac almanac) {
      new AlmanacCodec(this).write(almanac, blank(family.pages().almanac));
    }
  }

  @Override
  public Optional<String> whyUnusual(SystemData item) {
    return item instanceof SpecialMessage
        ? Optional.of("BeiDou has no special message, so it does not send the text.")
        : Optional.empty();
  }

  @Override
  public Optional<String> whyMisplaced(Subframe page, int secondOfWeek) {
    int due = family.pageAt(page.id(), secondOfWeek);
    Field number = family.spec.shapes().of(page).pageId();
    return number == null || page.raw(number) == due
        ? Optional.empty()
        : Optional.of(
            "Subframe "
                + page.id()
                + " has page "
                + page.raw(number)
                + ", but its time is that of page "
                + due
                + ".");
  }

  @Override
  public boolean readsAllOfEachSatellite() {
    return true;
  }

  @Override
  public PageReader pageReader(OrbitClasses classes) {
    return new BeidouPageReader(family, new AlmanacCodec(this));
  }

  @Override
  public PageReader pageReaderWithoutAlmanacs(OrbitClasses classes) {
    return new BeidouPageReader(family, null);
  }

  @Override
  public Finding judge(Finding finding) {
    String clause =
        switch (finding.code()) {
          case REPAIRED -> "5.1.3";
          case SUBFRAME_ID -> "5.2.4.2";
          case TIME_TAG, TIME_ORDER -> "5.2.4.3";
          case WEEK_MISMATCH, WEEK_OF_TOE -> "5.2.4.4";
          case NO_ACCURACY, ORBIT_JUMP -> "5.2.4.5";
          case UNHEALTHY -> "5.2.4.6";
          case FIELD_RANGE -> "5.2.4";
          case DATA_CHANGED, TOC_TOE, FIT_INTERVAL, UNEXPECTED_VALUE -> "5.2.4.9, 5.2.4.12";
          case PAGE_ORDER -> family.geo ? "5.3.2" : "5.2.4.13";
          case ALMANAC_MISMATCH -> "5.2.4.15";
          default -> "";
        };
    // The specification does not ask that toc be toe.
    return clause.isEmpty()
        ? finding
        : finding.under(
            Icd.clause(clause),
            finding.code() == Code.TOC_TOE ? Severity.NOTICE : finding.severity());
  }

  @Override
  public void inspect(Satellite sender, Subframe subframe, Consumer<Finding> report) {
    if (subframe.raw(Beidou.SOW) % family.countStep() != 0) {
      report.accept(
          Findings.about(
              Beidou.SOW,
              subframe,
              Code.FIELD_RANGE,
              "SOW is "
                  + subframe.raw(Beidou.SOW)
                  + ", which is no multiple of "
                  + family.countStep()
                  + " s."));
    }
    if (family.geo && subframe.id() == 1 && subframe.layout().equals(family.pages().unknown)) {
      report.accept(
          new Finding(Code.PAGE_ORDER, "Subframe 1 has pages 1 to 10, and this is none of them.")
              .in(2, "43-46", "page"));
    }
  }

  @Override
  public void inspect(DataSet dataSet, Consumer<Finding> report) {
    dataSet
        .field(Parameter.TOE)
        .flatMap(toe -> toe.whyInvalid(dataSet.raw(Parameter.TOE), system()))
        .ifPresent(why -> report.accept(new Finding(Code.FIELD_RANGE, why).in(0, "", "toe")));
  }

  /** 5.2.4.9 and 5.2.4.12: toc and toe take the place of an issue of data. */
  @Override
  public void inspect(DataSet before, DataSet after, Consumer<Finding> report) {
    Predicate<Parameter> changed = parameter -> before.raw(parameter) != after.raw(parameter);
    if (before.toe().equals(after.toe()) && ORBIT.stream().anyMatch(changed)) {
      report.accept(new Finding(Code.DATA_CHANGED, "The ephemeris changed under the same toe."));
    }
    if (before.toc().equals(after.toc())
        && (CLOCK.stream().anyMatch(changed) || changed.test(Parameter.TOE))) {
      report.accept(new Finding(Code.DATA_CHANGED, "The clock or toe changed under the same toc."));
    }
    if (after.toe().isBefore(before.toe()) && before.transmitted().isBefore(after.transmitted())) {
      report.accept(
          new Finding(
              Code.UNEXPECTED_VALUE,
              "toe runs back from " + before.toe() + " to " + after.toe() + "."));
    }
  }

  @Override
  public boolean isAlarm(Code code, Subframe subframe) {
    return false;
  }

  @Override
  public String toString() {
    return label;
  }

  @Override
  public AccuracyRole accuracy() {
    return new OneIndex(AccuracyScale.URA, Parameter.URA_INDEX);
  }

  @Override
  public Layout almanacLayout() {
    return family.pages().almanac;
  }
}
