package io.lnavkit.cli.report;

import io.lnavkit.protection.Levels;
import java.util.Optional;

/** A way to a protection level. */
enum Method {
  FAULT_FREE("Fault-free"),
  ARAIM("ARAIM");

  final String title;

  Method(String title) {

    this.title = title;
  }

  Optional<Levels.Bounds> of(Levels levels) {
    return this == ARAIM ? levels.araim() : levels.faultFree();
  }

  boolean isAvailable(Levels levels, Levels.Bounds limits) {
    return of(levels).filter(bounds -> bounds.isWithin(limits)).isPresent();
  }
}
