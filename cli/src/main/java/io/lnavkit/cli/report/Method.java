package io.lnavkit.cli.report;

import io.lnavkit.protection.Levels;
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
}
