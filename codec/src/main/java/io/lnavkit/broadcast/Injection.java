package io.lnavkit.broadcast;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.message.TimedSubframe;
import java.util.List;

/**
 * The truth about one subframe that faults struck.
 *
 * @param clean the subframe as it would have been sent
 * @param changedBits the transmitted bits that differ, counted from 1, without an inversion or a
 *     slip
 * @param expected what {@code verify} must report at least
 */
public record Injection(
    TimedSubframe clean, List<Fault> faults, List<Integer> changedBits, List<Expected> expected) {
  /** What a checker needs, beyond the bits, to see a fault. */
  public enum Needs {
    NOTHING,
    /** A time for each subframe that does not come from the subframe, as in {@code words}. */
    TIME_TAGS,
    /** The data sets that should have been sent, as with {@code verify --against}. */
    REFERENCE
  }

  /** What a receiver that has only the bits should do. */
  public enum Conclusion {
    /** The subframe is damaged or invalid. */
    REJECT,
    /** The subframe is valid, and says not to use the satellite. */
    DO_NOT_USE,
    /** The subframe is valid, whether or not it is true. */
    ACCEPT
  }

  /** A finding, with its code and place. */
  public record Expected(Finding finding, Needs needs) {}

  public Conclusion conclusion() {
    List<Finding> seen =
        expected.stream()
            .filter(item -> item.needs == Needs.NOTHING)
            .map(Expected::finding)
            .toList();
    boolean unusable = seen.stream().anyMatch(finding -> finding.code().makesUnusable());
    // Bad health must be heeded even if it comes without a new issue of data.
    if (seen.stream()
        .anyMatch(
            finding ->
                finding.severity() == Severity.ERROR
                    && !(unusable && finding.code() == Code.STATUS_CHANGED))) {
      return Conclusion.REJECT;
    }
    return unusable ? Conclusion.DO_NOT_USE : Conclusion.ACCEPT;
  }
}
