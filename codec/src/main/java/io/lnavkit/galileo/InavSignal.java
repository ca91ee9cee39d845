package io.lnavkit.galileo;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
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
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.message.spi.SignalModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** I/NAV on one frequency. */
final class InavSignal implements SignalModel {
  /** A data set may be used for four hours after its toe. */
  private static final int VALID_SECONDS = 4 * 3600;

  /** 5.1.1. */
  private static final OrbitFrame FRAME = new OrbitFrame(3.986004418e14, 7.2921151467e-5, 0, 0);

  private static final int DUMMY = 63;

  private final Inav family;

  InavSignal(Inav family) {
    this.family = family;
  }

  @Override
  public GnssSystem system() {
    return GnssSystem.GALILEO;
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
    return "inav";
  }

  @Override
  public String label() {
    return family.toString();
  }

  @Override
  public OrbitFrame frame() {
    return FRAME;
  }

  @Override
  public AccuracyRole accuracy() {
    return Sisa.ROLE;
  }

  /** This clock is free of the ionosphere on E1 and E5b, and precise ones on E1 and E5a (5.1.5). */
  @Override
  public double clockDatumSeconds(DataSet dataSet) {
    return dataSet.value(Parameter.TGD) - dataSet.value(Parameter.BGD_E5A);
  }

  /**
   * The spare bits alternate, and so do those of SAR after its start bit, as on the air. No OSNMA
   * is all zeros.
   */
  @Override
  public SubframeBuilder blank(Layout layout) {
    int type =
        layout.equals(InavLayouts.WORD_16)
            ? 16
            : layout.equals(InavLayouts.OPAQUE)
                ? DUMMY
                : Math.max(0, InavLayouts.BY_TYPE.indexOf(layout));
    SubframeBuilder page = family.builder(layout).raw(InavLayouts.TYPE, type).raw("odd", 1);
    if (family.equals(Inav.E1B)) {
      page.raw("sar", 0x2AAAAA).raw("spare", 2);
    }
    if (layout.equals(InavLayouts.WORD_0)) {
      page.raw("time", InavLayouts.WITH_TIME);
      layout.body().stream()
          .filter(field -> field.key().startsWith("reserved"))
          .forEach(field -> page.raw(field, field.extend(0x55555555)));
    }
    return page;
  }

  @Override
  public boolean isHealthy(long health) {
    return health(health) == Health.HEALTHY;
  }

  /**
   * The field is the health status of E5b and of E1-B, two bits each, then the data validity of
   * each (5.1.9.3).
   */
  @Override
  public Health health(long health) {
    boolean first = family.equals(Inav.E1B);
    long status = health >> (first ? 2 : 4) & 3;
    return status % 2 == 1
        ? Health.UNHEALTHY
        : status == 2 || (health & (first ? 1 : 2)) != 0 ? Health.MARGINAL : Health.HEALTHY;
  }

  @Override
  public boolean isMarginal(Code reason) {
    return reason == Code.MARGINAL || reason == Code.NO_ACCURACY;
  }

  @Override
  public boolean isAlarm(Code code, Subframe subframe) {
    return false;
  }

  @Override
  public int fitSeconds(long fitFlag, long iodc) {
    return 2 * VALID_SECONDS;
  }

  @Override
  public boolean isFitOpenEnded(long fitFlag) {
    return false;
  }

  @Override
  public int leadSeconds(int fitSeconds) {
    return 0;
  }

  /** Toe lies in the past, unless the data set would then expire on air. */
  @Override
  public Cadence cadence(long periodSeconds) {
    if (periodSeconds > 2L * VALID_SECONDS - 120) {
      throw new BadInputException(
          "A data set of Galileo is valid for 4 h after its toe, so the update period must be under"
              + " 8 h.");
    }
    return new Cadence(
        0,
        Math.max(-59, periodSeconds - VALID_SECONDS + Inav.FRAME_SECONDS),
        Cadence.cycle(0, 1023));
  }

  /** With word 6, without which some decoders write no record, and ending in word 5. */
  @Override
  public List<TimedSubframe> record(DataSet dataSet) {
    GpsTime frame = dataSet.firstFrame();
    Bulletin plain = new Bulletin(system(), frame, List.of(), OrbitClasses.DEFAULT);
    List<TimedSubframe> record = new ArrayList<>();
    for (GpsTime start = frame.plus(family.phase); record.size() < 6; start = start.plus(2)) {
      int type = family.idAt(start.secondOfWeek());
      if (type >= 1 && type <= 6 && (type == 2 || !record.isEmpty())) {
        record.add(
            new TimedSubframe(
                dataSet.satellite(),
                start,
                type == 6 ? page(dataSet.satellite(), start, plain) : dataSet.subframeAt(start)));
      }
    }
    return record;
  }

  @Override
  public boolean hasAlmanacs() {
    return true;
  }

  @Override
  public int toaStepSeconds() {
    return 600;
  }

  @Override
  public GpsTime toaAt(GpsTime time) {
    return time.floor(toaStepSeconds());
  }

  @Override
  public Subframe page(Satellite sender, GpsTime start, Bulletin bulletin) {
    return InavPages.write(this, start, bulletin);
  }

