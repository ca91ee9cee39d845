package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;

/** A command whose arguments have been read. */
public interface Action {
  /** The exit status of a check that has failed. */
  int FAULT_FOUND = 1;

  /** Returns the exit status. */
  int run(Console console);
}
