package io.lnavkit.format.io;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.ura.Ura;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The values of a message in which a receiver has decoded a data set or a page, under the keys of
 * our layouts.
 */
public final class Decoded {
  /** How a protocol gives its values. */
  public enum Scale {
    /** The integers that were broadcast. */
    RAW,
    /** The units of the specification. */
    SPECIFICATION,
    /** Radians in place of semicircles. */
    SI
  }

  /** A message that passes its checksum, and holds what no satellite can have sent. */
  public static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Unreadable(String message) {
      super(message);
    }
  }

  private final Map<String, Double> values;
  private final List<String> unknown = new ArrayList<>();

  Decoded(Map<String, Double> values) {
    this.values = values;
  }

  /** Runs a conversion whose failure costs only this message. */
  public static <T> T guard(Supplier<T> conversion) {
    try {
      return conversion.get();
    } catch (BadInputException e) {
      throw new Unreadable(String.valueOf(e.getMessage()));
    }
  }

  public double get(String key) {
    return requireNonNull(values.get(key));
  }

  public int whole(String key) {
    return (int) get(key);
  }

  public Decoded with(String key, double value) {
    values.put(key, value);
    return this;
  }

  /** Marks a group delay as one that the message does not have. */
  public void lacking(String key, Reading reading) {
    values.remove(key);
    unknown.add(key);
    reading.note(
        "Some ephemerides lack the group delay "
            + key
            + ". It is written and sent as 0, and not compared.");
  }

  /** Returns the satellite of this number, or throws {@link Unreadable}. */
  public static Satellite satellite(GnssSystem system, int number) {
    return guard(() -> new Satellite(system, number));
  }

  /** Sets the URA index from metres, which may have gone through single precision. */
  public Decoded withUra(double metres) {
    return with("uraIndex", guard(() -> new Ura(metres * (1 - 1e-6)).index().value()));
  }

  /** Throws {@link Unreadable} unless the IODEs of subframes 2 and 3 agree. */
  public void checkIssues() {
    if (whole("iode") != whole("iode3")) {
      throw new Unreadable("Its subframes have different issues of data.");
    }
  }

  private long raw(Field field, Scale scale) {
    double value = get(field.key());
    return scale == Scale.RAW
        ? (field.isSignMagnitude() ? field.quantise(value * field.stepSize()) : (long) value)
        : field.quantise(scale == Scale.SI ? value / field.unit().toSi() : value);
  }

  /** The data set, without a date. What the message lacks is what a healthy satellite sends. */
  public DataSet dataSet(Satellite satellite, Scale scale) {
    return dataSet(satellite, Signals.of(satellite), scale);
  }

  /** The same, for a signal that may not be the satellite's usual one. */
  public DataSet dataSet(Satellite satellite, Signal signal, Scale scale) {
    return guard(
        () -> {
          DataSet blank = DataSet.builder(signal, satellite, GpsTime.of(1, 0)).build();
          DataSet.Builder builder = blank.edit();
          for (Parameter parameter : Parameter.values()) {
            blank
                .field(parameter)
                .filter(field -> values.containsKey(field.key()))
                .ifPresent(field -> builder.raw(parameter, raw(field, scale)));
          }
          return builder.unknown(unknown.toArray(String[]::new)).build();
        });
  }

  /** The same for GLONASS, with the flags that are no parameters. */
  public DataSet glonass(Satellite satellite, Signal signal, Scale scale) {
    return guard(
        () -> {
          DataSet.Builder builder = dataSet(satellite, scale).on(signal).edit();
          List.of("type", "p", "p1", "p2", "p4").forEach(key -> builder.flag(key, whole(key)));
          return builder.build();
        });
  }

  /** The page of ionosphere and UTC values, whose weeks a message may hold in more than 8 bits. */
  public Subframe ionosphereUtc(GnssSystem system, Scale scale) {
    List.of("wnt", "wnlsf")
        .forEach(
            key -> values.computeIfPresent(key, (any, week) -> (double) (week.intValue() & 0xFF)));
    return page(system, "ionosphereUtc", 56, scale);
  }

  /** The page of this layout and SV ID, as the system would send it. */
  public Subframe page(GnssSystem system, String layoutKey, int svId, Scale scale) {
    Signal signal = Signals.of(system);
    Layout layout =
        signal.family().layouts().stream()
            .filter(known -> known.key().equals(layoutKey))
            .findAny()
            .orElseThrow();
    return guard(
        () -> {
          SubframeBuilder page = signal.blank(layout).raw("subframeId", 4).raw("svId", svId);
          layout.body().stream()
              .filter(field -> values.containsKey(field.key()))
              .forEach(field -> page.raw(field, raw(field, scale)));
          return page.build();
        });
  }
}
