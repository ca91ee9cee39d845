package io.lnavkit.format.io;

import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/**
 * A protocol of receiver logs: frames that start with a sync byte, state their length and end in a
 * checksum.
 */
public abstract class Framed {
  final byte sync;
  final int headerBytes;

  /** Takes each frame that passes its checksum. */
  public interface Frames {
    /** The buffer is little-endian, and is the same one in every call. */
    void frame(ByteBuffer bytes, int at, int length);

    /**
     * A short way for the commonest frame, which a log may hold millions of. If one starts here,
     * lies before {@code end} and passes its checksum, this takes it and returns its length; else
     * 0.
     */
    default int usualFrame(byte[] bytes, int at, int end) {
      return 0;
    }
  }

  /** The header is as much as {@link #length} needs. */
  protected Framed(int sync, int headerBytes) {
    this.sync = (byte) sync;
    this.headerBytes = headerBytes;
  }

  /** The length of the whole frame that starts here, or 0 if this is no header. */
  protected abstract int length(byte[] bytes, int at);

  /**
   * The same for a frame whose end must be searched: more than lies before {@code end} if it has
   * not come yet.
   */
  protected int length(byte[] bytes, int at, int end) {
    return length(bytes, at);
  }

  protected abstract boolean passes(byte[] bytes, int at, int length);

  /**
   * Whether a frame, which may have failed its checksum, is to hold a navigation message of ours.
   */
  protected abstract boolean isOurs(byte[] bytes, int at, int length);

  protected abstract Frames frames(Reading reading);

  protected static int unsigned16(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
  }

  /** Starts to write; only for a protocol that is registered as writable. */
  public Sink writer(OutputStream out, Notes notes) {
    throw new UnsupportedOperationException();
  }
}
