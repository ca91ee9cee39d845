package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.files.Format;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.Generate;
import io.lnavkit.job.InputSource;
import io.lnavkit.job.Verify;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.Sigmas;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code generate} makes without faults passes {@code verify --strict}. */
class LawLegalIT {
  private static final SigmaSeries SIGMAS =
      SigmaSeries.of(
          Map.of(0.0, Sigmas.ofHorizontal(0.3, 1, 0.5), 1560.0, Sigmas.ofHorizontal(3, 9, 4)));

  @Property(seed = "1")
  void fromAScenarioAcrossACutoverAndAnyMoment(@ForAll long seed) {
    Subject.each(
        seed,
        (subject, random) -> {
          GpsTime moment = Subject.anyMoment(random);
          GpsTime start = moment.plus(-1800 + 60L * random.nextInt(4));
          Generate job =
              subject
                  .send(subject.scenario(start, "1h"))
                  .start(moment.plus(-420))
                  .duration(Duration.ofMinutes(20));
          String changes = change(job, subject, random);
          assertThat(Subject.faults(Verify.capture(Subject.written(job, Format.WORDS))))
              .as("from %s, across %s, %s", start, moment, changes)
              .isEmpty();
        });
  }

  /**
   * No real record of WAD-RNSS or of GPS's CNAV-2 is known, so the law holds those to scenarios
   * alone.
   */
  @Property(seed = "1")
  void fromRealRecordsOnAnyDay(@ForAll long seed) {
    Subject.each(
        seed,
        (subject, random) -> {
          List<DataSet> day = RealSky.records(subject).stream().filter(DataSet::isHealthy).toList();
          if (subject.signal().system() == GnssSystem.WAD_RNSS
              || subject.toString().startsWith("GPS CNAV-2")) {
            return;
          }
          Satellite sender = Subject.any(random, day).satellite();
          InputSource records =
              RealSky.rinex(
                  day.stream().filter(record -> record.satellite().equals(sender)).toList(),
                  List.of());
          GpsTime moment = Subject.anyMoment(random);
          List<String> warnings = new ArrayList<>();
          Generate job =
              subject
                  .send(records)
                  .moveTo(moment.plus(-420).date().toLocalDate())
                  .start(moment.plus(-420))
                  .duration(Duration.ofMinutes(20))
                  .notes(warnings::add);
          String changes = change(job, subject, random);
          InputSource sent;
          try {
            sent = Subject.written(job, Format.WORDS);
          } catch (BadInputException e) {
            assertThat(e).hasMessageContaining("No record covers");
            return;
          }
          // A record that breaks a rule is not sound, and generate says so.
          assertThat(Subject.faults(Verify.capture(sent)))
              .as("%s across %s, %s", sender, moment, changes)
              .allMatch(
                  finding ->
                      warnings.stream()
                          .anyMatch(
                              warning ->
                                  warning.contains("are sent as they are")
                                      && warning.contains(finding.code().name())));
        });
  }

  private static String change(Generate job, Subject subject, Random random) {
    List<String> changes = new ArrayList<>();
    if (random.nextInt(3) == 0) {
      int index = subject.anyIndex(random);
      job.uraIndex(index);
      changes.add("index " + index);
    } else if (random.nextBoolean()) {
      job.ura(UraSettings.NONE.withSigmas(satellite -> SIGMAS))
          .updatePeriod(Duration.ofMinutes(30));
      changes.add("sigmas");
    }
    for (int count = random.nextInt(3); count > 0; count--) {
      String event =
          "at=+"
              + random.nextInt(900)
              + "s,"
              + Subject.any(
                  random,
                  List.of(
                      "uraIndex=" + subject.anyIndex(random),
                      "health=1",
                      "health=0",
                      subject
                                  .signal()
                                  .shapes()
                                  .of(subject.signal().family().dataSetLayouts().get(0))
                                  .alert()
                              == null
                          ? "upload=true"
                          : "alert=true",
                      "upload=true",
                      "clockStepSeconds=1e-9"));
      job.event(event);
      changes.add(event);
    }
    return changes.toString();
  }

  @ParameterizedTest
  @MethodSource("io.lnavkit.acceptance.RealSky#logs")
  void fromALogWhoseGapsAreFilled(String log) {
    List<TimedSubframe> heard =
        RealSky.subframes(log).stream()
            .filter(timed -> timed.start() != null && !timed.has(TimedSubframe.Mark.STORED))
            .toList();
    assumeFalse(heard.size() < 100, "The log has too few subframes for a data set.");
    long seconds = heard.get(heard.size() - 1).start().secondsSince(heard.get(0).start());
    Generate job =
        Generate.from(Places.data(log))
            .families("all")
            .skipBad()
            .duration(Duration.ofSeconds(seconds + 60));
    Set<String> real =
        Subject.faults(Verify.capture(Places.data(log)).skipBad()).stream()
            .map(finding -> finding.code() + " " + finding.satellite())
            .collect(Collectors.toSet());
    assertThat(Subject.faults(Verify.capture(Subject.written(job, Format.WORDS))))
        .filteredOn(finding -> !real.contains(finding.code() + " " + finding.satellite()))
        .isEmpty();
  }
}
