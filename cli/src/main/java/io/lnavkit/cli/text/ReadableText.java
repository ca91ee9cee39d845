package io.lnavkit.cli.text;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.gnss.LeapSecond;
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
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.message.spi.Times;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.UraIndex;
import java.io.OutputStream;
import java.util.List;
import java.util.StringJoiner;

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
      for (String key : List.of("week", "iodc", "iode", "svId", "messageId", "page")) {
        subframe
            .layout()
            .find(key)
            .ifPresent(field -> line.add(field.name() + " " + subframe.raw(field)));
      }
      subframe
          .layout()
          .find("uraIndex")
          .ifPresent(
              field ->
                  line.add("health " + subframe.raw("health"))
                      .add("URA " + new UraIndex((int) subframe.raw(field))));
      for (String key : List.of("uraEd", "uraNed0", "sisa", "ft")) {
        subframe
            .layout()
            .find(key)
            .ifPresent(field -> line.add(field.name() + " " + subframe.raw(field)));
      }
      if (subframe.layout().find("alert").filter(flag -> subframe.raw(flag) == 1).isPresent()) {
        line.add("ALERT");
      }
    } else {
      line.add("DAMAGED");
      subframe
          .defects()
          .forEach(
              defect ->
                  line.add(
                      defect.code()
                          + (defect.word().isPresent()
                              ? " in word " + defect.word().getAsInt()
                              : "")));
    }
    timed.repairedBits().forEach(bit -> line.add("REPAIRED bit " + bit));
    write(line.toString());
  }

  @Override
  public void dataSet(DataSet dataSet) {
    StringBuilder text =
        new StringBuilder(
            "\n"
                + dataSet.satellite()
                + SignalSpec.of(dataSet.signal()).qualifier()
                + " data set, toe "
                + dataSet.toe()
                + (dataSet.isTransmissionKnown()
                    ? ", sent from " + dataSet.transmitted()
                    : ", transmission time unknown")
                + "\n");
    text.append(
        "  "
            + dataSet.accuracy().name().replace("_ED", "")
            + " "
            + dataSet.accuracy()
            + "\n  "
            + (dataSet.isHealthy()
                ? "Healthy"
                : dataSet.health().own().status() == Health.Status.MARGINAL
                    ? "MARGINAL"
                    : "UNHEALTHY"));
    if (dataSet.field(Parameter.FIT_FLAG).isPresent()) {
      text.append(
          ", fit interval "
              + (dataSet.isFitOpenEnded() ? "over " : "")
              + dataSet.fitSeconds() / 3600
              + " h");
    }
    text.append('\n');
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
      write(
          "  Almanac of "
              + almanac.satellite()
              + ": toa "
              + almanac.toa()
              + ", health "
              + almanac.health()
              + ", e "
              + brief(almanac.e())
              + ", i "
              + brief(almanac.iSemicircles())
              + " sc, sqrtA "
              + brief(almanac.sqrtARootMetres())
              + ", Omega0 "
              + brief(almanac.omega0Semicircles())
              + " sc, omega "
              + brief(almanac.omegaSemicircles())
              + " sc, M0 "
              + brief(almanac.m0Semicircles())
              + " sc, Omega-dot "
              + brief(almanac.omegaDotSemicirclesPerSecond())
              + " sc/s, af0 "
              + brief(almanac.af0Seconds())
              + " s, af1 "
              + brief(almanac.af1SecondsPerSecond())
              + " s/s\n");
    } else if (item instanceof Ionosphere model) {
      write(
          "  "
              + item.system()
              + (model.regional() ? " regional" : "")
              + " ionosphere: alpha "
              + model.alpha().stream().map(ReadableText::brief).toList()
              + ", beta "
              + model.beta().stream().map(ReadableText::brief).toList()
              + "\n");
    } else if (item instanceof NeQuick model) {
      write(
          "  "
              + item.system()
              + " ionosphere: ai0 "
              + brief(model.ai0())
              + ", ai1 "
              + brief(model.ai1())
              + ", ai2 "
              + brief(model.ai2())
              + ", storm flags "
              + model.stormFlags()
              + "\n");
    } else if (item instanceof UtcOffset utc) {
      write(
          "  "
              + item.system()
              + " time minus UTC: A0 "
              + brief(utc.a0Seconds())
              + " s, A1 "
              + brief(utc.a1SecondsPerSecond())
              + " s/s, at "
              + utc.tot()
              + "\n");
    } else if (item instanceof LeapNotice notice) {
      LeapSecond leap = notice.leapSecond();
      write(
          "  "
              + item.system()
              + " leap seconds: "
              + leap.before()
              + (leap.before() == leap.after() ? " since" : ", and " + leap.after() + " from")
              + " the end of "
              + leap.day()
              + "\n");
    } else if (item instanceof SpecialMessage message) {
      write("  " + item.system() + " special message: " + Decimals.excerpt(message.text()) + "\n");
    }
  }

  private static String brief(double value) {
    return Decimals.significant(value, 8);
  }
}
