package io.lnavkit.acceptance;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.files.Format;
import io.lnavkit.job.Convert;
import io.lnavkit.job.InputSource;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The public logs and records, read once for all the laws. */
final class RealSky {
  private static final Map<String, List<TimedSubframe>> LOGS = new TreeMap<>();
  private static final List<DataSet> RECORDS = new ArrayList<>();

  private RealSky() {}

  static List<String> logs() {
    try {
      return Stream.concat(
              AllDataIT.files().stream()
                  .filter(
                      name ->
                          name.matches("(android|novatel|sbf|ubx|words)/.*")
                              && !name.endsWith(".nav")),
              Stream.of("modern/fnav_2025-08-21.sbf.gz", "modern/qzss_cnav2_2025-08-21.sbf.gz"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<TimedSubframe> subframes(String log) {
    return LOGS.computeIfAbsent(
        log, key -> Convert.from(Places.data(log)).families("all").skipBad().collect().subframes());
  }

  /**
   * What each log has of the signal: a list for each satellite that was heard for two minutes or
   * more.
   */
  static Map<String, List<TimedSubframe>> passes(Subject subject) {
    Map<String, List<TimedSubframe>> passes = new TreeMap<>();
    for (String log : logs()) {
      subframes(log).stream()
          .filter(
              timed ->
                  timed.satellite() != null
                      && timed.start() != null
                      && timed.subframe().isIntact()
                      && !timed.has(TimedSubframe.Mark.STORED)
                      && subject.has(Signals.of(timed)))
          .forEach(
              timed ->
                  passes
                      .computeIfAbsent(log + " " + timed.satellite(), key -> new ArrayList<>())
                      .add(timed.with(timed.subframe().upright())));
    }
    passes
        .values()
        .removeIf(pass -> pass.size() * subject.signal().family().subframeMillis() < 120_000);
    return passes;
  }

  /** The records of a real day that have the signal's message. */
  static List<DataSet> records(Subject subject) {
    if (RECORDS.isEmpty()) {
      RECORDS.addAll(
          Convert.from(Places.data("rinex/v400_dlr_2023.rnx.gz"))
              .families("all")
              .collect()
              .dataSets());
    }
    return RECORDS.stream()
        .filter(record -> subject.signal().hasDataSetsOf(record.signal()))
        .toList();
  }

  static InputSource rinex(List<DataSet> records, List<SystemData> pages) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Sink writer = Format.RINEX4.writer(out, message -> {});
    pages.forEach(writer::systemData);
    records.forEach(writer::dataSet);
    writer.end();
    return InputSource.of("rinex", out.toByteArray());
  }
}
