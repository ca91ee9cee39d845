package io.lnavkit.format.proto;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import io.lnavkit.format.proto.Shape.Kind;
import org.jspecify.annotations.Nullable;

/** One field of a message. */
final class Key {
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

  Key(int index, FieldDescriptor field) {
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
          default -> throw new IllegalStateException(field + " has a type that records do not use");
        };
    isList = field.isRepeated();
    OneofDescriptor oneof = field.getRealContainingOneof();
    choice = oneof == null ? FREE : oneof.getIndex();
    inner = kind == Kind.MESSAGE ? new Shape(field.getMessageType()) : null;
  }
}
