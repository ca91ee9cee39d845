package io.lnavkit.cli.console;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A bar on the terminal for work that has taken more than half a second; nothing when standard
 * error is redirected.
 */
public final class Progress {
  private static final int WIDTH = 72;
  private static final int STEPS = 1000;
  private static final long PATIENCE_NANOS = 500_000_000;

  private final long begun = System.nanoTime();
  private final Object lock = new Object();
  private @Nullable PrintStream terminal;
  private @Nullable ProgressBar bar;
  private boolean drawn;

  Progress(@Nullable PrintStream terminal) {
    this.terminal = terminal;
  }

  /** Tells whether there is a terminal to show it on. */
  public boolean isShown() {
    return terminal != null;
  }

  public void show(long done, long total) {
    if (terminal == null
        || total <= 0
        || (bar == null && (done >= total || System.nanoTime() - begun < PATIENCE_NANOS))) {
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("lnavkit")
              .setInitialMax(STEPS)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(100)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.stepTo(Math.min(STEPS, done * STEPS / total));
  }

  /** The part that is done, from 0 to 1. */
  public void show(double fraction) {
    show((long) (STEPS * fraction), STEPS);
  }

  private void draw(String line) {
    synchronized (lock) {
      if (terminal != null) {
        terminal.print("\r" + line);
        drawn = true;
      }
    }
  }

  /** The stream, showing how much of it has been read. */
  InputStream watch(long length, InputStream stream) {
    return terminal == null
        ? stream
        : new FilterInputStream(stream) {
          private long done;

          @Override
          public int read(byte[] bytes, int offset, int most) throws IOException {
            int count = in.read(bytes, offset, most);
            done += Math.max(0, count);
            show(done, length);
            return count;
          }
        };
  }

  /** Makes room for a line of text. */
  void clear() {
    synchronized (lock) {
      if (drawn && terminal != null) {
        terminal.print("\r" + " ".repeat(WIDTH) + "\r");
        drawn = false;
      }
    }
  }

  void stop() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
    clear();
  }

  /** For when results go to the same terminal. */
  void disable() {
    if (terminal != null) {
      stop();
      synchronized (lock) {
        terminal = null;
      }
    }
  }
}
