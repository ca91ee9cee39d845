package io.lnavkit.broadcast;

import io.lnavkit.broadcast.faults.FaultEffects;
import io.lnavkit.broadcast.faults.FaultOptions;
import io.lnavkit.broadcast.list.Choice;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Times;
import io.lnavkit.text.Decimals;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A fault to inject and the subframes that it strikes, written as {@code kind:key=value,...}; see
 * docs/faults.md.
 */
public final class Fault {
  private final String text;
  private final Choice satellites;
  private final Optional<UnaryOperator<GpsTime>> from;
  private final Optional<UnaryOperator<GpsTime>> until;
  private final Optional<UnaryOperator<GpsTime>> at;
  private final int subframeId;
  private final int page;
  private final FaultEffects.Effect effect;

  private Fault(String text) {
    this.text = text.strip();
    String[] parts = this.text.split(":", 2);
    FaultOptions options = new FaultOptions(parts.length == 2 ? parts[1] : "");
    satellites = options.text("sv").map(Choice::parse).orElse(new Choice(List.of()));
    from = options.time("from");
    until = options.time("to");
    at = options.time("at");
    subframeId = (int) options.number("subframe", 0, 63, -1);
    page = (int) options.number("page", 1, 25, 0);
    effect = FaultEffects.of(parts[0].strip(), options, subframeId >= 0 || at.isPresent());
    options.checkNoneLeft();
  }

  /** Reads a fault such as {@code flip:bits=75,sv=G05,at=+30s}. */
  public static Fault parse(String text) {
    try {
      return new Fault(text);
    } catch (BadInputException e) {
      throw e.at("The fault '" + Decimals.excerpt(text) + "'");
    }
  }

  /** Those that it names; none if it is for all. */
  Choice satellites() {
    return satellites;
  }

  FaultEffects.Effect effect() {
    return effect;
  }

  /** Relative times count from the origin. */
  boolean selects(TimedSubframe timed, @Nullable GpsTime origin) {
    Subframe subframe = timed.subframe();

    if ((timed.satellite() == null ? !satellites.isAll() : !satellites.wants(timed.satellite()))
        || (subframeId >= 0 && subframeId != subframe.id())
        || (page != 0 && page != timed.pageNumber())) {
      return false;
    }
    GpsTime start = timed.start();
    if (start == null || origin == null) {
      return from.isEmpty() && until.isEmpty() && at.isEmpty();
    }
    return from.map(time -> !start.isBefore(time.apply(origin))).orElse(true)
        && until.map(time -> start.isBefore(time.apply(origin))).orElse(true)
        && at.map(time -> Times.holds(timed, time.apply(origin))).orElse(true);
  }

  @Override
  public String toString() {
    return text;
  }
}
