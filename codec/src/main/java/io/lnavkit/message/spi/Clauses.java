package io.lnavkit.message.spi;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where one specification has the rule behind each finding, and how much a breach matters there.
 */
public final class Clauses {
  private final String document;
  private final Map<Code, String> clauses = new EnumMap<>(Code.class);
  private final Map<Code, Severity> severities = new EnumMap<>(Code.class);

  public Clauses(String document) {
    this.document = document;
  }

  public Clauses cite(String clause, Code... codes) {
    Stream.of(codes).forEach(code -> clauses.put(code, document + " " + clause));
    return this;
  }

  public Clauses rate(Severity severity, Code... codes) {
    Stream.of(codes).forEach(code -> severities.put(code, severity));
    return this;
  }

  /**
   * Returns the finding as this specification judges it. One that was made with a clause of its own
   * stays as it is.
   */
  public Finding judge(Finding finding) {
    Code code = finding.code();
    if (!finding.clause().equals(code.clause())) {
      return finding;
    }
    boolean foreign = !code.clause().isEmpty() && !code.clause().startsWith(document);
    return finding.under(
        clauses.getOrDefault(code, foreign ? document : code.clause()),
        severities.getOrDefault(code, finding.severity()));
  }
}
