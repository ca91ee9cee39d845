package io.lnavkit.glonass;

import static io.lnavkit.message.spi.Fields.signMagnitude;
import static io.lnavkit.message.spi.Fields.signed;
import static io.lnavkit.message.spi.Fields.unsigned;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.spi.Fields;
import java.util.List;

/**
 * The layouts of the strings. Bits count from 1 in the order in which they are sent, so bit n here
 * is bit 86 - n of the specification.
 */
final class Strings {
  static final String ICD = "GLONASS ICD 5.1";
  static final int LAST_DATA_BIT = 77;

  static final List<Field> HEADER =
      after(List.of())
          .add(
              unsigned("idle", "Idle bit", 1).valid(0, 0),
              unsigned("string", "String number", 4).valid(1, 15))
          .header("4.3.3");

  static final Field NUMBER = HEADER.get(1);

  private static final String IMMEDIATE = "Tables 4.5, 4.6";
  private static final String OTHER = "Tables 4.9, 4.11";
  private static final Fields.Item LN = unsigned("ln", "ln", 1);

  static final Layout FIRST =
      after(HEADER)
          .reserved(2)
          .add(
              unsigned("p1", "P1", 2),
              unsigned("tkHour", "tk, hour", 5).valid(0, 23),
              unsigned("tkMinute", "tk, minute", 6).valid(0, 59),
              unsigned("tkHalf", "tk, half minute", 1))
          .add(axis("x"))
          .layout("glonassString1", "Frame time, and x", IMMEDIATE);

  static final Layout SECOND =
      after(HEADER)
          .add(
              unsigned("health", "Bn, top bit", 1),
              unsigned("bnLow", "Bn, other bits", 2),
              unsigned("p2", "P2", 1),
              unsigned("tb", "tb", 7).seconds(900).valid(900, 85_500))
          .reserved(5)
          .add(axis("y"))
          .layout("glonassString2", "Health, epoch, and y", IMMEDIATE);

  static final Layout THIRD =
      after(HEADER)
          .add(unsigned("p3", "P3", 1), signMagnitude("gamma", "gamma", 11).step(-40, Unit.NONE))
          .reserved(1)
          .add(unsigned("p", "P", 2), LN)
          .add(axis("z"))
          .layout("glonassString3", "Frequency, and z", IMMEDIATE);

  static final Layout FOURTH =
      after(HEADER)
          .add(
              seconds("tau", "tau", 22, -30),
              seconds("deltaTau", "Delta-tau", 5, -30),
              unsigned("en", "En", 5))
          .reserved(14)
          .add(unsigned("p4", "P4", 1), unsigned("ft", "F_T", 4))
          .reserved(3)
          .add(
              unsigned("nt", "N_T", 11).valid(0, GlonassTime.DAYS),
              unsigned("prn", "Slot", 5),
              unsigned("type", "M", 2))
          .layout("glonassString4", "Clock, accuracy and date", IMMEDIATE);

  static final Layout FIFTH =
      after(HEADER)
          .add(
              unsigned("na", "N^A", 11).valid(1, GlonassTime.DAYS),
              seconds("tauC", "tau-c", 32, -31))
          .reserved(1)
          .add(unsigned("n4", "N4", 5).valid(1, 31), seconds("tauGps", "tau-GPS", 22, -30), LN)
          .layout("glonassString5", "Time", OTHER);

  static final Layout ALMANAC_1 =
      after(HEADER)
          .add(
              unsigned("cn", "Cn", 1),
              unsigned("type", "Mn", 2),
              unsigned("slot", "Slot", 5).valid(1, GlonassReader.SLOTS),
              seconds("tauA", "tau", 10, -18),
              signMagnitude("lambda", "lambda", 21).step(-20, Unit.SEMICIRCLES),
              signMagnitude("deltaI", "Delta-i", 18)
                  .step(-20, Unit.SEMICIRCLES)
                  .valid(-0.067, 0.067),
              unsigned("e", "e", 15).step(-20, Unit.NONE).valid(0, 0.03))
          .layout("glonassAlmanac1", "Almanac, part 1", OTHER);

  static final Layout ALMANAC_2 =
      after(HEADER)
          .add(
              signMagnitude("omega", "omega", 16).step(-15, Unit.SEMICIRCLES),
              unsigned("tLambda", "t-lambda", 21).step(-5, Unit.SECONDS).valid(0, 44_100),
              seconds("deltaT", "Delta-T", 22, -9).valid(-3600, 3600),
              seconds("deltaTDot", "Delta-T-dot", 7, -14),
              unsigned("hn", "Hn", 5),
              LN)
          .layout("glonassAlmanac2", "Almanac, part 2", OTHER);

