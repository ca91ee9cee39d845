package io.lnavkit.job;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.protection.Levels;
import java.util.List;
import java.util.SortedMap;

/** The result of {@link UraProtect}. */
public final class ProtectionLevels extends Outcome {
  /**
   * The share of the time in which the levels at one point of an area are within the alert limits.
   *
   * @param longitudeDegrees counts on from the area's west, so it may lie beyond 180
   * @param cause says why ARAIM never has a level there, and is empty if it has one
   */
  public record GridPoint(
      double latitudeDegrees,
      double longitudeDegrees,
      double faultFreePercent,
      double araimPercent,
      String cause) {}

  private final SortedMap<GpsTime, Levels> levels;
  private final List<List<GridPoint>> grid;
  private final String summary;

  ProtectionLevels(
      Run run, SortedMap<GpsTime, Levels> levels, List<List<GridPoint>> grid, String summary) {
    super(run);
    this.levels = levels;
    this.grid = grid;
    this.summary = summary;
  }

  /** Returns the user's levels at each epoch. There are none without {@link UraProtect#at}. */
  public SortedMap<GpsTime, Levels> levels() {
    return levels;
  }

  /**
   * Returns the rows of the area from north to south. There are none without {@link
   * UraProtect#area}.
   */
  public List<List<GridPoint>> grid() {
    return grid;
  }

  /** Returns the span and the assumptions, in the line that {@code lnavkit ura protect} prints. */
  @Override
  public String toString() {
    return summary;
  }
}
