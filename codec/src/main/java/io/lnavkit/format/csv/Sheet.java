package io.lnavkit.format.csv;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.format.io.Limits;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Notes;
import io.lnavkit.text.Decimals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table as a spreadsheet saves it: any common separator and decimal mark, with titles above the
 * header.
 */
final class Sheet {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  /** A number whose mark may as well separate thousands. */
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern MARKED = Pattern.compile("[+-]?\\d*[.,]\\d+([eE][+-]?\\d+)?");

  /** Thousands that are marked off otherwise than the decimals, or by spaces or apostrophes. */
  private static final Pattern THOUSANDS =
      Pattern.compile(
          "[+-]?\\d{1,3}(?:((,)\\d{3})+\\.\\d*|(\\.\\d{3})+,\\d*|(["
              + " '\u2019\u202F]\\d{3})+([.,]\\d*)?)");

  private static final Pattern IN_METRES = Pattern.compile("(?i)(.*\\d)\\s*(m|met(re|er)s?)");

  /** The units that the columns have, and others that a row of units may name. */
  private static final Pattern OWN_UNIT =
      Pattern.compile("m|met(re|er)s?|(deg|degrees?|dms|dd)?[ne]?|min|minutes");

  private static final Pattern OTHER_UNIT =
      Pattern.compile("[ckm]m|ft|feet|rad|radians|[nm]?s|sec|seconds|h|hours");

  /** The cells under the header, by the key of their column. */
  record Row(long line, Map<String, String> cells) {
    String text(String key) {
      return cells.getOrDefault(key, "");
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private List<String> keys = List.of();
  private final char separator;
  private final Set<Character> provenMarks = new HashSet<>();

  /**
   * Finds the header by a column that it must have. Only the columns that the filter accepts are
   * kept.
   */
  Sheet(String text, String anchor, Predicate<String> wanted) {
    this(text, anchor, anchor::equals, wanted);
  }

  /** The same, where that column has several names. */
  Sheet(String text, String anchor, Predicate<String> isAnchor, Predicate<String> wanted) {
    this(text, anchor, isAnchor, wanted, 3);
  }

  /** The same, for a table that may have as few columns as this. */
  Sheet(
      String text,
      String anchor,
      Predicate<String> isAnchor,
      Predicate<String> wanted,
      int leastColumns) {
    // A table that was copied from a page of Markdown has a fence above and below.
    List<String> lines =
        text.lines()
            .limit(Limits.TABLE_ROWS + 1L)
            .map(line -> line.strip().equals("```") ? "" : line)
            .toList();
    Limits.check(lines.size(), Limits.TABLE_ROWS, "rows");
    for (int start = 0; start < Math.min(lines.size(), 1000); start++) {
      for (char candidate : SEPARATORS) {
        List<String> header =
            Arrays.stream(lines.get(start).split(Pattern.quote(String.valueOf(candidate)), 1000))
                .map(Sheet::key)
                .toList();
        if (header.size() >= leastColumns
            && header.stream().anyMatch(isAnchor)
            && !lines.get(start).startsWith("#")) {
          separator = candidate;
          read(String.join("\n", lines.subList(start, lines.size())), start, wanted);
          return;
        }
      }
    }
    throw new BadInputException(
        "No row is a header with a column '"
            + anchor
            + "', separated by commas, semicolons or tabs.");
  }

  /**
   * The bytes of separators and numbers are the same in all three, so a wrong guess can only garble
   * a name or a degree sign.
   */
  static Charset charset(byte[] bytes) {
    for (String name : List.of("UTF-8", "x-windows-949")) {
      if (Charset.isSupported(name)
          && new String(bytes, Charset.forName(name)).indexOf('\uFFFD') < 0) {
        return Charset.forName(name);
      }
    }
    return Charset.forName("windows-1252");
  }

  /** Warns if names may be garbled. */
  static void checkNames(Source source, Charset charset, Stream<String> names, Notes notes) {
    if (!charset.equals(UTF_8) && names.anyMatch(name -> !US_ASCII.newEncoder().canEncode(name))) {
      notes.warning(
          source.name()
              + ": The file is not UTF-8, so its names are read as "
              + charset.name()
              + ". If they look wrong, save it as UTF-8.");
    }
  }

  /** Says which columns the filter does not accept. */
  void noteUnused(Source source, Predicate<String> wanted, Notes notes) {
    List<String> unused = keys.stream().filter(key -> !key.isEmpty() && !wanted.test(key)).toList();
    if (!unused.isEmpty()) {
      notes.note(
          source.name()
              + ": These columns are not used: "
              + Decimals.excerpt(String.join(", ", unused))
              + ".");
    }
  }

  /** A header without case, spaces and punctuation. */
  static String key(String header) {
    return header.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  private static String trim(String cell) {
    return cell.replace('\u00A0', ' ').replace('\uFEFF', ' ').strip();
  }

  private void read(String text, int linesAbove, Predicate<String> wanted) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setCommentMarker('#')
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(Sheet::trim).toList();
        List<String> asKeys = cells.stream().map(Sheet::key).toList();
        if (keys.isEmpty()) {
          keys = asKeys;
          keys.stream()
              .filter(wanted)
              .filter(key -> keys.indexOf(key) != keys.lastIndexOf(key))
              .findFirst()
              .ifPresent(
                  key -> {
                    throw new BadInputException("The column '" + key + "' stands twice.");
                  });
        } else if (!asKeys.equals(keys) && cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          add(linesAbove + parser.getCurrentLineNumber(), cells, wanted);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException("A quotation mark is not closed, or text follows it.", e);
    }
  }

  private void add(long line, List<String> cells, Predicate<String> wanted) {
    Map<String, String> kept = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (i >= keys.size() && !cell.isEmpty()) {
        throw new BadInputException(
            "Line "
                + line
                + " has more cells than the header. With decimal commas, separate the columns by"
                + " semicolons; put a number such as 1,200.5 in quotation marks.");
      }
      if (i < keys.size() && wanted.test(keys.get(i))) {
        kept.put(keys.get(i), cell);
        String number = bare(cell);
        if (MARKED.matcher(number).matches()
            && !GROUPED.matcher(number).matches()
            && !THOUSANDS.matcher(cell).matches()) {
          provenMarks.add(cell.contains(",") ? ',' : '.');
        }
      }
    }
    if (!isOfUnits(line, kept)) {
      rows.add(new Row(line, kept));
    }
  }

