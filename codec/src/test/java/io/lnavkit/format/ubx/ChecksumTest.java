package io.lnavkit.format.ubx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChecksumTest {
  /** The two running sums of u-blox's interface description, a byte at a time. */
  @Test
  void eightBytesAtOnceGiveFletchersSums() {
    Random random = new Random(1);
    IntStream.concat(IntStream.range(8, 200), IntStream.of(4099, 65_543))
        .forEach(
            length -> {
              byte[] bytes = new byte[3 + length];
              random.nextBytes(bytes);
              int a = 0;
              int b = 0;
              for (int i = 5; i < bytes.length - 2; i++) {
                a = (a + (bytes[i] & 0xFF)) % 256;
                b = (b + a) % 256;
              }
              assertThat(Fletcher.of(bytes, 3, length))
                  .as("%d bytes", length)
                  .isEqualTo(a + 256 * b);
            });
  }
}
