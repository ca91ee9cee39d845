package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.files.Format;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.job.Diff;
import io.lnavkit.job.Generate;
import io.lnavkit.job.InputSource;
import io.lnavkit.job.Report;
import io.lnavkit.job.Verify;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any changed field and any missing satellite is reported, or said not to be compared. */
class LawDifferenceIT {
  /** What {@code verify --against} compares of a page. Its note says that it compares no more. */
  private static final String COMPARED_OF_PAGES = "(alpha|beta)\\[\\d]|ai\\d|a0|a1|deltaTls";

  @Property(seed = "1")
  void anyOneField(@ForAll long seed) {
    Subject.each(
        seed,
        (subject, random) -> {
          InputSource scenario = subject.scenario(Subject.SOME_DAY, "13m");
          List<TimedSubframe> clean = subject.send(Subject.SOME_DAY, 13).collect().subframes();
          InputSource good = Subject.words(clean);
          List<String> broken = new ArrayList<>();
          for (Layout layout :
              clean.stream().map(timed -> timed.subframe().layout()).distinct().toList()) {
            Field field = Subject.any(random, layout.fields());
            long other =
                field.extend(raw(clean, layout, field) ^ 1L << random.nextInt(field.width()));
            InputSource changed = changed(clean, layout, field, other);
            String name = layout.key() + "." + field.key() + "=" + other;
            if (Diff.of(good, changed).run().isSame()) {
              broken.add("diff misses " + name);
            }
            boolean compared =
                subject.signal().shapes().of(layout).parameters().contains(field)
                    || (field.key().matches(COMPARED_OF_PAGES)
                        && !layout.key().matches(".*([Oo]ffset|[Gg]gto).*"));
            Report report =
                Verify.capture(changed)
                    .against(random.nextBoolean() ? scenario : good)
                    .strict()
                    .run();
            // Minus zero is another pattern of bits, which diff shows, and the same value.
            boolean sameValue = field.value(other) == field.value(raw(clean, layout, field));
            // A flag that a data set gains with age, as that of QZSS, is no difference from its
            // record.
            Subframe first = first(clean, layout);
            boolean ofAge =
                subject.signal().control().aged(first, Long.MAX_VALUE).raw(field) == other;
            if (report.passed()
                && !sameValue
                && !ofAge
                && (compared
                    || report.notes().stream().noneMatch(note -> note.contains("compares")))) {
              broken.add("--against misses " + name);
            }
            outOfRange(subject, layout, random)
                .filter(bad -> bad.getValue() != raw(clean, layout, bad.getKey()))
                .ifPresent(
                    bad -> {
                      if (Subject.faults(
                              Verify.capture(changed(clean, layout, bad.getKey(), bad.getValue())))
                          .isEmpty()) {
                        broken.add(
                            "verify passes "
                                + layout.key()
                                + "."
                                + bad.getKey().key()
                                + "="
                                + bad.getValue());
                      }
                    });
          }
          assertThat(broken).isEmpty();
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"lnav", "cnav", "cnav2"})
  void aLeapSecondThatWentTheOtherWay(String family) {
    InputSource scenario = Subject.GPS.scenario(Subject.SOME_DAY, "13m");
    InputSource sent =
        Subject.written(
            Generate.from(scenario).families(family).fault("set:field=deltaTls,raw=19"),
            Format.WORDS);
    assertThat(Verify.capture(sent).against(scenario).run().findings())
        .anyMatch(finding -> finding.code() == Code.REFERENCE_MISMATCH);
  }

  private static Optional<Map.Entry<Field, Long>> outOfRange(
      Subject subject, Layout layout, Random random) {
    GnssSystem system = subject.signal().system();
    List<Map.Entry<Field, Long>> all =
        layout.fields().stream()
            .flatMap(
                field ->
                    Stream.of(
                            field.minRaw(),
                            field.maxRaw(),
                            field.minValidRaw(system) - 1,
                            field.maxValidRaw(system) + 1)
                        .filter(
                            raw ->
                                raw >= field.minRaw()
                                    && raw <= field.maxRaw()
                                    && field.whyInvalid(raw, system).isPresent())
                        .map(raw -> Map.entry(field, raw)))
            .toList();
    return all.isEmpty() ? Optional.empty() : Optional.of(Subject.any(random, all));
  }

  private static long raw(List<TimedSubframe> all, Layout layout, Field field) {
    return first(all, layout).raw(field);
  }

  private static Subframe first(List<TimedSubframe> all, Layout layout) {
    return all.stream()
        .map(TimedSubframe::subframe)
        .filter(subframe -> subframe.layout().equals(layout))
        .findFirst()
        .orElseThrow();
  }

  private static InputSource changed(
      List<TimedSubframe> all, Layout layout, Field field, long raw) {
    return Subject.words(
        all.stream()
            .map(
                timed ->
                    timed.subframe().layout().equals(layout)
                        ? timed.with(timed.subframe().edit().raw(field, raw).build())
                        : timed)
            .toList());
  }

  @Property(seed = "1")
  void aMissingSatellite(@ForAll long seed) {
    Subject.each(
        seed,
        (subject, random) -> {
          InputSource scenario = subject.scenario(Subject.SOME_DAY, "2m");
          Format format =
              Subject.any(random, List.of(Format.WORDS, Format.JSONL, Format.PB, Format.RINEX4));
          InputSource both = Subject.written(subject.send(scenario), format);
          InputSource one = Subject.written(subject.send(Subject.SOME_DAY, 2), Format.WORDS);
          assertThat(Diff.of(one, both).run().onlyInB()).as("%s", format).isPositive();
          for (InputSource reference : List.of(both, scenario)) {
            assertThat(Verify.capture(one).against(reference).requireAll().run().findings())
                .as("%s", format)
                .filteredOn(finding -> finding.code() == Code.REFERENCE_NOT_SENT)
                .isNotEmpty()
                .allMatch(finding -> finding.satellite().orElseThrow().equals(subject.neighbour()));
          }
        });
  }
}
