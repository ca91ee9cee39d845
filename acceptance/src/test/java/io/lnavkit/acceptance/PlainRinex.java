package io.lnavkit.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/**
 * The LNAV, D1, D2, I/NAV and GLONASS records of a RINEX 3 or 4 file as plain numbers, so that a
 * comparison does not rest on our reader.
 */
final class PlainRinex {
  static final int TRANSMISSION = 27;
  static final int FIT = 28;

  record Entry(String sv, String epoch, double[] numbers) {
    /** Bit 1 of Galileo's data source marks F/NAV. */
    boolean isFnav() {
      return sv.startsWith("E") && ((int) numbers[20] & 2) != 0;
    }

    /** Twelve digits are finer than a step of any field. */
    List<Integer> differences(Entry other) {
      return IntStream.range(0, numbers.length)
          .filter(i -> Math.abs(numbers[i] - other.numbers[i]) > 1e-11 * Math.abs(numbers[i]))
          .boxed()
          .toList();
    }
  }

  private PlainRinex() {}

  static List<Entry> read(Path file, String systems) throws IOException {
    try (InputStream in =
        file.toString().endsWith(".gz")
            ? new GZIPInputStream(Files.newInputStream(file))
            : Files.newInputStream(file)) {
      return read(new String(in.readAllBytes(), ISO_8859_1), systems);
    }
  }

  static List<Entry> read(String text, String systems) {
    return all(text, systems).stream().filter(entry -> !entry.isFnav()).toList();
  }

  /** The records of F/NAV in a file of RINEX 3. */
  static List<Entry> fnav(String text) {
    return all(text, "E").stream().filter(Entry::isFnav).toList();
  }

  private static List<Entry> all(String text, String systems) {
    List<String> lines = text.lines().toList();
    List<Entry> entries = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      String first = lines.get(i);
      if (first.matches("[" + systems + "]\\d\\d \\d{4} .*")
          && (!lines.get(i - 1).startsWith(">")
              || lines.get(i - 1).matches(".* (LNAV|D1|D2|INAV|FDMA) *"))) {
        boolean glonass = first.startsWith("R");
        String cells =
            lines.subList(i, i + (glonass ? 4 : 8)).stream()
                .map(line -> "%-80s".formatted(line).substring(4, 80))
                .collect(Collectors.joining());
        entries.add(
            new Entry(
                first.substring(0, 3),
                cells.substring(0, 19),
                IntStream.rangeClosed(1, glonass ? 15 : 29)
                    .mapToObj(n -> cells.substring(19 * n, 19 * n + 19).replace('D', 'E'))
                    .mapToDouble(cell -> cell.isBlank() ? 0 : Double.parseDouble(cell))
                    .toArray()));
      }
    }
    return entries;
  }

  /**
   * For each expected record that has no equal, its name and the fields in which the nearest
   * differs.
   */
  static List<String> unmatched(
      List<Entry> expected, List<Entry> actual, BiPredicate<Entry, Integer> ignored) {
    List<String> unmatched = new ArrayList<>();
    for (Entry wanted : expected) {
      List<Integer> fields =
          actual.stream()
              .filter(other -> other.sv.equals(wanted.sv) && other.epoch.equals(wanted.epoch))
              .map(
                  other ->
                      wanted.differences(other).stream()
                          .filter(field -> field != TRANSMISSION && !ignored.test(wanted, field))
                          .toList())
              .min(Comparator.comparingInt(List::size))
              .orElse(null);
      if (fields == null || !fields.isEmpty()) {
        unmatched.add(wanted.sv + " " + wanted.epoch + " " + (fields == null ? "missing" : fields));
      }
    }
    return unmatched;
  }

  /** convbin writes a QZSS fit flag of its own, whatever was sent. */
  static boolean isQzssFit(Entry entry, int field) {
    return entry.sv.startsWith("J") && field == FIT;
  }
}
