package io.lnavkit.lnav;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.spi.Characters;
import java.util.Optional;

/** The 25 pages of IS-GPS-200N Table 20-V. */
final class GpsPages extends LnavPages {
  private static final int[] SUBFRAME_4 = {
    57, 25, 26, 27, 28, 57, 29, 30, 31, 32, 57, 62, 52, 53, 54, 57, 55, 56, 58, 59, 57, 60, 61, 62,
    63
  };

  GpsPages() {
    super(GnssSystem.GPS, PageLayouts.GPS_DATA_ID, 0b111111);
  }

  @Override
  int svIdAt(int subframeId, int frame) {
    int page = frame % 25;
    return subframeId == 4 ? SUBFRAME_4[page] : page < 24 ? page + 1 : PageLayouts.HEALTH_ID;
  }

  @Override
  public SubframeBuilder blank(Layout layout) {
    SubframeBuilder blank = super.blank(layout).raw("antiSpoof", 1);
    return layout.equals(DataSetLayouts.CLOCK) ? blank.raw("l2Codes", 1) : blank;
  }

  @Override
  public Optional<String> whyMisplaced(Subframe page, int secondOfWeek) {
    int expected = svIdAt(page.id(), secondOfWeek / 30);
    long sent = page.raw(PageLayouts.SV_ID);
    boolean dummy = sent == 0 && expected <= 32;
    // Revision D let the IDs of pages 19, 20, 22 and 23 vary, and old captures may hold that.
    boolean mayVary = expected >= 58 && expected <= 61 && sent >= 57 && sent <= 62;
    if (sent == expected || dummy || mayVary) {
      return super.whyMisplaced(page, secondOfWeek);
    }
    return Optional.of(
        "Page "
            + (secondOfWeek / 30 % 25 + 1)
            + " of subframe "
            + page.id()
            + " has SV ID "
            + sent
            + ", not "
            + expected
            + ".");
  }

  @Override
  public Optional<String> check(SystemData item, OrbitClasses classes) {
    return super.check(item, classes).or(() -> Characters.whyForeign(item));
  }
}
