package io.lnavkit.beidou;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.DecodedSubframe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** A subframe of D1 or D2. Its bits are held upright and not interleaved. */
final class BeidouSubframe extends DecodedSubframe {
  private final Beidou family;

  /** A bit for each word that fails its check, with word 1 as the lowest. */
  private final int failing;

  private final int preambleErrors;

  BeidouSubframe(Beidou family, long[] pairs, boolean inverted) {
    super(family, pairs, family.layoutOf(pairs), Beidou.ID.read(pairs), inverted);
    this.family = family;
    int bad = 0;
    for (int pair = 0; pair < PAIRS; pair++) {
      int first = (int) (pairs[pair] >>> Family.WORD_BITS);
      int second = (int) pairs[pair] & Family.WORD_MASK;
      bad |=
          ((Bch.seal(2 * pair, first) == first ? 0 : 1) | (Bch.seal(1, second) == second ? 0 : 2))
              << (2 * pair);
    }
    failing = bad;
    preambleErrors =
        Integer.bitCount((int) (pairs[0] >>> (60 - Beidou.PREAMBLE_BITS)) ^ Beidou.PREAMBLE);
  }

  int word(int index) {
    return word(pairs, index);
  }

  boolean passes(int index) {
    return (failing >> index & 1) == 0;
  }

  @Override
  public boolean isPage() {
    return family.spec.shapes().of(layout()).part() < 0;
  }

  /** From the time that its SOW names to its own start. */
  int millisAfterCount() {
    return family.geo && id() >= 1 && id() <= 5 ? (id() - 1) * family.subframeMillis() : 0;
  }

  @Override
  public int startSecond() {
    long count = raw(Beidou.SOW);
    return count >= GpsTime.SECONDS_PER_WEEK
        ? -1
        : (int) (count - Beidou.OFFSET_SECONDS + millisAfterCount() / 1000)
            % GpsTime.SECONDS_PER_WEEK;
  }

  @Override
  public int[] words() {
    int[] words = new int[Beidou.WORDS];
    Arrays.setAll(
        words, index -> Bch.interleave(index, word(index)) ^ (isInverted() ? Family.WORD_MASK : 0));
    return words;
  }

  @Override
  public boolean isIntact() {
    return failing == 0 && preambleErrors == 0;
  }

  @Override
  public boolean isHeaderIntact() {
    return passes(0) && passes(1) && preambleErrors == 0;
  }

  @Override
  public Subframe upright() {
    return isInverted() ? new BeidouSubframe(family, pairs, false) : this;
  }

  @Override
  public List<Finding> defects() {
    if (isIntact()) {
      return List.of();
    }
    List<Finding> defects = new ArrayList<>();
    if (preambleErrors > 0) {
      defects.add(
          new Finding(Code.PREAMBLE, "The preamble is not 11100010010.")
              .in(1, "1-11", "preamble")
              .under(Icd.clause("5.2.4.1"), Severity.ERROR));
    }
    for (int index = 0; index < Beidou.WORDS; index++) {
      if (!passes(index)) {
        defects.add(
            new Finding(Code.PARITY, "Word " + (index + 1) + " fails its BCH check.")
                .in(index + 1, (30 * index + 1) + "-" + (30 * index + 30), "")
                .under(Icd.clause("5.1.3"), Severity.ERROR));
      }
    }
    return defects;
  }

  /** One in each block of 15 bits. Two flips in a block give a third that is wrong. */
  @Override
  public List<Integer> suspectBits() {
    List<Integer> bits = new ArrayList<>();
    for (int bit = 1; preambleErrors == 0 && bit <= family.transmittedBits(); bit++) {
      int index = (bit - 1) / Family.WORD_BITS;
      int flips = passes(index) ? 0 : word(index) ^ Bch.correct(index, word(index));
      if ((Bch.interleave(index, flips) >>> Math.floorMod(-bit, Family.WORD_BITS) & 1) == 1) {
        bits.add(bit);
      }
    }
    return List.copyOf(bits);
  }

  @Override
  public Subframe flipMessage(Collection<Integer> bits) {
    return flip(
        bits.stream()
            .map(
                bit -> {
                  int index = (bit - 1) / Family.WORD_BITS;
                  return Family.WORD_BITS * (index + 1)
                      - Integer.numberOfTrailingZeros(
                          Bch.interleave(index, 1 << Math.floorMod(-bit, Family.WORD_BITS)));
                })
            .toList());
  }

  @Override
  public boolean isRecognisable() {
    return Integer.bitCount(failing) <= Beidou.WORDS / 2 && preambleErrors <= 2;
  }
}
