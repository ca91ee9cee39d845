package io.lnavkit.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lnavkit.gnss.BadInputException;
import io.lnavkit.network.Station;
import io.lnavkit.orbit.Site;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationFileTest {
  private final List<String> said = new ArrayList<>();

  private List<Station> read(String text, String charset) {
    try (Input input =
        Input.open(
            "s.csv", new ByteArrayInputStream(text.getBytes(Charset.forName(charset))), null)) {
      return input.stations(said::add);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "-33.875|-70.5125",
        "33.875S|70.5125 w",
        "S 33,875|W70,5125",
        "33\u00B052'30\"S|70\u00B030'45\"W",
        "-33 52 30|-70 30 45.0",
        "33:52.5S|070:30.75W",
        "33\u00BA 52\u2032 30\u2033 S|70\u02DA30\u201945\u201DW",
        "33d52m30sS|70d 30m 45s W",
        "33-52-30S|70-30-45W",
        "\u221233.875\u00B0|-7.05125E1",
        "33\u00B052'30''s|W70 deg 30.75'"
      })
  void anAngleMayBeTypedInManyWays(String latitude, String longitude) {
    Site site =
        read(
                "Station;Lon;Lat (deg);Height [m]\r\nA;" + longitude + ";" + latitude + ";520\r\n",
                "UTF-8")
            .get(0)
            .site();
    assertThat(new double[] {site.latitudeDegrees(), site.longitudeDegrees(), site.heightMetres()})
        .containsExactly(new double[] {-33.875, -70.5125, 520}, within(1e-12));
    assertThat(said).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252", "x-windows-949"})
  void aDegreeSignSurvivesItsEncoding(String charset) {
    assertThat(
            read(
                "Our sites\nname,latitude,longitude,height\nA,36.5\u00B0N,127.25\u00B0E,1\n",
                charset))
        .containsExactly(new Station("A", new Site(36.5, 127.25, 1)));
  }

  @Test
  void theSignOfLessThanADegreeIsKept() {
    assertThat(Site.parse("-0 30", "0 15 W", 0)).isEqualTo(new Site(-0.5, -0.25, 0));
  }

  /** NIMA TR8350.2 gives the two axes of the ellipsoid. */
  @Test
  void aSiteLiesOnWgs84() {
    assertThat(new Site(0, 90, 10).position().y()).isCloseTo(6_378_147, within(1e-3));
    assertThat(new Site(-90, 0, 0).position().z()).isCloseTo(-6_356_752.3142, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,127.4,36.4,0|line 2: The latitude is 127.4, outside -90 to 90. Latitude and longitude"
            + " seem to be swapped",
        "A,77E,13N,0|seem to be swapped",
        "A,-36S,127,0|one letter, or a sign",
        "A,36 61,127,0|under 60",
        "A,36.5 30,127,0|only the last part",
        "A,3624.0N,127,0|not an angle",
        "A,,127,0|The latitude is missing",
        "Total,,,5|'Total' has no latitude and longitude",
        "A,36,127,|The height is missing",
        "A,36,400,0|outside -180 to 360",
        "A,36,127,99999|outside -1000 to 20000",
        "A,NaN,127,0|not an angle",
        ",36,127,0|The name is missing",
        "A,36,4,127,4,0|decimal commas",
        "A,1,2,3~A,4,5,6|line 3: The station 'A' stands twice"
      })
  void aWrongRowIsNamed(String rows, String message) {
    assertThatThrownBy(
            () ->
                read(
                    "name,latitude_deg,longitude_deg,height_m\n" + rows.replace('~', '\n') + "\n",
                    "UTF-8"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"name,lat,lon,height_ft", "name,lat,longitude_west,h", "name,lat,lon,long"})
  void aColumnThatCouldBeMisreadIsRefused(String header) {
    assertThatThrownBy(() -> read(header + "\nA,1,2,3\n", "UTF-8"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("columns");
  }
}
