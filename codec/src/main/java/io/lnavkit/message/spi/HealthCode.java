package io.lnavkit.message.spi;

import io.lnavkit.finding.Code;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** One health word of a specification, between its bits and its meaning. */
public interface HealthCode {
  /** Returns the signals that the word speaks of. */
  List<String> bands();

  /** Returns what the word says against them. */
  List<Flaw> flaws(long word);

  /** Returns the word that marks just these signals as bad, as nearly as one can. */
  long word(Set<String> bad);

  /** Returns the signals that the word marks as bad. */
  default Set<String> bad(long word) {
    return flaws(word).stream().filter(Flaw::ofItsOwn).map(Flaw::band).collect(Collectors.toSet());
  }

  /**
   * Returns the word that means the same as one of another code. A word of this code stays as it
   * is. A signal of which the other says nothing is bad only if all are, and the other is not just
   * about one signal that this code has too.
   */
  default long from(HealthCode other, long word) {
    if (other.equals(this)) {
      return word;
    }
    Set<String> bad = other.bad(word);
    boolean ofOneOfOurs = other.bands().size() == 1 && bands().containsAll(other.bands());
    return word(other.isAllOut(word) && !ofOneOfOurs ? Set.copyOf(bands()) : bad);
  }

  private boolean isAllOut(long word) {
    return flaws(word).stream()
            .filter(flaw -> flaw.code() == Code.UNHEALTHY)
            .map(Flaw::band)
            .distinct()
            .count()
        == bands().size();
  }
}
