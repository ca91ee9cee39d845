package io.lnavkit.format.proto;

import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.words.WordsLine;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Between a subframe and the values of its {@code SubframeRecord}, for one file. */
final class Records {
  private static final Key SV = Shape.RECORD.key("sv");
  private static final Key WEEK = Shape.RECORD.key("week");
  private static final Key SECOND = Shape.RECORD.key("secondOfWeek");
  private static final Key MILLISECOND = Shape.RECORD.key("millisecond");
  private static final Key SIGNAL = Shape.RECORD.key("signal");
  private static final Key WORDS = Shape.RECORD.key("words");
  private static final Key UNCHECKED = Shape.RECORD.key("parityUnchecked");
  private static final Key STORED = Shape.RECORD.key("stored");
  private static final Key REPAIRED = Shape.RECORD.key("repairedBits");
  private static final int HEADER = Shape.RECORD.key("lnav").choice;
  private static final int BODY = Shape.RECORD.key("clock").choice;

  private final Contents record = new Contents(Shape.RECORD);
  private final Map<Layout, Mapping> byLayout = new HashMap<>();

  /** The mapping that each body had last, by the index of its key. */
  private final @Nullable Mapping[] byBody = new Mapping[Shape.RECORD.keys.length];

  /** Returns an empty record for a reader to fill. The one before it is lost. */
  Contents blank() {
    return record.clear();
  }

  /** Whether the record has a header, or enough words for a subframe. */
  static boolean holdsSubframe(Contents record) {
    return record.chosen(HEADER) != null || record.count(WORDS) >= 10;
  }

  /** Returns the subframe's record. The one before it is lost. */
  Contents toRecord(TimedSubframe timed) {
    record.clear();
    Satellite satellite = timed.satellite();
    if (satellite != null) {
      record.add(SV, satellite.toString());
    }
    addUnless(TimedSubframe.UNKNOWN, WEEK, timed.week());
    addUnless(TimedSubframe.UNKNOWN, SECOND, timed.secondOfWeek());
    addUnless(0, MILLISECOND, timed.millisecond());
    addUnless(0, UNCHECKED, timed.has(TimedSubframe.Mark.PARITY_UNCHECKED) ? 1 : 0);
    addUnless(0, STORED, timed.has(TimedSubframe.Mark.STORED) ? 1 : 0);
    for (int i = 0; i < timed.repairedBits().size(); i++) {
      record.add(REPAIRED, timed.repairedBits().get(i));
    }
    String label = SignalList.of(timed).label();
    if (!label.isEmpty()) {
      record.add(SIGNAL, label);
    }
    Subframe subframe = timed.subframe();
    if (subframe.isIntact() && subframe.equals(subframe.upright())) {
      mapping(subframe.layout()).fill(subframe, record);
    } else {
      for (String word : subframe.toString().split(" ", -1)) {
        record.add(WORDS, word);
      }
    }
    return record;
  }

  private void addUnless(int absent, Key key, int value) {
    if (value != absent) {
      record.add(key, value);
    }
  }

  private Mapping mapping(Layout layout) {
    return byLayout.computeIfAbsent(layout, Records::newMapping);
  }

  private static Mapping newMapping(Layout layout) {
    List<Family> families = new ArrayList<>();
    for (Family family : Signals.families()) {
      if (family.layouts().stream().anyMatch(known -> isOrWas(known, layout))) {
        families.add(family);
      }
    }
    return new Mapping(families, layout);
  }

  private static boolean isOrWas(Layout current, Layout layout) {
    return current.equals(layout) || current.former().equals(Optional.of(layout));
  }

  /** Returns the subframe of the record that {@link #blank} gave last. */
  TimedSubframe toSubframe() {
    Mapping.checkKnown(record);
    Signal signal = signal(record.text(SIGNAL));
    Satellite satellite = record.has(SV) ? Satellite.parse(record.text(SV)) : null;
    Subframe subframe = record.count(WORDS) == 0 ? encode(signal) : decode(satellite);
    if (satellite != null) {
      Signals.checkSender(satellite, subframe);
    }
    if (signal != null && !signal.family().equals(subframe.family())) {
      throw new BadInputException(
          "The signal is "
              + record.text(SIGNAL)
              + ", but the header is that of "
              + subframe.family()
              + ".");
    }
    TimedSubframe timed =
        new TimedSubframe(satellite, time(WEEK), time(SECOND), subframe)
            .withMillisecond(ranged(MILLISECOND, record.number(MILLISECOND), 0, 999));
    if (record.count(REPAIRED) > 0) {
      List<Integer> bits = new ArrayList<>();
      for (int i = 0; i < record.count(REPAIRED); i++) {
        bits.add(
            ranged(REPAIRED, record.number(REPAIRED, i), 1, subframe.family().transmittedBits()));
      }
      timed = timed.withRepairedBits(bits);
    }
    timed = signal == null ? timed : Signals.on(signal, timed);
    timed = record.number(UNCHECKED) != 0 ? timed.with(TimedSubframe.Mark.PARITY_UNCHECKED) : timed;
    return record.number(STORED) != 0 ? timed.with(TimedSubframe.Mark.STORED) : timed;
  }

