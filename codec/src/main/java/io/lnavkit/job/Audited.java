package io.lnavkit.job;

import io.lnavkit.audit.Audit;
import io.lnavkit.audit.Sample;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.Sigmas;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The result of {@link UraAudit}. It holds only the satellites that were chosen. */
public final class Audited extends Outcome {
  private final SortedMap<Satellite, List<Sample>> samples;
  private final List<Sample> breaches;
  private final SortedMap<Satellite, SortedMap<Double, Sigmas>> sigmas;
  private final List<String> caveats;

  Audited(Run run, Audit audit, List<Satellite> chosen, Duration ageStep, List<String> caveats) {
    super(run);
    this.caveats = List.copyOf(caveats);
    samples = new TreeMap<>(audit.samples());
    samples.keySet().retainAll(chosen);
    sigmas = audit.sigmasByAge(ageStep);
    sigmas.keySet().retainAll(chosen);
    breaches =
        audit.breaches().stream()
            .filter(sample -> chosen.contains(sample.dataSet().satellite()))
            .toList();
  }

  /** Returns each satellite's errors, in the order of time. {@code Statistics.of} sums them up. */
  public SortedMap<Satellite, List<Sample>> samples() {
    return Collections.unmodifiableSortedMap(samples);
  }

  /** Returns the worst sample of each data set whose error exceeds the tolerance of its index. */
  public List<Sample> breaches() {
    return breaches;
  }

  /** Returns each satellite's RMS errors by minutes of age, as {@link Audit#sigmasByAge} does. */
  public SortedMap<Satellite, SortedMap<Double, Sigmas>> sigmasByAge() {
    return Collections.unmodifiableSortedMap(sigmas);
  }

  /** Returns those warnings and notes that bear on the errors, for a report to show beside them. */
  public List<String> caveats() {
    return caveats;
  }

  @Override
  public String toString() {
    return breaches.isEmpty()
        ? "No error exceeds the tolerance of its index."
        : "In "
            + Decimals.count(breaches.size(), "data set")
            + ", the error exceeds the tolerance of the index.";
  }
}
