package io.lnavkit.message;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.spi.HealthReading;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Slot;
import io.lnavkit.message.spi.Times;
import io.lnavkit.ura.UraIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * One satellite's clock and ephemeris, as the bits of its subframes, and the time at which it was
 * first sent.
 */
public final class DataSet {
  private final SignalSpec signal;
  private final Satellite satellite;
  private final long transmitted;
  private final Provenance source;
  // All subframes in one array, so that a year of data sets fits in a small heap.
  private final long[] pairs;

  private DataSet(
      Signal signal, Satellite satellite, GpsTime transmitted, Provenance source, long[] pairs) {
    this.source = source;
    this.signal = SignalSpec.of(signal);
    this.satellite = satellite;
    this.transmitted = transmitted.seconds();
    this.pairs = pairs;
  }

  /**
   * From its subframes in the order of {@link Family#dataSetLayouts}. Toe and toc are taken to lie
   * within half a week of transmission.
   */
  public static DataSet of(
      Signal signal, Satellite satellite, GpsTime transmitted, List<Subframe> subframes) {
    List<Layout> layouts = signal.family().dataSetLayouts();
    boolean fits = signal.system() == satellite.system() && subframes.size() == layouts.size();
    for (int i = 0; fits && i < layouts.size(); i++) {
      fits = subframes.get(i).layout().equals(layouts.get(i));
    }
    if (!fits) {
      throw new IllegalArgumentException(
          "A data set of " + satellite + " is " + layouts + " of its own signal");
    }
    int size = signal.family().pairs();
    long[] pairs = new long[subframes.size() * size];
    for (int i = 0; i < subframes.size(); i++) {
      System.arraycopy(subframes.get(i).pairs, 0, pairs, i * size, size);
    }
    return new DataSet(signal, satellite, transmitted, Provenance.HEARD, pairs);
  }

  /** Starts a data set with what a healthy satellite of the system sends, and zeros elsewhere. */
  public static Builder builder(Signal signal, Satellite satellite, GpsTime transmitted) {
    List<Subframe> blanks = new ArrayList<>();
    long[] starts = SignalSpec.of(signal).frames().partStarts(transmitted);
    for (Layout layout : signal.family().dataSetLayouts()) {
      long start = starts[blanks.size()];
      SubframeBuilder blank = signal.blank(layout);
      layout.find("prn").ifPresent(prn -> blank.raw(prn, prn.extend(satellite.prn())));
      blanks.add(blank.startingAt(Times.at(start), Math.floorMod(start, 1000)).build());
    }
    return of(signal, satellite, transmitted, blanks).edit();
  }

  public Signal signal() {
    return signal;
  }

  public Satellite satellite() {
    return satellite;
  }

  /**
   * The transmission time, as RINEX means it. The data set is on air from the frame that holds this
   * time.
   */
  public GpsTime transmitted() {
    return new GpsTime(transmitted);
  }

  /** The start of the frame that holds the transmission time. */
  public GpsTime firstFrame() {
    return signal.frames().start(transmitted());
  }

  /** When the system would normally first send the data set, for sources that do not say. */
  public GpsTime nominalTransmission() {
    return signal.frames().nextStart(toe().plus(-signal.leadSeconds(fitSeconds())));
  }

  /** The declaration of the parameter, if the family has it. */
  public Optional<Field> field(Parameter parameter) {
    Slot slot = signal.shapes().slot(parameter);
    return slot == null ? Optional.empty() : Optional.of(slot.field());
  }

  /** The integer as broadcast; a {@link BadInputException} if the family lacks the parameter. */
  public long raw(Parameter parameter) {
    return slot(parameter).read(this::part);
  }

  private Slot slot(Parameter parameter) {
    Slot slot = signal.shapes().slot(parameter);
    if (slot == null) {
      throw new BadInputException(
          "A data set of " + signal.family() + " has no field '" + parameter.key() + "'.");
    }
    return slot;
  }

  /** The value in the unit of the specification, with angles in semicircles. */
  public double value(Parameter parameter) {
    return slot(parameter).field().value(raw(parameter));
  }

  /** The value in SI units, with angles in radians. */
  public double siValue(Parameter parameter) {
    return value(parameter) * slot(parameter).field().unit().toSi();
  }

  public GpsTime toe() {
    return signal.epochs().get(this, Parameter.TOE);
  }

  public GpsTime toc() {
    return signal.epochs().get(this, Parameter.TOC);
  }

  /** The time from which it was predicted, if the message tells: CNAV's top, in its week. */
  public Optional<GpsTime> predicted() {
    return field(Parameter.TOP)
        .map(
            top ->
                GpsTime.of(toe().nearestWeek(raw(Parameter.WNOP), 8), (long) value(Parameter.TOP)));
  }

