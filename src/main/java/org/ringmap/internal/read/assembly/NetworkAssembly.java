package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.support.diagnostics.Findings;

/** Puts the lines' tracks together as a network, and reports what is left off it. */
final class NetworkAssembly {
  private NetworkAssembly() {}

  static Network assemble(
      List<Service> services,
      List<Complex> stations,
      Plane plane,
      List<String> credits,
      Findings findings) {
    HopRouter router = HopRouter.of(services, plane);
    List<Line> lines = new ArrayList<>();
    Map<Step, List<Run>> runs = new LinkedHashMap<>();
    Map<Complex, List<LineTrack>> tracksAt = new HashMap<>();
    for (Service service : services) {
      LineTrack track = new LineTrack(service, router);
      reportRare(track, findings);
      for (Step link : track.links()) {
        Complex towards = track.towards(link);
        runs.computeIfAbsent(link, key -> new ArrayList<>())
            .add(new Run(service.line().id(), towards == null ? null : towards.id()));
      }
      track
          .stations()
          .forEach(
              station -> tracksAt.computeIfAbsent(station, key -> new ArrayList<>()).add(track));
      if (!track.stations().isEmpty()) {
        lines.add(service.line());
      } else {
        findings.leftOut(
            "line-without-stations",
            "Line " + service.line().label() + " has no link on enough of its trips to be drawn.");
      }
    }
    List<Station> drawn = new ArrayList<>();
    List<Node> nodes = new ArrayList<>();
    for (Complex station : stations) {
      List<LineTrack> tracks = tracksAt.get(station);
      if (tracks == null && !station.stops().get(0).id().startsWith(Site.UNNUMBERED)) {
        findings.dropped(
            "station-not-served",
            station.name()
                + " ["
                + station.id()
                + "] is served only by depot runs, diversions or lines that are not drawn.");
      } else if (tracks == null) {
        findings.leftOut(
            "station-without-link", station.name() + " has no track to another station.");
      } else {
        drawn.add(new Station(station.id(), station.name(), signage(station, tracks, findings)));
        nodes.add(node(station, tracks));
      }
    }
    List<Edge> edges = new ArrayList<>();
    runs.forEach(
        (link, onLink) ->
            edges.add(
                new Edge(
                    link.from().id(),
                    link.to().id(),
                    onLink,
                    router.via(link).stream().map(plane::unproject).toList())));
    return new Network(lines, drawn, nodes, edges, credits);
  }

  /** A station gets the mark for one direction if no line serves it in both. */
  private static Signage signage(Complex station, List<LineTrack> tracks, Findings findings) {
    List<LineTrack> calling =
        tracks.stream().filter(track -> track.service().calls().contains(station)).toList();

    int oneWay = 0;
    for (LineTrack track : calling) {
      Complex next = track.callsOnlyTowards(station);
      if (next != null) {

        oneWay++;
        findings.warn(
            "one-direction-stop",
            "Line %s calls at %s only towards %s."
                .formatted(track.service().line().label(), station.name(), next.name()));
      }
    }
    Signage signage = station.signage();
    return oneWay == 0 || oneWay < calling.size()
        ? signage
        : signage.plus(List.of(Symbol.ONE_DIRECTION));
  }

  /** A station that lines pass but none calls at regularly is shown as served by them. */
  private static Node node(Complex station, List<LineTrack> tracks) {
    List<String> passing =
        tracks.stream()
            .map(LineTrack::service)
            .filter(s -> !s.calls().contains(station))
            .map(s -> s.line().id())
            .toList();
    return new Node(
        station.id(),
        station.at(),
        station.id(),
        passing.size() == tracks.size() ? List.of() : passing,
        tracks.stream().flatMap(track -> track.exclusions(station).stream()).toList());
  }

  private static void reportRare(LineTrack track, Findings findings) {
    Service service = track.service();
    String line = "Line " + service.line().label();
    for (Step link : track.rareLinks()) {
      findings.dropped(
          "rare-link",
          line
              + " runs between "
              + link.from().name()
              + " and "
              + link.to().name()
              + onShare(track.shareBothWays(link)));
    }
    for (Complex station : service.rareCalls()) {
      findings.dropped(
          "rare-call", line + " calls at " + station.name() + onShare(service.callShare(station)));
    }
  }

  private static String onShare(double share) {
    return String.format(Locale.ROOT, " on %.1f%% of its trips.", 100 * share);
  }
}