  private static @Nullable Signal signal(String label) {
    return label.isEmpty()
        ? null
        : Signals.labelled(label)
            .orElseThrow(
                () -> new BadInputException("'" + Decimals.excerpt(label) + "' is not a signal."));
  }

  private int time(Key key) {
    return record.has(key)
        ? ranged(key, record.number(key), 0, Integer.MAX_VALUE)
        : TimedSubframe.UNKNOWN;
  }

  private static int ranged(Key key, double value, int min, int max) {
    if (value < min || value > max) {
      throw new BadInputException(key.name + " has " + (long) value + ", which is out of range.");
    }
    return (int) value;
  }

  private Subframe decode(@Nullable Satellite satellite) {
    if (record.chosen(HEADER) != null || record.chosen(BODY) != null) {
      throw new BadInputException("A record has either words, or a header and a body.");
    }
    StringBuilder line =
        new StringBuilder((satellite == null ? "-" : satellite) + " - - " + record.text(SIGNAL));
    for (int i = 0; i < record.count(WORDS); i++) {
      line.append(' ').append(record.text(WORDS, i));
    }
    return WordsLine.parse(line.toString()).subframe();
  }

  private Subframe encode(@Nullable Signal signal) {
    Key header = record.chosen(HEADER);
    Key body = record.chosen(BODY);
    if (header == null || body == null) {
      throw new BadInputException(
          "The record needs a header (such as lnav) and a body (such as clock), or words.");
    }
    Mapping mapping = byBody[body.index];
    if (mapping == null || !mapping.header.equals(header)) {
      mapping = mapping(header, body);
      byBody[body.index] = mapping;
    }
    mapping = mapping.layout.former().isPresent() ? currentOrFormer(mapping) : mapping;
    Subframe subframe;
    try {
      subframe =
          mapping.encode(
              record,
              signal != null && mapping.families.contains(signal.family())
                  ? signal.family()
                  : mapping.families.get(0));
    } catch (BadInputException e) {
      throw record.has(SV) && record.has(WEEK)
          ? e.at(
              Decimals.excerpt(record.text(SV))
                  + " "
                  + GpsTime.of(time(WEEK) & 0xFFFF, (long) record.number(SECOND)))
          : e;
    }
    if (!isOrWas(subframe.layout(), mapping.layout)) {
      throw new BadInputException(
          "The body is " + mapping.layout + ", but its IDs select " + subframe.layout() + ".");
    }
    return subframe;
  }

  /** A body may stand under several headers, with a layout for each. */
  private Mapping mapping(Key header, Key body) {
    Key needed = null;
    for (Family family : Signals.families()) {
      for (Layout layout : family.layouts()) {
        if (layout.key().equals(body.name)) {
          if (Mapping.headerOf(family).equals(header)) {
            return mapping(layout);
          }
          needed = needed == null ? Mapping.headerOf(family) : needed;
        }
      }
    }
    throw new BadInputException(
        "The body "
            + body.name
            + (needed == null
                ? " is of no known family."
                : " needs the header " + needed.name + "."));
  }

  /** A record of format version 1 has a payload where later ones have fields. */
  private Mapping currentOrFormer(Mapping current) {
    Contents body = record.message(current.body);
    Key payload = body.shape.find("payload");
    if (payload == null || body.count(payload) == 0) {
      return current;
    }
    Mapping former = mapping(current.layout.former().orElseThrow());
    for (Key given = body.first(); given != null; given = body.after(given)) {
      if (!former.uses(given) && !(given.isList && body.count(given) == 0)) {
        throw new BadInputException(
            "payload holds the bits of " + given.name + " too. Give one or the other.");
      }
    }
    return former;
  }
}
