package io.lnavkit.job;

import io.lnavkit.text.Decimals;
import java.util.List;

/** The result of {@link UraHistory}. */
public final class UraSpans extends Outcome {
  private final List<UraSpan> spans;

  UraSpans(Run run, List<UraSpan> spans) {
    super(run);
    this.spans = List.copyOf(spans);
  }

  /** By satellite, then by time. */
  public List<UraSpan> spans() {
    return spans;
  }

  @Override
  public String toString() {
    return Decimals.count(spans.size(), "span")
        + " of "
        + Decimals.count(spans.stream().map(UraSpan::satellite).distinct().count(), "satellite")
        + ".";
  }
}