  /** Returns what the data set says of its range error, in any family. */
  public Accuracy accuracy() {
    return signal.accuracy().read(this);
  }

  /**
   * A {@link BadInputException} for a family that has another figure, such as {@link
   * Parameter#URA_ED} or {@link Parameter#SISA}. {@link #accuracy} works for every family.
   */
  public UraIndex uraIndex() {
    return new UraIndex((int) raw(Parameter.URA_INDEX));
  }

  /** Tells whether the health bits mark its own signal as healthy. {@link #health} says more. */
  public boolean isHealthy() {
    return signal.isHealthy(raw(Parameter.HEALTH))
        && signal.health().further().raised(this).isEmpty();
  }

  /** Returns whether each of the satellite's signals may be used and why not, in any family. */
  public Health health() {
    return HealthReading.of(this);
  }

  /** The length of the curve fit in seconds; for an open-ended fit, the least length. */
  public int fitSeconds() {
    return signal.fitSeconds(
        fitFlag(), field(Parameter.IODC).isPresent() ? raw(Parameter.IODC) : 0);
  }

  /** Whether the message leaves open how much longer than {@link #fitSeconds} the fit is. */
  public boolean isFitOpenEnded() {
    return signal.isFitOpenEnded(fitFlag());
  }

  private long fitFlag() {
    return field(Parameter.FIT_FLAG).isPresent() ? raw(Parameter.FIT_FLAG) : 0;
  }

  /**
   * The end of the fit. An open-ended fit began no later than its transmission, and so lasts as
   * long after toe.
   */
  public GpsTime validUntil() {
    GpsTime toe = toe();
    long lead = isFitOpenEnded() ? toe.secondsSince(firstFrame()) : 0;
    return toe.plus(Math.max(fitSeconds() / 2, lead));
  }

  /**
   * The subframe that starts at this time, which must be the time of one of the data set's
   * subframes.
   */
  public Subframe subframeAt(GpsTime start) {
    return subframeAt(start, 0);
  }

  /** The same, for a subframe that starts so many milliseconds after a whole second. */
  public Subframe subframeAt(GpsTime start, int millisecond) {

    int part = signal.frames().partAt(1000 * start.seconds() + millisecond);
    if (part < 0) {
      throw new IllegalArgumentException("No subframe of a data set starts at " + start);
    }
    Layout layout = layouts().get(part);
    SubframeBuilder subframe =
        new SubframeBuilder(signal.family(), layout, part(part)).startingAt(start, millisecond);
    int firstWeek = transmitted().week();
    if (firstWeek == start.week() - 1 && signal.week().keepsFirstWeek()) {
      Optional.ofNullable(signal.shapes().of(layout).week())
          .ifPresent(week -> subframe.raw(week, week.extend(firstWeek)));
    }
    return subframe.build();
  }

  /** Its subframes, as sent in the frame that holds the transmission time. */
  public List<TimedSubframe> subframes() {
    List<TimedSubframe> subframes = new ArrayList<>();
    for (long start : signal.frames().partStarts(transmitted())) {
      subframes.add(
          Times.timed(satellite, start, subframeAt(Times.at(start), Math.floorMod(start, 1000))));
    }
    return subframes;
  }

