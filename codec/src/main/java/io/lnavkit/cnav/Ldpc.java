package io.lnavkit.cnav;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The LDPC code of one subframe (IS-GPS-800J 3.2.3.4). A codeword is a symbol a byte: the bits,
 * then as many of parity.
 */
final class Ldpc {
  static final Ldpc SUBFRAME_2 = new Ldpc("ldpc2.txt");
  static final Ldpc SUBFRAME_3 = new Ldpc("ldpc3.txt");

  private static final int MOST_ROUNDS = 60;

  /** The least of a check's messages overstates what the check knows, and is scaled by this. */
  private static final double DAMPING = 0.8;

  /** Noise fails half of the checks. With more than this share, no search ends in a codeword. */
  private static final double HOPELESS = 0.43;

  /**
   * The places of the symbols in each check. Each check but the last ends in a parity symbol that
   * no earlier one has.
   */
  private final int[][] checks;

  private Ldpc(String table) {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                requireNonNull(Ldpc.class.getResourceAsStream(table)), US_ASCII))) {
      checks =
          lines
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> Stream.of(line.split(" ", -1)).mapToInt(Integer::parseInt).toArray())
              .toArray(int[][]::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Fills in the parity. All of it follows from its first symbol, and the last check tells whether
   * that was right.
   */
  void encode(byte[] word) {
    for (byte first = 0; first <= 1; first++) {
      word[checks.length] = first;
      for (int row = 0; row < checks.length - 1; row++) {
        word[checks.length + 1 + row] ^= (byte) sum(checks[row], word);
      }
      if (sum(checks[checks.length - 1], word) == 0) {
        return;
      }
    }
  }

  private static int sum(int[] check, byte[] word) {
    int sum = 0;
    for (int place : check) {
      sum ^= word[place];
    }
    return sum;
  }

  /** Returns how many checks the symbols fail. */
  int failed(byte[] word) {
    int failed = 0;
    for (int[] check : checks) {
      failed += sum(check, word);
    }
    return failed;
  }

  /**
   * Returns the codeword that layered min-sum decoding finds near the symbols, or else the symbols
   * themselves.
   */
  byte[] decode(byte[] received) {
    int failed = failed(received);
    if (failed == 0 || failed > HOPELESS * checks.length) {
      return received;
    }
    // A belief is positive for a zero.
    double[] beliefs = new double[received.length];
    Arrays.setAll(beliefs, place -> 1 - 2 * received[place]);
    double[][] said =
        Stream.of(checks).map(check -> new double[check.length]).toArray(double[][]::new);
    byte[] word = new byte[received.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (int row = 0; row < checks.length; row++) {
        update(checks[row], said[row], beliefs);
      }
      for (int place = 0; place < word.length; place++) {
        word[place] = (byte) (beliefs[place] < 0 ? 1 : 0);
      }
      if (failed(word) == 0) {
        return word;
      }
    }
    return received;
  }

  /** Replaces what one check has said of each of its symbols with what the others now imply. */
  private static void update(int[] check, double[] said, double[] beliefs) {
    double least = Double.MAX_VALUE;
    double second = Double.MAX_VALUE;
    boolean odd = false;
    for (int i = 0; i < check.length; i++) {
      beliefs[check[i]] -= said[i];
      double size = Math.abs(beliefs[check[i]]);
      second = Math.min(second, Math.max(least, size));
      least = Math.min(least, size);
      odd ^= beliefs[check[i]] < 0;
    }
    for (int i = 0; i < check.length; i++) {
      double own = beliefs[check[i]];
      said[i] = DAMPING * (Math.abs(own) == least ? second : least) * (odd == (own < 0) ? 1 : -1);
      beliefs[check[i]] = own + said[i];
    }
  }
}
