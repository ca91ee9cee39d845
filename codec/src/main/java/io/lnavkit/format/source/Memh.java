package io.lnavkit.format.source;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Reading;
import io.lnavkit.message.Family;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Times;
import java.io.OutputStream;
import java.util.List;

/** A word a line for Verilog's {@code $readmemh}, under a comment for each subframe. */
public final class Memh implements Container {
  private static final String START =
      "// Subframes from lnavkit, for $readmemh into reg [29:0]. Bit 29 is transmitted first.";

  /** A simulator's dump has nothing but a word on each line, and comments. */
  @Override
  public int score(Head head) {
    if (head.firstLine().startsWith(START.substring(0, START.indexOf(" into")))) {
      return CERTAIN;
    }
    List<String> lines =
        head.lines().stream()
            .map(line -> line.replaceFirst("//.*|@\\p{XDigit}+", "").strip())
            .filter(line -> !line.isEmpty())
            .limit(200)
            .toList();
    long words =
        lines.stream()
            .filter(line -> line.matches("\\p{XDigit}{5,8}") && !line.matches("[01]+"))
            .count();
    return words >= 5
            && 10
                    * lines.stream()
                        .filter(line -> line.matches("(0x)?[\\p{XDigit}xXzZ_]{1,10}"))
                        .count()
                >= 9L * lines.size()
        ? (int) (8 * words)
        : 0;
  }

  @Override
  public Decoder decoder(Reading reading) {
    return new MemhReader(reading);
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    return new FormatWriter(out, notes) {
      @Override
      public void subframe(TimedSubframe timed) {
        write(
            (hasRecords()
                    ? ""
                    : (timed.subframe().family().wordBits() == Family.WORD_BITS
                            ? START
                            : START.replace("Bit 29", "The highest bit in use"))
                        + "\n")
                + "// "
                + Times.heading(timed)
                + (timed.signal() != null || timed.subframe().isHeaderIntact()
                    ? ""
                    : (" " + SignalList.of(timed).label()).stripTrailing())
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
