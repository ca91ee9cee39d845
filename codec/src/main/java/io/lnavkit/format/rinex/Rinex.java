package io.lnavkit.format.rinex;

import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Reading;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import java.io.OutputStream;

/** RINEX navigation files. Any version is read, whichever is written. */
public record Rinex(int majorVersion) implements Container {
  static final String VERSION_LABEL = "RINEX VERSION / TYPE";

  @Override
  public int score(Head head) {
    return head.firstLine().contains(VERSION_LABEL) || head.firstLine().contains("CRINEX VERS")
        ? CERTAIN
        : 0;
  }

  @Override
  public Decoder decoder(Reading reading) {
    return new RinexReader(reading);
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    return new RinexWriter(out, notes, majorVersion);
  }
}
