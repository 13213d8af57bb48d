package org.ringmap.internal.read.gtfs;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.common.ServicePeriod;
import org.ringmap.internal.read.common.SourceText;
import org.ringmap.internal.read.gtfs.Timetable.Runs;
import org.ringmap.internal.read.gtfs.Timetable.StopSequence;
import org.ringmap.internal.read.stated.Journey;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.read.stated.Statement;
import org.ringmap.internal.read.stated.Statement.Tie;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/** Reads the tables that a map needs of one feed, and no others. */
final class FeedReader {
  private static final List<String> REQUIRED =
      List.of("stops.txt", "routes.txt", "trips.txt", "stop_times.txt");
  private static final int TRANSFER_NOT_POSSIBLE = 3;
  private static final int MOST_CREDITS = 3;

  private FeedReader() {}

  /** A feed of which the options select nothing has no journeys. */
  static Feed read(
      int number, FeedFiles files, ReadOptions options, Findings findings, Progress progress) {
    REQUIRED.forEach(files::checkSize);
    progress.stage("Reading " + files.path().getFileName());
    Tables tables = new Tables(files, options.encoding(), findings, progress);
    Translations translations = new Translations(tables, options.language());
    List<Route> all = Routes.read(number, tables, translations, options.keepNames());
    List<Route> routes = Routes.select(all, options, findings);
    if (routes.isEmpty()) {
      return new Feed(
          new Statement(
              routes, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of()),
          null);
    }
    findings.language(translations.ownLanguage());
    Stops stops = new Stops(number, tables);
    Timetable given = TimetableReader.read(tables, stops, all, routes, options);
    ServiceCalendar calendar = new ServiceCalendar(tables, given.services());
    given.services().stream()
        .flatMap(calendar::bounds)
        .max(LocalDate::compareTo)
        .ifPresent(end -> findings.calendarEnds(String.valueOf(files.path().getFileName()), end));
    Timetable current =
        options.date() != null
            ? onlyOn(options.date(), given, calendar, files.path())
            : Withdrawals.leaveOut(given, calendar, options, tables);
    StopPlaces.Mended placed = StopPlaces.mend(current, stops, tables);
    Map<Stop, Statement.Orphan> orphans = Parents.wrong(placed.timetable(), stops, tables);
    Map<Stop, Stop> parted = new HashMap<>();
    orphans.forEach((stop, orphan) -> parted.put(stop, orphan.stop()));
    Timetable timetable = placed.timetable().map(sequence -> sequence.replacing(parted));

    LocalDate day =
        options.date() != null
            ? options.date()
            : ServiceDay.ordinary(timetable, calendar, options.period().day()).orElse(null);
    if (day == null && options.period().day() != ServicePeriod.Day.WEEKDAY) {
      throw Failure.badInput(
          "%s: the calendar has no %s on which the selected lines run. Leave --day out."
              .formatted(files.path(), options.period().day().name().toLowerCase(Locale.ROOT)));
    }
    Map<Route, LocalDate> otherDays =
        day == null || options.date() != null
            ? Map.of()
            : Closures.wholeDays(timetable, calendar, day, options.period().day(), findings);
    List<Journey> journeys =
        journeys(
            timetable,
            (route, service) ->
                day == null || calendar.runs(service, otherDays.getOrDefault(route, day)),
            tables);
    reportDay(files.path(), day, journeys, findings);
    String second = options.signage().language();
    Set<Route> withdrawn = routesOf(given);
    withdrawn.removeAll(options.date() != null ? routesOf(given) : routesOf(current));
    List<Site> sites =
        Sites.of(
            journeys,
            stops,
            translations,
            second == null ? null : new Translations(tables, second),
            options);
    return new Feed(
        new Statement(
            routes.stream().filter(route -> !withdrawn.contains(route)).toList(),
            sites,
            journeys,
            transfers(tables, stops),
            List.of(),
            List.of(),
            Stream.<Statement.Correction>concat(placed.moved().stream(), orphans.values().stream())
                .toList(),
            credits(tables, routes)),
        day);
  }

