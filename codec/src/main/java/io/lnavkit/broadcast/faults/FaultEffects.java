package io.lnavkit.broadcast.faults;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Slice;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Shape;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;
import io.lnavkit.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What each kind of fault does to a subframe. */
public final class FaultEffects {
  public static final String KINDS =
      "flip, force, set, ura, health, alert, iode, preamble, tow, symbols, noise, default-data,"
          + " invert, drop and insert";

  /** Effects apply in this order, whatever the order of the faults. */
  public enum Stage {
    CONTENT,
    CHANNEL,
    POLARITY,
    SLIP
  }

  /** Gives the changed subframe, or null if the fault does not concern this one. */
  public interface Change {
    @Nullable Subframe apply(TimedSubframe timed);
  }

  /**
   * For a slip, the count is of inserted bits or, if negative, of dropped ones. The warning is for
   * a signal that it strikes.
   */
  public record Effect(
      Stage stage,
      Change change,
      int slipBit,
      int slipCount,
      Function<SignalSpec, Optional<String>> warning) {
    Effect(Stage stage, Change change) {
      this(stage, change, 0, 0, signal -> Optional.empty());
    }
  }

  private FaultEffects() {}

  public static Effect of(String kind, FaultOptions options, boolean subframeChosen) {
    return switch (kind) {
      case "flip" -> bits(options, false);
      case "force" -> bits(options, true);
      case "set" ->
          set(options.required("field"), options.number("raw", Integer.MIN_VALUE, 0xFFFFFFFFL));
      case "ura" -> index((int) options.number("index", -16, 255));
      case "health" -> set(Shape::health, options.number("value", 0, 63));
      case "alert" -> set(Shape::alert, options.number("value", 0, 1, 1));
      case "iode" ->
          new Effect(
              Stage.CONTENT, timed -> otherIssue(timed.subframe(), shape(timed), subframeChosen));
      case "preamble" ->
          new Effect(Stage.CHANNEL, timed -> wrongPreamble(timed.subframe(), SignalList.of(timed)));
      case "tow" -> shiftCount(options.number("offset", -131_071, 131_071, 1));
      case "symbols" -> symbols(options.bits());
      case "noise" ->
          noise(
              Decimals.parse(options.required("rate"), "rate"),
              options.number("seed", 0, Long.MAX_VALUE, 0));
      case "default-data" ->
          new Effect(
              Stage.CHANNEL,
              timed ->
                  SignalList.of(timed).alarms().defaultData().apply(timed.subframe()).orElse(null));
      case "invert" -> new Effect(Stage.POLARITY, timed -> timed.subframe().invert());
      case "drop", "insert" ->
          slip(
              (int) options.number("bit", 1, FaultOptions.MOST_BITS, 151),
              (int) options.number("count", 1, 149, 1) * (kind.equals("drop") ? -1 : 1));
      default ->
          throw new BadInputException(
              ("The kinds are "
                  + KINDS
                  + "."
                  + Spelling.suggest(kind, List.of(KINDS.split(", | and ", -1)))));
    };
  }

  private static Effect index(int index) {
    return new Effect(
        Stage.CONTENT,
        set(Shape::accuracy, index).change,
        0,
        0,
        signal -> signal.whyMisleading(index));
  }

  private static Effect set(String key, long raw) {
    List<Layout> layouts =
        Signals.families().stream().flatMap(family -> family.layouts().stream()).toList();
    if (layouts.stream().allMatch(layout -> layout.find(key).isEmpty())) {
      List<String> keys =
          layouts.stream().flatMap(layout -> layout.fields().stream()).map(Field::key).toList();
      throw new BadInputException(
          "No subframe has a field '"
              + Decimals.excerpt(key)
              + "'."
              + Spelling.suggest(key, keys)
              + " `lnavkit explain` shows the keys.");
    }
    return set(shape -> shape.layout().find(key).orElse(null), raw);
  }

  /** A signed field takes its bit pattern too, such as 0x80 for -128. */
  private static Effect set(Function<Shape, @Nullable Field> which, long raw) {
    return new Effect(
        Stage.CONTENT,
        timed -> {
          Field field = which.apply(shape(timed));
          return field == null
              ? null
              : timed
                  .subframe()
                  .edit()
                  .raw(field, raw >>> field.width() == 0 ? field.extend(raw) : raw)
                  .build();
        });
  }

  private static Shape shape(TimedSubframe timed) {
    return SignalList.of(timed).shapes().of(timed.subframe());
  }

