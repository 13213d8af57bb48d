package org.ringmap.internal.layout.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * Lays networks out for tests, and judges the results by plain geometry that shares nothing with
 * the pipeline's own check.
 */
final class LaidOut {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private LaidOut() {}

  static LayoutOptions quick() {
    return new LayoutOptions(null, null, Effort.QUICK, 0.5, 1, null);
  }

  static Proposal correct(Network network, LayoutOptions options) {
    Proposal proposal =
        LayoutSearch.propose(network, options, new Findings(), Progress.SILENT).get(0);
    assertCorrect(network, proposal);
    return proposal;
  }

  static void assertCorrect(Network network, Proposal proposal) {
    Layout layout = proposal.layout();
    Map<String, String> stationOf =
        layout.places().stream().collect(Collectors.toMap(Place::id, Place::station));
    Set<List<Object>> drawn = new HashSet<>();
    for (Track track : layout.tracks()) {
      Set<String> ends =
          new HashSet<>(List.of(stationOf.get(track.from()), stationOf.get(track.to())));
      track.runs().stream()
          .filter(run -> ends.size() == 2)
          .forEach(run -> drawn.add(List.of(run.line(), ends)));
      for (int i = 1; i < track.path().size(); i++) {
        Polar a = track.path().get(i - 1);
        Polar b = track.path().get(i);
        assertThat(a.radius() == b.radius())
            .as("an arc or a spoke")
            .isNotEqualTo(a.angle() == b.angle());
      }
    }
    Set<List<Object>> wanted = new HashSet<>();
    network
        .edges()
        .forEach(
            edge ->
                edge.runs()
                    .forEach(
                        run -> wanted.add(List.of(run.line(), Set.of(edge.from(), edge.to())))));
    assertThat(drawn).isEqualTo(wanted);
    assertThat(crossings(layout)).isEqualTo(proposal.quality().crossings());
  }

  /** Where each station's first place is, by the station's name. */
  static Map<String, Point> positions(Layout layout) {
    Map<String, String> names =
        layout.stations().stream().collect(Collectors.toMap(Station::id, Station::name));
    Map<String, Point> positions = new TreeMap<>();
    layout
        .places()
        .forEach(
            place ->
                positions.putIfAbsent(
                    names.get(place.station()), new Point(place.at().x(), place.at().y())));
    return positions;
  }

  private static int crossings(Layout layout) {
    List<LineString> lines = layout.tracks().stream().map(LaidOut::sampled).toList();
    int crossings = 0;
    for (int i = 0; i < lines.size(); i++) {
      assertThat(lines.get(i).isSimple()).isTrue();
      for (int j = 0; j < i; j++) {
        if (lines.get(i).getEnvelopeInternal().intersects(lines.get(j).getEnvelopeInternal())) {
          Coordinate start = lines.get(i).getStartPoint().getCoordinate();
          Coordinate end = lines.get(i).getEndPoint().getCoordinate();
          crossings +=
              (int)
                  Arrays.stream(lines.get(i).intersection(lines.get(j)).getCoordinates())
                      .filter(at -> at.distance(start) > 1e-5 && at.distance(end) > 1e-5)
                      .count();
        }
      }
    }
    return crossings;
  }

  static LineString sampled(Track track) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 1; i < track.path().size(); i++) {
      Polar a = track.path().get(i - 1);
      Polar b = track.path().get(i);
      int steps = 1 + (int) (Math.abs(b.angle() - a.angle()) / 0.04);
      for (int step = i == 1 ? 0 : 1; step <= steps; step++) {
        Polar at =
            new Polar(
                a.radius() + (b.radius() - a.radius()) * step / steps,
                a.angle() + (b.angle() - a.angle()) * step / steps);
        points.add(new Coordinate(at.x(), at.y()));
      }
    }
    return GEOMETRY.createLineString(points.toArray(Coordinate[]::new));
  }
}
