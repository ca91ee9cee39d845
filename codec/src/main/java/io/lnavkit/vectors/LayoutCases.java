package io.lnavkit.vectors;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Every layout of a signal, with something in each of its fields. */
final class LayoutCases {
  /**
   * Seconds that hold whole rounds of every schedule, and lead from the samples to the last day of
   * their week.
   */
  private static final int LATER = 180_000;

  /** Seconds that give the TOI of CNAV-2 its top bit. */
  private static final int LATER_IN_INTERVAL = 5400;

  private static final long GLONASS_SLOTS = 24;

  /** These are on air, although the samples have them only from another system, with other IDs. */
  private static final Set<String> ALSO_SENT =
      Set.of(
          "gps-cnav/cnavEop",
          "qzss/reservedPage",
          "qzss-cnav2/cnav2Default",
          "qzss-cnav2/cnav2Reduced",
          "qzss-cnav2/cnav2Opaque");

  private final SignalSpec signal;
  private final GnssSystem system;
  private final List<TimedSubframe> sent;

  private LayoutCases(SignalSpec signal) {
    this.signal = signal;
    system = signal.system();
    sent = broadcast(signal);
  }

  /** Long enough for each page that the signal has in its schedule. */
  private static List<TimedSubframe> broadcast(SignalSpec signal) {
    DataSet dataSet = JoinedCases.typical(signal);
    return Samples.broadcast(
        Math.min(750, 600 * signal.family().subframeMillis() / 1000),
        Samples.pages(signal.system()),
        dataSet);
  }

  /** A layout that no system has in its schedule goes with the first that has its family. */
  static void add(Groups groups, SignalSpec signal) {
    LayoutCases cases = new LayoutCases(signal);
    Family family = signal.family();
    boolean first =
        SignalList.first(family).equals(signal) && SignalList.firstBand(signal).equals(signal);
    Set<Layout> elsewhere =
        Groups.signals().stream()
            .filter(other -> first && other.family().equals(family) && !other.equals(signal))
            .flatMap(other -> broadcast(other).stream())
            .map(timed -> timed.subframe().layout())
            .collect(Collectors.toSet());
    for (Layout layout : family.layouts()) {
      cases.sent.stream()
          .filter(timed -> timed.subframe().layout().equals(layout))
          .findFirst()
          .or(
              () ->
                  (first && !elsewhere.contains(layout))
                          || ALSO_SENT.contains(Groups.key(signal) + "/" + layout.key())
                      ? Optional.of(cases.madeUp(layout))
                      : Optional.empty())
          .ifPresent(sample -> cases.add(groups, sample));
    }
  }

  /**
   * A subframe with the IDs of the layout, in the first place of the schedule at which those are
   * legal.
   */
  private TimedSubframe madeUp(Layout layout) {
    List<TimedSubframe> candidates = new ArrayList<>();
    for (Map<String, List<Long>> condition : Selection.of(signal, layout)) {
      for (TimedSubframe place : sent.subList(0, Math.min(sent.size(), 125))) {
        SubframeBuilder builder =
            signal.blank(layout).startingAt(requireNonNull(place.start()), place.millisecond());
        layout
            .find("prn")
            .ifPresent(
                prn -> builder.raw(prn, prn.extend(requireNonNull(place.satellite()).prn())));
        condition.forEach(
            (key, values) -> {
              long own = place.subframe().layout().find(key).map(place.subframe()::raw).orElse(-1L);
              builder.raw(key, values.contains(own) ? own : values.get(values.size() - 1));
            });
        candidates.add(place.with(builder.build()));
      }
    }
    return candidates.stream()
        .filter(
            timed ->
                Legality.faults(timed.subframe(), system).stream()
                    .noneMatch(fault -> FieldCases.FIXED.contains(fault.field())))
        .findFirst()
        .orElseGet(() -> leastFaulty(candidates.stream(), TimedSubframe::subframe));
  }

  private void add(Groups groups, TimedSubframe sample) {
    Subframe base = sample.subframe();
    Layout layout = base.layout();
    boolean part = signal.family().dataSetLayouts().contains(layout);
    String prefix = signal.label().isEmpty() ? "" : signal.label() + "/";
    GpsTime start = requireNonNull(sample.start());
    FieldCases decode =
        new FieldCases(groups.get(part ? "decode" : "pages", signal), false, prefix, start);
    FieldCases encode =
        new FieldCases(groups.get(part ? "encode" : "pages", signal), true, prefix, start);
    Subframe full = legal(base, 0);
    decode.add(layout + "/no-zero", full, Flag.FIELD_PLACE);
    decode.add(layout + "/no-zero/inverse", legal(base, -1), Flag.FIELD_PLACE);
    encode.add(layout + "/no-zero/encode", full, Flag.FIELD_PLACE);
    SubframeBuilder ones = base.edit();
    free(layout).forEach(field -> ones.raw(field, field.extend(-1)));
    decode.add(layout + "/all-ones", ones.build(), Flag.SIGN_EXTENSION, Flag.UNSIGNED_TOP_BIT);
    if (SignalList.firstBand(signal).equals(signal)) {
      addFlags(decode, full);
      addHighest(decode, legal(base, 0x3333333333333333L));
    }
    if (!groups.atEdges.contains(layout)) {
      decode.addEdges(
          base,
          field ->
              (layout.body().contains(field)
                      && !field.key().matches("reserved.*|payload.*|top|uraNed.|toc|af."))
                  || (part && !field.key().startsWith("reserved")));
    }
  }

