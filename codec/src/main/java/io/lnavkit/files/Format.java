package io.lnavkit.files;

import io.lnavkit.format.almanac.Sem;
import io.lnavkit.format.almanac.Yuma;
import io.lnavkit.format.android.GnssLogger;
import io.lnavkit.format.csv.Csv;
import io.lnavkit.format.csv.SigmaFile;
import io.lnavkit.format.csv.StationFile;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.precise.Antex;
import io.lnavkit.format.precise.Sp3;
import io.lnavkit.format.proto.Delimited;
import io.lnavkit.format.proto.JsonLines;
import io.lnavkit.format.proto.ScenarioFile;
import io.lnavkit.format.rinex.Rinex;
import io.lnavkit.format.source.CHeader;
import io.lnavkit.format.source.Memh;
import io.lnavkit.format.stream.BitStream;
import io.lnavkit.format.words.Words;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.text.Decimals;
import io.lnavkit.text.Spelling;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The file formats. This list is their only registration. Later releases may add constants. */
public enum Format {
  WORDS(new Words(), Content.SUBFRAMES, "rw", "words"),
  BITS(new BitStream(false), Content.SUBFRAMES, "rw", "bits"),
  JSONL(new JsonLines(), Content.SUBFRAMES, "rw", "jsonl|ndjson"),
  PB(new Delimited(), Content.SUBFRAMES, "rwb", "pb"),
  UBX(Logs.of(1, Logs.UBX), Content.SUBFRAMES, "rwb", "ubx"),
  SBF(Logs.of(1, Logs.SBF), Content.SUBFRAMES, "rwb", "sbf"),
  NOVATEL(Logs.of(1, Logs.NOVATEL, Logs.NOVATEL_ASCII), Content.SUBFRAMES, "rb", "nov"),
  ANDROID(new GnssLogger(), Content.SUBFRAMES, "r", ""),
  /** Read in any version, and written as 3.05. */
  RINEX(new Rinex(3), Content.DATA_SETS, "rw", "rnx|rinex|nav|\\d\\d[npq]"),
  /** Written as 2.11, which holds GPS alone. */
  RINEX2(new Rinex(2), Content.DATA_SETS, "rw", ""),
  /** Written as 4.00. */
  RINEX4(new Rinex(4), Content.DATA_SETS, "rw", ""),
  RTCM(Logs.of(4, Logs.RTCM), Content.DATA_SETS, "rwb", "rtcm3?"),
  CSV(new Csv(), Content.DATA_SETS, "w", "csv"),
  YUMA(new Yuma(), Content.ALMANACS, "rw", "alm|yuma"),
  SEM(new Sem(), Content.ALMANACS, "rw", "al3|sem"),
  SCENARIO(new ScenarioFile(), Content.SCENARIO, "r", ""),
  SIGMAS(new SigmaFile(), Content.SIGMAS, "r", ""),
  SP3(new Sp3(), Content.PRECISE_ORBITS, "r", ""),
  ANTEX(new Antex(), Content.ANTENNAS, "r", ""),
  /** Tried last, since packed bits have no signature. */
  BIN(new BitStream(true), Content.SUBFRAMES, "rwb", "bin"),
  /** A C99 header with the words and the fields of each subframe. */
  C(new CHeader(), Content.SUBFRAMES, "w", "[ch]"),
  /** For Verilog's {@code $readmemh}. */
  MEMH(new Memh(), Content.SUBFRAMES, "rw", "memh"),
  /** A table of ground stations. */
  STATIONS(new StationFile(), Content.STATIONS, "r", "");

  /** What a format holds. Later releases may add constants. */
  public enum Content {
    SUBFRAMES("subframes"),
    DATA_SETS("data sets"),
    ALMANACS("almanacs"),
    SCENARIO("a scenario"),
    SIGMAS("sigmas"),
    PRECISE_ORBITS("precise orbits"),
    ANTENNAS("antenna offsets"),
    STATIONS("stations");

    private final String words;

    Content(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  @SuppressWarnings(
      "ImmutableEnumChecker") // A container keeps its state in its decoders and writers.
  final Container container;

  private final Content content;
  private final String traits;
  private final String extensions;

  /**
   * The traits are r for read, w for written and b for binary; the extensions are a regular
   * expression.
   */
  Format(Container container, Content content, String traits, String extensions) {
    this.container = container;
    this.content = content;
    this.traits = traits;
    this.extensions = extensions;
  }

  /** The format of that name, in any letter case. */
  public static Format parse(String name) {
    return Arrays.stream(values())
        .filter(format -> format.name().equalsIgnoreCase(name.strip()))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "'"
                        + Decimals.excerpt(name)
                        + "' is not a format."
                        + Spelling.suggest(
                            name, Arrays.stream(values()).map(Format::toString).toList())
                        + " The formats are "
                        + Arrays.stream(values())
                            .map(Format::toString)
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  /** The format that a file name's extension stands for. */
  public static Optional<Format> ofFileName(String name) {
    return Arrays.stream(values())
        .filter(
            format ->
                !format.extensions.isEmpty()
                    && name.matches("(?is).*\\.(" + format.extensions + ")"))
        .findAny();
  }

  /**
   * Whether the first few bytes of a live stream show it to be a log. A line of text must be whole.
   */
  static boolean isTold(Head head) {
    return detect(head)
        .filter(format -> format == RTCM || format.content == Content.SUBFRAMES)
        .filter(format -> format.isBinary() || format == BITS || head.hasWholeLine())
        .isPresent();
  }

  static Optional<Format> detect(Head head) {
    if (head.bytes().length > 0
        && head.bytes()[0] == (byte) 0xB5
        && UBX.container.score(head) == Container.CERTAIN) {
      // No text starts with this byte, and looking for text in a log takes time.
      return Optional.of(UBX);
    }
    Format best = null;
    int bestScore = 0;
    // Text first, since it shows in the first lines, while a binary format must search for its
    // frames.
    List<Format> ordered = new ArrayList<>(List.of(values()));
    ordered.sort(Comparator.comparing(Format::isBinary));
    for (Format format : ordered) {
      // The length of a record of pb can be the byte that opens a JSON object.
      boolean settled =
          bestScore == Container.CERTAIN
              || (format.isBinary() && format != PB && bestScore > head.bytes().length)
              || (format == BIN && best != null);
      int score = settled ? 0 : format.container.score(head);
      if (score > bestScore) {
        best = format;
        bestScore = score;
      }
    }
    return Optional.ofNullable(best);
  }

  public Content content() {
    return content;
  }

  public boolean isReadable() {
    return traits.contains("r");
  }

  public boolean isWritable() {
    return traits.contains("w");
  }

  public boolean isBinary() {
    return traits.contains("b");
  }

  /**
   * A sink that writes the events of this format's content and ignores the others. {@link Sink#end}
   * completes and flushes the output, and does not close it. A failure to write is an {@link
   * UncheckedIOException}.
   */
  public Sink writer(OutputStream out, Notes notes) {
    if (!isWritable()) {
      throw new BadInputException("The format " + this + " is read, but not written.");
    }
    return container.writer(out, notes);
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
