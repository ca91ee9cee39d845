package io.lnavkit.message.spi;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a family's messages tell of the time, which of them make a data set, and when each is sent.
 * Times are GPS time; a family with a scale of its own converts here.
 */
public abstract class FamilyModel {
  public static final long WEEK_MILLIS = 1000L * GpsTime.SECONDS_PER_WEEK;

  private final Family family;
  private final int weekBits;
  private final Function<Layout, Shape> shaper;

  /**
   * Made on first use, so that a run loads only the layouts of its own families. A race only makes
   * it twice.
   */
  private @Nullable Shapes shapes;

  /**
   * By subframe ID, the shape that was last asked for, which is most often the next too. A race
   * only costs a search.
   */
  private final @Nullable Shape[] recent = new Shape[64];

  private record Shapes(IdentityHashMap<Layout, Shape> byLayout, EnumMap<Parameter, Slot> slots) {}

  /** A week of more than 10 bits needs no era. */
  protected FamilyModel(Family family, int weekBits, Function<Layout, Shape> shape) {
    this.family = family;
    this.weekBits = weekBits;
    shaper = shape;
  }

  public static FamilyModel of(Signal signal) {
    return SignalModel.of(signal).model();
  }

  private Shapes shapes() {
    Shapes known = shapes;
    return known != null ? known : makeShapes();
  }

