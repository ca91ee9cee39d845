package io.lnavkit.job;

import io.lnavkit.audit.Sample;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.text.Decimals;
import java.util.List;
import java.util.Map;

/** The result of {@link UraHistory}. */
public final class UraSpans extends Outcome {
  private final List<UraSpan> spans;
  private final Map<Satellite, List<Sample>> samples;

  UraSpans(Run run, List<UraSpan> spans, Map<Satellite, List<Sample>> samples) {
    super(run);
    this.samples = samples;
    this.spans = List.copyOf(spans);
  }

  /** By satellite, then by time. */
  public List<UraSpan> spans() {
    return spans;
  }

  /**
   * Returns the real errors that were measured in a span. There are none without {@link
   * UraHistory#precise}.
   */
  public List<Sample> samples(UraSpan span) {
    return samples.getOrDefault(span.satellite(), List.of()).stream()
        .filter(
            sample ->
                !sample.time().isBefore(span.from())
                    && sample.time().isBefore(span.until())
                    && sample.dataSet().signal().familyName().equals(span.family()))
        .toList();
  }

  @Override
  public String toString() {
    return Decimals.count(spans.size(), "span")
        + " of "
        + Decimals.count(spans.stream().map(UraSpan::satellite).distinct().count(), "satellite")
        + ".";
  }
}
