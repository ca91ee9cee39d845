package io.lnavkit.format.proto;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.WireFormat;
import io.lnavkit.format.proto.Shape.Kind;
import java.io.IOException;

/** Reads and writes a message in protobuf's binary form, as its generated classes do. */
final class Wire {
  private static final int DELIMITED = WireFormat.WIRETYPE_LENGTH_DELIMITED;

  private Wire() {}

  /** How one value of the key is sent. */
  private static int wireType(Key key) {
    return key.kind == Kind.REAL
        ? WireFormat.WIRETYPE_FIXED64
        : key.kind == Kind.WHOLE || key.kind == Kind.FLAG ? WireFormat.WIRETYPE_VARINT : DELIMITED;
  }

  /**
   * Adds the fields up to the stream's limit. A later value replaces an earlier one, and lists are
   * joined.
   */
  static void read(CodedInputStream in, Contents message) throws IOException {
    for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
      Key key = message.shape.find(WireFormat.getTagFieldNumber(tag));
      int type = WireFormat.getTagWireType(tag);
      if (key != null && type == wireType(key) && type != DELIMITED) {
        message.add(key, number(in, key));
      } else if (key != null && type == DELIMITED && (key.isList || type == wireType(key))) {
        delimited(in, key, message);
      } else if (in.skipField(tag)) {
        message.unknown(WireFormat.getTagFieldNumber(tag));
      } else {
        throw new InvalidProtocolBufferException("A group ends that has not begun.");
      }
    }
  }

  private static void delimited(CodedInputStream in, Key key, Contents message) throws IOException {
    if (key.kind == Kind.TEXT) {
      message.add(key, in.readStringRequireUtf8());
      return;
    }
    int outer = in.pushLimit(in.readRawVarint32());
    if (key.kind == Kind.MESSAGE) {
      read(in, message.open(key));
    } else {
      while (in.getBytesUntilLimit() > 0) {
        message.add(key, number(in, key));
      }
    }
    in.popLimit(outer);
  }

  private static double number(CodedInputStream in, Key key) throws IOException {
    if (key.kind == Kind.FLAG) {
      return in.readBool() ? 1 : 0;
    }
    return key.kind == Kind.REAL
        ? in.readDouble()
        : (double) Integer.toUnsignedLong(in.readUInt32());
  }

  /** Writes the message after its length. */
  static void write(Contents message, CodedOutputStream out) throws IOException {
    out.writeUInt32NoTag(size(message));
    for (Key key = message.first(); key != null; key = message.after(key)) {
      if (key.kind == Kind.TEXT) {
        for (int i = 0; i < message.count(key); i++) {
          out.writeString(key.number, message.text(key, i));
        }
      } else if (key.kind == Kind.MESSAGE) {
        out.writeTag(key.number, DELIMITED);
        write(message.message(key), out);
      } else if (key.isList) {
        out.writeTag(key.number, DELIMITED);
        out.writeUInt32NoTag(packedSize(message, key));
        for (int i = 0; i < message.count(key); i++) {
          write(key, message.number(key, i), out);
        }
      } else {
        out.writeTag(key.number, wireType(key));
        write(key, message.number(key), out);
      }
    }
  }

  private static void write(Key key, double number, CodedOutputStream out) throws IOException {
    if (key.kind == Kind.REAL) {
      out.writeDoubleNoTag(number);
    } else {
      out.writeUInt32NoTag((int) (long) number);
    }
  }

  private static int size(Contents message) {
    int size = 0;
    for (Key key = message.first(); key != null; key = message.after(key)) {
      if (key.kind == Kind.TEXT) {
        for (int i = 0; i < message.count(key); i++) {
          size += CodedOutputStream.computeStringSize(key.number, message.text(key, i));
        }
      } else if (key.kind == Kind.MESSAGE || key.isList) {
        int length = key.isList ? packedSize(message, key) : size(message.message(key));
        size += CodedOutputStream.computeUInt32Size(key.number, length) + length;
      } else {
        size += CodedOutputStream.computeTagSize(key.number) + size(key, message.number(key));
      }
    }
    return size;
  }

  private static int packedSize(Contents message, Key list) {
    int size = 0;
    for (int i = 0; i < message.count(list); i++) {
      size += size(list, message.number(list, i));
    }
    return size;
  }

  private static int size(Key key, double number) {
    return key.kind == Kind.REAL
        ? Double.BYTES
        : CodedOutputStream.computeUInt32SizeNoTag((int) (long) number);
  }
}
