package org.ringmap.internal.read.gtfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.read.common.Limits;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.SourceText;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.support.diagnostics.Failure;

/** stops.txt. Only a stop that a selected trip calls at is checked, and so warned of. */
final class Stops {

  /** A row, whose place is as given and may be none. */
  private record Entry(
      String id,
      String name,
      String platform,
      String parent,
      boolean isStation,
      LonLat at,
      int wheelchair,
      String code) {
    Entry with(String otherParent, LonLat place) {
      return new Entry(id, name, platform, otherParent, isStation, place, wheelchair, code);
    }
  }

  /** A boarding area has a platform, which has a station. */
  private static final int DEEPEST_PARENT = 3;

  private final int feed;
  private final Tables tables;
  private final Map<String, Entry> entries = new HashMap<>();
  private final LooseIds ids;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Stop> used = new ArrayList<>();
  private final Set<String> usedStations = new HashSet<>();

  Stops(int feed, Tables tables) {
    this.feed = feed;
    this.tables = tables;
    tables.required("stops.txt", List.of("stop_id", "stop_lat", "stop_lon"), this::add);
    ids = new LooseIds(tables, "stop", entries.keySet());
    refuseOnePlace();
    swapIfLongitudeFirst();
  }

  /** An export without positions may fill in one for all, such as the middle of the town. */
  private void refuseOnePlace() {
    List<LonLat> places = entries.values().stream().map(Entry::at).distinct().limit(2).toList();
    if (entries.size() > 2 && places.size() == 1 && Distances.isPlace(places.get(0))) {
      throw Failure.badInput(
          "%s: the stops have no position, for they all lie at %s. Give stop_lat and stop_lon in stops.txt."
              .formatted(tables.path(), Plane.written(places.get(0))));
    }
  }

  private void add(Row row) {
    String parent = row.text("parent_station");
    Entry entry =
        new Entry(
            row.text("stop_id"),
            row.text("stop_name"),
            row.text("platform_code"),
            SourceText.isFiller(parent) ? "" : parent,
            row.whole("location_type", 0) == 1,
            new LonLat(row.decimal("stop_lon"), row.decimal("stop_lat")),
            row.whole("wheelchair_boarding", 0),
            row.text("stop_code"));
    Entry earlier = entries.putIfAbsent(entry.id(), entry);
    if (earlier != null && !earlier.equals(entry)) {
      tables.warn(
          "duplicate-id", row, "stop " + entry.id() + " is defined twice; the first stands.");
    }
  }

  private void swapIfLongitudeFirst() {
    long swapped =
        entries.values().stream()
            .filter(e -> !Distances.isPlace(e.at()) && Distances.isPlace(swapped(e.at())))
            .count();
    if (swapped > entries.values().stream().filter(e -> Distances.isPlace(e.at())).count()) {
      tables.warn(
          "coordinates-swapped",
          "stops.txt has longitudes under stop_lat and latitudes under stop_lon; they were swapped back.");
      entries.replaceAll((id, e) -> e.with(e.parent(), swapped(e.at())));
    }
  }

  static LonLat swapped(LonLat at) {
    return new LonLat(at.lat(), at.lon());
  }

  /**
   * The number by which {@link #get} finds the stop of a call, or -1 if there is no such stop to
   * draw.
   */
  int number(String reference, Row call) {
    Integer number = numbers.get(reference);
    if (number == null) {
      Entry entry = entries.get(ids.resolve(reference));
      if (entry == null) {
        tables.warn(
            "unknown-stop",
            call,
            "stop " + reference + " is not in stops.txt; the call is left out.");
        return -1;
      }
      number = numbers.computeIfAbsent(entry.id(), id -> admit(entry));
      numbers.put(reference, number);
    }
    return number;
  }

  /** The sorted names of those stations of these stops for which no call has asked a number. */
  List<String> stationsWithoutCalls(Set<String> references) {
    return references.stream()
        .map(entries::get)
        .filter(Objects::nonNull)
        .map(this::top)
        .filter(station -> !usedStations.contains(station.id()))
        .map(station -> station.name().isEmpty() ? station.id() : station.name())
        .filter(name -> used.stream().noneMatch(stop -> stop.name().equals(name)))
        .distinct()
        .sorted()
        .toList();
  }

  /** The id of the stop that another table means. */
  String resolve(String reference) {
    return ids.resolve(reference);
  }

