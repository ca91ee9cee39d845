package io.lnavkit.acceptance;

import io.lnavkit.job.Collected;
import io.lnavkit.job.Convert;
import io.lnavkit.job.InputSource;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs commands as the lists of faults write them, in one directory of its own. A bar pipes one
 * command into the next. $C holds their small inputs, $D the public data, $E the examples, and $T
 * what the test writes.
 */
abstract class Shell {
  private static final Path ROWS = Places.ROOT.resolve("acceptance/src/test/resources/rows");
  private static final Pattern PLACE = Pattern.compile("\\$([CDET])/([^\\s,]+)");

  @TempDir Path directory;

  /**
   * An input that was cut from a real log is not ours to publish, and stays with the public data.
   */
  Path file(String name) {
    String rest = name.substring(3);
    return switch (name.charAt(1)) {
      case 'C' ->
          Files.exists(ROWS.resolve(rest)) ? ROWS.resolve(rest) : Places.shared("faults/" + rest);
      case 'D' -> Places.data(rest);
      case 'E' -> Places.MIXED.resolveSibling(rest);
      default -> directory.resolve(rest);
    };
  }

  Run run(String line) {
    Run last = null;
    for (String command : line.split(" \\| ")) {
      Object[] words =
          Stream.of(command.split(" "))
              .map(
                  word ->
                      PLACE
                          .matcher(word)
                          .replaceAll(
                              found -> Matcher.quoteReplacement(file(found.group()).toString())))
              .toArray();
      last =
          Run.piped(
              last == null ? new byte[0] : last.ok().bytes(),
              "{} ".repeat(words.length).strip(),
              words);
    }
    return last;
  }

  /** The data sets that a receiver gets from the output of a command. */
  List<DataSet> dataSets(String line) {
    return collected(line).dataSets();
  }

  List<Subframe> subframes(String line, String layout) {
    return collected(line).subframes().stream()
        .map(TimedSubframe::subframe)
        .filter(subframe -> subframe.layout().key().equals(layout))
        .toList();
  }

  Collected collected(String line) {
    return Convert.from(InputSource.of("output", run(line).ok().bytes())).families("all").collect();
  }
}
