package io.lnavkit.format.novatel;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.lnavkit.format.io.Decoded;
import io.lnavkit.format.io.Framed;
import io.lnavkit.format.io.Reading;
import io.lnavkit.text.Decimals;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The ASCII form of NovAtel's logs: #, the name with an A, a header, a semicolon, the fields, * and
 * a CRC-32 in hex.
 */
public final class NovatelAscii extends Framed {
  private static final int LONGEST = 1 << 16;
  private static final int LONGEST_NAME = 40;
  private static final int CRC_DIGITS = 8;
  private static final Pattern CRC = Pattern.compile("\\*\\p{XDigit}{8}");

  public NovatelAscii() {
    super('#', 2);
  }

  @Override
  protected int length(byte[] bytes, int at) {
    return length(bytes, at, bytes.length);
  }

  /** Up to the end of the CRC, or of a line that has none. */
  @Override
  protected int length(byte[] bytes, int at, int end) {
    int i = at + 1;
    while (i < end
        && i - at < LONGEST_NAME
        && ((bytes[i] >= 'A' && bytes[i] <= 'Z') || (bytes[i] >= '0' && bytes[i] <= '9'))) {
      i++;
    }
    if (i < end && (bytes[i] != ',' || bytes[i - 1] != 'A')) {
      return 0;
    }
    while (i < end && i - at < LONGEST && bytes[i] != '*' && bytes[i] >= ' ' && bytes[i] != '#') {
      i++;
    }
    return i == end ? i - at + 1 : bytes[i] == '*' ? i - at + 1 + CRC_DIGITS : i - at;
  }

  @Override
  protected boolean passes(byte[] bytes, int at, int length) {
    int star = length - CRC_DIGITS - 1;
    String ending = star < 1 ? "" : new String(bytes, at + star, CRC_DIGITS + 1, US_ASCII);
    return CRC.matcher(ending).matches()
        && HexFormat.fromHexDigits(ending.substring(1)) == Novatel.crc(bytes, at + 1, star - 1);
  }

  private static Optional<Log> log(String line) {
    return Arrays.stream(Log.values())
        .filter(log -> line.startsWith(log.name() + "A,", 1))
        .findAny();
  }

  @Override
  protected boolean isOurs(byte[] bytes, int at, int length) {
    return log(new String(bytes, at, Math.min(length, LONGEST_NAME), US_ASCII)).isPresent();
  }

  @Override
  protected Frames frames(Reading reading) {
    return (bytes, at, length) -> {
      String line = new String(reading.source().buffer(), at, length - CRC_DIGITS - 1, US_ASCII);
      String[] halves = line.split(";", 2);
      String[] header = halves[0].split(",", -1);
      if (header.length > 6
          && !header[4].equals("UNKNOWN")
          && header[5].matches("\\d{1,5}")
          && header[6].matches("\\d{1,6}(\\.\\d*)?")) {
        reading.logTime(Integer.parseInt(header[5]), (long) Double.parseDouble(header[6]));
      }
      Log log = log(line).orElse(null);
      if (log == null || halves.length < 2) {
        reading.skip("NovAtel log", header[0].substring(1));
      } else {
        read(
            log,
            List.of(halves[1].replace("TRUE", "1").replace("FALSE", "0").split(",", -1)),
            reading);
      }
    };
  }

  private static void read(Log log, List<String> cells, Reading reading) {
    if (log.subframes == 0) {
      if (log.name().contains("EPHEM")) {
        reading.warning(
            "The ASCII form of "
                + log
                + " rounds its values, so af0 and others may be a step off. The raw and the binary"
                + " logs are exact.");
      }
      log.decoded(struct -> struct.read(cells), reading);
      return;
    }
    String hex =
        cells.size() < log.dataField + log.subframes
            ? ""
            : String.join("", cells.subList(log.dataField, log.dataField + log.subframes));
    if (!hex.matches("\\p{XDigit}{" + 2 * Log.SUBFRAME_BYTES * log.subframes + "}")) {
      throw new Decoded.Unreadable("It holds no whole subframe.");
    }
    log.subframes(
        Decoded.guard(() -> Decimals.parseInt(cells.get(log.prnField), "The PRN")),
        HexFormat.of().parseHex(hex),
        reading);
  }
}
