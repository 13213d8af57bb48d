package org.ringmap.internal.layout.steering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.layout.planarize.Vertex;
import org.ringmap.internal.layout.search.Constraints;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.layout.search.Revision;
import org.ringmap.internal.layout.shape.Chain;
import org.ringmap.internal.layout.shape.Cylinder;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.layout.shape.ShapeWeights;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.wishes.UnmetWish;
import org.ringmap.internal.model.wishes.Wish;

/**
 * Turns some track into one ring or one spoke. Its labels are bound, with those of the earlier
 * wishes and of the circles, and all other labels stay if they can. The validity test then either
 * passes a shape, or shows a monotone cycle that nothing is free to mend.
 */
final class Reshaping {
  /** A corner's price against a change of direction: the usual one, and one that saves corners. */
  private static final double[] STIFFNESSES = {KeptWishes.STIFFNESS, 8};

  /** How many ways to split an interchange are tried, where the line cannot pass it straight. */
  private static final int SPLIT_WAYS = 3;

  /** A shape with more corners than this beyond those of the simplest is not drawn. */
  private static final int MOST_EXTRA_CORNERS = 5;

  private static final int MOST_NAMED = 40;

  /** The shapes in which the track runs as asked, each with the weights that give it. */
  private record Shapes(KeptWishes decided, Map<Shape, ShapeWeights> valid) {}

  private final LayoutIndex index;
  private final Wish.Runs runs;
  private final List<Wish> kept;
  private final LayoutGraph graph;
  private final Map<String, List<Integer>> circles;

  private final List<UnmetWish> refusals = new ArrayList<>();

  /** Interchanges whose other tracks are in the way. */
  private final Set<Integer> blocking = new TreeSet<>();

  Reshaping(
      LayoutIndex index,
      Network network,
      Wish.Runs runs,
      List<Wish> kept,
      Map<String, List<Integer>> circles) {
    this.index = index;
    this.kept = kept;
    this.runs = runs;
    graph =
        new LayoutGraph(
            index.layout(),
            network,
            index.route(runs.track()).stream()
                .map(LayoutIndex.Step::track)
                .collect(Collectors.toSet()));
    this.circles = circles;
  }

  /**
   * The best layout in which the track runs as asked.
   *
   * @param wish what to refuse, which may be more than the direction
   */
  Proposal turn(Wish wish, Revision revision) throws Refused {
    List<Revision.Start> starts = starts(shapes(wish, Map.of()), revision);
    List<Integer> interchanges = List.copyOf(blocking);
    for (int way = 0; way < SPLIT_WAYS && starts.isEmpty() && !interchanges.isEmpty(); way++) {
      Map<Integer, Integer> splits = new HashMap<>();
      for (int vertex : interchanges) {
        splits.put(vertex, way);
      }
      starts = starts(shapes(wish, splits), revision);
    }
    Optional<Proposal> best = revision.best(starts, Constraints.Freedom.RESHAPE_NEARBY);
    if (best.isPresent()) {
      return best.get();
    }
    throw new Refused(
        refusals.stream()
            .min(Comparator.comparing(refusal -> refusal.cycle().isEmpty()))
            .orElse(UnmetWish.because(wish, "the track round it cannot make room")));
  }

  /** How many corners the simplest shape saves. It is not drawn, so this takes little time. */
  int cornersSaved() {
    Shapes whole = shapes(runs, Map.of());
    return whole.valid.keySet().stream()
        .mapToInt(shape -> whole.decided.shape().corners() - shape.corners())
        .max()
        .orElse(0);
  }

