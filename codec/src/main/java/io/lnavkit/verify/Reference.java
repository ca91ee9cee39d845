package io.lnavkit.verify;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Signal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The data sets that a broadcast should hold. */
@FunctionalInterface
public interface Reference {
  /** The data sets that the satellite may have on air at this time. */
  List<DataSet> around(Satellite satellite, GpsTime time);

  /**
   * Tells whether the signal is compared at all. If it is, each data set without a record is a
   * finding.
   */
  default boolean covers(Signal signal) {
    return true;
  }

  /**
   * Offers each record within six hours of its fit, since the transmission time of a record is
   * often only nearly right.
   */
  static Reference of(Collection<DataSet> dataSets) {
    Map<Satellite, NavigableMap<GpsTime, List<DataSet>>> index = new HashMap<>();
    for (DataSet dataSet : dataSets) {
      index
          .computeIfAbsent(dataSet.satellite(), key -> new TreeMap<>())
          .computeIfAbsent(dataSet.toe(), key -> new ArrayList<>(1))
          .add(dataSet);
    }
    long reach = 2 * 86_400 + 7 * 3600;
    return (satellite, time) ->
        index
            .getOrDefault(satellite, Collections.emptyNavigableMap())
            .subMap(time.plus(-reach), time.plus(reach))
            .values()
            .stream()
            .flatMap(List::stream)
            .filter(
                dataSet ->
                    Math.abs(dataSet.toe().secondsSince(time))
                        < dataSet.validUntil().secondsSince(dataSet.toe()) + 6 * 3600)
            .toList();
  }
}