  private static Set<Route> routesOf(Timetable timetable) {
    return timetable.sequences().stream()
        .map(StopSequence::route)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static void reportDay(
      Path path, @Nullable LocalDate day, List<Journey> journeys, Findings findings) {
    long shown = Math.round(journeys.stream().mapToDouble(Journey::daytime).sum());
    long others = Math.round(journeys.stream().mapToDouble(Journey::ever).sum()) - shown;
    if (others > 0) {
      findings.dropped(
          "other-trips",
          path.getFileName()
              + ": the map shows the "
              + shown
              + " daytime trips"
              + (day == null ? "" : " of " + day)
              + "; "
              + others
              + " others count only for stations that these do not reach.");
    }
  }

  /** A map of a given day shows nothing that opens later or has closed. */
  private static Timetable onlyOn(
      LocalDate day, Timetable timetable, ServiceCalendar calendar, Path path) {
    List<StopSequence> running =
        timetable.sequences().stream()
            .filter(
                sequence ->
                    sequence.byService().keySet().stream().anyMatch(s -> calendar.runs(s, day)))
            .toList();
    List<LocalDate> bounds =
        timetable.services().stream().flatMap(calendar::bounds).sorted().toList();
    if (running.isEmpty() && !bounds.isEmpty()) {
      throw Failure.badInput(
          path
              + ": none of the selected lines runs on "
              + day
              + ". The calendar goes from "
              + bounds.get(0)
              + " to "
              + bounds.get(bounds.size() - 1)
              + "; give --date a day with service, or leave it out for an ordinary weekday.");
    }
    return new Timetable(running);
  }

  private static List<Journey> journeys(
      Timetable timetable, BiPredicate<Route, String> runs, Tables tables) {
    Map<String, List<LonLat>> shapes =
        Shapes.read(
            tables,
            timetable.sequences().stream()
                .map(StopSequence::shape)
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet()));
    return timetable.sequences().stream()
        .map(
            sequence ->
                new Journey(
                    sequence.route(),
                    sequence.stops(),
                    shapes.getOrDefault(sequence.shape(), List.of()),
                    count(sequence, runs, Runs::daytime),
                    count(sequence, runs, Runs::all),
                    count(sequence, (route, service) -> true, Runs::all),
                    sequence.toDepot(),
                    true))
        .toList();
  }

  private static double count(
      StopSequence sequence, BiPredicate<Route, String> runs, ToDoubleFunction<Runs> trips) {
    return sequence.byService().entrySet().stream()
        .filter(entry -> runs.test(sequence.route(), entry.getKey()))
        .map(Map.Entry::getValue)
        .mapToDouble(trips)
        .sum();
  }

  /** Types above 3 tell of staying seated while the vehicle changes its trip. */
  private static List<Tie> transfers(Tables tables, Stops stops) {
    Set<Tie> transfers = new LinkedHashSet<>();
    tables.optional(
        "transfers.txt",
        List.of("from_stop_id|from_trip_id|from_route_id", "to_stop_id|to_trip_id|to_route_id"),
        row -> {
          String from = stops.resolve(row.text("from_stop_id"));
          String to = stops.resolve(row.text("to_stop_id"));
          int type = row.whole("transfer_type", 0);
          if (type > TRANSFER_NOT_POSSIBLE || from.isEmpty() || to.isEmpty()) {
            return;
          }
          int seconds = row.whole("min_transfer_time", 0);
          boolean forAll =
              Stream.of("from_trip_id", "from_route_id", "to_trip_id", "to_route_id")
                  .allMatch(column -> row.text(column).isEmpty());
          if (!stops.has(from) || !stops.has(to)) {
            tables.warn(
                "unknown-stop",
                row,
                "stop "
                    + (stops.has(from) ? to : from)
                    + " is not in stops.txt; the transfer is left out.");
          } else if (!stops.stationId(from).equals(stops.stationId(to))
              && (type != TRANSFER_NOT_POSSIBLE || forAll)) {
            transfers.add(
                new Tie(
                    stops.stationId(from),
                    stops.stationId(to),
                    type == TRANSFER_NOT_POSSIBLE ? Tie.Kind.NO_TRANSFER : Tie.Kind.TRANSFER,
                    stops.inStation(from) && stops.inStation(to),
                    seconds > 0 ? (seconds + 59) / 60 : null));
          }
        });
    return List.copyOf(transfers);
  }

  /**
   * The agencies of the routes, or the feed's publisher where they are too many for a credit; and
   * those whom the feed asks to be named for these routes.
   */
  private static List<String> credits(Tables tables, List<Route> routes) {
    Set<String> ids = routes.stream().map(Route::agency).collect(Collectors.toSet());
    Set<String> agencies = new TreeSet<>();
    tables.optional(
        "agency.txt",
        List.of("agency_name"),
        row -> {
          if (ids.contains(row.text("agency_id"))
              || ids.contains("")
              || row.text("agency_id").isEmpty()) {
            agencies.add(SourceText.repair(row.text("agency_name")));
          }
        });
    agencies.remove("");
    Set<String> publishers = new TreeSet<>();
    if (agencies.isEmpty() || agencies.size() > MOST_CREDITS) {
      tables.optional(
          "feed_info.txt",
          List.of("feed_publisher_name"),
          row -> publishers.add(SourceText.repair(row.text("feed_publisher_name"))));
      publishers.remove("");
    }
    Set<String> credits = new LinkedHashSet<>(publishers.isEmpty() ? agencies : publishers);
    Set<String> attributed = new TreeSet<>();
    tables.optional(
        "attributions.txt",
        List.of("organization_name"),
        row -> {
          String agency = row.text("agency_id");
          String route = row.text("route_id");
          if (row.text("trip_id").isEmpty()
              && (agency.isEmpty() || ids.contains(agency) || ids.contains(""))
              && (route.isEmpty() || routes.stream().map(Route::id).anyMatch(route::equals))) {
            attributed.add(SourceText.repair(row.text("organization_name")));
          }
        });
    attributed.remove("");
    if (attributed.size() <= MOST_CREDITS) {
      credits.addAll(attributed);
    }
    return List.copyOf(credits);
  }
}
