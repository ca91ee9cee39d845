package io.lnavkit.message.spi;

import io.lnavkit.gnss.GpsTime;

/**
 * What a system's Keplerian elements refer to.
 *
 * @param mu the Earth's gravitational constant in m^3/s^2
 * @param earthRate in rad/s
 * @param offsetSeconds the system's time minus GPS time, which moves the start of its week
 * @param tiltRadians the turn about the x axis from the frame of the elements to the Earth's at toe
 */
public record OrbitFrame(double mu, double earthRate, long offsetSeconds, double tiltRadians) {
  /** IS-GPS-200N Table 20-IV. */
  public static final OrbitFrame GPS = new OrbitFrame(3.986005e14, 7.2921151467e-5, 0, 0);

  /** How far the Earth has turned since the start of the system's week. */
  public double earthAngle(GpsTime time) {
    return earthRate * time.plus(offsetSeconds).secondOfWeek();
  }
}
