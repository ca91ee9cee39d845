package io.lnavkit.broadcast;

import io.lnavkit.broadcast.list.Choice;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GnssSystem;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.AccuracyRole;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.spi.Trajectory;
import io.lnavkit.text.Decimals;
import io.lnavkit.ura.Beam;
import io.lnavkit.ura.Interpolation;
import io.lnavkit.ura.SigmaSeries;
import io.lnavkit.ura.Ura;
import io.lnavkit.ura.UraIndex;
import io.lnavkit.ura.UraModel;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a satellite's URA index is chosen. Each setting may be left open, for {@link #orElse} or a
 * default to fill.
 */
public final class UraSettings {
  /** Nothing set: a data set keeps its own index. */
  public static final UraSettings NONE = new UraSettings();

  private @Nullable Integer index;
  private @Nullable Function<Satellite, SigmaSeries> sigmas;
  private @Nullable Double metres;

  /** The indices of single satellites and of systems, which go before the others. */
  private Map<Object, Integer> named = Map.of();

  private @Nullable Double modelErrorMetres;
  private @Nullable Duration updatePeriod;
  private @Nullable UraModel model;
  private boolean weightFromOrbit;
  private @Nullable Double maskDegrees;
  private @Nullable Integer floor;
  private @Nullable Boolean overFit;
  private @Nullable Interpolation interpolation;

  private UraSettings() {}

  /** This index, in place of a computed one. */
  public UraSettings withIndex(UraIndex value) {
    return withOwnIndex(value.value());
  }

  /**
   * This index on each family's own scale: 0 to 255 for Galileo's SISA, -16 to 15 for CNAV, and 0
   * to 15 for the others.
   */
  public UraSettings withOwnIndex(int value) {
    checkIndex(value);
    return with(
        copy -> {
          copy.index = value;
          copy.sigmas = null;
          copy.metres = null;
        });
  }

  /**
   * Adds this index for one satellite, such as {@code "G05"}, or for a system, such as {@code "E"}.
   * A satellite's goes before its system's, and both before the other settings.
   */
  public UraSettings withOwnIndex(String satelliteOrSystem, int value) {
    checkIndex(value);
    Map<Object, Integer> all = new LinkedHashMap<>(named);
    all.put(new Choice(List.of(satelliteOrSystem)).absent(List.of()).get(0), value);
    return with(copy -> copy.named = all);
  }

  /** For each family, the least index that covers this one-sigma error. */
  public UraSettings withMetres(double value) {
    double checked = new Ura(value).metres();
    return with(
        copy -> {
          copy.metres = checked;
          copy.index = null;
          copy.sigmas = null;
        });
  }

  /** Returns the settings as they hold for one satellite, with its own index if it has one. */
  public UraSettings of(Satellite satellite) {
    if (named.isEmpty()) {
      return this;
    }
    Integer own = named.getOrDefault(satellite, named.get(satellite.system()));
    UraSettings rest = with(copy -> copy.named = Map.of());
    return own == null ? rest : rest.withOwnIndex(own);
  }

  /**
   * Returns the satellites and systems that have an index of their own, and are not among these.
   */
  public List<String> missingFrom(Collection<Satellite> present) {
    return named.keySet().stream()
        .filter(
            key ->
                present.stream()
                    .noneMatch(
                        satellite -> key.equals(satellite) || key.equals(satellite.system())))
        .map(Object::toString)
        .toList();
  }

  private static void checkIndex(int value) {
    if (value < -16 || value > 255) {
      throw new BadInputException(
          "The URA index is " + value + ", outside 0 to 15 (SISA: 0 to 255; CNAV: -16 to 15).");
    }
  }

  /** The index that these sigmas give. */
  public UraSettings withSigmas(Function<Satellite, SigmaSeries> value) {
    return with(
        copy -> {
          copy.sigmas = value;
          copy.index = null;
          copy.metres = null;
        });
  }

  /** The default is 0. */
  public UraSettings withModelError(double metres) {
    if (!(metres >= 0)) {
      throw new BadInputException(
          "The modelling error is "
              + Decimals.significant(metres, 6)
              + "; it must be 0 m or more.");
    }
    return with(copy -> copy.modelErrorMetres = metres);
  }

  public UraSettings withUpdatePeriod(Duration value) {
    return with(copy -> copy.updatePeriod = value);
  }

  /** The default is the system's weight. */
  public UraSettings withModel(UraModel value) {
    return with(
        copy -> {
          copy.model = value;
          copy.weightFromOrbit = false;
        });
  }

