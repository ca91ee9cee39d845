package io.lnavkit.cli.report;

import io.lnavkit.cli.console.Table;
import io.lnavkit.network.Calibration;
import io.lnavkit.text.Decimals;
import java.util.DoubleSummaryStatistics;

/** How near a calibrated model comes to the sigmas that it was fitted to. */
public record Residuals(Calibration calibration) {

  public Table table() {
    Table table = Table.of("sv minutes component given_m model_m ratio");
    for (Calibration.Residual each : calibration.residuals()) {
      table.add(
          each.satellite(),
          Table.given(each.minutes()),
          each.component(),
          each.givenMetres(),
          each.modelMetres(),
          each.ratio());
    }
    return table;
  }

  public String summary() {
    DoubleSummaryStatistics ratios =
        calibration.residuals().stream()
            .mapToDouble(Calibration.Residual::ratio)
            .summaryStatistics();
    return "The noise is calibrated to "
        + Decimals.count(ratios.getCount(), "sigma")
        + ". The model gives "
        + Decimals.fixed(ratios.getMin(), 2)
        + " to "
        + Decimals.fixed(ratios.getMax(), 2)
        + " times each; under 1 is the unsafe side.";
  }
}
