package org.ringmap.internal.read.gtfs;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.read.assembly.Depots;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.common.ServicePeriod;
import org.ringmap.internal.read.common.SourceText;
import org.ringmap.internal.read.gtfs.Timetable.Runs;
import org.ringmap.internal.read.gtfs.Timetable.StopSequence;
import org.ringmap.internal.read.stated.LegendOrder;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.support.diagnostics.Failure;

/**
 * Streams trips.txt, frequencies.txt and stop_times.txt. Trips with the same calls share them, so
 * memory grows with the trips rather than the rows, unless the rows of trips are interleaved.
 */
final class TimetableReader {

  private static final int NOT_AVAILABLE = 1;

  private record Key(Route route, List<Integer> stops) {}

  private static final class Tally {
    final Map<String, Runs> byService = new TreeMap<>();
    final Map<String, Integer> shapes = new TreeMap<>();
    final Calls calls;
    boolean toDepot;

    Tally(Calls calls) {
      this.calls = calls;
    }
  }

  private final Tables tables;
  private final Stops stops;
  private final Replacements replacements;
  private final ServicePeriod period;
  private final Map<String, Trip> trips = new HashMap<>();
  private final LooseIds tripIds;
  private final TripIds unselected = new TripIds();

  /** For an id that several rows of trips.txt have, each of them; empty for one not selected. */
  private final Map<String, List<Optional<Trip>>> reused = new HashMap<>();

  private final Map<LongBuffer, Calls> sharedCalls = new HashMap<>();
  private final Map<Key, Tally> tallies = new HashMap<>();

  /** The numbers of the stops at which some passenger can board or alight. */
  private final BitSet usable = new BitSet();

  /** The ids of the stops at which some trip lets nobody on or off. */
  private final Set<String> passed = new HashSet<>();

  private String currentId = "";
  private @Nullable Trip current;
  private boolean currentIsNew;

  private TimetableReader(
      Tables tables, Stops stops, Replacements replacements, ServicePeriod period) {
    this.period = period;
    this.tables = tables;
    this.stops = stops;
    this.replacements = replacements;
    this.tripIds = new LooseIds(tables, "trip", trips.keySet());
  }

  static Timetable read(
      Tables tables, Stops stops, List<Route> all, List<Route> selected, ReadOptions options) {
    Replacements replacements = new Replacements(tables, options);
    TimetableReader reader = new TimetableReader(tables, stops, replacements, options.period());
    reader.readTrips(all, selected);
    tables.optional("frequencies.txt", List.of("trip_id", "headway_secs"), reader::addFrequency);
    tables.required(
        "stop_times.txt", List.of("trip_id", "stop_id", "stop_sequence"), reader::addCall);
    Timetable timetable = replacements.leaveOut(reader.fold());
    tables.refuseIfTruncated();
    Set<Stop> usable = reader.usable.stream().mapToObj(stops::get).collect(Collectors.toSet());
    Sidings.report(stops.stationsWithoutCalls(reader.passed), tables);
    return Sidings.leaveOut(timetable, usable, options, tables);
  }

  private void readTrips(List<Route> all, List<Route> selected) {
    Set<String> known = all.stream().map(Route::id).collect(Collectors.toSet());
    LooseIds routeIds = new LooseIds(tables, "route", known);
    Map<String, Route> routes = selected.stream().collect(Collectors.toMap(Route::id, r -> r));
    Map<String, String> shared = new HashMap<>();
    Map<String, Boolean> depotSigns = new HashMap<>();
    tables.required(
        "trips.txt",
        List.of("route_id", "trip_id"),
        row -> {
          String routeId = routeIds.resolve(row.text("route_id"));
          Route route = routes.get(routeId);
          if (!known.contains(routeId)) {
            tables.warn(
                "unknown-route",
                row,
                "route " + routeId + " is not in routes.txt; the trip is left out.");
          }
          if (route == null || replacements.leavesOut(route, row)) {
            define(row, null);
            return;
          }
          String service = shared.computeIfAbsent(row.text("service_id"), text -> text);
          String shape =
              shared.computeIfAbsent(
                  row.text("shape_id"), text -> SourceText.isFiller(text) ? "" : text);
          boolean toDepot = depotSigns.computeIfAbsent(row.text("trip_headsign"), Depots::isNamed);
          define(row, new Trip(route, service, shape, toDepot));
        });
  }

