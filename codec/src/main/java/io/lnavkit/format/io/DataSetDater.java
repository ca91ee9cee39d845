package io.lnavkit.format.io;

import io.lnavkit.broadcast.Era;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Dates the data sets that a log holds decoded. Near the end of a week, their week may be that of
 * toe or that of transmission, and senders mix the two. So such a data set waits until the log's
 * clock, or a data set that leaves no doubt, tells the time.
 */
public final class DataSetDater {
  /** In place of a week or a second that the message lacks. */
  public static final int UNKNOWN = -1;

  private static final int WEEK = GpsTime.SECONDS_PER_WEEK;
  private static final int DAY = 86_400;
  private static final int MOST_HELD = 8192;

  private record Held(DataSet dataSet, int week, int sentSecond, String place) {
    int toe() {
      return (int) Math.floorMod(unwrappedToe(dataSet), (long) WEEK);
    }
  }

  private final Reading reading;
  private final List<Held> held = new ArrayList<>();
  private final Map<Satellite, DataSet> last = new HashMap<>();
  private final DayDater daily;
  private @Nullable GpsTime now;
  private boolean eraKnown;
  private int streamSecond = UNKNOWN;

  DataSetDater(Reading reading) {
    this.reading = reading;
    daily = new DayDater(reading, this::pass);
  }

  /** Takes a time that the log gives, with its era. */
  void clock(GpsTime time) {
    eraKnown = true;
    advance(time);
  }

  /** Takes the second of week of an observation. */
  public void second(int secondOfWeek) {
    streamSecond = secondOfWeek;
  }

  /** Takes the epoch of another system's ephemeris, which lies up to some hours in the past. */
  public void pastEpoch(int week, int secondOfWeek) {
    if (secondOfWeek < WEEK - DAY / 4 || (secondOfWeek < WEEK && streamSecond > WEEK / 2)) {
      advance(GpsTime.of(fullWeek(week), secondOfWeek));
    }
  }

  /** The log's time, as far as it is known. */
  Optional<GpsTime> now() {
    return Optional.ofNullable(now);
  }

  /** Toe in GPS time, from the start of the GPS week in which the system's own week began. */
  private static long unwrappedToe(DataSet dataSet) {
    return (long) dataSet.value(Parameter.TOE)
        - SignalSpec.of(dataSet.signal()).time().offsetSeconds(dataSet.transmitted());
  }

  /**
   * Takes a data set without a date, the system's week that came with it in 10 bits or more, and
   * the second at which it was sent.
   */
  public void add(DataSet undated, int ownWeek, int sentSecond) {
    if (isIdle(undated)) {
      reading.skip(
          "record of the idle pattern, which holds no data", undated.satellite().toString());
      return;
    }
    int week =
        ownWeek == UNKNOWN
            ? UNKNOWN
            : ownWeek
                + SignalSpec.of(undated.signal()).time().firstWeek()
                + (unwrappedToe(undated) >= WEEK && undated.value(Parameter.TOE) < WEEK ? 1 : 0);
    if (!reading.takes(undated.signal(), "record") || !reading.wants(undated.satellite())) {
      if (week != UNKNOWN) {
        certainToe(new Held(undated, week, sentSecond, "")).ifPresent(this::advance);
      }
      return;
    }
    Held next = new Held(undated, week, sentSecond, place());
    held.add(next);
    GpsTime time = certainToe(next).orElse(now);
    if (time != null) {
      advance(time);
    }
    if (held.size() >= MOST_HELD) {
      end();
    }
  }

  /** Some receivers decode alternating ones and zeros as if they were an ephemeris. */
  private static boolean isIdle(DataSet dataSet) {
    return Stream.of(Parameter.E, Parameter.M0, Parameter.OMEGA0, Parameter.I0)
        .map(parameter -> dataSet.raw(parameter) & 0xFFFFFF)
        .allMatch(bits -> bits == 0x555555 || bits == 0xAAAAAA);
  }

  /**
   * Takes a data set of a system that counts days and no weeks.
   *
   * @param dated gives it, for a time that lies within the reach
   * @param reachDays how far from the truth that time may be; infinite if the message has the whole
   *     date
   */
  public void addDaily(Function<GpsTime, DataSet> dated, double reachDays) {
    daily.add(new DayDater.Daily(dated, reachDays, null, false, place()));
  }

  /**
   * The same, for a message that also names its year, perhaps wrongly.
   *
   * @param named a time in that year, within the reach
   * @param vouched whether the message marks the year as valid
   */
  public void addDaily(
      Function<GpsTime, DataSet> dated, double reachDays, GpsTime named, boolean vouched) {
    daily.add(new DayDater.Daily(dated, reachDays, dated.apply(named), vouched, place()));
  }

  private String place() {
    return reading.source().name() + " at byte " + reading.source().offset();
  }

  private int fullWeek(int week) {
    GpsTime known = now;
    return eraKnown && known != null
        ? known.nearestWeek(week, 10)
        : reading.options().era().week(week % 1024);
  }

