package org.ringmap.internal.layout.incremental;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.layout.centre.Centre;
import org.ringmap.internal.layout.planarize.IndexedLines;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.layout.planarize.Vertex;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;

/**
 * Builds an {@link InheritedGraph}. As in a graph of chords, a node's first vertex has the node's
 * index.
 */
final class InheritedGraphBuilder {
  // In spacings: an old vertex this near is on a chord, and a new link then keeps this far beside
  // it.
  private static final double ON_CHORD = 0.02;
  private static final double BESIDE = 0.3;

  /** The share of such a link, at each end, in which it gets there. */
  private static final double BOW_END = 0.04;

  private final IndexedLines indexed;
  private final List<Vertex> vertices = new ArrayList<>();
  private final List<Span> connectors = new ArrayList<>();
  private final Set<Integer> held = new HashSet<>();
  private final Map<String, Integer> vertexOfPlace = new HashMap<>();
  private final Map<Integer, List<Integer>> verticesOfNode = new TreeMap<>();

  /** By link, its vertices from its start to its end. */
  private final Map<Integer, List<Integer>> paths = new HashMap<>();

  private int hub = Centre.NO_HUB;

  /** Each of the gathered nodes gets one vertex, at the place of it that has most lines. */
  InheritedGraphBuilder(LayoutFit fit, Set<Integer> gathered) {
    indexed = fit.services();
    IntStream.range(0, indexed.network().nodes().size())
        .forEach(node -> vertices.add(indexed.vertex(node, new Point(0, 0))));
    KeptPlaces kept = KeptPlaces.of(fit);
    Map<Integer, Place> busiest = new HashMap<>();
    for (Place place : kept.places()) {
      if (gathered.contains(node(fit, place))) {
        busiest.merge(node(fit, place), place, (a, b) -> lines(fit, b) > lines(fit, a) ? b : a);
      }
    }
    for (Place place : kept.places()) {
      int node = node(fit, place);
      int vertex = node;
      if (!gathered.contains(node) || place.equals(busiest.get(node))) {
        vertex = put(node, place.at());
        hub = place.at().radius() == 0 ? vertex : hub;
      }
      vertexOfPlace.put(place.id(), vertex);
      held.add(vertex);
    }
    for (KeptPlaces.Connector connector : kept.connectors()) {
      if (!gathered.contains(node(fit, connector.from()))) {
        connectors.add(
            Span.of(Span.Kind.CONNECTOR, vertex(connector.from()), vertex(connector.to())));
      }
    }
    fit.routes().forEach(this::follow);
  }

  private static int node(LayoutFit fit, Place place) {
    return Objects.requireNonNull(fit.nodeOfPlace().get(place.id()));
  }

  private static int lines(LayoutFit fit, Place place) {
    return fit.earlier().tracks().stream()
        .filter(track -> track.from().equals(place.id()) || track.to().equals(place.id()))
        .mapToInt(track -> track.runs().size())
        .sum();
  }

  /** The vertex of a place that is kept. */
  int vertex(Place place) {
    return Objects.requireNonNull(vertexOfPlace.get(place.id()));
  }

  InheritedGraph finish(double stride) {
    Set<Integer> inherited = Set.copyOf(paths.keySet());
    Map<Integer, Point> placed = new TreeMap<>();
    verticesOfNode.keySet().forEach(node -> placed.put(node, vertices.get(node).at()));
    NewNodes.place(indexed, placed, stride)
        .forEach((node, at) -> vertices.set(node, indexed.vertex(node, at)));
    List<Span> spans = new ArrayList<>();
    for (int link = 0; link < indexed.network().edges().size(); link++) {
      List<Integer> path =
          paths.containsKey(link)
              ? paths.get(link)
              : newPath(
                  facing(indexed.from(link), indexed.to(link)),
                  facing(indexed.to(link), indexed.from(link)));
      for (int i = 1; i < path.size(); i++) {
        spans.add(Span.track(path.get(i - 1), path.get(i), link));
      }
    }
    spans.addAll(connectors);
    return new InheritedGraph(new PlaneGraph(indexed, vertices, spans), held, inherited, hub);
  }

