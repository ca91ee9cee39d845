package io.lnavkit.cnav;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Slice;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.DecodedSubframe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One message of CNAV. Its ID is its message type. */
final class CnavMessage extends DecodedSubframe {
  static final Field CRC = Field.unsigned("crc24", "CRC", Slice.bits(277, 300));

  private final Cnav family;

  private final boolean passes;

  CnavMessage(Cnav family, long[] pairs, boolean inverted) {
    super(
        family,
        pairs,
        CnavLayouts.TYPES.getOrDefault((int) CnavLayouts.TYPE.read(pairs), CnavLayouts.OPAQUE),
        CnavLayouts.TYPE.read(pairs),
        inverted);
    this.family = family;
    passes = crc24(pairs, CnavLayouts.DATA_BITS) == CRC.read(pairs);
  }

  boolean passesCrc() {
    return passes;
  }

  @Override
  public String idName() {
    return family + " type";
  }

  @Override
  public boolean isPage() {
    return !family.dataSetLayouts().contains(layout());
  }

  @Override
  public int startSecond() {
    long next = Cnav.COUNT_SECONDS * raw(CnavLayouts.COUNT);
    return next >= GpsTime.SECONDS_PER_WEEK
        ? -1
        : Math.floorMod(next - family.subframeSeconds(), GpsTime.SECONDS_PER_WEEK);
  }

  @Override
  public int[] words() {
    int[] words = new int[2 * PAIRS];
    Arrays.setAll(words, index -> word(pairs, index));
    return turned(family, words, isInverted());
  }

  @Override
  public boolean isIntact() {
    return passes && preambleErrors() == 0;
  }

  @Override
  public Subframe upright() {
    return isInverted() ? new CnavMessage(family, pairs, false) : this;
  }

  @Override
  public List<Finding> defects() {
    List<Finding> defects = new ArrayList<>();
    if (preambleErrors() > 0) {
      defects.add(
          new Finding(Code.PREAMBLE, "The preamble is not 8B.")
              .in(0, "1-8", "preamble")
              .under(CnavLayouts.SPECIFICATION + " 30.3.3", Severity.ERROR));
    }
    if (!passes) {
      defects.add(
          new Finding(Code.CRC, "The message fails its CRC.")
              .under(CnavLayouts.SPECIFICATION + " 30.3.5", Severity.ERROR));
    }
    return defects;
  }

  @Override
  public boolean isRecognisable() {
    return preambleErrors() <= 2;
  }

  private int preambleErrors() {
    return Long.bitCount(raw(CnavLayouts.HEADER.get(0)) ^ Cnav.PREAMBLE);
  }
}
