package io.lnavkit.cnav;

import io.lnavkit.cnav.FrameCode.Block;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.CodedSubframe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One frame of CNAV-2. Its ID is the page in its subframe 3. */
final class Cnav2Frame extends CodedSubframe {
  /** The bit of subframe 2 after the time and the health, which QZSS keeps in a default message. */
  private static final int AFTER_HEALTH = 34;

  private final boolean second;
  private final boolean third;
  private final boolean toi;

  /** The symbols are upright. */
  Cnav2Frame(long[] pairs, int @Nullable [] received, boolean inverted) {
    super(
        Cnav2.FAMILY,
        pairs,
        Cnav2Layouts.PAGES.getOrDefault((int) Cnav2Layouts.PAGE.read(pairs), Cnav2Layouts.OPAQUE),
        Cnav2Layouts.PAGE.read(pairs),
        received,
        inverted);
    second = Block.SECOND.passes(pairs);
    third = Block.THIRD.passes(pairs);
    toi = received == null || Toi.isReadable(FrameCode.first(received));
  }

  /**
   * An inverted frame has a valid subframe 1 too, so only the CRCs tell the polarity. If none
   * passes, the parity checks must do.
   */
  static Cnav2Frame ofSymbols(int[] words) {
    int[] turned = turned(Cnav2.FAMILY, words, true);
    boolean inverted = FrameCode.failedChecks(turned) < FrameCode.failedChecks(words);
    Cnav2Frame likely = decoded(inverted ? turned : words.clone(), inverted);
    if (likely.second || likely.third) {
      return likely;
    }
    Cnav2Frame other = decoded(inverted ? words.clone() : turned, !inverted);
    return other.second || other.third ? other : likely;
  }

  private static Cnav2Frame decoded(int[] symbols, boolean inverted) {
    return new Cnav2Frame(FrameCode.decode(symbols), symbols, inverted);
  }

  /**
   * Zeros alone pass both CRCs. They are what a dead channel gives, and what QZSS may send on a
   * fault.
   */
  private boolean isSilence() {
    return Block.SECOND.repeats(pairs, 1, 0) && Block.THIRD.repeats(pairs, 1, 0);
  }

  @Override
  public boolean passes() {
    return second && third && toi && (raw(Cnav2Layouts.PAGE) != 0 || !isSilence());
  }

  /** Tells whether subframe 2 holds ones and zeros in turn. */
  boolean isDefault() {
    return Block.SECOND.repeats(pairs, AFTER_HEALTH, 0b10)
        || Block.SECOND.repeats(pairs, AFTER_HEALTH, 0b01);
  }

  /** Tells whether subframe 2 is all zeros. */
  boolean isBlank() {
    return Block.SECOND.repeats(pairs, 1, 0);
  }

  /**
   * Tells whether subframe 3 is that of a default message: page 0 or, from GPS, ones and zeros in
   * turn from its first bit.
   */
  boolean hasDefaultPage() {
    return id() == 0 || Block.THIRD.repeats(pairs, 1, 0b10);
  }

  @Override
  protected int[] encode() {
    return FrameCode.encode(pairs);
  }

  @Override
  protected Subframe of(long[] bits, int @Nullable [] symbols) {
    return new Cnav2Frame(bits, symbols, false);
  }

  @Override
  protected int syncErrors(int[] symbols) {
    return 0;
  }

  @Override
  public String idName() {
    return "CNAV-2 page";
  }

  @Override
  public boolean isPage() {
    return !layout().equals(Cnav2Layouts.UTC);
  }

  @Override
  public int startSecond() {
    int frames = Cnav2.INTERVAL_SECONDS / Cnav2.SECONDS;
    int count = (int) raw(Cnav2Layouts.TOI);
    int start =
        Cnav2.INTERVAL_SECONDS * (int) raw(Cnav2Layouts.ITOW)
            + Cnav2.SECONDS * Math.floorMod(count - 1, frames);
    return count >= frames || start >= GpsTime.SECONDS_PER_WEEK || isBlank() ? -1 : start;
  }

  @Override
  public boolean isRecognisable() {
    return second || third || toi;
  }

  @Override
  public List<Finding> defects() {
    if (passes()) {
      return corrections(Cnav2Layouts.SPECIFICATION + " 3.2.3").stream().toList();
    }
    List<Finding> defects = new ArrayList<>();
    if (!toi) {
      defects.add(
          defect(
                  Code.PARITY,
                  "Subframe 1 is more than " + Toi.MOST_ERRORS + " symbols from any TOI.",
                  "3.2.3.2")
              .in(0, Cnav2Layouts.TOI.bits(), "toi"));
    }
    for (Block block : Block.values()) {
      if (!(block == Block.SECOND ? second : third)) {
        defects.add(
            defect(Code.CRC, "Subframe " + block.number + " fails its CRC.", "3.2.3.3")
                .in(0, block.crc().bits(), ""));
      }
    }
    return defects.isEmpty()
        ? List.of(
            new Finding(Code.BLANK_DATA, "Subframes 2 and 3 are all zeros.")
                .under("IS-QZSS-PNT-005 4.2.1", Severity.ERROR))
        : defects;
  }

  private static Finding defect(Code code, String message, String clause) {
    return new Finding(code, message)
        .under(Cnav2Layouts.SPECIFICATION + " " + clause, Severity.ERROR);
  }
}
