package io.lnavkit.format.rinex;

import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.Columns;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Limits;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Source;
import io.lnavkit.galileo.Fnav;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a whole file before it delivers, since what the accuracy field means shows only in all
 * records together.
 */
final class RinexReader implements Container.Decoder {
  private static final int MOST_LINES = 64;

  /** What a record may hold that is read all the same, and what the user is told of it. */
  private enum Oddity {
    OFF_GRID(
        true,
        "toe or toc is no multiple of 16 s (BeiDou: 8 s, Galileo: 60 s) and cannot be sent. It is"
            + " moved to the nearest that can, and M0, i0, Omega0 and af0 with it, so that orbit"
            + " and clock stay the same."),
    ISSUES_DIFFER(
        true,
        "the IODE is not the low byte of the IODC. Both are kept, and a receiver will reject such a"
            + " data set."),
    WHOLE_IODC(false, "the IODE is the whole IODC. Its low byte is taken."),
    BEYOND_A_TURN(true, "an angle is more than a whole turn. It is taken as radians, and wrapped."),
    ALSO_FNAV(false, "the data source names both I/NAV and F/NAV. The record is taken as I/NAV."),
    FOREIGN_HEALTH(
        true,
        "of Galileo, health bits are set for a signal that does not carry the message. It has no"
            + " place for them, so they are dropped."),
    SISA_ZERO(
        true, "SISA is 0 m. That is kept as index 0, but some writers mean no prediction by it."),
    SISA_INDEX(false, "SISA is taken as the index, and not as metres."),
    NO_F_T(
        false,
        "of GLONASS, F_T is unknown, as always before RINEX 3.05. It is taken as 15, and F_T,"
            + " Delta-tau and ln are not compared."),
    FAR_TRANSMISSION(true, "the transmission time is days away from toc, and is taken as unknown.");

    final boolean warns;
    final String sentence;

    Oddity(boolean warns, String sentence) {
      this.warns = warns;
      this.sentence = sentence;
    }
  }

  /** The accuracy is NaN for a record that has its indices. */
  private record Pending(DataSet dataSet, double accuracy, float fit, boolean timed) {}

  private final Reading reading;
  private final Source source;
  private final Header header;
  private final Deque<Pending> records = new ArrayDeque<>();
  private final List<SystemData> items = new ArrayList<>();
  private final Map<GnssSystem, Conventions> conventions = new EnumMap<>(GnssSystem.class);
  private @Nullable Satellite current;
  private @Nullable Signal currentSignal;
  private final Map<Oddity, Long> oddities = new EnumMap<>(Oddity.class);
  private boolean read;

  RinexReader(Reading reading) {
    this.reading = reading;
    source = reading.source();
    header = Header.read(reading);
  }

  @Override
  public boolean step() {
    if (!read) {
      read = true;
      readAll();
      conventions.values().forEach(convention -> convention.explain(header));
      oddities.forEach(
          (oddity, count) -> {
            Consumer<String> say = oddity.warns ? reading::warning : reading::note;
            say.accept("In " + Decimals.count(count, "record") + " " + oddity.sentence);
          });
      if (!records.isEmpty()) {
        Set<GnssSystem> systems = new TreeSet<>();
        records.forEach(record -> systems.add(record.dataSet.satellite().system()));
        List<GpsTime> epochs =
            records.stream().map(record -> record.dataSet.toc()).sorted().toList();
        items.addAll(
            0, header.systemData(systems, epochs.get(0), epochs.get(epochs.size() / 2), reading));
      }
      items.forEach(reading::optional);
    }
    Pending record = records.poll();
    if (record != null && Double.isNaN(record.accuracy)) {
      reading.sink().dataSet(record.dataSet);
    } else if (record != null) {
      Conventions convention = conventions(record.dataSet.satellite().system());
      DataSet dataSet =
          record
              .dataSet
              .edit()
              .uraIndex(convention.index(record.accuracy))
              .raw(Parameter.FIT_FLAG, convention.fitFlag(record.fit))
              .build();
      reading.sink().dataSet(record.timed ? dataSet : dataSet.withoutTransmission());
    }
    return record != null;
  }

  private Conventions conventions(GnssSystem system) {
    return conventions.computeIfAbsent(system, key -> new Conventions(key, reading));
  }

