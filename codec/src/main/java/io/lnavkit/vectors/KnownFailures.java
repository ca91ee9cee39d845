package io.lnavkit.vectors;

import io.lnavkit.format.io.Limits;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.job.io.InputFiles;
import io.lnavkit.message.Notes;
import io.lnavkit.text.Decimals;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The file of cases that an implementation is known to fail: a name on each line, and comments
 * after a #.
 */
public final class KnownFailures {
  private KnownFailures() {}

  public static String text(Collection<String> names) {
    return "# The cases that are known to fail, for `lnavkit vectors run --known`.\n"
        + names.stream().sorted().map(name -> name + "\n").collect(Collectors.joining());
  }

  /** Warns of the names that none of these cases has. */
  public static Set<String> read(Path file, List<Case> suite, Notes notes) {
    Set<String> names = new LinkedHashSet<>();
    try (InputStream in = InputFiles.open(file)) {
      Source source = new Source(file.toString(), in);
      for (String line = source.line(); line != null; line = source.line()) {
        String name = line.replaceFirst("#.*", "").strip();
        if (!name.isEmpty() && !name.matches("[!-~]+")) {
          throw new BadInputException(
              source.place()
                  + ": '"
                  + Decimals.excerpt(name)
                  + "' is not the name of a case. The file has one on each line, as --write-known"
                  + " writes them.");
        }
        names.add(name);
        Limits.check(names.size(), Limits.TABLE_ROWS, "known failures");
      }
    } catch (IOException e) {
      throw new BadInputException(file + ": The file cannot be read.", e);
    }
    names.remove("");
    Set<String> strangers = new LinkedHashSet<>(names);
    suite.forEach(each -> strangers.remove(each.name()));
    if (!strangers.isEmpty()) {
      notes.warning(
          file
              + ": The suite has no case for "
              + Decimals.count(strangers.size(), "name")
              + ", such as '"
              + Decimals.excerpt(strangers.iterator().next())
              + "'.");
    }
    return names;
  }
}
