package io.lnavkit.format.ubx;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.Made;
import io.lnavkit.Recorder;
import io.lnavkit.finding.Code;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * A run of plain subframes is read in a short way, which remembers the words that passed parity.
 */
class UsualFramesTest {
  private static final int FRAME = 56;

  private final List<TimedSubframe> sent = Made.broadcast(120, Made.G05);

  @Test
  void aRepeatWithAnyBitWrongIsReadAsItCame() {
    int index = 12;
    List<Subframe> received = new ArrayList<>(List.of(sent.get(index).subframe().invert()));
    for (int bit = 1; bit <= 300; bit++) {
      received.add(sent.get(index).subframe().flip(List.of(bit)));
    }
    for (Subframe odd : received) {
      List<TimedSubframe> stream = new ArrayList<>(sent);
      // Twice, since a wrong one must not be remembered either.
      stream.set(index, sent.get(index).with(odd));
      stream.add(index, sent.get(index).with(odd));
      assertThat(Made.read(log(stream)).subframes.stream().map(timed -> describe(timed.subframe())))
          .containsExactlyElementsOf(
              stream.stream().map(timed -> describe(timed.subframe())).toList());
    }
  }

  private static String describe(Subframe subframe) {
    return subframe
        + " "
        + subframe.isIntact()
        + " "
        + subframe.isInverted()
        + " "
        + subframe.defects();
  }

  /** RXM-SFRBX of G05, by u-blox's interface description. */
  private static byte[] log(List<TimedSubframe> stream) {
    ByteBuffer log = ByteBuffer.allocate(FRAME * stream.size()).order(ByteOrder.LITTLE_ENDIAN);
    for (TimedSubframe timed : stream) {
      int start = log.position();
      log.put(new byte[] {(byte) 0xB5, 0x62, 2, 0x13, 48, 0, 0, 5, 0, 0, 10, 0, 2, 0});
      int previous = 0;
      for (int word : timed.subframe().words()) {
        log.putInt(previous % 2 == 0 ? word : word ^ Family.WORD_MASK);
        previous = word;
      }
      byte a = 0;
      byte b = 0;
      for (int i = start + 2; i < log.position(); i++) {
        a += log.get(i);
        b += a;
      }
      log.put(a).put(b);
    }
    return log.array();
  }

  @Test
  void aRepeatWithAnyByteOfItsFrameWrongIsLeftOutAndReported() {
    for (int at = 0; at < FRAME; at++) {
      byte[] log = log(sent);
      log[12 * FRAME + at] ^= 0x10;
      Recorder read = Made.read(log);
      List<TimedSubframe> others = new ArrayList<>(sent);
      others.remove(12);
      assertThat(Made.lines(read.subframes)).as("byte %d", at).isEqualTo(Made.lines(others));
      assertThat(read.codes())
          .as("byte %d", at)
          .hasSize(1)
          .containsAnyOf(Code.RECORD_DAMAGED, Code.CONTAINER_DAMAGED);
    }
  }
}
