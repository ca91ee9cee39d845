package io.lnavkit.vectors;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Every layout of a signal, with something in each of its fields. */
final class LayoutCases {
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
                  first && !elsewhere.contains(layout)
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
            .ifPresent(prn -> builder.raw(prn, requireNonNull(place.satellite()).number()));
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
        .orElseGet(
            () ->
                Collections.min(
                    candidates,
                    Comparator.comparingInt(
                        timed -> Legality.faults(timed.subframe(), system).size())));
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
    if (!groups.atEdges.contains(layout)) {
      decode.addEdges(
          base,
          field ->
              (layout.body().contains(field)
                      && !field.key().matches("reserved.*|payload.*|top|uraNed.|toc|af."))
                  || (part && !field.key().startsWith("reserved")));
    }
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
}