  /**
   * Whether the two are the same data set, whenever and with whatever reserved bits they were sent.
   */
  public boolean hasSameParameters(DataSet other) {
    if (!satellite.equals(other.satellite)
        || !signal.family().equals(other.signal.family())
        || !toe().equals(other.toe())) {
      return false;
    }
    for (int i = 0; i < layouts().size(); i++) {
      long[] own = part(i);
      long[] others = other.part(i);
      for (Field field : signal.shapes().of(layouts().get(i)).parameters()) {
        if (field.read(own) != field.read(others)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Throws a {@link BadInputException} if a parameter fits its bits but not the valid range of the
   * system.
   */
  public void checkRanges() {
    for (Parameter parameter : Parameter.values()) {
      Optional<String> why =
          field(parameter).flatMap(field -> field.whyInvalid(raw(parameter), satellite.system()));
      if (why.isPresent()) {
        throw new BadInputException(why.get());
      }
    }
  }

  /** The same data set on another signal that has the same layouts. */
  public DataSet on(Signal other) {
    if (!signal.hasDataSetsOf(other)) {
      throw new IllegalArgumentException(other + " cannot send " + this);
    }
    return new DataSet(other, satellite, transmitted(), source, pairs);
  }

  /** The same bits with another transmission time. */
  public DataSet transmittedAt(GpsTime time) {
    return new DataSet(signal, satellite, time, source.withTransmission(true), pairs);
  }

  /**
   * The same bits from a source that does not say when they were sent. They get the nominal
   * transmission time.
   */
  public DataSet withoutTransmission() {
    return new DataSet(
        signal, satellite, nominalTransmission(), source.withTransmission(false), pairs);
  }

  /** Whether {@link #transmitted} is a fact, and not the nominal time. */
  public boolean isTransmissionKnown() {
    return source.transmissionKnown();
  }

  /**
   * Tells whether the source gave the field of this key. One that it left open holds a harmless
   * value.
   */
  public boolean isKnown(String key) {
    return !source.unknown().contains(key);
  }

  /**
   * Returns a value that the source gave beside the fields, such as GLONASS's almanac health {@code
   * cn}.
   */
  public Optional<Long> remark(String key) {
    return Optional.ofNullable(source.remarks().get(key));
  }

  /** Starts a changed copy. */
  public Builder edit() {
    return new Builder(this);
  }

  private List<Layout> layouts() {
    return signal.family().dataSetLayouts();
  }

  private long[] part(int index) {
    int size = signal.family().pairs();
    return Arrays.copyOfRange(pairs, index * size, (index + 1) * size);
  }

  /** The satellite and toe. */
  @Override
  public String toString() {
    return satellite + signal.qualifier() + " " + toe();
  }

  /**
   * Sets parameters. One that the family lacks is ignored; a value that does not fit is a {@link
   * BadInputException}.
   */
  public static final class Builder {
    private final DataSet base;
    private final long[][] parts;
    private Provenance source;

    private Builder(DataSet base) {
      this.base = base;
      source = base.source;
      this.parts = new long[base.layouts().size()][];
      Arrays.setAll(parts, base::part);
    }

    public Builder raw(Parameter parameter, long raw) {
      return set(parameter, field -> raw);
    }

    /** Sets a field of its subframes that is no parameter, such as a flag, by its key. */
    public Builder flag(String key, long raw) {
      return set(key, field -> raw);
    }

    /** Sets a value in the unit of the specification, with angles in semicircles. */
    public Builder value(Parameter parameter, double value) {
      return set(parameter, field -> field.quantise(value));
    }

    /**
     * Sets a value in SI units, with angles in radians. A computed angle may hold any number of
     * turns.
     */
    public Builder siValue(Parameter parameter, double value) {
      return set(
          parameter,
          field -> {
            double own = value / field.unit().toSi();
            return field.quantise(
                field.unit() == Unit.SEMICIRCLES && Math.abs(own) < 1000 ? own % 2 : own);
          });
    }

    /** Marks the fields of these keys as left open by the source, until they are set. */
    public Builder unknown(String... keys) {
      Stream.of(keys).forEach(key -> source = source.withField(key, false));
      return this;
    }

    /** Sets what {@link DataSet#remark} gives. */
    public Builder remark(String key, long value) {
      source = source.withRemark(key, value);
      return this;
    }

    /** Sets the IODC, and both IODEs to its low eight bits. */
    public Builder issue(int iodc) {
      return raw(Parameter.IODC, iodc).raw(Parameter.IODE, iodc & 0xFF);
    }

    /** Sets top and its week to the last time that they can name. */
    public Builder predicted(GpsTime time) {
      return epoch(Parameter.TOP, time.floor(300)).raw(Parameter.WNOP, time.week() & 0xFF);
    }

    /** Sets toe or toc to this time, in the system's own time scale. */
    public Builder epoch(Parameter epoch, GpsTime time) {
      return base.signal.epochs().set(this, epoch, time);
    }

    public Builder uraIndex(UraIndex index) {
      return raw(Parameter.URA_INDEX, index.value());
    }

    private Builder set(Parameter parameter, ToLongFunction<Field> raw) {
      Slot slot = base.signal.shapes().slot(parameter);
      if (slot == null || slot.low() == null) {
        return set(parameter.key(), raw);
      }
      Field whole = slot.field();
      long bits = raw.applyAsLong(whole);
      // Writing it anywhere checks that it fits.
      whole.write(new long[Subframe.PAIRS], bits);
      return set(parameter.key() + "Low", low -> low.extend(bits))
          .set(
              parameter.key() + "High",
              high -> high.extend(bits >> (whole.width() - high.width())));
    }

    private Builder set(String key, ToLongFunction<Field> raw) {
      source = source.withField(key, true);
      for (int i = 0; i < parts.length; i++) {
        Field field = base.layouts().get(i).find(key).orElse(null);
        if (field != null) {
          field.write(parts[i], raw.applyAsLong(field));
        }
      }
      return this;
    }

    public DataSet build() {
      long[] pairs = new long[base.pairs.length];
      for (int i = 0; i < parts.length; i++) {
        System.arraycopy(parts[i], 0, pairs, i * parts[i].length, parts[i].length);
      }
      return new DataSet(base.signal, base.satellite, base.transmitted(), source, pairs);
    }
  }
}