  private Shapes shapes(Wish wish, Map<Integer, Integer> splits) {
    KeptWishes decided = KeptWishes.of(index, graph, graph.wrap(splits), kept, circles);
    Cylinder cylinder = decided.shape().cylinder();
    DartRoute route = new DartRoute(cylinder.graph(), index.route(runs.track()));
    Map<Shape, ShapeWeights> shapes = new LinkedHashMap<>();
    Map<Integer, Integer> staying = graph.labels(cylinder);
    staying.keySet().removeAll(dartsNear(cylinder.graph(), route.darts()));
    for (Map<Integer, Integer> labels :
        route.straightened(decided.shape(), runs.course(), runs.sense())) {
      Optional<Wish> rival =
          labels.keySet().stream()
              .filter(dart -> !Objects.equals(labels.get(dart), decided.bound().get(dart)))
              .map(decided.binders()::get)
              .filter(Objects::nonNull)
              .findFirst();
      if (rival.isPresent()) {
        refusals.add(UnmetWish.against(wish, rival.get()));
        continue;
      }
      Map<Integer, Integer> bound = new TreeMap<>(decided.bound());
      bound.putAll(labels);
      for (double stiffness : STIFFNESSES) {
        ShapeWeights weights = ShapeWeights.of(stiffness).wishing(staying).binding(bound);
        Shape shape = Shape.of(cylinder, weights);
        Optional<UnmetWish> refusal =
            cycle(shape, bound, wish).or(() -> misfit(shape, bound, decided, wish));
        if (refusal.isPresent()) {
          refusals.add(refusal.get());
          break;
        }
        if (shapes.keySet().stream().noneMatch(shape::sameDirections)) {
          shapes.put(shape, weights);
        }
      }
    }
    return new Shapes(decided, shapes);
  }

  /** Displaces the drawing for the simplest of some shapes. */
  private List<Revision.Start> starts(Shapes shapes, Revision revision) {
    List<Revision.Start> drawings = new ArrayList<>();
    KeptWishes decided = shapes.decided;
    for (Shape shape :
        shapes.valid.keySet().stream().sorted(Comparator.comparingInt(Shape::corners)).toList()) {
      if (drawings.isEmpty()
          || shape.corners()
              <= drawings.get(0).displacement().shape().corners() + MOST_EXTRA_CORNERS) {
        Set<Integer> placed = new HashSet<>(graph.placed());
        shape.skeleton().chains().forEach(chain -> release(decided.shape(), shape, chain, placed));
        Constraints constraints =
            new Constraints(
                shape.cylinder(),
                Objects.requireNonNull(shapes.valid.get(shape)),
                List.copyOf(decided.pins().keySet()),
                placed,
                decided.stops(),
                Set.of());
        revision
            .start(constraints, shape, Constraints.Freedom.RESHAPE_NEARBY)
            .filter(start -> start.missedPins().isEmpty())
            .ifPresent(drawings::add);
      }
    }
    return drawings;
  }

  /** The darts of all links and connectors that meet one of these darts. */
  private static Set<Integer> dartsNear(PlaneGraph plane, List<Integer> darts) {
    Set<Integer> near =
        darts.stream()
            .flatMap(dart -> plane.darts(plane.tail(dart)).stream())
            .collect(Collectors.toSet());
    Set<Integer> links =
        near.stream()
            .map(dart -> plane.span(dart).link())
            .filter(link -> link != Span.NO_LINK)
            .collect(Collectors.toSet());
    return IntStream.range(0, 2 * plane.spans().size())
        .filter(
            dart ->
                near.contains(dart)
                    || near.contains(dart ^ 1)
                    || links.contains(plane.span(dart).link()))
        .boxed()
        .collect(Collectors.toSet());
  }

  /** From the first turned span of a chain to the last, and on to a loose end. Junctions stay. */
  private static void release(Shape before, Shape shape, Chain chain, Set<Integer> placed) {
    PlaneGraph plane = shape.cylinder().graph();
    List<Integer> darts = chain.darts();
    IntPredicate hasTurned = dart -> shape.label(dart) != before.label(dart);
    int[] turned =
        IntStream.range(0, darts.size())
            .filter(i -> hasTurned.test(darts.get(i)) || hasTurned.test(darts.get(i) ^ 1))
            .toArray();
    if (turned.length > 0) {
      int end = darts.size() - 1;
      int first = plane.darts(plane.tail(darts.get(0))).size() == 1 ? 0 : turned[0];
      int last =
          plane.darts(plane.head(darts.get(end))).size() == 1 ? end : turned[turned.length - 1];
      for (int dart : darts.subList(first, last + 1)) {
        Stream.of(plane.tail(dart), plane.head(dart))
            .filter(vertex -> plane.darts(vertex).size() <= 2)
            .forEach(placed::remove);
      }
    }
  }

