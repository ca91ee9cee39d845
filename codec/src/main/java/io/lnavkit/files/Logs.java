package io.lnavkit.files;

import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Framed;
import io.lnavkit.format.io.ReceiverLog;
import io.lnavkit.format.novatel.Novatel;
import io.lnavkit.format.novatel.NovatelAscii;
import io.lnavkit.format.rtcm.Rtcm;
import io.lnavkit.format.sbf.Sbf;
import io.lnavkit.format.ubx.Ubx;
import java.util.List;

/** The protocols that receivers interleave on one port. A log of any of them is read in all. */
final class Logs {
  static final Framed UBX = new Ubx();
  static final Framed SBF = new Sbf();
  static final Framed NOVATEL = new Novatel();
  static final Framed NOVATEL_ASCII = new NovatelAscii();
  static final Framed RTCM = new Rtcm();

  private Logs() {}

  static Container of(int enoughFrames, Framed... own) {
    return new ReceiverLog(
        List.of(own), enoughFrames, List.of(UBX, SBF, NOVATEL, NOVATEL_ASCII, RTCM));
  }
}