  private static Effect bits(FaultOptions options, boolean force) {
    List<Integer> bits = options.bits();
    if (force && bits.size() > 60) {
      throw new BadInputException("It can force up to 60 bits.");
    }
    long value = force ? options.number("value", 0, (1L << bits.size()) - 1) : 0;
    String parity = options.text("parity").orElse("broken");
    if (!parity.equals("broken") && !parity.equals("fixed")) {
      throw new BadInputException("parity must be broken or fixed.");
    }
    boolean fixed = parity.equals("fixed");
    return new Effect(
        fixed ? Stage.CONTENT : Stage.CHANNEL,
        timed -> {
          Subframe subframe = timed.subframe();
          checkWithin(bits, subframe.family().messageBits());
          SubframeBuilder resealed = subframe.edit();
          List<Integer> flips = new ArrayList<>();
          for (int i = 0; i < bits.size(); i++) {
            int bit = bits.get(i);
            if (fixed
                && subframe.layout().fields().stream()
                    .flatMap(field -> field.slices().stream())
                    .noneMatch(run -> bit >= run.first() && bit <= run.last())) {
              throw new BadInputException(
                  "Bit " + bit + " is a check bit, which parity=fixed would overwrite.");
            }
            Field single = Field.unsigned("bit", "bit", Slice.bit(bit));
            if (!force || subframe.raw(single) != ((value >>> (bits.size() - 1 - i)) & 1)) {
              flips.add(bit);
              resealed.raw(single, subframe.raw(single) ^ 1);
            }
          }
          return fixed ? resealed.build() : subframe.flipMessage(flips);
        });
  }

  private static void checkWithin(List<Integer> bits, int length) {
    if (Collections.max(bits) > length) {
      throw new BadInputException(
          "Bit " + Collections.max(bits) + " lies beyond the subframe's " + length + " bits.");
    }
  }

  private static Effect symbols(List<Integer> bits) {
    return new Effect(
        Stage.CHANNEL,
        timed -> {
          checkWithin(bits, timed.subframe().family().transmittedBits());
          return timed.subframe().flip(bits);
        });
  }

  /**
   * By default only the data set's last subframe changes, since the same change in all would be no
   * mismatch.
   */
  private static @Nullable Subframe otherIssue(
      Subframe subframe, Shape shape, boolean subframeChosen) {
    // A message with a time of prediction has no issue of data, and its toc takes that place.
    Field issue =
        shape.tie() == null && shape.layout().find("top").isPresent() ? shape.mark() : shape.tie();
    if (issue == null
        || (shape.tie() == null && !subframeChosen && !issue.key().equals("toc"))
        || (!subframeChosen
            && subframe.family().dataSetLayouts().stream()
                .skip(shape.part() + 1L)
                .anyMatch(later -> subframe.family().issueField(later) != null))) {
      return null;
    }
    return subframe.edit().raw(issue, subframe.raw(issue) ^ 1).build();
  }

  /**
   * With right parity where parity covers the preamble, so that only a check of the preamble finds
   * it.
   */
  private static @Nullable Subframe wrongPreamble(Subframe subframe, SignalSpec signal) {
    return subframe.family().syncBits() == 0
        ? null
        : subframe
            .layout()
            .find("preamble")
            .map(field -> subframe.edit().raw(field, subframe.raw(field) ^ 1).build())
            .orElseGet(() -> subframe.flip(List.of(signal.coding().syncOffsets().get(0) + 1)));
  }

  private static Effect shiftCount(long offset) {
    return new Effect(
        Stage.CONTENT,
        timed -> {
          Field count = shape(timed).count();
          return count == null
              ? null
              : timed
                  .subframe()
                  .edit()
                  .raw(count, count.extend(timed.subframe().raw(count) + offset))
                  .build();
        });
  }

  /**
   * Seeded by satellite and time as well, so that a subframe gets the same errors whatever else is
   * generated.
   */
  private static Effect noise(double rate, long seed) {
    if (!(rate > 0 && rate <= 1)) {
      throw new BadInputException("rate must be above 0 and at most 1.");
    }
    return new Effect(
        Stage.CHANNEL,
        timed -> {
          long mixed = seed;
          for (long part :
              new long[] {
                Objects.hashCode(timed.satellite()), timed.week(), timed.secondOfWeek()
              }) {
            mixed =
                (mixed ^ (mixed >>> 31) ^ part ^ (long) timed.millisecond() << 32)
                        * 0x9E3779B97F4A7C15L
                    + 1;
          }
          Random random = new Random(mixed >>> 16);
          return timed
              .subframe()
              .flip(
                  IntStream.rangeClosed(1, timed.subframe().family().transmittedBits())
                      .filter(bit -> random.nextDouble() < rate)
                      .boxed()
                      .toList());
        });
  }

  private static Effect slip(int bit, int count) {
    return new Effect(
        Stage.SLIP,
        timed -> {
          checkWithin(
              List.of(count < 0 ? bit - count - 1 : bit),
              timed.subframe().family().transmittedBits());
          return timed.subframe();
        },
        bit,
        count,
        signal -> Optional.empty());
  }
}
