package io.lnavkit.vectors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.Family;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.Sheet;
import io.lnavkit.message.spi.SignalSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Keeps spec/layouts.json equal to the declarations. Run it with -DwriteReference=true to write the
 * file anew.
 */
class LayoutsJsonTest {
  @Test
  void theFileIsCurrent() throws IOException {
    Map<List<Layout>, List<SignalSpec>> families = new LinkedHashMap<>();
    SignalList.all().stream()
        .filter(signal -> signal.carrier().channel().isEmpty())
        .forEach(
            signal ->
                families
                    .computeIfAbsent(signal.family().layouts(), key -> new ArrayList<>())
                    .add(signal));
    JsonObject all =
        Json.of(
            "formatVersion",
            1,
            "families",
            families.values().stream().map(LayoutsJsonTest::family).toList());
    // A field or a signal on each line, so that a change reads well as a diff.
    String text =
        all.toString()
                .replace("{\"key\"", "\n{\"key\"")
                .replace("{\"system\"", "\n{\"system\"")
                .replace("{\"family\"", "\n\n{\"family\"")
            + "\n";
    Path file = Path.of("../spec/layouts.json");
    if (Boolean.getBoolean("writeReference")) {
      Files.writeString(file, text);
    }
    assertThat(file).usingCharset(UTF_8).hasContent(text);
  }

  private static JsonObject family(List<SignalSpec> signals) {
    SignalSpec first = signals.get(0);
    Family family = first.family();
    List<GnssSystem> systems = signals.stream().map(SignalSpec::system).distinct().toList();
    return Json.of(
        "family",
        first.message().title(),
        "signals",
        signals.stream()
            .map(
                signal ->
                    Json.of(
                        "system",
                        Groups.key(signal),
                        "signal",
                        signal.label(),
                        "band",
                        signal.band(),
                        "seconds",
                        signal.family().subframeMillis() / 1000.0))
            .toList(),
        "messageBits",
        family.messageBits(),
        "transmittedBits",
        family.transmittedBits(),
        "wordBits",
        family.wordBits(),
        "sync",
        family.syncBits() == 0 ? "" : Sheet.binary(family.syncPattern(), family.syncBits()),
        "dataSet",
        family.dataSetLayouts(),
        "joined",
        Stream.of(Parameter.values())
            .map(first.shapes()::slot)
            .filter(slot -> slot != null && slot.low() != null)
            .map(
                slot -> {
                  JsonObject whole = field(slot.field(), systems);
                  whole.remove("bits");
                  whole.addProperty("high", slot.high().key());
                  whole.addProperty("low", slot.low().key());
                  return whole;
                })
            .toList(),
        "layouts",
        family.layouts().stream()
            .map(
                layout ->
                    Json.of(
                        "key",
                        layout,
                        "title",
                        layout.title(),
                        "when",
                        Selection.of(first, layout),
                        "fields",
                        layout.fields().stream().map(field -> field(field, systems)).toList()))
            .toList());
  }

  private static JsonObject field(Field field, List<GnssSystem> systems) {
    JsonObject json =
        Json.of(
            "key",
            field.key(),
            "name",
            field.name(),
            "bits",
            field.slices().stream().map(slice -> List.of(slice.first(), slice.last())).toList(),
            "width",
            field.width(),
            "sign",
            field.isSigned()
                ? "twos-complement"
                : field.isSignMagnitude() ? "sign-magnitude" : "unsigned",
            "step",
            field.stepSize(),
            "unit",
            field.unit().symbol(),
            "range",
            range(field, null));
    Map<String, List<Double>> narrower = new LinkedHashMap<>();
    systems.stream()
        .filter(system -> !range(field, system).equals(range(field, null)))
        .forEach(system -> narrower.put(system.key(), range(field, system)));
    if (!narrower.isEmpty()) {
      json.add("rangeOf", Json.element(narrower));
    }
    json.addProperty("clause", field.clause());
    return json;
  }

  private static List<Double> range(Field field, GnssSystem system) {
    if (!field.isSignMagnitude()) {
      return List.of(
          field.value(field.minValidRaw(system)), field.value(field.maxValidRaw(system)));
    }
    long most = field.maxRaw() >>> 1;
    for (long stride = most; stride > 1; stride /= 2) {
      most -= most >= stride && field.whyInvalid(most - stride, system).isPresent() ? stride : 0;
    }
    while (field.whyInvalid(most, system).isPresent()) {
      most--;
    }
    return List.of(field.value(field.maxValidRaw(system)), field.value(most));
  }
}