  private void readAll() {
    String line = source.filledLine();
    if (line == null) {
      reading.warning("The file has a header and no record.");
    }
    while (line != null) {
      String place = source.place();
      List<String> lines = new ArrayList<>();
      boolean terminated;
      do {
        lines.add(line);
        terminated = source.isLineTerminated();
        line = source.filledLine();
      } while (line != null
          && lines.size() < MOST_LINES
          && (header.version() >= 4
              ? !line.startsWith(">")
              : line.startsWith("   ") && !line.contains(Rinex.VERSION_LABEL)));
      if (lines.stream().anyMatch(text -> text.contains(Rinex.VERSION_LABEL))) {
        throw new BadInputException(
            place + ": A second header follows. Give the files as separate inputs.");
      }
      current = null;
      currentSignal = null;
      try {
        take(lines, terminated, place);
      } catch (BadInputException e) {
        if (current == null) {
          reading.bad(e.at(place));
        } else {
          reading.bad(
              current, Objects.requireNonNullElse(currentSignal, Signals.of(current)), e.at(place));
        }
      }
      Limits.check(
          records.size() + (long) items.size(),
          Schedule.MOST_DATA_SETS,
          "records in " + source.name());
    }
  }

  private void take(List<String> lines, boolean terminated, String place) {
    String first = lines.get(0);
    boolean version4 = header.version() >= 4;
    String[] title = first.substring(1).strip().split(" +", -1);
    if (version4 && (!first.startsWith(">") || title.length < 3 || lines.size() < 2)) {
      throw new BadInputException(
          "'" + Decimals.excerpt(first) + "' starts no whole record; the file may be cut off.");
    }
    boolean lettered = version4 || Character.isLetter(first.charAt(0));
    char letter =
        version4 ? title[1].charAt(0) : lettered ? first.charAt(0) : header.defaultSystem();
    Block block =
        new Block(version4 ? lines.subList(1, lines.size()) : lines, lettered ? 4 : 3, terminated);
    GnssSystem system = GnssSystem.ofLetter(letter).orElse(null);
    if (system == null) {
      requireWhole(lines, terminated);
      if (letter != 'S') {
        throw new BadInputException(
            "'" + Decimals.excerpt(first) + "' starts no record of a known system.");
      }
      reading.skip("SBAS record");
    } else if (version4 && title[0].equals("EPH") && Names.second(system, title[2]).isPresent()) {
      Signal signal = Names.second(system, title[2]).get();
      if (reading.takes(signal, "record")) {
        ephemeris(signal, Columns.at(lines.get(1), 1, 3), block);
      } else {
        requireWhole(lines, terminated);
      }
    } else if (version4
        && first.matches("> (ION|STO) ... CNVX.*")
        && !CnavRecord.signals(system).isEmpty()) {
      // RINEX does not say which of the two messages it came in.
      List<Signal> signals =
          CnavRecord.signals(system).stream().filter(reading.options()::takes).toList();
      if (!signals.isEmpty()
          || reading.takes(CnavRecord.signals(system).get(0), title[0] + " record")) {
        signals.forEach(signal -> page(first, signal, block, place));
      }
    } else if (version4 && !isOurs(system, Columns.at(first, 10, 14))) {
      reading.skip(system + " " + Decimals.excerpt(Columns.at(first, 10, 14)) + " record");
    } else if (!servesAnother(system, version4 && !title[0].equals("EPH"))
        && !reading.takes(Signals.of(system), "record")) {
      requireWhole(lines, terminated);
    } else if (!version4 || title[0].equals("EPH")) {
      String name = version4 ? lines.get(1) : first;
      ephemeris(Signals.of(system), Columns.at(name, lettered ? 1 : 0, lettered ? 3 : 2), block);
    } else {
      page(first, Signals.of(system), block, place);
    }
  }

  /**
   * The usual message's ionosphere and UTC values serve every family, and before version 4 a record
   * of Galileo may be of either.
   */
  private boolean servesAnother(GnssSystem system, boolean page) {
    return (page || (system == GnssSystem.GALILEO && header.version() < 4))
        && Signals.all().stream()
            .anyMatch(signal -> signal.system() == system && reading.options().takes(signal));
  }

  private static boolean isOurs(GnssSystem system, String message) {
    return message.equals(Names.message(system))
        || Signals.all().stream()
            .anyMatch(signal -> signal.system() == system && Names.message(signal).equals(message));
  }

  /** For a record that is not read. */
  private static void requireWhole(List<String> lines, boolean terminated) {
    if (!terminated && lines.get(lines.size() - 1).stripTrailing().length() % Block.WIDTH != 4) {
      throw new BadInputException("The file is cut off inside this record.");
    }
  }

