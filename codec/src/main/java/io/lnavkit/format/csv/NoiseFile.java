package io.lnavkit.format.csv;

import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Notes;
import io.lnavkit.network.Noise;
import io.lnavkit.text.Decimals;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table of the terms of a {@link Noise}, with the columns term, value and, if one likes, unit.
 */
public final class NoiseFile {
  private static final Set<String> COLUMNS = Set.of("term", "value", "unit");

  private NoiseFile() {}

  private static String name(Noise.Term term) {
    return term.compareTo(Noise.Term.FIRST_POSITION) < 0
        ? term.label()
        : "first_" + term.label().replace(' ', '_');
  }

  private static String unit(Noise.Term term) {
    return switch (term) {
      case RANGE, FIRST_POSITION, FIRST_CLOCK, FIRST_STATION_CLOCK, FIRST_ZENITH -> "m";
      case FIRST_VELOCITY, FIRST_CLOCK_RATE -> "m/s";
      case ACCELERATION, CLOCK_RATE -> "m^2/s^3";
      case CLOCK, STATION_CLOCK, ZENITH -> "m^2/s";
      case SOLAR_PRESSURE -> "(nm/s^2)^2/s";
      case FIRST_SOLAR_PRESSURE -> "nm/s^2";
    };
  }

  /** Returns every term, with all the digits that it takes to read the same value back. */
  public static String text(Noise noise) {
    return Stream.of(Noise.Term.values())
        .map(
            term ->
                Csv.row(
                    List.of(
                        name(term),
                        Double.toString(noise.get(term))
                            .replace('E', 'e')
                            .replaceFirst("\\.0($|(?=e))", ""),
                        unit(term))))
        .collect(Collectors.joining("", "term,value,unit\n", ""));
  }

  /** Returns the usual noise with the terms that the file gives. A note names the others. */
  public static Noise read(Source source, Noise usual, Notes notes) {
    byte[] bytes = source.document();
    Noise noise = usual;
    Set<Noise.Term> left = EnumSet.allOf(Noise.Term.class);
    try {
      Sheet sheet =
          new Sheet(
              new String(bytes, Sheet.charset(bytes)),
              "term",
              "term"::equals,
              COLUMNS::contains,
              2);
      sheet.noteUnused(source, COLUMNS::contains, notes);
      if (!sheet.keys().contains("value") || sheet.rows().isEmpty()) {
        throw new BadInputException(
            "A table of noise needs rows under the columns term and value, as --write-noise makes"
                + " it.");
      }
      for (Sheet.Row row : sheet.rows()) {
        try {
          Noise.Term term = term(row);
          if (!left.remove(term)) {
            throw new BadInputException(name(term) + " stands twice. Keep one.");
          }
          noise = noise.with(term, sheet.number(row, "value", name(term)));
        } catch (BadInputException e) {
          throw e.at("Line " + row.line());
        }
      }
    } catch (BadInputException e) {
      throw e.at(source.name());
    }
    if (!left.isEmpty()) {
      notes.note(
          source.name()
              + ": These terms are not in the file, and keep their defaults: "
              + left.stream().map(NoiseFile::name).collect(Collectors.joining(", "))
              + ".");
    } else if (!usual.equals(Noise.DEFAULT)) {
      notes.warning(source.name() + " gives every term, so --solar-pressure has no effect.");
    }
    return noise;
  }

  private static Noise.Term term(Sheet.Row row) {
    String typed = row.text("term");
    Noise.Term term =
        Stream.of(Noise.Term.values())
            .filter(known -> key(name(known)).equals(key(typed)))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "'"
                            + Decimals.excerpt(typed)
                            + "' is no term. The terms are "
                            + Stream.of(Noise.Term.values())
                                .map(NoiseFile::name)
                                .collect(Collectors.joining(", "))
                            + "; start any other row with #."));
    String unit = row.text("unit");
    if (!unit.isEmpty() && !unitKey(unit).equals(unitKey(unit(term)))) {
      throw new BadInputException(
          name(term)
              + " has the unit '"
              + Decimals.excerpt(unit)
              + "'. Give it in "
              + unit(term)
              + ".");
    }
    return term;
  }

  /** Raised and lowered digits count as plain ones. */
  private static String key(String text) {
    return Sheet.key(Normalizer.normalize(text, Normalizer.Form.NFKC));
  }

  private static String unitKey(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("met(re|er)s?", "m")
        .replaceAll("[\\s^*()\\[\\]]", "");
  }
}
