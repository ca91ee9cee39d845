package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.cli.report.MessagePage;
import io.lnavkit.message.Family;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages of {@code explain} and {@code verify}, in a real browser. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PagesIT extends Shell {
  private static final String NAME = "<img>&amp;<!--<script>\"'.words";
  private static Browser browser;

  @BeforeAll
  static void start(@TempDir Path profile) throws IOException {
    Places.needProgram("chromium");
    browser = new Browser(profile);
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  private void open(int width) throws IOException {
    browser.complaints.clear();
    browser.open(file("$T/page.html"), width);
    assertSound();
  }

  private static void assertSound() throws IOException {
    assertThat(
            browser.value(
                "[document.documentElement, ...document.querySelectorAll('dialog')].every(e =>"
                    + " e.scrollWidth <= e.clientWidth)"))
        .as("nothing scrolls sideways")
        .isEqualTo("true");
    assertThat(browser.complaints).isEmpty();
  }

  /** IS-GPS-200 has the preamble 10001011, and the URA index in bits 73 to 76 of word 3. */
  @ParameterizedTest
  @ValueSource(ints = {1200, 360})
  void aFlippedBitStandsOutAndTheKeyboardReachesItsField(int width) throws IOException {
    run("generate $E/wad-rnss.json --sv K01 --ura-index 1 --duration 30s --fault"
            + " flip:bits=75,at=+0s -o $T/"
            + NAME)
        .ok();
    assertThat(run("explain $T/" + NAME + " --html $T/page.html").ok().out())
        .isEqualTo(run("explain $T/" + NAME).out());
    open(width);
    assertThat(browser.text("h1")).isEqualTo("Messages: " + NAME);
    assertThat(browser.text(".slice code").replace("|", "")).hasSize(300).startsWith("10001011");
    assertThat(browser.text(".failed code").replace("|", ""))
        .hasSize(30)
        .isEqualTo(browser.text(".word:nth-child(3) code").replace("|", ""));
    assertThat(browser.text("mark")).isEqualTo("1");
    for (int i = 0; i < 30 && !browser.text(".detail").startsWith("URA index"); i++) {
      browser.press("Tab");
    }
    assertThat(browser.text(".detail"))
        .contains("bits 73-76", "index 3 (4.85 to 6.85 m", "20.3.3.3.1.3", "Suspect: bit 75.");
    browser.screenshot("explain-" + width);
    browser.point(".slice", 0.5, false);
    assertThat(browser.text(".detail")).contains("bits 1-8", "139");
    assertSound();
  }

  static Stream<Signal> families() {
    Set<Family> seen = new HashSet<>();
    return Signals.all().stream().filter(signal -> seen.add(signal.family()));
  }

  @ParameterizedTest
  @MethodSource("families")
  void everyLayoutOfEveryFamilyIsDrawnWhole(Signal signal) throws IOException {
    List<Subframe> sent =
        signal.family().layouts().stream().map(layout -> signal.blank(layout).build()).toList();
    MessagePage page = new MessagePage();
    sent.forEach(subframe -> page.add(new TimedSubframe(null, -1, -1, subframe).with(signal)));
    Files.writeString(file("$T/page.html"), page.html(List.of("all"), message -> {}));
    open(360);
    String[] drawn =
        browser
            .value(
                "[...document.querySelectorAll('.message')].map(m =>"
                    + " [...m.querySelectorAll('code')].map(e => e.textContent).join('')).join()")
            .split(",", -1);
    assertThat(drawn).hasSameSizeAs(sent);
    for (int i = 0; i < drawn.length; i++) {
      String bits = drawn[i];
      assertThat(bits).hasSize(signal.family().messageBits());
      for (Field field : sent.get(i).layout().fields()) {
        String own =
            field.slices().stream()
                .map(slice -> bits.substring(slice.first() - 1, slice.last()))
                .collect(Collectors.joining());
        assertThat(field.extend(Long.parseLong(own, 2)))
            .as(field.key())
            .isEqualTo(sent.get(i).raw(field));
      }
    }
  }

  /**
   * In the scenario, G05 raises the alert flag at +2m, is unhealthy from +3m, and returns at +10m.
   */
  @ParameterizedTest
  @ValueSource(ints = {1200, 360})
  void theRowsShowWhatTheScenarioDidAndAFindingOpensItsMessage(int width) throws IOException {
    List<String> sent =
        run("generate $E/outage.json --fault flip:bits=75,sv=G12,at=+450s").ok().lines();
    // G12 is lost from +11m to +13m.
    Files.write(
        file("$T/" + NAME),
        sent.stream().filter(line -> !line.matches("G12 \\d+ 371(4[6-9]|5[0-7])\\d .*")).toList());
    assertThat(run("verify $T/" + NAME + " --html $T/page.html").exits(1).out())
        .isEqualTo(run("verify $T/" + NAME).out());
    open(width);
    assertThat(browser.text("h1")).isEqualTo("Verification: " + NAME);
    assertThat(browser.text(".lane span")).isEqualTo("G05 L1|G12 L1");
    browser.screenshot("verify-" + width);
    browser.press("Tab");
    StringBuilder told = new StringBuilder();
    for (int i = 0; i < 8; i++) {
      told.append(browser.text(".detail")).append("\n\n");
      browser.press("ArrowRight");
    }
    assertThat(told)
        .containsPattern("07:02:00 for 1 s: intact\n.*; marginal: ALERT")
        .containsPattern("07:03:00 for 1 s: intact, cutover\nURA index 15.*unhealthy")
        .containsPattern("07:10:00 for 1 s: intact, cutover\nURA index 1 .*; healthy\n");
    browser.press("ArrowDown");
    browser.press("ArrowRight");
    assertThat(browser.text(".detail")).startsWith("G12 L1, 2025-08-21T07:07:30 for 1 s: damaged");
    browser.press("Enter");
    assertThat(browser.text("dialog[open] h3")).startsWith("G12 2025-08-21T07:07:30 subframe 1");
    assertThat(browser.text("dialog[open] mark")).isEqualTo("1");
    browser.screenshot("finding-" + width);
    assertSound();
    browser.press("Escape");
    // On to the errors, the alerts, which unfold, and the first of those.
    for (String key : List.of("Tab", "Tab", "Tab", "Enter", "Tab", "Enter")) {
      browser.press(key);
    }
    assertThat(browser.text("dialog[open] .findings")).contains("ALERT G05 2025-08-21T07:02:00");
    assertThat(browser.text("dialog[open] .failed small")).startsWith("Alert");
    browser.press("Escape");
    browser.point(".lane:nth-child(3) canvas", 12.0 / 15, false);
    assertThat(browser.text(".lane ~ .detail")).contains("G12", "not heard");
    browser.point(".lane:nth-child(3) canvas", 0.5, true);
    assertThat(browser.text("dialog[open] .findings")).contains("PARITY G12");
    assertSound();
  }

  @Test
  void aMessageWithoutATimeIsListedAndSaidToBeInNoRow() throws IOException {
    String line =
        run("generate $E/wad-rnss.json --sv K01 --duration 12s --fault flip:bits=75,at=+6s")
            .ok()
            .lines()
            .get(1);
    Files.writeString(file("$T/bare.words"), line.split(" ", 4)[3] + "\n");
    run("verify $T/bare.words --html $T/page.html").exits(1);
    open(360);
    assertThat(browser.text("p.warning")).contains("No row shows 1 message");
    browser.point(".findings .error", 0.5, true);
    assertThat(browser.text("dialog[open] .defect")).contains("Word 3");
  }

  /** The noise gives tens of thousands of findings, and cells that differ from their neighbours. */
  @Test
  void aNoisyDayOfAHundredSatellitesFitsASmallPageAndASmallHeap() throws IOException {
    Map<String, List<Integer>> numbers =
        Map.of(
            "G",
            List.of(1, 32),
            "C",
            List.of(6, 58),
            "J",
            List.of(1, 7),
            "K",
            List.of(1, 7),
            "I",
            List.of(1, 1));
    // One satellite of each system is made, and the others repeat it, which is much quicker.
    String members =
        Stream.of("G01:5153.6", "C19:5282.6", "J01:6493.3", "K01:6493.3", "I01:6493.3")
            .map(
                member ->
                    "{'sv':'"
                        + member.replace(":", "','uraMetres':3,'elements':{'sqrtARootMetres':")
                        + ",'e':0.001,'i0Semicircles':0.3,'omega0Semicircles':0,'omegaSemicircles':0,'m0Semicircles':0}}")
            .collect(Collectors.joining(","));
    Files.writeString(
        file("$T/day.json"),
        ("{'start':'2025-08-21T00:00:00','duration':'24h','updatePeriod':'2h','satellites':["
                + members
                + "]}")
            .replace('\'', '"'));
    try (Writer day = Files.newBufferedWriter(file("$T/day.words"))) {
      for (String line : run("generate $T/day.json --fault noise:rate=0.0002").ok().lines()) {
        List<Integer> range = numbers.get(line.substring(0, 1));
        for (int number = range.get(0); number <= range.get(1); number++) {
          day.write(line.charAt(0) + (number < 10 ? "0" : "") + number + line.substring(3) + "\n");
        }
      }
    }
    Run run =
        Run.program(
                directory,
                "{} -Xmx128m -cp {} io.lnavkit.cli.Main verify day.words --html page.html",
                Places.JAVA,
                System.getProperty("java.class.path"))
            .exits(1);
    assertThat(run.out()).contains(99 * 14_400 + 7200 + " subframes");
    assertThat(Files.size(file("$T/page.html"))).isLessThan(5_000_000);

    open(1200);
    assertThat(browser.value("document.querySelectorAll('.lane').length")).isEqualTo("100");
    assertThat(browser.text("p.warning"))
        .containsPattern("The page lists \\d+ of \\d{5,} findings");
    browser.screenshot("day");
  }
}
