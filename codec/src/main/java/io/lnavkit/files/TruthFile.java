package io.lnavkit.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import io.lnavkit.broadcast.Fault;
import io.lnavkit.broadcast.Injection;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.io.Json;
import io.lnavkit.message.TimedSubframe;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Writes what was injected and what a receiver should conclude, as one JSON object with an
 * injection a line.
 */
public final class TruthFile implements Consumer<Injection> {
  private final Writer out;
  private boolean any;

  public TruthFile(OutputStream stream, List<Fault> faults) {
    out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    write("{\"formatVersion\":1,\n\"faults\":" + Json.element(faults) + ",\n\"injections\":[");
  }

  @Override
  public void accept(Injection injection) {
    TimedSubframe clean = injection.clean();
    List<JsonObject> findings = new ArrayList<>();
    for (Injection.Expected expected : injection.expected()) {
      JsonObject finding = Json.place(expected.finding());
      finding.addProperty("needs", word(expected.needs()));
      findings.add(finding);
    }
    JsonObject json =
        Json.of(
            "sv",
            clean.satellite(),
            "week",
            clean.week() == TimedSubframe.UNKNOWN ? null : clean.week(),
            "secondOfWeek",
            clean.secondOfWeek() == TimedSubframe.UNKNOWN ? null : clean.secondOfWeek(),
            "subframe",
            clean.subframe().id(),
            "faults",
            injection.faults(),
            "changedBits",
            injection.changedBits(),
            "cleanWords",
            clean.subframe(),
            "conclusion",
            word(injection.conclusion()),
            "findings",
            findings);
    if (clean.millisecond() != 0) {
      json.addProperty("millisecond", clean.millisecond());
    }
    String signal = SignalList.of(clean).label();
    if (!signal.isEmpty()) {
      json.addProperty("signal", signal);
    }
    write((any ? ",\n" : "\n") + json);
    any = true;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Completes and flushes the file, and does not close it. */
  public void end() {
    end(List.of());
  }

  /** The same, with an object for each event that took effect. */
  public void end(List<Map<String, Object>> events) {
    write(
        events.isEmpty()
            ? "\n]}\n"
            : events.stream()
                .map(event -> Json.element(event).toString())
                .collect(Collectors.joining(",\n", "\n],\n\"events\":[\n", "\n]}\n")));
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
