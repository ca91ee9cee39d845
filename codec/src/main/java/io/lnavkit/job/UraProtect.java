package io.lnavkit.job;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.format.io.FamilyChoice.Reach;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.job.ProtectionLevels.GridPoint;
import io.lnavkit.orbit.Site;
import io.lnavkit.protection.Levels;
import io.lnavkit.protection.Protection;
import io.lnavkit.protection.Ranging;
import io.lnavkit.protection.service.Area;
import io.lnavkit.protection.service.Service;
import io.lnavkit.text.Decimals;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Computes fault-free and ARAIM protection levels over time from the broadcast URA and health, as
 * {@code lnavkit ura protect} does. It reads a scenario, navigation files or logs, and its defaults
 * are those of {@link Protection#of}. It is an analysis tool, and not certified for flight.
 *
 * <pre>{@code
 * ProtectionLevels result = UraProtect.of(Path.of("brdc.rnx")).at(new Site(55.5, 8.5, 0)).run();
 * System.out.println(result);
 * result.levels().forEach((time, levels) -> System.out.println(time + " " + levels.araim()));
 * }</pre>
 */
public final class UraProtect extends Job<UraProtect> {
  private static final long MOST_SOLUTIONS = 1_000_000;

  private @Nullable Site user;
  private @Nullable Area area;
  private @Nullable Double grid;
  private Levels.@Nullable Bounds limits;
  private @Nullable Duration step;
  private UnaryOperator<Protection> assumptions = usual -> usual;
  private UraSettings ura = UraSettings.NONE;
  private @Nullable InputSource sigmas;
  private DoubleConsumer progress = fraction -> {};

  private UraProtect(List<? extends InputSource> inputs) {
    super(inputs);
  }

  public static UraProtect of(Path... files) {
    return of(files(files));
  }

  public static UraProtect of(List<? extends InputSource> inputs) {
    return new UraProtect(inputs);
  }

  /** Gives the levels of a user at this place. */
  public UraProtect at(Site place) {
    return with(() -> user = place);
  }

  /**
   * Gives the availability on a grid between these latitudes and longitudes in degrees, at the
   * user's height. It needs alert limits. Across the 180th meridian, east is above 180.
   */
  public UraProtect area(double south, double west, double north, double east) {
    if (!(south <= north && west <= east)) {
      throw new BadInputException("An area runs from south to north, and from west to east.");
    }
    return with(() -> area = new Area(south, west, north, east));
  }

  /** Sets the spacing of the area's points. The default is about a fifteenth of its longer side. */
  public UraProtect grid(double degrees) {
    return with(() -> grid = degrees);
  }

  /** Sets the largest levels at which the service counts as available. */
  public UraProtect alertLimits(Levels.Bounds largest) {
    return with(() -> limits = largest);
  }

  /**
   * Sets the time between epochs. The default is 15 min from a span of 6 h, 1 min from one of 10
   * min, and otherwise 6 s.
   */
  public UraProtect step(Duration length) {
    return with(() -> step = positive("--step", length));
  }

  /**
   * Changes the mask, the bias or the priors from their defaults, as in {@code assume(usual ->
   * usual.withMask(10))}.
   */
  public UraProtect assume(UnaryOperator<Protection> change) {
    return with(() -> assumptions = change);
  }

  /** Adds settings that choose an index in place of the one that is sent, ahead of earlier ones. */
  public UraProtect ura(UraSettings settings) {
    return with(() -> ura = settings.orElse(ura));
  }

  /** Computes the index from this table of predicted errors. */
  public UraProtect sigmas(InputSource table) {
    return with(() -> sigmas = table);
  }

  /**
   * The listener receives the part that is done, from 0 to 1: first of the user's epochs, then of
   * the area.
   */
  public UraProtect progress(DoubleConsumer listener) {
    return with(() -> progress = listener);
  }

  /** A user who has no level at any time is a {@link BadInputException}. */
  public ProtectionLevels run() {
    if (user == null && area == null) {
      throw new BadInputException(
          "Give the user's place with --at LAT,LON, or an area with --area S,W,N,E.");
    }
    if (area == null ? grid != null : limits == null) {
      throw new BadInputException(
          area == null
              ? "--grid needs --area."
              : "--area maps the availability, which needs --alert-limits H,V.");
    }
    try (Run run = new Run(this, Reach.ALL)) {
      SortedMap<GpsTime, List<Ranging>> sky =
          new Sky(this, inputs, run).epochs(withSigmas(ura, sigmas, run::table), step);
      Protection protection =
          assumptions.apply(Protection.of(sky.values().stream().flatMap(List::stream).toList()));
      SortedMap<GpsTime, Levels> levels =
          user == null
              ? Collections.emptySortedMap()
              : checked(Service.of(user, sky, protection, progress), run);
      return new ProtectionLevels(
          run,
          levels,
          area == null ? List.of() : map(area, sky, protection),
          Decimals.count(sky.size(), "epoch")
              + " from "
              + sky.firstKey()
              + " to "
              + sky.lastKey()
              + "; "
              + protection
              + (limits == null
                  ? ""
                  : "; alert limits "
                      + Decimals.significant(limits.horizontalMetres(), 6)
                      + " m horizontal, "
                      + Decimals.significant(limits.verticalMetres(), 6)
                      + " m vertical")
              + ".");
    }
  }

  private static SortedMap<GpsTime, Levels> checked(Service service, Run run) {
    if (service.levels().values().stream().allMatch(levels -> levels.faultFree().isEmpty())) {
      throw new BadInputException(
          "There is no protection level at "
              + service.place()
              + ". "
              + service.causes().get(0)
              + " Check that latitude and longitude are not swapped, lower --mask, or add"
              + " satellites.");
    }
    service.causes().forEach(run::warning);
    return service.levels();
  }

  private List<List<GridPoint>> map(
      Area box, SortedMap<GpsTime, List<Ranging>> sky, Protection protection) {
    List<List<double[]>> places = box.grid(requireNonNullElse(grid, box.usualSpacing()));
    if ((long) places.size() * places.get(0).size() * sky.size() > MOST_SOLUTIONS) {
      throw new BadInputException(
          "Grid points times epochs are more than "
              + MOST_SOLUTIONS
              + ", which is the limit. Widen --grid or --step.");
    }
    List<List<GridPoint>> rows = new ArrayList<>();
    for (List<double[]> row : places) {
      rows.add(
          row.parallelStream().map(place -> point(place[0], place[1], sky, protection)).toList());
      progress.accept((double) rows.size() / places.size());
    }
    return List.copyOf(rows);
  }

  private GridPoint point(
      double latitude,
      double longitude,
      SortedMap<GpsTime, List<Ranging>> sky,
      Protection protection) {
    Site site =
        new Site(
            latitude, Math.IEEEremainder(longitude, 360), user == null ? 0 : user.heightMetres());
    Service service = Service.of(site, sky, protection, fraction -> {});
    Collection<Levels> levels = service.levels().values();
    return new GridPoint(
        latitude,
        longitude,
        service.percent(Levels::faultFree, requireNonNull(limits)),
        service.percent(Levels::araim, limits),
        levels.stream().allMatch(each -> each.araim().isEmpty())
            ? levels.iterator().next().cause()
            : "");
  }
}
