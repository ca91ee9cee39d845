package io.lnavkit.network;

import io.lnavkit.files.Input;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;

/** The example networks. */
final class Networks {
  static final List<Station> SIX = read("domestic");
  static final List<Station> EIGHTEEN = read("international");

  private Networks() {}

  private static List<Station> read(String name) {
    try (Input input = Input.open(Path.of("../testvectors/examples/stations-" + name + ".csv"))) {
      return input.stations(Assertions::fail);
    }
  }
}