  @Override
  public Subframe withPages(Subframe part, Supplier<Bulletin> bulletin) {
    return part.layout().equals(InavLayouts.WORD_5)
        ? bulletin
            .get()
            .neQuick()
            .map(model -> InavPages.write(model, part.edit()).build())
            .orElse(part)
        : part;
  }

  @Override
  public void check(SystemData item, OrbitClasses classes) {
    if (item instanceof NeQuick model) {
      InavPages.write(model, blank(InavLayouts.WORD_5));
    } else if (item instanceof UtcOffset utc) {
      utc.writeTo(blank(InavLayouts.WORD_6), InavLayouts.WORD_6);
    } else if (item instanceof Almanac almanac) {
      List.of(InavLayouts.WORD_7, InavLayouts.WORD_8)
          .forEach(layout -> InavPages.write(almanac, 1, layout, blank(layout)));
    }
  }

  @Override
  public Optional<String> whyUnusual(SystemData item) {
    return item instanceof SpecialMessage
        ? Optional.of("Galileo has no special message, so it does not send the text.")
        : item instanceof Ionosphere
            ? Optional.of(
                "Galileo does not send alpha and beta. A scenario gives its ionosphere as neQuick.")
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
    return new InavPages(true);
  }

  @Override
  public PageReader pageReaderWithoutAlmanacs(OrbitClasses classes) {
    return new InavPages(false);
  }

  @Override
  public void inspect(Satellite sender, Subframe page, Consumer<Finding> report) {
    for (Field tail : Tails.BOTH) {
      if (page.raw(tail) != 0) {
        report.accept(
            Findings.about(
                tail,
                page,
                Code.TAIL_BITS,
                "The six tail bits are not zero. The CRC does not cover them, and the data is"
                    + " sound."));
      }
    }
    Layout layout = page.layout();
    if (page.raw(InavLayouts.PAGE_TYPE) == 1) {
      report.accept(
          Findings.about(InavLayouts.PAGE_TYPE, page, Code.ALERT, "This is an alert page."));
    } else if (page.id() == DUMMY) {
      report.accept(
          Findings.about(
              InavLayouts.TYPE,
              page,
              Code.UNHEALTHY,
              "This is a dummy page, so the signal must not be used."));
    } else if (layout.equals(InavLayouts.WORD_4) && page.raw("prn") != sender.number()) {
      report.accept(
          Findings.about(
              layout.field("prn"),
              page,
              Code.UNEXPECTED_VALUE,
              "The SVID is " + page.raw("prn") + ", but the sender is " + sender + "."));
    } else if (layout.equals(InavLayouts.WORD_3)
        && page.raw("sisa") >= Sisa.FIRST_SPARE
        && page.raw("sisa") < Sisa.NO_PREDICTION) {
      report.accept(
          Findings.about(
              layout.field("sisa"),
              page,
              Code.UNEXPECTED_VALUE,
              "SISA " + page.raw("sisa") + " is a spare value."));
    }
  }

  /** Apart, so that the signal can be listed without its layouts. */
  private static final class Tails {
    static final List<Field> BOTH = List.of(InavLayouts.EVEN_TAIL, InavLayouts.ODD_TAIL);
  }

  @Override
  public Finding judge(Finding finding) {
    String clause =
        switch (finding.code()) {
          case TAIL_BITS -> "4.3.2.2";
          case ALERT -> "4.3.2.3";
          case FIELD_RANGE, UNEXPECTED_VALUE -> "4.3.5";
          case TIME_TAG, TIME_ORDER, WEEK_MISMATCH, WEEK_OF_TOE -> "5.1.2";
          case IOD_MISMATCH,
              CUTOVER_OFF_FRAME,
              DATA_CHANGED,
              STATUS_CHANGED,
              TOC_TOE,
              FIT_INTERVAL ->
              "5.1.9.2";
          case UNHEALTHY, MARGINAL -> "5.1.9.3";
          case ALMANAC_MISMATCH -> "5.1.10";
          case NO_ACCURACY, ORBIT_JUMP -> "5.1.11";
          default -> "";
        };
    // The specification asks neither that toc be toe, nor that a new IODnav wait for the next
    // frame.
    Severity severity =
        switch (finding.code()) {
          case TOC_TOE, CUTOVER_OFF_FRAME, IOD_MISMATCH -> Severity.NOTICE;
          case TAIL_BITS -> Severity.WARNING;
          default -> finding.severity();
        };
    return clause.isEmpty() ? finding : finding.under(InavLayouts.ICD + " " + clause, severity);
  }

  @Override
  public String toString() {
    return label();
  }

  @Override
  public Layout almanacLayout() {
    return new Fields(InavLayouts.ICD, List.of(), bit -> true, 150)
        .add(
            InavLayouts.ALMANAC.stream()
                .map(
                    item ->
                        item.key().equals("deltaSqrtA")
                            ? new Fields.Item("sqrtA", "sqrtA", item.width(), true, item.scale())
                            : item)
                .toArray(Fields.Item[]::new))
        .layout("inavAlmanac", "Almanac", "5.1.10");
  }
}