  /** Takes a record of this signal's family, unless its satellite is unknown or not wanted. */
  private void ephemeris(Signal signal, String digits, Block block) {
    int number = Decimals.parseInt(digits, "The satellite number");
    Satellite satellite = Satellite.find(signal.system(), number).orElse(null);
    if (satellite == null) {
      reading.skip(signal.system() + " " + number + " record");
      return;
    }
    if (!reading.wants(satellite)) {
      return;
    }
    boolean cnav = CnavRecord.suits(signal);
    current = satellite;
    currentSignal = SignalSpec.of(signal).message().usual() ? null : signal;
    if (!cnav && signal.system() != GnssSystem.GLONASS) {
      block.requireLines(RecordFields.LINES);
    }
    GpsTime toc = block.epoch();
    try {
      if (cnav) {
        complete(CnavRecord.read(satellite, signal, block));
      } else if (signal.system() == GnssSystem.GLONASS) {
        DataSet dataSet = GlonassRecord.read(satellite, block, reading::warning);
        complete(dataSet);
        count(Oddity.NO_F_T, dataSet.raw(Parameter.F_T) == 15);
      } else if (signal.system() == GnssSystem.GALILEO) {
        galileo(satellite, signal, block);
      } else {
        byConvention(checked(RecordFields.read(satellite, Signals.of(satellite), block)), block);
      }
    } catch (BadInputException e) {
      throw e.at(satellite + SignalSpec.of(signal).qualifier() + " " + toc);
    }
  }

  /** Takes a record whose accuracy and fit wait for the file's conventions. */
  private void byConvention(DataSet dataSet, Block block) {
    double accuracy = block.number(RecordFields.ACCURACY, "The accuracy");
    double fit =
        block.isBlank(RecordFields.FIT) || dataSet.field(Parameter.FIT_FLAG).isEmpty()
            ? Double.NaN
            : block.number(RecordFields.FIT, "The fit interval");
    Optional<GpsTime> sent = RecordFields.transmission(dataSet, block);
    conventions(dataSet.satellite().system()).observe(accuracy, fit);
    countOddities(dataSet, block, sent.isPresent());
    records.add(
        new Pending(
            sent.map(dataSet::transmittedAt).orElse(dataSet),
            accuracy,
            (float) fit,
            sent.isPresent()));
  }

  /** The data source tells the message, unless a title has. */
  private void galileo(Satellite satellite, Signal titled, Block block) {
    Signal signal = GalileoRecord.isFnav(block) ? Fnav.SIGNAL : titled;
    if (!reading.takes(signal, "record")) {
      return;
    }
    currentSignal = signal;
    DataSet dataSet =
        GalileoRecord.complete(
            RecordFields.read(satellite, signal, block), block, reading.options().uraAs());
    Optional<GpsTime> sent = RecordFields.transmission(dataSet, block);
    complete(sent.map(dataSet::transmittedAt).orElseGet(dataSet::withoutTransmission));
    countOddities(dataSet, block, sent.isPresent());
    count(Oddity.ALSO_FNAV, !signal.equals(Fnav.SIGNAL) && GalileoRecord.namesFnav(block));
    count(Oddity.FOREIGN_HEALTH, GalileoRecord.hasForeignHealth(block, signal));
    count(Oddity.SISA_ZERO, dataSet.raw(Parameter.SISA) == 0);
    count(Oddity.SISA_INDEX, GalileoRecord.holdsIndex(block, reading.options().uraAs()));
  }

  private void countOddities(DataSet dataSet, Block block, boolean timed) {
    count(Oddity.OFF_GRID, RecordFields.isOffGrid(dataSet, block));
    count(
        Oddity.ISSUES_DIFFER,
        dataSet.field(Parameter.IODE).isPresent()
            && dataSet.raw(Parameter.IODE) != dataSet.raw(Parameter.IODC) % 256);
    count(Oddity.WHOLE_IODC, RecordFields.holdsWholeIodc(dataSet, block));
    count(Oddity.BEYOND_A_TURN, RecordFields.isBeyondATurn(block));
    count(Oddity.FAR_TRANSMISSION, !timed && RecordFields.statesTransmission(block));
  }

  private DataSet checked(DataSet dataSet) {
    if (reading.options().sending()) {
      dataSet.checkRanges();
    }
    return dataSet;
  }

  /** Takes a record that needs none of the file's conventions. */
  private void complete(DataSet dataSet) {
    records.add(new Pending(checked(dataSet), Double.NaN, Float.NaN, true));
  }

  private void count(Oddity oddity, boolean present) {
    if (present) {
      oddities.merge(oddity, 1L, Long::sum);
    }
  }

  private void page(String title, Signal signal, Block block, String place) {
    String type = title.substring(1).strip().split(" ", -1)[0];
    try {
      PageRecord.read(type, signal, Columns.at(title, 15, 19), block)
          .ifPresentOrElse(items::add, () -> reading.skip(Decimals.excerpt(type) + " record"));
    } catch (BadInputException e) {
      reading
          .options()
          .notes()
          .warning(
              place
                  + ": "
                  + e.getMessage()
                  + " The "
                  + Decimals.excerpt(type)
                  + " record is left out.");
    }
  }
}
