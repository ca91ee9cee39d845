package io.lnavkit.beidou;

import io.lnavkit.bits.Field;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.spi.Fields;
import java.util.List;

/** What all layouts of D1 and D2 share. */
final class Icd {
  static final String NAME = "BDS-SIS-ICD-B1I-3.0";

  static final Fields.Item PAGE = Fields.unsigned("page", "Page", 7);

  static final List<Field> HEADER =
      after(List.of())
          .add(
              Fields.unsigned("preamble", "Preamble", 11),
              Fields.unsigned("headerReserved", "Reserved", 4),
              Fields.unsigned("subframeId", "Subframe ID", 3).valid(1, 5),
              Fields.unsigned("sow", "SOW", 20).valid(0, GpsTime.SECONDS_PER_WEEK - 1))
          .header("5.2.4.1 to 5.2.4.3");

  private Icd() {}

  private static Fields after(List<Field> header) {
    return new Fields(NAME, header, bit -> bit <= 26 || (bit > 30 && (bit - 1) % 30 < 22), 300);
  }

  static Fields body() {
    return after(HEADER);
  }

  static String clause(String number) {
    return NAME + " " + number;
  }
}
