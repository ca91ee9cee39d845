package io.lnavkit.cli;

import io.lnavkit.broadcast.Era;
import io.lnavkit.files.Format;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads navigation data. */
final class ReadFlags {
  @Option(
      names = "--sv",
      split = ",",
      paramLabel = "SV",
      description =
          "Only these satellites, such as G05,J02. One alone also names a stream that has no"
              + " satellite.")
  List<Satellite> satellites = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "The input's format, if its content does not tell: words, bits, bin, jsonl, pb, ubx, sbf,"
              + " novatel, android, rinex, rtcm, yuma, sem or scenario.")
  @Nullable Format from;

  @Option(
      names = "--near",
      paramLabel = "DATE",
      description = "A date within nine years of the data, which settles the era of a 10-bit week.")
  @Nullable GpsTime near;

  @Option(
      names = "--repair",
      description =
          "Correct one flipped bit a word, and mark each repair. Three flips can pass for one.")
  boolean repair;

  @Option(
      names = "--skip-bad",
      description = "Leave out a record that cannot be read or does not fit, with a warning.")
  boolean skipBad;

  @Option(
      names = "--ura-as",
      paramLabel = "metres|index",
      description =
          "What the accuracy in a RINEX file is. Default: told from the values of each system.")
  ReadOptions.UraAs uraAs = ReadOptions.UraAs.AUTO;

  @Option(
      names = "--fit-as",
      paramLabel = "hours|flag",
      description = "What the fit interval in a RINEX file is. Default: told from each value.")
  ReadOptions.FitAs fitAs = ReadOptions.FitAs.AUTO;

  @Option(
      names = "--words-as",
      paramLabel = "transmitted|logged|upright",
      description =
          "How a file of words or bits holds each word: as on the air; XOR D30*, as receivers log"
              + " it; or with only the data bits upright. Default: the form that the whole file"
              + " fits.")
  ReadOptions.WordsAs wordsAs = ReadOptions.WordsAs.AUTO;

  @Option(
      names = "--geo",
      split = ",",
      paramLabel = "SV",
      description =
          "The satellites whose almanac is relative to the GEO reference orbit. Default: J07 to J10"
              + " and K01 to K03.")
  List<Satellite> geostationary = new ArrayList<>();

  ReadOptions options(Notes notes) {
    Era era =
        near == null
            ? Era.notAfter(LocalDate.now(ZoneOffset.UTC))
            : Era.near(near.date().toLocalDate());
    return new ReadOptions(era, notes)
        .withSatellites(satellites)
        .withRepair(repair)
        .withSkipBad(skipBad)
        .withUraAs(uraAs)
        .withFitAs(fitAs)
        .withWordsAs(wordsAs)
        .withOrbitClasses(classes());
  }

  OrbitClasses classes() {
    return OrbitClasses.DEFAULT.with(geostationary);
  }

  boolean wants(Satellite satellite) {
    return satellites.isEmpty() || satellites.contains(satellite);
  }

  /** The chosen satellites, each of which must be among those that there are; by default all. */
  List<Satellite> choose(Collection<Satellite> present) {
    for (Satellite satellite : satellites) {
      if (!present.contains(satellite)) {
        throw new BadInputException(
            "The input has no data set of "
                + satellite
                + ". It has "
                + (present.isEmpty()
                    ? "none at all"
                    : present.stream().map(Object::toString).collect(Collectors.joining(", ")))
                + ".");
      }
    }
    return present.stream().filter(this::wants).toList();
  }
}
