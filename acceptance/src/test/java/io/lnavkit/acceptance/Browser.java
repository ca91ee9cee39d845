package io.lnavkit.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.lnavkit.format.io.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Headless Chromium on one local file, driven by the DevTools protocol over its standard streams.
 */
final class Browser implements AutoCloseable {
  private static final String START =
      "exec chromium --headless --no-sandbox --disable-gpu --disable-dev-shm-usage --no-first-run"
          + " --disable-background-networking --disable-component-update '--host-resolver-rules=MAP"
          + " * ~NOTFOUND' --user-data-dir=\"$0\" --remote-debugging-pipe about:blank 3<&0 4>&1"
          + " </dev/null >/dev/null 2>&1";
  private static final Map<String, Integer> KEYS =
      Map.of("Tab", 9, "Enter", 13, "Escape", 27, "ArrowRight", 39, "ArrowDown", 40);

  /** The errors and warnings of the console, and each request but that for the page. */
  final List<String> complaints = new ArrayList<>();

  private final Process process;
  private String session;
  private String address = "";
  private boolean loaded;
  private int calls;

  Browser(Path profile) throws IOException {
    process = new ProcessBuilder("sh", "-c", START, profile.toString()).start();
    String target = call("Target.createTarget", "url", "about:blank").get("targetId").getAsString();
    session =
        call("Target.attachToTarget", "targetId", target, "flatten", true)
            .get("sessionId")
            .getAsString();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable");
    }
  }

  private JsonObject call(String method, Object... parameters) throws IOException {
    JsonObject request = Json.of("id", ++calls, "method", method, "params", Json.of(parameters));
    if (session != null) {
      request.addProperty("sessionId", session);
    }
    process.getOutputStream().write((request + "\0").getBytes(UTF_8));
    process.getOutputStream().flush();
    JsonObject reply = next();
    while (!reply.has("id")) {
      reply = next();
    }
    assertThat(reply.has("result")).as("%s", reply).isTrue();
    return reply.getAsJsonObject("result");
  }

  private JsonObject next() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int c = process.getInputStream().read(); c != 0; c = process.getInputStream().read()) {
      if (c < 0) {
        throw new IOException("Chromium has ended.");
      }
      text.write(c);
    }
    JsonObject message = JsonParser.parseString(text.toString(UTF_8)).getAsJsonObject();
    switch (message.has("method") ? message.get("method").getAsString() : "") {
      case "Page.loadEventFired" -> loaded = true;
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" ->
          complaints.add(message.toString());
      case "Network.requestWillBeSent" -> {
        String url =
            message.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString();
        if (!url.equals(address)) {
          complaints.add(url);
        }
      }
      default -> {}
    }
    return message;
  }

  void open(Path page, int width) throws IOException {
    call(
        "Emulation.setDeviceMetricsOverride",
        "width",
        width,
        "height",
        700,
        "deviceScaleFactor",
        1,
        "mobile",
        false);
    address = page.toUri().toString();
    loaded = false;
    call("Page.navigate", "url", address);
    while (!loaded) {
      next();
    }
    value("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => done(0))))");
  }

  /** Returns the value of a JavaScript expression, as text. */
  String value(String expression) throws IOException {
    JsonObject reply =
        call(
            "Runtime.evaluate",
            "expression",
            expression,
            "returnByValue",
            true,
            "awaitPromise",
            true);
    assertThat(reply.has("exceptionDetails")).as("%s", reply).isFalse();
    return reply.getAsJsonObject("result").get("value").getAsString();
  }

  /** Returns the texts of all elements that the selector finds, with a bar between them. */
  String text(String selector) throws IOException {
    return value(
        "[...document.querySelectorAll('" + selector + "')].map(e => e.textContent).join('|')");
  }

  void press(String key) throws IOException {
    call(
        "Input.dispatchKeyEvent",
        "type",
        "keyDown",
        "key",
        key,
        "windowsVirtualKeyCode",
        KEYS.get(key),
        "text",
        key.equals("Enter") ? "\r" : "");
    call(
        "Input.dispatchKeyEvent",
        "type",
        "keyUp",
        "key",
        key,
        "windowsVirtualKeyCode",
        KEYS.get(key));
  }

  /** Moves the mouse to a share of an element's width, and may click there. */
  void point(String selector, double share, boolean click) throws IOException {
    String[] place =
        value(
                "(e => { e.scrollIntoView({block: 'center'}); const r = e.getBoundingClientRect();"
                    + " return [r.x + r.width * "
                    + share
                    + ", r.y + r.height / 2].join(); })(document.querySelector('"
                    + selector
                    + "'))")
            .split(",", -1);
    for (String type :
        click ? List.of("mouseMoved", "mousePressed", "mouseReleased") : List.of("mouseMoved")) {
      call(
          "Input.dispatchMouseEvent",
          "type",
          type,
          "x",
          new BigDecimal(place[0]),
          "y",
          new BigDecimal(place[1]),
          "button",
          type.equals("mouseMoved") ? "none" : "left",
          "clickCount",
          1);
    }
  }

  /** Saves what the window shows, if the property {@code screenshots} names a directory. */
  void screenshot(String name) throws IOException {
    String directory = System.getProperty("screenshots");
    if (directory != null) {
      Files.write(
          Path.of(directory, name + ".png"),
          Base64.getDecoder().decode(call("Page.captureScreenshot").get("data").getAsString()));
    }
  }

  @Override
  public void close() throws IOException {
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    // Chromium ends when its pipe does.
    process.getOutputStream().close();
    process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join();
    all.forEach(ProcessHandle::destroyForcibly);
  }
}
