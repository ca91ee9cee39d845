package io.lnavkit.job;

import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.io.FamilyChoice;
import io.lnavkit.format.io.FamilyChoice.Reach;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.format.source.CHeader;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.io.IdleOptions;
import io.lnavkit.job.io.OutputFiles;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Family;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.SigmaTable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of a job: its messages, the files that it opens, and a count of what passes. */
final class Run implements FamilyChoice.Listener, AutoCloseable {
  private static final int MOST_MESSAGES = 200;

  final Set<String> warnings = new LinkedHashSet<>();
  final Set<String> notes = new LinkedHashSet<>();
  final OutputFiles files = new OutputFiles();
  final OrbitClasses classes;
  final ReadOptions options;
  final FamilyChoice families;
  final List<InputSource> opened = new ArrayList<>();
  long subframes;
  long damaged;
  long dataSets;

  private final Job<?> job;
  private final Set<Format> formats = EnumSet.noneOf(Format.class);
  private final Set<Satellite> present = new HashSet<>();
  private final List<String> names = new ArrayList<>();
  private Flushable flushed = () -> {};

  Run(Job<?> job) {
    this(job, Reach.FIRST);
  }

  Run(Job<?> job, Reach reach) {
    this.job = job;
    classes = OrbitClasses.DEFAULT.with(job.geostationary);
    options =
        job.options
            .withNotes(this)
            .withUnasked(reach)
            .withOrbitClasses(classes)
            .withSatellites(job.choice.satellites())
            .withExcept(job.choice.excepted());
    families = new FamilyChoice(options);
  }

  @Override
  public void leftOut(Signal signal) {
    families.notRead(signal);
  }

  /** Returns what a verdict leaves out, and keeps it among the warnings. */
  List<String> unchecked() {
    families.unchecked().forEach(what -> keep(warnings, "Not checked: " + what));
    return families.unchecked();
  }

  @Override
  public void warning(String message) {
    keep(warnings, message);
    job.listener.warning(message);
  }

  @Override
  public void note(String message) {
    if (!job.hasDate() && message.contains("--near DATE")) {
      // Without today's date, the era is a guess.
      warning(message);
    } else {
      keep(notes, message);
      job.listener.note(message);
    }
  }

  private static void keep(Set<String> messages, String message) {
    messages.add(messages.size() < MOST_MESSAGES ? message : "Further messages are not kept.");
  }

  /** From now on, a live input that is idle flushes this, if it can be flushed. */
  void flushWhenIdle(Object receiver) {
    flushed = receiver instanceof Flushable flushable ? flushable : () -> {};
  }

