package io.lnavkit.cli.console;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Lets a command finish after Ctrl-C, and the process end with the command's own exit status. */
public final class Interrupts {
  private static final int PATIENCE_SECONDS = 5;

  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile int status;
  private final AtomicReference<@Nullable Runnable> stop = new AtomicReference<>();

  /** The action makes the command come to its end. It replaces an earlier one. */
  void onSignal(Runnable action) {
    if (stop.getAndSet(action) == null) {
      Runtime.getRuntime().addShutdownHook(new Thread(this::finish));
    }
  }

  private void finish() {
    if (ended.getCount() > 0) {
      requireNonNull(stop.get()).run();
      try {
        if (ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
          Runtime.getRuntime().halt(status);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Ends the process. */
  public void exit(int result) {
    status = result;
    ended.countDown();
    System.exit(result);
  }
}
