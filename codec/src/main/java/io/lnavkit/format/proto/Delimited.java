package io.lnavkit.format.proto;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.WireFormat;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** A subframe a message, each after its length as a varint. */
public final class Delimited implements Container {
  /** Two bytes of varint hold any record. */
  private static final int LONGEST = (1 << 14) - 1;

  private static int prefixBytes(byte[] bytes, int at) {
    return bytes[at] < 0 ? 2 : 1;
  }

  private static int length(byte[] bytes, int at) {
    return bytes[at] < 0 ? (bytes[at] & 0x7F) | (bytes[at + 1] & 0xFF) << 7 : bytes[at];
  }

  @Override
  public int score(Head head) {
    byte[] bytes = head.bytes();
    if (bytes.length < 4) {
      return 0;
    }
    int start = prefixBytes(bytes, 0);
    int length = length(bytes, 0);
    if (start + length > bytes.length || !looksLikeRecord(bytes, start, start + length)) {
      return 0;
    }
    try {
      Contents record = new Contents(Shape.RECORD);
      Wire.read(CodedInputStream.newInstance(bytes, start, length), record);
      return Records.holdsSubframe(record) ? CERTAIN : 0;
    } catch (IOException e) {
      return 0;
    }
  }

  /**
   * Whether the bytes are fields from end to end, and one has a length, as a header does. This
   * spares other files the loading of the schema.
   */
  private static boolean looksLikeRecord(byte[] bytes, int start, int end) {
    int delimited = 0;
    int at = start;
    while (at < end) {
      int type = bytes[at] & 7;
      at = afterVarint(bytes, at, end);
      if (type == WireFormat.WIRETYPE_LENGTH_DELIMITED
          && at < end
          && at + prefixBytes(bytes, at) <= end) {
        at += prefixBytes(bytes, at) + length(bytes, at);
        delimited++;
      } else if (type == WireFormat.WIRETYPE_VARINT) {
        at = afterVarint(bytes, at, end);
      } else if (type == WireFormat.WIRETYPE_FIXED64 || type == WireFormat.WIRETYPE_FIXED32) {
        at += type == WireFormat.WIRETYPE_FIXED64 ? Long.BYTES : Integer.BYTES;
      } else {
        return false;
      }
    }
    return at == end && delimited > 0;
  }

  private static int afterVarint(byte[] bytes, int start, int end) {
    int at = start;
    while (at < end && bytes[at] < 0) {
      at++;
    }
    return at + 1;
  }

  private static String place(Source source, long offset) {
    return source.name() + " at byte " + offset;
  }

  @Override
  public Decoder decoder(Reading reading) {
    Source source = reading.source();
    byte[] bytes = source.buffer();
    Records records = new Records();
    return () -> {
      if (!source.has(1)) {
        return false;
      }
      long offset = source.offset();
      int prefix = prefixBytes(bytes, source.position());
      int length = source.has(prefix) ? length(bytes, source.position()) : LONGEST;
      if (length > LONGEST) {
        throw new BadInputException(
            place(source, offset)
                + ": This is no length of a record. The file is damaged, or is not pb.");
      }
      if (!source.has(prefix + length)) {
        if (source.offset() == 0) {
          throw new BadInputException(place(source, offset) + ": The file is cut off.");
        }
        reading.cutOff(place(source, offset));
        return false;
      }
      source.skip(prefix + length);
      TimedSubframe timed;
      try {
        Wire.read(
            CodedInputStream.newInstance(bytes, source.position() - length, length),
            records.blank());
        timed = records.toSubframe();
      } catch (IOException e) {
        reading.badSubframe(
            new BadInputException(
                place(source, offset) + ": The record is no protobuf message.", e));
        return true;
      } catch (BadInputException e) {
        reading.badSubframe(e.at(place(source, offset)));
        return true;
      }
      reading.sink().subframe(timed);
      return true;
    };
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    Records records = new Records();
    byte[] bytes = new byte[2 + LONGEST];
    return new FormatWriter(out, notes) {
      @Override
      public void subframe(TimedSubframe timed) {
        CodedOutputStream coded = CodedOutputStream.newInstance(bytes);
        try {
          Wire.write(records.toRecord(timed), coded);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
        write(bytes, coded.getTotalBytesWritten());
      }
    };
  }
}
