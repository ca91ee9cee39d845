package io.lnavkit.message;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.spi.SignalSpec;
import java.util.Optional;
import java.util.function.Consumer;

/** One message of one system on one band. Its instances are lnavkit's own; do not implement it. */
public interface Signal {
  GnssSystem system();

  Family family();

  /** Returns the name of its band, such as L1, L2C, E5b or B1I. */
  default String band() {
    return SignalSpec.of(this).carrier().band();
  }

  /** Returns what {@code --family} calls its message, such as {@code lnav} or {@code cnav}. */
  default String familyName() {
    return SignalSpec.of(this).message().familyName();
  }

  /**
   * A subframe of the layout with the constants that a healthy satellite of the system sends, and
   * zeros elsewhere.
   */
  SubframeBuilder blank(Layout layout);

  /**
   * Whether this value of the health field lets a receiver use the signal that carries the message.
   */
  boolean isHealthy(long health);

  /**
   * The length of the curve fit, in seconds, with toe in its middle. For an open-ended fit, the
   * least length.
   */
  int fitSeconds(long fitFlag, long iodc);

  /** Whether the message leaves open how much longer than {@link #fitSeconds} the fit is. */
  boolean isFitOpenEnded(long fitFlag);

  /** How long before toe a data set with a fit of this length normally goes on air. */
  default int leadSeconds(int fitSeconds) {
    return fitSeconds / 2;
  }

  /** Whether the system broadcasts almanacs that lnavkit can encode. */
  boolean hasAlmanacs();

  /** The subframe that starts at this time and is no part of a data set. */
  Subframe page(Satellite sender, GpsTime start, Bulletin bulletin);

  /**
   * Checks that an item fits the system's pages.
   *
   * @throws io.lnavkit.gnss.BadInputException if it does not
   */
  void check(SystemData item, OrbitClasses classes);

  /** Why this intact page must not be sent at this second of week, if it must not. */
  Optional<String> whyMisplaced(Subframe page, int secondOfWeek);

  /** Starts reading this system's pages from one log. */
  PageReader pageReader(OrbitClasses classes);

  /**
   * Turns pages into what they say. It remembers those that qualify others, such as the almanac
   * week.
   */
  interface PageReader {
    /** Reads an intact subframe. */
    void read(Subframe page, GpsTime start, Consumer<SystemData> found);
  }
}
