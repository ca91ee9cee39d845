package io.lnavkit.format.almanac;

import io.lnavkit.bits.Unit;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Notes;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.UraIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** YUMA: a title and thirteen labelled lines for each satellite, with angles in radians. */
public final class Yuma extends AlmanacFile {
  private static final double PI = Unit.RADIANS_PER_SEMICIRCLE;

  /** Each label, and how it starts in every variant of the format. */
  private static final String[][] LABELS = {
    {"ID", "id"},
    {"Health", "health"},
    {"Eccentricity", "ecc"},
    {"Time of Applicability(s)", "time"},
    {"Orbital Inclination(rad)", "orbital"},
    {"Rate of Right Ascen(r/s)", "rate"},
    {"SQRT(A)  (m 1/2)", "sqrt"},
    {"Right Ascen at Week(rad)", "right"},
    {"Argument of Perigee(rad)", "arg"},
    {"Mean Anom(rad)", "mean"},
    {"Af0(s)", "af0"},
    {"Af1(s/s)", "af1"},
    {"week", "week"}
  };

  @Override
  public int score(Head head) {
    return head.content()
            .limit(5)
            .anyMatch(line -> line.matches("(?i)\\*.*almanac for.*|ID: +\\d+"))
        ? CERTAIN
        : 0;
  }

  @Override
  public Decoder decoder(Reading reading) {
    return new Decoder() {
      private final Source source = reading.source();
      private @Nullable String line = source.filledLine();

      @Override
      public boolean step() {
        if (line == null) {
          return false;
        }
        String place = source.place();
        List<String> lines = new ArrayList<>();
        boolean terminated = true;
        // A record ends with its week, or where the next title stands.
        boolean last = false;
        while (line != null
            && !last
            && lines.size() < 100
            && (lines.isEmpty() || !line.strip().startsWith("*"))) {
          lines.add(line.strip());
          last = line.strip().toLowerCase(Locale.ROOT).startsWith("week");
          terminated = source.isLineTerminated();
          line = source.filledLine();
        }
        try {
          reading.sink().systemData(almanac(lines, terminated, reading));
        } catch (BadInputException e) {
          reading.bad((terminated ? e : e.remedy("The file seems to be cut off.")).at(place));
        }
        return true;
      }
    };
  }

  private static Almanac almanac(List<String> lines, boolean terminated, Reading reading) {
    double[] values = new double[LABELS.length];
    for (int i = 0; i < values.length; i++) {
      String[] label = LABELS[i];
      String text =
          lines.stream()
              .filter(
                  line -> line.toLowerCase(Locale.ROOT).startsWith(label[1]) && line.contains(":"))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "The almanac has no line '" + label[0] + "'; it may be cut off."));
      String value = text.substring(text.indexOf(':') + 1);
      values[i] =
          i < 2 || i == values.length - 1
              ? Decimals.parseInt(value, label[0])
              : Decimals.parse(value, label[0]);
    }
    int week = (int) values[12];
    if (!terminated && lines.get(0).matches("(?i)\\*+ *Week +" + week + "\\d+ .*")) {
      throw new BadInputException("The week is cut off.");
    }
    return new Almanac(
        satellite(lines.get(0), (int) values[0]),
        toa(week, values[3], reading),
        health((int) values[1]),
        Almanac.DEFAULT_CONFIGURATION,
        values[2],
        values[4] / PI,
        values[5] / PI,
        values[6],
        values[7] / PI,
        values[8] / PI,
        values[9] / PI,
        values[10],
        values[11]);
  }

  @Override
  String text(List<Almanac> almanacs, Map<Satellite, UraIndex> indices, Notes notes) {
    StringBuilder text = new StringBuilder();
    for (Almanac almanac : almanacs) {
      Satellite satellite = almanac.satellite();
      String prn = String.format(Locale.ROOT, "%02d", satellite.prn());
      int week = almanac.toa().week() % 1024;
      text.append("******** Week ")
          .append(week)
          .append(" almanac for PRN-")
          .append(prn)
          .append(TITLED.contains(satellite.system()) ? " " + satellite.system() : "")
          .append(" ********\n");
      // Some readers go by column: the value starts at the 28th, and a line has at most 50.
      String[] values = {
        " " + prn,
        String.format(Locale.ROOT, " %03d", almanac.summaryHealth()),
        number(almanac.e()),
        " " + almanac.toa().secondOfWeek() + ".0000",
        number(almanac.iSemicircles() * PI),
        number(almanac.omegaDotSemicirclesPerSecond() * PI),
        " " + Decimals.fixed(almanac.sqrtARootMetres(), 6),
        number(almanac.omega0Semicircles() * PI),
        number(almanac.omegaSemicircles() * PI),
        number(almanac.m0Semicircles() * PI),
        number(almanac.af0Seconds()),
        number(almanac.af1SecondsPerSecond()),
        " " + week
      };
      for (int i = 0; i < values.length; i++) {
        text.append(LABELS[i][0])
            .append(':')
            .append(" ".repeat(26 - LABELS[i][0].length()))
            .append(values[i])
            .append('\n');
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String number(double value) {
    return Decimals.pad(Decimals.scientific(value, 10), 17);
  }
}
