package io.lnavkit.galileo;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** I/NAV on one band, and the rules of the specification for it. */
record InavSignal(Inav family) implements SystemRules {
  static SignalSpec spec(Inav family) {
    return Galileo.signal(
        family.spec,
        InavHealth.CODE,
        InavSignal::clockDatumSeconds,
        new InavWriter(family),
        new InavSignal(family),
        "4.3.5");
  }

  /** This clock is free of the ionosphere on E1 and E5b, and precise ones on E1 and E5a (5.1.5). */
  private static double clockDatumSeconds(DataSet dataSet) {
    return dataSet.value(Parameter.TGD) - dataSet.value(Parameter.BGD_E5A);
  }

  /**
   * An offset to GPS time of all ones is not available (5.1.8), and a dummy page may hold anything.
   */
  @Override
  public boolean isVacant(Field field, Subframe page, @Nullable Subframe before) {
    return page.id() == InavLayouts.DUMMY || Notices.isVacant(field, page);
  }

  @Override
  public Consumer<TimedSubframe> watch(Findings report) {
    OuterCode outer = new OuterCode(report);
    return timed -> {
      Subframe page = timed.subframe();
      outer.take(page);
      if (family.hasWrongSsp(page, timed.secondOfWeek())) {
        Galileo.outsideTheCrc(((InavPage) page).logged, "4.3.2.3", report)
            .about(
                InavLayouts.SSP,
                page,
                Code.UNEXPECTED_VALUE,
                "The secondary sync pattern is not the one of this second, and gives a receiver the"
                    + " wrong time.");
      }
    };
  }

  @Override
  public void inspect(Satellite sender, Subframe page, Findings report) {
    for (Field tail : InavLayouts.TAILS) {
      Galileo.inspectTail(tail, page, ((InavPage) page).logged, "4.3.2.2", report);
    }

    if (page.raw(InavLayouts.PAGE_TYPE) != page.raw(InavLayouts.ODD_PAGE_TYPE)) {
      report
          .under(Galileo.ICD + " 4.3.2.3", Severity.WARNING)
          .about(
              InavLayouts.ODD_PAGE_TYPE,
              page,
              Code.UNEXPECTED_VALUE,
              "The even and the odd part have different page types.");
    }
    if (page.raw(InavLayouts.PAGE_TYPE) == 1) {
      report.about(InavLayouts.PAGE_TYPE, page, Code.ALERT, "This is an alert page.");
    } else if (page.id() == InavLayouts.DUMMY) {
      report.about(
          InavLayouts.TYPE,
          page,
          Code.UNHEALTHY,
          "This is a dummy page, so the signal must not be used.");
    } else {
      Galileo.inspect(sender, page, report);
    }
  }
}