  /** A monotone cycle of which all the track is bound. */
  private Optional<UnmetWish> cycle(Shape shape, Map<Integer, Integer> bound, Wish wish) {
    PlaneGraph plane = shape.cylinder().graph();
    return shape.mendedCycles().stream()
        .filter(
            spans ->
                spans.stream()
                    .allMatch(
                        span ->
                            bound.containsKey(2 * span)
                                || plane.spans().get(span).kind() == Span.Kind.CONNECTOR))
        .findFirst()
        .map(spans -> refusal(plane, spans, wish));
  }

  private UnmetWish refusal(PlaneGraph plane, List<Integer> cycle, Wish wish) {
    List<Span> spans = cycle.stream().map(plane.spans()::get).toList();
    List<Integer> links =
        spans.stream().map(Span::link).filter(link -> link != Span.NO_LINK).distinct().toList();
    List<String> stations =
        spans.stream()
            .flatMap(span -> Stream.of(span.from(), span.to()))
            .sorted(Comparator.comparingDouble(vertex -> Point.ORIGIN.bearingTo(plane.at(vertex))))
            .flatMap(vertex -> station(plane, vertex).stream())
            .distinct()
            .map(index::name)
            .toList();
    List<String> round = new ArrayList<>(circles.keySet());
    round.removeIf(line -> Collections.disjoint(circles.getOrDefault(line, List.of()), links));
    String reason =
        "it would close a monotone cycle, which goes round the centre only inward or only outward and so cannot meet itself: "
            + String.join(", ", stations.subList(0, Math.min(MOST_NAMED, stations.size())))
            + (stations.size() > MOST_NAMED ? " and more" : "")
            + (round.isEmpty()
                ? ""
                : ". A circle may be opened once \"rings\" leaves its line out");
    return new UnmetWish(wish, reason, null, withConnectors(links), round);
  }

  /** The links, and the tracks within interchanges that join them. */
  private List<Integer> withConnectors(List<Integer> links) {
    List<Track> tracks = index.layout().tracks();
    Set<String> ends = new HashSet<>();
    links.stream()
        .map(tracks::get)
        .forEach(track -> ends.addAll(List.of(track.from(), track.to())));
    IntPredicate joins =
        t ->
            index.isConnector(tracks.get(t))
                && ends.contains(tracks.get(t).from())
                && ends.contains(tracks.get(t).to());
    return IntStream.range(0, tracks.size())
        .filter(t -> links.contains(t) || joins.test(t))
        .boxed()
        .toList();
  }

  /** A bound label that gave way, since no two tracks can leave a vertex in one direction. */
  private Optional<UnmetWish> misfit(
      Shape shape, Map<Integer, Integer> bound, KeptWishes decided, Wish wish) {
    PlaneGraph plane = shape.cylinder().graph();
    List<Integer> missed =
        bound.keySet().stream()
            .filter(dart -> !Objects.equals(shape.label(dart), bound.get(dart)))
            .toList();
    if (missed.isEmpty()) {
      return Optional.empty();
    }
    int vertex = plane.tail(missed.get(0));
    for (int dart : missed) {
      station(plane, plane.tail(dart))
          .filter(
              station ->
                  index.placesOf(station).size() == 1
                      && index.placesOf(station).get(0).at().radius() > 0)
          .ifPresent(station -> blocking.add(plane.vertices().get(plane.tail(dart)).node()));
    }
    String where =
        station(plane, vertex).map(index::name).orElse("a junction or crossing on the way");
    return plane.darts(vertex).stream()
        .map(decided.binders()::get)
        .filter(Objects::nonNull)
        .findFirst()
        .map(rival -> UnmetWish.against(wish, rival))
        .or(
            () ->
                Optional.of(
                    UnmetWish.because(
                        wish, "at " + where + " the other tracks leave it no way to run so")));
  }

  private static Optional<String> station(PlaneGraph plane, int vertex) {
    Vertex at = plane.vertices().get(vertex);
    return at.hasNode()
        ? Optional.ofNullable(plane.services().network().nodes().get(at.node()).station())
        : Optional.empty();
  }
}
