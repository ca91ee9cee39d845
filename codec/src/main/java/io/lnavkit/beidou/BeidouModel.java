package io.lnavkit.beidou;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Coding;
import io.lnavkit.message.spi.Dating;
import io.lnavkit.message.spi.Epochs;
import io.lnavkit.message.spi.Explainer;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Frames;
import io.lnavkit.message.spi.Joining;
import io.lnavkit.message.spi.Message;
import io.lnavkit.message.spi.Shapes;
import io.lnavkit.message.spi.Sheet;
import io.lnavkit.message.spi.ShortWays;
import io.lnavkit.message.spi.Times;
import io.lnavkit.message.spi.Timing;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** D1 or D2 for the family-neutral code. A data set is the parts of one span of 30 s. */
final class BeidouModel implements Dating, Explainer {
  private static final int WEEK_BITS = 13;

  private final Beidou family;

  final FamilySpec spec;

  BeidouModel(Beidou family) {
    this.family = family;
    Shapes shapes =
        new Shapes(
            family,
            Set.of(),
            key -> (family.geo ? BasicLayouts.D2_SPLIT : BasicLayouts.D1_SPLIT).get(key),
            "toc");
    spec =
        new FamilySpec(
            new Message(
                "beidou",
                family.toString(),
                true,
                BeidouSignal.BANDS,
                satellite -> Beidou.isGeostationary(satellite) == family.geo),
            family.geo
                ? new Frames(family, Beidou.TIME, 0, BeidouModel::partOfD2)
                : Frames.partsFirst(family, Beidou.TIME),
            shapes,
            this,
            new Joining(this::areOfOneFrame, false, false),
            new Epochs.InWeek(Beidou.TIME, 16),
            Coding.SELF_CONTAINED,
            this,
            ShortWays.NONE);
  }

  @Override
  public int weekBits() {
    return WEEK_BITS;
  }

  @Override
  public @Nullable Timing timing() {
    return null;
  }

  @Override
  public int millisecond(Subframe subframe) {
    return ((BeidouSubframe) subframe).millisAfterCount() % 1000;
  }

  @Override
  public int sentWeek(Subframe subframe) {
    Field week = subframe.id() == 1 ? spec.shapes().of(subframe).week() : null;
    if (week == null) {
      return -1;
    }
    boolean intoNextWeek =
        subframe.raw(Beidou.SOW) - Beidou.OFFSET_SECONDS >= GpsTime.SECONDS_PER_WEEK;
    return ((int) subframe.raw(week) + Beidou.FIRST_WEEK + (intoNextWeek ? 1 : 0))
        % (1 << WEEK_BITS);
  }

  /** The count of D2 is the same in all five subframes. */
  @Override
  public int dueId(Subframe subframe) {
    if (family.geo) {
      return Math.max(1, Math.min(5, subframe.id()));
    }
    return subframe.startSecond() < 0 ? subframe.id() : family.idAt(subframe.startSecond());
  }

  /** Each part is a page of subframe 1, and page 2 is none. */
  private static int partOfD2(int slot) {
    return slot % 5 != 0 || slot == 5 ? -1 : Math.max(0, slot / 5 - 1);
  }

  private boolean areOfOneFrame(List<Subframe> parts, long[] startMillis) {
    GpsTime frame = spec.frames().start(Times.at(startMillis[0]));
    return Arrays.stream(startMillis)
        .allMatch(millis -> spec.frames().start(Times.at(millis)).equals(frame));
  }

  @Override
  public void explain(TimedSubframe timed, Sheet sheet) {
    BeidouSubframe subframe = (BeidouSubframe) timed.subframe();
    int[] sent = subframe.upright().words();
    for (int index = 0; index < sent.length; index++) {
      int checkBits = index == 0 ? 4 : 8;
      sheet
          .add("\n")
          .add(Sheet.Style.TITLE, "Word " + (index + 1))
          .add(
              "  "
                  + HexFormat.of().withUpperCase().toHexDigits(sent[index])
                  + "  data "
                  + Sheet.binary(subframe.word(index) >>> checkBits, Family.WORD_BITS - checkBits)
                  + "  BCH "
                  + Sheet.binary(subframe.word(index), checkBits)
                  + " ")
          .add(
              subframe.passes(index) ? Sheet.Style.GOOD : Sheet.Style.BAD,
              subframe.passes(index) ? "ok" : "FAILS")
          .add("\n");
      sheet.word(subframe, index);
    }
  }

  @Override
  public Optional<String> meaning(TimedSubframe timed, Field field) {
    long raw = timed.subframe().raw(field);
    return Optional.ofNullable(
        switch (field.key().replaceAll("\\[.*", "")) {
          case "sow" -> "second of BeiDou's week, which starts 14 s after that of GPS";
          case "aodc", "aode" ->
              "age: " + (raw < 25 ? raw + " h" : raw < 31 ? raw - 23 + " days" : "over 7 days");
          case "tgd" -> "group delay of B1I";
          case "tgd2" -> "group delay of B2I";
          case "hea" ->
              raw == AlmanacHealth.ABSENT
                  ? "failed or shut off"
                  : !AlmanacHealth.isHealthy(raw)
                      ? "not healthy"
                      : AlmanacHealth.CODE.bad(raw).isEmpty()
                          ? "healthy"
                          : "healthy, but for "
                              + String.join(" and ", new TreeSet<>(AlmanacHealth.CODE.bad(raw)));
          case "dn" -> "day of the leap second, from 0 for Sunday";
          case "deltaT" -> raw == field.minRaw() ? "not available" : "equivalent clock correction";
          case "delay" ->
              raw == 511 ? "not available" : raw == 510 ? "not monitored" : "vertical delay on B1I";
          default -> null;
        });
  }
}
