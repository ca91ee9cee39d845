package io.lnavkit.glonass;

import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.HealthRole;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A satellite is usable only if ln is 0 and its almanac's Cn is 1, whatever Bn says (5.3, Table
 * 5.1).
 */
final class HealthFlags implements HealthRole.Further {
  /** The remark of a record that holds Cn. */
  static final String CN = "cn";

  @Override
  public List<String> raised(DataSet dataSet) {
    List<String> causes = new ArrayList<>();
    if (dataSet.raw(Parameter.LN) == 1) {
      causes.add("ln marks a malfunction");
    }
    if (dataSet.remark(CN).orElse(1L) == 0) {
      causes.add("its almanac has Cn 0");
    }
    return causes;
  }

  @Override
  public void set(DataSet.Builder dataSet, boolean healthy) {
    dataSet.raw(Parameter.LN, healthy ? 0 : 1).remark(CN, healthy ? 1 : 0);
  }

  @Override
  public Optional<Map.Entry<String, Long>> heard(Satellite sender, Subframe page) {
    return page.layout().equals(Strings.ALMANAC_1) && page.raw(Strings.SLOT) == sender.number()
        ? Optional.of(Map.entry(CN, page.raw(CN)))
        : Optional.empty();
  }
}
