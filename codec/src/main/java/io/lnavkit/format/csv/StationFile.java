package io.lnavkit.format.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Notes;
import io.lnavkit.network.Station;
import io.lnavkit.orbit.Site;
import io.lnavkit.text.Decimals;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a table of ground stations. */
public final class StationFile implements Container {
  private static final String UNIT = "(deg|degrees?|dms|dd)?";
  private static final Pattern NAME = Pattern.compile("name|(station|site)(name|id)?|id");
  private static final Pattern LATITUDE = Pattern.compile("lat(itude)?" + UNIT + "(n|north)?");
  private static final Pattern LONGITUDE =
      Pattern.compile("(lon|long|lng|longitude)" + UNIT + "(e|east)?");
  private static final Pattern HEIGHT =
      Pattern.compile("(h|(ellipsoid(al)?)?height|alt|altitude|elevation)(m|metres|meters)?");

  private static boolean isUsed(String key) {
    return Stream.of(NAME, LATITUDE, LONGITUDE, HEIGHT)
        .anyMatch(column -> column.matcher(key).matches());
  }

  @Override
  public int score(Head head) {
    return head.content()
            .limit(20)
            .map(line -> Arrays.stream(line.split("[,;\t|]")).map(Sheet::key).toList())
            .anyMatch(
                keys ->
                    keys.stream().anyMatch(LATITUDE.asMatchPredicate())
                        && keys.stream().anyMatch(NAME.asMatchPredicate()))
        ? CERTAIN - 3
        : 0;
  }

  public static List<Station> read(Source source, Notes notes) {
    byte[] bytes = source.document();
    // A Western degree sign before a letter is a valid Korean syllable too.
    Charset charset = Sheet.charset(bytes);
    if (!charset.equals(UTF_8)
        && Pattern.compile("\\d ?[\u00B0\u00BA][NSEW]")
            .matcher(new String(bytes, ISO_8859_1))
            .find()) {
      charset = Charset.forName("windows-1252");
    }
    try {
      Sheet sheet =
          new Sheet(
              new String(bytes, charset),
              "latitude_deg",
              LATITUDE.asMatchPredicate(),
              StationFile::isUsed);
      sheet.noteUnused(source, StationFile::isUsed, notes);
      List<Station> stations = stations(sheet);
      if (column(sheet, HEIGHT).isEmpty()) {
        notes.note(source.name() + ": There is no column height_m, so every height is 0.");
      }
      Sheet.checkNames(source, charset, stations.stream().map(Station::name), notes);
      return stations;
    } catch (BadInputException e) {
      throw (charset.equals(UTF_8)
              ? e
              : e.remedy("The file is not UTF-8; if a sign looks wrong here, save it as that."))
          .at(source.name());
    }
  }

  /** Empty if the table has none. */
  private static String column(Sheet sheet, Pattern names) {
    List<String> found = sheet.keys().stream().filter(names.asMatchPredicate()).toList();
    if (found.size() > 1) {
      throw new BadInputException(
          "The columns " + String.join(" and ", found) + " are the same. Keep one.");
    }
    return found.isEmpty() ? "" : found.get(0);
  }

  private static List<Station> stations(Sheet sheet) {
    String name = column(sheet, NAME);
    String latitude = column(sheet, LATITUDE);
    String longitude = column(sheet, LONGITUDE);
    String height = column(sheet, HEIGHT);
    boolean otherUnit =
        height.isEmpty() && sheet.keys().stream().anyMatch(key -> key.matches("(height|alt).*"));
    if (name.isEmpty() || longitude.isEmpty() || otherUnit || sheet.rows().isEmpty()) {
      throw new BadInputException(
          "A station table needs rows under the columns name, latitude_deg and longitude_deg, with"
              + " north and east positive. Heights go in height_m, in metres.");
    }
    Map<String, Station> stations = new LinkedHashMap<>();
    for (Sheet.Row row : sheet.rows()) {
      try {
        if ((row.text(latitude) + row.text(longitude)).isEmpty()) {
          throw new BadInputException(
              "'"
                  + Decimals.excerpt(row.text(name))
                  + "' has no latitude and longitude. Remove the row, or start it with #.");
        }
        Station station =
            new Station(
                row.text(name),
                Site.parse(
                    row.text(latitude),
                    row.text(longitude),
                    height.isEmpty() ? 0 : sheet.number(row, height, "The height")));
        if (station.name().isEmpty()) {
          throw new BadInputException("The name is missing.");
        }
        if (stations.put(station.name(), station) != null) {
          throw new BadInputException(
              "The station '" + Decimals.excerpt(station.name()) + "' stands twice.");
        }
      } catch (BadInputException e) {
        throw e.at("line " + row.line());
      }
    }
    return List.copyOf(stations.values());
  }
}
