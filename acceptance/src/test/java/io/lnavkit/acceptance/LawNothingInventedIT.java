package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.job.Collected;
import io.lnavkit.job.Convert;
import io.lnavkit.job.Generate;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Almanacs;
import io.lnavkit.orbit.Orbits;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever subframes of a log are lost, what comes of the rest is in the whole log. */
class LawNothingInventedIT {
  @Property(seed = "1")
  void whateverIsLost(@ForAll long seed) {
    Subject.each(
        seed,
        (subject, random) -> {
          Map<String, List<TimedSubframe>> passes = RealSky.passes(subject);
          // A generated broadcast stands in for a signal that no public log has.
          String name =
              passes.isEmpty() ? "a scenario" : Subject.any(random, List.copyOf(passes.keySet()));
          List<TimedSubframe> pass =
              passes.isEmpty()
                  ? subject.send(Subject.SOME_DAY, 40).collect().subframes()
                  : passes.get(name);
          double loss = Subject.any(random, List.of(0.02, 0.1, 0.3));
          List<TimedSubframe> rest =
              pass.stream().filter(timed -> random.nextDouble() > loss).toList();
          Collected whole = Convert.from(Subject.words(pass)).collect();
          Collected parsed = Convert.from(Subject.words(rest)).collect();
          holdsNothingElse(name + " parsed", parsed, whole);
          assertThat(whole.dataSets())
              .as("%s: what is left whole in one frame is found", name)
              .filteredOn(dataSet -> isWholeInAFrame(dataSet, rest))
              .allMatch(dataSet -> parsed.dataSets().stream().anyMatch(dataSet::hasSameParameters));
          if (!parsed.dataSets().isEmpty()) {
            Duration span =
                Duration.ofSeconds(
                    rest.get(rest.size() - 1).start().secondsSince(rest.get(0).start()) + 60);
            holdsNothingElse(
                name + " filled",
                Generate.from(Subject.words(rest)).duration(span).collect(),
                whole);
          }
        });
  }

  /**
   * These lose BeiDou's page with WNa before a stale almanac, and one half of an almanac of F/NAV.
   */
  @Example
  void lossesThatSplitAnAlmanacFromItsWeekOrItsOtherHalf() {
    List.of(-859L, -322_702L, 5377L).forEach(this::whateverIsLost);
  }

  private static boolean isWholeInAFrame(DataSet dataSet, List<TimedSubframe> rest) {
    SignalSpec signal = SignalSpec.of(dataSet.signal());
    return rest.stream()
        .filter(
            timed -> {
              Shape shape = signal.shapes().of(timed.subframe());
              return shape.part() >= 0
                  && dataSet
                      .subframes()
                      .get(shape.part())
                      .subframe()
                      .differences(timed.subframe(), shape.parameters())
                      .isEmpty();
            })
        .collect(
            Collectors.groupingBy(
                timed -> SignalList.of(timed).frames().start(timed.start()),
                Collectors.mapping(timed -> timed.subframe().layout(), Collectors.toSet())))
        .values()
        .stream()
        .anyMatch(layouts -> layouts.size() == signal.family().dataSetLayouts().size());
  }

  private static void holdsNothingElse(String name, Collected part, Collected whole) {
    assertThat(part.dataSets())
        .as(name)
        .allMatch(dataSet -> whole.dataSets().stream().anyMatch(dataSet::hasSameParameters));
    assertThat(part.systemData())
        .as(name)
        .filteredOn(
            item ->
                item instanceof Almanac almanac
                    ? !isKnown(almanac, whole)
                    : item instanceof UtcOffset offset && !isKnown(offset, whole))
        .isEmpty();
  }

  /** An almanac that was not heard is derived from the satellite's own ephemeris. */
  private static boolean isKnown(Almanac almanac, Collected whole) {
    return whole.systemData().stream()
            .anyMatch(item -> item instanceof Almanac real && isAlike(real, almanac))
        || whole.dataSets().stream()
            .anyMatch(
                dataSet ->
                    dataSet.satellite().equals(almanac.satellite())
                        && Almanacs.ephemeris(almanac)
                                .position(dataSet.toe())
                                .minus(Orbits.position(dataSet, dataSet.toe()))
                                .length()
                            < 100e3);
  }

  /** A broadcast carries all its almanacs to one toa. */
  private static boolean isAlike(Almanac real, Almanac almanac) {
    return real.satellite().equals(almanac.satellite())
        && Math.abs(real.af0Seconds() - almanac.af0Seconds()) < 1e-4
        && Almanacs.ephemeris(real)
                .position(real.toa())
                .minus(Almanacs.ephemeris(almanac).position(real.toa()))
                .length()
            < 50e3;
  }

  /** An offset that was not heard is sent as zero, as the manual says. */
  private static boolean isKnown(UtcOffset offset, Collected whole) {
    return (offset.a0Seconds() == 0 && offset.a1SecondsPerSecond() == 0)
        || whole.systemData().stream()
            .anyMatch(
                item ->
                    item instanceof UtcOffset real
                        && real.a0Seconds() == offset.a0Seconds()
                        && real.a1SecondsPerSecond() == offset.a1SecondsPerSecond());
  }
}
