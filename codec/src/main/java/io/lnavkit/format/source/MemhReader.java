package io.lnavkit.format.source;

import static java.util.Objects.requireNonNullElse;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Limits;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Signal;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads words of hex as Verilog dumps them. Under one of our own comments they are that subframe,
 * and without any they are a {@link Dump}.
 */
final class MemhReader implements Container.Decoder {
  private static final Pattern HEADING =
      Pattern.compile(
          "// ([A-Z]\\d\\d|---) (\\d{4}-\\S+?|second \\d+|\\(no time\\))(?:\\.(\\d{1,3}))?(["
              + " ,].*)?");

  private final Reading reading;
  private final Source source;
  private final Dump dump;
  private final List<Integer> words = new ArrayList<>();
  private final Map<String, Signal> last = new HashMap<>();
  private @Nullable MatchResult heading;
  private String place = "";
  private long unset;

  MemhReader(Reading reading) {
    this.reading = reading;
    source = reading.source();
    dump = new Dump(reading);
  }

  @Override
  public boolean step() {
    String line = source.filledLine();
    Matcher found = HEADING.matcher(line == null ? "" : line.strip());
    if (line == null || found.matches()) {
      endSubframe();
      heading = found.toMatchResult();
      place = source.place();
    } else {
      Stream.of(line.replaceFirst("//.*", "").strip().split("\\s+", -1))
          .filter(token -> !token.isEmpty() && !token.startsWith("@"))
          .forEach(this::word);
    }
    if (line == null) {
      dump.end();
      if (unset > 0) {
        reading.note(
            "The last "
                + Decimals.count(unset, "word")
                + " of the memory were never set, and are left out.");
      }
    }
    return line != null;
  }

  /** A word with x or z in it counts as zero, unless only such words follow. */
  private void word(String token) {
    String digits = token.replace("_", "").replaceFirst("^0[xX](?=\\p{XDigit}+$)", "");
    if (!digits.matches("[\\p{XDigit}xXzZ]{1,8}")) {
      throw new BadInputException(
          source.place()
              + ": '"
              + Decimals.excerpt(token)
              + "' is no word of up to eight hex digits.");
    }
    if (!digits.matches("\\p{XDigit}+")) {
      unset++;
      return;
    }
    if (unset > 0) {
      reading
          .sink()
          .finding(
              new Finding(
                  Code.CONTAINER_DAMAGED,
                  source.place()
                      + ": "
                      + Decimals.count(unset, "word")
                      + " before this one had x or z, and count as zero."));
    }
    for (; unset >= 0; unset--) {
      int word = unset > 0 ? 0 : HexFormat.fromHexDigits(digits);
      if (heading == null) {
        dump.add(word);
      } else {
        words.add(word);
        Limits.check(words.size(), Limits.TABLE_ROWS, "words under one comment");
      }
    }
    unset = 0;
  }

  private void endSubframe() {
    if (heading == null) {
      dump.end();
      return;
    }
    try {
      reading.sink().subframe(timed(heading));
    } catch (BadInputException e) {
      reading.sink().finding(new Finding(Code.RECORD_DAMAGED, place + ": " + e.getMessage()));
    }
    words.clear();
  }

  /**
   * A comment on a damaged subframe may not name its signal, which is then the satellite's last.
   */
  private TimedSubframe timed(MatchResult comment) {
    Satellite satellite = comment.group(1).equals("---") ? null : Satellite.parse(comment.group(1));
    int[] own = words.stream().mapToInt(Integer::intValue).toArray();
    List<Signal> named =
        Stream.of(requireNonNullElse(comment.group(4), "").split("[ ,]", -1))
            .flatMap(label -> Signals.labelled(label).stream())
            .limit(1)
            .toList();
    List<Signal> fitting =
        (named.isEmpty()
                ? Stream.concat(
                    Stream.ofNullable(last.get(comment.group(1))), Dump.signals(satellite).stream())
                : named.stream())
            .filter(signal -> Dump.fits(signal.family(), own))
            .toList();
    if (fitting.isEmpty()) {
      throw new BadInputException(
          "The "
              + Decimals.count(own.length, "word")
              + " under this comment are too few, too many or too wide for its subframe.");
    }
    Signal signal =
        fitting.stream()
            .filter(each -> each.family().decode(own).isIntact())
            .findFirst()
            .orElse(fitting.get(0));
    last.put(comment.group(1), signal);
    String time = comment.group(2);
    GpsTime start = time.matches("\\d.*") ? GpsTime.parse(time) : null;
    TimedSubframe timed =
        new TimedSubframe(
            satellite,
            start == null ? TimedSubframe.UNKNOWN : start.week(),
            start != null
                ? start.secondOfWeek()
                : time.startsWith("second")
                    ? Decimals.parseInt(time.substring(7), "The second")
                    : TimedSubframe.UNKNOWN,
            signal.family().decode(own));
    if (satellite != null) {
      Signals.checkSender(satellite, timed.subframe());
    }
    return Signals.on(
        signal,
        timed.withMillisecond(
            comment.group(3) == null
                ? 0
                : Integer.parseInt((comment.group(3) + "00").substring(0, 3))));
  }
}
