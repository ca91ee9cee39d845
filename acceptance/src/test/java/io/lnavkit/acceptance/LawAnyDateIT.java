package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.bits.Field;
import io.lnavkit.files.Format;
import io.lnavkit.finding.Code;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.Convert;
import io.lnavkit.job.Generate;
import io.lnavkit.job.InputSource;
import io.lnavkit.job.Verify;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.TimedSubframe;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A satellite's results are the same at any date, and whatever another satellite sends. */
class LawAnyDateIT {
  private static final List<Format> FORMATS =
      List.of(Format.WORDS, Format.UBX, Format.SBF, Format.RINEX4, Format.RTCM);

  @Property(seed = "1")
  void atAnyDate(@ForAll long seed) {
    Subject.each(
        seed,
        (subject, random) -> {
          GpsTime start = Subject.anyMoment(random).plus(60L * random.nextInt(4) - 180);
          // The second span starts a week and an hour later, as in two logs that were joined.
          for (Format format : FORMATS) {
            GpsTime later = start.plus(GpsTime.SECONDS_PER_WEEK + 3600);
            // In RTCM, a toe of a week's last hours with the next week's number is also what a
            // sender
            // gives on that Sunday. The two inputs are the same bytes, so the span moves a week on.
            boolean twofold =
                format == Format.RTCM
                    && later.plus(-1800).secondOfWeek() > GpsTime.SECONDS_PER_WEEK - 5 * 3600;
            List<DataSet> sent =
                Stream.of(start, twofold ? later.plus(GpsTime.SECONDS_PER_WEEK) : later)
                    .flatMap(from -> subject.send(from, 6).collect().dataSets().stream())
                    .toList();
            InputSource stored;
            try {
              stored =
                  Subject.written(
                      subject.send(RealSky.rinex(sent, List.of())).eachRecord(), format);
            } catch (BadInputException e) {
              assertThat(e).hasMessageContaining("has no place");
              continue;
            }
            List<DataSet> read =
                Convert.from(stored)
                    .families("all")
                    .near(start.date().toLocalDate())
                    .collect()
                    .dataSets();
            assertThat(read)
                .as("%s at %s", format, start)
                .map(DataSet::toe)
                .isEqualTo(sent.stream().map(DataSet::toe).toList());
            assertThat(read)
                .as("%s at %s", format, start)
                .allMatch(dataSet -> sent.stream().anyMatch(dataSet::hasSameParameters));
          }
        });
  }

  @Property(seed = "1")
  void whateverItsNeighbourSends(@ForAll long seed) {
    Subject.each(
        seed,
        (subject, random) -> {
          GpsTime start = Subject.anyMoment(random).plus(600);
          List<TimedSubframe> clean =
              subject.send(subject.scenario(start, "5m")).collect().subframes();
          List<TimedSubframe> others =
              clean.stream()
                  .filter(timed -> timed.satellite().equals(subject.neighbour()))
                  .toList();
          // The neighbour sends a message out of turn, or one with any value in any field.
          List<TimedSubframe> mixed =
              clean.stream()
                  .map(
                      timed -> {
                        if (timed.satellite().equals(subject.satellite())
                            || timed.start().isBefore(start.plus(60))
                            || random.nextInt(8) > 0) {
                          return timed;
                        }
                        Field field = Subject.any(random, timed.subframe().layout().fields());
                        return timed.with(
                            random.nextBoolean()
                                ? Subject.any(random, others).subframe()
                                : timed
                                    .subframe()
                                    .edit()
                                    .raw(field, field.extend(random.nextLong()))
                                    .build());
                      })
                  .toList();
          Set<String> expected = Set.copyOf(own(subject, clean));
          for (Format format : List.of(Format.WORDS, Format.UBX, Format.SBF)) {
            InputSource stored;
            try {
              stored = Subject.written(Generate.from(Subject.words(mixed)), format);
            } catch (BadInputException e) {
              assertThat(e).hasMessageContaining("has no place");
              continue;
            }
            assertThat(
                    own(
                        subject,
                        Convert.from(stored)
                            .families("all")
                            .near(start.date().toLocalDate())
                            .collect()
                            .subframes()))
                .as("%s at %s", format, start)
                .hasSameSizeAs(own(subject, clean))
                .filteredOn(place -> !expected.contains(place))
                .isEmpty();
            assertThat(Subject.faults(Verify.capture(stored).near(start.date().toLocalDate())))
                .as("%s at %s", format, start)
                // An almanac against its satellite's false ephemeris: nothing tells which is wrong.
                .filteredOn(
                    finding ->
                        finding.code() != Code.ALMANAC_MISMATCH
                            || !finding.message().contains(subject.neighbour().toString()))
                .noneMatch(finding -> finding.satellite().equals(Optional.of(subject.satellite())));
          }
        });
  }

  private static List<String> own(Subject subject, List<TimedSubframe> all) {
    return all.stream()
        .filter(timed -> subject.satellite().equals(timed.satellite()))
        .map(timed -> timed.start() + " " + timed.subframe().id())
        .toList();
  }
}
