package org.ringmap.internal.read.geojson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.read.common.Ids;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.geojson.ServedStops.ServedStop;
import org.ringmap.internal.read.stated.Journey;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.read.stated.Statement;
import org.ringmap.internal.read.stated.Statement.Tie;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.support.diagnostics.Findings;

/** Puts what tracks and points state of the selected lines in the terms that all formats share. */
final class DrawnStatement {
  /** Points with one parent are no station if they lie over this many metres apart. */
  private static final double WIDEST_COMPLEX = 800;

  /** The same for points of one line with unrelated names. */
  private static final double NEXT_STATION = 200;

  private final Map<LineGeometry, Route> routes = new LinkedHashMap<>();
  private final Map<ServedStop, Stop> stops = new LinkedHashMap<>();

  private DrawnStatement() {}

  static Statement of(Survey survey, List<String> credits, ReadOptions options, Findings findings) {
    DrawnStatement drawn = new DrawnStatement();
    drawn.addRoutes(survey.routes(), findings);
    ServedStops served = new ServedStops(survey.stops(), survey.routes(), findings);
    List<ServedStop> all = served.decide();
    List<Site> sites = new ArrayList<>();
    List<Statement.Stopping> stoppings = new ArrayList<>();
    for (ServedStop call : all) {
      if (!drawn.selected(call.own()).isEmpty() || !drawn.selected(call.passing()).isEmpty()) {
        StopPoint point = call.stop();
        Stop stop =
            new Stop(
                0,
                Site.UNNUMBERED + (1_000_000 + sites.size()),
                point.name(),
                survey.plane().unproject(point.at()),
                "");
        drawn.stops.put(call, stop);
        sites.add(
            new Site(
                0,
                stop.id(),
                point.given(),
                point.name(),
                options.keepNames() ? point.given() : point.name(),
                stop.at(),
                List.of(stop),
                !point.complex().isEmpty(),
                point.signage(),
                point.barred(),
                List.of(point.given(), point.name())));
        stoppings.add(
            new Statement.Stopping(
                stop,
                drawn.selected(call.own()),
                drawn.selected(call.passing()),
                call.stated(),
                point.variants()));
      }
    }
    if (sites.size() < all.size()) {
      findings.dropped(
          "not-selected", "Points on no selected line: " + (all.size() - sites.size()) + ".");
    }
    List<Statement.DrawnTrack> tracks = new ArrayList<>();
    drawn.routes.forEach(
        (line, route) ->
            tracks.add(
                new Statement.DrawnTrack(
                    route, line.tracks(), line.statuses(), served.isExact(line))));
    return new Statement(
        List.copyOf(drawn.routes.values()),
        sites,
        drawn.journeys(),
        drawn.ties(findings),
        tracks,
        stoppings,
        List.of(),
        credits);
  }

  /** Ids are made of labels, and so outlast a new export. */
  private void addRoutes(List<LineGeometry> lines, Findings findings) {
    Set<String> taken = new HashSet<>();
    for (LineGeometry line : lines) {
      if (!line.selected()) {
        findings.dropped(
            "not-selected",
            "Line %s (%s) is not selected.".formatted(line.label(), Modes.name(line.mode())));
        continue;
      }
      String label = LineNames.shortLabel(line.label());
      String id =
          Ids.unique(taken.contains(label) ? Modes.name(line.mode()) + "-" + label : label, taken);
      String name =
          line.name().isEmpty() && !label.equals(line.label())
              ? Names.mixedCase(line.label())
              : line.name();
      routes.put(
          line,
          new Route(
              0,
              new Line(id, label, name, line.color(), line.mode()),
              "",
              line.variant(),
              label,
              name,
              "",
              -1,
              routes.size(),
              Stream.concat(Stream.of(label, name), line.aliases().stream()).toList()));
    }
  }

  private List<Route> selected(Set<LineGeometry> lines) {
    return lines.stream().flatMap(line -> Stream.ofNullable(routes.get(line))).toList();
  }

  /** An order is cut where the file lacks stops, and goes on past those that are left out. */
  private List<Journey> journeys() {
    Map<String, Stop> byId = new HashMap<>();
    stops.forEach((call, stop) -> byId.put(call.stop().id(), stop));
    List<Journey> journeys = new ArrayList<>();
    routes.forEach(
        (line, route) -> {
          for (List<String> order : line.orders()) {
            for (String part : String.join("\n", order).split("\n\n+", -1)) {
              journeys.add(
                  Journey.listed(
                      route,
                      part.lines()
                          .filter(id -> !id.isEmpty())
                          .flatMap(id -> Stream.ofNullable(byId.get(id)))
                          .toList()));
            }
          }
        });
    journeys.removeIf(journey -> journey.stops().size() < 2);
    return journeys;
  }

  private List<Tie> ties(Findings findings) {
    List<Tie> ties = new ArrayList<>();
    Map<String, List<ServedStop>> complexes = new HashMap<>();
    stops.forEach(
        (b, stop) -> {
          List<ServedStop> earlier =
              b.stop().complex().isEmpty()
                  ? new ArrayList<>()
                  : complexes.computeIfAbsent(b.stop().complex(), key -> new ArrayList<>());
          for (ServedStop a : earlier) {
            double metres = Plane.distance(a.stop().at(), b.stop().at());
            if (metres > NEXT_STATION
                && metres <= WIDEST_COMPLEX
                && a.own().equals(b.own())
                && !Names.related(a.stop().name(), b.stop().name())) {
              findings.warn(
                  "parent-far-off",
                  "%s and %s share the parent %s, but lie %s m apart on one line, and are drawn as two stations."
                      .formatted(
                          a.stop().name(),
                          b.stop().name(),
                          a.stop().complex(),
                          Math.round(metres)));
            } else if (metres <= WIDEST_COMPLEX) {
              // Parents that tie no two lines together group platforms only, and leave interchanges
              // open.
              ties.add(
                  new Tie(
                      Objects.requireNonNull(stops.get(a)).id(),
                      stop.id(),
                      Tie.Kind.ONE_STATION,
                      Collections.disjoint(a.own(), b.own()),
                      null));
            }
          }
          earlier.add(b);
        });
    return ties;
  }
}
