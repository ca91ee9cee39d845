package io.lnavkit.acceptance;

import io.lnavkit.orbit.Vector;
import java.util.List;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.propagation.analytical.gnss.GNSSPropagatorBuilder;
import org.orekit.propagation.analytical.gnss.data.GNSSOrbitalElements;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.GNSSDate;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;

/** Orekit's propagator, set up without its data files. */
final class OrekitOrbits {
  private OrekitOrbits() {}

  static TimeScales scales() {
    TimeScales scales =
        TimeScales.of(
            List.of(
                new OffsetModel(new DateComponents(1972, 1, 1), 10),
                new OffsetModel(new DateComponents(2017, 1, 1), 37)),
            (conventions, all) -> List.of());
    GNSSDate.setRolloverReference(new DateComponents(2026, 4, 18));
    return scales;
  }

  /** In the frame that turns with the Earth. */
  static Vector position(GNSSOrbitalElements<?> message, TimeScales scales, AbsoluteDate date) {
    double[] position =
        new GNSSPropagatorBuilder(message, Frames.of(scales, Frame::getRoot))
            .eci(Frame.getRoot())
            .ecef(Frame.getRoot())
            .build()
            .propagateInEcef(date)
            .getPosition()
            .toArray();
    return new Vector(position[0], position[1], position[2]);
  }
}
