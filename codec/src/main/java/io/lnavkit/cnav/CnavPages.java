package io.lnavkit.cnav;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.Bulletin;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SubframeBuilder;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.SignalModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The messages beside the data set, both ways. As a reader it serves one satellite, and passes on
 * each item when it changes.
 */
final class CnavPages implements Signal.PageReader {
  /** In frames: the 288 s of Table 30-XII on L2C, and the 144 s of L5. */
  static final int CYCLE = 6;

  private static final int UNHEALTHY = 0b111;

  private final SignalModel signal;
  private final GnssSystem system;
  private final OrbitClasses classes;
  private final Map<Object, Object> said = new HashMap<>();

  CnavPages(SignalModel signal, OrbitClasses classes) {
    this.signal = signal;
    this.system = signal.system();
    this.classes = classes;
  }

  /**
   * The eccentricity and the inclination that a midi almanac is a difference from (Table 30-V;
   * IS-QZSS-PNT-005 Table 4.3.2-16).
   */
  private double referenceE(Satellite satellite) {
    return system == GnssSystem.GPS || classes.geostationary().contains(satellite) ? 0 : 0.06;
  }

  private double referenceI(Satellite satellite) {
    return system == GnssSystem.GPS ? 0.3 : classes.geostationary().contains(satellite) ? 0 : 0.25;
  }

  void check(SystemData item) {
    if (item instanceof Ionosphere model) {
      model.writeTo(signal.blank(CnavLayouts.CLOCK));
    } else if (item instanceof UtcOffset utc) {
      utc.writeTo(signal.blank(CnavLayouts.UTC), CnavLayouts.UTC);
    } else if (item instanceof Almanac almanac) {
      midi(almanac, signal.blank(CnavLayouts.MIDI));
    } else if (item instanceof SpecialMessage message) {
      SpecialMessage.write(
          message.text(), signal.blank(CnavLayouts.TEXT_ONLY), CnavLayouts.TEXT_ONLY);
    }
  }

  /**
   * The last message of each frame: UTC, two almanacs, the time offset, and where there are any the
   * regional ionosphere and the text.
   */
  Subframe write(DataSet onAir, GpsTime start, Bulletin bulletin) {
    int frame = start.secondOfWeek() / signal.family().frameSeconds();
    List<Almanac> almanacs =
        IntStream.rangeClosed(1, system.satellites())
            .mapToObj(bulletin::almanac)
            .flatMap(Optional::stream)
            .toList();
    Layout midi = almanacs.isEmpty() ? CnavLayouts.UTC : CnavLayouts.MIDI;
    Layout layout =
        switch (frame % CYCLE) {
          case 0 -> CnavLayouts.UTC;
          case 2 -> system == GnssSystem.GPS ? midi : CnavLayouts.REGIONAL;
          case 4 -> CnavLayouts.GGTO;
          case 5 -> bulletin.specialMessage().isEmpty() ? midi : CnavLayouts.TEXT_ONLY;
          default -> midi;
        };
    SubframeBuilder page =
        signal.blank(layout).startingAt(start).raw("prn", onAir.satellite().number());
    for (Parameter parameter : Parameter.values()) {
      layout.find(parameter.key()).ifPresent(field -> page.raw(field, onAir.raw(parameter)));
    }
    if (layout.equals(CnavLayouts.UTC)) {
      bulletin.leap().writeTo(bulletin.utc().writeTo(page, layout), layout, start);
    } else if (layout.equals(CnavLayouts.MIDI)) {
      midi(almanacs.get((frame / CYCLE * 2 + frame % CYCLE / 3) % almanacs.size()), page);
    } else if (layout.equals(CnavLayouts.REGIONAL)) {
      bulletin.ionosphere(true).ifPresent(model -> model.writeTo(page));
    } else if (layout.equals(CnavLayouts.TEXT_ONLY)) {
      SpecialMessage.write(bulletin.specialMessage(), page, layout);
    }
    return page.build();
  }

  private void midi(Almanac almanac, SubframeBuilder page) {
    Satellite satellite = almanac.satellite();
    // An almanac from a CNAV data set has the three bits; one from LNAV has its own word.
    int health =
        almanac.health() <= UNHEALTHY
            ? almanac.health()
            : almanac.health() >> 5 == 0 ? 0 : UNHEALTHY;
    page.raw("wna", almanac.toa().week() % 8192)
        .value("toa", almanac.toa().floor(Almanac.TOA_STEP_SECONDS).secondOfWeek())
        .raw("almanacPrn", satellite.number())
        .raw("almanacHealth", health)
        .value("almanacE", almanac.e() - referenceE(satellite))
        .value("deltaI", almanac.iSemicircles() - referenceI(satellite))
        .value("almanacOmegaDot", almanac.omegaDotSemicirclesPerSecond())
        .value("almanacSqrtA", almanac.sqrtARootMetres())
        .value("almanacOmega0", almanac.omega0Semicircles())
        .value("almanacOmega", almanac.omegaSemicircles())
        .value("almanacM0", almanac.m0Semicircles())
        .value("almanacAf0", almanac.af0Seconds())
        .value("almanacAf1", almanac.af1SecondsPerSecond());
  }

  private Almanac almanac(Satellite satellite, Subframe page) {
    return new Almanac(
        satellite,
        GpsTime.of((int) page.raw("wna"), (long) page.value("toa")),
        (int) page.raw("almanacHealth"),
        Almanac.DEFAULT_CONFIGURATION,
        page.value("almanacE") + referenceE(satellite),
        page.value("deltaI") + referenceI(satellite),
        page.value("almanacOmegaDot"),
        page.value("almanacSqrtA"),
        page.value("almanacOmega0"),
        page.value("almanacOmega"),
        page.value("almanacM0"),
        page.value("almanacAf0"),
        page.value("almanacAf1"));
  }

  @Override
  public void read(Subframe page, GpsTime start, Consumer<SystemData> found) {
    Layout layout = page.layout();
    BiConsumer<Object, SystemData> pass =
        (kind, item) -> {
          Object content =
              item instanceof Ionosphere model
                  ? List.of(model.alpha(), model.beta())
                  : item instanceof UtcOffset utc
                      ? List.of(utc.tot(), utc.a0Seconds(), utc.a1SecondsPerSecond())
                      : item;
          if (!content.equals(said.put(kind, content))) {
            found.accept(item);
          }
        };
    if (layout.equals(CnavLayouts.CLOCK)
        || (layout.equals(CnavLayouts.REGIONAL) && system != GnssSystem.GPS)) {
      pass.accept(layout, Ionosphere.of(system, layout.equals(CnavLayouts.REGIONAL), start, page));
    } else if (layout.equals(CnavLayouts.UTC)) {
      pass.accept(layout, UtcOffset.of(system, start, page));
      pass.accept(LeapNotice.class, LeapNotice.of(system, start, page));
    } else if (layout.equals(CnavLayouts.MIDI)) {
      Satellite.find(system, (int) page.raw("almanacPrn"))
          .filter(satellite -> page.raw("almanacSqrtA") != 0)
          .ifPresent(satellite -> pass.accept(satellite, almanac(satellite, page)));
    } else if (layout.find("text[0]").isPresent()) {
      pass.accept(layout, new SpecialMessage(system, SpecialMessage.textOf(page)));
    }
  }
}
