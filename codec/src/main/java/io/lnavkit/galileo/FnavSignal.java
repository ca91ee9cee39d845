package io.lnavkit.galileo;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Coding;
import io.lnavkit.message.spi.Epochs;
import io.lnavkit.message.spi.Explainer;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Flaw;
import io.lnavkit.message.spi.Frames;
import io.lnavkit.message.spi.HealthCode;
import io.lnavkit.message.spi.Joining;
import io.lnavkit.message.spi.Message;
import io.lnavkit.message.spi.Shapes;
import io.lnavkit.message.spi.Sheet;
import io.lnavkit.message.spi.ShortWays;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** F/NAV for the family-neutral code. A data set is pages 1 to 4 of one IODnav. */
enum FnavSignal implements SystemRules, HealthCode, Explainer {
  E5A;

  static SignalSpec spec() {
    // No issue of data covers the health and the group delay (5.1.9.2).
    Shapes shapes = new Shapes(Fnav.FAMILY, Set.of("health", "bgdE5a"), key -> null, "toe", "toc");
    FamilySpec family =
        new FamilySpec(
            new Message("fnav", "F/NAV", false, "E5a"),
            Frames.partsFirst(Fnav.FAMILY, Galileo.TIME),
            shapes,
            new PageTimes(shapes, FnavSignal::isDue).dating(),
            new Joining(Joining.byIssue(shapes), false, true),
            new Epochs.InWeek(Galileo.TIME, 60),
            Coding.SELF_CONTAINED,
            E5A,
            ShortWays.NONE);
    // The clock is for E1 with E5a, as that of a precise product is.
    return Galileo.signal(family, E5A, dataSet -> 0, FnavWriter.PAGES, E5A, "4.2");
  }

  /** A dummy page can take any place, and either page of almanacs the last (4.2.3, 4.2.5). */
  private static boolean isDue(Subframe page, GpsTime start) {
    return page.layout().equals(FnavLayouts.OPAQUE)
        || Math.min(page.id(), 5) == Math.min(Fnav.FAMILY.idAt(start.secondOfWeek()), 5);
  }

  @Override
  public List<String> bands() {
    return List.of("E5a");
  }

  /** The word is the two bits of the health status, then the data validity (5.1.9.3). */
  @Override
  public List<Flaw> flaws(long word) {
    return word == 0 ? List.of() : InavHealth.flaw("E5a", word >> 1, word & 1).toList();
  }

  @Override
  public long word(Set<String> bad) {
    return bad.contains("E5a") ? 1 << 1 : 0;
  }

  @Override
  public boolean isVacant(Field field, Subframe page, @Nullable Subframe before) {
    return Notices.isVacant(field, page);
  }

  @Override
  public void inspect(Satellite sender, Subframe page, Findings report) {
    Galileo.inspectTail(FnavLayouts.TAIL, page, ((FnavPage) page).logged, "4.2.2.2", report);
    Galileo.inspect(sender, page, report);
    if (page.id() == FnavLayouts.DUMMY) {
      report
          .under(Galileo.ICD + " 4.2.5; OS SDD 2.3.1", Code.UNHEALTHY.severity())
          .about(
              FnavLayouts.TYPE,
              page,
              Code.UNHEALTHY,
              "This is a dummy page, so the signal must not be used.");
    } else if (page.layout().equals(FnavLayouts.OPAQUE)) {
      report.about(
          FnavLayouts.TYPE,
          page,
          Code.UNEXPECTED_VALUE,
          "F/NAV has no page of type " + page.id() + ".");
    } else if (page.startSecond() > 0 && page.startSecond() % Fnav.PAGE_SECONDS != 0) {
      report.about(
          page.layout().field("tow"),
          page,
          Code.FIELD_RANGE,
          "TOW is no multiple of the 10 s that a page takes.");
    }
  }

  /** Pages 5 and 6 tell no time, so the rule goes by when they came. */
  @Override
  public Consumer<TimedSubframe> watch(Findings report) {
    return timed -> {
      Subframe page = timed.subframe();
      if (!isDue(page, GpsTime.of(0, timed.secondOfWeek()))) {
        report.about(
            FnavLayouts.TYPE,
            page,
            Code.PAGE_ORDER,
            "Page "
                + page.id()
                + " starts "
                + timed.secondOfWeek() % Fnav.FRAME_SECONDS
                + " s into the 50, but its place is at "
                + Fnav.PAGE_SECONDS * (Math.min(page.id(), 5) - 1)
                + " s.");
      }
    };
  }

  @Override
  public void explain(TimedSubframe timed, Sheet sheet) {
    sheet.message(
        timed.subframe(),
        "\nSymbols " + timed.subframe() + "\nA page of 244 bits; CRC ",
        ((FnavPage) timed.subframe()).passes());
  }

  @Override
  public Optional<String> meaning(TimedSubframe timed, Field field) {
    int raw = (int) timed.subframe().raw(field);
    return Optional.ofNullable(
        switch (field.key()) {
          case "page" ->
              raw == FnavLayouts.DUMMY
                  ? "dummy: the signal must not be used"
                  : timed.subframe().layout().title();
          case "iodc" -> "issue of ephemeris, clock and SISA";
          case "bgdE5a" -> "group delay";
          case "health" ->
              "E5a "
                  + InavModel.STATUS.get(raw >> 1)
                  + (raw % 2 == 0 ? "" : ", data without guarantee");
          default -> null;
        });
  }
}
