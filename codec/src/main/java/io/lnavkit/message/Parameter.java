package io.lnavkit.message;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import java.util.List;

/**
 * What a data set says of its satellite, under one name in every family. Not every family has them
 * all. Later releases may add constants.
 */
public enum Parameter {
  IODC("iodc"),
  IODE("iode"),
  URA_INDEX("uraIndex"),
  HEALTH("health"),
  L2_CODES("l2Codes"),
  L2_P_FLAG("l2PFlag"),
  FIT_FLAG("fitFlag"),
  TOC("toc"),
  AF0("af0"),
  AF1("af1"),
  AF2("af2"),
  TGD("tgd"),
  TOE("toe"),
  SQRT_A("sqrtA"),
  E("e"),
  I0("i0"),
  OMEGA0("omega0"),
  OMEGA("omega"),
  M0("m0"),
  DELTA_N("deltaN"),
  OMEGA_DOT("omegaDot"),
  IDOT("idot"),
  CUC("cuc"),
  CUS("cus"),
  CRC("crc"),
  CRS("crs"),
  CIC("cic"),
  CIS("cis"),
  /** BeiDou's age of the clock data. It is no issue of data. */
  AODC("aodc"),
  /** BeiDou's age of the ephemeris. */
  AODE("aode"),
  /** BeiDou's group delay of B2I; {@link #TGD} is that of B1I. */
  TGD2("tgd2"),
  /** CNAV's semi-major axis less that of its reference, in place of {@link #SQRT_A}. */
  DELTA_A("deltaA"),
  A_DOT("aDot"),
  DELTA_N_DOT("deltaNDot"),
  /** CNAV's rate of the node less that of its reference, in place of {@link #OMEGA_DOT}. */
  DELTA_OMEGA_DOT("deltaOmegaDot"),
  /** The time of week from which CNAV's data is predicted, and its week modulo 256. */
  TOP("top"),
  WNOP("wnop"),
  URA_ED("uraEd"),
  URA_NED0("uraNed0"),
  URA_NED1("uraNed1"),
  URA_NED2("uraNed2"),
  ISC_L1CA("iscL1ca"),
  ISC_L2C("iscL2c"),
  ISC_L5I("iscL5i"),
  ISC_L5Q("iscL5q"),
  /** Galileo's accuracy index. Its IODnav is {@link #IODC}. */
  SISA("sisa"),
  /** Galileo's group delay of E1 and E5a; {@link #TGD} is that of E1 and E5b. */
  BGD_E5A("bgdE5a"),
  /** GLONASS's epoch within its day, in place of {@link #TOE} and {@link #TOC}. */
  TB("tb"),
  /** GLONASS's position, velocity and lunisolar acceleration in Earth-fixed axes. */
  X("x"),
  Y("y"),
  Z("z"),
  X_DOT("xDot"),
  Y_DOT("yDot"),
  Z_DOT("zDot"),
  X_DOT_DOT("xDotDot"),
  Y_DOT_DOT("yDotDot"),
  Z_DOT_DOT("zDotDot"),
  /** GLONASS time minus the satellite's: the opposite sign of {@link #AF0}. */
  TAU("tau"),
  GAMMA("gamma"),
  /** GLONASS's delay of L2 less that of L1. */
  DELTA_TAU("deltaTau"),
  /** GLONASS's age of the data in days, its accuracy index, and its second health flag. */
  EN("en"),
  F_T("ft"),
  LN("ln"),
  /** The group delays of the pilot and of the data on L1C, which only CNAV-2 sends. */
  ISC_L1CP("iscL1cp"),
  ISC_L1CD("iscL1cd");

  private final String key;

  Parameter(String key) {
    this.key = key;
  }

  /** The key of its field. */
  public String key() {
    return key;
  }

  /**
   * The fields of a data set's layout that hold parameters, or the high or low bits of one. These
   * are the fields that RINEX carries.
   */
  public static List<Field> fieldsOf(Layout layout) {
    return layout.fields().stream().filter(Parameter::includes).toList();
  }

  private static boolean includes(Field field) {
    String own = field.key();
    String key =
        own.substring(0, own.length() - (own.endsWith("High") ? 4 : own.endsWith("Low") ? 3 : 0));
    for (Parameter parameter : values()) {
      if (key.equals(parameter.key)) {
        return true;
      }
    }
    return false;
  }
}
