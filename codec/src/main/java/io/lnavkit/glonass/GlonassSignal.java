package io.lnavkit.glonass;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.AccuracyScale;
import io.lnavkit.message.spi.Alarms;
import io.lnavkit.message.spi.Cadence;
import io.lnavkit.message.spi.Carrier;
import io.lnavkit.message.spi.Clauses;
import io.lnavkit.message.spi.ControlSegment;
import io.lnavkit.message.spi.Findings;
import io.lnavkit.message.spi.Fit;
import io.lnavkit.message.spi.HealthBits;
import io.lnavkit.message.spi.HealthCode;
import io.lnavkit.message.spi.HealthRole;
import io.lnavkit.message.spi.OneIndex;
import io.lnavkit.message.spi.Repertoire;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.SystemRules;
import io.lnavkit.message.spi.WeekNumber;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** The message on one band and frequency channel, and the rules of the specification for it. */
final class GlonassSignal implements SystemRules, ControlSegment {
  static final List<String> BANDS = List.of("L1OF", "L2OF");

  private static final int PERIOD_SECONDS = 1800;

  private static final HealthCode BN =
      new HealthBits(new HealthBits.Bit(1, "Bn marks a malfunction", BANDS));

  /** Table 4.4. The specification does not use the index 15, and RINEX means "unknown" by it. */
  private static final AccuracyRole F_T =
      new OneIndex(
          AccuracyScale.ofSteps(
              "F_T",
              "A prediction of one sigma of the range error at the epoch tb alone. It is no bound,"
                  + " and says nothing of the worst user or of other times.",
              new double[] {1, 2, 2.5, 4, 5, 7, 10, 12, 14, 16, 32, 64, 128, 256, 512},
              15),
          Parameter.F_T);

  private static final Clauses CLAUSES =
      new Clauses(Strings.ICD)
          .cite("4.3.2", Code.SUBFRAME_ID, Code.TIME_ORDER)
          .cite(
              "4.4",
              Code.TIME_TAG,
              Code.WEEK_MISMATCH,
              Code.FIELD_RANGE,
              Code.UNEXPECTED_VALUE,
              Code.DATA_CHANGED,
              Code.FIT_INTERVAL,
              Code.UNHEALTHY,
              Code.NO_ACCURACY,
              Code.ORBIT_JUMP)
          .cite("4.5", Code.ALMANAC_MISMATCH)
          .cite("4.7", Code.REPAIRED);

  static SignalSpec spec(String band, OptionalInt channel) {
    GlonassSignal own = new GlonassSignal();
    String label =
        band + (channel.isEmpty() ? "" : (channel.getAsInt() < 0 ? "" : "+") + channel.getAsInt());
    return new SignalSpec(
        GnssSystem.GLONASS,
        new Carrier(band, label, channel),
        Glonass.SPEC,
        new HealthRole(BN, BN, new HealthFlags(), Set.of(Code.NO_ACCURACY)),
        F_T,
        // A data set is meant for 15 minutes on each side of tb, and receivers use it for 30.
        Fit.fixed(2 * PERIOD_SECONDS, false, PERIOD_SECONDS / 2),
        WeekNumber.OF_SENDING,
        new StateVectors(),
        own,
        new GlonassWriter(),
        new Repertoire(
            GlonassTime.DAY,
            GlonassTime::midnight,
            Strings::almanacLayout,
            Repertoire.ANY_AGE,
            false),
        own,
        CLAUSES,
        Alarms.NONE);
  }

  /** Tb is the legal epoch nearest to the middle of the period. */
  @Override
  public Cadence cadence(long periodSeconds) {
    if (periodSeconds > PERIOD_SECONDS) {
      throw new BadInputException(
          "A data set of GLONASS lasts half an hour, so its update period must be 30m or less.");
    }
    return new Cadence(0, (periodSeconds - PERIOD_SECONDS) / 2 + 1, Cadence.cycle(0, 0));
  }

  @Override
  public void inspect(Satellite sender, Subframe string, Findings report) {
    Layout layout = string.layout();
    if (string.id() >= 3 && string.id() % 2 == 1 && string.raw("ln") == 1) {
      report.about(
          layout.field("ln"), string, Code.UNHEALTHY, "ln is 1, which marks a malfunction.");
    }
    if (layout.equals(Strings.ALMANAC_1)
        && string.raw("slot") == sender.number()
        && string.raw("cn") == 0) {
      report
          .under(Strings.ICD + " 5.3, Table 5.1", Severity.NOTICE)
          .about(
              layout.field("cn"),
              string,
              Code.UNHEALTHY,
              "Cn is 0, so the satellite's own almanac marks it as unhealthy.");
    }
    if (string.id() == 4 && string.raw("type") != 0 && string.raw("prn") != sender.number()) {
      report.about(
          layout.field("prn"),
          string,
          Code.UNEXPECTED_VALUE,
          "The slot is " + string.raw("prn") + ", but the sender is " + sender + ".");
    }
    if (string.id() >= 1 && string.id() <= 3) {
      limit(string, layout.field(StateVector.POSITION.get(string.id() - 1).key()), 27_000, report);
      limit(string, layout.field(StateVector.VELOCITY.get(string.id() - 1).key()), 4.3, report);
    }
  }

  /** The ranges of Table 4.5, which are no ranges of a pattern in sign and magnitude. */
  private static void limit(Subframe string, Field field, double largest, Findings report) {
    double value = field.value(string.raw(field));
    if (Math.abs(value) > largest) {
      report.about(
          field,
          string,
          Code.FIELD_RANGE,
          field.name()
              + " is "
              + field.describe(value)
              + ", more than "
              + field.describe(largest)
              + " from zero.");
    }
  }

  /** Tb takes the place of an issue of data. */
  @Override
  public void inspect(DataSet before, DataSet after, Findings report) {
    if (before.toe().equals(after.toe())
        && (SystemRules.differ(before, after, StateVector.POSITION)
            || SystemRules.differ(before, after, StateVector.VELOCITY))) {
      report.add(Code.DATA_CHANGED, "The state vector changed under the same tb.");
    }
  }
}
