package io.lnavkit.job;

import io.lnavkit.files.Format;
import io.lnavkit.gnss.BadInputException;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes everything that a test bench needs, as {@code lnavkit vectors write INPUT DIR} does: a
 * stream for each satellite and signal, an index of them, what they should decode to, and a
 * manifest.
 *
 * <pre>{@code
 * Bundle.of(Generate.from(Path.of("scenario.json")).families("all"))
 *     .streams(Format.BIN)
 *     .writeTo(Path.of("bundle"));
 * }</pre>
 */
public final class Bundle {
  private final Generate job;
  private Format streams = Format.BITS;

  private Bundle(Generate job) {
    this.job = job;
  }

  /** Returns the bundle of a scenario, a navigation file or a log as it stands. */
  public static Bundle from(Path input) {
    return of(Generate.from(input));
  }

  /** Returns the bundle of what this job sends. */
  public static Bundle of(Generate job) {
    return new Bundle(job);
  }

  /** The format of the streams: {@code BITS}, which is the default, {@code BIN} or {@code MEMH}. */
  public Bundle streams(Format format) {
    if (!List.of(Format.BITS, Format.BIN, Format.MEMH).contains(format)) {
      throw new BadInputException(
          "The streams of a bundle are bits, bin or memh, not " + format + ".");
    }
    streams = format;
    return this;
  }

  /** Makes the directory if it is missing. The files appear together, once all are whole. */
  public Outcome writeTo(Path directory) {
    try (Run run = new Run(job)) {
      if (job.truth != null || !job.cPrefix.isEmpty()) {
        run.warning(
            (job.truth != null ? "--truth" : "--c-prefix")
                + " has no effect on a bundle, which has truth.json and no C header.");
      }
      new Generation(job, run, streams, null).writeTo(new BundleFiles(directory, streams, run));
      return new Outcome(run);
    }
  }
}
