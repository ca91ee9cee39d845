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
    cases.append(
        "<testcase classname=\""
            + Page.escape(group)
            + "\" name=\""
            + Page.escape(name)
            + "\">"
            + content
            + "</testcase>\n");
  }

  /** The remarks may be empty. */
  public void passed(String group, String name, String remarks) {
    add(
        group,
        name,
        remarks.isEmpty() ? "" : "<system-out>" + Page.escape(remarks) + "</system-out>");
  }

  /** The first line is the message. */
  public void failed(String group, String name, String type, List<String> lines) {
    failures++;
    add(
        group,
        name,
        "<failure type=\""
            + Page.escape(type)
            + "\" message=\""
            + Page.escape(lines.get(0))
            + "\">"
            + Page.escape(String.join("\n", lines))
            + "</failure>");
  }

  public void skipped(String group, String name) {
    skipped++;
    add(group, name, "<skipped/>");
  }

  public String text() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\""
        + Page.escape(suite)
        + "\" tests=\""
        + tests
        + "\" failures=\""
        + failures
        + "\" errors=\"0\" skipped=\""
        + skipped
        + "\">\n"
        + cases
        + "</testsuite>\n";
  }
}
