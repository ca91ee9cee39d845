package io.lnavkit.lnav;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Parity;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Coding;
import io.lnavkit.message.spi.Epochs;
import io.lnavkit.message.spi.Explainer;
import io.lnavkit.message.spi.FamilySpec;
import io.lnavkit.message.spi.Frames;
import io.lnavkit.message.spi.Joining;
import io.lnavkit.message.spi.Message;
import io.lnavkit.message.spi.PlainDating;
import io.lnavkit.message.spi.Shapes;
import io.lnavkit.message.spi.Sheet;
import io.lnavkit.message.spi.Sheet.Style;
import io.lnavkit.message.spi.ShortWays;
import io.lnavkit.message.spi.TimeScale;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * LNAV for the family-neutral code: a data set is subframes 1 to 3, and subframe 1 has a 10-bit
 * week.
 */
final class LnavModel implements Explainer {
  /** Neither field of L2 is tied to the IODC (IS-GPS-200N Table 6-I-1). */
  static FamilySpec spec(Family family) {
    Shapes shapes =
        new Shapes(family, Set.of("l2Codes", "l2PFlag"), key -> null, "toc", "toe", "omega0");
    return new FamilySpec(
        new Message("lnav", "LNAV", true, "L1"),
        Frames.partsFirst(family, TimeScale.GPS),
        shapes,
        new PlainDating(shapes, TimeScale.GPS, 10, null),
        new Joining(Joining.byIssue(shapes), false, true),
        new Epochs.InWeek(TimeScale.GPS, 16),
        Coding.SELF_CONTAINED,
        new LnavModel(),
        new ShortWays(LnavRepeats::new, () -> Optional.of(new KnownBodies())));
  }

  @Override
  public void explain(TimedSubframe timed, Sheet sheet) {
    Subframe subframe = timed.subframe();
    int[] words = subframe.upright().words();
    if (!subframe.isIntact() && Lnav.FAMILY.decodeLogged(words).isIntact()) {
      sheet.add(
          "These look like words as a receiver logs them, with D30* removed. As transmitted they"
              + " are:\n"
              + Lnav.FAMILY.decodeLogged(words)
              + "\n");
    } else if (!subframe.isIntact() && !subframe.suspectBits().isEmpty()) {
      sheet.add(
          "Flipping bit "
              + subframe.suspectBits().stream()
                  .map(Object::toString)
                  .collect(Collectors.joining(" and "))
              + " would mend it; --repair does that.\n");
    }
    for (int i = 0; i < words.length; i++) {
      int previous = i == 0 ? 0 : words[i - 1];
      int data = Parity.data(words[i], previous);
      sheet
          .add("\n")
          .add(Style.TITLE, "Word " + (i + 1))
          .add(
              "  "
                  + HexFormat.of().withUpperCase().toHexDigits(words[i])
                  + "  D29* D30* "
                  + Sheet.binary(previous, 2)
                  + "  data "
                  + Sheet.binary(data, 24)
                  + "  parity "
                  + Sheet.binary(words[i], 6)
                  + " ");
      if (timed.has(TimedSubframe.Mark.PARITY_UNCHECKED)) {
        sheet.add(Style.DOUBTFUL, "not in the log");
      } else if (Parity.syndrome(words[i], previous) == 0) {
        sheet.add(Style.GOOD, "ok");
      } else {
        sheet.add(Style.BAD, "FAILS, expected " + Sheet.binary(Parity.of(data, previous), 6));
      }
      sheet.add("\n").word(subframe, i);
      if (i == 1 || i == words.length - 1) {
        sheet.add(
            String.format(
                Locale.ROOT,
                "  %-16s Chosen so that the word ends in 00\n",
                (30 * i + 23) + "-" + (30 * i + 24)));
      }
    }
  }

  @Override
  public Optional<String> meaning(TimedSubframe timed, Field field) {
    int raw = (int) timed.subframe().raw(field);
    Satellite satellite = timed.satellite();
    boolean gps = satellite == null || satellite.system() == GnssSystem.GPS;
    return Optional.ofNullable(
        switch (field.key().replaceAll("\\[.*", "")) {
          case "antiSpoof" -> raw == 1 ? "on" : "off";
          case "integrityFlag" ->
              raw == 1 ? "5.73 x URA holds to 1e-8 an hour" : "4.42 x URA holds to 1e-5 an hour";
          case "l2Codes" ->
              gps
                  ? List.of("invalid", "P code", "C/A code", "invalid").get(raw)
                  : raw % 2 == 0 ? "uploaded within the hour" : "uploaded over an hour ago";
          case "l2PFlag" -> raw == 1 ? "no data on L2 P" : "data on L2 P";
          case "fitFlag" ->
              raw == 1
                  ? "longer than the normal fit"
                  : satellite == null ? "the normal fit" : gps ? "4 h" : "2 h";
          case "aodo" -> raw == 31 ? "no correction table" : "age of the correction table";
          case "dataId" -> raw == 1 ? "GPS" : raw == 3 ? "QZSS" : "reserved";
          case "svId" -> timed.subframe().layout().title();
          case "availability" -> List.of("open", "encrypted", "no table", "reserved").get(raw);
          case "erd" -> raw == -32 ? "no value" : "";
          default -> null;
        });
  }
}
