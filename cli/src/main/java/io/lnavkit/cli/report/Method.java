package io.lnavkit.cli.report;

import io.lnavkit.protection.Levels;
import java.util.List;
import java.util.Optional;

/** A way to a protection level. */
enum Method {
  FAULT_FREE("fault_free", "Fault-free"),
  ARAIM("araim", "ARAIM");

  final String column;
  final String title;

  Method(String column, String title) {
    this.column = column;
    this.title = title;
  }

  Optional<Levels.Bounds> of(Levels levels) {
    return this == ARAIM ? levels.araim() : levels.faultFree();
  }

  boolean isAvailable(Levels levels, Levels.Bounds limits) {
    return of(levels).filter(bounds -> bounds.isWithin(limits)).isPresent();
  }

  /** Rounded down, so that only a service without a gap shows 100. */
  double percent(List<Levels> all, Levels.Bounds limits) {
    long thousandths =
        100_000 * all.stream().filter(levels -> isAvailable(levels, limits)).count() / all.size();
    return (double) thousandths / 1000;
  }
}
