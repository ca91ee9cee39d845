package io.lnavkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Parameter;
import java.io.ByteArrayInputStream;
import java.util.List;

/**
 * Loads the library on another core while picocli reads the arguments, which takes as long. It
 * changes no result.
 */
final class Preload extends Thread {
  private final boolean scenario;

  Preload(String[] arguments) {
    super("preload");
    boolean json = false;
    for (String argument : arguments) {
      json |= argument.endsWith(".json");
    }
    scenario = json;
    setDaemon(true);
  }

  /** Whether the command reads messages, and there is a core to spare. */
  static boolean helps(String[] arguments) {
    return arguments.length > 1
        && List.of("generate", "parse", "verify", "diff", "explain").contains(arguments[0])
        && Runtime.getRuntime().availableProcessors() > 1;
  }

  @Override
  public void run() {
    SignalList.of(GnssSystem.GPS).shapes().slot(Parameter.TOE);
    try (Input input =
        Input.open(
            "", new ByteArrayInputStream(Rehearsal.SCENARIO.getBytes(UTF_8)), Format.SCENARIO)) {
      if (scenario) {
        input.scenario();
      }
    }
  }

  /**
   * Two threads that set up the same classes can wait for each other for ever, so the library is
   * not used before this.
   */
  void await() {
    try {
      join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
