package io.lnavkit.cli.flags;

import io.lnavkit.broadcast.Era;
import io.lnavkit.broadcast.list.Choice;
import io.lnavkit.files.Format;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.Job;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads navigation data. */
public final class ReadFlags {
  @Option(
      names = "--sv",
      split = ",",
      paramLabel = "SV",
      description =
          "Only these satellites or systems, such as G05,J02 or G,J. One satellite alone also names"
              + " a stream that has no names.")
  public List<String> satellites = new ArrayList<>();

  @Option(
      names = "--except",
      split = ",",
      paramLabel = "SV",
      description = "Leave out these satellites or systems, such as G04.")
  public List<String> exceptions = new ArrayList<>();

  @Option(
      names = "--family",
      split = ",",
      paramLabel = "FAMILY",
      description =
          "lnav, navic, beidou, cnav, cnav2, inav, fnav, glonass or all; or a system, such as"
              + " galileo, for its usual one. The default depends on the input and the command, and"
              + " a note names what is skipped; see Families in docs/commands.md.")
  public List<String> families = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "The input's format, if its content does not tell: words, bits, bin, memh, jsonl, pb,"
              + " ubx, sbf, novatel, android, rinex, rtcm, yuma, sem or scenario.")
  public @Nullable Format from;

  @Option(
      names = "--near",
      paramLabel = "DATE",
      description = "A date within nine years of the data, which settles the era of a 10-bit week.")
  public @Nullable GpsTime near;

  @Option(
      names = "--repair",
      description =
          "Correct one flipped bit a word, and mark each repair. Three flips can pass for one.")
  public boolean repair;

  @Option(
      names = "--skip-bad",
      description = "Leave out a record that cannot be read or does not fit, with a warning.")
  public boolean skipBad;

  @Option(
      names = "--ura-as",
      paramLabel = "metres|index",
      description =
          "What the accuracy in a RINEX file is. Default: told from the values of each system.")
  public ReadOptions.UraAs uraAs = ReadOptions.UraAs.AUTO;

  @Option(
      names = "--fit-as",
      paramLabel = "hours|flag",
      description = "What the fit interval in a RINEX file is. Default: told from each value.")
  public ReadOptions.FitAs fitAs = ReadOptions.FitAs.AUTO;

  @Option(
      names = "--words-as",
      paramLabel = "transmitted|logged|upright",
      description =
          "How a file of words or bits holds each word: as on the air; XOR D30*, as receivers log"
              + " it; or with only the data bits upright. Default: the form that the whole file"
              + " fits.")
  public ReadOptions.WordsAs wordsAs = ReadOptions.WordsAs.AUTO;

  @Option(
      names = "--geo",
      split = ",",
      paramLabel = "SV",
      description =
          "The satellites whose almanac is relative to the GEO reference orbit. Default: J07 to J10"
              + " and K01 to K03.")
  public List<Satellite> geostationary = new ArrayList<>();

  /** Gives the job these settings, and returns it. */
  public <J extends Job<J>> J applyTo(J job, Notes notes) {
    Optional.ofNullable(from).ifPresent(job::inputFormat);
    if (repair) {
      job.repair();
    }
    if (skipBad) {
      job.skipBad();
    }
    return job.satellites(satellites.toArray(String[]::new))
        .except(exceptions.toArray(String[]::new))
        .families(families.toArray(String[]::new))
        .era(era())
        .uraAs(uraAs)
        .fitAs(fitAs)
        .wordsAs(wordsAs)
        .geo(geostationary.stream().map(Satellite::toString).toArray(String[]::new))
        .notes(notes);
  }

  private Era era() {
    return near == null
        ? Era.notAfter(LocalDate.now(ZoneOffset.UTC))
        : Era.near(near.date().toLocalDate());
  }

  /** For a command that reads without a job. */
  public ReadOptions options(Notes notes) {
    return new ReadOptions(era(), notes)
        .withSatellites(choice().satellites())
        .withExcept(choice().excepted())
        .withFamilies(families)
        .withRepair(repair)
        .withSkipBad(skipBad)
        .withUraAs(uraAs)
        .withFitAs(fitAs)
        .withWordsAs(wordsAs)
        .withOrbitClasses(classes());
  }

  public OrbitClasses classes() {
    return OrbitClasses.DEFAULT.with(geostationary);
  }

  public Choice choice() {
    return new Choice(satellites, exceptions);
  }
}
