package io.lnavkit.format.proto;

import com.google.protobuf.Message;
import io.lnavkit.bits.Unit;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Durations;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.spec.Scenario.Clock;
import io.lnavkit.spec.Scenario.Elements;
import io.lnavkit.spec.Scenario.Igso;
import io.lnavkit.spec.Scenario.Sigma;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.Covariance;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.Sigmas;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads one satellite of a scenario. */
final class Members {
  private static final double PI = Unit.RADIANS_PER_SEMICIRCLE;

  private Members() {}

  static Scenario.Member of(
      Satellite satellite,
      io.lnavkit.spec.Scenario.Satellite entry,
      GpsTime start,
      UraSettings common) {
    UraSettings ura = common;
    requireOneAccuracy(entry.hasUraIndex(), entry.getSigmasCount() > 0, entry.hasUraMetres());
    if (entry.hasUraMetres()) {
      ura = ura.withMetres(entry.getUraMetres());
    } else if (entry.hasUraIndex()) {
      ura = ura.withOwnIndex(entry.getUraIndex());
    } else if (entry.getSigmasCount() > 0) {
      SigmaSeries series = series(entry.getSigmasList());
      ura = ura.withSigmas(any -> series);
    }
    ura = entry.hasModelErrorMetres() ? ura.withModelError(entry.getModelErrorMetres()) : ura;
    ura =
        entry.getUpdatePeriod().isEmpty()
            ? ura
            : ura.withUpdatePeriod(Durations.parse(entry.getUpdatePeriod()));
    Clock clock = entry.getClock();
    return new Scenario.Member(
        satellite,
        orbit(entry, start)
            .andThen(
                orbit ->
                    orbit
                        .with(Parameter.AF0, clock.getAf0Seconds())
                        .with(Parameter.AF1, clock.getAf1SecondsPerSecond())
                        .with(Parameter.AF2, clock.getAf2SecondsPerSecondSquared())),
        clock.getTgdSeconds(),
        entry.hasHealth() ? entry.getHealth() : null,
        ura);
  }

  static void requireOneAccuracy(boolean index, boolean sigmas, boolean metres) {
    if ((index && sigmas) || (metres && (index || sigmas))) {
      throw new BadInputException(
          (sigmas ? "sigmas" : "uraMetres")
              + " and "
              + (index ? "uraIndex" : "uraMetres")
              + " exclude each other.");
    }
  }

  private static void require(Message message, String... names) {
    for (String name : names) {
      ProtoJson.required(message, message.getDescriptorForType().findFieldByName(name));
    }
  }

  private static double radians(double degrees, double min, double max, String key) {
    if (degrees < min || degrees > max) {
      throw new BadInputException(
          key
              + " is "
              + Decimals.significant(degrees, 9)
              + ", outside "
              + (int) min
              + " to "
              + (int) max
              + ".");
    }
    return Math.toRadians(degrees);
  }

  private static void checkTurn(double semicircles, String key) {
    if (Math.abs(semicircles) > 2) {
      throw new BadInputException(
          key
              + " is "
              + Decimals.significant(semicircles, 9)
              + ", which is more than a whole turn of 2 semicircles. Were degrees meant? Divide"
              + " them by 180.");
    }
  }

  private static double angle(double degrees, String key) {
    return radians(degrees, -360, 360, key);
  }

  private static Function<GpsTime, Ephemeris> orbit(
      io.lnavkit.spec.Scenario.Satellite entry, GpsTime start) {
    if (entry.hasElements()) {
      return elements(entry.getElements(), Signals.of(Satellite.parse(entry.getSv())));
    }
    if (entry.hasGeo()) {
      require(entry.getGeo(), "longitude_degrees");
      return Ephemeris.geosynchronous(
              start, angle(entry.getGeo().getLongitudeDegrees(), "longitudeDegrees"), 0, 0, 0, 0)
          ::at;
    }
    if (!entry.hasIgso()) {
      throw new BadInputException("It needs an orbit: geo, igso or elements.");
    }
    Igso igso = entry.getIgso();
    require(igso, "inclination_degrees", "longitude_degrees");
    return Ephemeris.geosynchronous(
            start,
            angle(igso.getLongitudeDegrees(), "longitudeDegrees"),
            radians(igso.getInclinationDegrees(), 0, 180, "inclinationDegrees"),
            igso.getEccentricity(),
            angle(
                igso.hasArgumentOfPerigeeDegrees() ? igso.getArgumentOfPerigeeDegrees() : 270,
                "argumentOfPerigeeDegrees"),
            angle(igso.getMeanAnomalyDegrees(), "meanAnomalyDegrees"))
        ::at;
  }