  private Shapes makeShapes() {
    IdentityHashMap<Layout, Shape> byLayout = new IdentityHashMap<>();
    family.layouts().forEach(each -> byLayout.put(each, shaper.apply(each)));
    EnumMap<Parameter, Slot> slots = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      Slot slot = Slot.find(parameter, family.dataSetLayouts(), whole(parameter).orElse(null));
      if (slot != null) {
        slots.put(parameter, slot);
      }
    }
    Shapes made = new Shapes(byLayout, slots);
    shapes = made;
    return made;
  }

  public final Shape shape(Layout layout) {
    return requireNonNull(shapes().byLayout.get(layout));
  }

  /** Null if the family lacks the parameter. */
  public final @Nullable Slot slot(Parameter parameter) {
    return shapes().slots.get(parameter);
  }

  public final Shape shape(Subframe subframe) {
    Layout layout = subframe.layout();
    int index = subframe.id() & (recent.length - 1);
    Shape shape = recent[index];
    if (shape == null || !shape.layout().equals(layout)) {
      shape = shape(layout);
      recent[index] = shape;
    }
    return shape;
  }

  /** The {@link Shape#part} of its layout. */
  public int part(Subframe subframe) {
    return shape(subframe).part();
  }

  public final int weekBits() {
    return weekBits;
  }

  /** For a family of ten words, if it has a quicker way than to decode each subframe anew. */
  public Optional<LoggedReader> loggedReader() {
    return Optional.empty();
  }

  /** A new one, for one satellite. It only makes a long log quicker to verify. */
  public Repeats repeats() {
    return Repeats.NONE;
  }

  /** Null if every message tells its own start. */
  public @Nullable Timing timing() {
    return null;
  }

  /** Where the sync pattern stands in a transmitted subframe, counted from 0. */
  public List<Integer> syncOffsets() {
    return List.of(0);
  }

  /** The subframe with its {@link Subframe#suspectBits} flipped. */
  public Subframe repair(Subframe subframe, List<Integer> suspects) {
    return subframe.flip(suspects);
  }

  /** How long after the start of a frame its first subframe starts. */
  public int phaseSeconds() {
    return 0;
  }

  /** The first start of a subframe, in milliseconds, that is not before this one. */
  public final long nextStart(long millis) {
    return millis
        + Math.floorMod(
            1000 * (frameStart(new GpsTime(Math.floorDiv(millis, 1000))).seconds() + phaseSeconds())
                - millis,
            family.subframeMillis());
  }

  /** The system's time minus GPS time, in whole seconds. */
  public long offsetSeconds(GpsTime time) {
    return 0;
  }

  /**
   * The milliseconds by which a subframe with an intact header starts after its {@link
   * Subframe#startSecond}.
   */
  public int millisecond(Subframe subframe) {
    return 0;
  }

  /**
   * The GPS week in which an intact subframe says that it starts, modulo 2 to the {@link
   * #weekBits}; -1 if it does not say.
   */
  public int sentWeek(Subframe subframe) {
    Field week = shape(subframe).week();
    return week == null ? -1 : (int) subframe.raw(week);
  }

  /**
   * The ID that the time count of this subframe calls for; its own if the order is free or the
   * count illegal.
   */
  public int dueId(Subframe subframe) {
    int second = subframe.startSecond();
    return second < 0 ? subframe.id() : family.idAt(second);
  }

  /** The ID of the subframe that starts at this time of the week. */
  public int idAt(int secondOfWeek, int millisecond) {
    return family.idAt(secondOfWeek);
  }

  /**
   * The declaration of a parameter whose high and low bits are in two subframes, under the keys
   * that end in High and Low.
   */
  public Optional<Field> whole(Parameter parameter) {
    return Optional.empty();
  }

  /** The last time, not after this one, that is a whole number of steps into the system's week. */
  public final GpsTime floor(GpsTime time, int stepSeconds) {
    long offset = offsetSeconds(time);
    return time.plus(offset).floor(stepSeconds).plus(-offset);
  }

  /** The grid on which lnavkit puts a toe of its own: 16 s, or the step of a coarser field. */
  public final int epochStep() {
    return (int)
        family.dataSetLayouts().stream()
            .flatMap(layout -> layout.find("toc").stream())
            .mapToDouble(Field::stepSize)
            .reduce(16, Math::max);
  }

  /** The first time, not before this one, that lnavkit may take for a toe. */
  public GpsTime nextEpoch(GpsTime time) {
    int step = epochStep();
    return floor(time.plus(step - 1L), step);
  }

  /**
   * The same instant, with the week and the second that the system gives it, but for its count of
   * weeks.
   */
  public final GpsTime own(GpsTime time) {
    return time.plus(offsetSeconds(time));
  }

  /**
   * Whether a bit stream holds the messages under a convolutional code that runs on from one to the
   * next.
   */
  public boolean isConvolved() {
    return false;
  }

  /** The GPS week in which the system's count of weeks began. */
  public int firstWeek() {
    return 0;
  }

  /** The start of the frame that holds this time. */
  public final GpsTime frameStart(GpsTime time) {
    return floor(time, family.frameSeconds());
  }

  /** The start of the first frame that does not start before this time. */
  public final GpsTime nextFrameStart(GpsTime time) {
    return frameStart(time.plus(family.frameSeconds() - 1L));
  }

  /**
   * The index of the part of a data set that is sent in this subframe of a frame, counted from 0;
   * -1 for a page.
   */
  public int partAt(int slot) {
    return slot < family.dataSetLayouts().size() ? slot : -1;
  }

  /** Which subframe of its frame, counted from 0, holds this millisecond of GPS time. */
  public final int slotAt(long millis) {
    return (int) (millis - 1000 * frameStart(new GpsTime(Math.floorDiv(millis, 1000))).seconds())
        / family.subframeMillis();
  }

  /**
   * Whether these subframes, one of each part, with these starts in milliseconds, are one data set.
   */
  public boolean belongTogether(List<Subframe> parts, long[] startMillis) {
    long earliest = Long.MAX_VALUE;
    long latest = Long.MIN_VALUE;
    for (int i = 0; i < parts.size(); i++) {
      if (tie(parts.get(i)) != tie(parts.get(0))) {
        return false;
      }
      earliest = Math.min(earliest, startMillis[i]);
      latest = Math.max(latest, startMillis[i]);
    }
    return latest - earliest <= 1000L * family.assemblySeconds();
  }

  private long tie(Subframe part) {
    Field tie = shape(part).tie();
    return tie == null ? 0 : part.raw(tie);
  }

  /**
   * The transmission time that RINEX gives a data set whose first part started at this time: the
   * part's time count, which names its end.
   */
  public GpsTime transmission(GpsTime firstPart) {
    return firstPart.plus(family.subframeSeconds());
  }

  /** The time that the data set's toe or toc names. */
  public GpsTime epoch(DataSet dataSet, Parameter epoch) {
    long offset = offsetSeconds(dataSet.transmitted());
    return dataSet.transmitted().nearest((long) dataSet.value(epoch) - offset);
  }

  /** Sets toe or toc to this time. */
  public DataSet.Builder setEpoch(DataSet.Builder dataSet, Parameter epoch, GpsTime time) {
    return dataSet.value(epoch, own(time).secondOfWeek());
  }

  /** The layout in whose steps almanacs are sent, if the family has one. */
  public abstract Optional<Layout> almanacLayout();

  /** Lays out a subframe's channel code and fields for people. */
  public abstract void explain(TimedSubframe timed, Sheet sheet);

  /**
   * What a value of one of the family's own fields means; empty for the keys that all families
   * share.
   */
  public Optional<String> meaning(TimedSubframe timed, Field field) {
    return Optional.empty();
  }

  /** Where an explanation is written. */
  public interface Sheet {
    /** How a piece of text stands out. */
    enum Style {
      PLAIN,
      TITLE,
      GOOD,
      DOUBTFUL,
      BAD
    }

    Sheet add(Style style, String text);

    /** A line with the field's bits, value and meaning. */
    void field(Field field);

    default Sheet add(String text) {
      return add(Style.PLAIN, text);
    }

    /**
     * A message with one check over all of it: a heading, that check's verdict, and every field.
     */
    default void message(Subframe subframe, String heading, boolean passes) {
      add(heading).add(passes ? Style.GOOD : Style.BAD, passes ? "ok" : "FAILS").add("\n");
      inOrder(subframe.layout()).forEach(this::field);
    }

    /**
     * The fields that start in this word, counted from 0, and a line for each that goes on in it.
     */
    default void word(Subframe subframe, int index) {
      int size = subframe.family().wordBits();
      for (Field field : inOrder(subframe.layout())) {
        for (int i = 0; i < field.slices().size(); i++) {
          if ((field.slices().get(i).first() - 1) / size != index) {
            continue;
          }
          if (i == 0) {
            field(field);
            break;
          }
          add(
              String.format(
                  Locale.ROOT, "  %-16s %s, low bits\n", field.slices().get(i), field.name()));
        }
      }
    }

    /** The low bits of a value, as 0 and 1. */
    static String binary(long value, int width) {
      return Long.toBinaryString((value & ((1L << width) - 1)) | 1L << width).substring(1);
    }

    /** The fields of a layout in the order of their bits. */
    static List<Field> inOrder(Layout layout) {
      return layout.fields().stream()
          .sorted(Comparator.comparingInt(field -> field.slices().get(0).first()))
          .toList();
    }
  }
}
