package io.lnavkit.format.words;

import io.lnavkit.beidou.Beidou;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.cnav.Cnav;
import io.lnavkit.cnav.Cnav2;
import io.lnavkit.format.ReadOptions.WordsAs;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.galileo.Inav;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.navic.Navic;
import io.netty.buffer.Unpooled;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every way to read a pasted text. */
final class Readings {
  private static final int WORDS = 10;
  private static final int BITS = 30;
  private static final int DATA_BITS = 24;
  private final Predicate<Family> chosen;
  private final WordsAs wanted;
  private final List<PastedWords> found = new ArrayList<>();

  Readings(WordsAs wanted, Predicate<Family> chosen) {
    this.wanted = wanted;
    this.chosen = chosen;
  }

  List<PastedWords> of(String text) {
    List<String> items = PastedWords.items(text);
    String joined = String.join("", items);
    if (joined.matches("[01]+")) {
      packed("bits", joined);
      message("bits", joined);
    }
    if (found.isEmpty()) {
      PastedWords.hexString(text).ifPresent(this::hex);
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
            "decimal words", items.stream().mapToInt(item -> (int) Long.parseLong(item)).toArray());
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
    message("a hex string", bits);
    if (bits.length() % Integer.SIZE == 0) {
      int[] words = cut(bits, Integer.SIZE);
      words("a hex string of 32-bit words", words);
      words(
          "a hex string of 32-bit words with the low byte first",
          Arrays.stream(words).map(Integer::reverseBytes).toArray());
    }
  }

  /** The bits of one message before its channel code, filled up to a whole byte or not. */
  private void message(String what, String bits) {
    int bytes = (bits.length() + 7) / 8;
    String filled = bits + "0".repeat(320);
    if (bytes == 11) {
      untimed(what, cut(filled.substring(0, 96), Integer.SIZE));
    } else if (bytes == 30) {
      untimed(
          what,
          cut(filled.substring(0, 120) + "0".repeat(8) + filled.substring(120, 248), Integer.SIZE));
    } else if (bytes == 31) {
      untimed(what, cut(filled.substring(0, 256), Integer.SIZE));
    } else if (bytes == 225) {
      untimed(what, cut(filled.substring(0, Cnav2.LOGGED_WORDS * Integer.SIZE), Integer.SIZE));
    } else if (bytes == 37) {
      found.add(
          new PastedWords(
              what + " of NavIC",
              List.of(
                  Navic.FAMILY.decodeMessage(
                      Unpooled.copyInt(cut(filled.substring(0, 320), Integer.SIZE)), 0)),
              true));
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

  /** As logged, these have no sync pattern. So a damaged one must at least have its fixed bits. */
  private void untimed(String what, int[] words) {
    List<Subframe> readings = new ArrayList<>();
    if ((words.length == 8 || words.length == 9) && words[0] >= 0 && words[4] < 0) {
      readings.add(Inav.E1B.decodeLogged(words));
    } else if ((words.length == 3 || words.length == 4) && words[0] >= 0) {
      Optional.of(Glonass.FAMILY.decodeLogged(words))
          .filter(string -> string.id() > 0 && (string.isIntact() || (words[2] & 0x7FF) == 0))
          .ifPresent(readings::add);
    }
    if (words.length == Fnav.LOGGED_WORDS || words.length == Cnav2.LOGGED_WORDS) {
      Optional.of(
              words.length == Fnav.LOGGED_WORDS
                  ? Fnav.FAMILY.decodeLogged(words)
                  : Cnav2.FAMILY.decodeLogged(words))
          .filter(
              message ->
                  message.isIntact()
                      || (!chosen.test(Lnav.FAMILY) && chosen.test(message.family())))
          .ifPresent(readings::add);
    }
    for (Family family : List.of(Inav.E1B, Glonass.FAMILY, Fnav.FAMILY, Cnav2.FAMILY)) {
      if (words.length * family.wordBits() == family.transmittedBits()
          && Arrays.stream(words).allMatch(word -> word >>> family.wordBits() == 0)) {
        readings.add(family.decode(words));
      }
    }
    readings.forEach(
        message ->
            add(
                what
                    + " of "
                    + (message.family() instanceof Glonass
                        ? "GLONASS"
                        : SignalList.first(message.family()).message().title()),
                message));
  }

  /** Adds a reading that its own bits speak for, or that the user asks for. */
  private void add(String form, Subframe subframe) {
    if (subframe.isRecognisable()
        || (chosen.test(subframe.family()) && !chosen.test(Lnav.FAMILY))) {
      found.add(new PastedWords(form, List.of(subframe), true));
    }
  }

  /** LNAV has the same preamble, so a damaged message must also be of a published type. */
  private void cnav(String form, Subframe message) {
    if (message.isIntact()
        || !message.layout().key().endsWith("Opaque")
        || !chosen.test(Lnav.FAMILY)) {
      add(form, message);
    }
  }

  /**
   * Any header of D1 is one of D2 too. So the satellite decides; without one, it is D2 if the count
   * does not fit D1, or if it ends in the equal words that D2 has in reserve.
   */
  private void beidou(String what, String how, Function<Beidou, Subframe> decode) {
    Subframe d1 = decode.apply(Beidou.D1);
    int[] words = Beidou.D1.toLogged(d1);
    boolean d2 =
        chosen.test(Beidou.D1) != chosen.test(Beidou.D2)
            ? chosen.test(Beidou.D2)
            : d1.raw("sow") % 30 != 6L * (d1.id() - 1)
                || (d1.id() == 1 && words[5] == words[7] && words[7] == words[9]);
    add(what + " of BeiDou " + (d2 ? "D2" : "D1") + how, d2 ? decode.apply(Beidou.D2) : d1);
  }

  private void words(String what, int[] words) {
    untimed(what, words);
    if (words.length == WORDS) {
      int[] low = Arrays.stream(words).map(word -> word & Family.WORD_MASK).toArray();
      cnav(what + " of CNAV", Cnav.L2C.decodeLogged(words));
      cnav(what + " of CNAV" + PastedWords.AS_TRANSMITTED, Cnav.L2C.decode(low));
      beidou(what, PastedWords.AS_TRANSMITTED, format -> format.decode(low));
      beidou(what, ", as a receiver logs them", format -> format.decodeLogged(words));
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
        ? PastedWords.AS_TRANSMITTED
        : form == WordsAs.LOGGED
            ? ", as a receiver logs them (--words-as logged)"
            : ", with the data bits upright (--words-as upright)";
  }

  private static Stream<int[]> pieces(int[] words, int length) {
    return IntStream.range(0, words.length / length)
        .mapToObj(i -> Arrays.copyOfRange(words, i * length, (i + 1) * length));
  }
}
