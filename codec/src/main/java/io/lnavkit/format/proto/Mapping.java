package io.lnavkit.format.proto;

import static java.util.Objects.requireNonNull;

import io.lnavkit.beidou.Beidou;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.Values;
import io.lnavkit.format.proto.Shape.Kind;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Family;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where the fields of one layout stand in a record. The declarations drive both ways: a layout's
 * key names the body, and a field's key with its unit names the value.
 */
final class Mapping {
  /** A key, and its field or the fields of its list. */
  private static final class Slot {
    final Key key;
    final Field[] fields;

    Slot(Key key, Field[] fields) {
      this.key = key;
      this.fields = fields;
    }
  }

  final Layout layout;
  final Key header;
  final Key body;

  /**
   * The families that have the layout. Bands that share their layouts share a header, and the
   * record's signal tells them apart.
   */
  final List<Family> families;

  private final Slot[] headerSlots;
  private final Slot[] bodySlots;

  Mapping(List<Family> families, Layout layout) {
    this.families = families;
    this.layout = layout;
    header = headerOf(families.get(0));
    body = Shape.RECORD.key(layout.key());
    headerSlots = slots(layout.header(), header);
    bodySlots = slots(layout.body(), body);
  }

  static Key headerOf(Family family) {
    return Shape.RECORD.key(
        family instanceof Beidou
            ? family.toString().toLowerCase(Locale.ROOT)
            : Signals.first(family).familyName());
  }

  private static Slot[] slots(List<Field> fields, Key parent) {
    Map<Key, Map<Integer, Field>> byKey = new LinkedHashMap<>();
    for (Field field : fields) {
      String name = field.key();
      int bracket = name.indexOf('[');
      Key key =
          requireNonNull(parent.inner)
              .key((bracket < 0 ? name : name.substring(0, bracket)) + field.unit().suffix());
      byKey
          .computeIfAbsent(key, any -> new TreeMap<>())
          .put(bracket < 0 ? 0 : Integer.parseInt(name, bracket + 1, name.length() - 1, 10), field);
    }
    List<Slot> slots = new ArrayList<>();
    byKey.forEach((key, own) -> slots.add(new Slot(key, own.values().toArray(new Field[0]))));
    return slots.toArray(new Slot[0]);
  }

  /** Whether a field of the body stands under this key. */
  boolean uses(Key key) {
    return Arrays.stream(bodySlots).anyMatch(slot -> slot.key.equals(key));
  }

  /** Adds the header and the body of a subframe to its record. */
  void fill(Subframe subframe, Contents record) {
    fill(subframe, headerSlots, record.open(header));
    fill(subframe, bodySlots, record.open(body));
  }

  private static void fill(Subframe subframe, Slot[] slots, Contents message) {
    for (Slot slot : slots) {
      if (slot.key.kind == Kind.TEXT) {
        message.add(slot.key, SpecialMessage.textOf(subframe));
        continue;
      }
      for (Field field : slot.fields) {
        long raw = subframe.raw(field);
        message.add(
            slot.key,
            slot.key.kind == Kind.REAL ? Values.of(field, raw) : (double) (raw & 0xFFFFFFFFL));
      }
    }
  }

  /** Encodes the header and the body of a record, as a subframe of one of {@link #families}. */
  Subframe encode(Contents record, Family family) {
    SubframeBuilder builder = family.builder(layout);
    take(record.message(header), headerSlots, builder);
    take(record.message(body), bodySlots, builder);
    return builder.build();
  }

  private void take(Contents message, Slot[] slots, SubframeBuilder builder) {
    checkKnown(message);
    for (Slot slot : slots) {
      if (slot.key.isList) {
        takeList(message, slot, builder);
      } else if (!message.has(slot.key)) {
        throw new BadInputException(slot.key.name + " is missing.");
      } else if (slot.key.kind == Kind.TEXT) {
        SpecialMessage.write(message.text(slot.key), builder, layout);
      } else {
        builder.raw(slot.fields[0], slot.fields[0].quantise(message.number(slot.key)));
      }
    }
  }

  private static void takeList(Contents message, Slot slot, SubframeBuilder builder) {
    if (message.count(slot.key) != slot.fields.length) {
      throw new BadInputException(
          slot.key.name
              + " needs "
              + Decimals.count(slot.fields.length, "value")
              + ", not "
              + message.count(slot.key)
              + ".");
    }
    for (int i = 0; i < slot.fields.length; i++) {
      builder.raw(slot.fields[i], slot.fields[i].quantise(message.number(slot.key, i)));
    }
  }

  static void checkKnown(Contents message) {
    if (message.unknown() != 0) {
      throw new BadInputException(
          "The record has fields that this release does not know, such as number "
              + message.unknown()
              + ". It is damaged, or from a later release.");
    }
  }
}