  /** The least weight that covers the Earth from the satellite's own perigee. */
  public UraSettings withWeightFromOrbit() {
    return with(copy -> copy.weightFromOrbit = true);
  }

  /** Users below this elevation need no cover. The default is 0. */
  public UraSettings withElevationMask(double degrees) {
    return with(copy -> copy.maskDegrees = degrees);
  }

  /** A computed index is raised to this one. */
  public UraSettings withFloor(UraIndex value) {
    return withOwnFloor(value.value());
  }

  /**
   * The same on each family's own scale, so that it may lie below 0 for CNAV. The floor 0 is none.
   */
  public UraSettings withOwnFloor(int value) {
    if (value < -16 || value > 15) {
      throw new BadInputException(
          "The URA index is " + value + ", outside 0 to 15 (CNAV: -16 to 15).");
    }
    return with(copy -> copy.floor = value);
  }

  /**
   * Whether a computed URA is the largest over the whole fit interval, as GPS and QZSS specify. By
   * default it is the largest over the update period, as in the paper.
   */
  public UraSettings withWholeFit(boolean value) {
    return with(copy -> copy.overFit = value);
  }

  /** How the sigmas run between their samples. The default is that of their series. */
  public UraSettings withInterpolation(Interpolation value) {
    return with(copy -> copy.interpolation = value);
  }

  private UraSettings with(Consumer<UraSettings> change) {
    UraSettings copy = orElse(NONE);
    change.accept(copy);
    return copy;
  }

  /** These settings, with the open ones taken from the others. */
  public UraSettings orElse(UraSettings other) {
    UraSettings merged = new UraSettings();
    UraSettings source = index != null || sigmas != null || metres != null ? this : other;
    merged.named = new LinkedHashMap<>(source.named);
    merged.named.putAll(named);
    merged.metres = source.metres;
    merged.index = source.index;
    merged.sigmas = source.sigmas;
    UraSettings weight = model != null || weightFromOrbit ? this : other;
    merged.model = weight.model;
    merged.weightFromOrbit = weight.weightFromOrbit;
    merged.modelErrorMetres = modelErrorMetres != null ? modelErrorMetres : other.modelErrorMetres;
    merged.updatePeriod = updatePeriod != null ? updatePeriod : other.updatePeriod;
    merged.maskDegrees = maskDegrees != null ? maskDegrees : other.maskDegrees;
    merged.overFit = overFit != null ? overFit : other.overFit;
    merged.floor = floor != null ? floor : other.floor;
    merged.interpolation = interpolation != null ? interpolation : other.interpolation;
    return merged;
  }

  /** Whether an index, metres or sigmas are set, for any satellite. */
  public boolean choosesIndex() {
    return index != null || sigmas != null || metres != null || !named.isEmpty();
  }

  /** Whether an index is computed from sigmas. */
  public boolean hasSigmas() {
    return sigmas != null;
  }

  /** Whether a setting other than the update period is set that only an index from sigmas heeds. */
  public boolean tunesSigmas() {
    return modelErrorMetres != null
        || model != null
        || weightFromOrbit
        || maskDegrees != null
        || floor != null
        || overFit != null
        || interpolation != null;
  }

  /**
   * The index that is given and not computed, if there is one; an error if only SISA can hold it.
   */
  public Optional<UraIndex> fixedIndex() {
    return Optional.ofNullable(index).map(UraIndex::new);
  }

  /** The same, on each family's own scale. */
  public Optional<Integer> fixedOwnIndex() {
    return Optional.ofNullable(index);
  }

  public Optional<SigmaSeries> sigmas(Satellite satellite) {
    return Optional.ofNullable(sigmas)
        .map(lookup -> lookup.apply(satellite))
        .map(series -> interpolation == null ? series : series.with(interpolation));
  }

  /** The least 4-bit index that sigmas may give. */
  public UraIndex floor() {
    return new UraIndex(Math.max(0, ownFloor()));
  }

  /** The same on each family's own scale. */
  public int ownFloor() {
    return floor == null ? 0 : floor;
  }

  public double modelErrorMetres() {
    return modelErrorMetres == null ? 0 : modelErrorMetres;
  }

  public Optional<Duration> updatePeriod() {
    return Optional.ofNullable(updatePeriod);
  }

  /**
   * The model for a satellite. It warns if the weight does not cover the orbit, where that is
   * known.
   */
  public UraModel model(Satellite satellite, @Nullable Ephemeris orbit, Notes notes) {
    return covering(satellite, orbit == null ? null : Trajectory.of(orbit), notes);
  }

