package io.lnavkit.format.proto;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import com.google.protobuf.Message;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.format.io.Values;
import io.lnavkit.format.words.WordsLine;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.spec.SubframeRecord;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Between a subframe and its message. The field declarations drive both ways: a layout's key names
 * the body, and a field's key with its unit names the value.
 */
final class Records {
  private static final Descriptor TYPE = SubframeRecord.getDescriptor();
  private static final OneofDescriptor HEADER = TYPE.findFieldByName("lnav").getContainingOneof();
  private static final OneofDescriptor BODY = TYPE.findFieldByName("clock").getContainingOneof();

  /** Where a field's value stands; the index is -1 unless it is an element of a list. */
  private record Slot(Field field, FieldDescriptor target, int index) {}

  private record Mapping(
      Family family,
      Layout layout,
      FieldDescriptor header,
      FieldDescriptor body,
      List<Slot> headerSlots,
      List<Slot> bodySlots,
      @Nullable FieldDescriptor text) {}

  private static final Map<Layout, Mapping> MAPPINGS = mappings();

  private Records() {}

  private static Map<Layout, Mapping> mappings() {
    Map<Layout, Mapping> mappings = new HashMap<>();
    for (Family family : Signals.families()) {
      FieldDescriptor header = named(TYPE, PlainLine.headerKey(family));
      for (Layout layout :
          family.layouts().stream()
              .flatMap(known -> Stream.concat(Stream.of(known), known.former().stream()))
              .toList()) {
        FieldDescriptor body = named(TYPE, layout.key());
        mappings.putIfAbsent(
            layout,
            new Mapping(
                family,
                layout,
                header,
                body,
                slots(layout.header(), header),
                slots(layout.body(), body),
                body.getMessageType().findFieldByName(PlainLine.TEXT)));
      }
    }
    return Map.copyOf(mappings);
  }

  /** The current layout of each body, under each header that it may have. */
  private static final Map<FieldDescriptor, List<Mapping>> BY_BODY =
      Signals.families().stream()
          .flatMap(family -> family.layouts().stream())
          .map(layout -> requireNonNull(MAPPINGS.get(layout)))
          .collect(Collectors.groupingBy(Mapping::body));

  private static FieldDescriptor named(Descriptor type, String jsonName) {
    return type.getFields().stream()
        .filter(field -> field.getJsonName().equals(jsonName))
        .findAny()
        .orElseThrow(() -> new IllegalStateException(type.getName() + " lacks " + jsonName));
  }

  private static List<Slot> slots(List<Field> fields, FieldDescriptor parent) {
    List<Slot> slots = new ArrayList<>();
    for (Field field : fields) {
      String[] parts = field.key().split("[\\[\\]]", -1);
      if (!parts[0].equals(PlainLine.TEXT)) {
        slots.add(
            new Slot(
                field,
                named(parent.getMessageType(), PlainLine.key(field)),
                parts.length == 1 ? -1 : Integer.parseInt(parts[1])));
      }
    }
    return slots;
  }

  static SubframeRecord toRecord(TimedSubframe timed) {
    SubframeRecord.Builder record =
        SubframeRecord.newBuilder()
            .setParityUnchecked(timed.has(TimedSubframe.Mark.PARITY_UNCHECKED))
            .setStored(timed.has(TimedSubframe.Mark.STORED))
            .addAllRepairedBits(timed.repairedBits());
    Optional.ofNullable(timed.satellite())
        .ifPresent(satellite -> record.setSv(satellite.toString()));
    if (timed.week() != TimedSubframe.UNKNOWN) {
      record.setWeek(timed.week());
    }
    if (timed.secondOfWeek() != TimedSubframe.UNKNOWN) {
      record.setSecondOfWeek(timed.secondOfWeek());
    }
    record.setMillisecond(timed.millisecond()).setSignal(SignalList.of(timed).label());
    Subframe subframe = timed.subframe();
    if (!subframe.isIntact() || !subframe.equals(subframe.upright())) {
      return record.addAllWords(List.of(subframe.toString().split(" ", -1))).build();
    }
    Mapping mapping = requireNonNull(MAPPINGS.get(subframe.layout()));
    Message.Builder body =
        fill(record.newBuilderForField(mapping.body), mapping.bodySlots, subframe);
    if (mapping.text != null) {
      body.setField(mapping.text, SpecialMessage.textOf(subframe));
    }
    return record
        .setField(
            mapping.header,
            fill(record.newBuilderForField(mapping.header), mapping.headerSlots, subframe).build())
        .setField(mapping.body, body.build())
        .build();
  }

  private static Message.Builder fill(
      Message.Builder message, List<Slot> slots, Subframe subframe) {
    for (Slot slot : slots) {
      long raw = subframe.raw(slot.field);
      Object value =
          slot.target.getJavaType() == FieldDescriptor.JavaType.DOUBLE
              ? (Object) Values.of(slot.field, raw)
              : (Object) (int) raw;
      if (slot.index < 0) {
        message.setField(slot.target, value);
      } else {
        message.addRepeatedField(slot.target, value);
      }
    }
    return message;
  }

