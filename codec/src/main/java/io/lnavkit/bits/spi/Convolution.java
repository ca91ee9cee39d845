package io.lnavkit.bits.spi;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The convolutional code of IS-GPS-200N 3.3.3.1.1 as a stream: rate 1/2, length 7, with 171 and
 * then 133 octal. This class is its Viterbi decoder.
 */
public final class Convolution {
  private static final int STATES = 64;

  /** How far back a decision is safe, and how many bits are decided at once. */
  private static final int DEPTH = 64;

  /** The two symbols for each content of the shift register, whose lowest bit is the newest. */
  private static final int[] OUTPUT =
      IntStream.range(0, 2 * STATES)
          .map(
              register ->
                  (Integer.bitCount(register & (Integer.reverse(0171) >>> 25)) & 1) << 1
                      | (Integer.bitCount(register & (Integer.reverse(0133) >>> 25)) & 1))
          .toArray();

  private final IntConsumer out;
  private final long[] choices = new long[2 * DEPTH];
  private int[] distance = new int[STATES];
  private int[] next = new int[STATES];
  private int held;
  private int first = -1;
  private long corrected;

  /** The stream may start in any state. */
  public Convolution(IntConsumer out) {
    this.out = out;
  }

  /** The two symbols for the last seven bits, of which the lowest is the newest. */
  public static int symbols(int register) {
    return OUTPUT[register & (2 * STATES - 1)];
  }

  /**
   * Decodes a block that starts from zeros, given the two symbols of each bit, into 60 bits to a
   * {@code long}. The result is the nearest block that ends in six zeros.
   *
   * @param anyTail whether symbols without an error may end in other bits
   */
  public static long[] decodeBlock(int[] received, boolean anyTail) {
    long[] pairs = new long[(received.length + 59) / 60];
    // The two branches from a state differ in both symbols, so a clean block needs no search.
    int register = 0;
    for (int i = 0; i < received.length; i++) {
      register = (register << 1) & (2 * STATES - 1);
      register |= OUTPUT[register] == received[i] ? 0 : 1;
      if (OUTPUT[register] != received[i]) {
        return search(received);
      }
      pairs[i / 60] |= (register & 1L) << (59 - i % 60);
    }
    return anyTail || register % STATES == 0 ? pairs : search(received);
  }

  private static long[] search(int[] received) {
    int[] distance = new int[STATES];
    int[] next = new int[STATES];
    Arrays.fill(distance, 1, STATES, 2 * received.length);
    long[] choices = new long[received.length];
    for (int i = 0; i < received.length; i++) {
      choices[i] = step(distance, next, received[i]);
      System.arraycopy(next, 0, distance, 0, STATES);
    }
    long[] pairs = new long[(received.length + 59) / 60];
    int state = 0;
    for (int i = received.length - 1; i >= 0; i--) {
      pairs[i / 60] |= (state & 1L) << (59 - i % 60);
      state = state >>> 1 | (int) (choices[i] >>> state & 1) << 5;
    }
    return pairs;
  }

  /**
   * Fills in the distance of each state after two more symbols, and returns from which of its two
   * predecessors each is reached.
   */
  private static long step(int[] distance, int[] next, int received) {
    long choice = 0;
    for (int state = 0; state < STATES; state++) {
      int viaZero = distance[state >>> 1] + Integer.bitCount(OUTPUT[state] ^ received);
      int viaOne =
          distance[(state | STATES) >>> 1] + Integer.bitCount(OUTPUT[state | STATES] ^ received);
      next[state] = Math.min(viaZero, viaOne);
      choice |= (long) ((viaOne - viaZero) >>> 31) << state;
    }
    return choice;
  }

  public void push(int symbol) {
    if (first < 0) {
      first = symbol;
      return;
    }
    long choice = step(distance, next, first << 1 | symbol);
    first = -1;
    int[] spare = distance;
    distance = next;
    next = spare;
    choices[held++] = choice;
    if (held == choices.length) {
      decide(DEPTH);
    }
  }

  private void decide(int count) {
    int state = 0;
    for (int other = 1; other < STATES; other++) {
      state = distance[other] < distance[state] ? other : state;
    }
    int least = distance[state];
    corrected += least;
    Arrays.setAll(distance, each -> distance[each] - least);
    int[] bits = new int[held];
    for (int i = held - 1; i >= 0; i--) {
      bits[i] = state & 1;
      state = state >>> 1 | (int) (choices[i] >>> state & 1) << 5;
    }
    Arrays.stream(bits, 0, count).forEach(out);
    held -= count;
    System.arraycopy(choices, count, choices, 0, held);
  }

  /**
   * Decides the last bits, and returns how many symbols differ from the code of all that were
   * decided.
   */
  public long end() {
    decide(held);
    return corrected;
  }
}
