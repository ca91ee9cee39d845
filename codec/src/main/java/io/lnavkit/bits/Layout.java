package io.lnavkit.bits;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one kind of subframe or page. Together with the check bits they cover it exactly.
 */
public final class Layout {
  private final String key;
  private final String title;
  private final List<Field> header;
  private final List<Field> body;
  private final List<Field> fields;

  /**
   * Made on first use, since it takes milliseconds. It is immutable, so a race only makes it twice.
   */
  private @Nullable Compiled compiled;

  private final Map<String, Field> byKey = new HashMap<>();

  private @Nullable Layout former;

  /** Body fields that name no clause of their own take the layout's. */
  public Layout(String key, String title, String clause, List<Field> header, List<Field> body) {
    this.key = key;
    this.title = title;
    this.header = List.copyOf(header);
    List<Field> all = new ArrayList<>(header);
    for (Field field : body) {
      all.add(field.clause().isEmpty() ? field.clause(clause) : field);
    }
    this.fields = List.copyOf(all);
    this.body = fields.subList(header.size(), fields.size());
    for (Field field : fields) {
      if (byKey.put(field.key(), field) != null) {
        throw new IllegalArgumentException(key + " declares " + field + " twice");
      }
    }
  }

  /** A copy that still finds the fields under which an earlier release showed the same bits. */
  public Layout formerly(Layout earlier) {
    Layout copy = new Layout(key, title, "", header, body);
    earlier.byKey.forEach(copy.byKey::putIfAbsent);
    copy.former = earlier;
    return copy;
  }

  /** How an earlier release divided the same bits, if it did so in another way. */
  public Optional<Layout> former() {
    return Optional.ofNullable(former);
  }

  /** The name that programs use. */
  public String key() {
    return key;
  }

  /** The name that people read. */
  public String title() {
    return title;
  }

  /** The fields that every subframe of the family starts with. */
  public List<Field> header() {
    return header;
  }

  public List<Field> body() {
    return body;
  }

  /** Header, then body. */
  public List<Field> fields() {
    return fields;
  }

  public Optional<Field> find(String fieldKey) {
    return Optional.ofNullable(byKey.get(fieldKey));
  }

  /** The field of that key; a {@link BadInputException} if there is none. */
  public Field field(String fieldKey) {
    Field field = byKey.get(fieldKey);
    if (field == null) {
      throw new BadInputException(
          "The layout "
              + key
              + " has no field '"
              + fieldKey
              + "'."
              + Spelling.suggest(fieldKey, fields().stream().map(Field::key).toList()));
    }
    return field;
  }

  /**
   * Reads every field, in the order of {@link #fields}, from a subframe held as 60 bits to a {@code
   * long}.
   */
  public void read(long[] pairs, long[] raw) {
    compiled().read(pairs, raw);
  }

  /** The reverse of {@link #read}. Bits that belong to no field become zero. */
  public void write(long[] pairs, long[] raw) {
    compiled().write(pairs, raw);
  }

  private Compiled compiled() {
    Compiled known = compiled;
    if (known == null) {
      known = new Compiled(fields);
      compiled = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return key;
  }
}
