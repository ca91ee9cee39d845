package io.lnavkit.format.proto;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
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

  /** In the order of their numbers, in which protobuf writes them. */
  final Key[] keys;

  final int choices;

  private final String name;
  private final @Nullable Key[] byNumber;
  private final Map<String, Key> byName = new HashMap<>();

  Shape(Descriptor type) {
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
