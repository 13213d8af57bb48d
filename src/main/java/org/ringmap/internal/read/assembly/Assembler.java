package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.model.network.Section;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.read.audit.Unaudited;
import org.ringmap.internal.read.common.Limits;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.read.stated.Statement;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.read.track.Polyline;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Makes a network of what inputs state, for the audit to check against them.
 *
 * <p>Evidence has one rank throughout. What an input states comes first: an order of calls, a
 * relation's members, a vertex at a station, a station's list of lines, a parent or a transfer.
 * What names suggest comes next. Nearness fills the gaps that are left, and never overrules.
 */
public final class Assembler {
  private Assembler() {}

  /** For inputs without drawn track. The network has no lines if they select none. */
  public static Unaudited assemble(List<Statement> inputs, ReadOptions options, Findings findings) {
    List<LonLat> places =
        inputs.stream().flatMap(input -> input.sites().stream()).map(Site::at).toList();
    return assemble(
        inputs,
        new Plane(places.isEmpty() ? new LonLat(0, 0) : Distances.middle(places)),
        options,
        findings);
  }

  /** The same for any inputs, given the plane that their track is drawn on. */
  public static Unaudited assemble(
      List<Statement> inputs, Plane plane, ReadOptions options, Findings findings) {
    DrawnLines drawn = new DrawnLines(inputs, plane);
    SiteUse use = new SiteUse(inputs);
    StationGrouping grouping = new StationGrouping(inputs, use, drawn, plane, options, findings);
    Map<Stop, Complex> stationOf = Complexes.of(grouping.groups(), use, plane, options, findings);
    List<Complex> stations = stationOf.values().stream().distinct().toList();
    if (stations.size() > Limits.MOST_STATIONS) {
      throw new Limits.Exceeded(stations.size() + " stations", Limits.MOST_STATIONS);
    }
    List<Itinerary> itineraries =
        inputs.stream()
            .flatMap(input -> input.journeys().stream())
            .map(journey -> Itinerary.of(journey, stationOf, plane))
            .filter(itinerary -> itinerary.calls().size() > 1)
            .toList();
    Tracing tracing = new Tracing(drawn, stations, findings);
    List<RouteGroup> lines = LineGrouping.group(inputs, itineraries, tracing, options, findings);
    List<Service> services = ServiceSelection.select(lines, options.period(), findings);
    List<String> credits =
        inputs.stream().flatMap(input -> input.credits().stream()).distinct().toList();
    Network network = NetworkAssembly.assemble(services, stations, plane, credits, findings);
    StationDoubts.raise(inputs, grouping, stationOf, services, findings);
    Set<String> settled =
        stations.stream()
            .filter(
                station ->
                    station.stops().stream().map(use::site).allMatch(grouping.stated()::isSettled))
            .map(Complex::id)
            .collect(Collectors.toSet());
    return new Unaudited(
        network.with(
            statuses(network, lines, tracing, plane).withWalks(grouping.stated().walks(stationOf))),
        services.stream().flatMap(service -> service.rides().stream()).toList(),
        settled,
        stations.stream().filter(Complex::barred).map(Complex::id).collect(Collectors.toSet()));
  }

  /** Which lines, or else which of their links, have track that is planned or being built. */
  private static Remarks statuses(
      Network network, List<RouteGroup> lines, Tracing tracing, Plane plane) {
    Map<String, LonLat> places = network.nodePositions();
    Map<String, Status> whole = new HashMap<>();
    List<Section> sections = new ArrayList<>();
    for (RouteGroup line : lines) {
      if (line.routes().stream().anyMatch(tracing::hasPlanned)) {
        List<Section> own = new ArrayList<>();
        for (Edge edge : network.edgesOf(line.line())) {
          Polyline path =
              new Polyline(
                  Stream.of(
                          List.of(places.get(edge.from())),
                          edge.via(),
                          List.of(places.get(edge.to())))
                      .flatMap(List::stream)
                      .map(plane::project)
                      .toList());
          own.add(
              new Section(
                  line.line().id(),
                  edge.from(),
                  edge.to(),
                  tracing.status(line.routes(), path.at(path.length() / 2))));
        }
        if (own.stream().map(Section::status).distinct().count() == 1
            && !own.get(0).status().kind().isServed()) {
          whole.put(line.line().id(), own.get(0).status());
        } else {
          own.stream()
              .filter(section -> !section.status().kind().isServed())
              .forEach(sections::add);
        }
      }
    }
    return new Remarks(List.of(), whole, sections);
  }
}
