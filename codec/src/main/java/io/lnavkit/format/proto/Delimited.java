package io.lnavkit.format.proto;

import com.google.protobuf.InvalidProtocolBufferException;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.spec.SubframeRecord;
import java.io.ByteArrayOutputStream;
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
    // The tag of sv, week, second, a header or words; a test of it spares other files the start of
    // protobuf.
    if (bytes.length < 4
        || "\n\u0010\u0018\"*2".indexOf(bytes[prefixBytes(bytes, 0)]) < 0
        || prefixBytes(bytes, 0) + length(bytes, 0) > bytes.length) {
      return 0;
    }
    try {
      SubframeRecord record =
          SubframeRecord.parser().parseFrom(bytes, prefixBytes(bytes, 0), length(bytes, 0));
      return record.getHeaderCase() != SubframeRecord.HeaderCase.HEADER_NOT_SET
              || record.getWordsCount() >= 10
          ? CERTAIN
          : 0;
    } catch (InvalidProtocolBufferException e) {
      return 0;
    }
  }

  @Override
  public Decoder decoder(Reading reading) {
    Source source = reading.source();
    byte[] bytes = source.buffer();
    return () -> {
      if (!source.has(1)) {
        return false;
      }
      String place = source.name() + " at byte " + source.offset();
      int prefix = prefixBytes(bytes, source.position());
      int length = source.has(prefix) ? length(bytes, source.position()) : LONGEST;
      if (length > LONGEST) {
        throw new BadInputException(
            place + ": This is no length of a record. The file is damaged, or is not pb.");
      }
      if (!source.has(prefix + length)) {
        if (source.offset() == 0) {
          throw new BadInputException(place + ": The file is cut off.");
        }
        reading.cutOff(place);
        return false;
      }
      source.skip(prefix + length);
      TimedSubframe timed;
      try {
        timed =
            Records.toSubframe(
                SubframeRecord.parser().parseFrom(bytes, source.position() - length, length));
      } catch (InvalidProtocolBufferException e) {
        reading.badSubframe(
            new BadInputException(place + ": The record is no protobuf message.", e));
        return true;
      } catch (BadInputException e) {
        reading.badSubframe(e.at(place));
        return true;
      }
      reading.sink().subframe(timed);
      return true;
    };
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    return new FormatWriter(out, notes) {
      @Override
      public void subframe(TimedSubframe timed) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        try {
          Records.toRecord(timed).writeDelimitedTo(bytes);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
        write(bytes.toByteArray(), bytes.size());
      }
    };
  }
}
