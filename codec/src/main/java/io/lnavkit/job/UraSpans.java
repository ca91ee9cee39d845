package io.lnavkit.job;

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
}
