package io.lnavkit.orbit;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Unit;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.spi.OrbitFrame;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/**
 * A data set fitted to an arc of a precise orbit. The residuals are those of the quantised data
 * set, at the arc's epochs.
 *
 * @param clockRmsMetres over the epochs that have a clock
 */
public record OrbitFit(
    DataSet dataSet, double orbitRmsMetres, double orbitMaxMetres, double clockRmsMetres) {
  private static final int LEAST_EPOCHS = 7;

  /**
   * The first is too weak to cost accuracy; the others are for arcs on which it does not converge.
   */
  private static final double[] PULLS_METRES = {0.03, 0.3, 3, 30};

  /**
   * A larger residual is no modelling error: the arc holds a manoeuvre or a blunder, or is far too
   * long.
   */
  private static final double LARGEST_RMS_METRES = 100;

  /**
   * Fits orbit and clock.
   *
   * @param template gives the satellite, toe and every field that is no element of orbit or clock
   * @throws BadInputException if no fit converges with every field in range
   */
  public static OrbitFit of(List<PreciseState> arc, DataSet template) {
    Ephemeris.requireElements(template);
    if (arc.size() < LEAST_EPOCHS) {
      throw new BadInputException(
          "The arc has "
              + Decimals.count(arc.size(), "epoch")
              + ", and 15 elements need "
              + LEAST_EPOCHS
              + ". Use a longer arc or a denser file.");
    }
    double[] clock = clock(arc, template.toe());

    // Elements of a tilted frame are those of an upright one, fitted to positions that are tilted
    // back.
    OrbitFrame frame = SignalSpec.of(template.signal()).orbit().frame();
    OrbitFrame upright = new OrbitFrame(frame.mu(), frame.earthRate(), frame.offsetSeconds(), 0);
    List<PreciseState> seen =
        frame.equals(upright)
            ? arc
            : arc.stream().map(state -> tiltedBack(state, template.toe(), frame)).toList();
    Ephemeris guess = Osculating.through(seen, template.toe()).in(upright);
    double[] scales =
        OrbitSolver.CORRECTIONS.stream()
            .mapToDouble(correction -> capacity(template, correction))
            .toArray();
    for (double pull : PULLS_METRES) {
      Optional<Ephemeris> orbit =
          solveInRange(seen, template, guess, scales, pull).map(solved -> solved.as(frame));
      if (orbit.isPresent()) {
        DataSet fitted;
        try {
          fitted =
              orbit
                  .get()
                  .with(Parameter.AF0, clock[0])
                  .with(Parameter.AF1, clock[1])
                  .writeTo(template.edit())
                  .build();
          fitted.checkRanges();
        } catch (BadInputException e) {
          throw new BadInputException("The fit cannot be brought into range. " + e.getMessage(), e);
        }
        return measure(arc, fitted);
      }
    }
    throw new BadInputException("The fit does not converge.");
  }

  private static PreciseState tiltedBack(PreciseState state, GpsTime toe, OrbitFrame frame) {
    double turned = frame.earthRate() * (double) state.time().secondsSince(toe);
    return new PreciseState(
        state.time(),
        Planes.tilt(state.position().turn(turned), -frame.tiltRadians()).turn(-turned),
        state.clockSeconds());
  }

  /**
   * Holds the correction that is furthest out of its valid range at its limit and solves again,
   * until none is out.
   */
  private static Optional<Ephemeris> solveInRange(
      List<PreciseState> arc, DataSet template, Ephemeris guess, double[] scales, double pull) {
    Map<Parameter, Double> held = new EnumMap<>(Parameter.class);
    while (true) {
      Ephemeris orbit =
          new OrbitSolver(arc, Ephemeris.zero(template.toe()).as(guess.frame()), scales, held)
              .solve(guess, pull)
              .orElse(null);
      if (orbit == null) {
        return Optional.empty();
      }
      ToDoubleFunction<Parameter> excess =
          correction ->
              Math.abs(orbit.get(correction) - limited(template, correction, orbit))
                  / capacity(template, correction);
      Parameter worst =
          Collections.max(OrbitSolver.CORRECTIONS, Comparator.comparingDouble(excess));
      if (excess.applyAsDouble(worst) == 0
          || held.put(worst, limited(template, worst, orbit)) != null) {
        return Optional.of(orbit);
      }
    }
  }

  private static double limited(DataSet template, Parameter correction, Ephemeris orbit) {
    Field field = template.field(correction).orElseThrow();
    GnssSystem system = template.satellite().system();
    double unit = field.unit().toSi();
    return Math.max(
        field.value(field.minValidRaw(system)) * unit,
        Math.min(field.value(field.maxValidRaw(system)) * unit, orbit.get(correction)));
  }

  /** The root sum of squares of the orbit and clock residuals, which a URA budget must include. */
  public double residualMetres() {
    return StrictMath.hypot(orbitRmsMetres, clockRmsMetres);
  }

  private static double capacity(DataSet template, Parameter correction) {
    // The wide fields of the two rates are for other orbits; as scales they would leave these
    // nearly free.
    Field field = template.field(correction).orElseThrow();
    double capacity = field.value(field.maxRaw()) * field.unit().toSi();
    return field.unit() == Unit.SEMICIRCLES_PER_SECOND ? Math.min(capacity, 3e-8) : capacity;
  }

  /** A straight line: the step of af2 is too coarse to help over a few hours. */
  private static double[] clock(List<PreciseState> arc, GpsTime toc) {
    List<PreciseState> clocks = arc.stream().filter(PreciseState::hasClock).toList();
    if (clocks.size() * 2 < arc.size()) {
      throw new BadInputException(
          "Only "
              + clocks.size()
              + " of the arc's "
              + arc.size()
              + " epochs have a clock; at least half must.");
    }
    double[][] design =
        clocks.stream()
            .map(state -> new double[] {1, (double) state.time().secondsSince(toc)})
            .toArray(double[][]::new);
    return new QRDecomposition(MatrixUtils.createRealMatrix(design))
        .getSolver()
        .solve(
            MatrixUtils.createRealVector(
                clocks.stream().mapToDouble(PreciseState::clockSeconds).toArray()))
        .toArray();
  }

  private static OrbitFit measure(List<PreciseState> arc, DataSet fitted) {
    Ephemeris sent = Ephemeris.of(fitted);
    double[] errors =
        arc.stream()
            .mapToDouble(state -> sent.position(state.time()).minus(state.position()).length())
            .toArray();
    double[] clockErrors =
        arc.stream()
            .filter(PreciseState::hasClock)
            .mapToDouble(
                state ->
                    (sent.clockSeconds(state.time()) - state.clockSeconds())
                        * Ephemeris.SPEED_OF_LIGHT)
            .toArray();
    if (!(rms(errors) <= LARGEST_RMS_METRES)) {
      throw new BadInputException(
          "It misses the positions by "
              + Decimals.fixed(rms(errors), 0)
              + " m RMS; the arc is too long, or holds a manoeuvre or a blunder.");
    }
    return new OrbitFit(
        fitted, rms(errors), Arrays.stream(errors).max().orElseThrow(), rms(clockErrors));
  }

  private static double rms(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(value -> value * value).average().orElseThrow());
  }
}