  /** Takes null for a trip that is not selected. The first selected trip of an id gets its rows. */
  private void define(Row row, @Nullable Trip trip) {
    String id = row.text("trip_id");
    Trip first = trips.get(id);
    if (first != null) {
      tables.warn(
          "duplicate-id",
          row,
          "trip_id "
              + id
              + " is used twice; each trip takes its own calls where they can be told apart.");
      reused
          .computeIfAbsent(id, key -> new ArrayList<>(List.of(Optional.of(first))))
          .add(Optional.ofNullable(trip));
    } else if (trip == null) {
      unselected.add(id);
    } else {
      trips.put(id, trip);
      if (unselected.contains(id)) {
        reused.put(id, new ArrayList<>(List.of(Optional.empty(), Optional.of(trip))));
      }
    }
  }

  private void addFrequency(Row row) {
    Trip trip = find(row.text("trip_id"), row);
    if (trip == null) {
      return;
    }
    int start = row.seconds("start_time");
    int end = row.seconds("end_time");
    int headway = row.whole("headway_secs", 0);
    if (start < 0 || end < 0 || headway <= 0) {
      tables.warn("bad-value", row, "the times or the headway are not valid; the row is left out.");
    } else {
      trip.repeat(start, end, headway, period);
    }
  }

  private @Nullable Trip find(String id, Row row) {
    Trip trip = trips.get(id);
    if (trip != null || unselected.contains(id)) {
      return trip;
    }
    trip = trips.get(tripIds.resolve(id));
    if (trip == null) {
      tables.warn(
          "unknown-trip", row, "trip " + id + " is not in trips.txt; its rows are left out.");
    }
    return trip;
  }

  private void addCall(Row row) {
    String id = row.text("trip_id");
    if (!id.equals(currentId)) {
      if (current != null && currentIsNew) {
        current.calls = current.calls.sharedAmong(sharedCalls);
      }
      currentId = id;
      current = find(id, row);
      currentIsNew = current != null && current.calls.size() == 0;
    }
    Trip trip = current;
    long call = trip == null ? -1 : call(row);
    if (trip != null && call >= 0) {
      int time = row.seconds("departure_time");
      trip.add(call, time < 0 ? row.seconds("arrival_time") : time);
    }
  }

  /** The call of a row as {@link Calls#row} gives it, or -1 if no passenger can use it. */
  private long call(Row row) {
    String stop = row.text("stop_id");
    if (stop.isEmpty() && !(row.text("location_id") + row.text("location_group_id")).isEmpty()) {
      tables.warn("flex-row", row, "serves an area on demand rather than a stop, and is left out.");
      return -1;
    }
    int sequence = row.whole("stop_sequence", -1);
    if (stop.isEmpty() || sequence < 0) {
      tables.warn("bad-value", row, "has no stop_id or no valid stop_sequence, and is left out.");
      return -1;
    }
    boolean pickup = row.whole("pickup_type", 0) != NOT_AVAILABLE;
    boolean dropOff = row.whole("drop_off_type", 0) != NOT_AVAILABLE;
    if (!pickup && !dropOff) {
      passed.add(stop);
      return -1;
    }
    int number = stops.number(stop, row);
    return number < 0 ? -1 : Calls.row(sequence, number, pickup, dropOff);
  }

