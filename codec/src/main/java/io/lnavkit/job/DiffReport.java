package io.lnavkit.job;

import io.lnavkit.files.Format;
import io.lnavkit.text.Decimals;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The verdict of {@link Diff}. */
public final class DiffReport extends Outcome {
  private final Differences counts;
  private final List<String> unchecked;
  private final Format.Content content;
  private final @Nullable List<Difference> differences;

  DiffReport(
      Run run,
      List<String> unchecked,
      Differences counts,
      Format.Content content,
      @Nullable List<Difference> differences) {
    super(run);
    this.unchecked = unchecked;
    this.counts = counts;
    this.content = content;
    this.differences = differences == null ? null : List.copyOf(differences);
  }

  /** Whether something was compared, and there is no difference. */
  public boolean isSame() {
    return counts.reported == 0 && counts.compared > 0;
  }

  /**
   * Returns what the verdict leaves out, and why, such as a family that was not read. {@link
   * #warnings} has it too.
   */
  public List<String> unchecked() {
    return unchecked;
  }

  /** What was compared: subframes, data sets or almanacs. */
  public Format.Content content() {
    return content;
  }

  /** The pairs that were matched. */
  public long compared() {
    return counts.compared;
  }

  /** Those of them that differ. */
  public long different() {
    return counts.different;
  }

  public long onlyInA() {
    return counts.alone[0];
  }

  public long onlyInB() {
    return counts.alone[1];
  }

  /** In how many pairs each field differs. */
  public SortedMap<String, Long> byField() {
    return Collections.unmodifiableSortedMap(counts.byField);
  }

  /**
   * Every difference.
   *
   * @throws IllegalStateException if they went to a consumer instead
   */
  public List<Difference> differences() {
    if (differences == null) {
      throw new IllegalStateException("The differences went to the consumer that run was given.");
    }
    return differences;
  }

  /** Returns the line with which {@code lnavkit diff} ends. */
  @Override
  public String toString() {
    return Decimals.count(compared(), content.toString().replaceFirst("s$", ""))
        + " compared, "
        + different()
        + " different; "
        + onlyInA()
        + " only in A, "
        + onlyInB()
        + " only in B.";
  }
}
