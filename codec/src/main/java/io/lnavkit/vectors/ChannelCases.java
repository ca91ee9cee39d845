package io.lnavkit.vectors;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.cnav.Cnav2;
import io.lnavkit.finding.Code;
import io.lnavkit.format.io.Json;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import java.util.List;
import java.util.stream.IntStream;

/** The channel codes of F/NAV and of CNAV-2, and the time that a frame of CNAV-2 tells. */
final class ChannelCases {
  private ChannelCases() {}

  static void add(Groups groups) {
    SignalSpec fnav = SignalSpec.of(Fnav.SIGNAL);
    List<Subframe> pages = sent(fnav);
    SyncCases.addPlain(groups.get("sync", fnav), "Galileo OS SIS ICD 4.2.2.1", pages);
    damaged(
        groups.get("invalid", fnav),
        "Galileo OS SIS ICD 5.1.9.4",
        pages.get(0),
        1,
        7,
        214,
        215,
        238);
    corrected(
        groups.get("invalid", fnav),
        "two-wrong",
        "Galileo OS SIS ICD 4.1.4",
        pages.get(0),
        List.of(41, 121));
    for (Signal each : Cnav2.SIGNALS) {
      SignalSpec signal = SignalSpec.of(each);
      List<Subframe> frames = sent(signal);
      Group invalid = groups.get("invalid", signal);
      SyncCases.addPlain(groups.get("sync", signal), "IS-GPS-800J 3.2.3", frames);
      damaged(invalid, "IS-GPS-800J 3.2.3.3", frames.get(0), 10, 585, 586, 609, 610, 859, 860, 883);
      corrected(
          invalid,
          "five-wrong-in-toi",
          "IS-GPS-800J 3.2.3.2",
          frames.get(0),
          List.of(1, 2, 9, 30, 52));
      corrected(
          invalid,
          "burst-of-twenty",
          "IS-GPS-800J 3.2.3.4",
          frames.get(0),
          IntStream.range(100, 120).boxed().toList());
      counts(groups, signal);
      if (signal.system() == GnssSystem.GPS) {
        defaultMessage(groups.get("time", signal), JoinedCases.typical(signal));
      }
    }
  }

  private static List<Subframe> sent(SignalSpec signal) {
    return Samples.parts(
        Samples.broadcast(
            5 * signal.family().subframeSeconds(),
            Samples.pages(signal.system()),
            JoinedCases.typical(signal)));
  }

  private static void damaged(Group group, String clause, Subframe good, int... bits) {
    for (int bit : bits) {
      group.addDamaged(
          "check/bit-" + bit,
          clause,
          Views.received(good.flipMessage(List.of(bit)), true),
          Code.CRC,
          Flag.CHECK_BITS);
    }
  }

  private static void corrected(
      Group group, String name, String clause, Subframe good, List<Integer> symbols) {
    group
        .addCorrected("symbols/" + name, clause, good, symbols, Flag.CHECK_BITS)
        .acceptable("The code has the redundancy to correct these, and a decoder may refuse them.");
  }

  /**
   * Each bit of TOI and of ITOW alone, the top bit of TOI with others, and the last frames of two
   * hours and of a week.
   */
  private static void counts(Groups groups, SignalSpec signal) {
    DataSet typical = JoinedCases.typical(signal);
    for (int[] count :
        new int[][] {
          {0, 0}, {1, 0}, {2, 1}, {4, 2}, {8, 4}, {16, 8}, {32, 16}, {64, 32}, {128, 64}, {255, 63},
          {256, 51}, {399, 83}, {0, 83}
        }) {
      Subframe frame =
          Samples.record(typical)
              .get(0)
              .subframe()
              .edit()
              .raw("toi", count[0])
              .raw("itow", count[1])
              .build();
      for (boolean encode : new boolean[] {false, true}) {
        new FieldCases(groups.get(encode ? "encode" : "decode", signal), encode)
            .add("L1C/toi-" + count[0] + "-itow-" + count[1], frame, Flag.FIELD_PLACE);
      }
    }
  }

  /** A good frame, and then one with good CRCs and a real page 1 whose subframe 2 is replaced. */
  private static void defaultMessage(Group group, DataSet typical) {
    TimedSubframe timed = Samples.record(typical).get(0);
    SubframeBuilder frame = timed.subframe().edit();
    for (Field field : timed.subframe().layout().header()) {
      if (!field.key().matches("prn|page")) {
        // Subframe 2 starts with a one, at an even bit of the frame.
        frame.raw(field, field.extend(0x555555555L << field.slices().get(0).last() % 2));
      }
    }
    group.addAssembly(
        typical.satellite() + "/L1C/default-message",
        "IS-GPS-800J 3.5.1",
        List.of(
            timed,
            new TimedSubframe(
                typical.satellite(),
                requireNonNull(timed.start()).plus(typical.signal().family().subframeSeconds()),
                frame.raw("toi", 511).build())),
        typical.toe(),
        List.of(
            Json.of("toeWeek", typical.toe().week(), "toeSecond", typical.toe().secondOfWeek())),
        Flag.DEFAULT_DATA);
  }
}