  private UraModel covering(Satellite satellite, @Nullable Trajectory orbit, Notes notes) {
    return model(
        satellite.system(),
        orbit == null ? null : orbit.beam(maskDegrees == null ? 0 : maskDegrees),
        message -> notes.warning(satellite + ": " + message));
  }

  /** The same, given the beam that the orbit needs. */
  public UraModel model(GnssSystem system, @Nullable Beam beam, Notes notes) {
    if (weightFromOrbit) {
      if (beam == null) {
        throw new BadInputException(
            "A weight from the orbit needs whole data sets. Add --each-record, --start or"
                + " --duration, or give --beam.");
      }
      return UraModel.of(beam);
    }
    UraModel chosen = model == null ? UraModel.of(system) : model;
    if (beam != null && beam.sine() > chosen.weight()) {
      notes.warning(
          "The weight k = "
              + Decimals.fixed(chosen.weight(), 3)
              + " does not cover the orbit, which needs "
              + Decimals.fixed(beam.sine(), 3)
              + ". Use --weight orbit.");
    }
    return chosen;
  }

  /** The index for a satellite, or empty if neither an index nor sigmas are set. */
  public Optional<UraIndex> index(Satellite satellite, @Nullable Ephemeris orbit, Notes notes) {
    if (!named.isEmpty()) {
      return of(satellite).index(satellite, orbit, notes);
    }
    Signal signal = Signals.of(satellite.system());
    if (sigmas == null) {
      return metres == null ? fixedIndex() : Optional.of(new Ura(metres).index());
    }
    Duration period = period(signal, signal.isFitOpenEnded(0) ? 0 : signal.fitSeconds(0, 0));
    SigmaSeries series = sigmas(satellite).orElseThrow();
    try {
      UraIndex computed =
          series.ura(model(satellite, orbit, notes), modelErrorMetres(), period).index();
      return Optional.of(floor().compareTo(computed) > 0 ? floor() : computed);
    } catch (BadInputException e) {
      throw e.at(satellite);
    }
  }

  /** A message that leaves its fit open has 0 for it. */
  private Duration period(Signal signal, int fitSeconds) {
    long seconds =
        Math.max(
            updatePeriod == null ? 0 : updatePeriod.toSeconds(),
            Boolean.TRUE.equals(overFit) ? fitSeconds : 0);
    if (seconds == 0 && updatePeriod == null) {
      throw new BadInputException(
          "A URA from sigmas needs the update period. Add --update-period, such as 2h.");
    }
    return Duration.ofSeconds(Math.max(seconds, SignalSpec.of(signal).control().cutoverSeconds()));
  }

  /** The data set with the chosen accuracy, and every other bit as it was. */
  public DataSet apply(DataSet dataSet, Notes notes) {
    return apply(dataSet, sigmas == null ? null : Trajectory.of(dataSet), notes);
  }

  /** The same, with the orbit that the weight must cover, if that is known. */
  public DataSet apply(DataSet dataSet, @Nullable Ephemeris orbit, Notes notes) {
    return apply(dataSet, orbit == null ? null : Trajectory.of(orbit), notes);
  }

  private DataSet apply(DataSet dataSet, @Nullable Trajectory orbit, Notes notes) {
    if (!named.isEmpty()) {
      return of(dataSet.satellite()).apply(dataSet, orbit, notes);
    }
    AccuracyRole accuracy = SignalSpec.of(dataSet.signal()).accuracy();
    if (metres != null) {
      int least = accuracy.scale().indexFor(metres);
      if (accuracy.scale().disclaims(least)) {
        notes.warning(
            "No "
                + accuracy.scale().name()
                + " covers "
                + Decimals.significant(metres, 6)
                + " m, so "
                + dataSet.satellite().system()
                + " sends index "
                + least
                + ": no prediction.");
      }
      return accuracy.with(dataSet, least);
    }
    if (sigmas == null) {
      if (index != null) {
        SignalSpec.of(dataSet.signal()).whyMisleading(index).ifPresent(notes::warning);
      }
      return index == null ? dataSet : accuracy.with(dataSet, index);
    }
    Satellite satellite = dataSet.satellite();
    Duration period =
        period(
            dataSet.signal(),
            dataSet.isFitOpenEnded() && dataSet.predicted().isEmpty() ? 0 : dataSet.fitSeconds());
    SigmaSeries series = sigmas(satellite).orElseThrow();
    try {
      return accuracy.covering(
          dataSet,
          new AccuracyRole.Errors(
              series, covering(satellite, orbit, notes), modelErrorMetres(), period, ownFloor()));
    } catch (BadInputException e) {
      throw e.at(satellite);
    }
  }
}