  /**
   * A chord. But one that lies along old track, as between two stations of one spoke, would weave
   * through it. That is led beside it, on the side where it crosses less.
   */
  private List<Integer> newPath(int from, int to) {
    Point a = vertices.get(from).at();
    Point b = vertices.get(to).at();
    if (held.stream()
        .noneMatch(
            v ->
                v != from
                    && v != to
                    && Polylines.distance(vertices.get(v).at(), a, b) < ON_CHORD)) {
      if (!held.contains(from) || !held.contains(to)) {
        return List.of(from, to);
      }
      // Between two old places it may need a step, and so a vertex to turn at.
      vertices.add(new Vertex(a.towards(b, 0.5), Vertex.Kind.WAYPOINT, Vertex.NO_NODE));
      return List.of(from, vertices.size() - 1, to);
    }
    Point aside = b.minus(a).unit().right();
    List<Point> bow =
        Collections.min(
            Stream.of(BESIDE, -BESIDE)
                .map(
                    by ->
                        List.of(
                            a.towards(b, BOW_END).plus(aside, by),
                            b.towards(a, BOW_END).plus(aside, by)))
                .toList(),
            Comparator.comparingInt(side -> crossings(side.get(0), side.get(1))));
    bow.forEach(at -> vertices.add(new Vertex(at, Vertex.Kind.WAYPOINT, Vertex.NO_NODE)));
    return List.of(from, vertices.size() - 2, vertices.size() - 1, to);
  }

  private int crossings(Point a, Point b) {
    int crossings = 0;
    for (List<Integer> path : paths.values()) {
      for (int i = 1; i < path.size(); i++) {
        crossings +=
            Polylines.crossing(
                        a, b, vertices.get(path.get(i - 1)).at(), vertices.get(path.get(i)).at())
                    < 0
                ? 0
                : 1;
      }
    }
    return crossings;
  }

  private int put(int node, Polar at) {
    List<Integer> own = verticesOfNode.computeIfAbsent(node, n -> new ArrayList<>());
    int vertex = own.isEmpty() ? node : vertices.size();
    if (vertex == node) {
      vertices.set(node, indexed.vertex(node, point(at)));
    } else {
      vertices.add(indexed.vertex(node, point(at)));
    }
    own.add(vertex);
    return vertex;
  }

  /** Spreads a route's new nodes evenly along its path. */
  private void follow(EarlierPaths.Route route) {
    EarlierPath oldPath = route.oldPath();
    Deque<EarlierPath.Mark> waypoints = new ArrayDeque<>(oldPath.waypoints());
    int vertex = Objects.requireNonNull(vertexOfPlace.get(oldPath.from()));
    double passed = 0;
    for (int i = 0; i < route.links().size(); i++) {
      boolean last = i == route.links().size() - 1;
      EarlierPath.Mark stop = oldPath.mark(oldPath.length() * (i + 1) / route.links().size());
      List<Integer> path = new ArrayList<>(List.of(vertex));
      while (!waypoints.isEmpty() && (last || waypoints.element().along() < stop.along() - 0.01)) {
        EarlierPath.Mark waypoint = waypoints.remove();
        if (waypoint.along() > passed + 0.01) {
          path.add(vertices.size());
          held.add(vertices.size());
          vertices.add(new Vertex(point(waypoint.at()), Vertex.Kind.WAYPOINT, Vertex.NO_NODE));
        }
      }
      vertex =
          last
              ? Objects.requireNonNull(vertexOfPlace.get(oldPath.to()))
              : put(route.nodes().get(i + 1), stop.at());
      passed = stop.along();
      path.add(vertex);
      if (indexed.from(route.links().get(i)) != route.nodes().get(i)) {
        Collections.reverse(path);
      }
      paths.put(route.links().get(i), path);
    }
  }

  /** The vertex of a node that is nearest to another node. */
  private int facing(int node, int other) {
    return Collections.min(
        verticesOfNode.getOrDefault(node, List.of(node)),
        Comparator.comparingDouble(v -> vertices.get(v).at().distance(vertices.get(other).at())));
  }

  private static Point point(Polar at) {
    return new Point(at.x(), at.y());
  }
}
