package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rules that one system's specification adds to those of {@code verify}. A method that is not
 * overridden adds none.
 */
public interface SystemRules {
  /**
   * No value of these bits of the issue of data may stand for two data sets within so many seconds.
   */
  record Reuse(String name, int mask, int seconds) {}

  /**
   * Reports what the system does not send in an intact subframe, beyond the valid ranges of its
   * fields.
   */
  void inspect(Satellite sender, Subframe subframe, Findings report);

  /** Reports what the system does not send in a whole data set. */
  default void inspect(DataSet dataSet, Findings report) {}

  /** Reports what the system does not allow from one data set to the next. */
  default void inspect(DataSet before, DataSet after, Findings report) {}

  /**
   * Returns a check of one satellite's run of messages, which gets each intact and dated one in
   * turn.
   */
  default Consumer<TimedSubframe> watch(Findings report) {
    return timed -> {};
  }

  /**
   * Tells whether a field is free of its valid range, as in a page that says that it holds no
   * almanac.
   *
   * @param before the sender's intact subframe before this one, if there is one
   */
  default boolean isVacant(Field field, Subframe page, @Nullable Subframe before) {
    return false;
  }

  /** Returns how soon an issue of data may come again. */
  default List<Reuse> reuse() {
    return List.of();
  }

  /** Tells whether two data sets differ in one of these parameters that their family has. */
  static boolean differ(DataSet one, DataSet other, Collection<Parameter> parameters) {
    return parameters.stream()
        .anyMatch(each -> one.field(each).isPresent() && one.raw(each) != other.raw(each));
  }
}
