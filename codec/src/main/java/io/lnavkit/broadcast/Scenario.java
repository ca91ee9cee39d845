package io.lnavkit.broadcast;

import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.broadcast.send.Timeline;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.gnss.GpsTime;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.orbit.Ephemeris;
import io.lnavkit.orbit.spi.Trajectory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A constellation that exists only on paper, and what to broadcast from it. */
public final class Scenario {
  private static final List<Parameter> ACCURACY =
      List.of(
          Parameter.URA_INDEX,
          Parameter.URA_ED,
          Parameter.URA_NED0,
          Parameter.URA_NED1,
          Parameter.URA_NED2,
          Parameter.SISA,
          Parameter.F_T);

  private final Schedule.Span window;
  private final List<Member> members;
  private final List<SystemData> systemData;
  private final List<Fault> faults;
  private List<Event> events = List.of();
  private Function<Satellite, List<Signal>> signals = satellite -> List.of(Signals.of(satellite));
  private Map<Satellite, Signal> own = Map.of();

  /**
   * One satellite.
   *
   * @param elements orbit and clock, given the toe of the first data set of its usual signal, which
   *     they may take as their epoch
   * @param health null for what a healthy satellite of the system sends
   * @param ura must give the update period, and an index or sigmas
   */
  public record Member(
      Satellite satellite,
      Function<GpsTime, Ephemeris> elements,
      double tgdSeconds,
      @Nullable Integer health,
      UraSettings ura) {}

  public Scenario(
      Schedule.Span window,
      List<Member> members,
      List<? extends SystemData> systemData,
      List<Fault> faults) {
    this.window = window;
    this.members = List.copyOf(members);
    this.systemData = List.copyOf(systemData);
    this.faults = List.copyOf(faults);
  }

  /** The span to broadcast. Update periods count from its start. */
  public Schedule.Span window() {
    return window;
  }

  public List<Member> members() {
    return members;
  }

  public List<Satellite> satellites() {
    return members.stream().map(Member::satellite).toList();
  }

  public List<SystemData> systemData() {
    return systemData;
  }

  public List<Fault> faults() {
    return faults;
  }

  /**
   * The data sets follow these. The alert flag is in no data set, and takes the job {@code
   * Generate} to send.
   */
  public List<Event> events() {
    return events;
  }

  /** The scenario with these events too. Their offsets count from the start of its window. */
  public Scenario withEvents(List<Event> more) {
    for (Event event : more) {
      if (!event.missingFrom(satellites()).isEmpty()) {
        throw new BadInputException(event + " names a satellite that the scenario does not have.");
      }
    }
    return copy(members, Stream.concat(events.stream(), more.stream()).toList());
  }

  /** The scenario with each satellite on these signals, in place of its usual one. */
  public Scenario withSignals(Function<Satellite, List<Signal>> chosen) {
    Scenario copy = copy(members, events);
    copy.signals = chosen;
    return copy;
  }

  /**
   * The scenario with a satellite on this signal whenever it sends that family, as for a frequency
   * channel of GLONASS.
   */
  public Scenario withSignal(Satellite satellite, Signal signal) {
    Scenario copy = copy(members, events);
    copy.own = new HashMap<>(own);
    copy.own.put(satellite, signal);
    return copy;
  }

  /** The scenario with only these satellites, and their events. */
  public Scenario only(Predicate<Satellite> wanted) {
    return copy(
        members.stream().filter(member -> wanted.test(member.satellite)).toList(),
        events.stream()
            .filter(event -> satellites().stream().filter(wanted).anyMatch(event::isFor))
            .toList());
  }

  private Scenario copy(List<Member> newMembers, List<Event> newEvents) {
    Scenario copy = new Scenario(window, newMembers, systemData, faults);
    copy.events = newEvents;
    copy.signals = signals;
    copy.own = own;
    return copy;
  }

  /**
   * The scenario with these settings ahead of its own, for the satellites that the filter accepts.
   */
  public Scenario with(UraSettings overrides, Predicate<Satellite> filter) {
    List<Member> changed = new ArrayList<>();
    for (Member old : members) {
      UraSettings ura =
          filter.test(old.satellite) ? overrides.of(old.satellite).orElse(old.ura) : old.ura;
      changed.add(new Member(old.satellite, old.elements, old.tgdSeconds, old.health, ura));
    }
    return copy(changed, events);
  }

  /** The data sets that are on air during a span: one for each satellite and update period. */
  public List<DataSet> dataSets(Schedule.Span span, Notes notes) {
    List<DataSet> dataSets = new ArrayList<>();
    for (Member member : members) {
      signals.apply(member.satellite).forEach(signal -> add(member, signal, span, notes, dataSets));
    }
    return dataSets;
  }

  /**
   * The data set that a satellite has on air at any time, inside the window or not; that of its
   * first signal.
   */
  public Optional<DataSet> dataSet(Satellite satellite, GpsTime time, Notes notes) {
    return dataSets(satellite, time, notes).stream().findFirst();
  }

  /** The same, for each of its signals. */
  public List<DataSet> dataSets(Satellite satellite, GpsTime time, Notes notes) {
    return only(satellite::equals).dataSets(new Schedule.Span(time, time.plus(1)), notes);
  }

