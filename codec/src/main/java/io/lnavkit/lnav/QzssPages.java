package io.lnavkit.lnav;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.spi.QzssHealth;
import java.util.Optional;

/** The pages of QZSS and WAD-RNSS. A page is known by its SV ID alone, so any order is legal. */
final class QzssPages extends LnavPages {

  /** Subframe 5 in a cycle of 12 frames, which gives every almanac twice in 12.5 minutes. */
  private static final int[] SUBFRAME_5 = {
    1, 2, 3, 4, 5, PageLayouts.REGIONAL_IONOSPHERE_ID, 6, 7, 8, 9, 10, PageLayouts.MESSAGE_ID
  };

  QzssPages(GnssSystem system) {
    super(system, PageLayouts.QZSS_DATA_ID, 0b111110);
  }

  @Override
  int svIdAt(int subframeId, int frame) {
    if (subframeId == 4) {
      return frame % 2 == 0 ? PageLayouts.HEALTH_ID : PageLayouts.IONOSPHERE_ID;
    }
    return SUBFRAME_5[frame % SUBFRAME_5.length];
  }

  /** The constants that QZSS sends on the air. */
  @Override
  public SubframeBuilder blank(Layout layout) {
    SubframeBuilder blank = super.blank(layout).raw("tlmMessage", 0x0AA).raw("integrityFlag", 1);
    if (layout.equals(DataSetLayouts.CLOCK)) {
      // Zero is healthy too, and is what a receiver of a new system expects.
      blank
          .raw("l2Codes", 2)
          .raw("l2PFlag", 1)
          .raw("health", system == GnssSystem.QZSS ? QzssHealth.WITHOUT_CB : 0);
    }
    return blank;
  }

  /**
   * The first satellite relayed the pages of GPS under data ID 0, which earlier specifications
   * allowed.
   */
  @Override
  public Optional<String> whyMisplaced(Subframe page, int secondOfWeek) {
    return system == GnssSystem.QZSS && page.raw(PageLayouts.DATA_ID) == PageLayouts.RELAYED_DATA_ID
        ? Optional.empty()
        : super.whyMisplaced(page, secondOfWeek);
  }
}
