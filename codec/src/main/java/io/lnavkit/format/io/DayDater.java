package io.lnavkit.format.io;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.Era;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Dates the decoded data sets of a system that counts days and no weeks. Where nothing else tells
 * the time, each follows the ones before it. Real streams name a wrong year for a few satellites,
 * so the year that a message names counts for less than the rest of the stream and the user's date.
 */
final class DayDater {
  private static final int DAY = 86_400;
  private static final int MOST_HELD = 8192;

  /**
   * How near to a time a message's day must lie for that time to overrule its year. A week in the
   * wrong era is 137 days from the same day of any cycle.
   */
  private static final int SAME_SEASON = 100 * DAY;

  /** The year is settled by so many more satellites than name any other, or so many messages. */
  private static final int LEAD = 3;

  private static final int MOST_VOTES = 64;

  /**
   * One message.
   *
   * @param dated gives the data set, for a time that lies within the reach
   * @param named the data set in the year that the message names, if it names one
   * @param vouched whether the message marks that year as valid
   */
  record Daily(
      Function<GpsTime, DataSet> dated,
      double reachDays,
      @Nullable DataSet named,
      boolean vouched,
      String place) {}

  private final Reading reading;
  private final BiConsumer<DataSet, String> next;
  private final List<Daily> held = new ArrayList<>();
  private final List<Daily> votes = new ArrayList<>();
  private final Set<Satellite> overruled = new HashSet<>();
  private @Nullable GpsTime now;

  /** Whether something other than these messages has told the time. */
  private boolean told;

  DayDater(Reading reading, BiConsumer<DataSet, String> next) {
    this.reading = reading;
    this.next = next;
  }

  /** Takes a time from elsewhere in the log. */
  void advance(GpsTime time) {
    told = true;
    release(time);
  }

  void add(Daily item) {
    held.add(item);
    Era era = reading.options().era();
    if (now != null) {
      release(now);
    } else if (Double.isInfinite(item.reachDays)) {
      release(item.dated.apply(era.date()).toe());
    } else if (era.stated()
        && item.reachDays >= 1
        && isNear(item.dated.apply(era.date()), era.date())) {
      release(item.dated.apply(era.date()).toe());
    } else if (item.named != null) {
      votes.add(item);
      vote(votes.size() >= MOST_VOTES);
    }
    if (held.size() >= MOST_HELD) {
      end();
    }
  }

  private static boolean isNear(DataSet dataSet, GpsTime time) {
    return Math.abs(dataSet.toe().secondsSince(time)) <= SAME_SEASON;
  }

  private static GpsTime named(Daily vote) {
    return requireNonNull(vote.named).toe();
  }

  /** Releases what is held if one year leads clearly, or in any case if this is the last chance. */
  private void vote(boolean last) {
    boolean anyVouched = votes.stream().anyMatch(Daily::vouched);
    List<DataSet> voters =
        votes.stream()
            .filter(vote -> vote.vouched == anyVouched)
            .map(vote -> requireNonNull(vote.named))
            .toList();
    Era era = reading.options().era();
    if (!anyVouched && era.stated()) {
      release(votes.get(0).dated.apply(era.date()).toe());
      return;
    }
    ToLongFunction<GpsTime> support =
        time ->
            voters.stream()
                .filter(voter -> isNear(voter, time))
                .map(DataSet::satellite)
                .distinct()
                .count();
    GpsTime best =
        named(votes.stream().filter(vote -> vote.vouched == anyVouched).findFirst().orElseThrow());
    for (DataSet voter : voters) {
      long lead = support.applyAsLong(voter.toe()) - support.applyAsLong(best);
      boolean likelier =
          !isNear(voter, best)
              && Math.abs(voter.toe().secondsSince(era.date()))
                  < Math.abs(best.secondsSince(era.date()));
      best = lead > 0 || (lead == 0 && likelier) ? voter.toe() : best;
    }
    long all = voters.stream().map(DataSet::satellite).distinct().count();
    if (last || 2 * support.applyAsLong(best) - all >= LEAD) {
      release(best);
    }
  }

  private void release(GpsTime time) {
    now = time;
    held.forEach(item -> deliver(item, requireNonNull(now)));
    held.clear();
    votes.clear();
  }

  private void deliver(Daily item, GpsTime near) {
    DataSet dataSet = item.dated.apply(near);
    DataSet named = item.named;
    if (named != null && !named.toe().equals(dataSet.toe())) {
      if (!isNear(dataSet, near) && (item.vouched || !reading.options().era().stated())) {
        dataSet = named;
      } else if (overruled.add(dataSet.satellite())) {
        reading.warning(
            "By its N4, an ephemeris of "
                + dataSet.satellite()
                + " is of "
                + named.toe().date().getYear()
                + ". The rest of the input or --near says "
                + dataSet.toe().date().getYear()
                + ", which is taken.");
      }
    }
    if (!told && near.isBefore(dataSet.toe())) {
      now = dataSet.toe();
    }
    next.accept(dataSet, item.place);
  }

  /** Passes on what nothing in the log has settled. */
  void end() {
    if (!votes.isEmpty()) {
      vote(true);
    }
    if (held.isEmpty()) {
      return;
    }
    Era era = reading.options().era();
    Daily best = Collections.max(held, Comparator.comparingDouble(Daily::reachDays));
    if (era.stated()) {
      release(best.dated.apply(era.date()).toe());
      return;
    }
    reading.warning(
        "The ephemerides of GLONASS lack their "
            + (best.reachDays < 1 ? "day" : "year")
            + ", and the log has no time, so they are taken to be the latest possible. Use --near"
            + " with their day.");
    GpsTime first = best.dated.apply(era.date().plus((long) (-best.reachDays * DAY))).toe();
    GpsTime last = first;
    for (Daily item : held) {
      last = Collections.max(List.of(last, item.dated.apply(last).toe()));
    }
    release(
        best.reachDays < 1
            ? first.plus(
                -DAY * Math.max(0, Math.floorDiv(last.secondsSince(era.date()) + DAY - 3600, DAY)))
            : first);
  }
}