  static final Layout UT1 =
      after(HEADER)
          .add(
              seconds("b1", "B1", 11, -10).valid(-0.9, 0.9),
              signMagnitude("b2", "B2", 10).step(-16, Unit.SECONDS_PER_DAY).valid(-4.5e-3, 3.5e-3),
              unsigned("kp", "KP", 2))
          .layout("glonassUt1", "UT1 and leap second", OTHER);

  static final Layout SPARE =
      after(HEADER)
          .reserved(71)
          .add(LN)
          .layout("glonassSpare", "Last string of the superframe", "Table 4.12");

  static final Layout UNKNOWN =
      after(HEADER).layout("glonassUnknown", "String of no known number", "4.3.3");

  static final List<Layout> PARTS = List.of(FIRST, SECOND, THIRD, FOURTH);
  static final List<Layout> ALL =
      List.of(FIRST, SECOND, THIRD, FOURTH, FIFTH, ALMANAC_1, ALMANAC_2, UT1, UNKNOWN, SPARE);

  static final Field SLOT = ALMANAC_1.field("slot");

  // What every frame is dated by.
  static final Field HOUR = FIRST.field("tkHour");
  static final Field MINUTE = FIRST.field("tkMinute");
  static final Field HALF = FIRST.field("tkHalf");
  static final Field TYPE = FOURTH.field("type");
  static final Field DAY = FOURTH.field("nt");

  private Strings() {}

  /**
   * Nothing in strings 14 and 15 tells their frame, so without a time this is a guess. In frames 1
   * to 4, string 14 is the almanac of slot 5, 10, 15 or 20, so any other is that of frame 5.
   */
  static Layout select(long[] pairs) {
    int number = (int) NUMBER.read(pairs);
    if (number <= 5) {
      return number == 0 ? UNKNOWN : ALL.get(number - 1);
    }
    long slot = SLOT.read(pairs);
    return number % 2 == 1
        ? ALMANAC_2
        : number == 14 && (slot % 5 != 0 || slot == 0 || slot > 20) ? UT1 : ALMANAC_1;
  }

  /** The slot whose almanac is due, in strings 6 to 15. The 25th place holds other data. */
  static int slotAt(GpsTime start) {
    return 5 * GlonassTime.frame(start) + (GlonassTime.string(start) - 4) / 2;
  }

  /** The layout that is due, from string 5 on. */
  static Layout pageAt(GpsTime start) {
    int number = GlonassTime.string(start);
    boolean almanac = slotAt(start) <= GlonassReader.SLOTS;
    return number == 5
        ? FIFTH
        : number % 2 == 1 ? (almanac ? ALMANAC_2 : SPARE) : (almanac ? ALMANAC_1 : UT1);
  }

  /** The lowest string number that a layout can have. */
  static int number(Layout layout) {
    return layout.equals(UT1)
        ? 14
        : layout.equals(SPARE) ? 15 : layout.equals(UNKNOWN) ? 0 : ALL.indexOf(layout) + 1;
  }

  private static Fields after(List<Field> header) {
    return new Fields(ICD, header, bit -> true, LAST_DATA_BIT);
  }

  private static Fields.Item seconds(String key, String name, int width, int exponent) {
    return signMagnitude(key, name, width).step(exponent, Unit.SECONDS);
  }

  private static Fields.Item[] axis(String name) {
    return new Fields.Item[] {
      signMagnitude(name + "Dot", name + "-dot", 24)
          .step(-20, Unit.KILOMETRES_PER_SECOND)
          .valid(-4.3, 4.3),
      signMagnitude(name + "DotDot", name + "-dot-dot", 5)
          .step(-30, Unit.KILOMETRES_PER_SECOND_SQUARED),
      signMagnitude(name, name, 27).step(-11, Unit.KILOMETRES).valid(-27_000, 27_000)
    };
  }

  /** Its almanac has other elements, so these are only the steps in which two are compared. */
  static Layout almanacLayout() {
    return new Fields(ICD, List.of(), bit -> true, 150)
        .add(
            unsigned("e", "e", 15).step(-20, Unit.NONE),
            signed("deltaI", "Delta-i", 18).step(-20, Unit.SEMICIRCLES),
            unsigned("sqrtA", "sqrtA", 27).step(-14, Unit.ROOT_METRES),
            signed("omega0", "Omega0", 21).step(-20, Unit.SEMICIRCLES),
            signed("omega", "omega", 16).step(-15, Unit.SEMICIRCLES),
            signed("m0", "M0", 16).step(-15, Unit.SEMICIRCLES),
            signed("af0", "af0", 10).step(-18, Unit.SECONDS),
            unsigned("health", "Health", 1))
        .layout("glonassAlmanac", "Almanac", "4.5");
  }
}
