package io.lnavkit.cli;

import io.lnavkit.cli.console.Console;

/** A command whose arguments have been read. */
interface Job {
  /** Returns the exit status. */
  int run(Console console);
}
