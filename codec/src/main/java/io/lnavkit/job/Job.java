package io.lnavkit.job;

import io.lnavkit.broadcast.Era;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.broadcast.list.Choice;
import io.lnavkit.files.Format;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.ura.SigmaTable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The settings that all jobs share: what to read, and how. Each call changes the job and returns
 * it, so a job belongs to one thread.
 *
 * <p>A second call of a setting replaces the first, unless its description starts with "Adds". So
 * name all satellites in one call: {@code satellites("G05", "E11")}.
 *
 * @param <J> the job itself
 */
public abstract class Job<J extends Job<J>> {
  /** The last day on which a 10-bit week stands for one of 2019 to 2038. */
  private static final LocalDate END_OF_THIRD_ERA = LocalDate.of(2038, 11, 19);

  final List<InputSource> inputs;
  Choice choice = new Choice(List.of());
  private List<String> chosen = List.of();
  private List<String> exceptions = List.of();
  String cPrefix = "";
  @Nullable Format format;
  @Nullable GpsTime start;
  @Nullable Duration duration;
  List<Satellite> geostationary = List.of();
  Notes listener = message -> {};
  ReadOptions options = new ReadOptions(Era.notAfter(END_OF_THIRD_ERA), listener);

  Job(List<? extends InputSource> inputs) {
    if (inputs.isEmpty()) {
      throw new BadInputException("A job needs an input.");
    }
    this.inputs = List.copyOf(inputs);
  }

  static List<InputSource> files(Path... files) {
    return Arrays.stream(files).map(InputSource::of).toList();
  }

  @SuppressWarnings("unchecked") // Only this package has jobs, and each names itself as J.
  final J with(Runnable change) {
    change.run();
    return (J) this;
  }

  /**
   * Only these satellites, such as {@code "G05"}, or whole systems, such as {@code "J"}. A single
   * satellite also names a stream that has no names. A second call replaces the first.
   */
  public final J satellites(String... names) {
    return choose(List.of(names), exceptions);
  }

  /** Leaves out these satellites or systems, whatever else is chosen. */
  public final J except(String... names) {
    return choose(chosen, List.of(names));
  }

  private J choose(List<String> names, List<String> without) {
    choice = new Choice(names, without);
    chosen = names;
    return with(() -> exceptions = without);
  }

  /**
   * Only these families: {@code lnav}, {@code navic}, {@code beidou}, {@code cnav}, {@code inav},
   * {@code glonass} or {@code all}. A system's name, such as {@code galileo}, stands for its usual
   * family. The default is that of the command.
   */
  public final J families(String... names) {
    return with(() -> options = options.withFamilies(List.of(names)));
  }

  /** Only what starts at this time or later. */
  public final J start(GpsTime time) {
    return with(() -> start = time);
  }

  /** Only so long, from the start or else from the beginning of the input. */
  public final J duration(Duration length) {
    if (length.isNegative() || !length.equals(Duration.ofSeconds(length.toSeconds()))) {
      throw new BadInputException(
          "The duration must be whole seconds, and not negative, but is " + length + ".");
    }
    return with(() -> duration = length);
  }

  /** The format of the inputs, if their content does not tell. */
  public final J inputFormat(Format value) {
    return with(() -> format = value);
  }

  /**
   * A date within nine years of the data. Without one, a 10-bit week that the input does not settle
   * is taken to lie in 2019 to 2038, with a warning.
   */
  public final J near(LocalDate date) {
    return era(Era.near(date));
  }

  /** As {@link #near}, for a caller that knows today's date: {@code era(Era.notAfter(today))}. */
  public final J era(Era era) {
    return with(() -> options = options.withEra(era));
  }

  /** Corrects one flipped bit a word, and marks each repair. Three flips can pass for one. */
  public final J repair() {
    return with(() -> options = options.withRepair(true));
  }

  /** Leaves out a record that cannot be read or does not fit, with a warning. */
  public final J skipBad() {
    return with(() -> options = options.withSkipBad(true));
  }

  /** What the accuracy in a RINEX file is. */
  public final J uraAs(ReadOptions.UraAs meaning) {
    return with(() -> options = options.withUraAs(meaning));
  }

  /** What the fit interval in a RINEX file is. */
  public final J fitAs(ReadOptions.FitAs meaning) {
    return with(() -> options = options.withFitAs(meaning));
  }

  /** How a file of words or bits holds each word. */
  public final J wordsAs(ReadOptions.WordsAs form) {
    return with(() -> options = options.withWordsAs(form));
  }

  /**
   * The satellites whose almanac is relative to the GEO reference orbit; see {@link OrbitClasses}.
   */
  public final J geo(String... satellites) {
    return with(() -> geostationary = Arrays.stream(satellites).map(Satellite::parse).toList());
  }

  /** Receives each warning and note as it arises. The outcome has them too. */
  public final J notes(Notes notes) {
    return with(() -> listener = notes);
  }

  static Duration positive(String flag, Duration length) {
    if (length.toSeconds() < 1) {
      throw new BadInputException(flag + " must be 1 s or more, but is " + length + ".");
    }
    return length;
  }

  /** Returns the settings with the sigmas of this table, if one was given. */
  static UraSettings withSigmas(
      UraSettings settings, @Nullable InputSource table, Function<InputSource, SigmaTable> reader) {
    if (table != null && settings.choosesIndex() && !settings.hasSigmas()) {
      throw new BadInputException(
          (settings.fixedOwnIndex().isPresent() ? "--ura-index" : "--ura-index or --ura-metres")
              + " and --sigmas exclude each other.");
    }
    return table == null ? settings : settings.withSigmas(reader.apply(table)::of);
  }

  /** Warns of each of these settings that was made, for a job that has no use for it. */
  final void warnIfSet(Notes notes, String subject, String... flags) {
    for (String flag : flags) {
      boolean set =
          switch (flag) {
            case "--sv" -> !choice.isAll() || !exceptions.isEmpty();
            case "--family" -> !options.families().isEmpty();
            case "--start" -> start != null;
            case "--duration" -> duration != null;

            default -> throw new IllegalArgumentException(flag);
          };
      if (set) {
        notes.warning(flag + " has no effect on " + subject + ".");
      }
    }
  }

  final boolean hasDate() {
    // Not by equals, which Java takes 20 ms to make for a record.
    Era era = options.era();
    return era.stated() || !era.date().equals(Era.notAfter(END_OF_THIRD_ERA).date());
  }
}
