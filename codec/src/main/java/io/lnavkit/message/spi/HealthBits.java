package io.lnavkit.message.spi;

import java.util.List;
import java.util.Set;

/**
 * A health word in which each bit that is set marks some signals as unhealthy. Other bits mean
 * nothing.
 */
public record HealthBits(List<Bit> bits) implements HealthCode {
  /** The bits of the mask mark these signals, for this cause. */
  public record Bit(int mask, String cause, List<String> bands) {
    /** A bit for one signal alone. */
    public Bit(int mask, String band) {
      this(mask, "its health bit is set", List.of(band));
    }
  }

  public HealthBits(Bit... bits) {
    this(List.of(bits));
  }

  @Override
  public List<String> bands() {
    return bits.stream().flatMap(bit -> bit.bands.stream()).distinct().toList();
  }

  @Override
  public List<Flaw> flaws(long word) {
    return word == 0
        ? List.of()
        : bits.stream()
            .filter(bit -> (word & bit.mask) != 0)
            .flatMap(bit -> bit.bands.stream().map(band -> Flaw.unhealthy(band, bit.cause)))
            .toList();
  }

  /** Returns the bits that mark this signal. */
  public long maskOf(String band) {
    return bits.stream()
        .filter(bit -> bit.bands.contains(band))
        .mapToLong(Bit::mask)
        .reduce(0, (one, other) -> one | other);
  }

  /** Each signal gets the first bit that marks it. */
  @Override
  public long word(Set<String> bad) {
    return bad.stream()
        .flatMap(band -> bits.stream().filter(bit -> bit.bands.contains(band)).limit(1))
        .mapToLong(Bit::mask)
        .reduce(0, (one, other) -> one | other);
  }
}