  private void add(
      Member member, Signal chosen, Schedule.Span span, Notes notes, List<DataSet> dataSets) {
    Satellite satellite = member.satellite;
    SignalSpec signal =
        SignalSpec.of(
            Optional.ofNullable(own.get(satellite))
                .filter(named -> named.family().equals(chosen.family()))
                .map(
                    named ->
                        chosen.equals(Signals.of(satellite)) ? named : onChannelOf(named, chosen))
                .orElse(chosen));
    Duration period =
        member
            .ura
            .updatePeriod()
            .orElseThrow(() -> new BadInputException(satellite + " has no updatePeriod."));
    Uploads uploads = new Uploads(satellite, signal, window.from(), period);
    long first = uploads.numberAt(span.from());
    long last = uploads.numberAt(span.until().plus(-1));
    if (last - first + dataSets.size() >= Schedule.MOST_DATA_SETS) {
      throw new BadInputException(
          "The span needs more than "
              + Schedule.MOST_DATA_SETS
              + " data sets. Shorten it or lengthen the update period.");
    }
    DataSet template = uploads.template(0);
    Ephemeris given = member.elements.apply(usualToe(satellite, period));

    if (given.get(Parameter.AF2) != 0 && template.field(Parameter.AF2).isEmpty()) {
      notes.warning(
          satellite + ": af2 is not sent, since " + signal.system() + " has no such term.");
    }
    Ephemeris base =
        signal.orbit() instanceof Trajectory.Source
            ? given.at(template.toe())
            : quantised(member, given, template);
    UnaryOperator<DataSet> orbit =
        signal.orbit() instanceof Trajectory.Source source
            ? source.following(base)
            : each -> base.at(each.toe()).writeTo(each.edit()).build();
    if (!member.ura.choosesIndex()) {
      throw new BadInputException(satellite + " needs sigmas or a uraIndex, or uraMetres.");
    }
    // The indices depend on a data set only through the age of its prediction.
    Map<Optional<Long>, DataSet> byAge = new HashMap<>();
    List<DataSet> templates = uploads.templates(span);
    uploads.check(templates, notes);
    Timeline timeline = new Timeline(satellite, signal, events, window.from());
    for (DataSet each : templates) {
      DataSet accurate =
          byAge.computeIfAbsent(
              each.predicted().map(each.firstFrame()::secondsSince),
              age -> member.ura.apply(each, base, notes));
      DataSet.Builder builder = fill(member, orbit, each, each.toe());
      ACCURACY.stream()
          .filter(index -> accurate.field(index).isPresent())
          .forEach(index -> builder.raw(index, accurate.raw(index)));
      DataSet planned = builder.build();
      List<DataSet> pieces = timeline.ofScenario(planned, uploads.end(planned), member.ura, notes);
      for (int i = 0; i < pieces.size(); i++) {
        boolean replaced =
            i + 1 < pieces.size()
                && !signal.frames().start(span.from()).isBefore(pieces.get(i + 1).firstFrame());
        if (!replaced && pieces.get(i).firstFrame().isBefore(span.until())) {
          dataSets.add(pieces.get(i));
        }
      }
    }
  }

  private static Signal onChannelOf(Signal named, Signal chosen) {
    return SignalList.all().stream()
        .filter(
            signal ->
                signal.hasDataSetsOf(chosen)
                    && signal.band().equals(chosen.band())
                    && signal.carrier().channel().equals(SignalSpec.of(named).carrier().channel()))
        .findFirst()
        .orElseThrow();
  }

  /**
   * The first toe of the satellite's usual signal, so that all its families put it in one place.
   */
  private GpsTime usualToe(Satellite satellite, Duration period) {
    Duration shortest = Duration.ofSeconds(2L * Signals.of(satellite).family().frameSeconds());
    GpsTime toe =
        new Uploads(satellite, window.from(), period.compareTo(shortest) < 0 ? shortest : period)
            .template(0)
            .toe();
    SignalSpec usual = SignalSpec.of(Signals.of(satellite));
    return usual
        .control()
        .epochOfElements(toe, usual.frames().start(window.from()), period.toSeconds());
  }

  /**
   * Each data set is carried from the quantised elements, so that all agree on the rates and the
   * orbit has no jumps.
   */
  private static Ephemeris quantised(Member member, Ephemeris given, DataSet template) {
    SignalSpec signal = SignalSpec.of(template.signal());
    GpsTime epoch = signal.time().floor(given.toe(), signal.epochs().step());
    return Ephemeris.of(
        fill(
                member,
                blank -> given.at(epoch).writeTo(blank.edit()).build(),
                template.transmittedAt(epoch),
                epoch)
            .build());
  }

  private static DataSet.Builder fill(
      Member member, UnaryOperator<DataSet> orbit, DataSet template, GpsTime toe) {
    try {
      DataSet.Builder builder =
          orbit
              .apply(template)
              .edit()
              .value(Parameter.TGD, member.tgdSeconds)
              .value(Parameter.BGD_E5A, member.tgdSeconds)
              .value(Parameter.DELTA_TAU, member.tgdSeconds);
      if (member.health != null) {
        SignalSpec.of(template.signal()).health().set(builder, member.health);
      }
      builder.build().checkRanges();
      return builder;
    } catch (BadInputException e) {
      throw e.at(member.satellite + " " + toe);
    }
  }
}
