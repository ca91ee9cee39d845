package io.lnavkit.vectors;

/**
 * A mistake that {@link PlainCodec} can be made to have, and the flag of the cases that must catch
 * it.
 */
enum Bug {
  TRUNCATES("Rounding"),
  ROUNDS_DOWN("Rounding"),
  WRAPS_ON_OVERFLOW("Overflow"),
  CLAMPS_ON_OVERFLOW("Overflow"),
  NO_SIGN_EXTENSION("SignExtension"),
  EXTENDS_UNSIGNED("UnsignedTopBit"),
  IODC_FROM_TGD("SplitField"),
  RADIANS_ON_THE_WIRE("FieldPlace"),
  URA_ALWAYS_ZERO("UraIndex"),
  URA_BY_NOMINAL_VALUE("UraBound"),
  URA_EXCLUDES_UPPER_BOUND("UraBound"),
  URA_WEIGHT_OF_GPS("UraWeight"),
  URA_AT_END_OF_PERIOD("UraWeight"),
  NO_D30_INVERSION("ParityChain"),
  NO_D29_IN_PARITY("ParityChain"),
  HEADER_UNCHECKED("ParityError"),
  PREAMBLE_UNCHECKED("Preamble"),
  LAST_BITS_NOT_SOLVED("SolvedBits"),
  COUNT_OF_OWN_START("TowCount"),
  COUNT_DOES_NOT_WRAP("WeekRollover"),
  FIXED_ERA("Era"),
  WEEK_OF_TOE("WeekOfToe"),
  IODE_AGAINST_WHOLE_IODC("IssueOfData"),

  QZSS_HEALTH_AS_GPS("Health"),
  QZSS_FIT_AS_GPS("FitInterval");

  final String flag;

  Bug(String flag) {
    this.flag = flag;
  }
}
