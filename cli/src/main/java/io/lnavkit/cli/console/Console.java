package io.lnavkit.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.format.io.LiveStream;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.job.InputSource;
import io.lnavkit.job.io.ClosedPipeException;
import io.lnavkit.job.io.InputFiles;
import io.lnavkit.job.io.OutputFiles;
import io.lnavkit.message.Notes;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The standard streams, and the files of one run. Notes and warnings go to standard error, each
 * text once.
 */
public final class Console implements Notes, AutoCloseable {
  private static final int MOST_NOTES = 200;
  private static final int SHORT_BYTES = 4096;

  private InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean outIsTerminal;
  private final Progress progress;
  private final OutputFiles outputs = new OutputFiles();
  private final Set<String> said = new HashSet<>();
  private @Nullable Interrupts interrupts;
  private boolean endsOnSignal;
  private boolean inIsFile;
  private boolean inTaken;
  private boolean closedPipe;

  public Console(
      InputStream in,
      OutputStream out,
      PrintStream err,
      boolean outIsTerminal,
      boolean errIsTerminal) {
    this.in = in;
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = err;
    this.outIsTerminal = outIsTerminal;
    this.progress = new Progress(errIsTerminal ? err : null);
  }

  /** The streams of this process. */
  public static Console ofProcess(Interrupts interrupts) {
    Console console =
        new Console(
            new FileInputStream(FileDescriptor.in),
            ClosedPipeException.watch(
                "standard output",
                Path.of("/dev/stdout"),
                new FileOutputStream(FileDescriptor.out)),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            isTerminal(1),
            isTerminal(2));
    console.interrupts = interrupts;
    console.inIsFile = Files.isRegularFile(Path.of("/dev/stdin"));
    return console;
  }

  /**
   * From now on, Ctrl-C ends a live input and not the command, which then sums up what it has read.
   */
  public void endLiveInputOnSignal() {
    endsOnSignal = true;
  }

  private LiveStream stoppable(LiveStream stream) {
    if (endsOnSignal && interrupts != null) {
      interrupts.onSignal(
          () -> {
            tell("note: Interrupted. The results cover what came before.");
            stream.stop();
          });
    }
    return stream;
  }

  /**
   * Java 17 can only tell whether input and output are both terminals, so the launcher or Linux is
   * asked.
   */
  private static boolean isTerminal(int descriptor) {
    String told = System.getProperty("lnavkit.terminals");
    if (told != null) {
      return told.contains(Integer.toString(descriptor));
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }

  public boolean isTerminal() {
    return outIsTerminal;
  }

  public Progress progress() {
    return progress;
  }

  /** A file, or standard input for {@code -}. */
  public InputSource source(String name) {
    if (name.equals("-")) {
      return format -> {
        if (inTaken) {
          throw new BadInputException("Standard input can be read only once.");
        }
        inTaken = true;
        return Input.open("standard input", inIsFile ? in : stoppable(new LiveStream(in)), format);
      };
    }
    Path file = Path.of(name);
    return new InputSource() {
      @Override
      public Input open(@Nullable Format format) {
        InputStream stream = InputFiles.open(file);
        outputs.protect(InputFiles.holder(file));
        return Input.open(
            name,
            stream instanceof LiveStream live
                ? stoppable(live)
                : progress.watch(file.toFile().length(), stream),
            format);
      }

      @Override
      public Optional<Path> file() {
        return Optional.of(InputFiles.holder(file));
      }
    };
  }

  /** All of a short file or of a short standard input, which can still be opened afterwards. */
  public Optional<String> shortText(String name) {
    byte[] start = {};
    try {
      if (name.equals("-") && !inTaken) {
        start = in.readNBytes(SHORT_BYTES);
        in = new SequenceInputStream(new ByteArrayInputStream(start), in);
      } else if (Files.isRegularFile(Path.of(name)) && Files.size(Path.of(name)) < SHORT_BYTES) {
        start = Files.readAllBytes(Path.of(name));
      }
    } catch (IOException e) {
      // Opening it says why.
      return Optional.empty();
    }
    return start.length < SHORT_BYTES
        ? Optional.of(new String(start, UTF_8).replace("\uFEFF", ""))
        : Optional.empty();
  }

  public List<InputSource> sources(List<String> names) {
    return names.stream().map(this::source).toList();
  }

  public Input open(String name, @Nullable Format format) {
    return source(name).open(format);
  }

  /** Standard output for null or {@code -}; else a file that appears only if the run succeeds. */
  public OutputStream output(@Nullable Path file) {
    if (file != null && !file.toString().equals("-")) {
      return outputs.open(file);
    }
    if (outIsTerminal) {
      progress.disable();
    }
    return out;
  }

  /** Writes a whole text to a file or to standard output. */
  public void write(@Nullable Path file, String text) {
    writeTo(output(file), text);
  }

  public static void writeTo(OutputStream stream, String text) {
    try {
      stream.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Prints a verdict. A closed pipe does not stop the command, since its exit status still matters.
   */
  public void print(String text) {
    try {
      if (!closedPipe) {
        write(null, text);
      }
    } catch (UncheckedIOException e) {
      closedPipe = e.getCause() instanceof ClosedPipeException;
      if (!closedPipe) {
        throw e;
      }
    }
  }

  @Override
  public void warning(String message) {
    say("warning: " + message);
  }

  @Override
  public void note(String message) {
    say("note: " + message);
  }

  private void say(String line) {
    if (said.size() < MOST_NOTES && said.add(line)) {
      tell(said.size() < MOST_NOTES ? line : "warning: Further notes and warnings are not shown.");
    }
  }

  /** A line on standard error. */
  public void tell(String line) {
    progress.clear();
    err.println(line.replaceAll("[\\p{Cc}&&[^\\n]]", "?"));
  }

  /** Ends a run that has succeeded: flushes, and puts the files in their places. */
  public void commit() {
    progress.stop();
    flush();
    outputs.commit();
  }

  /** Sends on what has been printed. */
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      if (!(e instanceof ClosedPipeException)) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Removes the files that were not committed. */
  @Override
  public void close() {
    progress.stop();
    outputs.discard();
  }
}
