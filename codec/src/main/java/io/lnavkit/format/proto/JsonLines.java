package io.lnavkit.format.proto;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.util.JsonFormat;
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
import java.io.OutputStream;
import java.util.stream.Stream;

/** A subframe a line, as the JSON form of its message. */
public final class JsonLines implements Container {
  @Override
  public int score(Head head) {
    String line = head.firstOfJson();
    return line.startsWith("{")
            && !line.contains("\"satellites\"")
            && Stream.of(
                    "lnav",
                    "navic",
                    "d1",
                    "d2",
                    "cnav",
                    "inav",
                    "glonass",
                    "words",
                    "secondOfWeek",
                    "sv")
                .anyMatch(key -> line.contains("\"" + key + "\""))
        ? CERTAIN
        : 0;
  }

  @Override
  public Decoder decoder(Reading reading) {
    Source source = reading.source();
    PlainLine plain = new PlainLine();
    return () -> {
      String line = source.filledLine();
      if (line == null || line.startsWith("#")) {
        return line != null;
      }
      TimedSubframe timed = plain.read(line);
      try {
        timed = timed != null ? timed : read(line);
      } catch (BadInputException e) {
        if (!source.isLineTerminated()
            && !line.strip().endsWith("}}")
            && source.offset() > line.length()) {
          reading.cutOff(source.place());
        } else {
          reading.badSubframe(e.at(source.place()));
        }
        return true;
      }
      reading.sink().subframe(timed);
      return true;
    };
  }

  /** Any line, through protobuf. */
  static TimedSubframe read(String line) {
    SubframeRecord.Builder record = SubframeRecord.newBuilder();
    ProtoJson.merge(line, record);
    return Records.toSubframe(record.build());
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    JsonFormat.Printer printer = JsonFormat.printer().omittingInsignificantWhitespace();
    return new FormatWriter(out, notes) {
      @Override
      public void subframe(TimedSubframe timed) {
        try {
          write(printer.print(Records.toRecord(timed)) + "\n");
        } catch (InvalidProtocolBufferException e) {
          throw new IllegalStateException(e);
        }
      }
    };
  }
}
