package io.lnavkit.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lnavkit.Made;
import io.lnavkit.Recorder;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.SigmaTable;
import io.lnavkit.ura.Sigmas;
import io.lnavkit.ura.UraModel;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SigmaFileTest {
  private static final String CLEAN =
      "sv,minutes,radial_m,horizontal_m,clock_m\nK01,0,0.86,0.56,0.89\nK01,360,2.76,7.05,3.56\n";

  private static SigmaTable read(byte[] file) {
    return Made.input(file).sigmas(new Recorder());
  }

  static Stream<byte[]> savings() {
    String korean = "\uAD6D\uC81C \uAC10\uC2DC\uAD6D";
    return Stream.of(
        CLEAN.getBytes(UTF_8),
        CLEAN.replace(',', ';').replace('.', ',').getBytes(UTF_8),
        CLEAN.replace(',', '\t').replace("\n", "\r\n").getBytes(UTF_16),
        ("\uFEFFsep=,\n" + CLEAN).getBytes(UTF_8),
        ("```csv\n" + CLEAN + "```\n").getBytes(UTF_8),
        ("Table 3,,,,\n,,,,\n" + CLEAN.replace("\n", "\n,,,,\n\n")).getBytes(UTF_8),
        CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace('.', ',').getBytes(UTF_8),
        " Clock (m) , SV,Horizontal M,MINUTES,Radial-m,note\n3.56,k1,7.05,360,2.76,x\n0.89,K01,0.56,0,0.86,\n"
            .getBytes(UTF_8),
        (korean + "\n" + CLEAN.replace("\n", "," + korean + "\n"))
            .getBytes(Charset.forName("x-windows-949")));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void readsATableAsSpreadsheetsSaveIt(byte[] file) {
    SigmaSeries series = read(file).of(Satellite.parse("K01"));
    assertThat(List.of(series.at(0), series.at(360)))
        .containsExactly(
            Sigmas.ofHorizontal(0.86, 0.56, 0.89), Sigmas.ofHorizontal(2.76, 7.05, 3.56));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2.76     | -2.76   | line 3: The radial sigma is -2.76
          2.76     | NaN     | line 3: radial_m is 'NaN', which is not a number
          2.76     | ''      | line 3: radial_m is missing
          2.76     | 2,76    | more cells than the header
          K01,360  | K01,"1,440" | ambiguous
          K01,360  | K01,0   | second row
          K01,0    | K01,5   | must start at 0
          clock_m  | clock_ns | needs rows under the columns
          """)
  void namesWhatIsWrongOrAmbiguous(String clean, String other, String message) {
    assertThatThrownBy(() -> read(CLEAN.replace(clean, other).getBytes(UTF_8)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("made", message);
  }

  @Test
  void aStarStandsForEveryOtherSatellite() {
    assertThatThrownBy(() -> read(CLEAN.getBytes(UTF_8)).of(Satellite.parse("K03")))
        .hasMessageContaining("no sigmas for K03");
    assertThat(
            read(CLEAN.replace("K01", "*").getBytes(UTF_8))
                .of(Satellite.parse("K03"))
                .lastMinutes())
        .isEqualTo(360);
  }

  @Test
  void correlationsMakeACovariance() {
    SigmaSeries series =
        read("sv,minutes,radial_m,along_m,cross_m,clock_m,corr_radial_clock\nK01,0,3,0,0,4,-1\n"
                .getBytes(UTF_8))
            .of(Satellite.parse("K01"));
    assertThat(series.uraAt(UraModel.WAD_RNSS, 0, 0).metres()).isCloseTo(7, within(1e-9));
  }

  @Test
  void refusesATableBeyondTheLimit() {
    assertThatThrownBy(() -> read((CLEAN + "\n".repeat(100_000)).getBytes(UTF_8)))
        .hasMessageContaining("more than 100000 rows");
  }
}
