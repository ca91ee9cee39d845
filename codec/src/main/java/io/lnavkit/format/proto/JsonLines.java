package io.lnavkit.format.proto;

import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import java.io.OutputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A subframe a line, as the JSON form of its message. */
public final class JsonLines implements Container {
  private static final Pattern KEY =
      Pattern.compile("\"(lnav|navic|d1|d2|cnav2?|[if]nav|glonass|words|secondOfWeek|sv)\"");

  @Override
  public int score(Head head) {
    String line = head.firstOfJson();
    // An array is ours to refuse by name, and its keys may stand on later lines.
    String start =
        line.startsWith("[") ? head.content().limit(12).collect(Collectors.joining()) : line;
    boolean json = start.startsWith("{") || isArray(start);
    return json && !start.contains("\"satellites\"") && KEY.matcher(start).find() ? CERTAIN : 0;
  }

  private static boolean isArray(String start) {
    return start.startsWith("[") && start.substring(1).stripLeading().startsWith("{");
  }

  @Override
  public Decoder decoder(Reading reading) {
    Source source = reading.source();
    if (source.head().firstOfJson().startsWith("[")) {
      throw new BadInputException(
          source.name()
              + ": This is one JSON array, but jsonl is one object a line. `jq -c '.[]'` converts"
              + " it.");
    }
    Records records = new Records();
    JsonParser parser = new JsonParser();
    return () -> {
      String line = source.exactLine();
      if (line == null || line.isBlank() || line.startsWith("#")) {
        return line != null;
      }
      TimedSubframe timed;
      try {
        parser.read(line, records.blank());
        timed = records.toSubframe();
      } catch (BadInputException e) {
        if (!source.isLineTerminated()
            && !line.strip().endsWith("}}")
            && source.offset() > line.length()) {
          reading.cutOff(source.place());
        } else {
          reading.badSubframe(e.at(source.place()));
        }
        return true;
      }
      reading.sink().subframe(timed);
      return true;
    };
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    Records records = new Records();
    JsonPrinter printer = new JsonPrinter();
    return new FormatWriter(out, notes) {
      @Override
      public void subframe(TimedSubframe timed) {
        write(printer.line(), printer.print(records.toRecord(timed)));
      }
    };
  }
}
