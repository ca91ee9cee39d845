package io.lnavkit.format.source;

import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.format.io.Head;
import io.lnavkit.message.Family;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Times;
import java.io.OutputStream;

/** Writes a word a line for Verilog's {@code $readmemh}, under a comment for each subframe. */
public final class Memh implements Container {
  private static final String START =
      "// Subframes from lnavkit, for $readmemh into reg [29:0]. Bit 29 is transmitted first.";

  @Override
  public int score(Head head) {
    return head.firstLine().equals(START) ? CERTAIN : 0;
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    return new FormatWriter(out, notes) {
      @Override
      public void subframe(TimedSubframe timed) {
        write(
            (hasRecords() ? "" : START + "\n")
                + "// "
                + Times.heading(timed)
                + (timed.subframe().family().wordBits() == Family.WORD_BITS
                    ? ""
                    : ", in the low " + timed.subframe().family().wordBits() + " bits of each word")
                + "\n"
                + timed.subframe().toString().replace(' ', '\n')
                + "\n");
      }
    };
  }
}
