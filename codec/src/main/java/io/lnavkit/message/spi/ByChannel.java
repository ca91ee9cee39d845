package io.lnavkit.message.spi;

import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One value for each signal of each satellite. Most satellites have one signal, so this is as quick
 * as a map of satellites.
 */
public final class ByChannel<T> {
  private record Entry<T>(Signal signal, T value, @Nullable Entry<T> next) {}

  private final Map<Satellite, Entry<T>> entries = new HashMap<>();
  private final BiFunction<Satellite, SignalModel, T> factory;
  private final List<T> values = new ArrayList<>();

  public ByChannel(BiFunction<Satellite, SignalModel, T> factory) {
    this.factory = factory;
  }

  /** The value, which is made on first use. */
  public T get(Satellite satellite, Signal signal) {
    for (Entry<T> entry = entries.get(satellite); entry != null; entry = entry.next) {
      if (entry.signal.equals(signal)) {
        return entry.value;
      }
    }
    T value = factory.apply(satellite, SignalModel.of(signal));
    entries.put(satellite, new Entry<>(signal, value, entries.get(satellite)));
    values.add(value);
    return value;
  }

  public List<T> values() {
    return values;
  }

  public void clear() {
    entries.clear();
    values.clear();
  }
}
