package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.Collected;
import io.lnavkit.job.Convert;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Shape;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A broadcast made from a real log's own records has that log's messages, second by second. */
class LawShadowIT {
  /** The fields that may differ, each with its reason. */
  private static final String FREE_FIELDS =
      String.join(
          "|",
          // No record holds them, and the specifications leave them to the system.
          "reserved.*|headerReserved|tlmMessage|aodo",
          // Other services ride on them.
          "osnma.*|sar",
          // The receiver logs them wrong now and then, outside the CRC.
          "evenTail|oddTail|ssp",
          // They change under one IODnav, while a record has the first.
          "bgdE5a|tgd");

  /** By family: the messages whose place may differ, each with its reason. */
  private static final Map<String, String> FREE_PLACES =
      Map.of(
          // The specifications give only the longest interval of each page.
          "cnav",
          "cnav(?!Ephemeris).*",
          "navic",
          ".*",
          // Only some satellites send words 16 to 20, and E18 has a word 5 in the place of one.
          "inav",
          "inavOpaque|inavWord16|inavWord5",
          // Which of the two comes first differs by satellite.
          "fnav",
          "fnavPage[56]",
          // We send almanacs in the place of the pages that no input has.
          "cnav2",
          "cnav2(?!Utc|Ggto|Regional).*");

  @ParameterizedTest
  @MethodSource("io.lnavkit.acceptance.Subject#all")
  void theRecordsOfALogGiveItsMessages(Subject subject) {
    Map<String, List<TimedSubframe>> passes = RealSky.passes(subject);
    assumeFalse(passes.isEmpty(), "No public log has two minutes of this signal.");
    Map<String, String> differences = new TreeMap<>();
    int compared = 0;
    for (Map.Entry<String, List<TimedSubframe>> pass : passes.entrySet()) {
      compared +=
          shadow(
              subject,
              pass.getValue(),
              (what, where) -> differences.putIfAbsent(what, pass.getKey() + " " + where));
    }
    assertThat(differences).isEmpty();
    assertThat(compared).isPositive();
  }

  private static int shadow(
      Subject subject, List<TimedSubframe> pass, BiConsumer<String, String> differs) {
    Collected log = Convert.from(Subject.words(pass)).collect();
    if (log.dataSets().isEmpty()) {
      return 0;
    }
    GpsTime from = pass.get(0).start();
    Map<String, Subframe> made = new HashMap<>();
    subject
        .send(RealSky.rinex(log.dataSets(), log.systemData()))
        .start(from)
        .duration(Duration.ofSeconds(pass.get(pass.size() - 1).start().secondsSince(from) + 1))
        .collect()
        .subframes()
        .forEach(timed -> made.put(place(timed), timed.subframe()));
    String family = subject.signal().familyName();
    int compared = 0;
    for (TimedSubframe timed : pass) {
      Subframe real = timed.subframe();
      Subframe ours = made.get(place(timed));
      if (ours == null) {
        continue;
      }
      if (ours.id() != real.id()) {
        if (!real.layout().key().matches(FREE_PLACES.getOrDefault(family, ""))) {
          differs.accept(real.layout().key() + " as " + ours.layout().key(), place(timed));
        }
        continue;
      }
      Shape shape = subject.signal().shapes().of(real);
      // A log may catch a part of a data set that it never has whole, and so has no record of.
      if (shape.part() >= 0 && !isOfTheSameDataSet(real, ours, shape)) {
        continue;
      }
      compared++;
      // A page's content changes with its satellite's own turn through the almanacs.
      for (Field field :
          real.differences(
              ours, shape.part() >= 0 ? real.layout().fields() : real.layout().header())) {
        // E5b reserves the spare bits, and real logs differ in them.
        boolean reserved = field.key().equals("spare") && subject.signal().band().equals("E5b");
        if (!reserved
            && !field.key().matches(FREE_FIELDS)
            && field.value(real.raw(field)) != field.value(ours.raw(field))) {
          differs.accept(
              field.key(), place(timed) + " " + real.raw(field) + " as " + ours.raw(field));
        }
      }
    }
    return compared;
  }

  /** Two data sets differ in most of what a part holds. One wrong field does not hide here. */
  private static boolean isOfTheSameDataSet(Subframe real, Subframe ours, Shape shape) {
    return real.layout().equals(ours.layout())
        && real.differences(ours, shape.parameters()).size() < 2;
  }

  private static String place(TimedSubframe timed) {
    return timed.start() + "." + timed.millisecond();
  }
}
