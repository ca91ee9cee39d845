package io.lnavkit.format.io;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A log in one protocol, which may hold the frames of the others and lines of text between its own.
 *
 * @param enoughFrames so many frames of ours at the start of a file make it certain that it is such
 *     a log
 */
public record ReceiverLog(List<Framed> own, int enoughFrames, List<Framed> all)
    implements Container {
  private static final int FRAMES_PER_STEP = 256;

  @Override
  public int score(Head head) {
    return own.stream().mapToInt(protocol -> score(protocol, head.bytes())).max().orElseThrow();
  }

  private int score(Framed protocol, byte[] bytes) {
    int covered = 0;
    int ours = 0;
    int at = 0;
    Effort effort = new Effort();
    while (at + protocol.headerBytes <= bytes.length) {
      int length = bytes[at] == protocol.sync ? protocol.length(bytes, at, bytes.length) : 0;
      if (length > 0
          && at + length <= bytes.length
          && effort.passes(protocol, bytes, at, length, at)) {
        ours += protocol.isOurs(bytes, at, length) ? 1 : 0;
        if (ours == enoughFrames) {
          return CERTAIN;
        }
        covered += length;
        at += length;
      } else {
        at++;
      }
    }
    return covered;
  }

  @Override
  public Decoder decoder(Reading reading) {
    return new Scanner(reading);
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    return own.get(0).writer(out, notes);
  }

  /**
   * Keeps the checksums of false headers linear in the file's length, were it made of nothing else.
   */
  private static final class Effort {
    private long wasted;

    boolean passes(Framed protocol, byte[] bytes, int at, int length, long offset) {
      if (length > 1100 && wasted > (1 << 22) + 16 * offset) {
        return false;
      }
      boolean passes = protocol.passes(bytes, at, length);
      wasted += passes ? 0 : length;
      return passes;
    }
  }

  private final class Scanner implements Decoder {
    private final Reading reading;
    private final Source source;
    private final byte[] bytes;
    private final ByteBuffer view;
    private final Effort effort = new Effort();

    // Both by the sync byte. The frames of a protocol are set up when its first one comes.
    private final @Nullable Framed[] protocols = new Framed[256];
    private final Framed.@Nullable Frames[] frames = new Framed.Frames[256];
    private boolean found;

    /** Where the last good frame ended, and whether the bytes since then are other than text. */
    private long gapStart;

    private boolean gapIsDamage;
    private boolean gapReported;

    Scanner(Reading reading) {
      this.reading = reading;
      source = reading.source();
      bytes = source.buffer();
      view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      all.forEach(protocol -> protocols[protocol.sync & 0xFF] = protocol);
    }

    @Override
    public boolean step() {
      for (int i = 0; i < FRAMES_PER_STEP; i++) {
        if (!source.has(1)) {
          end();
          return false;
        }
        int sync = bytes[source.position()] & 0xFF;
        Framed protocol = protocols[sync];
        int length = protocol == null ? 0 : length(protocol);
        if (protocol != null
            && length > 0
            && length <= source.available()
            && effort.passes(protocol, bytes, source.position(), length, source.offset())) {
          if (gapIsDamage || gapReported || !found) {
            closeGap();
          }
          Framed.Frames taker = frames[sync];
          if (taker == null) {
            taker = protocol.frames(reading);
            frames[sync] = taker;
          }
          take(taker, length);
          i += takeUsual(taker);
        } else {
          passOver(protocol, length);
        }
      }
      return true;
    }

    /**
     * The length of the frame that starts here, which is then in the buffer unless the file ends
     * first.
     */
    private int length(Framed protocol) {
      int length = source.has(protocol.headerBytes) ? protocol.headerBytes : 0;
      while (length > 0) {
        length = protocol.length(bytes, source.position(), source.position() + source.available());
        if (length <= source.available() || !source.has(length)) {
          break;
        }
      }
      return length;
    }

    private void take(Framed.Frames taker, int length) {
      try {
        taker.frame(view, source.position(), length);
      } catch (Decoded.Unreadable e) {
        report(
            Code.CONTAINER_DAMAGED,
            "The message at byte " + source.offset() + " is left out. " + e.getMessage());
      }
      source.skip(length);
      gapStart = source.offset();
    }

    /** Takes the usual frames that follow without a gap, and returns how many they were. */
    private int takeUsual(Framed.Frames taker) {
      int start = source.position();
      int end = start + source.available();
      int at = start;
      int count = 0;
      for (int length;
          count < FRAMES_PER_STEP && (length = taker.usualFrame(bytes, at, end)) > 0;
          count++) {
        at += length;
      }
      source.skip(at - start);
      gapStart = source.offset();
      return count;
    }

    private void passOver(@Nullable Framed protocol, int length) {
      if (protocol != null
          && length > 0
          && length <= source.available()
          && protocol.isOurs(bytes, source.position(), length)) {
        gapReported = true;
        report(
            Code.RECORD_DAMAGED, "The message at byte " + source.offset() + " fails its checksum.");
      }
      // Receivers put NMEA and prompts between their frames.
      byte value = bytes[source.position()];
      gapIsDamage |=
          value < '\t'
              || (value > '\r' && value < ' ' && value != 0x1A)
              || (length > source.available());
      if (value == '\n' && !gapIsDamage && !gapReported && source.offset() - gapStart > 1) {
        reading.skip("line of text");
      }
      source.skip(1);
    }

    /** A log that is started while the receiver talks begins inside a frame, which is no damage. */
    private void closeGap() {
      if (found && !gapReported) {
        report(
            Code.CONTAINER_DAMAGED,
            "Bytes "
                + gapStart
                + " to "
                + (source.offset() - 1)
                + " are damaged or of another protocol.");
      } else if (gapIsDamage && !gapReported) {
        reading.note("The first whole message starts at byte " + source.offset() + ".");
      }
      found = true;
      gapIsDamage = false;
      gapReported = false;
    }

    private void end() {
      if (!found) {
        throw new BadInputException(
            source.name() + ": No message of this format passes its checksum. Check --from.");
      }
      if (gapIsDamage && !gapReported) {
        report(
            Code.CONTAINER_DAMAGED,
            "The log is cut off inside the message at byte " + gapStart + ".");
      }
    }

    private void report(Code code, String message) {
      reading.sink().finding(new Finding(code, source.name() + ": " + message));
    }
  }
}
