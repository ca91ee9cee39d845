package io.lnavkit.message.spi;

import io.lnavkit.finding.Code;

/**
 * One reason against the use of one signal.
 *
 * @param verdict what that makes of the signal, such as "unhealthy"
 * @param cause what the message says, such as "all signals are dead"
 * @param ofItsOwn false if the signal is doubted only because another has a fault
 */
public record Flaw(String band, Code code, String verdict, String cause, boolean ofItsOwn) {
  public static Flaw unhealthy(String band, String cause) {
    return new Flaw(band, Code.UNHEALTHY, "unhealthy", cause, true);
  }

  @Override
  public String toString() {
    return band + " is " + verdict + " (" + cause + ").";
  }
}