  /**
   * Fields of one bit are all set in the case without zeros, where each could be taken for its
   * neighbour.
   */
  private static void addFlags(FieldCases cases, Subframe full) {
    for (int parity = 0; parity < 2; parity++) {
      SubframeBuilder builder = full.edit();
      for (Field field : free(full.layout())) {
        if (field.width() == 1 && field.slices().get(0).first() % 2 == parity) {
          builder.raw(field, 0);
        }
      }
      Subframe cleared = builder.build();
      if (!cleared.equals(full)) {
        cases.add(
            full.layout() + (parity == 0 ? "/even" : "/odd") + "-flags-clear",
            cleared,
            Flag.FIELD_PLACE);
      }
    }
  }

  /**
   * The highest IDs of the layout, from the highest satellite, and so late in the week that the
   * count has its top bit.
   */
  private void addHighest(FieldCases cases, Subframe filled) {
    Layout layout = filled.layout();
    Map<String, List<Long>> ids =
        Selection.of(signal, layout).stream()
            .filter(
                condition ->
                    !condition.containsKey("dataId")
                        || condition.get("dataId").contains(filled.raw("dataId")))
            .findFirst()
            .orElse(Map.of());
    int later = layout.find("toi").isPresent() ? LATER + LATER_IN_INTERVAL : LATER;
    Function<TimedSubframe, Subframe> at =
        place -> {
          SubframeBuilder builder =
              filled
                  .edit()
                  .startingAt(requireNonNull(place.start()).plus(later), place.millisecond());
          ids.forEach(
              (key, values) -> {
                long own =
                    key.equals("dataId")
                        ? filled.raw(key)
                        : key.equals("subframeId") ? place.subframe().raw(key) : -1;
                builder.raw(key, values.contains(own) ? own : Collections.max(values));
              });
          layout.find("prn").ifPresent(prn -> builder.raw(prn, highestPrn(prn)));
          return builder.build();
        };
    // Where the highest ID is never sent, the last page of the schedule with this layout stands in.
    Stream<Subframe> scheduled =
        sent.stream()
            .filter(place -> place.subframe().layout().equals(layout) && ids.containsKey("page"))
            .sorted(Comparator.comparingLong(place -> -place.subframe().raw("page")))
            .map(place -> at.apply(place).edit().raw("page", place.subframe().raw("page")).build());
    Subframe highest =
        Stream.concat(sent.stream().map(at), scheduled)
            .filter(each -> each.layout().equals(layout))
            .filter(each -> Legality.faults(each, system).isEmpty())
            .findFirst()
            .orElseGet(
                () ->
                    leastFaulty(
                        sent.stream().map(at).filter(each -> each.layout().equals(layout)),
                        each -> each));
    // The time of the other cases stands, since it only tells apart layouts that have the same IDs.
    cases.add(layout + "/highest-ids", highest, Flag.UNSIGNED_TOP_BIT);
  }

  /**
   * A subframe ID that does not fit the time is the worst fault, since it is none of the layout's.
   */
  private <T> T leastFaulty(Stream<T> candidates, Function<T, Subframe> subframe) {
    return candidates
        .map(
            each ->
                Map.entry(
                    each,
                    Legality.faults(subframe.apply(each), system).stream()
                        .mapToInt(fault -> fault.code() == Code.SUBFRAME_ID ? 2 : 1)
                        .sum()))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  private static List<Field> free(Layout layout) {
    return layout.fields().stream()
        .filter(field -> !FieldCases.FIXED.contains(field.key()))
        .toList();
  }

  /**
   * Gives each field another pattern, which is turned by the mask, and then the next best where a
   * rule forbids that.
   */
  private Subframe legal(Subframe base, long mask) {
    SubframeBuilder builder = base.edit();
    Map<String, Deque<Long>> choices = new HashMap<>();
    Random patterns = new Random(base.layout().key().hashCode());
    for (Field field : free(base.layout())) {
      long pattern = (patterns.nextLong() | 1 | 1L << (field.width() - 1)) ^ mask;
      long sign = field.isSignMagnitude() ? pattern & 1L << (field.width() - 1) : 0;
      LongStream smaller =
          IntStream.range(0, field.width())
              .mapToLong(shift -> (field.extend(pattern) ^ sign) >> shift | sign)
              .filter(raw -> raw != sign || field.width() == 1);
      LongStream others =
          LongStream.of(
                  Legality.plainest(field, system),
                  base.raw(field),
                  1,
                  field.maxValidRaw(system),
                  field.extend(0xAAAAAAAAAAAAAAAAL >>> (Long.SIZE - field.width())))
              .filter(raw -> raw != 0);
      Deque<Long> own =
          LongStream.concat(LongStream.concat(smaller, others), LongStream.of(0))
              .filter(raw -> field.whyInvalid(raw, system).isEmpty())
              .distinct()
              .boxed()
              .collect(Collectors.toCollection(ArrayDeque::new));
      builder.raw(field, own.remove());
      choices.put(field.key(), own);
    }
    while (true) {
      Subframe made = builder.build();
      List<String> wrong =
          Legality.faults(made, system).stream()
              .map(Finding::field)
              .distinct()
              .filter(key -> !choices.getOrDefault(key, new ArrayDeque<>()).isEmpty())
              .toList();
      if (wrong.isEmpty()) {
        return made;
      }
      wrong.forEach(key -> builder.raw(key, requireNonNull(choices.get(key)).remove()));
    }
  }

  /** A field of eight bits holds the whole PRN, and a shorter one the satellite's number. */
  private long highestPrn(Field prn) {
    if (prn.width() == Byte.SIZE) {
      return new Satellite(system, system.satellites()).prn();
    }
    return system == GnssSystem.GLONASS ? GLONASS_SLOTS : system.satellites();
  }
}
