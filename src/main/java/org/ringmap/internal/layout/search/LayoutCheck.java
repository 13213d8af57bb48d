package org.ringmap.internal.layout.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Vertex;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.PlaceIds;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;

/** The last look at a layout, from its paths alone, which stops a wrong map from being written. */
final class LayoutCheck {
  private static final double TURN = 2 * Math.PI;
  private static final double TOUCHING = 1e-6;

  /** An arc or a spoke, as a box of radii and angles. */
  private record TrackBox(
      int track, int index, double inner, double outer, double from, double to) {}

  private final Network network;
  private final Layout layout;
  private final Map<String, Place> places = new HashMap<>();

  private LayoutCheck(Network network, Layout layout) {
    this.network = network;
    this.layout = layout;
    layout.places().forEach(place -> places.put(place.id(), place));
  }

  /**
   * What is wrong with a layout, if anything. Its first tracks must be those of the network's
   * links.
   *
   * @param planarized the graph whose crossings are the only ones allowed
   */
  static Optional<String> fault(Layout layout, PlaneGraph planarized) {
    LayoutCheck check = new LayoutCheck(planarized.services().network(), layout);
    return check.missing().or(check::offGrid).or(() -> check.crossing(planarized));
  }

  private Optional<String> missing() {
    for (Node node : network.nodes()) {
      Place place = places.get(node.id());
      if (place == null || !Objects.equals(place.station(), node.station())) {
        return Optional.of("node " + node.id() + " is missing");
      }
    }
    Set<String> nodes = network.nodes().stream().map(Node::id).collect(Collectors.toSet());
    for (int link = 0; link < network.edges().size(); link++) {
      Edge edge = network.edges().get(link);
      Track track = link < layout.tracks().size() ? layout.tracks().get(link) : null;
      if (track == null
          || !PlaceIds.node(track.from(), nodes).equals(edge.from())
          || !PlaceIds.node(track.to(), nodes).equals(edge.to())
          || !lines(track.runs()).equals(lines(edge.runs()))) {
        return Optional.of("the link from " + edge.from() + " to " + edge.to() + " is missing");
      }
    }
    return Optional.empty();
  }

  private static Set<String> lines(List<Run> runs) {
    return runs.stream().map(Run::line).collect(Collectors.toSet());
  }

  private Optional<String> offGrid() {
    for (Track track : layout.tracks()) {
      List<Polar> path = track.path();
      if (path.size() < 2
          || !endsAt(path.get(0), track.from())
          || !endsAt(path.get(path.size() - 1), track.to())) {
        return Optional.of(name(track) + " does not reach its ends");
      }
      for (int i = 1; i < path.size(); i++) {
        boolean arc = path.get(i).radius() == path.get(i - 1).radius();
        boolean spoke = path.get(i).angle() == path.get(i - 1).angle();
        if (arc == spoke || !(path.get(i).radius() >= 0)) {
          return Optional.of(name(track) + " has a piece that is neither ring nor spoke");
        }
      }
    }
    return Optional.empty();
  }

  private boolean endsAt(Polar end, String id) {
    Place place = places.get(id);
    return place != null && place.at().point().distance(end.point()) < TOUCHING;
  }

  private Optional<String> crossing(PlaneGraph planarized) {
    Map<List<Integer>, Integer> allowed = new HashMap<>();
    for (int v = 0; v < planarized.vertices().size(); v++) {
      if (planarized.vertices().get(v).kind() == Vertex.Kind.CROSSING) {
        allowed.merge(
            planarized.darts(v).stream()
                .map(dart -> planarized.span(dart).link())
                .distinct()
                .sorted()
                .toList(),
            1,
            Integer::sum);
      }
    }
    List<TrackBox> pieces = pieces();
    pieces.sort(Comparator.comparingDouble(TrackBox::inner));
    for (int i = 0; i < pieces.size(); i++) {
      TrackBox a = pieces.get(i);
      for (int j = i + 1; j < pieces.size() && pieces.get(j).inner < a.outer + TOUCHING; j++) {
        TrackBox b = pieces.get(j);
        int meetings = meetings(a, b);
        if (meetings > 0
            && allowed.merge(
                    List.of(Math.min(a.track, b.track), Math.max(a.track, b.track)),
                    -meetings,
                    Integer::sum)
                < 0) {
          return Optional.of(
              name(layout.tracks().get(a.track))
                  + " crosses "
                  + name(layout.tracks().get(b.track)));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * How often two pieces meet other than at a point where they are joined. Running along each other
   * counts for many.
   */
  private int meetings(TrackBox a, TrackBox b) {
    int meetings = 0;
    for (double shift = TURN * Math.ceil((a.from - b.to - TOUCHING) / TURN);
        b.from + shift < a.to + TOUCHING;
        shift += TURN) {
      double angle = Math.max(a.from, b.from + shift);
      double overlap = Math.min(a.to, b.to + shift) - angle + Math.min(a.outer, b.outer) - b.inner;
      if (overlap > 2 * TOUCHING) {
        return layout.tracks().size();
      }
      meetings += joinedAt(a, b, new Polar(b.inner, angle)) ? 0 : 1;
    }
    return meetings;
  }

  private boolean joinedAt(TrackBox a, TrackBox b, Polar at) {
    if (a.track == b.track) {
      return Math.abs(a.index - b.index) == 1;
    }
    Track first = layout.tracks().get(a.track);
    Track second = layout.tracks().get(b.track);
    return Stream.of(first.from(), first.to())
        .anyMatch(end -> (end.equals(second.from()) || end.equals(second.to())) && endsAt(at, end));
  }

  private List<TrackBox> pieces() {
    List<TrackBox> pieces = new ArrayList<>();
    for (int t = 0; t < layout.tracks().size(); t++) {
      List<Polar> path = layout.tracks().get(t).path();
      for (int i = 1; i < path.size(); i++) {
        Polar a = path.get(i - 1);
        Polar b = path.get(i);
        pieces.add(
            new TrackBox(
                t,
                i,
                Math.min(a.radius(), b.radius()),
                Math.max(a.radius(), b.radius()),
                Math.min(a.angle(), b.angle()),
                Math.max(a.angle(), b.angle())));
      }
    }
    return pieces;
  }

  private static String name(Track track) {
    return "the track from " + track.from() + " to " + track.to();
  }
}
