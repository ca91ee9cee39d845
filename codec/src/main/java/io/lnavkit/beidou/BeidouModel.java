package io.lnavkit.beidou;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Family;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.FamilyModel;
import io.lnavkit.message.spi.Shape;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** D1 or D2 for the family-neutral code. A data set is the parts of one span of 30 s. */
final class BeidouModel extends FamilyModel {
  private static final int WEEK_BITS = 13;

  private final Beidou family;

  BeidouModel(Beidou family) {
    super(family, WEEK_BITS, layout -> shape(family, layout));
    this.family = family;
  }

  private static Shape shape(Beidou family, Layout layout) {
    Shape usual = Shape.byKeys(family, layout);
    return new Shape(
        layout,
        usual.part(),
        Beidou.SOW,
        Beidou.ID,
        layout.find("page").orElse(null),
        usual.week(),
        null,
        usual.health(),
        usual.accuracy(),
        null,
        null,
        layout.find("toc").orElse(null),
        usual.parameters(),
        usual.tied());
  }

  @Override
  public long offsetSeconds(GpsTime time) {
    return Beidou.OFFSET_SECONDS;
  }

  @Override
  public int firstWeek() {
    return Beidou.FIRST_WEEK;
  }

  @Override
  public int millisecond(Subframe subframe) {
    return ((BeidouSubframe) subframe).millisAfterCount() % 1000;
  }

  @Override
  public int sentWeek(Subframe subframe) {
    if (subframe.id() != 1) {
      return -1;
    }
    int own = super.sentWeek(subframe);
    boolean intoNextWeek =
        subframe.raw(Beidou.SOW) - Beidou.OFFSET_SECONDS >= GpsTime.SECONDS_PER_WEEK;
    return own < 0 ? -1 : (own + Beidou.FIRST_WEEK + (intoNextWeek ? 1 : 0)) % (1 << WEEK_BITS);
  }

  /** The count of D2 is the same in all five subframes. */
  @Override
  public int dueId(Subframe subframe) {
    return family.geo ? Math.max(1, Math.min(5, subframe.id())) : super.dueId(subframe);
  }

  @Override
  public int idAt(int secondOfWeek, int millisecond) {
    return family.idAt(secondOfWeek, millisecond);
  }

  @Override
  public int partAt(int slot) {
    if (!family.geo) {
      return super.partAt(slot);
    }
    return slot % 5 != 0 || slot == 5 ? -1 : Math.max(0, slot / 5 - 1);
  }

  @Override
  public boolean belongTogether(List<Subframe> parts, long[] startMillis) {
    GpsTime frame = frameStart(new GpsTime(Math.floorDiv(startMillis[0], 1000)));
    for (long millis : startMillis) {
      if (!frameStart(new GpsTime(Math.floorDiv(millis, 1000))).equals(frame)) {
        return false;
      }
    }
    return true;
  }

  /** The SOW names the start. */
  @Override
  public GpsTime transmission(GpsTime firstPart) {
    return firstPart;
  }

  @Override
  public Optional<Field> whole(Parameter parameter) {
    return Optional.ofNullable(
        (family.geo ? BasicLayouts.D2_SPLIT : BasicLayouts.D1_SPLIT).get(parameter.key()));
  }

  @Override
  public Optional<Layout> almanacLayout() {
    return Optional.of(family.pages().almanac);
  }

  @Override
  public void explain(TimedSubframe timed, FamilyModel.Sheet sheet) {
    BeidouSubframe subframe = (BeidouSubframe) timed.subframe();
    int[] sent = subframe.upright().words();
    for (int index = 0; index < sent.length; index++) {
      int checkBits = index == 0 ? 4 : 8;
      sheet
          .add("\n")
          .add(FamilyModel.Sheet.Style.TITLE, "Word " + (index + 1))
          .add(
              "  "
                  + HexFormat.of().withUpperCase().toHexDigits(sent[index])
                  + "  data "
                  + FamilyModel.Sheet.binary(
                      subframe.word(index) >>> checkBits, Family.WORD_BITS - checkBits)
                  + "  BCH "
                  + FamilyModel.Sheet.binary(subframe.word(index), checkBits)
                  + " ")
          .add(
              subframe.passes(index) ? FamilyModel.Sheet.Style.GOOD : FamilyModel.Sheet.Style.BAD,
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
          case "hea" -> raw == 0 ? "healthy" : raw == 0x1FF ? "failed or shut off" : "not healthy";
          case "dn" -> "day of the leap second, from 0 for Sunday";
          case "deltaT" -> raw == field.minRaw() ? "not available" : "equivalent clock correction";
          case "delay" ->
              raw == 511 ? "not available" : raw == 510 ? "not monitored" : "vertical delay on B1I";
          default -> null;
        });
  }
}
