package io.lnavkit.glonass;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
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
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The message on one band and frequency channel, and the rules of the specification for it. */
final class GlonassSignal implements SystemRules, ControlSegment {
  static final List<String> BANDS = List.of("L1OF", "L2OF");

  private static final int PERIOD_SECONDS = 1800;
  private static final double MOST_ACCELERATION = 6.2e-9;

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
          .cite("4.3.2", Code.PAGE_ORDER, Code.SUBFRAME_ID, Code.TIME_ORDER)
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

  /** Tb is the middle of the half hour in which it is sent (4.4). */
  @Override
  public Cadence cadence(long periodSeconds) {
    return new Cadence(0, 1, Cadence.cycle(0, 0));
  }

  @Override
  public long period(long askedSeconds) {
    if (askedSeconds > PERIOD_SECONDS) {
      throw new BadInputException(
          "A data set of GLONASS lasts half an hour, so its update period must be 30m or less. In a"
              + " scenario, a satellite can have its own updatePeriod.");
    }
    return PERIOD_SECONDS;
  }

  @Override
  public boolean isDue(DataSet dataSet, GpsTime start) {
    return Math.abs(start.plus(1).secondsSince(dataSet.toe())) <= PERIOD_SECONDS / 2;
  }

  @Override
  public int cutoverSeconds() {
    return PERIOD_SECONDS;
  }

  /** P1 is the step of tb since the frame before: Table 4.3. */
  @Override
  public Subframe inTurn(
      Subframe part, DataSet onAir, GpsTime start, Supplier<Optional<DataSet>> before) {
    if (part.id() != 1) {
      return part;
    }
    GpsTime tb = onAir.toe();
    boolean first =
        GlonassTime.nearest(GlonassTime.secondOfDay(start) + PERIOD_SECONDS / 2L, start).equals(tb);
    long quarters =
        before
            .get()
            .map(old -> Math.round(Math.abs(tb.secondsSince(old.toe())) / 900.0))
            .orElse(first ? 2L : 0L);
    return part.edit()
        .raw("p1", quarters == 0 ? 0 : Math.max(1, Math.min(quarters - 1, 3)))
        .build();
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
      acceleration(
          string, layout.field(StateVector.ACCELERATION.get(string.id() - 1).key()), report);
    }
  }

  /**
   * This range of Table 4.5 is not declared with the field, which would refuse to send a record
   * beyond it: Sun and Moon together can pull harder.
   */
  private static void acceleration(Subframe string, Field field, Findings report) {
    double value = field.value(string.raw(field));
    if (Math.abs(value) > MOST_ACCELERATION) {
      report.about(
          field,
          string,
          Code.FIELD_RANGE,
          field.name()
              + " is "
              + field.describe(value)
              + ", more than "
              + field.describe(MOST_ACCELERATION)
              + " from zero.");
    }
  }

  /**
   * Cn in the first string of an almanac marks an empty slot, and a satellite with M = 00 sends no
   * N4.
   */
  @Override
  public boolean isVacant(Field field, Subframe string, @Nullable Subframe before) {
    Subframe first = before != null && before.id() + 1 == string.id() ? before : null;
    if (string.layout().header().contains(field)) {
      return false;
    }
    if (string.layout().equals(Strings.ALMANAC_2)) {
      return first == null || !first.layout().equals(Strings.ALMANAC_1) || first.raw("cn") == 0;
    }
    return string.layout().equals(Strings.ALMANAC_1)
        ? string.raw("cn") == 0
        : field.key().equals("n4") && (first == null || first.raw(Strings.TYPE) == 0);
  }

  /** Tb takes the place of an issue of data: 4.4, note to P4. */
  @Override
  public void inspect(DataSet before, DataSet after, Findings report) {
    if (!before.toe().equals(after.toe())) {
      return;
    }
    Predicate<Parameter> changed = each -> before.value(each) != after.value(each);
    if (Stream.of(StateVector.POSITION, StateVector.VELOCITY, StateVector.ACCELERATION)
        .flatMap(List::stream)
        .anyMatch(changed)) {
      report.add(Code.DATA_CHANGED, "The state vector changed under the same tb.");
    } else if (changed.test(Parameter.TAU) || changed.test(Parameter.GAMMA)) {
      report.add(Code.DATA_CHANGED, "The clock changed under the same tb.");
    }
  }

  /** It is the tb of the half hour that holds the middle of the first update period. */
  @Override
  public GpsTime epochOfElements(GpsTime firstToe, GpsTime firstFrame, long askedSeconds) {
    boolean passed = !firstFrame.plus((askedSeconds - PERIOD_SECONDS) / 2).isBefore(firstToe);
    return passed ? firstToe.plus(PERIOD_SECONDS) : firstToe;
  }
}
