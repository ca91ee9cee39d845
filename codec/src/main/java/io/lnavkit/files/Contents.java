package io.lnavkit.files;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.files.memory.Kept;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Collects the data sets and the system data of a stream in memory, up to {@link
 * Schedule#MOST_DATA_SETS} of them. It assembles subframes itself, with the default orbit classes;
 * put an {@link Assembler} before it for others.
 */
public final class Contents implements Sink {
  private final Kept given = new Kept();

  /** What the subframes hold, for when no assembler comes before. */
  private final Kept assembled = new Kept();

  private final Sink assembler = new Assembler(OrbitClasses.DEFAULT, assembled);

  /** Starts empty. */
  public Contents() {}

  /** What a file holds; subframes are assembled, and damage is a warning. */
  public static Contents of(Input input, ReadOptions options, OrbitClasses classes) {
    Contents contents = new Contents();
    contents.given.read(input, options.withOrbitClasses(classes), sink -> sink);
    return contents;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    assembler.subframe(timed);
  }

  @Override
  public void finding(Finding finding) {
    given.finding(finding);
  }

  @Override
  public void boundary() {
    assembler.boundary();
  }

  @Override
  public void dataSet(DataSet dataSet) {
    given.dataSet(dataSet);
  }

  @Override
  public void systemData(SystemData item) {
    given.systemData(item);
  }

  /**
   * Throws a {@link BadInputException} if there is none because the subframes lack their satellite
   * or their week.
   */
  public List<DataSet> dataSets() {
    if (assembled.dataSets.isEmpty()) {
      if (given.dataSets.isEmpty()) {
        assembled.requireAssembled();
        given.requireAssembled();
      }
      return Collections.unmodifiableList(given.dataSets);
    }
    Map<GpsTime, List<DataSet>> byToe =
        given.dataSets.stream().collect(Collectors.groupingBy(DataSet::toe));
    return Stream.concat(
            given.dataSets.stream(),
            assembled.dataSets.stream()
                .filter(
                    own ->
                        byToe.getOrDefault(own.toe(), List.of()).stream()
                            .noneMatch(own::hasSameParameters)))
        .toList();
  }

  public List<SystemData> systemData() {
    if (assembled.systemData.isEmpty()) {
      return Collections.unmodifiableList(given.systemData);
    }
    Set<String> kinds = given.systemData.stream().map(Contents::kind).collect(Collectors.toSet());
    return Stream.concat(
            given.systemData.stream(),
            assembled.systemData.stream().filter(own -> !kinds.contains(kind(own))))
        .toList();
  }

  private static String kind(SystemData item) {
    return item.getClass().getName()
        + " "
        + (item instanceof Almanac almanac ? almanac.satellite() : item.system());
  }
}
