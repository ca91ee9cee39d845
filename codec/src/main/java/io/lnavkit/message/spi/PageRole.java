package io.lnavkit.message.spi;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Writes and reads what a signal sends beside its data sets: almanacs, ionosphere, time offsets and
 * text.
 */
public interface PageRole {
  /**
   * Returns the part with alpha and beta in it, if it has the layout that holds them and the
   * bulletin has any.
   */
  static Subframe withIonosphere(Subframe part, Layout holder, Supplier<Bulletin> bulletin) {
    return part.layout().equals(holder)
        ? bulletin
            .get()
            .ionosphere(false)
            .map(model -> model.writeTo(part.edit()).build())
            .orElse(part)
        : part;
  }

  /** Starts a subframe with the constants that a healthy satellite sends, and zeros elsewhere. */
  SubframeBuilder blank(Layout layout);

  /**
   * Returns the page that starts at this millisecond of GPS time, while this data set is on air.
   */
  Subframe page(DataSet onAir, long startMillis, Bulletin bulletin);

  /** Returns a part of a data set with what else it carries, such as the ionosphere. */
  default Subframe filled(Subframe part, Supplier<Bulletin> bulletin) {
    return part;
  }

  /**
   * Returns the subframes from which a receiver can make a record of the data set, in the order of
   * time.
   */
  default List<TimedSubframe> record(DataSet dataSet) {
    return dataSet.subframes();
  }

  /**
   * Returns why this intact page must not be sent at this second of week, where the order of the
   * pages is fixed.
   */
  default Optional<String> whyMisplaced(Subframe page, int secondOfWeek) {
    return Optional.empty();
  }

  /**
   * Returns the length of the run of pages, from a multiple of it, that a receiver joins this one
   * with, as it does the halves of an almanac. It is 0 for a page that stands alone.
   */
  default int joinedSeconds(Subframe page) {
    return 0;
  }

  /**
   * Returns what to send in place of a captured page that is computed from the data set, once that
   * has been changed. It is empty for any other page.
   *
   * @param accuracyAlone whether nothing but the accuracy has been changed
   */
  default Optional<Subframe> standIn(TimedSubframe captured, boolean accuracyAlone) {
    return Optional.empty();
  }

  /**
   * Returns a captured subframe that is intact and dated, with what the satellite sent in the bits
   * that no check covers.
   */
  default Subframe asSent(TimedSubframe captured) {
    return captured.subframe().upright();
  }

  /**
   * Returns a note on what the pages must hold though no input has it, if there is such a thing.
   */
  default Optional<String> placeholders() {
    return Optional.empty();
  }

  /** Returns the systems to whose times the pages can give an offset. */
  default List<GnssSystem> otherTimes() {
    return List.of();
  }

  /** Returns the one of them whose offset must be sent as zero if it is not known. */
  default Optional<GnssSystem> alwaysOffset() {
    return Optional.empty();
  }

  /** Returns the page data that a source has given beside a data set, in its remarks. */
  default List<SystemData> remarked(DataSet dataSet) {
    return List.of();
  }

  /**
   * Throws a {@link BadInputException} if an item does not fit the pages. Otherwise it returns why
   * the system would not send it, if it would not.
   */
  Optional<String> check(SystemData item, OrbitClasses classes);

  /**
   * Starts reading one log. The function is asked once for each signal of each satellite, and the
   * reader that it returns gets all their intact subframes.
   *
   * @param withAlmanacs false if the readers may pass over the almanacs, which most pages hold
   */
  Function<Signal, Signal.PageReader> readers(OrbitClasses classes, boolean withAlmanacs);
}
