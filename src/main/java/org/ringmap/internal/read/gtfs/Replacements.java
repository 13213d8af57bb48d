package org.ringmap.internal.read.gtfs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.gtfs.Timetable.StopSequence;
import org.ringmap.internal.read.stated.LegendOrder;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Tells the buses that stand in for trains, which many feeds give the route or type of the trains.
 */
final class Replacements {

  private static final int REPLACEMENT_RAIL_TYPE = 110;

  /** As in "Rail replacement bus". */
  private static final int MOST_CATEGORY_WORDS = 3;

  private static final Pattern WORDS =
      Pattern.compile(
          "(?iuU)\\b(?-i:SEV)\\b|^bus$|ersatzverkehr|ersatzbus|ersatzhalt|bahnersatz|replacement|shuttle bus|bus shuttle|bus bridge"
              + "|(de|bus) (remplacement|substitution|relais)|sostitutiv|sustitu|ersättnings|togbus|buss for tog|vervangend"
              + "|náhradn[íá]|zastępcz|korvaava|pótló|代行|substitute bus|de substituição|erstatnings|buss ersätter"
              + "|i\\.p\\.v\\. trein|por carretera|замещающ|компенсационн|\\b(?-i:ZKA)\\b");

  /** On a railway's route or trip the bare word is enough, unless it begins a place's name. */
  private static final Pattern BUS =
      Pattern.compile(
          "(?iuU)(?:^|[(\\[]| [-–] )(?:(?:auto)?buss?|autobús|autocar|coach(?! (?!to ))|автобус|(?-i:NAD))"
              + "(?:$|[)\\]:]| (?!sta[tn]|stn|termin|interchange|exchange|loop|depot|stop|road|street|lane))");

  /**
   * Short for "Ersatzverkehr" beside a line's number. In a longer name it is "evangelisch", as
   * "Sev." is "severní".
   */
  private static final Pattern CODE =
      Pattern.compile(
          "^(?:\\w{1,4}[ -])?EV(?:[ -]?\\p{Lu}?\\d+)?(?:$|:)|^(?i:sev)\\b(?!\\.)|\\(EV\\)");

  /** A train's headsign may tell of the bus that goes on from its last stop. */
  private static final Pattern ONWARD =
      Pattern.compile(
          "(?iuU)\\b(weiter|dann|anschluss|umstieg|umsteigen|change|then|connect\\w*|for(?! tog)|puis|correspondance)\\b");

  private final Tables tables;
  private final ReadOptions options;
  private final Map<String, Boolean> signs = new HashMap<>();
  private final Map<String, Boolean> busSigns = new HashMap<>();
  private final Map<Route, Boolean> ordinary = new HashMap<>();
  private final Set<Route> affected = new TreeSet<>(LegendOrder.ROUTES);

  Replacements(Tables tables, ReadOptions options) {
    this.tables = tables;
    this.options = options;
  }

  static boolean isOne(Route route, ReadOptions options) {
    if (route.type() == REPLACEMENT_RAIL_TYPE) {
      return !options.modes().contains(String.valueOf(REPLACEMENT_RAIL_TYPE));
    }
    return Modes.onRails(route.mode())
        && (Stream.of(route.shortName(), route.longName())
                .anyMatch(name -> says(name) || (!route.onStreet() && saysBus(name)))
            || isCategory(route.description()));
  }

  /** Some feeds put the kind of service there. A sentence may only mention a replacement. */
  private static boolean isCategory(String description) {
    return description.split(" ", -1).length <= MOST_CATEGORY_WORDS && says(description);
  }

  /** Whether a row of trips.txt is a bus among a railway's trains. */
  boolean leavesOut(Route route, Row trip) {
    if (!isOrdinaryRailway(route)) {
      return false;
    }
    int type = trip.whole("trip_route_type", trip.whole("route_type", route.type()));
    boolean bus =
        type == REPLACEMENT_RAIL_TYPE
            || Modes.ofRouteType(type) == Mode.BUS
            || isBusSign(trip.text("trip_headsign"), route)
            || isBusSign(trip.text("trip_short_name"), route);
    if (bus) {
      affected.add(route);
    }
    return bus;
  }

  /** Also leaves out the trips that their stops show to be buses, and reports all of them. */
  Timetable leaveOut(Timetable timetable) {
    Map<Route, Set<String>> byTrain = new HashMap<>();
    for (StopSequence sequence : timetable.sequences()) {
      if (sequence.stops().stream().noneMatch(stop -> isSigned(stop.name()))) {
        Set<String> stations = byTrain.computeIfAbsent(sequence.route(), route -> new HashSet<>());
        sequence.stops().forEach(stop -> stations.add(stop.stationId()));
      }
    }
    Timetable trains =
        timetable.filter(
            sequence -> {
              boolean bus =
                  isOrdinaryRailway(sequence.route())
                      && callsAsABus(
                          sequence.stops(), byTrain.getOrDefault(sequence.route(), Set.of()));
              if (bus) {
                affected.add(sequence.route());
              }
              return !bus;
            });
    for (Route route : affected) {
      report(
          "Trips of route "
              + route.describe()
              + " that are marked as replacement buses are left out.",
          route,
          0.3,
          tables.findings());
    }
    return trains;
  }

  /** Mostly at replacement stops, or at some and otherwise only where its route's trains call. */
  private boolean callsAsABus(List<Stop> stops, Set<String> byTrain) {
    List<Stop> others = stops.stream().filter(stop -> !isSigned(stop.name())).toList();
    return 2 * others.size() < stops.size()
        || (others.size() < stops.size()
            && others.stream().allMatch(stop -> byTrain.contains(stop.stationId())));
  }

  static void report(String sentence, Route route, double weight, Findings findings) {
    RouteDoubts.leftOut("replacement-service", weight, sentence, route, findings);
  }

  private boolean isOrdinaryRailway(Route route) {
    return ordinary.computeIfAbsent(
        route,
        key ->
            Modes.onRails(route.mode())
                && route.type() != REPLACEMENT_RAIL_TYPE
                && !isOne(route, options)
                && !options.keptRoutes().contains(route.id()));
  }

  /** A tram may well end at "Market (Bus)". */
  private boolean isBusSign(String sign, Route route) {
    return isSigned(sign)
        || (!route.onStreet() && busSigns.computeIfAbsent(sign, Replacements::saysBus));
  }

  private boolean isSigned(String sign) {
    return signs.computeIfAbsent(sign, text -> says(text) && !ONWARD.matcher(text).find());
  }

  private static boolean saysBus(String name) {
    return BUS.matcher(name).find() && !ONWARD.matcher(name).find();
  }

  private static boolean says(String name) {
    return WORDS.matcher(name).find() || CODE.matcher(name).find();
  }
}
