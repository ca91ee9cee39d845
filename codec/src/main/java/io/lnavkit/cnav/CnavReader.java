package io.lnavkit.cnav;

import io.lnavkit.bits.Layout;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.message.Ionosphere;
import io.lnavkit.message.LeapNotice;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SpecialMessage;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimeOffset;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.message.spi.AlmanacRemark;
import io.lnavkit.message.spi.OffsetFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Turns one satellite's messages of CNAV or CNAV-2 into what they say, and passes on each item when
 * it changes.
 */
final class CnavReader implements Signal.PageReader {
  private final GnssSystem system;
  private final String family;
  private final MidiAlmanac midi;
  private final Map<Object, Object> said = new HashMap<>();

  CnavReader(Signal signal, OrbitClasses classes) {
    system = signal.system();
    family = signal.familyName();
    midi = new MidiAlmanac(classes);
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
                      : item instanceof TimeOffset to
                          ? List.of(to.tot(), to.a0Seconds(), to.a1SecondsPerSecond())
                          : item;
          if (!content.equals(said.put(kind, content))) {
            found.accept(item);
          }
        };
    boolean regional = page.id() == 61;
    if (regional && system == GnssSystem.GPS) {
      return;
    }
    if (layout.find("alpha[0]").isPresent()) {
      pass.accept(layout, Ionosphere.of(system, regional, start, page).in(family));
    }
    if (layout.find("wnlsf").isPresent()) {
      pass.accept(UtcOffset.class, UtcOffset.of(system, start, page).in(family));
      pass.accept(LeapNotice.class, LeapNotice.of(system, start, page));
    } else if (layout.find("gnssA0").isPresent()) {
      List<GnssSystem> others = CnavPages.otherTimes(system);
      int id = (int) page.raw("gnssId");
      if (id >= 1 && id <= others.size()) {
        OffsetFields.GNSS
            .read(system, others.get(id - 1), start, page)
            .ifPresent(offset -> pass.accept(offset.other(), offset));
      }
    } else if (layout.find("almanacPrn").isPresent()) {
      MidiAlmanac.satellite(system, page)
          .ifPresent(
              satellite -> {
                pass.accept(satellite, midi.read(satellite, page));
                pass.accept(
                    satellite.number(),
                    new AlmanacRemark(satellite, MidiAlmanac.HEALTH, page.raw("almanacHealth")));
              });
    } else if (layout.find("text[0]").isPresent()) {
      pass.accept(layout, new SpecialMessage(system, SpecialMessage.textOf(page)));
    }
  }
}
