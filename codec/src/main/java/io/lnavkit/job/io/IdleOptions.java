package io.lnavkit.job.io;

import io.lnavkit.files.Format;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Notes;
import io.lnavkit.message.OrbitClasses;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Warns of reading options that none of the inputs had a use for. */
public final class IdleOptions {
  private static final Set<Format> RINEX = Set.of(Format.RINEX, Format.RINEX2, Format.RINEX4);
  private static final Set<Format> BIT_STREAMS = Set.of(Format.BITS, Format.BIN);

  private IdleOptions() {}

  /** Takes the formats of all inputs that were read with the options. */
  public static void report(ReadOptions options, Collection<Format> formats) {
    Predicate<Format> dated = format -> RINEX.contains(format) || format == Format.SCENARIO;
    Map<String, Predicate<Format>> uses = new LinkedHashMap<>();
    if (options.era().stated()) {
      uses.put("--near", dated.negate());
    }
    if (options.repair()) {
      uses.put("--repair", format -> format.content() == Format.Content.SUBFRAMES);
    }
    if (options.skipBad()) {
      uses.put("--skip-bad", format -> format != Format.SCENARIO && !BIT_STREAMS.contains(format));
    }
    if (options.uraAs() != ReadOptions.UraAs.AUTO) {
      uses.put("--ura-as", RINEX::contains);
    }
    if (options.fitAs() != ReadOptions.FitAs.AUTO) {
      uses.put("--fit-as", RINEX::contains);
    }
    if (options.wordsAs() != ReadOptions.WordsAs.AUTO) {
      uses.put("--words-as", format -> format == Format.WORDS || BIT_STREAMS.contains(format));
    }
    uses.forEach(
        (flag, use) -> {
          if (formats.stream().noneMatch(use)) {
            options
                .notes()
                .warning(
                    flag
                        + " has no effect on "
                        + formats.stream().map(Format::toString).collect(Collectors.joining(" or "))
                        + " input.");
          }
        });
  }

  /** Warns of GEO satellites whose system is not in the data, or has only one reference orbit. */
  public static void reportGeo(
      Collection<Satellite> geostationary, Collection<Satellite> present, Notes notes) {
    for (Satellite satellite : geostationary) {
      if (OrbitClasses.DEFAULT.geostationary().stream()
          .noneMatch(usual -> usual.system() == satellite.system())) {
        notes.warning(
            "--geo "
                + satellite
                + " has no effect: "
                + satellite.system()
                + " has no GEO reference orbit.");
      } else if (present.stream().noneMatch(other -> other.system() == satellite.system())) {
        notes.warning(
            "--geo "
                + satellite
                + " has no effect: the data has nothing of "
                + satellite.system()
                + ".");
      }
    }
  }
}
