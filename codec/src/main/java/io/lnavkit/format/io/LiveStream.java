package io.lnavkit.format.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A pipe or a device, whose bytes come when they come. A thread of its own reads it, so that the
 * reader can tell when it is being kept waiting, and can be stopped.
 */
public final class LiveStream extends InputStream {
  private static final int CHUNK_BYTES = 1 << 16;

  /** The stream is idle when the reader has waited so long in all for less than a chunk. */
  private static final long IDLE_NANOS = 300_000_000;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Chunk(byte[] bytes, @Nullable IOException failure) {}

  private final InputStream in;
  private final BlockingQueue<Chunk> queue = new ArrayBlockingQueue<>(16);
  private final List<Runnable> whenIdle = new ArrayList<>();
  private final Thread pump;
  private volatile boolean stopped;
  private byte[] bytes = {};
  private int position;
  private boolean ended;
  private long waitedNanos;
  private long received;

  public LiveStream(InputStream in) {
    this.in = in;
    pump = new Thread(this::pump, "lnavkit-input");
    pump.setDaemon(true);
    pump.start();
  }

  private void pump() {
    byte[] buffer = new byte[CHUNK_BYTES];
    try {
      try {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          if (count > 0) {
            queue.put(new Chunk(Arrays.copyOf(buffer, count), null));
          }
        }
        queue.put(new Chunk(new byte[0], null));
      } catch (IOException | RuntimeException e) {
        queue.put(
            new Chunk(
                new byte[0], e instanceof IOException failure ? failure : new IOException(e)));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Runs on the reader's thread whenever the stream is idle, ahead of the actions that were added
   * earlier.
   */
  public void whenIdle(Runnable action) {
    whenIdle.add(0, action);
  }

  /** Ends the stream after what has come so far. Any thread may call it. */
  public void stop() {
    stopped = true;
  }

  /**
   * Adds a chunk to the unread bytes, or finds the end; false if the stream has proved idle first.
   */
  private boolean receive() throws IOException {
    Chunk chunk = null;
    while (chunk == null) {
      if (stopped) {
        pump.interrupt();
        chunk = Objects.requireNonNullElse(queue.poll(), new Chunk(new byte[0], null));
      } else if (waitedNanos >= IDLE_NANOS) {
        boolean idle = received < CHUNK_BYTES;
        waitedNanos = 0;
        received = 0;
        if (idle) {
          return false;
        }
      } else {
        chunk = poll();
      }
    }
    if (chunk.failure != null) {
      throw chunk.failure;
    }
    // The wait for the first byte is that for the sender to start.
    waitedNanos = bytes.length == 0 ? 0 : waitedNanos;
    received += chunk.bytes.length;
    ended = chunk.bytes.length == 0;
    byte[] all = Arrays.copyOfRange(bytes, position, bytes.length + chunk.bytes.length);
    System.arraycopy(chunk.bytes, 0, all, bytes.length - position, chunk.bytes.length);
    bytes = all;
    position = 0;
    return true;
  }

  private @Nullable Chunk poll() throws IOException {
    long begun = System.nanoTime();
    try {
      return queue.poll(IDLE_NANOS - waitedNanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the reading was interrupted");
    } finally {
      waitedNanos += System.nanoTime() - begun;
    }
  }

  /**
   * Waits for so many bytes or the end, and then gives false; true if the stream is idle before
   * that with a start that is enough.
   */
  boolean settlesEarly(int most, Predicate<byte[]> enough) throws IOException {
    while (!ended && bytes.length < most) {
      if (!receive() && bytes.length > 0 && enough.test(bytes)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int available() {
    return bytes.length - position;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (available() == 0 && !ended && length > 0) {
      if (!receive()) {
        whenIdle.forEach(Runnable::run);
      }
    }
    int count = Math.min(length, available());
    System.arraycopy(bytes, position, target, offset, count);
    position += count;
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    pump.interrupt();
    in.close();
  }
}
