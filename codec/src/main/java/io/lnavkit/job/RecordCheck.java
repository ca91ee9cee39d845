package io.lnavkit.job;

import io.lnavkit.broadcast.Schedule;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.verify.Verifier;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Records go out as they are, so a fault in them goes out too. This warns of those that {@code
 * verify} would report.
 */
final class RecordCheck {
  private RecordCheck() {}

  /**
   * It verifies the first frame of each data set on air, which is where a record can break a rule.
   */
  static void report(Schedule schedule, List<Satellite> senders, Schedule.Span window, Run run) {
    Map<Code, Finding> first = new EnumMap<>(Code.class);
    Map<Code, Long> counts = new EnumMap<>(Code.class);
    Verifier verifier =
        new Verifier(
            null,
            run.classes,
            message -> {},
            finding -> {
              if (finding.severity() != Severity.NOTICE) {
                first.putIfAbsent(finding.code(), finding);
                counts.merge(finding.code(), 1L, Long::sum);
              }
            });
    for (Schedule layer : schedule.layers()) {
      for (DataSet record :
          senders.stream().flatMap(satellite -> layer.dataSets(satellite).stream()).toList()) {
        SignalSpec signal = SignalSpec.of(record.signal());
        GpsTime frame =
            Collections.max(List.of(record.firstFrame(), signal.frames().nextStart(window.from())));
        if (frame.isBefore(window.until())
            && layer.onAir(record.satellite(), frame).filter(record::equals).isPresent()) {
          signal
              .pages()
              .record(signal.control().asBroadcast(record).transmittedAt(frame))
              .forEach(verifier::subframe);
        }
      }
    }
    first.forEach(
        (code, finding) ->
            run.warning(
                "The records are sent as they are, and `lnavkit verify` will find fault with "
                    + counts.get(code)
                    + " of them. "
                    + finding));
  }
}
