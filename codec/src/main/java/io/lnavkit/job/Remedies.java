package io.lnavkit.job;

import io.lnavkit.files.Format;

/** For a file that a job cannot take: the command that can. */
final class Remedies {
  private Remedies() {}

  static String of(Format.Content content) {
    return switch (content) {
      case SUBFRAMES -> "Use `lnavkit parse`.";
      case DATA_SETS, SCENARIO -> "Use `lnavkit generate`.";
      case ALMANACS -> "Use `lnavkit generate --almanac`.";
      case SIGMAS -> "Use `lnavkit ura table`.";
      case PRECISE_ORBITS -> "Use `lnavkit fit` or `lnavkit ura audit`.";
      case ANTENNAS -> "Use `lnavkit ura audit --antex`.";
      case STATIONS -> "Use `lnavkit ura predict --stations`.";
    };
  }
}
