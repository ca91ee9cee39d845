package io.lnavkit.cli.text;

import io.lnavkit.cli.console.Console;
import io.lnavkit.job.UraSpan;
import io.lnavkit.text.Decimals;
import java.io.Flushable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Prints each change of a URA history while a live input is idle. A file's come in the table alone.
 */
public final class ChangeText implements Consumer<UraSpan>, Flushable {
  private static final int MOST_WAITING = 1000;
  private final Console console;
  private final boolean aside;
  private final Deque<UraSpan> waiting = new ArrayDeque<>();
  private long dropped;

  /** The lines go aside, to standard error, if a program is to read standard output. */
  public ChangeText(Console console, boolean aside) {
    this.console = console;
    this.aside = aside;
  }

  @Override
  public void accept(UraSpan span) {
    waiting.add(span);
    if (waiting.size() > MOST_WAITING) {
      waiting.remove();
      dropped++;
    }
  }

  @Override
  public void flush() {
    if (dropped > 0) {
      print("... " + dropped + " earlier changes come in the table at the end.");
    }
    waiting.forEach(span -> print(line(span)));
    waiting.clear();
    dropped = 0;
    console.flush();
  }

  private static String line(UraSpan span) {
    double metres = span.upperBoundMetres();
    return span.from()
        + " "
        + span.satellite()
        + " "
        + span.family()
        + ": index "
        + span.index()
        + (Double.isFinite(metres)
            ? " (up to " + Decimals.significant(metres, 6) + " m)"
            : " (no prediction)")
        + (span.furtherIndices().isEmpty() ? "" : ", NED " + span.furtherIndices())
        + ", "
        + span.healthText()
        + (span.alert().orElse(false) ? ", ALERT" : "");
  }

  private void print(String line) {
    if (aside) {
      console.tell(line);
    } else {
      console.print(line + "\n");
    }
  }
}
