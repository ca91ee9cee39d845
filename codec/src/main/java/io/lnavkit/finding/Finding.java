package io.lnavkit.finding;

import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One thing that is wrong or worth knowing, with as much of its place as is known. */
public final class Finding {
  private final Code code;
  private final String message;
  private @Nullable Satellite satellite;
  private int week = -1;
  private int second = -1;
  private int word;
  private String bits = "";
  private String field = "";
  private Severity severity;
  private String clause;

  public Finding(Code code, String message) {
    this.severity = code.severity();
    this.clause = code.clause();
    this.code = code;
    this.message = message;
  }

  /** A copy placed at a subframe; a negative week or second is unknown. */
  public Finding at(@Nullable Satellite sv, int fullWeek, int secondOfWeek) {
    Finding copy = in(word, bits, field);
    copy.satellite = sv;
    copy.week = fullWeek;
    copy.second = secondOfWeek;
    return copy;
  }

  /** A copy placed within the subframe; word 0 and empty texts mean "not applicable". */
  public Finding in(int wordNumber, String bitRanges, String fieldKey) {
    Finding copy = new Finding(code, message);
    copy.satellite = satellite;
    copy.week = week;
    copy.second = second;
    copy.word = wordNumber;
    copy.bits = bitRanges;
    copy.field = fieldKey;
    copy.severity = severity;
    copy.clause = clause;
    return copy;
  }

  /** A copy as another specification than that of its code judges it. */
  public Finding under(String otherClause, Severity otherSeverity) {
    Finding copy = in(word, bits, field);
    copy.clause = otherClause;
    copy.severity = otherSeverity;
    return copy;
  }

  /** How much it matters in the system concerned. */
  public Severity severity() {
    return severity;
  }

  /** Where that system's specification says so; or empty. */
  public String clause() {
    return clause;
  }

  public Code code() {
    return code;
  }

  public String message() {
    return message;
  }

  public Optional<Satellite> satellite() {
    return Optional.ofNullable(satellite);
  }

  /** The start of the subframe, if week and second are both known. */
  public Optional<GpsTime> time() {
    return week < 0 || second < 0 ? Optional.empty() : Optional.of(GpsTime.of(week, second));
  }

  public OptionalInt secondOfWeek() {
    return second < 0 ? OptionalInt.empty() : OptionalInt.of(second);
  }

  /** The word, counted from 1. */
  public OptionalInt word() {
    return word == 0 ? OptionalInt.empty() : OptionalInt.of(word);
  }

  /** Such as {@code 83-84,211-218}, counted from 1 within the subframe; or empty. */
  public String bits() {
    return bits;
  }

  /** The key of the field; or empty. */
  public String field() {
    return field;
  }

  /** Satellite, time and word, as far as they are known. */
  public String place() {
    String when = time().map(GpsTime::toString).orElse(second < 0 ? "" : "second " + second);
    return ((satellite == null ? "" : satellite + " ")
            + when
            + (word == 0 ? "" : (when.isEmpty() ? "" : " ") + "word " + word))
        .strip();
  }

  @Override
  public String toString() {
    return (code + " " + place()).strip() + ": " + message;
  }
}
