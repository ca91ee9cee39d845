package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.files.Format;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.job.Collected;
import io.lnavkit.job.Convert;
import io.lnavkit.job.InputSource;
import io.lnavkit.message.Almanac;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Health;
import io.lnavkit.message.UtcOffset;
import io.lnavkit.orbit.Orbits;
import io.lnavkit.orbit.Vector;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Through any format or family, a satellite stays as usable, as accurate and in its place, or a
 * warning says what was lost.
 */
class LawMeaningIT {
  @Property(seed = "1")
  void throughAnyFormat(@ForAll long seed) {
    Subject.each(
        seed,
        (subject, random) -> {
          GpsTime start = Subject.anyMoment(random).plus(3600);
          InputSource words =
              Subject.written(
                  subject.send(start, 14).event(anyState(subject, random)), Format.WORDS);
          Collected before = Convert.from(words).collect();
          for (Format format : Format.values()) {
            if (!format.isWritable() || !format.isReadable()) {
              continue;
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
              if (!Convert.from(words).writeTo(out, format).warnings().isEmpty()) {
                continue;
              }
            } catch (BadInputException e) {
              assertThat(e).hasMessageMatching(".*(has no place|holds no almanac).*");
              continue;
            }
            Convert back =
                Convert.from(InputSource.of(format.toString(), out.toByteArray()))
                    .families("all")
                    .near(start.date().toLocalDate());
            Collected after =
                (format == Format.BITS || format == Format.BIN
                        ? back.satellites(subject.satellite().toString())
                        : back)
                    .collect();
            String name = format + " at " + start;
            if (format.content() != Format.Content.ALMANACS) {
              assertThat(after.dataSets().stream().map(LawMeaningIT::meaning))
                  .as(name)
                  .containsExactlyElementsOf(
                      before.dataSets().stream().map(LawMeaningIT::meaning).toList());
            }
            if (format.content() != Format.Content.DATA_SETS) {
              assertThat(usable(after)).as(name).isEqualTo(usable(before));
            }
            if (format.content() == Format.Content.SUBFRAMES
                || format == Format.RINEX
                || format == Format.RINEX4) {
              assertThat(offsets(after)).as(name).isEqualTo(offsets(before));
            }
          }
        });
  }

  /** A system with one family has none to pass its almanacs to. */
  @Property(seed = "1")
  void throughAnyOtherFamilyOfItsSystem(@ForAll long seed) {
    Subject.each(
        seed,
        (subject, random) -> {
          for (Subject other : Subject.all()) {
            if (other.signal().isSentBy(subject.satellite())
                && SignalList.firstBand(other.signal()).equals(other.signal())
                && !other.signal().hasDataSetsOf(subject.signal())) {
              InputSource words =
                  Subject.written(
                      subject.send(Subject.SOME_DAY, 30).event(anyState(subject, random)),
                      Format.WORDS);
              Set<String> bad = bad(subject, Convert.from(words).collect());
              Set<String> after =
                  bad(subject, other.send(Subject.SOME_DAY, 30).almanac(words).collect());
              List<String> both =
                  inAlmanacs(subject).stream().filter(inAlmanacs(other)::contains).toList();
              assertThat(both.stream().filter(after::contains))
                  .as("as %s", other)
                  .containsExactlyElementsOf(both.stream().filter(bad::contains).toList());
            }
          }
        });
  }

  private static String anyState(Subject subject, Random random) {
    Field health =
        subject.signal().family().dataSetLayouts().stream()
            .flatMap(layout -> layout.find("health").stream())
            .findFirst()
            .orElseThrow();
    return "at=+0s,uraIndex="
        + subject.anyIndex(random)
        + ",health="
        + (random.nextBoolean() ? 0 : random.nextInt((int) health.maxRaw() + 1));
  }

  private static String meaning(DataSet dataSet) {
    Vector place = Orbits.position(dataSet, dataSet.toe().plus(600));
    return "%s %s %s at %.2f %.2f %.2f, clock %.12f"
        .formatted(
            dataSet,
            dataSet.health().signals().stream().map(Health.Verdict::status).toList(),
            dataSet.accuracy().boundMetres(dataSet.toe(), 10),
            place.x(),
            place.y(),
            place.z(),
            Orbits.clockSeconds(dataSet, dataSet.toe()));
  }

  private static Map<Satellite, Integer> usable(Collected all) {
    return all.systemData().stream()
        .filter(Almanac.class::isInstance)
        .map(Almanac.class::cast)
        .collect(
            Collectors.toMap(Almanac::satellite, Almanac::summaryHealth, (first, last) -> last));
  }

  private static Set<String> bad(Subject subject, Collected all) {
    return subject.signal().health().almanac().bad(usable(all).get(subject.satellite()));
  }

  private static Set<String> offsets(Collected all) {
    return all.systemData().stream()
        .filter(UtcOffset.class::isInstance)
        .map(UtcOffset.class::cast)
        .map(offset -> "%s %.3e".formatted(offset.system(), offset.a0Seconds()))
        .collect(Collectors.toSet());
  }

  /**
   * The signals whose health its almanacs hold. Those of CNAV-2 have the three bits of CNAV, and
   * none for L1C.
   */
  private static List<String> inAlmanacs(Subject subject) {
    return subject.signal().familyName().equals("cnav2")
        ? List.of("L1", "L2C", "L5")
        : subject.signal().health().field().bands();
  }
}
