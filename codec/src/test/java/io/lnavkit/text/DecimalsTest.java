package io.lnavkit.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  private static void check(double value, int decimals) {
    // Formatter rounds the shortest decimal of a double, but a BigDecimal holds it exactly.
    assertThat(Decimals.scientific(value, decimals))
        .isEqualTo(
            String.format(Locale.ROOT, "%." + decimals + "E", new BigDecimal(value))
                .replaceFirst("E([+-])(\\d)$", "E$10$2"));
  }

  @Test
  void theQuickWayToAScientificNumberRoundsExactly() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      int decimals = random.nextInt(15);
      check(Math.scalb((double) random.nextInt(), -random.nextInt(90)), decimals);
      check(Math.PI * Math.scalb((double) random.nextInt(), random.nextInt(-400, 400)), decimals);
      double tie =
          Double.parseDouble(
              random.nextLong(1_000_000_000_000L, 10_000_000_000_000L)
                  + ".5e"
                  + random.nextInt(-40, 10));
      DoubleStream.of(tie, Math.nextUp(tie), Math.nextDown(tie)).forEach(value -> check(value, 12));
    }
    for (int exponent = -50; exponent <= 50; exponent++) {
      double power = Double.parseDouble("1e" + exponent);
      DoubleStream.of(
              power,
              Math.nextUp(power),
              Math.nextDown(power),
              power * (1 - 4e-14),
              power * (1 - 6e-14))
          .forEach(value -> check(value, 12));
    }
    assertThat(Decimals.scientific(0, 3)).isEqualTo("0.000E+00");
  }
}
