package io.lnavkit.format.proto;

import io.lnavkit.beidou.Beidou;
import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.bits.Unit;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a line of {@code jsonl} without protobuf, if it holds nothing but satellite, time, signal
 * and every field as a plain number. Any other line, right or wrong, is left to {@link Records},
 * which alone says what is wrong.
 */
final class PlainLine {
  static final String TEXT = "text";

  private static final int MOST_DIGITS = 36;

  /** A key of an object, and its field or its list of fields. */
  private record Member(String quoted, List<Field> fields, boolean isList) {}

  private record Body(Layout layout, List<Member> members) {}

  private record Kind(
      Family family, String header, List<Member> headerMembers, Map<String, Body> bodies) {}

  /** Says that the line is not plain. It comes often, so it has no stack trace. */
  private static final class Unusual extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unusual() {
      super(null, null, false, false);
    }
  }

  private final Map<String, Kind> kinds = new HashMap<>();
  private final Map<String, Satellite> satellites = new HashMap<>();
  private final Map<String, Optional<Signal>> signals = new HashMap<>();
  private String line = "";
  private int at;

  /** Whether the last number had neither a fraction nor an exponent. */
  private boolean whole;

  /** Bands that share their layouts share a header, and the record's signal tells them apart. */
  static String headerKey(Family family) {
    return family instanceof Beidou
        ? family.toString().toLowerCase(Locale.ROOT)
        : Signals.first(family).familyName();
  }

  /** The key of a field, or of the list that it is in. */
  static String key(Field field) {
    int bracket = field.key().indexOf('[');
    return (bracket < 0 ? field.key() : field.key().substring(0, bracket)) + field.unit().suffix();
  }

  /** Null if the line is not plain. */
  @Nullable TimedSubframe read(String text) {
    line = text;
    at = 0;
    try {
      return record();
    } catch (Unusual | BadInputException e) {
      return null;
    }
  }

  /**
   * The keys must come in the order in which lnavkit writes them, but those of header and body may
   * come in any.
   */
  private TimedSubframe record() {
    expect('{');
    Satellite satellite =
        takes("\"sv\"")
            ? satellites.computeIfAbsent(beforeComma(string()), Satellite::parse)
            : null;
    int week = takes("\"week\"") ? beforeComma(count()) : TimedSubframe.UNKNOWN;
    int second = takes("\"secondOfWeek\"") ? beforeComma(count()) : TimedSubframe.UNKNOWN;
    // The header needs the body's layout, so it is read last.
    String header = "";
    int headerAt = 0;
    int millisecond = -1;
    Signal signal = null;
    String key = name();
    while (headerAt == 0 || key.equals("millisecond") || key.equals("signal")) {
      if (key.equals("millisecond") && millisecond < 0) {
        millisecond = beforeComma(count());
      } else if (key.equals("signal") && signal == null) {
        signal = signal(beforeComma(string()));
      } else {
        require(headerAt == 0);
        header = key;
        headerAt = at;
        at = line.indexOf('}', at) + 1;
        expect(',');
      }
      key = name();
    }
    Kind kind = kind(header, signal);
    Body body = kind.bodies.get(key);
    if (body == null || millisecond > 999) {
      throw new Unusual();
    }
    SubframeBuilder builder = kind.family.builder(body.layout);
    object(body.members, body.layout, builder);
    expect('}');
    require(at == line.length());
    at = headerAt;
    object(kind.headerMembers, body.layout, builder);
    Subframe subframe = builder.build();
    require(subframe.layout().equals(body.layout));
    if (satellite != null) {
      Signals.checkSender(satellite, subframe);
    }
    TimedSubframe timed =
        new TimedSubframe(satellite, week, second, subframe)
            .withMillisecond(Math.max(0, millisecond));
    return signal == null ? timed : Signals.on(signal, timed);
  }

  private Signal signal(String label) {
    require(signals.size() < 1000);
    return signals.computeIfAbsent(label, Signals::labelled).orElseThrow(Unusual::new);
  }

  private Kind kind(String header, @Nullable Signal signal) {
    Kind kind =
        kinds.computeIfAbsent(
            signal == null ? header : " " + signal.family(),
            any -> {
              Family family =
                  signal != null
                      ? signal.family()
                      : Signals.families().stream()
                          .filter(each -> headerKey(each).equals(header))
                          .findFirst()
                          .orElseThrow(Unusual::new);
              List<Field> shared = family.dataSetLayouts().get(0).header();
              return new Kind(
                  family,
                  headerKey(family),
                  members(shared),
                  family.layouts().stream()
                      .filter(
                          layout ->
                              layout.header().equals(shared)
                                  && (layout.former().isEmpty()
                                      || layout.body().stream()
                                          .noneMatch(field -> key(field).equals("payload"))))
                      .collect(
                          Collectors.toMap(
                              Layout::key,
                              layout -> new Body(layout, members(layout.body())),
                              (one, other) -> one)));
            });
    require(kind.header.equals(header));
    return kind;
  }

  private static List<Member> members(List<Field> fields) {
    List<Member> members = new ArrayList<>();
    fields.stream()
        .collect(Collectors.groupingBy(PlainLine::key, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (key, own) ->
                members.add(
                    new Member(
                        '"' + key + '"',
                        own.stream()
                            .sorted(
                                Comparator.comparing((Field field) -> field.key().length())
                                    .thenComparing(Field::key))
                            .toList(),
                        own.get(0).key().endsWith("]"))));
    return members;
  }

  /** Each member must come exactly once. */
  private void object(List<Member> members, Layout layout, SubframeBuilder builder) {
    expect('{');
    long seen = 0;
    int next = 0;
    for (int count = 0; count < members.size(); count++) {
      if (count > 0) {
        expect(',');
      }
      for (int tried = 0; !takes(members.get(next).quoted); tried++) {
        require(tried < members.size());
        next = (next + 1) % members.size();
      }
      require((seen >>> next & 1) == 0);
      seen |= 1L << next;
      value(members.get(next), layout, builder);
      next = next + 1 == members.size() ? 0 : next + 1;
    }
    expect('}');
  }

  private void value(Member member, Layout layout, SubframeBuilder builder) {
    if (!member.isList) {
      field(member.fields.get(0), builder);
    } else if (member.quoted.equals('"' + TEXT + '"')) {
      SpecialMessage.write(string(), builder, layout);
    } else {
      for (int i = 0; i < member.fields.size(); i++) {
        expect(i == 0 ? '[' : ',');
        field(member.fields.get(i), builder);
      }
      expect(']');
    }
  }

  /**
   * The number may be off in its last digit, which could matter only half-way between two steps.
   */
  private void field(Field field, SubframeBuilder builder) {
    double value = number();
    double steps = value / field.stepSize();
    // The schema has a whole number without a sign for every other field.
    boolean measured = field.unit() != Unit.NONE || field.stepSize() != 1 || field.isSigned();
    require(
        Math.abs(steps - Math.rint(steps)) < 0.49
            && (measured || (whole && Double.compare(value, 0) >= 0)));
    builder.raw(field, field.quantise(value));
  }

  private int count() {
    double value = number();
    require(whole && Double.compare(value, 0) >= 0 && value < 1e6);
    return (int) value;
  }

  private double number() {
    boolean negative = peek() == '-';
    at += negative ? 1 : 0;
    int first = at;
    long digits = digits(0);
    require(line.charAt(first) != '0' || at == first + 1);
    int end = at;
    int exponent = 0;
    if (peek() == '.') {
      at++;
      digits = digits(digits);
      exponent = end + 1 - at;
    }
    if (peek() == 'E' || peek() == 'e') {
      at++;
      int sign = peek() == '-' ? -1 : 1;
      at += peek() == '-' || peek() == '+' ? 1 : 0;
      int from = at;
      exponent += sign * (int) digits(0);
      require(digits != 0 && at - from <= 2);
    }
    whole = at == end;
    require(Math.abs(exponent) <= Decimals.LARGEST_POWER);
    double value = (double) digits * Decimals.powerOfTen(exponent);
    return negative ? -value : value;
  }

  /** Appends one or more. */
  private long digits(long before) {
    long digits = before;
    int first = at;
    for (char next = peek(); next >= '0' && next <= '9'; next = peek()) {
      require(digits < Long.MAX_VALUE / 10 - 1 && at - first < MOST_DIGITS);
      digits = 10 * digits + (next - '0');
      at++;
    }
    require(at > first);
    return digits;
  }

  /** Of printable ASCII, with nothing escaped. */
  private String string() {
    expect('"');
    int first = at;
    for (char next = peek(); next != '"'; next = peek()) {
      require(next >= ' ' && next <= '~' && next != '\\');
      at++;
    }
    return line.substring(first, at++);
  }

  private String name() {
    String name = string();
    expect(':');
    return name;
  }

  /** Steps over this key and its colon, if they come next. */
  private boolean takes(String quoted) {
    if (!line.startsWith(quoted, at)) {
      return false;
    }
    at += quoted.length();
    expect(':');
    return true;
  }

  private <T> T beforeComma(T value) {
    expect(',');
    return value;
  }

  /** Most other writers put a space after a comma and a colon. */
  private void expect(char sign) {
    require(peek() == sign);
    at++;
    at += (sign == ',' || sign == ':') && peek() == ' ' ? 1 : 0;
  }

  private char peek() {
    return at < line.length() ? line.charAt(at) : 0;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new Unusual();
    }
  }
}