  private static Function<GpsTime, Ephemeris> elements(Elements given, Signal signal) {
    require(
        given,
        "sqrt_a_root_metres",
        "e",
        "i0_semicircles",
        "omega0_semicircles",
        "omega_semicircles",
        "m0_semicircles");
    if (!(given.getSqrtARootMetres() >= 2530)) {
      throw new BadInputException(
          "sqrtARootMetres is "
              + Decimals.significant(given.getSqrtARootMetres(), 9)
              + ", which lies inside the Earth.");
    }
    checkTurn(given.getI0Semicircles(), "i0Semicircles");
    checkTurn(given.getOmega0Semicircles(), "omega0Semicircles");
    checkTurn(given.getOmegaSemicircles(), "omegaSemicircles");
    checkTurn(given.getM0Semicircles(), "m0Semicircles");
    GpsTime own = given.getToe().isEmpty() ? null : GpsTime.parse(given.getToe());
    return toe ->
        Ephemeris.zero(own == null ? toe : own, signal)
            .with(Parameter.SQRT_A, given.getSqrtARootMetres())
            .with(Parameter.E, given.getE())
            .with(Parameter.I0, given.getI0Semicircles() * PI)
            .with(Parameter.OMEGA0, given.getOmega0Semicircles() * PI)
            .with(Parameter.OMEGA, given.getOmegaSemicircles() * PI)
            .with(Parameter.M0, given.getM0Semicircles() * PI)
            .with(Parameter.DELTA_N, given.getDeltaNSemicirclesPerSecond() * PI)
            .with(Parameter.OMEGA_DOT, given.getOmegaDotSemicirclesPerSecond() * PI)
            .with(Parameter.IDOT, given.getIdotSemicirclesPerSecond() * PI)
            .with(Parameter.CUC, given.getCucRadians())
            .with(Parameter.CUS, given.getCusRadians())
            .with(Parameter.CRC, given.getCrcMetres())
            .with(Parameter.CRS, given.getCrsMetres())
            .with(Parameter.CIC, given.getCicRadians())
            .with(Parameter.CIS, given.getCisRadians());
  }

  static SigmaSeries series(List<Sigma> rows) {
    Map<Double, Sigmas> sigmas = new HashMap<>();
    Map<Double, Covariance> covariances = new HashMap<>();
    for (Sigma row : rows) {
      require(row, "minutes");
      if (row.getCovarianceSquareMetresCount() == 0) {
        sigmas.put(row.getMinutes(), sigmas(row));
      } else if (row.getAllFields().size() > 2) {
        throw new BadInputException("A covariance stands in place of the sigmas, not beside them.");
      } else {
        covariances.put(
            row.getMinutes(),
            Covariance.of(
                row.getCovarianceSquareMetresList().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray()));
      }
    }
    if (Math.max(sigmas.size(), covariances.size()) != rows.size()) {
      throw new BadInputException(
          "Each entry of sigmas needs minutes of its own, and all or none must be covariances.");
    }
    return covariances.isEmpty() ? SigmaSeries.of(sigmas) : SigmaSeries.ofCovariances(covariances);
  }

  private static Sigmas sigmas(Sigma row) {
    require(row, "radial_metres", "clock_metres");
    if (row.hasHorizontalMetres() == (row.hasAlongMetres() || row.hasCrossMetres())) {
      throw new BadInputException(
          "A sigma has either horizontalMetres, or alongMetres and crossMetres.");
    }
    if (row.hasHorizontalMetres()) {
      return Sigmas.ofHorizontal(
          row.getRadialMetres(), row.getHorizontalMetres(), row.getClockMetres());
    }
    require(row, "along_metres", "cross_metres");
    return new Sigmas(
        row.getRadialMetres(), row.getAlongMetres(), row.getCrossMetres(), row.getClockMetres());
  }
}