  boolean has(String id) {
    return entries.containsKey(id);
  }

  /** Its place may be none, until {@link StopPlaces} has given it one. */
  Stop get(int number) {
    return used.get(number);
  }

  /** The name of a stop or station, without its platform's code; empty if it has none. */
  String name(String id) {
    return name(id, UnaryOperator.identity());
  }

  /** The same in translation. */
  String name(String id, UnaryOperator<String> translate) {
    Entry entry = entries.get(id);
    return entry == null
        ? ""
        : Names.withoutPlatform(translate.apply(SourceText.repair(entry.name())), entry.platform());
  }

  /** The name as the feed spells it. */
  String givenName(String id) {
    Entry entry = entries.get(id);
    return entry == null ? "" : entry.name();
  }

  /** What passengers know a stop's station by, or else the stop itself; may be empty. */
  String code(String id) {
    Entry entry = entries.get(id);
    return entry == null ? "" : (top(entry).code().isEmpty() ? entry : top(entry)).code();
  }

  /** Its {@code wheelchair_boarding}. A platform that does not say is as its station. */
  int wheelchair(String id) {
    Entry entry = entries.get(id);
    return entry == null ? 0 : (entry.wheelchair() == 0 ? top(entry) : entry).wheelchair();
  }

  /** The names of all the rows, those of entrances too. */
  Stream<String> names() {
    return entries.keySet().stream().map(this::name).filter(name -> !name.isEmpty());
  }

  Optional<LonLat> place(String id) {
    return Optional.ofNullable(entries.get(id)).map(Entry::at).filter(Distances::isPlace);
  }

  /** The id of the station that a stop or station belongs to. */
  String stationId(String id) {
    Entry entry = entries.get(id);
    return entry == null ? id : top(entry).id();
  }

  /** Whether this is a parent station or has one. */
  boolean inStation(String id) {
    Entry entry = entries.get(id);
    return entry != null && (entry.isStation() || !entry.parent().isEmpty());
  }

  /** The stop without its parent, which it has no longer for transfers either. */
  Stop orphaned(Stop stop) {
    entries.computeIfPresent(stop.id(), (id, e) -> e.with("", e.at()));
    return new Stop(feed, stop.id(), stop.name(), stop.at(), "");
  }

  private int admit(Entry entry) {
    Entry station = top(entry);
    if (!entry.parent().isEmpty() && station.equals(entry) && !entry.parent().equals(entry.id())) {
      tables.warn(
          "unknown-parent",
          describe(entry) + " has the parent " + entry.parent() + ", which is not there.");
    }
    LonLat at = entry.at();
    if (!Distances.isPlace(at) && Distances.isPlace(station.at())) {
      warnOfNoPlace(describe(entry), at, "its station's place is used.");
      at = station.at();
    }
    if (name(entry.id()).isEmpty() && name(station.id()).isEmpty()) {
      if (!Distances.isPlace(at)) {
        tables.warn(
            "stop-without-place",
            describe(entry) + " has neither a name nor a position, and is left out.");
        return -1;
      }
      tables.warn(
          "blank-name", describe(entry) + " has no name; a stop beside it or its id names it.");
    }
    String parent = station.equals(entry) ? "" : station.id();
    used.add(new Stop(feed, entry.id(), name(entry.id()), at, parent));
    usedStations.add(station.id());
    Limits.checkStops(usedStations.size());
    return used.size() - 1;
  }

  void warnOfNoPlace(String subject, LonLat given, String outcome) {
    if (given.lon() == 0 && given.lat() == 0) {
      tables.warn("stop-at-null-island", subject + " lies at 0,0; " + outcome);
    } else {
      String values =
          Double.isNaN(given.lon() + given.lat())
              ? ""
              : " (" + Plane.written(given) + " are not degrees)";
      tables.warn(
          "stop-without-place",
          subject + " has no valid stop_lat and stop_lon" + values + "; " + outcome);
    }
  }

  private Entry top(Entry entry) {
    Entry top = entry;
    for (int depth = 0; depth < DEEPEST_PARENT && !top.parent().isEmpty(); depth++) {
      top = entries.getOrDefault(ids.resolve(top.parent()), top);
    }
    return top;
  }

  private static String describe(Entry entry) {
    return new Stop(0, entry.id(), entry.name(), entry.at(), "").describe();
  }
}
