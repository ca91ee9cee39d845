package io.lnavkit.format.words;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one line of {@code words}. */
public final class WordsLine {
  private static final int TAG_TOKENS = 3;
  private static final Pattern FRACTION = Pattern.compile("(\\d+)\\.(\\d{1,3})0*");

  private WordsLine() {}

  static List<String> tokens(String line) {
    return new Items(line).toList();
  }

  /** The line, with the name of the signal before the words if it has one. */
  public static String of(TimedSubframe timed) {
    String line = timed.toString();
    String label = SignalList.of(timed).label();
    int wordsAt = label.isEmpty() ? 0 : line.length() - timed.subframe().toString().length();
    return label.isEmpty()
        ? line
        : line.substring(0, wordsAt) + label + " " + line.substring(wordsAt);
  }

  /**
   * The words alone, or after satellite, week and second; the name of a signal may come before
   * them.
   */
  public static TimedSubframe parse(String line) {
    return parse(new Items(line), ReadOptions.WordsAs.TRANSMITTED);
  }

  /** The last ten items of a line, if they are words of up to 32 bits. */
  static Optional<int[]> lastWords(String line) {
    List<String> tokens = tokens(line);
    List<String> last = tokens.subList(Math.max(0, tokens.size() - 10), tokens.size());
    return tokens.size() <= 10 + TAG_TOKENS
            && last.size() == 10
            && last.stream().allMatch(token -> isHex(token) && digits(token).length() <= 8)
        ? Optional.of(
            last.stream().mapToInt(token -> HexFormat.fromHexDigits(digits(token))).toArray())
        : Optional.empty();
  }

  static TimedSubframe parse(Items tokens, ReadOptions.WordsAs form) {
    int labelAt = tokens.size() % 10 - 1;
    Signal named =
        labelAt == 0 || labelAt == TAG_TOKENS
            ? Signals.labelled(tokens.get(labelAt)).orElse(null)
            : null;
    int items = tokens.size() - (named == null ? 0 : 1);
    boolean tagged = items % 10 == TAG_TOKENS;
    int first = (tagged ? TAG_TOKENS : 0) + (named == null ? 0 : 1);
    Satellite satellite = tagged ? satellite(tokens.get(0)) : null;
    Family family =
        Optional.ofNullable(
                named != null ? named : satellite == null ? null : Signals.of(satellite))
            .map(Signal::family)
            .filter(own -> own.transmittedBits() == own.wordBits() * (tokens.size() - first))
            .or(() -> named != null ? Optional.empty() : Signals.ofWordCount(tokens.size() - first))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The line has "
                            + Decimals.count(items, "item")
                            + ". A subframe is 10 hex words (NavIC and Galileo: 20; CNAV-2: 60),"
                            + " alone or after satellite, week and second."));
    int[] words = new int[tokens.size() - first];
    for (int i = 0; i < words.length; i++) {
      int plain = tokens.hex(first + i);
      words[i] = plain >= 0 ? plain : word(tokens.get(first + i), i + 1);
    }
    int[] sent = family.equals(Lnav.FAMILY) ? WordForms.restore(form, words) : words;
    for (int i = 0; i < sent.length; i++) {
      if ((sent[i] & ~Family.WORD_MASK) != 0) {
        throw new BadInputException(
            "Word "
                + (i + 1)
                + " is "
                + tokens.get(first + i)
                + ", which has more than 30 bits. If the words are as a receiver logs them, use"
                + " --words-as logged.");
      }
    }
    Subframe subframe = family.decode(sent);
    if (!tagged) {
      TimedSubframe bare =
          new TimedSubframe(null, TimedSubframe.UNKNOWN, TimedSubframe.UNKNOWN, subframe);
      return named == null ? bare : Signals.on(named, bare);
    }
    if (satellite != null) {
      Signals.checkSender(satellite, subframe);
    }
    Matcher second = family.subframeMillis() % 1000 == 0 ? null : FRACTION.matcher(tokens.get(2));
    MatchResult parts = second != null && second.matches() ? second : null;
    TimedSubframe timed =
        new TimedSubframe(
                satellite,
                time(tokens.get(1), "The week"),
                time(parts == null ? tokens.get(2) : parts.group(1), "The second"),
                subframe)
            .withMillisecond(
                parts == null ? 0 : Integer.parseInt((parts.group(2) + "00").substring(0, 3)));
    return named == null ? timed : Signals.on(named, timed);
  }

  private static @Nullable Satellite satellite(String token) {
    return token.equals("-") ? null : Satellite.parse(token);
  }

  private static int time(String token, String what) {
    if (token.equals("-")) {
      return TimedSubframe.UNKNOWN;
    }
    int value = Decimals.parseInt(token, what);
    if (value < 0) {
      throw new BadInputException(what + " is negative. Write - if it is unknown.");
    }
    return value;
  }

  static boolean isHex(String token) {
    String digits = digits(token);
    for (int i = 0; i < digits.length(); i++) {
      if (!HexFormat.isHexDigit(digits.charAt(i))) {
        return false;
      }
    }
    return !digits.isEmpty();
  }

  static String digits(String token) {
    return token.startsWith("0x") || token.startsWith("0X") ? token.substring(2) : token;
  }

  private static int word(String token, int number) {
    String digits = digits(token);
    // Without 0x, a short word may be 24 data bits, or a number that a spreadsheet has changed.
    if (!isHex(token)
        || digits.length() > 8
        || (digits.length() < 8 && digits.length() == token.length())) {
      throw new BadInputException(
          "Word "
              + number
              + " is '"
              + Decimals.excerpt(token)
              + "', not eight hex digits. A word has 30 bits as transmitted, parity included.");
    }
    return HexFormat.fromHexDigits(digits);
  }
}
