package io.lnavkit.message.spi;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Signal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One value for each signal of each satellite. Most satellites have one signal, so this is as quick
 * as an array.
 */
public final class ByChannel<T> {
  private record Entry<T>(Signal signal, T value, @Nullable Entry<T> next) {}

  /** No system has as many satellites. */
  private static final int NUMBERS = 64;

  private final List<@Nullable Entry<T>> entries =
      new ArrayList<>(
          Collections.<@Nullable Entry<T>>nCopies(GnssSystem.values().length * NUMBERS, null));
  private final BiFunction<Satellite, SignalModel, T> factory;
  private final List<T> values = new ArrayList<>();

  public ByChannel(BiFunction<Satellite, SignalModel, T> factory) {
    this.factory = factory;
  }

  /** The value, which is made on first use. */
  public T get(Satellite satellite, Signal signal) {
    for (Entry<T> entry = entries.get(index(satellite)); entry != null; entry = entry.next) {
      if (entry.signal.equals(signal)) {
        return entry.value;
      }
    }
    return add(satellite, signal);
  }

  @SuppressWarnings("EnumOrdinal") // It is asked for with every subframe.
  private static int index(Satellite satellite) {
    return satellite.system().ordinal() * NUMBERS + satellite.number();
  }

  private T add(Satellite satellite, Signal signal) {
    T value = factory.apply(satellite, SignalModel.of(signal));
    entries.set(index(satellite), new Entry<>(signal, value, entries.get(index(satellite))));
    values.add(value);
    return value;
  }

  public List<T> values() {
    return values;
  }

  public void clear() {
    Collections.fill(entries, null);
    values.clear();
  }
}
