package io.lnavkit.cli.flags;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.Job;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that keep a command to a part of its input. */
public final class SpanFlags {
  @Option(
      names = "--start",
      paramLabel = "TIME",
      description =
          "Only from this GPS time on, as 2025-08-21T07:00:00 or 2380:370800; a trailing Z means"
              + " UTC.")
  @Nullable GpsTime start;

  @Option(
      names = "--duration",
      paramLabel = "DURATION",
      description = "Only so long, such as 13m, from --start or the beginning of the input.")
  @Nullable Duration duration;

  /** Gives the job this span, and returns it. */
  public <J extends Job<J>> J applyTo(J job) {
    Optional.ofNullable(start).ifPresent(job::start);
    Optional.ofNullable(duration).ifPresent(job::duration);
    return job;
  }
}
