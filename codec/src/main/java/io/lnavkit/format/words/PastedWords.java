package io.lnavkit.format.words;

import io.lnavkit.beidou.Beidou;
import io.lnavkit.cnav.Cnav;
import io.lnavkit.format.ReadOptions.WordsAs;
import io.lnavkit.galileo.Inav;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.navic.Navic;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Subframes as people paste them, in one reading of the text.
 *
 * @param form the reading, in words for a message
 * @param hasParity false if the text holds data bits alone
 */
public record PastedWords(String form, List<Subframe> subframes, boolean hasParity) {
  private static final int WORDS = 10;
  private static final int BITS = 30;
  private static final int DATA_BITS = 24;
  private static final String AS_TRANSMITTED = ", as transmitted";

  /** The words or subframes that fail their checks, and so speak against this reading. */
  private long faults() {
    return subframes.stream()
        .mapToLong(
            subframe ->
                subframe.isIntact()
                    ? 0
                    : subframe.isRecognisable() ? subframe.defects().size() : 100)
        .sum();
  }

  /** The numbers of a list or of a C array, without its declaration, comments and suffixes. */
  private static List<String> items(String text) {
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
   * The reading with the fewest faults; a {@link BadInputException} if there is none, or if two are
   * as good.
   */
  public static PastedWords of(String text, WordsAs wanted) {
    List<PastedWords> readings = new Readings(wanted).of(text);
    PastedWords best =
        readings.stream()
            .min(Comparator.comparingLong(PastedWords::faults))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "This is no subframe: it has "
                            + Decimals.count(items(text).size(), "item")
                            + ". Give 10 words of 24, 30 or 32 bits (NavIC: 20), 300 bits, one hex"
                            + " string, a C array, an Android Nav line or a UBX message in hex."));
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

  /** Every way to read a text. */
  private static final class Readings {
    private final WordsAs wanted;
    private final List<PastedWords> found = new ArrayList<>();

    Readings(WordsAs wanted) {
      this.wanted = wanted;
    }

    List<PastedWords> of(String text) {
      List<String> items = items(text);
      String joined = String.join("", items);
      if (joined.matches("[01]+")) {
        packed("bits", joined);
      }
      if (found.isEmpty()) {
        hexString(text).ifPresent(this::hex);
        if (items.stream()
            .allMatch(item -> WordsLine.isHex(item) && WordsLine.digits(item).length() <= 8)) {
          list(
              "hex words",
              items.stream()
                  .mapToInt(item -> HexFormat.fromHexDigits(WordsLine.digits(item)))
                  .toArray());
        }
        if (items.stream()
            .allMatch(
                item -> item.matches("-?\\d{1,10}") && Math.abs(Long.parseLong(item)) >> 32 == 0)) {
          list(
              "decimal words",
              items.stream().mapToInt(item -> (int) Long.parseLong(item)).toArray());
        }
      }
      return found;
    }

    private void hex(String digits) {
      String bits =
          digits
              .chars()
              .mapToObj(
                  digit -> Integer.toBinaryString(16 | HexFormat.fromHexDigit(digit)).substring(1))
              .collect(Collectors.joining());
      // The last byte may be filled up.
      packed(
          "a hex string of packed bits",
          bits.length() % (WORDS * BITS) < Byte.SIZE
              ? bits.substring(0, bits.length() - bits.length() % (WORDS * BITS))
              : bits);
      if (bits.length() % (WORDS * Integer.SIZE) == 0) {
        int[] words = cut(bits, Integer.SIZE);
        words("a hex string of 32-bit words", words);
        words(
            "a hex string of 32-bit words with the low byte first",
            Arrays.stream(words).map(Integer::reverseBytes).toArray());
      }
    }

    private void packed(String what, String bits) {
      if (bits.length() % (WORDS * BITS) == 0) {
        words(what, cut(bits, BITS));
      }
      if (bits.length() % (WORDS * DATA_BITS) == 0) {
        data(what, cut(bits, DATA_BITS));
      }
    }

    private static int[] cut(String bits, int width) {
      return IntStream.range(0, bits.length() / width)
          .map(i -> Integer.parseUnsignedInt(bits.substring(i * width, (i + 1) * width), 2))
          .toArray();
    }

    private void list(String what, int[] words) {
      if (Arrays.stream(words).allMatch(word -> word >>> DATA_BITS == 0)) {
        data(what, words);
      }
      words(what, words);
    }

