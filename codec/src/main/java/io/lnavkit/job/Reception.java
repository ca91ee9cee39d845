package io.lnavkit.job;

import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Health;
import io.lnavkit.message.TimedSubframe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Verify} heard of each satellite and signal over time. Its size is bounded, whatever
 * the length of the capture: the time is cut into at most 1024 equal cells, and only some findings
 * are kept.
 */
public final class Reception {
  /**
   * What a signal said of itself, at its worst within a cell.
   *
   * @param upperBoundMetres of the accuracy index; infinite if the signal predicts nothing, or has
   *     not told it yet
   * @param status from the same reasons as {@link Report#signals}
   * @param text the accuracy and the health in words, which may change
   */
  public record State(double upperBoundMetres, Health.Status status, String text) {}

  /**
   * One signal in one stretch of time. If neither an intact nor a damaged message was on air, it
   * was not heard.
   *
   * @param cutover whether a new data set replaced another
   * @param finding the worst severity of its findings, kept or not; null if it has none
   * @param state null until the signal has told its accuracy and health, or a reason against its
   *     use
   */
  public record Cell(
      boolean intact,
      boolean damaged,
      boolean cutover,
      @Nullable Severity finding,
      @Nullable State state) {}

  /**
   * One signal of one satellite.
   *
   * @param name such as "G05 L1" or "G05 L2C CNAV", or "Input" for findings of no satellite
   */
  public record Row(String name, List<Cell> cells) {}

  /**
   * A finding that was kept.
   *
   * @param row its index among the rows, or -1 if it has no place in them
   * @param cell its index in that row, or -1
   * @param message the message at which it was found, if that is known
   */
  public record Mark(Finding finding, int row, int cell, @Nullable TimedSubframe message) {}

  private final GpsTime from;
  private final long cellSeconds;
  private final List<Row> rows;
  private final List<Mark> marks;
  private final long findingCount;
  private final long undatedCount;

  Reception(
      GpsTime from,
      long cellSeconds,
      List<Row> rows,
      List<Mark> marks,
      long findingCount,
      long undatedCount) {
    this.from = from;
    this.cellSeconds = cellSeconds;
    this.rows = List.copyOf(rows);
    this.marks = List.copyOf(marks);
    this.findingCount = findingCount;
    this.undatedCount = undatedCount;
  }

  /** Returns the start of each row's first cell. */
  public GpsTime from() {
    return from;
  }

  public long cellSeconds() {
    return cellSeconds;
  }

  /** Returns the rows, which all have as many cells. There are none if no message has a time. */
  public List<Row> rows() {
    return rows;
  }

  /**
   * Returns up to 2000 findings, in the order of the capture. Of more, it has the first few of each
   * code in each row.
   */
  public List<Mark> marks() {
    return marks;
  }

  /** Returns the number of all findings, kept or not. */
  public long findingCount() {
    return findingCount;
  }

  /** Returns the number of messages that no cell shows, since their time is not known. */
  public long undatedCount() {
    return undatedCount;
  }
}
