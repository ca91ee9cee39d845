package io.lnavkit.format.proto;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import io.lnavkit.spec.SubframeRecord;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A message of the schema as a table of its keys. It is made once, and records are coded from it.
 */
final class Shape {
  static final Shape RECORD = new Shape(SubframeRecord.getDescriptor());

  /** The types that the schema of a record uses. */
  enum Kind {
    WHOLE,
    REAL,
    FLAG,
    TEXT,
    MESSAGE
  }

  /** One field of a message. */
  static final class Key {
    /** In place of a choice, for a key that is in no {@code oneof}. */
    static final int FREE = -1;

    /** Its place among the keys of its message, in the order of their numbers. */
    final int index;

    final int number;
    final String name;

    /** The name in quotes, with its colon. */
    final byte[] quoted;

    final Kind kind;
    final boolean isList;

    /** Which {@code oneof} of its message it is in. */
    final int choice;

    final @Nullable Shape inner;

    private Key(int index, FieldDescriptor field) {
      this.index = index;
      number = field.getNumber();
      name = field.getJsonName();
      quoted = ('"' + name + "\":").getBytes(UTF_8);
      kind =
          switch (field.getType()) {
            case UINT32 -> Kind.WHOLE;
            case DOUBLE -> Kind.REAL;
            case BOOL -> Kind.FLAG;
            case STRING -> Kind.TEXT;
            case MESSAGE -> Kind.MESSAGE;
            default ->
                throw new IllegalStateException(field + " has a type that records do not use");
          };
      isList = field.isRepeated();
      OneofDescriptor oneof = field.getRealContainingOneof();
      choice = oneof == null ? FREE : oneof.getIndex();
      inner = kind == Kind.MESSAGE ? new Shape(field.getMessageType()) : null;
    }
  }

  /** In the order of their numbers, in which protobuf writes them. */
  final Key[] keys;

  final int choices;

  private final String name;
  private final @Nullable Key[] byNumber;
  private final Map<String, Key> byName = new HashMap<>();

  private Shape(Descriptor type) {
    name = type.getName();
    choices = type.getRealOneofs().size();
    FieldDescriptor[] fields = type.getFields().toArray(new FieldDescriptor[0]);
    Arrays.sort(fields);
    keys = new Key[fields.length];
    byNumber = new Key[fields.length == 0 ? 0 : fields[fields.length - 1].getNumber() + 1];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = new Key(i, fields[i]);
      byNumber[keys[i].number] = keys[i];
      byName.put(keys[i].name, keys[i]);
      byName.put(fields[i].getName(), keys[i]);
    }
  }

  @Nullable Key find(int number) {
    return number < byNumber.length ? byNumber[number] : null;
  }

  /** Finds a key by its name in JSON or in the schema. */
  @Nullable Key find(String keyName) {
    return byName.get(keyName);
  }

  /** Returns a key that the schema must have. */
  Key key(String keyName) {
    Key key = find(keyName);
    if (key == null) {
      throw new IllegalStateException(name + " lacks " + keyName);
    }
    return key;
  }

  List<String> names() {
    return Arrays.stream(keys).map(key -> key.name).toList();
  }
}
