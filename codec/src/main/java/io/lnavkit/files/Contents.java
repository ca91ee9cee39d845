package io.lnavkit.files;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.io.Limits;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects the data sets and the system data of a stream in memory, up to {@link
 * Schedule#MOST_DATA_SETS} of them. It assembles subframes itself, with the default orbit classes;
 * put an {@link Assembler} before it for others.
 */
public final class Contents implements Sink {
  private final List<DataSet> dataSets = new ArrayList<>();
  private final List<SystemData> systemData = new ArrayList<>();

  /** What the subframes hold, for when no assembler comes before. */
  private @Nullable Contents assembled;

  private @Nullable Sink assembler;
  private boolean assembles = true;
  private @Nullable Finding obstacle;

  /** Starts empty. */
  public Contents() {}

  /** What a file holds; subframes are assembled, and damage is a warning. */
  public static Contents of(Input input, ReadOptions options, OrbitClasses classes) {
    Contents contents = new Contents();
    contents.assembles = false;
    long[] faults = {0};
    input.read(
        options.withOrbitClasses(classes),
        new ForwardingSink(new Assembler(classes, contents)) {
          @Override
          public void subframe(TimedSubframe timed) {
            faults[0] += timed.subframe().isDamaged() ? 1 : 0;
            next.subframe(timed);
          }

          @Override
          public void finding(Finding finding) {
            faults[0] +=
                finding.code() == Code.RECORD_DAMAGED || finding.code() == Code.CONTAINER_DAMAGED
                    ? 1
                    : 0;
          }
        });
    if (faults[0] > 0) {
      options
          .notes()
          .warning(
              input.name() + ": Left out " + Decimals.count(faults[0], "damaged record") + ".");
    }
    if (contents.obstacle != null) {
      options.notes().warning(input.name() + ": " + contents.obstacle.message());
    }
    return contents;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    if (!assembles) {
      return;
    }
    if (assembler == null) {
      Contents own = new Contents();
      own.assembles = false;
      assembled = own;
      assembler = new Assembler(OrbitClasses.DEFAULT, own);
    }
    assembler.subframe(timed);
  }

  @Override
  public void finding(Finding finding) {
    if (finding.code() == Code.NOT_ASSEMBLED) {
      obstacle = finding;
    }
  }

  @Override
  public void boundary() {
    if (assembler != null) {
      assembler.boundary();
    }
  }

  @Override
  public void dataSet(DataSet dataSet) {
    dataSets.add(dataSet);
    Limits.check(dataSets.size(), Schedule.MOST_DATA_SETS, "data sets");
  }

  @Override
  public void systemData(SystemData item) {
    systemData.add(item);
    Limits.check(systemData.size(), Schedule.MOST_DATA_SETS, "almanacs and other pages");
  }

  /**
   * Throws a {@link BadInputException} if there is none because the subframes lack their satellite
   * or their week.
   */
  public List<DataSet> dataSets() {
    List<DataSet> all = dataSets;
    if (assembled != null) {
      Map<GpsTime, List<DataSet>> given =
          dataSets.stream().collect(Collectors.groupingBy(DataSet::toe));
      all =
          Stream.concat(
                  dataSets.stream(),
                  assembled.dataSets.stream()
                      .filter(
                          own ->
                              given.getOrDefault(own.toe(), List.of()).stream()
                                  .noneMatch(own::hasSameParameters)))
              .toList();
    }
    Finding why = assembled != null ? assembled.obstacle : obstacle;
    if (all.isEmpty() && why != null) {
      throw new BadInputException(why.message());
    }
    return Collections.unmodifiableList(all);
  }

  public List<SystemData> systemData() {
    if (assembled == null) {
      return Collections.unmodifiableList(systemData);
    }
    Set<String> given = systemData.stream().map(Contents::kind).collect(Collectors.toSet());
    return Stream.concat(
            systemData.stream(),
            assembled.systemData.stream().filter(own -> !given.contains(kind(own))))
        .toList();
  }

  private static String kind(SystemData item) {
    return item.getClass().getName()
        + " "
        + (item instanceof Almanac almanac ? almanac.satellite() : item.system());
  }
}
