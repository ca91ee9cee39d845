package io.lnavkit.message.spi;

import io.lnavkit.gnss.Satellite;
import java.util.List;
import java.util.function.Predicate;

/**
 * A navigation message, which may be sent on several bands. Signals of one system with the same
 * message send the same data sets.
 *
 * @param familyName what {@code --family} calls it
 * @param title what people call it, which no other message is called
 * @param usual false for a message that satellites send beside their first, as CNAV is beside LNAV
 * @param bands the bands that carry it
 * @param senders tells which satellites of a system send it
 */
public record Message(
    String familyName,
    String title,
    boolean usual,
    List<String> bands,
    Predicate<Satellite> senders) {
  /** A message that all satellites of a system send. */
  public Message(String familyName, String title, boolean usual, String... bands) {
    this(familyName, title, usual, List.of(bands), any -> true);
  }
}
