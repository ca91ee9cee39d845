package io.lnavkit.broadcast;

import static java.util.Objects.requireNonNull;

import io.lnavkit.broadcast.faults.Consequences;
import io.lnavkit.broadcast.faults.FaultEffects;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.finding.Severity;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.SignalSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Applies faults to a stream of subframes, and tells the truth about each subframe that they change
 * or implicate.
 */
public final class FaultInjector extends ForwardingSink {
  private final List<Fault> faults;
  private final Consumer<Injection> truth;
  private final Notes notes;

  /** For each fault, the satellites and signals that it has struck. */
  private final Map<Fault, Set<List<Object>>> targets = new LinkedHashMap<>();

  private final Map<List<Object>, Consequences> receivers = new HashMap<>();
  private @Nullable GpsTime origin;

  public FaultInjector(List<Fault> faults, Consumer<Injection> truth, Sink next) {
    this(faults, truth, message -> {}, next);
  }

  /** It warns of each satellite that a fault names and does not strike. */
  public FaultInjector(List<Fault> faults, Consumer<Injection> truth, Notes notes, Sink next) {
    super(next);
    this.notes = notes;
    this.faults =
        faults.stream().sorted(Comparator.comparing(fault -> fault.effect().stage())).toList();
    this.truth = truth;
    faults.forEach(fault -> targets.put(fault, new HashSet<>()));
  }

  @Override
  public void subframe(TimedSubframe clean) {
    origin = origin == null ? clean.start() : origin;
    if (!clean.subframe().isIntact()) {
      next.subframe(clean);
      return;
    }
    List<Fault> struck = new ArrayList<>();
    Subframe sent = apply(FaultEffects.Stage.CONTENT, clean, clean.subframe().upright(), struck);
    Subframe received = apply(FaultEffects.Stage.CHANNEL, clean, sent, struck);
    Subframe result = apply(FaultEffects.Stage.POLARITY, clean, received, struck);
    int before = struck.size();
    apply(FaultEffects.Stage.SLIP, clean, result, struck);
    if (struck.size() > before + 1) {
      throw new BadInputException(
          "Two slips strike the same subframe: " + struck.subList(before, struck.size()) + ".");
    }
    List<Injection.Expected> expected;
    if (struck.size() > before) {
      FaultEffects.Effect slip = struck.get(before).effect();
      next.slipped(clean.with(result), slip.slipBit(), slip.slipCount());
      expected = List.of(slipSeen(clean, slip));
    } else {
      next.subframe(
          struck.isEmpty()
              ? clean
              : clean.with(clean.subframe().isInverted() ? result.invert() : result));
      expected = expect(clean, sent, received, !result.equals(received));
    }
    if (!struck.isEmpty() || !expected.isEmpty()) {
      truth.accept(
          new Injection(
              clean, struck, differingBits(clean.subframe().upright(), received), expected));
    }
  }

  private Subframe apply(
      FaultEffects.Stage stage, TimedSubframe clean, Subframe start, List<Fault> struck) {
    Subframe subframe = start;
    for (Fault fault : faults) {
      try {
        Subframe changed =
            fault.effect().stage() == stage && fault.selects(clean, origin)
                ? fault.effect().change().apply(clean.with(subframe))
                : null;
        if (changed != null) {
          SignalSpec signal = SignalList.of(clean);
          if (requireNonNull(targets.get(fault))
              .add(List.of(Optional.ofNullable(clean.satellite()), signal))) {
            fault.effect().warning().apply(signal).ifPresent(notes::warning);
          }
          if (stage == FaultEffects.Stage.SLIP || !changed.equals(subframe)) {
            struck.add(fault);
          }
          subframe = changed;
        }
      } catch (BadInputException e) {
        throw e.at("The fault '" + fault + "'");
      }
    }
    return subframe;
  }

  /** A slip shows where the next header is not where it was due. */
  private static Injection.Expected slipSeen(TimedSubframe clean, FaultEffects.Effect slip) {
    GpsTime start = clean.start();
    Finding finding = clean.place(new Finding(Code.BIT_SLIP, ""));
    if (start != null && (slip.slipBit() > 1 || slip.slipCount() < 0)) {
      GpsTime following =
          start.plus((clean.millisecond() + clean.subframe().family().subframeMillis()) / 1000);
      finding = finding.at(clean.satellite(), following.week(), following.secondOfWeek());
    }
    return new Injection.Expected(finding, Injection.Needs.NOTHING);
  }

  private List<Injection.Expected> expect(
      TimedSubframe clean, Subframe sent, Subframe received, boolean inverted) {
    // The bits that differ from a valid subframe of the same content; a changed preamble is among
    // them.
    Subframe valid = sent.isIntact() ? sent : clean.subframe().upright();
    int[] errors = valid.words();
    int[] words = received.words();
    Arrays.setAll(errors, i -> errors[i] ^ words[i]);
    List<Finding> defects =
        new ArrayList<>(sent.family().predictDefects(errors, sent.family().decode(words)));
    received.defects().stream()
        .filter(defect -> defect.code() == Code.DEFAULT_DATA)
        .forEach(defects::add);
    if (inverted) {
      defects.add(new Finding(Code.INVERTED, ""));
    }
    List<Injection.Expected> expected = new ArrayList<>();
    defects.forEach(
        defect ->
            expected.add(new Injection.Expected(clean.place(defect), Injection.Needs.NOTHING)));
    if (defects.stream().noneMatch(defect -> defect.severity() == Severity.ERROR)) {
      expected.addAll(
          receivers
              .computeIfAbsent(
                  List.of(Optional.ofNullable(clean.satellite()), Signals.of(clean)),
                  key -> new Consequences(SignalList.of(clean)))
              .of(clean, sent.family().decode(words)));
    }
    return expected;
  }

  private static List<Integer> differingBits(Subframe one, Subframe other) {
    int[] first = one.words();
    int[] second = other.words();
    int size = one.family().wordBits();
    return IntStream.range(0, first.length * size)
        .filter(
            bit -> ((first[bit / size] ^ second[bit / size]) >>> (size - 1 - bit % size) & 1) != 0)
        .mapToObj(bit -> bit + 1)
        .toList();
  }

  /**
   * Throws a {@link BadInputException} if a fault struck nothing, since a test that relies on it
   * would prove nothing.
   */
  @Override
  public void end() {
    targets.forEach(
        (fault, struck) -> {
          if (struck.isEmpty()) {
            throw new BadInputException(
                "The fault '"
                    + fault
                    + "' strikes no subframe. Check its satellite, time, subframe and field.");
          }
          List<Satellite> hit =
              struck.stream()
                  .flatMap(target -> ((Optional<?>) target.get(0)).stream())
                  .map(Satellite.class::cast)
                  .toList();
          for (Object missed : fault.satellites().absent(hit)) {
            notes.warning(
                "The fault '"
                    + fault
                    + "' strikes no subframe of "
                    + missed
                    + ", which is not sent then or has no such field.");
          }
        });
    next.end();
  }
}
