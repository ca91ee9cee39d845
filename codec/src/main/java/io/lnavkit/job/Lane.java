package io.lnavkit.job;

import io.lnavkit.gnss.Satellite;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** One row of a {@link Reception} while it is recorded. */
final class Lane {
  static final int CELLS = 1024;

  private static final Reception.Cell EMPTY = new Reception.Cell(false, false, false, null, null);
  private static final Comparator<Reception.State> WORSE =
      Comparator.comparing(Reception.State::status)
          .thenComparingDouble(Reception.State::upperBoundMetres);

  final @Nullable Satellite satellite;
  final String name;

  /** Cell n of GPS time stands at n modulo their number, since no more than that are in use. */
  private Reception.Cell[] cells = empty();

  Lane(@Nullable Satellite satellite, String name) {
    this.satellite = satellite;
    this.name = name;
  }

  private static Reception.Cell[] empty() {
    Reception.Cell[] all = new Reception.Cell[CELLS];
    Arrays.fill(all, EMPTY);
    return all;
  }

  void add(long number, Reception.Cell cell) {
    merge(cells, number, cell);
  }

  private static void merge(Reception.Cell[] all, long number, Reception.Cell more) {
    Reception.Cell old = all[Math.floorMod(number, CELLS)];
    all[Math.floorMod(number, CELLS)] =
        old.equals(EMPTY) || old.equals(more)
            ? more
            : new Reception.Cell(
                old.intact() || more.intact(),
                old.damaged() || more.damaged(),
                old.cutover() || more.cutover(),
                worse(old.finding(), more.finding(), Comparator.reverseOrder()),
                worse(old.state(), more.state(), WORSE));
  }

  private static <T> @Nullable T worse(@Nullable T one, @Nullable T other, Comparator<T> order) {
    return one == null || (other != null && order.compare(other, one) > 0) ? other : one;
  }

  /** Makes the cells twice as long. Those from first to last are in use. */
  void coarsen(long first, long last) {
    Reception.Cell[] longer = empty();
    for (long number = first; number <= last; number++) {
      merge(longer, Math.floorDiv(number, 2), cells[Math.floorMod(number, CELLS)]);
    }
    cells = longer;
  }

  Reception.Row row(long first, long last) {
    return new Reception.Row(
        name,
        LongStream.rangeClosed(first, last)
            .mapToObj(number -> cells[Math.floorMod(number, CELLS)])
            .toList());
  }
}
