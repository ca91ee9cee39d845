package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.job.Generate;
import io.lnavkit.message.DataSet;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.Sigmas;
import io.lnavkit.ura.UraModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * The accuracy in the bits covers the sigmas at every second and elevation, and is the least that
 * does.
 */
class LawBoundIT {
  private static final double WEIGHT = 0.25;
  private static final int PERIOD = 1800;

  /** IS-GPS-200N 30.3.3.1.1.4, from index -15. From index 0 it is the table of 20.3.3.3.1.3 too. */
  private static final double[] URA = {
    0.01, 0.02, 0.03, 0.04, 0.06, 0.08, 0.11, 0.15, 0.21, 0.30, 0.43, 0.60, 0.85, 1.2, 1.7, 2.4,
    3.4, 4.85, 6.85, 9.65, 13.65, 24, 48, 96, 192, 384, 768, 1536, 3072, 6144
  };

  /** GLONASS ICD 5.1, Table 4.4. */
  private static final double[] FT = {1, 2, 2.5, 4, 5, 7, 10, 12, 14, 16, 32, 64, 128, 256, 512};

  /**
   * Radial, horizontal and clock sigmas at the start, in the middle and at the end of the period.
   */
  private record Errors(List<Sigmas> rows, double model) {
    double at(int second, ToDoubleFunction<Sigmas> part) {
      int row = Math.min(1, second / (PERIOD / 2));
      double share = second / (PERIOD / 2.0) - row;
      return (1 - share) * part.applyAsDouble(rows.get(row))
          + share * part.applyAsDouble(rows.get(row + 1));
    }

    double zenith(int second) {
      return Math.hypot(
          model, Math.hypot(at(second, Sigmas::radialMetres), at(second, Sigmas::clockMetres)));
    }

    double horizontal(int second) {
      return WEIGHT * at(second, Sigmas::horizontalMetres);
    }
  }

  @Property(seed = "1")
  void forAnySigmas(@ForAll long seed) {
    Subject.each(
        seed,
        (subject, random) -> {
          double size = Math.pow(10, 2.2 * random.nextDouble() - 2);
          Errors errors =
              new Errors(
                  IntStream.rangeClosed(1, 3)
                      .mapToObj(
                          row ->
                              Sigmas.ofHorizontal(
                                  size * row * random.nextDouble() / 2,
                                  3 * size * row * random.nextDouble(),
                                  size * row * random.nextDouble() / 2))
                      .toList(),
                  size * random.nextDouble());
          SigmaSeries series =
              SigmaSeries.of(
                  Map.of(
                      0.0,
                      errors.rows.get(0),
                      PERIOD / 120.0,
                      errors.rows.get(1),
                      PERIOD / 60.0,
                      errors.rows.get(2)));
          UraSettings settings =
              UraSettings.NONE
                  .withSigmas(satellite -> series)
                  .withModel(new UraModel(WEIGHT))
                  .withModelError(errors.model)
                  .withUpdatePeriod(Duration.ofSeconds(PERIOD));
          List<DataSet> day = RealSky.records(subject);
          DataSet record = day.isEmpty() || random.nextBoolean() ? null : Subject.any(random, day);
          // From the start of a frame, so that a receiver can tell when the period began.
          Generate job =
              record == null
                  ? subject.send(
                      SignalList.firstBand(subject.signal())
                          .frames()
                          .nextStart(Subject.anyMoment(random)),
                      2)
                  : subject.send(RealSky.rinex(List.of(record), List.of())).eachRecord();
          DataSet sent = job.ura(settings).collect().dataSets().get(0);
          List<Integer> indices = sent.accuracy().indices();
          assertThat(covers(sent, indices, errors))
              .as(
                  "%s, on air from %s with top %s: %s covers %s",
                  sent, sent.firstFrame(), sent.predicted(), indices, errors)
              .isTrue();
          for (int i = 0; i < Math.min(3, indices.size()); i++) {
            List<Integer> less = new ArrayList<>(indices);
            less.set(i, indices.get(i) + (i < 2 ? -1 : 1));
            // Before top, a slower growth raises the bound.
            boolean exists =
                i < 2
                    ? less.get(i) >= (indices.size() == 1 ? 0 : -15)
                    : less.get(i) <= 7
                        && !sent.firstFrame().isBefore(sent.predicted().orElseThrow());
            assertThat(exists && covers(sent, less, errors))
                .as("%s %s covers %s too", sent, less, errors)
                .isFalse();
          }
        });
  }

  private static boolean covers(DataSet sent, List<Integer> indices, Errors errors) {
    return IntStream.rangeClosed(0, PERIOD)
        .allMatch(
            second -> {
              if (indices.size() == 1) {
                return Math.hypot(errors.zenith(second), errors.horizontal(second))
                    <= metres(sent.accuracy().name(), indices.get(0));
              }
              // Each part covers its own errors, and so their sum does at every elevation
              // (30.3.3.2.4).
              double age =
                  sent.firstFrame().plus(second).secondsSince(sent.predicted().orElseThrow());
              double late = Math.max(0, age - 93_600);
              return errors.horizontal(second) <= URA[indices.get(0) + 15]
                  && errors.zenith(second)
                      <= URA[indices.get(1) + 15]
                          + age / Math.pow(2, 14 + indices.get(2))
                          + late * late / Math.pow(2, 28 + indices.get(3))
                          + 1e-9;
            });
  }

  private static double metres(String figure, int index) {
    return switch (figure) {
      case "URA" -> URA[index + 15];
      case "F_T" -> FT[index];
      // Galileo OS SIS ICD 2.1, Table 89. Only 255 is sent above 6 m.
      case "SISA" ->
          index == 255
              ? Double.POSITIVE_INFINITY
              : index < 50
                  ? 0.01 * index
                  : index < 75
                      ? 0.5 + 0.02 * (index - 50)
                      : index < 100
                          ? 1 + 0.04 * (index - 75)
                          : 2 + 0.16 * (Math.min(125, index) - 100);
      default -> throw new AssertionError("This law needs the specification's table of " + figure);
    };
  }
}
