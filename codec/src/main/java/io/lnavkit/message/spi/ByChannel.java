package io.lnavkit.message.spi;

import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.TimedSubframe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One value for each signal of each satellite. Most satellites have one signal, so this is as quick
 * as an array.
 */
public final class ByChannel<T> {
  private record Entry<T>(Signal signal, T value, @Nullable Entry<T> next) {}

  /** The value for the subframes of one family that name this signal or, with null, none. */
  private record Heard<T>(
      Family family, @Nullable Signal named, T value, @Nullable Heard<T> next) {}

  /** No system has as many satellites. */
  private static final int NUMBERS = 64;

  @SuppressWarnings("unchecked") // Java has no array of a generic type.
  private final @Nullable Entry<T>[] entries =
      (Entry<T>[]) new Entry<?>[GnssSystem.values().length * NUMBERS];

  @SuppressWarnings("unchecked") // Likewise.
  private final @Nullable Heard<T>[] heard = (Heard<T>[]) new Heard<?>[entries.length];

  private final BiFunction<Satellite, SignalSpec, T> factory;
  private final List<T> values = new ArrayList<>();

  public ByChannel(BiFunction<Satellite, SignalSpec, T> factory) {
    this.factory = factory;
  }

  /** The value, which is made on first use. */
  public T get(Satellite satellite, Signal signal) {
    for (Entry<T> entry = entries[index(satellite)]; entry != null; entry = entry.next) {
      if (entry.signal.equals(signal)) {
        return entry.value;
      }
    }
    return add(satellite, signal);
  }

  /**
   * The same for a subframe of the satellite, whose signal is looked up only for the first of its
   * kind.
   */
  public T get(Satellite satellite, TimedSubframe timed, Function<TimedSubframe, Signal> signal) {
    Family family = timed.subframe().family();
    for (Heard<T> entry = heard[index(satellite)]; entry != null; entry = entry.next) {
      if (entry.family.equals(family) && Objects.equals(entry.named, timed.signal())) {
        return entry.value;
      }
    }
    T value = get(satellite, signal.apply(timed));
    heard[index(satellite)] = new Heard<>(family, timed.signal(), value, heard[index(satellite)]);
    return value;
  }

  @SuppressWarnings("EnumOrdinal") // It is asked for with every subframe.
  private static int index(Satellite satellite) {
    return satellite.system().ordinal() * NUMBERS + satellite.number();
  }

  private T add(Satellite satellite, Signal signal) {
    T value = factory.apply(satellite, SignalSpec.of(signal));
    entries[index(satellite)] = new Entry<>(signal, value, entries[index(satellite)]);
    values.add(value);
    return value;
  }

  public List<T> values() {
    return values;
  }

  public void clear() {
    Arrays.fill(entries, null);
    Arrays.fill(heard, null);
    values.clear();
  }
}
