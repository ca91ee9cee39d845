package io.lnavkit.bits;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * A layout's fields as one method handle for each direction. The JIT compiler sees each field's
 * place as a constant and emits straight-line code, which is several times faster than a loop over
 * the declarations.
 */
final class Compiled {
  private static final int PAIRS = 5;

  /** The pairs come one by one, so that they stay in registers and their array need not exist. */
  private static final MethodHandle READ =
      step(
          "readOne",
          void.class,
          Place.class,
          int.class,
          long.class,
          long.class,
          long.class,
          long.class,
          long.class,
          long[].class);

  private static final MethodHandle PLACE =
      step("placeOne", long.class, Place.class, int.class, int.class, long.class, long[].class);

  private final List<Field> fields;
  private final int pairCount;
  private final MethodHandle reader;
  private final MethodHandle writer;

  Compiled(List<Field> fields) {
    this.fields = fields;
    pairCount = fields.stream().mapToInt(field -> field.place().lastPair()).max().orElseThrow() + 1;
    reader =
        inTurn(
            // From the last, so that one check of the array's length serves all.
            IntStream.range(0, fields.size())
                .map(i -> fields.size() - 1 - i)
                .mapToObj(i -> MethodHandles.insertArguments(READ, 0, fields.get(i).place(), i))
                .toList(),
            Compiled::both);
    writer =
        inTurn(
            IntStream.range(0, pairCount).mapToObj(pair -> pairWriter(fields, pair)).toList(),
            Compiled::both);
  }

  private static MethodHandle step(String name, Class<?> result, Class<?>... parameters) {
    try {
      return MethodHandles.lookup()
          .findStatic(Compiled.class, name, MethodType.methodType(result, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** As a balanced tree, so that it stays within the depth to which the compiler inlines. */
  private static MethodHandle inTurn(List<MethodHandle> steps, BinaryOperator<MethodHandle> join) {
    int middle = steps.size() / 2;
    return middle == 0
        ? steps.get(0)
        : join.apply(
            inTurn(steps.subList(0, middle), join),
            inTurn(steps.subList(middle, steps.size()), join));
  }

  private static MethodHandle both(MethodHandle first, MethodHandle second) {
    return MethodHandles.foldArguments(second, first);
  }

  /** The second step takes the result of the first as its first argument. */
  private static MethodHandle chained(MethodHandle first, MethodHandle second) {
    return MethodHandles.foldArguments(MethodHandles.dropArguments(second, 1, long.class), first);
  }

  /**
   * Gathers the pair in a register and stores it once; the compiler cannot know that the two arrays
   * are not one.
   */
  private static MethodHandle pairWriter(List<Field> fields, int pair) {
    List<MethodHandle> steps = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      Place place = fields.get(i).place();
      if (place.touches(pair)) {
        steps.add(MethodHandles.insertArguments(PLACE, 0, place, i, pair));
      }
    }
    MethodHandle gather =
        steps.isEmpty()
            ? MethodHandles.dropArguments(MethodHandles.constant(long.class, 0L), 0, long[].class)
            : MethodHandles.insertArguments(inTurn(steps, Compiled::chained), 0, 0L);
    return MethodHandles.filterArguments(
        MethodHandles.insertArguments(MethodHandles.arrayElementSetter(long[].class), 1, pair),
        1,
        gather);
  }

  static void readOne(Place place, int index, long a, long b, long c, long d, long e, long[] raw) {
    raw[index] = place.read(a, b, c, d, e);
  }

  static long placeOne(Place place, int index, int pair, long bits, long[] raw) {
    return bits | place.bitsIn(pair, raw[index]);
  }

  void read(long[] pairs, long[] raw) {
    if (pairs.length < PAIRS || pairCount > PAIRS) {
      // A layout of another length than ours.
      for (int i = 0; i < fields.size(); i++) {
        raw[i] = fields.get(i).read(pairs);
      }
      return;
    }
    try {
      reader.invokeExact(pairs[0], pairs[1], pairs[2], pairs[3], pairs[4], raw);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  void write(long[] pairs, long[] raw) {
    try {
      writer.invokeExact(pairs, raw);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  private static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException own ? own : new IllegalStateException(failure);
  }
}
