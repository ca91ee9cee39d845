package io.lnavkit.files;

import io.lnavkit.broadcast.Assembler;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.io.Limits;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Collects the data sets and the system data of a stream in memory, up to {@link
 * Schedule#MOST_DATA_SETS} of them.
 */
public final class Contents implements Sink {
  private final List<DataSet> dataSets = new ArrayList<>();
  private final List<SystemData> systemData = new ArrayList<>();

  /** Starts empty. */
  public Contents() {}

  /** What a file holds; subframes are assembled. */
  public static Contents of(Input input, ReadOptions options, OrbitClasses classes) {
    Contents contents = new Contents();
    input.read(options.withOrbitClasses(classes), new Assembler(classes, contents));
    return contents;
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

  public List<DataSet> dataSets() {
    return Collections.unmodifiableList(dataSets);
  }

  public List<SystemData> systemData() {
    return Collections.unmodifiableList(systemData);
  }
}
