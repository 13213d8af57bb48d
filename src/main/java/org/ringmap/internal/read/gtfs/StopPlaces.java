package org.ringmap.internal.read.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Median;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.gtfs.Timetable.StopSequence;
import org.ringmap.internal.read.stated.Statement;
import org.ringmap.internal.read.stated.Stop;

/**
 * Gives a place to each stop that has none, or whose own is out of line with the calls before and
 * after it. The order of calls is the truth, so such a stop keeps its place in that order.
 */
final class StopPlaces {

  /** The timetable, in which every stop has a place. */
  record Mended(Timetable timetable, List<Statement.Moved> moved) {}

  private static final String OUT_OF_LINE = "out of line with the stops before and after it";
  private static final String APART = "far from the stop of its name for the other direction";
  private static final String COPIED = "as another station of its line does";

  private final Timetable timetable;
  private final Stops stops;
  private final Tables tables;
  private final IdentityHashMap<StopSequence, TripCourse> courses = new IdentityHashMap<>();
  private final IdentityHashMap<StopSequence, List<Stop>> doubted = new IdentityHashMap<>();
  private final Map<Stop, String> reasons = new LinkedHashMap<>();

  private StopPlaces(Timetable timetable, Stops stops, Tables tables) {
    this.timetable = timetable;
    this.stops = stops;
    this.tables = tables;
  }

  static Mended mend(Timetable timetable, Stops stops, Tables tables) {
    StopPlaces places = new StopPlaces(timetable, stops, tables);
    places.examine();
    return places.mended();
  }

  private void examine() {
    List<LonLat> places =
        timetable.stops().stream().map(Stop::at).filter(Distances::isPlace).toList();
    LonLat middle =
        new LonLat(
            Median.of(places.stream().mapToDouble(LonLat::lon).toArray()),
            Median.of(places.stream().mapToDouble(LonLat::lat).toArray()));
    Map<Mode, Double> usualHops = new EnumMap<>(Mode.class);
    for (StopSequence sequence : timetable.sequences()) {
      TripCourse course =
          new TripCourse(
              sequence, usualHops.computeIfAbsent(sequence.route().mode(), this::usualHop));
      course.takeCopies().forEach(stop -> reasons.putIfAbsent(stop, COPIED));
      List<Stop> astray = new ArrayList<>(course.takeLeaps(middle));
      astray.addAll(course.takeExcursions());
      astray.removeIf(course::believeAgain);
      astray.forEach(stop -> reasons.putIfAbsent(stop, OUT_OF_LINE));
      courses.put(sequence, course);
      doubted.put(sequence, astray);
    }
    // A place that suits another trip is right, and it is the call that is wrong.
    courses.values().stream().flatMap(TripCourse::inLine).forEach(reasons::remove);
    LonePlatforms.astray(timetable, reasons.keySet()).forEach(stop -> reasons.put(stop, APART));
    timetable.stops().stream()
        .filter(stop -> !Distances.isPlace(stop.at()))
        .forEach(stop -> reasons.put(stop, ""));
    courses.values().forEach(course -> course.distrust(reasons.keySet()));
  }

  private double usualHop(Mode mode) {
    return Median.of(
        timetable.sequences().stream()
            .filter(s -> s.route().mode() == mode)
            .flatMapToDouble(s -> Stop.hops(s.stops()))
            .toArray());
  }

  private Mended mended() {
    Map<Stop, List<TripCourse>> calling = new HashMap<>();
    for (StopSequence sequence : timetable.sequences()) {
      sequence.stops().stream()
          .filter(reasons::containsKey)
          .forEach(
              stop ->
                  calling
                      .computeIfAbsent(stop, key -> new ArrayList<>())
                      .add(courses.get(sequence)));
    }
    Map<String, List<Stop>> believed =
        timetable.stops().stream()
            .filter(stop -> !reasons.containsKey(stop))
            .collect(Collectors.groupingBy(Stop::name));
    Map<Stop, Stop> replaced = new HashMap<>();
    List<Statement.Moved> moved = new ArrayList<>();
    reasons.forEach(
        (stop, reason) -> {
          List<LonLat> candidates = candidates(stop, believed.getOrDefault(stop.name(), List.of()));
          Optional<LonLat> place =
              calling.getOrDefault(stop, List.of()).stream()
                  .sorted(
                      Comparator.comparing((TripCourse course) -> !course.encloses(stop))
                          .thenComparingDouble(TripCourse::usualHop))
                  .flatMap(course -> course.placeFor(stop, candidates).stream())
                  .findFirst();
          place.ifPresent(at -> replaced.put(stop, stop.movedTo(at)));
          if (reason.isEmpty()) {
            stops.warnOfNoPlace(
                stop.describe(),
                stop.at(),
                place.isPresent()
                    ? "it is placed by its order of calls."
                    : "its lines are drawn without it.");
          } else {
            tables.warn(
                "stop-far-off",
                "%s lies at %s, %s; %s."
                    .formatted(
                        stop.describe(),
                        Plane.written(stop.at()),
                        reason,
                        place
                            .map(at -> "it is drawn at " + Plane.written(at))
                            .orElse("it is left there")));
            place.ifPresent(
                at -> moved.add(new Statement.Moved(stop.movedTo(at), stop.at(), reason)));
          }
        });
    return new Mended(
        timetable.map(
            sequence ->
                withoutWrongCalls(sequence)
                    .replacing(replaced)
                    .keeping(stop -> Distances.isPlace(stop.at()))),
        moved);
  }

  /** Where the stop would be but for a common slip, or where others of its station are. */
  private List<LonLat> candidates(Stop stop, List<Stop> namesakes) {
    List<LonLat> candidates = new ArrayList<>(TripCourse.slips(stop.at()));
    stops.place(stop.stationId()).ifPresent(candidates::add);
    namesakes.stream()
        .filter(other -> !other.name().isEmpty())
        .map(Stop::at)
        .forEach(candidates::add);
    return candidates;
  }

  private StopSequence withoutWrongCalls(StopSequence sequence) {
    TripCourse course = Objects.requireNonNull(courses.get(sequence));
    List<Stop> wrong =
        doubted.getOrDefault(sequence, List.of()).stream()
            .filter(
                stop ->
                    !reasons.containsKey(stop) && course.encloses(stop) && course.isRemote(stop))
            .toList();
    for (Stop stop : wrong) {
      tables.warn(
          "call-far-off",
          "%s is far out of the way of a trip of line %s, which is drawn without that call."
              .formatted(stop.describe(), sequence.route().label()));
    }
    return sequence.keeping(stop -> !wrong.contains(stop));
  }
}
