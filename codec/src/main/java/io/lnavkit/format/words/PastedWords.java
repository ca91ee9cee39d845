package io.lnavkit.format.words;

import io.lnavkit.finding.Code;
import io.lnavkit.format.ReadOptions.WordsAs;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.text.Decimals;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Subframes as people paste them, in one reading of the text.
 *
 * @param form the reading, in words for a message
 * @param hasParity false if the text holds data bits alone
 */
public record PastedWords(String form, List<Subframe> subframes, boolean hasParity) {

  static final String AS_TRANSMITTED = ", as transmitted";

  /**
   * How much speaks against this reading. A message with one check for all its bits fails it in any
   * wrong reading too, so it loses to one in which most words pass their own.
   */
  private long faults() {
    return subframes.stream()
        .mapToLong(
            subframe ->
                subframe.isIntact()
                    ? 0
                    : !subframe.isRecognisable()
                        ? 100
                        : subframe.defects().stream().anyMatch(defect -> defect.code() == Code.CRC)
                            ? 7
                            : subframe.defects().size())
        .sum();
  }

  /** The numbers of a list or of a C array, without its declaration, comments and suffixes. */
  static List<String> items(String text) {
    String bare = text.replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*", " ");
    if (bare.contains("{") && bare.lastIndexOf('}') > bare.indexOf('{')) {
      bare = bare.substring(bare.indexOf('{'), bare.lastIndexOf('}'));
    }
    return WordsLine.tokens(bare.replaceAll("[\\s:()']", " ")).stream()
        .map(item -> item.replaceFirst("[uUlL]{1,3}$", ""))
        .toList();
  }

  /** The hex digits of one long string or of a list of bytes; empty for any other text. */
  public static Optional<String> hexString(String text) {
    List<String> items = items(text);
    List<String> digits = items.stream().map(WordsLine::digits).toList();
    boolean bytes = digits.stream().allMatch(item -> item.length() <= 2);
    return !items.isEmpty()
            && items.stream().allMatch(WordsLine::isHex)
            && (bytes || digits.get(0).length() > 8)
        ? Optional.of(
            digits.stream()
                .map(item -> bytes && item.length() == 1 ? "0" + item : item)
                .collect(Collectors.joining())
                .toUpperCase(Locale.ROOT))
        : Optional.empty();
  }

  /**
   * The reading with the fewest faults, in a chosen family if there is one; a {@link
   * BadInputException} if there is none, or if two are as good.
   */
  public static PastedWords of(String text, WordsAs wanted, Predicate<Family> chosen) {
    List<PastedWords> all = new Readings(wanted, chosen).of(text);
    List<PastedWords> ofChosen =
        all.stream().filter(reading -> chosen.test(reading.subframes.get(0).family())).toList();
    List<PastedWords> readings = ofChosen.isEmpty() ? all : ofChosen;
    PastedWords best =
        readings.stream()
            .min(Comparator.comparingLong(PastedWords::faults))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "This is no subframe: it has "
                            + Decimals.count(items(text).size(), "item")
                            + ". Give the words of one, a hex string, a C array, an Android Nav"
                            + " line or a UBX message in hex. LNAV, CNAV and BeiDou have 10 words"
                            + " or 300 bits; NavIC 20 words or 292 bits; Galileo 20 words, 8 as"
                            + " logged or 240 bits; GLONASS 10 words, 3 or 4 as logged or 85"
                            + " bits."));
    for (PastedWords rival : readings) {
      // Damaged words are taken as they stand, unless another form explains more of them.
      if (rival.faults() == best.faults()
          && !rival.subframes.equals(best.subframes)
          && (best.faults() == 0 || !best.form.endsWith(AS_TRANSMITTED))) {
        throw new BadInputException(
            "Two forms fit: "
                + best.form
                + "; or "
                + rival.form
                + ". Which is it? Choose with --words-as, or write the words in hex with 0x.");
      }
    }
    return best;
  }
}