  private Timetable fold() {
    IdentityHashMap<Calls, Calls> ordered = new IdentityHashMap<>();
    sharedCalls.values().forEach(calls -> ordered.put(calls, calls.inOrder()));
    Map<Route, String> tangled = new TreeMap<>(LegendOrder.ROUTES);
    for (String id : trips.keySet().stream().sorted().toList()) {
      Trip trip = trips.remove(id);
      Calls known = ordered.get(trip.calls);
      if (known != null && !reused.containsKey(id)) {
        count(id, trip, known);
      } else if (!untangle(id, trip)) {
        tangled.putIfAbsent(trip.route, id);
      }
    }
    tallies.keySet().forEach(key -> tangled.remove(key.route()));
    tangled.forEach(
        (route, id) -> {
          throw Failure.badInput(
              "%s: trips.txt gives one trip_id, such as %s, to trips of different routes, and stop_times.txt mixes their calls, so line %s cannot be drawn. Give each trip an id of its own."
                  .formatted(tables.path(), id, route.label()));
        });
    // Sorted by content, so that the order of the rows has no bearing on the map.
    Map<String, StopSequence> sorted = new TreeMap<>();
    tallies.forEach(
        (key, tally) -> {
          List<Stop> called = key.stops().stream().map(stops::get).toList();
          List<Integer> times =
              IntStream.range(0, called.size()).mapToObj(tally.calls::time).toList();
          String shape =
              tally.shapes.entrySet().stream()
                  .max(Map.Entry.comparingByValue())
                  .map(Map.Entry::getKey)
                  .orElse("");
          sorted.put(
              key.route().id()
                  + "\n"
                  + called.stream().map(Stop::id).collect(Collectors.joining("\n")),
              new StopSequence(key.route(), called, times, shape, tally.toDepot, tally.byService));
        });
    return new Timetable(List.copyOf(sorted.values()));
  }

  /** Gives each trip of an id its own calls. Returns false if they cannot be told apart. */
  private boolean untangle(String id, Trip trip) {
    List<Optional<Trip>> owners = reused.getOrDefault(id, List.of());
    boolean oneRoute =
        owners.stream()
            .allMatch(owner -> owner.isPresent() && owner.get().route.equals(trip.route));
    List<Calls> parts =
        oneRoute || trip.calls.hasTies() ? trip.calls.trips() : trip.calls.atBreaks();
    // Calls without a tie or a break are of one trip, and the other rows of trips.txt have none.
    if (oneRoute || (parts.size() <= 1 && !trip.calls.hasTies())) {
      if (parts.size() == 1 && trip.calls.hasTies()) {
        tables.warn(
            "tied-sequence",
            "stop_times.txt: calls of trip "
                + id
                + " share a stop_sequence; their times give the order.");
      }
      parts.forEach(part -> count(id, trip, part.inOrder()));
      return true;
    }
    if (parts.size() != owners.size()) {
      tables.warn(
          "mixed-trips",
          "stop_times.txt: the calls of the trips with trip_id "
              + id
              + " cannot be told apart, and are left out.");
      return false;
    }
    for (int i = 0; i < parts.size(); i++) {
      Calls part = parts.get(i).inOrder();
      owners.get(i).ifPresent(owner -> count(id, owner, part));
    }
    return true;
  }

  private void count(String id, Trip trip, Calls calls) {
    if (calls.size() < 2) {
      tables.warn(
          "trip-without-calls", "stop_times.txt: trip " + id + " has fewer than two usable calls.");
      return;
    }
    List<Integer> numbers = IntStream.range(0, calls.size()).mapToObj(calls::stop).toList();
    IntStream.range(0, calls.size()).filter(calls::isUsable).map(calls::stop).forEach(usable::set);
    Tally tally = tallies.computeIfAbsent(new Key(trip.route, numbers), key -> new Tally(calls));
    tally.byService.merge(trip.service, trip.runs(period), Runs::plus);
    tally.toDepot |= trip.toDepot;
    if (!trip.shape.isEmpty()) {
      tally.shapes.merge(trip.shape, 1, Integer::sum);
    }
  }
}
