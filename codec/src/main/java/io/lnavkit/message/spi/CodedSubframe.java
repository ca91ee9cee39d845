package io.lnavkit.message.spi;

import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.text.Decimals;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A message that goes on air under a channel code. It holds its bits and, if it came as symbols,
 * those symbols upright.
 */
public abstract class CodedSubframe extends DecodedSubframe {
  protected final int @Nullable [] received;

  protected CodedSubframe(
      Family family,
      long[] pairs,
      Layout layout,
      long id,
      int @Nullable [] received,
      boolean inverted) {
    super(family, pairs, layout, id, inverted);
    this.received = received;
  }

  /** Returns the symbols of its bits. */
  protected abstract int[] encode();

  /**
   * Returns the upright message of these bits, with the symbols that they came as if there are any.
   */
  protected abstract Subframe of(long[] bits, int @Nullable [] symbols);

  /** Tells whether its bits pass their check. */
  public abstract boolean passes();

  /** Returns how many symbols of its sync pattern are wrong. */
  protected abstract int syncErrors(int[] symbols);

  /** Returns 60 of its bits. */
  public final long pair(int index) {
    return pairs[index];
  }

  protected final boolean hasSync() {
    return received == null || syncErrors(received) == 0;
  }

  @Override
  public boolean isIntact() {
    return passes() && hasSync();
  }

  @Override
  public final int[] words() {
    return received == null ? encode() : turned(family(), received, isInverted());
  }

  @Override
  public Subframe upright() {
    return received == null ? this : of(pairs, isIntact() ? null : received);
  }

  @Override
  public final Subframe flipMessage(Collection<Integer> bits) {
    long[] flipped = pairs.clone();
    bits.forEach(bit -> flipped[(bit - 1) / 60] ^= 1L << Math.floorMod(-bit, 60));
    return of(flipped, null);
  }

  /** Returns the finding that the decoder has corrected symbols, if it has. */
  protected final Optional<Finding> corrections(String clause) {
    if (received == null) {
      return Optional.empty();
    }
    int[] sent = encode();
    int count = -syncErrors(received);
    for (int i = 0; i < sent.length; i++) {
      count += Integer.bitCount(sent[i] ^ received[i]);
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            new Finding(
                    Code.SYMBOLS_CORRECTED,
                    "The decoder corrected " + Decimals.count(count, "symbol") + ".")
                .under(clause, Severity.WARNING));
  }
}
