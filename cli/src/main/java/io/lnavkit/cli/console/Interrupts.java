package io.lnavkit.cli.console;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Lets a command finish after Ctrl-C, and the process end with the command's own exit status. */
public final class Interrupts {
  private static final int PATIENCE_SECONDS = 5;

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final AtomicReference<@Nullable Runnable> stop = new AtomicReference<>();

  /** The action makes the command come to its end. It replaces an earlier one. */
  void onSignal(Runnable action) {
    if (stop.getAndSet(action) == null) {
      Runtime.getRuntime().addShutdownHook(new Thread(this::finish));
    }
  }

  private void finish() {
    if (!status.isDone()) {
      requireNonNull(stop.get()).run();
      Integer result = status.completeOnTimeout(-1, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
      if (result >= 0) {
        Runtime.getRuntime().halt(result);
      }
    }
  }

  /** Ends the process. */
  public void exit(int result) {
    status.complete(result);
    System.exit(result);
  }
}