  private void flush() {
    try {
      flushed.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens one of the job's main inputs. */
  Input open(InputSource source) {
    Input input = open(source, job.format);
    input.whenIdle(this::flush);
    names.add(input.name());
    return input;
  }

  Input open(InputSource source, @Nullable Format format) {
    Input input = take(source, format);
    formats.add(input.format());
    return input;
  }

  private Input take(InputSource source, @Nullable Format format) {
    opened.add(source);
    source.file().ifPresent(files::protect);
    return source.open(format);
  }

  /** On the signals that were named, and without the satellites that have none of them. */
  Scenario scenario(Input input) {
    return families.sending(input.scenario(), input.name());
  }

  /** A writer that knows which families to expect. */
  Sink writer(Format to, OutputStream out, Collection<Satellite> senders) {
    Sink writer =
        job.cPrefix.isEmpty() || to != Format.C
            ? to.writer(out, this)
            : CHeader.writer(out, this, job.cPrefix);
    if (!job.cPrefix.isEmpty() && to != Format.C) {
      warning("--c-prefix has no effect, since the output is no C header.");
    }
    if (writer instanceof FormatWriter own) {
      own.expect(
          Signals.all().stream()
              .filter(
                  signal ->
                      options.asksFor(signal)
                          || senders.stream()
                              .anyMatch(sender -> families.sentBy(sender).contains(signal)))
              .toList());
    }
    return writer;
  }

  /** The systems that are looked for, for a message. */
  String sought() {
    List<String> all =
        Signals.all().stream()
            .filter(options::takes)
            .map(signal -> signal.system().toString())
            .distinct()
            .toList();
    return all.size() == 1
        ? all.get(0)
        : String.join(", ", all.subList(0, all.size() - 1)) + " or " + all.get(all.size() - 1);
  }

  /** The chosen satellites, or else the systems that are looked for. */
  String chosen() {
    return job.choice.isAll() ? sought() : job.choice.toString();
  }

  /** Reads a further input, to which the options for reading messages do not apply. */
  <T> T read(InputSource source, @Nullable Format format, Function<Input, T> reader) {
    try (Input input = take(source, format)) {
      return reader.apply(input);
    }
  }

  SigmaTable table(InputSource source) {
    return read(source, Format.SIGMAS, input -> input.sigmas(this));
  }

  /** Reads a table of sigmas, and warns of each row that names no satellite. */
  SigmaTable sigmas(InputSource source) {
    SigmaTable table = table(source);
    for (String label : table.labels()) {
      warning(
          table.source()
              + ": The row '"
              + Decimals.excerpt(label)
              + "' names no satellite, and is not used.");
    }
    return table;
  }

  /** The names of the main inputs. */
  String names() {
    return String.join(", ", names);
  }

  /** Counts what passes, and notes whose it is. */
  Sink counted(Sink sink) {
    boolean listed = !job.choice.isAll() || !job.geostationary.isEmpty() || job instanceof Generate;
    return new ForwardingSink(sink) {
      private @Nullable Family last;

      @Override
      public void subframe(TimedSubframe timed) {
        subframes++;
        if (!timed.subframe().family().equals(last)) {
          last = timed.subframe().family();
          families.heard(last);
        }
        damaged += timed.subframe().isDamaged() ? 1 : 0;
        if (listed && timed.satellite() != null) {
          present.add(timed.satellite());
        }
        next.subframe(timed);
      }

      @Override
      public void dataSet(DataSet dataSet) {
        dataSets++;
        present.add(dataSet.satellite());
        next.dataSet(dataSet);
      }

      @Override
      public void systemData(SystemData item) {
        if (item instanceof Almanac almanac) {
          present.add(almanac.satellite());
        }
        next.systemData(item);
      }

      @Override
      public void finding(Finding finding) {
        if (finding.code() == Code.RECORD_DAMAGED) {
          subframes++;
          damaged++;
        }
        next.finding(finding);
      }
    };
  }

  /** For satellites that the input has, although nothing of them may pass. */
  void found(Collection<Satellite> satellites) {
    present.addAll(satellites);
  }

  /** Says that a log's decoded ephemerides were of no use, if it has any. */
  void decodedLeftOut(long count, String why) {
    if (count > 0) {
      note(
          "The log also holds "
              + Decimals.count(count, "decoded data set")
              + ", "
              + why
              + ". `lnavkit parse --to rinex` writes them.");
    }
  }

  /** Warns of settings that had no effect, and puts the files in their places. */
  void finish() {
    reportIdle();
    files.commit();
  }

  /** Warns of the indices that are for no satellite of the run. */
  void reportIdle(UraSettings ura) {
    List<String> absent = ura.missingFrom(present);
    if (!absent.isEmpty()) {
      warning("--ura-index has no effect on " + absent + ", of which nothing is sent.");
    }
  }

  /** The same for the settings that all jobs have. */
  void reportIdle() {
    List<Object> absent = job.choice.absent(present);
    if (!absent.isEmpty()) {
      warning("The input has nothing of " + absent + ".");
    }
    IdleOptions.report(options, formats);
    IdleOptions.reportGeo(job.geostationary, present, this);
  }

  @Override
  public void close() {
    files.discard();
  }
}
