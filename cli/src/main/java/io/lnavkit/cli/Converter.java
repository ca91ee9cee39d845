package io.lnavkit.cli;

import io.lnavkit.broadcast.Fault;
import io.lnavkit.files.Format;
import io.lnavkit.gnss.Durations;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.UraIndex;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine;

/**
 * Reads a flag's value. It is a class and no lambda, because Java cannot archive a lambda for an
 * interface of picocli, and making one takes milliseconds.
 */
record Converter<T>(Class<T> type, Preload preload) implements CommandLine.ITypeConverter<T> {
  static final List<Class<?>> TYPES =
      List.of(
          Satellite.class,
          GnssSystem.class,
          GpsTime.class,
          Duration.class,
          Format.class,
          Fault.class,
          LeapSecond.class,
          UraIndex.class,
          Double.class,
          double.class);

  void register(CommandLine command) {
    command.registerConverter(type, this);
  }

  @Override
  @SuppressWarnings("unchecked") // Each case gives its own type.
  public T convert(String text) {
    preload.await();
    return (T)
        switch (type.getSimpleName()) {
          case "Satellite" -> Satellite.parse(text);
          case "GnssSystem" -> GnssSystem.parse(text);
          case "GpsTime" -> GpsTime.parse(text);
          case "Duration" -> Durations.parse(text);
          case "Format" -> Format.parse(text);
          case "Fault" -> Fault.parse(text);
          case "LeapSecond" -> LeapSecond.parse(text);
          case "UraIndex" -> new UraIndex(Decimals.parseInt(text, "The index"));
          default -> Decimals.parse(text, "The value");
        };
  }
}
