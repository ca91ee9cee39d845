package io.lnavkit.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.orbit.Vector;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProtectionTest {
  /** Blanch et al. (2012), Appendix J: five satellites of each of two constellations. */
  private static final double[][] GEOMETRY = {
    {0.0225, 0.9951, -0.0966},
    {0.6750, -0.6900, -0.2612},
    {0.0723, -0.6601, -0.7477},
    {-0.9398, 0.2553, -0.2269},
    {-0.5907, -0.7539, -0.2877},
    {-0.3236, -0.0354, -0.9455},
    {-0.6748, 0.4356, -0.5957},
    {0.0938, -0.7004, -0.7075},
    {0.5571, 0.3088, -0.7709},
    {0.6622, 0.6958, -0.2780}
  };

  private static final List<Sight> SIGHTS =
      sights(10, i -> i < 5 ? GnssSystem.GPS : GnssSystem.GALILEO);
  private static final Protection EXAMPLE =
      Protection.of(List.of()).withBias(0.5).withSatellitePrior(1e-4).withConstellationPrior(1e-4);

  private static List<Sight> sights(int count, IntFunction<GnssSystem> system) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Sight.of(
                    system.apply(i),
                    new Vector(GEOMETRY[i % 10][0], GEOMETRY[i % 10][1], GEOMETRY[i % 10][2]),
                    0.75,
                    0.5))
        .toList();
  }

  @Test
  void givesThePublishedExample() {
    Levels levels = EXAMPLE.levels(SIGHTS);
    assertThat(
            new double[] {
              levels.araim().orElseThrow().verticalMetres(),
              levels.araim().orElseThrow().horizontalMetres(),
              levels.monitorThresholdMetres().orElseThrow(),
              levels.accuracyMetres().orElseThrow()
            })
        .containsExactly(new double[] {19.7, 14.9, 11.8, 1.47}, within(0.05))
        // Another program's further digits.
        .containsExactly(new double[] {19.687, 14.926, 11.761, 1.470}, within(0.001));
  }

  @Test
  void givesTheStepsOfThatExample() {
    FaultModes faults = new FaultModes(SIGHTS, 1e-4, 1e-4);
    assertThat(faults.modes()).hasSize(57);
    assertThat(faults.unmonitored()).isCloseTo(1.0167e-8, within(1e-12));
    assertThat(SIGHTS.get(0).integrityVariance()).isCloseTo(3.886, within(0.001));
    Solution rest = Solution.without(BitSet.valueOf(new long[] {0b11111}), SIGHTS).orElseThrow();
    assertThat(
            new double[] {
              rest.sigma(2),
              rest.separation(2, Solution.without(new BitSet(), SIGHTS).orElseThrow()),
              0.5 * rest.biasFactor(2)
            })
        .containsExactly(new double[] {2.5760, 1.5307, 2.8935}, within(1e-4));
  }

  @Test
  void aMissingLevelHasItsCause() {
    assertThat(EXAMPLE.levels(SIGHTS.subList(3, 7)).cause())
        .isEqualTo("too few satellites: 4 in view and 5 needed");
    Levels four = Protection.of(List.of()).levels(SIGHTS.subList(0, 4));
    assertThat(four.faultFree()).isPresent();
    assertThat(four.araim()).isEmpty();
    assertThat(four.cause()).endsWith("without one satellite there is no position");
    assertThat(EXAMPLE.levels(SIGHTS.subList(0, 7)).cause())
        .endsWith("without GPS there is no position");
    Levels cone =
        EXAMPLE.levels(
            IntStream.range(0, 8)
                .mapToObj(i -> Sight.of(GnssSystem.GPS, new Vector(0.8, 0, -0.6).turn(i), 2, 1))
                .toList());
    assertThat(cone.faultFree()).isEmpty();
    assertThat(cone.cause()).contains("one cone");
  }

  /** Of five constellations, two fail together with a chance of 1e-7, which is the whole budget. */
  @Test
  void pairsOfConstellationsAreMonitoredOnlyIfTheyWouldUseUpTheBudget() {
    assertThat(new FaultModes(sights(20, i -> GnssSystem.values()[i / 5]), 1e-5, 1e-4).modes())
        .hasSize(20 + 4);
    List<Sight> five = sights(25, i -> GnssSystem.values()[i / 5]);
    assertThat(new FaultModes(five, 1e-5, 1e-4).modes()).hasSize(25 + 5 + 10);
    assertThat(EXAMPLE.levels(five).araim()).isPresent();
  }

  /**
   * With no fault and no bias, the level is the normal quantile of 9.8e-8 on both sides: 5.3304
   * sigmas.
   */
  @Test
  void withoutFaultsAraimIsTheFaultFreeLevel() {
    Levels levels = Protection.of(List.of()).withSatellitePrior(0).withBias(0).levels(SIGHTS);
    assertThat(
            levels.araim().orElseThrow().verticalMetres()
                / levels.faultFree().orElseThrow().verticalMetres())
        .isCloseTo(5.3304 / 5.33, within(1e-4));
    assertThat(levels.monitorThresholdMetres()).isEmpty();
  }

  @Test
  @SuppressWarnings("deprecation")
  void theReleasedDefaultKeepsItsValue() {
    assertThat(Protection.DEFAULT)
        .hasToString("mask 5 degrees, URE 0.667 of the URA, bias 0.75 m, Psat 1e-05, Pconst 0");
  }
}
