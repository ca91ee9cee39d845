package io.lnavkit.vectors;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The bugs that cases hunt. A name never changes. */
enum Flag {
  ACCURACY_SCALE("SISA and F_T have scales of their own, to whose steps an error is rounded up."),
  ALMANAC_REFERENCE(
      "An almanac's eccentricity and inclination are offsets from a reference orbit that differs"
          + " for GPS, QZO and GEO."),
  ANGLE_WRAP("An angle of +1 semicircle is the same as -1, and does not fit as it stands."),
  BIT_SLIP("After lost or extra bits, the frame boundaries must be found again."),
  CHECK_BITS("I/NAV's CRC spans both parts of a page, and GLONASS's Hamming code finds two flips."),
  CLOCK("The clock counts from toc across the end of the week, and takes the relativistic term."),
  CONTINUITY("Parity alone lets false data through; time, week and repeats must agree too."),
  CRC("The CRC-24Q covers every bit before it."),
  CUTOVER("A new data set replaces the old one, and only at a frame boundary."),
  DEFAULT_DATA(
      "Alternating bits with bad parity mean a memory fault; with good parity, a dummy page or"
          + " NavIC's idle pattern. None is data."),
  ERA("A 10-bit week must be resolved against a date, not against a built-in offset."),
  FALSE_PREAMBLE("Data can imitate the preamble, and even a whole header."),
  FEC(
      "NavIC's symbols are convolutionally coded and interleaved, and a few errors are"
          + " correctable."),
  FIELD_PLACE("A field is read from the wrong bits, or with the wrong width or step."),
  FIELD_RANGE("A value can fit its bits and still be one that the system never sends."),
  FIT_INTERVAL("The fit flag is a bit; the hours follow from it, the IODC and the system."),
  HEALTH(
      "Health has a bit for each signal in QZSS and NavIC, so a value other than zero can be"
          + " healthy."),
  ISSUE_OF_DATA("Both IODEs must equal the low eight bits of the 10-bit IODC."),
  ISSUE_REUSE(
      "An IODE must not stand for another data set within six hours, nor an IODC of QZSS within two"
          + " days."),
  JOINED_FIELD("A value of a whole data set is lost or changed when its subframes are joined."),
  LEAP_SECOND(
      "A leap second is announced by a truncated week and a day, and counts from the end of that"
          + " UTC day."),
  OVERFLOW("A value that does not fit must be refused, not wrapped or clamped."),
  PAGE_ORDER("GPS pages follow the time of week, and start again with each week."),
  PAGE_TYPE("An alert page of I/NAV holds no word, whatever its bits look like."),
  PAPER("The indices of Kim et al. (2025), Tables 4 and 5."),
  PARITY_CHAIN("D29* and D30* enter the parity, and D30* inverts the data."),
  PARITY_ERROR("Every word must be checked, the TLM and the HOW too."),
  POLARITY("A receiver may deliver every bit inverted."),
  PREAMBLE("A subframe with a wrong preamble can have right parity."),
  PRN("A PRN is neither the SV ID nor the vehicle number, and L1C/B has PRNs of its own."),
  REGIONAL_ORBIT(
      "GEO and IGSO orbits break assumptions that hold for GPS: small eccentricity, a regressing"
          + " node, an inclination."),
  ROUNDING("A value must be rounded to the nearest step, not truncated."),
  SIGN_EXTENSION("A signed field is in two's complement."),
  SIGN_MAGNITUDE(
      "GLONASS's signed fields are in sign and magnitude, and minus zero is a value of its own."),
  SOLVED_BITS("Two bits of words 2 and 10 are chosen so that the word ends in 00."),
  SPLIT_FIELD("A field that spans two words has parity bits in its middle."),
  STALE_PARTS("An IODE recurs, so subframes that are hours apart do not make a data set."),
  TIME_SCALE("GLONASS time is UTC + 3 h with leap seconds, so its day turns at 21:00 UTC."),
  TOW_COUNT("The time count names the start of the next subframe."),
  TYPICAL("Ordinary values in every field at once."),
  UNSIGNED_TOP_BIT("An unsigned field with its top bit set is not negative."),
  URA_BOUND(
      "A bin excludes its lower bound and includes its upper; the nominal value is no bound."),
  URA_INDEX("The field holds an index, not metres, and all 16 values occur."),
  URA_WEIGHT(
      "The weight of the horizontal error differs by system, and the URA is the largest over the"
          + " update period."),
  USABILITY(
      "A valid message can say that the satellite must not be used; it must still be delivered."),
  WEEK_OF_TOE(
      "Subframe 1 holds the week of transmission; toe and toc may lie in the next or the last."),
  WEEK_ROLLOVER("Week and time count must roll over together."),
  ZERO_IS_VALUE("Zero is a value, not a missing one.");

  final String description;

  Flag(String description) {
    this.description = description;
  }

  /** Such as {@code SignExtension}. */
  String key() {
    return Arrays.stream(name().split("_", -1))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(Collectors.joining());
  }
}
