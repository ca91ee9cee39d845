package io.lnavkit.job;

/** One field in which two matched records differ, or one record that has no match. */
public final class Difference {
  /** Where the record is. */
  public enum Kind {
    IN_BOTH,
    ONLY_IN_A,
    ONLY_IN_B
  }

  private final Kind kind;
  private final String place;
  private final String field;
  private final String message;

  Difference(Kind kind, String place, String field, String message) {
    this.kind = kind;
    this.place = place;
    this.field = field;
    this.message = message;
  }

  public Kind kind() {
    return kind;
  }

  /** The satellite and the time of the record, as far as they are known. */
  public String place() {
    return place;
  }

  /** The key of the field, {@code layout} or {@code damage}; empty for a record without a match. */
  public String field() {
    return field;
  }

  /** What each side has. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return place + ": " + message;
  }
}
