package io.lnavkit.format.proto;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.broadcast.Fault;
import io.lnavkit.broadcast.Scenario;
import io.lnavkit.broadcast.Schedule;
import io.lnavkit.broadcast.UraSettings;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Source;
import io.lnavkit.glonass.Glonass;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.Durations;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.LeapSecond;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.NeQuick;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.ura.Beam;
import io.lnavkit.ura.Interpolation;
import io.lnavkit.ura.UraModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Reads a scenario: the JSON form of its message. */
public final class ScenarioFile implements Container {
  private static final String WHOLE_MESSAGE = "750s";

  /**
   * Any JSON object that is no line of {@code jsonl}, so that a misspelt key gets its own message.
   */
  @Override
  public int score(Head head) {
    return head.firstOfJson().matches("\\{\\s*(\\p{Print}{2}.*|})?") ? CERTAIN - 1 : 0;
  }

  /** The operator gives the start to use for the one that the file has. */
  public static Scenario read(Source source, UnaryOperator<GpsTime> move) {
    String text = new String(source.document(), UTF_8);
    try {
      io.lnavkit.spec.Scenario.Builder message = io.lnavkit.spec.Scenario.newBuilder();
      ProtoJson.merge(text, message);
      return scenario(message.build(), move);
    } catch (BadInputException e) {
      throw (text.contains("\uFFFD") ? e.remedy("The file is not UTF-8; save it as that.") : e)
          .at(source.name());
    }
  }

  private static Scenario scenario(io.lnavkit.spec.Scenario message, UnaryOperator<GpsTime> move) {
    if (message.getStart().isEmpty() || message.getSatellitesCount() == 0) {
      throw new BadInputException("A scenario needs start and satellites.");
    }
    GpsTime start = move.apply(GpsTime.parse(message.getStart()));
    Duration duration =
        Durations.parse(message.getDuration().isEmpty() ? WHOLE_MESSAGE : message.getDuration());
    UraSettings common = settings(message);
    Map<Satellite, Scenario.Member> members = new LinkedHashMap<>();
    for (io.lnavkit.spec.Scenario.Satellite entry : message.getSatellitesList()) {
      Satellite satellite = Satellite.parse(entry.getSv());
      try {
        if (members.put(satellite, Members.of(satellite, entry, start, common)) != null) {
          throw new BadInputException("It is listed twice.");
        }
      } catch (BadInputException e) {
        throw e.at(satellite);
      }
    }
    List<SystemData> pages = new ArrayList<>();
    members.keySet().stream()
        .map(Satellite::system)
        .distinct()
        .forEach(system -> addPages(message, system, start, pages));
    Scenario scenario =
        new Scenario(
                new Schedule.Span(start, start.plus(duration.toSeconds())),
                List.copyOf(members.values()),
                pages,
                message.getFaultsList().stream().map(Fault::parse).toList())
            .withEvents(Events.of(message.getEventsList()));
    for (io.lnavkit.spec.Scenario.Satellite entry : message.getSatellitesList()) {
      Satellite satellite = Satellite.parse(entry.getSv());
      if (entry.hasChannel()
          && (satellite.system() != GnssSystem.GLONASS
              || entry.getChannel() < -7
              || entry.getChannel() > 6)) {
        throw new BadInputException(satellite + ": channel is -7 to 6, and for GLONASS alone.");
      }
      if (satellite.system() == GnssSystem.GLONASS) {
        scenario =
            scenario.withSignal(
                satellite,
                Glonass.signal(
                    1, entry.hasChannel() ? entry.getChannel() : Glonass.usualChannel(satellite)));
      }
    }
    if (message.hasNeQuick()
        && members.keySet().stream()
            .noneMatch(satellite -> satellite.system() == GnssSystem.GALILEO)) {
      throw new BadInputException("neQuick is sent by Galileo alone, and no satellite is of it.");
    }
    return scenario;
  }

  private static UraSettings settings(io.lnavkit.spec.Scenario message) {
    io.lnavkit.spec.Scenario.UraRule rule = message.getUra();
    UraSettings settings =
        UraSettings.NONE
            .withModelError(message.getModelErrorMetres())
            .withElevationMask(rule.getElevationMaskDegrees())
            .withWholeFit(rule.getOverFit())
            .withOwnFloor(rule.getMinIndex());
    settings = message.hasUraMetres() ? settings.withMetres(message.getUraMetres()) : settings;
    if (!message.getUpdatePeriod().isEmpty()) {
      settings = settings.withUpdatePeriod(Durations.parse(message.getUpdatePeriod()));
    }
    if (!rule.getInterpolate().isEmpty()) {
      settings = settings.withInterpolation(Interpolation.parse(rule.getInterpolate()));
    }
    if (rule.hasWeight() || rule.hasBeamDegrees()) {
      return settings.withModel(
          rule.hasWeight()
              ? new UraModel(rule.getWeight())
              : UraModel.of(new Beam(rule.getBeamDegrees())));
    }
    return rule.getWeightFromOrbit() ? settings.withWeightFromOrbit() : settings;
  }

  private static void addPages(
      io.lnavkit.spec.Scenario message, GnssSystem system, GpsTime start, List<SystemData> pages) {
    if (message.hasIonosphere()) {
      pages.add(
          new Ionosphere(
              system,
              false,
              start,
              message.getIonosphere().getAlphaList(),
              message.getIonosphere().getBetaList()));
    }
    if (message.hasRegionalIonosphere()) {
      pages.add(
          new Ionosphere(
              system,
              true,
              start,
              message.getRegionalIonosphere().getAlphaList(),
              message.getRegionalIonosphere().getBetaList()));
    }
    if (message.hasNeQuick() && system == GnssSystem.GALILEO) {
      io.lnavkit.spec.Scenario.NeQuick model = message.getNeQuick();
      pages.add(
          new NeQuick(
              system,
              start,
              model.getAi0(),
              model.getAi1(),
              model.getAi2(),
              model.getStormFlags()));
    }
    if (message.hasUtc()) {
      pages.add(
          new UtcOffset(
              system,
              start,
              start,
              message.getUtc().getA0Seconds(),
              message.getUtc().getA1SecondsPerSecond(),
              0));
    }
    if (!message.getLeapSecond().isEmpty()) {
      pages.add(new LeapNotice(system, LeapSecond.parse(message.getLeapSecond())));
    }
    if (!message.getSpecialMessage().isEmpty()) {
      pages.add(new SpecialMessage(system, message.getSpecialMessage()));
    }
  }
}
