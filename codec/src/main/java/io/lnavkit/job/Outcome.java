package io.lnavkit.job;

import io.lnavkit.text.Decimals;
import java.util.List;

/**
 * What a job did, and what it has to say. Read the warnings: they tell what was assumed or left
 * out.
 */
public class Outcome {
  private final List<String> warnings;
  private final List<String> notes;
  private final long subframes;
  private final long damaged;

  Outcome(Run run) {
    warnings = List.copyOf(run.warnings);
    notes = List.copyOf(run.notes);
    subframes = run.subframes;
    damaged = run.damaged;
  }

  /** What may make the result other than expected. */
  public final List<String> warnings() {
    return warnings;
  }

  /** What is routine. */
  public final List<String> notes() {
    return notes;
  }

  /** The subframes that were read or, by {@link Generate}, made before any fault. */
  public final long subframeCount() {
    return subframes;
  }

  /** Those of them that fail their checks, or are lost inside their record. */
  public final long damagedCount() {
    return damaged;
  }

  /** Returns the result in one line, such as "10 subframes, 1 damaged." */
  @Override
  public String toString() {
    return counts() + ".";
  }

  final String counts() {
    return Decimals.count(subframes, "subframe") + ", " + damaged + " damaged";
  }
}