  /**
   * Tells whether a row under the header names the units, and refuses those that the columns do not
   * have.
   */
  private boolean isOfUnits(long line, Map<String, String> cells) {
    List<String> units =
        cells.values().stream()
            .filter(
                cell ->
                    !cell.isEmpty()
                        && (OWN_UNIT.matcher(key(cell)).matches()
                            || OTHER_UNIT.matcher(key(cell)).matches()))
            .toList();
    if (!rows.isEmpty()
        || units.size() < 2
        || cells.values().stream().anyMatch(cell -> cell.matches(".*\\d.*"))) {
      return false;
    }
    for (String unit : units) {
      if (OTHER_UNIT.matcher(key(unit)).matches()) {
        throw new BadInputException(
            "Line "
                + line
                + " names the unit '"
                + unit
                + "'. Give lengths in metres, angles in degrees and times in minutes.");
      }
    }
    return true;
  }

  private static String bare(String cell) {
    Matcher metres = IN_METRES.matcher(cell);
    return (metres.matches() ? metres.group(1) : cell).replace('\u2212', '-');
  }

  List<String> keys() {
    return keys;
  }

  List<Row> rows() {
    return rows;
  }

  /**
   * The number in a cell. A mark before three digits is a decimal one only if the rest of the table
   * says so.
   */
  double number(Row row, String key, String what) {
    String cell = bare(row.text(key));
    if (THOUSANDS.matcher(cell).matches()) {
      // Only the last point or comma is the decimal mark.
      return Decimals.parse(
          cell.replaceAll("[ '\u2019\u202F]|[.,](?=.*[.,])", "").replace(',', '.'), what);
    }
    if (GROUPED.matcher(cell).matches()) {
      char mark = cell.contains(",") ? ',' : '.';
      boolean decimal =
          provenMarks.isEmpty()
              ? mark == '.' && separator != ';'
              : provenMarks.equals(Set.of(mark));
      if (!decimal) {
        throw new BadInputException(
            what
                + " is '"
                + cell
                + "', which is ambiguous: the mark may be a decimal one or separate thousands."
                + " Write it with another number of decimals, or without the separator.");
      }
    }
    return Decimals.parse(MARKED.matcher(cell).matches() ? cell.replace(',', '.') : cell, what);
  }
}
