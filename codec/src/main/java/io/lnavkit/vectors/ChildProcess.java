package io.lnavkit.vectors;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import io.lnavkit.format.io.Json;
import io.lnavkit.format.io.Limits;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.text.Decimals;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * An implementation in another process, which is started without a shell, and again after each
 * failure.
 */
public final class ChildProcess implements Implementation, AutoCloseable {
  /**
   * A program that has failed this often and never replied is taken not to speak the protocol at
   * all.
   */
  private static final int MOST_FIRST_FAILURES = 6;

  /**
   * So many starts in a row that give one reply at most end the run, since each can take seconds.
   */
  private static final int MOST_CRASHES = 10;

  private final List<String> command;
  private final Duration timeout;
  private final ExecutorService exchanges =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
          });
  private @Nullable Process process;
  private boolean replied;
  private int failures;
  private String firstFailure = "";

  /**
   * The replies since the program was last started, and how many starts in a row gave one at most.
   */
  private int replies;

  private int crashes;

  /** The timeout is for one reply, and includes the start of the program. */
  public ChildProcess(List<String> command, Duration timeout) {
    this.command = List.copyOf(command);
    this.timeout = timeout;
  }

  @Override
  public JsonObject answer(JsonObject request) {
    if (failures >= MOST_FIRST_FAILURES) {
      requireAReply();
    }
    if (hasGivenUp()) {
      throw new Failure(
          "Not sent, since the program had failed " + MOST_CRASHES + " times in a row.");
    }
    Process running = process != null ? process : start();
    process = running;
    try {
      JsonObject reply =
          parse(
              exchanges
                  .submit(() -> exchange(running, request + "\n"))
                  .get(timeout.toMillis(), TimeUnit.MILLISECONDS));
      if (request.has("name") && !request.get("name").equals(reply.get("name"))) {
        throw fail("The reply does not repeat the name of the case.");
      }
      replied = true;
      replies++;
      return reply;
    } catch (TimeoutException e) {
      throw fail(
          "No reply came within "
              + timeout.toSeconds()
              + " s. Is the output flushed after each line?");
    } catch (ExecutionException e) {
      throw fail(
          e.getCause() instanceof Failure failure
              ? String.valueOf(failure.getMessage())
              : "The program ended without a reply.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw fail("The run was interrupted.");
    }
  }

  /** Throws a {@link BadInputException} if the program has been asked and has never replied. */
  public void requireAReply() {
    if (!replied && failures > 0) {
      throw new BadInputException(
          "The program '"
              + Decimals.excerpt(String.join(" ", command))
              + "' does not start as an adapter: it answered none of "
              + Decimals.count(failures, "request")
              + ". "
              + firstFailure);
    }
  }

  /** Tells whether the program has failed so often that it is sent no more. */
  public boolean hasGivenUp() {
    return crashes >= MOST_CRASHES;
  }

  private JsonObject parse(String line) {
    try {
      return Json.object(line);
    } catch (BadInputException e) {
      throw fail("The reply is no JSON object: '" + Decimals.excerpt(line) + "'.");
    }
  }

  private Process start() {
    try {
      return new ProcessBuilder(command)
          .redirectError(
              replied || failures < 2
                  ? ProcessBuilder.Redirect.INHERIT
                  : ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      throw new BadInputException(
          "The program '"
              + Decimals.excerpt(command.get(0))
              + "' cannot be started. The command is not passed through a shell.",
          e);
    }
  }

  private static String exchange(Process process, String request) throws IOException {
    process.getOutputStream().write(request.getBytes(UTF_8));
    process.getOutputStream().flush();
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = process.getInputStream().read();
        next != '\n';
        next = process.getInputStream().read()) {
      if (next < 0) {
        throw new EOFException();
      }
      if (line.size() >= Limits.LINE_BYTES) {
        throw new Failure("The reply is longer than " + Limits.LINE_BYTES + " bytes.");
      }
      line.write(next);
    }
    return line.toString(UTF_8);
  }

  private Failure fail(String message) {
    firstFailure = failures++ == 0 ? message : firstFailure;
    crashes = replies > 1 ? 1 : crashes + 1;
    replies = 0;
    stop();
    return new Failure(message);
  }

  private void stop() {
    if (process != null) {
      List<ProcessHandle> children = process.descendants().toList();
      // Through the handle, since Process would first wait to flush a pipe that nobody reads.
      process.toHandle().destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      process = null;
    }
  }

  /** Closes the program's input, and gives it a second to end. */
  @Override
  public void close() {
    try {
      if (process != null) {
        process.getOutputStream().close();
        process.waitFor(1, TimeUnit.SECONDS);
      }
    } catch (IOException e) {
      failures++;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stop();
      exchanges.shutdownNow();
    }
  }
}