    /** Data bits have no parity to fail, so they must start with the preamble to count. */
    private void data(String what, int[] words) {
      if (words.length > 0
          && words.length % WORDS == 0
          && pieces(words, WORDS).allMatch(piece -> piece[0] >>> 16 == Lnav.FAMILY.syncPattern())) {
        found.add(
            new PastedWords(
                what + ", 24 data bits a word, whose parity is computed",
                pieces(words, WORDS).map(Lnav.FAMILY::encodeData).toList(),
                false));
      }
    }

    /**
     * These have no preamble, so only a check that passes speaks for them. Hamming's is weak, and
     * needs a legal string number too.
     */
    private void untimed(String what, int[] words) {
      List<Subframe> readings = new ArrayList<>();
      if (words.length == 8 || words.length == 9) {
        readings.add(Inav.E1B.decodeLogged(words));
      } else if (words.length == 3 || words.length == 4) {
        Optional.of(Glonass.FAMILY.decodeLogged(words))
            .filter(string -> string.id() > 0 && string.raw("idle") == 0)
            .ifPresent(readings::add);
      }
      for (Family family : List.of(Inav.E1B, Glonass.FAMILY)) {
        if (words.length * family.wordBits() == family.transmittedBits()
            && Arrays.stream(words).allMatch(word -> word >>> family.wordBits() == 0)) {
          readings.add(family.decode(words));
        }
      }
      readings.stream()
          .filter(Subframe::isIntact)
          .forEach(
              message ->
                  found.add(
                      new PastedWords(
                          what
                              + (message.family() instanceof Inav
                                  ? " of I/NAV, taken as E1-B"
                                  : " of GLONASS"),
                          List.of(message),
                          true)));
    }

    private void words(String what, int[] words) {
      untimed(what, words);
      if (words.length == WORDS) {
        Stream.of(
                Cnav.L2C.decodeLogged(words),
                Cnav.L2C.decode(
                    Arrays.stream(words).map(word -> word & Family.WORD_MASK).toArray()))
            .filter(Subframe::isIntact)
            .forEach(
                message ->
                    found.add(
                        new PastedWords(what + " of CNAV, taken as L2C", List.of(message), true)));
      }
      for (Beidou format :
          words.length == WORDS ? List.of(Beidou.D1, Beidou.D2) : List.<Beidou>of()) {
        // Only the preamble speaks for BeiDou, and only the count for one of its formats.
        Subframe sent =
            format.decode(Arrays.stream(words).map(word -> word & Family.WORD_MASK).toArray());
        boolean fits = format.equals(Beidou.D1) == (sent.raw("sow") % 30 == 6L * (sent.id() - 1));
        if (fits && sent.raw("preamble") == format.syncPattern()) {
          found.add(
              new PastedWords(what + " of BeiDou " + format + AS_TRANSMITTED, List.of(sent), true));
          found.add(
              new PastedWords(
                  what + " of BeiDou " + format + ", as a receiver logs them",
                  List.of(format.decodeLogged(words)),
                  true));
        }
      }
      for (Family family : List.of(Lnav.FAMILY, Navic.FAMILY)) {
        int length = family.transmittedBits() / family.wordBits();
        for (WordsAs form : List.of(WordsAs.TRANSMITTED, WordsAs.LOGGED, WordsAs.UPRIGHT)) {
          if (words.length == 0
              || words.length % length != 0
              || (wanted != WordsAs.AUTO && wanted != form)) {
            continue;
          }
          List<int[]> sent =
              pieces(words, length).map(piece -> WordForms.restore(form, piece)).toList();
          if (sent.stream()
              .flatMapToInt(Arrays::stream)
              .allMatch(word -> (word & ~Family.WORD_MASK) == 0)) {
            found.add(
                new PastedWords(
                    what + describe(form), sent.stream().map(family::decode).toList(), true));
          }
        }
      }
    }

    private static String describe(WordsAs form) {
      return form == WordsAs.TRANSMITTED
          ? AS_TRANSMITTED
          : form == WordsAs.LOGGED
              ? ", as a receiver logs them (--words-as logged)"
              : ", with the data bits upright (--words-as upright)";
    }

    private static Stream<int[]> pieces(int[] words, int length) {
      return IntStream.range(0, words.length / length)
          .mapToObj(i -> Arrays.copyOfRange(words, i * length, (i + 1) * length));
    }
  }
}
