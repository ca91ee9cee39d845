package io.lnavkit.cli.text;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.message.Accuracy;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Health;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.UraIndex;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * A line for each subframe, a block for each new data set, and a line for what the other pages say.
 */
public final class ReadableText extends FormatWriter {
  public ReadableText(OutputStream out, Notes notes) {
    super(out, notes);
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Subframe subframe = timed.subframe();
    StringJoiner line = new StringJoiner(", ", Times.heading(timed) + ": ", "\n");
    if (!subframe.isDamaged() && SignalList.of(timed).alarms().filler().test(subframe)) {
      line.add("idle or blank pattern, no data");
    } else if (subframe.isIntact()) {
      line.add(subframe.layout().title());
      addFields(line, subframe, "week", "iodc", "iode", "svId", "messageId", "page");
      if (subframe.layout().find("uraIndex").isPresent()) {
        line.add("health " + subframe.raw("health"));
        line.add("URA " + new UraIndex((int) subframe.raw("uraIndex")));
      }
      addFields(line, subframe, "uraEd", "uraNed0", "sisa", "ft");
      if (subframe.layout().find("alert").filter(flag -> subframe.raw(flag) == 1).isPresent()) {
        line.add("ALERT");
      }
    } else {
      line.add("DAMAGED");
      for (Finding defect : subframe.defects()) {
        OptionalInt word = defect.word();
        line.add(defect.code() + (word.isPresent() ? " in word " + word.getAsInt() : ""));
      }
    }
    timed.repairedBits().forEach(bit -> line.add("REPAIRED bit " + bit));
    write(line.toString());
  }

  @Override
  public void dataSet(DataSet dataSet) {
    StringBuilder text =
        new StringBuilder("\n" + dataSet.satellite() + SignalSpec.of(dataSet.signal()).qualifier());
    text.append(" data set, toe " + dataSet.toe());
    text.append(
        dataSet.isTransmissionKnown()
            ? ", sent from " + dataSet.transmitted()
            : ", transmission time unknown");
    Accuracy accuracy = dataSet.accuracy();
    text.append("\n  " + accuracy.name().replace("_ED", "") + " " + accuracy + "\n  ");
    Health.Verdict verdict = dataSet.health().own();
    text.append(
        switch (verdict.status()) {
          case HEALTHY -> "Healthy";
          case MARGINAL -> "MARGINAL";
          case UNUSABLE -> dataSet.isHealthy() ? "NOT USABLE" : "UNHEALTHY";
        });
    if (dataSet.field(Parameter.FIT_FLAG).isPresent()) {
      String over = dataSet.isFitOpenEnded() ? "over " : "";
      text.append(", fit interval " + over + dataSet.fitSeconds() / 3600 + " h");
    }
    text.append(verdict.isUsable() ? "\n" : "\n  " + verdict.reason() + "\n");
    for (Parameter parameter : Parameter.values()) {
      dataSet
          .field(parameter)
          .ifPresent(
              field ->
                  text.append(Decimals.pad(field.name(), 19))
                      .append("  ")
                      .append(field.describe(dataSet.value(parameter)))
                      .append('\n'));
    }
    write(text.append('\n').toString());
  }

  @Override
  public void systemData(SystemData item) {
    if (item instanceof Almanac almanac) {
      page(
          "Almanac of %s: toa %s, health %s, e %s, i %s sc, sqrtA %s, Omega0 %s sc, omega %s sc, M0"
              + " %s sc, Omega-dot %s sc/s, af0 %s s, af1 %s s/s",
          almanac.satellite(),
          almanac.toa(),
          almanac.health(),
          almanac.e(),
          almanac.iSemicircles(),
          almanac.sqrtARootMetres(),
          almanac.omega0Semicircles(),
          almanac.omegaSemicircles(),
          almanac.m0Semicircles(),
          almanac.omegaDotSemicirclesPerSecond(),
          almanac.af0Seconds(),
          almanac.af1SecondsPerSecond());
    } else if (item instanceof Ionosphere model) {
      page(
          "%s%s ionosphere: alpha %s, beta %s",
          item.system(), model.regional() ? " regional" : "", model.alpha(), model.beta());
    } else if (item instanceof NeQuick model) {
      page(
          "%s ionosphere: ai0 %s, ai1 %s, ai2 %s, storm flags %s",
          item.system(), model.ai0(), model.ai1(), model.ai2(), model.stormFlags());
    } else if (item instanceof UtcOffset utc) {
      page(
          "%s time minus UTC: A0 %s s, A1 %s s/s, at %s",
          item.system(), utc.a0Seconds(), utc.a1SecondsPerSecond(), utc.tot());
    } else if (item instanceof TimeOffset offset) {
      page(
          "%s time minus %s time: A0 %s s, A1 %s s/s, at %s",
          item.system(),
          offset.other(),
          offset.a0Seconds(),
          offset.a1SecondsPerSecond(),
          offset.tot());
    } else if (item instanceof LeapNotice notice) {
      LeapSecond leap = notice.leapSecond();
      String change = leap.before() == leap.after() ? " since" : ", and " + leap.after() + " from";
      page("%s leap seconds: %s%s the end of %s", item.system(), leap.before(), change, leap.day());
    } else if (item instanceof SpecialMessage message) {
      page("%s special message: %s", item.system(), Decimals.excerpt(message.text()));
    }
  }

  /** Writes what a page says, with each measurement to eight digits. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of ours.
  private void page(String template, Object... values) {
    write("  " + template.formatted(Stream.of(values).map(ReadableText::brief).toArray()) + "\n");
  }

  private static Object brief(Object value) {
    if (value instanceof List<?> values) {
      return values.stream().map(ReadableText::brief).toList();
    }
    return value instanceof Double number ? Decimals.significant(number, 8) : value;
  }

  private static void addFields(StringJoiner line, Subframe subframe, String... keys) {
    for (String key : keys) {
      subframe
          .layout()
          .find(key)
          .ifPresent(field -> line.add(field.name() + " " + subframe.raw(field)));
    }
  }
}
