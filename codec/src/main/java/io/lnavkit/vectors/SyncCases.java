package io.lnavkit.vectors;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finding subframes in a bit stream. A receiver may need the first two after a disturbance to lock,
 * and the last to confirm.
 */
final class SyncCases {
  private static final String CLAUSE = "IS-GPS-200N 20.3.3.1, 20.3.3.2, 20.3.5";

  private final Group group;
  private final StringBuilder bits = new StringBuilder();
  private final List<Integer> required = new ArrayList<>();
  private final List<Integer> optional = new ArrayList<>();

  private SyncCases(Group group) {
    this.group = group;
  }

  static void add(Group group) {
    List<Subframe> sent = Samples.parts(Samples.frames(group, 4));
    List<Subframe> early = sent.subList(0, 7);
    List<Subframe> late = sent.subList(8, 15);
    List<Subframe> inverted = late.stream().map(Subframe::invert).toList();
    String middle = text(sent.get(7));
    new SyncCases(group).run(early).end("aligned", Flag.TYPICAL);
    new SyncCases(group)
        .raw(middle.substring(137))
        .run(late)
        .end("from-inside-a-subframe", Flag.TYPICAL);
    new SyncCases(group).raw("1011").run(inverted).end("inverted", Flag.POLARITY);
    new SyncCases(group).run(sent.subList(0, 8)).run(inverted).end("polarity-flip", Flag.POLARITY);
    new SyncCases(group)
        .run(early)
        .raw(
            middle.substring(0, 10)
                + middle.substring(11, 100)
                + "1".repeat(40)
                + middle.substring(140))
        .run(late)
        .end("bit-dropped", Flag.BIT_SLIP);
    new SyncCases(group)
        .run(early)
        .raw(middle.substring(0, 100) + "1".repeat(101) + middle.substring(200))
        .run(late)
        .end("bit-inserted", Flag.BIT_SLIP);
    new SyncCases(group).run(early).raw(noise(1000)).run(late).end("noise-between", Flag.BIT_SLIP);
    new SyncCases(group).raw(noise(6000)).end("noise-alone", Flag.FALSE_PREAMBLE);
    String pattern = middle.substring(0, group.family.syncBits());
    new SyncCases(group)
        .raw((pattern + noise(group.family.transmittedBits() - pattern.length())).repeat(6))
        .end("preambles-alone", Flag.FALSE_PREAMBLE);
    if (group.hasParity()) {
      new SyncCases(group)
          .raw(middle.substring(0, 60) + noise(301))
          .run(early)
          .end("header-without-successor", Flag.FALSE_PREAMBLE);
    }
    DataSet atRollover =
        Samples.dataSet(
            Samples.satellite(group.system, false),
            GpsTime.of(2380, 604_800L - group.family.frameSeconds()),
            GpsTime.of(2381, 0),
            77);
    new SyncCases(group)
        .run(
            Samples.parts(
                Samples.broadcast(2 * group.family.frameSeconds(), List.of(), atRollover)))
        .end("week-rollover", Flag.WEEK_ROLLOVER);
  }

  private static String text(Subframe subframe) {
    return Arrays.stream(subframe.words())
        .mapToObj(word -> Sheet.binary(word, subframe.family().wordBits()))
        .collect(Collectors.joining());
  }

  private static String noise(int length) {
    Random random = new Random(length);
    return IntStream.range(0, length)
        .mapToObj(i -> random.nextBoolean() ? "1" : "0")
        .collect(Collectors.joining());
  }

  private SyncCases raw(String more) {
    bits.append(more);
    return this;
  }

  private SyncCases run(List<Subframe> subframes) {
    for (int i = 0; i < subframes.size(); i++) {
      (i < 2 || i == subframes.size() - 1 ? optional : required).add(bits.length());
      bits.append(text(subframes.get(i)));
    }
    return this;
  }

  private void end(String name, Flag flag) {
    group
        .add(
            name,
            "sync",
            group.hasParity() ? CLAUSE : Code.SYNC_WORD.clause(),
            Json.of("bits", bits),
            Json.of("offsets", required),
            flag)
        .with("optionalOffsets", optional);
  }

  /** Subframes back to back after seven other bits, in both polarities. */
  static void addPlain(Group group, String clause, List<Subframe> sent) {
    Family family = sent.get(0).family();
    String signal = SignalList.first(family).label();
    List<Integer> offsets =
        IntStream.range(0, sent.size()).mapToObj(i -> 7 + i * family.transmittedBits()).toList();
    for (boolean inverted : new boolean[] {false, true}) {
      StringBuilder bits = new StringBuilder("0110100");
      sent.forEach(subframe -> bits.append(text(inverted ? subframe.invert() : subframe)));
      group.add(
          signal + (inverted ? "/inverted" : "/upright"),
          "sync",
          clause,
          Json.of("signal", signal, "bits", bits),
          Json.of("offsets", offsets),
          inverted ? Flag.POLARITY : Flag.TYPICAL);
    }
  }
}
