package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import java.util.function.Consumer;

/** Takes what a rule finds. */
@FunctionalInterface
public interface Findings extends Consumer<Finding> {
  /** Reports a finding about a whole subframe or data set. */
  default void add(Code code, String message) {
    accept(new Finding(code, message));
  }

  /** Reports a finding that points at a field. */
  default void about(Field field, Subframe subframe, Code code, String message) {
    Family family = subframe.family();
    boolean hasWords = family.messageBits() == family.transmittedBits();
    int word = hasWords ? (field.slices().get(0).first() - 1) / family.wordBits() + 1 : 0;
    accept(new Finding(code, message).in(word, field.bits(), field.key()));
  }

  /** Returns the same, for findings that have a clause and a severity of their own. */
  default Findings under(String clause, Severity severity) {
    return finding -> accept(finding.under(clause, severity));
  }
}
