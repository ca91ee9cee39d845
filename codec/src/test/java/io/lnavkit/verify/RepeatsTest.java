package io.lnavkit.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.Made;
import io.lnavkit.Recorder;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Repeats;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RepeatsTest {
  /** Four cycles of pages across a cutover and the end of a week. */
  private static final List<TimedSubframe> SENT =
      Made.broadcast(Made.scenario(Made.json(GpsTime.of(2380, 603_000), 3000, Made.G05, Made.J07)));

  private int taken;

  private Repeats counting(SignalSpec model) {
    Repeats own = model.shared().shortWays().repeats().get();
    return new Repeats() {
      @Override
      public boolean isSoundRepeat(TimedSubframe timed) {
        boolean repeat = own.isSoundRepeat(timed);
        taken += repeat ? 1 : 0;
        return repeat;
      }

      @Override
      public void remember(TimedSubframe timed, boolean sound) {
        own.remember(timed, sound);
      }
    };
  }

  private static List<String> findings(
      List<TimedSubframe> stream, Function<SignalSpec, Repeats> repeats) {
    List<String> found = new ArrayList<>();
    Verifier verifier =
        new Verifier(
            null,
            OrbitClasses.DEFAULT,
            new Recorder(),
            finding -> found.add(finding.toString()),
            repeats);
    stream.forEach(verifier::subframe);
    found.add(verifier.usability().toString());
    return found;
  }

  /**
   * One change, which lasts for a while in the subframes of that satellite and layout, or strikes
   * once.
   */
  private static void spoil(List<TimedSubframe> stream, Random random) {
    int at = random.nextInt(stream.size());
    TimedSubframe first = stream.get(at);
    Layout layout = first.subframe().layout();
    Field field = layout.fields().get(random.nextInt(layout.fields().size()));
    long raw =
        field.extend(random.nextBoolean() ? random.nextLong() : first.subframe().raw(field) ^ 1);
    int kind = random.nextInt(9);
    int shift = 6 * (1 + random.nextInt(10));
    int end = Math.min(stream.size(), at + (random.nextBoolean() ? 1 : random.nextInt(600)));
    for (int i = at; i < end; i++) {
      TimedSubframe timed = stream.get(i);
      if (timed.satellite().equals(first.satellite()) && timed.subframe().layout().equals(layout)) {
        Subframe changed = timed.subframe().edit().raw(field, raw).build();
        int later = (Math.max(0, timed.secondOfWeek()) + shift) % GpsTime.SECONDS_PER_WEEK;
        stream.set(
            i,
            switch (kind) {
              case 0 -> timed.with(changed).withTime(timed.week(), later);
              case 1 ->
                  timed
                      .with(changed)
                      .withTime(
                          i < at + 10 * shift ? TimedSubframe.UNKNOWN : timed.week(),
                          timed.secondOfWeek());
              case 2 -> timed.withTime(timed.week() + 1, timed.secondOfWeek());
              case 3 -> timed.with(timed.subframe().flip(List.of(100)));
              case 4 ->
                  timed
                      .withTime(timed.week(), later)
                      .with(
                          timed
                              .subframe()
                              .edit()
                              .raw("towCount", Lnav.FAMILY.countAt(later))
                              .build());
              case 5 -> SENT.get(random.nextInt(SENT.size()));
              case 6 ->
                  timed.with(
                      SENT.get(Math.max(0, i - 10))
                          .subframe()
                          .edit()
                          .raw("towCount", timed.subframe().raw("towCount"))
                          .build());
              default -> timed.with(changed);
            });
      }
    }
  }

  @Property(seed = "1", tries = 1000)
  void theShortWayForRepeatsChangesNoFinding(@ForAll long seed) {
    Random random = new Random(seed);
    List<TimedSubframe> stream = new ArrayList<>(SENT);
    for (int i = random.nextInt(6); i >= 0; i--) {
      spoil(stream, random);
    }
    assertThat(findings(stream, signal -> signal.shared().shortWays().repeats().get()))
        .isEqualTo(findings(stream, model -> Repeats.NONE));
  }

  @Test
  void mostOfASoundBroadcastTakesTheShortWay() {
    assertThat(findings(SENT, this::counting)).containsExactly("{G05=[], J07=[]}");
    assertThat(taken).isGreaterThan(SENT.size() * 2 / 3);
  }
}
