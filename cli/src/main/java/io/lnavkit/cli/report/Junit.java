package io.lnavkit.cli.report;

import java.util.List;

/** One test suite in JUnit's XML. */
public final class Junit {
  private final String suite;
  private final StringBuilder cases = new StringBuilder();
  private int tests;
  private int failures;
  private int skipped;

  public Junit(String suite) {
    this.suite = suite;
  }

  private void add(String group, String name, String content) {
    tests++;
    cases.append(Page.markup("<testcase classname=\"%s\" name=\"%s\">", group, name));
    cases.append(content).append("</testcase>\n");
  }

  /** The remarks may be empty. */
  public void passed(String group, String name, String remarks) {
    add(group, name, remarks.isEmpty() ? "" : Page.markup("<system-out>%s</system-out>", remarks));
  }

  /** The first line is the message. */
  public void failed(String group, String name, String type, List<String> lines) {
    failures++;
    String failure = "<failure type=\"%s\" message=\"%s\">%s</failure>";
    add(group, name, Page.markup(failure, type, lines.get(0), String.join("\n", lines)));
  }

  public void skipped(String group, String name) {
    skipped++;
    add(group, name, "<skipped/>");
  }

  public String text() {
    String start =
        "<testsuite name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"0\" skipped=\"%d\">\n";
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + Page.markup(start, suite, tests, failures, skipped)
        + cases
        + "</testsuite>\n";
  }
}