  /**
   * Toe if the week is its own, then toe if the week is that of a transmission across the end of a
   * week.
   */
  private List<GpsTime> choices(Held item) {
    GpsTime own = GpsTime.of(fullWeek(item.week), item.toe());
    int half = item.dataSet.fitSeconds() / 2;
    if (item.sentSecond - item.toe() > WEEK / 2) {
      return List.of(own.plus(WEEK));
    }
    if (item.toe() < item.dataSet.signal().leadSeconds(2 * half)) {
      return List.of(own, own.plus(WEEK));
    }
    return item.toe() > WEEK - half && Math.max(streamSecond, item.sentSecond) < WEEK / 2
        ? List.of(own, own.plus(-WEEK))
        : List.of(own);
  }

  private Optional<GpsTime> certainToe(Held item) {
    return item.week == UNKNOWN
        ? Optional.empty()
        : Optional.of(choices(item))
            .filter(choices -> choices.size() == 1)
            .map(choices -> choices.get(0));
  }

  private Optional<GpsTime> toeNear(Held item, GpsTime time, int reach) {
    return item.week == UNKNOWN
        ? Optional.of(time.nearest(item.toe()))
        : certainToe(item)
            .or(
                () ->
                    choices(item).stream()
                        .filter(toe -> Math.abs(toe.secondsSince(time)) < reach)
                        .findAny());
  }

  /** Passes on all that is held, if this time settles the last of it. */
  private void advance(GpsTime time) {
    boolean wasKnown = now != null;
    now = time;
    daily.advance(time);
    if (!held.isEmpty() && toeNear(held.get(held.size() - 1), time, DAY).isPresent()) {
      Held newest = held.get(held.size() - 1);
      for (Held item : held) {
        // A later data set may be of another week, as in two logs that were joined.
        Optional<GpsTime> byDate =
            eraKnown || (item.equals(newest) && wasKnown) ? Optional.empty() : byDate(item);
        deliver(item, byDate.or(() -> toeNear(item, time, DAY)).orElseGet(() -> guess(item)));
      }
      held.clear();
    }
  }

  /** Passes on what nothing in the log has settled. */
  void end() {
    daily.end();
    for (Held item : held) {
      // Of two weeks for the same hours, the later is that of toe.
      GpsTime shared =
          item.week == UNKNOWN
              ? null
              : held.stream()
                  .limit(256)
                  .filter(
                      other ->
                          other.week != UNKNOWN
                              && Math.floorMod(other.week - item.week + 1, 1024) <= 2
                              && other.week != item.week)
                  .flatMap(
                      other ->
                          choices(other).stream()
                              .flatMap(time -> toeNear(item, time, DAY).stream()))
                  .findFirst()
                  .orElse(null);
      deliver(item, shared != null ? shared : guess(item));
    }
    held.clear();
  }

  /** The toe that the user's date settles. */
  private Optional<GpsTime> byDate(Held item) {
    Era era = reading.options().era();
    return era.stated() && item.week != UNKNOWN
        ? toeNear(item, era.date(), 2 * DAY)
        : Optional.empty();
  }

  private GpsTime guess(Held item) {
    Era era = reading.options().era();
    if (item.week == UNKNOWN) {
      GpsTime toe = (era.stated() ? era.date() : era.date().plus(-WEEK / 2)).nearest(item.toe());
      reading.warning(
          "The ephemerides have no week and the log has no time, so they are taken to lie "
              + (era.stated()
                  ? "within half a week of --near."
                  : "in the last seven days. Use --near with their day."));
      return toe;
    }
    List<GpsTime> choices = choices(item);
    Optional<GpsTime> byDate = byDate(item);
    boolean early = item.toe() < WEEK / 2;
    // On Sunday, an early toe has the stream's week either way; a late one has it until then.
    if (byDate.isEmpty() && early == (streamSecond == UNKNOWN || streamSecond > WEEK / 2)) {
      reading.warning(
          "The week of a data set with toe "
              + choices.get(0)
              + " is taken as that of toe. If the sender meant the week of transmission, toe is "
              + choices.get(choices.size() - 1)
              + ". --near with the day settles it.");
    }
    return byDate.orElse(choices.get(0));
  }

  private void deliver(Held item, GpsTime toe) {
    GpsTime sent = toe.nearest(item.sentSecond);
    DataSet dataSet =
        item.sentSecond != UNKNOWN && Math.abs(sent.secondsSince(toe)) < DAY
            ? item.dataSet.transmittedAt(sent)
            : item.dataSet.transmittedAt(toe).withoutTransmission();
    if (pass(dataSet, item.place) && !eraKnown && item.week != UNKNOWN) {
      reading.options().era().explain(toe.week(), reading.options().notes());
    }
  }

  /** Passes the data set on unless it is a repeat or cannot be sent, and says whether it did. */
  private boolean pass(DataSet dataSet, String place) {
    DataSet before = last.put(dataSet.satellite(), dataSet);
    if (before != null && before.hasSameParameters(dataSet)) {
      return false;
    }
    try {
      if (reading.options().sending()) {
        dataSet.checkRanges();
      }
    } catch (BadInputException e) {
      reading.bad(dataSet.satellite(), dataSet.signal(), e.at(dataSet).at(place));
      return false;
    }
    reading.sink().dataSet(dataSet);
    SignalSpec.of(dataSet.signal()).pages().remarked(dataSet).forEach(reading::optional);
    return true;
  }
}
