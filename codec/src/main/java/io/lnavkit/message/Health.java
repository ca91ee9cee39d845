package io.lnavkit.message;

import java.util.List;

/**
 * What a data set says of the use of its satellite's signals, whatever its family. It takes in the
 * health bits, the alert flag, and an accuracy index that predicts nothing. Its instances are
 * lnavkit's own; do not implement it.
 */
public interface Health {
  /** What a user can make of a signal, from the best to the worst. */
  enum Status {
    HEALTHY,
    /**
     * The signal may not meet its promises. GPS leaves the choice to the user; Galileo says not to
     * use it.
     */
    MARGINAL,
    UNUSABLE
  }

  /**
   * The verdict on one signal.
   *
   * @param band its name, as {@link Signal#band} gives it
   * @param reason why it is not healthy, in whole sentences; empty if it is
   */
  record Verdict(String band, Status status, String reason) {
    /** Tells whether nothing speaks against the signal. */
    public boolean isUsable() {
      return status == Status.HEALTHY;
    }
  }

  /** Returns a verdict for each signal that the message speaks of. */
  List<Verdict> signals();

  /** Returns the verdict on the data set's own {@link DataSet#signal}. */
  Verdict own();

  /** Returns the health field as it was sent. The number has a meaning in its own family alone. */
  long word();
}
