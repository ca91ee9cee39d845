package io.lnavkit.message.spi;

import io.lnavkit.finding.Code;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Health;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a signal's messages say of health.
 *
 * @param field the code of the health field in its data sets
 * @param almanac the code of {@link Almanac#summaryHealth} in its system
 * @param further what else in a data set can mark the whole satellite as unhealthy
 * @param marginal the findings that make a signal marginal, and not unusable
 */
public record HealthRole(
    HealthCode field, HealthCode almanac, Further further, Set<Code> marginal) {
  /** The flags of a data set beside its health field. */
  public interface Further {
    /** Returns in words each flag that marks the satellite as unhealthy. */
    List<String> raised(DataSet dataSet);

    /** Makes all flags say one thing. */
    void set(DataSet.Builder dataSet, boolean healthy);

    /** Returns the flag that a page holds of its own sender, as a remark for its data sets. */
    default Optional<Map.Entry<String, Long>> heard(Satellite sender, Subframe page) {
      return Optional.empty();
    }
  }

  /** For a data set whose health field says all. */
  public static final Further NO_FURTHER =
      new Further() {
        @Override
        public List<String> raised(DataSet dataSet) {
          return List.of();
        }

        @Override
        public void set(DataSet.Builder dataSet, boolean healthy) {}
      };

  /** For a system's usual signal with one health field. */
  public HealthRole(HealthCode field, Code... marginal) {
    this(field, field, NO_FURTHER, Set.of(marginal));
  }

  /** Returns what a value of the health field says against one signal. */
  public Optional<Flaw> flaw(long word, String band) {
    List<Flaw> all = field.flaws(word);
    return all.isEmpty()
        ? Optional.empty()
        : all.stream().filter(flaw -> flaw.band().equals(band)).findFirst();
  }

  /** Returns the status of a signal against which these findings speak. */
  public Health.Status status(Collection<Code> reasons) {
    return reasons.isEmpty()
        ? Health.Status.HEALTHY
        : marginal.containsAll(reasons) ? Health.Status.MARGINAL : Health.Status.UNUSABLE;
  }

  /** Returns the {@link Almanac#health} that means what the data set says. */
  public int ofAlmanac(DataSet dataSet) {
    return Almanac.healthOfSummary(
        (int)
            (further.raised(dataSet).isEmpty()
                ? almanac.from(field, dataSet.raw(Parameter.HEALTH))
                : almanac.word(Set.copyOf(almanac.bands()))));
  }

  /** Sets the health field, and makes the further flags agree with it. */
  public DataSet.Builder set(DataSet.Builder dataSet, int word) {
    further.set(dataSet, field.flaws(word).isEmpty());
    return dataSet.value(Parameter.HEALTH, (double) Integer.toUnsignedLong(word));
  }
}
