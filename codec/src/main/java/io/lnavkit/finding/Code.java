package io.lnavkit.finding;

/** The kinds of finding. A name never changes; later releases may add constants. */
public enum Code {
  PREAMBLE(Severity.ERROR, "IS-GPS-200N 20.3.3.1"),
  PARITY(Severity.ERROR, "IS-GPS-200N 20.3.5"),
  TRAILING_BITS(Severity.ERROR, "IS-GPS-200N 20.3.3.2, Figure 20-1"),
  DEFAULT_DATA(Severity.ERROR, "IS-GPS-200N 20.3.2"),
  SYNC_WORD(Severity.ERROR, "IRNSS SPS ICD 5.4"),
  CRC(Severity.ERROR, "IRNSS SPS ICD 5.6"),
  TAIL_BITS(Severity.ERROR, "IRNSS SPS ICD 5.5"),
  SUBFRAME_ID(Severity.ERROR, "IS-GPS-200N 20.3.3.2, 20.3.4.1"),
  FIELD_RANGE(Severity.ERROR, "IS-GPS-200N Tables 20-I, 20-III, 20-VI, 20-IX"),
  IOD_MISMATCH(Severity.ERROR, "IS-GPS-200N 20.3.3.4.1, 20.3.4.4"),
  TIME_TAG(Severity.ERROR, "IS-GPS-200N 20.3.3.2"),
  TIME_ORDER(Severity.ERROR, "IS-GPS-200N 20.3.3.2"),
  WEEK_MISMATCH(Severity.ERROR, "IS-GPS-200N 20.3.3.3.1.1"),
  WEEK_OF_TOE(Severity.ERROR, "IS-GPS-200N 20.3.3.3.1.1"),
  DATA_CHANGED(Severity.ERROR, "IS-GPS-200N 20.3.3.4.1, 20.3.4.4"),
  CUTOVER_OFF_FRAME(Severity.ERROR, "IS-GPS-200N 20.3.4.1"),
  PAGE_ORDER(Severity.ERROR, "IS-GPS-200N 20.3.4.1, Table 20-V"),
  REFERENCE_MISMATCH(Severity.ERROR, ""),
  REFERENCE_UNUSED(Severity.ERROR, ""),
  RECORD_DAMAGED(Severity.ERROR, ""),
  SYNC_LOST(Severity.ERROR, ""),
  BIT_SLIP(Severity.ERROR, ""),
  REPAIRED(Severity.WARNING, "IS-GPS-200N 20.3.5"),
  SYMBOLS_CORRECTED(Severity.WARNING, "IRNSS SPS ICD 5.2"),
  POLARITY_FLIP(Severity.WARNING, ""),
  STATUS_CHANGED(Severity.ERROR, "IS-GPS-200N 20.3.4.4, Table 6-I-1"),
  TOC_TOE(Severity.ERROR, "IS-GPS-200N 20.3.4.4"),
  FIT_INTERVAL(Severity.WARNING, "IS-GPS-200N 20.3.4.4"),
  ORBIT_JUMP(Severity.WARNING, "IS-GPS-200N 6.2.1"),
  ALMANAC_MISMATCH(Severity.WARNING, "IS-GPS-200N 20.3.3.5.2.1"),
  REFERENCE_MISSING(Severity.WARNING, ""),
  CONTAINER_DAMAGED(Severity.WARNING, ""),
  UNHEALTHY(Severity.NOTICE, "IS-GPS-200N 20.3.3.3.1.4"),
  ALERT(Severity.NOTICE, "IS-GPS-200N 20.3.3.2"),
  NO_ACCURACY(Severity.NOTICE, "IS-GPS-200N 20.3.3.3.1.3"),
  INVERTED(Severity.NOTICE, ""),
  SYNC_REGAINED(Severity.NOTICE, ""),
  PARITY_UNCHECKED(Severity.NOTICE, ""),
  IOD_REUSED(Severity.ERROR, "IS-GPS-200N 20.3.4.4"),
  IOD_RANGE(Severity.ERROR, "IS-GPS-200N Table 20-XII"),
  BLANK_DATA(Severity.ERROR, "IS-GPS-200N 6.4.6.2.2"),
  UNEXPECTED_VALUE(Severity.WARNING, "IS-GPS-200N 20.3.3.3.1.2, 20.3.3.5.1.8"),
  NO_ORBIT(Severity.WARNING, ""),
  MARGINAL(Severity.NOTICE, "IS-GPS-200N 6.4.6.3"),
  IDLE_PATTERN(Severity.NOTICE, "IRNSS SPS ICD 5.10.3"),
  NOT_ASSEMBLED(Severity.NOTICE, ""),
  REFERENCE_NOT_SENT(Severity.ERROR, "");

  private final Severity severity;
  private final String clause;

  Code(Severity severity, String clause) {
    this.severity = severity;
    this.clause = clause;
  }

  /** The severity for GPS. {@link Finding#severity} has that for the system concerned. */
  public Severity severity() {
    return severity;
  }

  /**
   * Where the specification says so, for GPS if the code applies to it; empty for findings about a
   * log or a reference file.
   */
  public String clause() {
    return clause;
  }

  /**
   * Whether the finding means that a receiver must or may refuse the satellite, although the
   * message is valid.
   */
  public boolean makesUnusable() {
    return this == UNHEALTHY || this == ALERT || this == NO_ACCURACY || this == MARGINAL;
  }
}