  static TimedSubframe toSubframe(SubframeRecord record) {
    checkKnown(record);
    Signal signal =
        record.getSignal().isEmpty()
            ? null
            : Signals.labelled(record.getSignal())
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "'" + Decimals.excerpt(record.getSignal()) + "' is not a signal."));
    Subframe subframe;
    if (record.getWordsCount() == 0) {
      Subframe encoded = encode(record);
      subframe =
          signal != null && signal.family().layouts().contains(encoded.layout())
              ? signal.family().decode(encoded.words())
              : encoded;
    } else if (record.hasOneof(HEADER) || record.hasOneof(BODY)) {
      throw new BadInputException("A record has either words, or a header and a body.");
    } else {
      subframe =
          WordsLine.parse(
                  (record.hasSv() ? Satellite.parse(record.getSv()) : "-")
                      + " - - "
                      + record.getSignal()
                      + " "
                      + String.join(" ", record.getWordsList()))
              .subframe();
    }
    Satellite satellite = record.hasSv() ? Satellite.parse(record.getSv()) : null;
    if (satellite != null) {
      Signals.checkSender(satellite, subframe);
    }
    if (signal != null && !signal.family().equals(subframe.family())) {
      throw new BadInputException(
          "The signal is "
              + record.getSignal()
              + ", but the header is that of "
              + subframe.family()
              + ".");
    }
    if (record.getMillisecond() < 0
        || record.getMillisecond() > 999
        || record.getWeek() < 0
        || record.getSecondOfWeek() < 0
        || record.getRepairedBitsList().stream()
            .anyMatch(bit -> bit < 1 || bit > subframe.family().transmittedBits())) {
      throw new BadInputException("The week, the second or a repaired bit is far out of range.");
    }
    TimedSubframe timed =
        new TimedSubframe(
                satellite,
                record.hasWeek() ? record.getWeek() : TimedSubframe.UNKNOWN,
                record.hasSecondOfWeek() ? record.getSecondOfWeek() : TimedSubframe.UNKNOWN,
                subframe)
            .withMillisecond(record.getMillisecond())
            .withRepairedBits(record.getRepairedBitsList());
    timed = signal == null ? timed : Signals.on(signal, timed);
    timed = record.getParityUnchecked() ? timed.with(TimedSubframe.Mark.PARITY_UNCHECKED) : timed;
    return record.getStored() ? timed.with(TimedSubframe.Mark.STORED) : timed;
  }

  private static void checkKnown(Message message) {
    if (!message.getUnknownFields().asMap().isEmpty()) {
      throw new BadInputException(
          "The record has fields that this release does not know. It is damaged, or from a later"
              + " release.");
    }
  }

  private static Subframe encode(SubframeRecord record) {
    if (!record.hasOneof(HEADER) || !record.hasOneof(BODY)) {
      throw new BadInputException(
          "The record needs a header (such as lnav) and a body (such as clock), or words.");
    }
    Mapping mapping = mappingOf(record);
    if (!record.hasField(mapping.header)) {
      throw new BadInputException(
          "The body " + mapping.layout + " needs the header " + mapping.header.getJsonName() + ".");
    }
    SubframeBuilder builder = mapping.family.builder(mapping.layout);
    Message body = (Message) record.getField(mapping.body);
    Subframe subframe;
    try {
      take((Message) record.getField(mapping.header), mapping.headerSlots, builder);
      take(body, mapping.bodySlots, builder);
      if (mapping.text != null) {
        SpecialMessage.write(
            (String) ProtoJson.required(body, mapping.text), builder, mapping.layout);
      }
      subframe = builder.build();
    } catch (BadInputException e) {
      throw record.hasSv() && record.hasWeek()
          ? e.at(
              Decimals.excerpt(record.getSv())
                  + " "
                  + GpsTime.of(record.getWeek() & 0xFFFF, record.getSecondOfWeek()))
          : e;
    }
    if (!subframe.layout().equals(mapping.layout)
        && !subframe.layout().former().equals(Optional.of(mapping.layout))) {
      throw new BadInputException(
          "The body is " + mapping.layout + ", but its IDs select " + subframe.layout() + ".");
    }
    return subframe;
  }

  /** A record of format version 1 has a payload where later ones have fields. */
  private static Mapping mappingOf(SubframeRecord record) {
    List<Mapping> rivals = requireNonNull(BY_BODY.get(record.getOneofFieldDescriptor(BODY)));
    Mapping current =
        rivals.stream()
            .filter(mapping -> record.hasField(mapping.header))
            .findAny()
            .orElse(rivals.get(0));
    Message body = (Message) record.getField(current.body);
    FieldDescriptor payload = body.getDescriptorForType().findFieldByName("payload");
    Mapping former = current.layout.former().map(MAPPINGS::get).orElse(null);
    if (former == null || payload == null || body.getRepeatedFieldCount(payload) == 0) {
      return current;
    }
    for (FieldDescriptor given : body.getAllFields().keySet()) {
      if (former.bodySlots.stream().noneMatch(slot -> slot.target.equals(given))) {
        throw new BadInputException(
            "payload holds the bits of " + given.getJsonName() + " too. Give one or the other.");
      }
    }
    return former;
  }

  private static void take(Message message, List<Slot> slots, SubframeBuilder builder) {
    checkKnown(message);
    for (Slot slot : slots) {
      if (slot.index == 0) {
        long length = slots.stream().filter(other -> other.target.equals(slot.target)).count();
        if (message.getRepeatedFieldCount(slot.target) != length) {
          throw new BadInputException(
              slot.target.getJsonName()
                  + " needs "
                  + Decimals.count(length, "value")
                  + ", not "
                  + message.getRepeatedFieldCount(slot.target)
                  + ".");
        }
      }
      Object value =
          slot.index < 0
              ? ProtoJson.required(message, slot.target)
              : message.getRepeatedField(slot.target, slot.index);
      builder.raw(
          slot.field,
          slot.field.quantise(
              value instanceof Integer whole
                  ? (double) Integer.toUnsignedLong(whole)
                  : (Double) value));
    }
  }
}
