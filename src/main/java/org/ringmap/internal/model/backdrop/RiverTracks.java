package org.ringmap.internal.model.backdrop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.PlaceIds;
import org.ringmap.internal.model.layout.PlannedRiver;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;

/**
 * Lays the rivers into a network as lines without stations. A fresh layout then gives them rings,
 * spokes and room as it does to track, and keeps the names off them. They are taken out again
 * before the map is drawn.
 */
public final class RiverTracks {
  /**
   * How the ids of their lines and nodes start, which no others do. A line's goes on with its
   * width.
   */
  private static final String MARK = "\0river ";

  /**
   * In median links: how far a track may stray from its river, and the step between the points that
   * it may take.
   */
  private static final double TOLERANCE = 1.2;

  private static final double STEP = 0.25;

  /** A river needs room between two bridges if it stays this near to the nodes, in median links. */
  private static final double IN_TOWN = 2.5;

  /** Beyond its outer bridges it does while it is this near to them, for at most so many steps. */
  private static final double BY_NODES = 1.2;

  private static final int LONGEST_STUB = 16;

  /** The width of open water under a link, in station spacings. */
  private static final double STRAIT = 1;

  private final Network network;
  private final Geography geography;
  private final double median;
  private final List<Line> lines;
  private final List<Node> nodes;
  private final List<Edge> edges;

  /**
   * Each river's course in short steps. An end that joins another river is a point of that one's.
   */
  private final List<List<Point>> courses = new ArrayList<>();

  /** The points that must be nodes: the confluences, and where the stubs begin. */
  private final Set<Point> joints = new HashSet<>();

  private final Map<Point, String> ids = new HashMap<>();

  private RiverTracks(Network network, Geography geography) {
    this.network = network;
    this.geography = geography;
    double[] lengths =
        network.edges().stream()
            .mapToDouble(edge -> at(edge.from()).distance(at(edge.to())))
            .sorted()
            .toArray();
    median = Math.max(1, lengths[lengths.length / 2]);
    lines = new ArrayList<>(network.lines());
    nodes = new ArrayList<>(network.nodes());
    edges = new ArrayList<>(network.edges());
    for (River river : geography.rivers()) {
      List<Point> course = new ArrayList<>(inSteps(river.course()));
      join(course, 0, river.start());
      join(course, course.size() - 1, river.end());
      courses.add(course);
    }
  }

  /**
   * The network with a line for each reach of a river that passes under it, and across each link
   * over open water.
   */
  public static Network add(Network network, Geography geography) {
    if (geography.rivers().isEmpty() && geography.shores().isEmpty()) {
      return network;
    }
    RiverTracks tracks = new RiverTracks(network, geography);
    for (int i = 0; i < geography.rivers().size(); i++) {
      tracks.addReaches(tracks.courses.get(i), geography.rivers().get(i).width());
    }
    network.edges().forEach(tracks::addStrait);
    return new Network(
        tracks.lines,
        network.stations(),
        tracks.nodes,
        tracks.edges,
        network.credits(),
        network.remarks());
  }

  /** In station spacings; 0 if the line is no river. */
  public static double width(String line) {
    return isRiver(line) ? Double.parseDouble(line.split(" ", -1)[1]) : 0;
  }

  static Line line(double width, int number) {
    return new Line(MARK + width + " " + number, "", "", "8fc1e8", Mode.UNKNOWN);
  }

  static String nodeId(int number) {
    return MARK + number;
  }

  private static boolean isRiver(String id) {
    return id.startsWith(MARK);
  }

  /** A layout of such a network, without the rivers. */
  public static Layout without(Layout layout) {
    return new Layout(
        layout.anchor(),
        layout.lines().stream().filter(line -> !isRiver(line.id())).toList(),
        layout.stations(),
        layout.places().stream().filter(place -> !isRiver(place.id())).toList(),
        layout.tracks().stream().filter(track -> !isRiver(track.from())).toList());
  }

  /** Where it has them. */
  public static List<PlannedRiver> in(Layout layout) {
    Map<String, List<Polar>> paths = new LinkedHashMap<>();
    // The tracks of the links come first, in their order.
    for (Track track : layout.tracks()) {
      if (isRiver(track.from()) && !node(track.from()).equals(node(track.to()))) {
        List<Polar> path =
            paths.computeIfAbsent(track.runs().get(0).line(), line -> new ArrayList<>());
        double turn =
            path.isEmpty() ? 0 : path.get(path.size() - 1).angle() - track.path().get(0).angle();
        double turns = 2 * Math.PI * Math.rint(turn / (2 * Math.PI));
        track.path().forEach(at -> path.add(new Polar(at.radius(), at.angle() + turns)));
      }
    }
    return paths.entrySet().stream()
        .map(river -> new PlannedRiver(river.getValue(), width(river.getKey())))
        .toList();
  }

  private static String node(String place) {
    return place.contains("~") ? PlaceIds.node(place, Set.of()) : place;
  }

  private Point at(String node) {
    return Objects.requireNonNull(geography.nodes().get(node), node);
  }

  private List<Point> inSteps(List<Point> course) {
    List<Point> fine = Polylines.divided(course, STEP * median / 4);
    List<Point> steps = new ArrayList<>(fine.subList(0, 1));
    for (Point at : fine.subList(1, fine.size() - 1)) {
      // Beside a node, a longer step could pass it on the wrong side.
      if (at.distance(steps.get(steps.size() - 1)) >= STEP * median || isNearNodes(at, STEP)) {
        steps.add(at);
      }
    }
    steps.add(fine.get(fine.size() - 1));
    return steps;
  }

  private void join(List<Point> course, int end, River.Mouth mouth) {
    if (mouth == River.Mouth.RIVER) {
      courses.stream()
          .flatMap(List::stream)
          .filter(at -> !isBridged(at, course.get(end)))
          .min(Comparator.comparingDouble(course.get(end)::distance))
          .ifPresent(
              at -> {
                course.set(end, at);
                joints.add(at);
              });
    }
  }

  /** Each stretch in town that has a bridge, from its first bridge or confluence to its last. */
  private void addReaches(List<Point> course, double width) {
    int first = -1;
    int last = -1;
    int taken = -1;
    boolean bridged = false;
    for (int i = 1; i < course.size(); i++) {
      boolean bridge = isBridged(course.get(i - 1), course.get(i));
      if (bridge || joints.contains(course.get(i - 1)) || joints.contains(course.get(i))) {
        first = first < 0 ? i - 1 : first;
        last = i;
        bridged |= bridge;
      }
      if (i == course.size() - 1 || !isNearNodes(course.get(i), IN_TOWN)) {
        if (bridged) {
          int from = Math.max(Math.min(first, taken + 1), stub(course, first, -1));
          taken = stub(course, last, 1);
          joints.addAll(List.of(course.get(first), course.get(last)));
          addEdges(course.subList(from, taken + 1), addLine(width));
        }
        first = -1;
        bridged = false;
      }
    }
  }

  private String addLine(double width) {
    lines.add(line(width, lines.size()));
    return lines.get(lines.size() - 1).id();
  }

  /** Square to a link, through the middle of the water between its first shore and its second. */
  private void addStrait(Edge link) {
    Point from = at(link.from());
    Point to = at(link.to());
    double[] shares =
        geography.shores().stream()
            .flatMapToDouble(
                shore ->
                    IntStream.range(1, shore.size())
                        .mapToDouble(
                            i -> Polylines.crossing(from, to, shore.get(i - 1), shore.get(i))))
            .filter(share -> share >= 0)
            .sorted()
            .toArray();
    if (shares.length > 1) {
      Point middle = from.towards(to, (shares[0] + shares[1]) / 2);
      Point aside =
          to.minus(from)
              .unit()
              .right()
              .times(STEP * Math.min(median, from.distance(to) * (shares[1] - shares[0])));
      String line = addLine(STRAIT);
      // A node on each side of the link makes a loose end of each half.
      List<Point> points =
          Stream.of(-1.0, -0.3, 0.3, 1.0).map(share -> middle.plus(aside, share)).toList();
      IntStream.range(1, points.size()).forEach(i -> addEdges(points.subList(i - 1, i + 1), line));
    }
  }

  private int stub(List<Point> course, int bridge, int step) {
    int end = bridge;
    while (end + step >= 0
        && end + step < course.size()
        && Math.abs(end - bridge) < LONGEST_STUB
        && (end == bridge || isNearNodes(course.get(end + step), BY_NODES))
        && !isBridged(course.get(end), course.get(end + step))) {
      end += step;
    }
    return end;
  }

  private boolean isNearNodes(Point at, double links) {
    return geography.nodes().values().stream().anyMatch(node -> node.distance(at) < links * median);
  }

  private boolean isBridged(Point from, Point to) {
    return network.edges().stream()
        .anyMatch(edge -> Polylines.crossing(from, to, at(edge.from()), at(edge.to())) >= 0);
  }

  /**
   * As few as keep every joint, and leave every node on its bank, by Douglas and Peucker's method.
   */
  private void addEdges(List<Point> part, String line) {
    Point from = part.get(0);
    Point to = part.get(part.size() - 1);
    ToDoubleFunction<Integer> need =
        i ->
            joints.contains(part.get(i))
                ? Double.POSITIVE_INFINITY
                : Polylines.distance(part.get(i), from, to);
    int split =
        IntStream.range(1, part.size() - 1)
            .boxed()
            .max(Comparator.comparingDouble(need))
            .orElse(-1);
    List<Point> swept = Stream.concat(part.stream(), Stream.of(from)).toList();
    // Two nodes share at most one edge, also round an island.
    boolean twice = ids.containsKey(from) && ids.containsKey(to) && isJoined(id(from), id(to));
    if (split > 0
        && (twice
            || from.equals(to)
            || need.applyAsDouble(split) > TOLERANCE * median
            || Stream.concat(
                    geography.nodes().values().stream(),
                    ids.keySet().stream().filter(at -> !part.contains(at)))
                .anyMatch(node -> Polylines.encloses(swept, node)))) {
      addEdges(part.subList(0, split + 1), line);
      addEdges(part.subList(split, part.size()), line);
    } else if (!from.equals(to) && !twice) {
      edges.add(new Edge(id(from), id(to), List.of(Run.bothWays(line)), List.of()));
    }
  }

  private boolean isJoined(String one, String other) {
    return edges.stream()
        .anyMatch(edge -> List.of(one, other).containsAll(List.of(edge.from(), edge.to())));
  }

  /** That of the node at a point, which is added if it is new. */
  private String id(Point at) {
    return ids.computeIfAbsent(
        at,
        point -> {
          LonLat middle = geography.middle();
          double east =
              at.x() / StrictMath.cos(Math.toRadians(middle.lat())) / Distances.METRES_PER_DEGREE;
          LonLat place =
              new LonLat(
                  Distances.wrap(middle.lon() + east),
                  middle.lat() - at.y() / Distances.METRES_PER_DEGREE);
          nodes.add(new Node(nodeId(nodes.size()), place, null, List.of(), List.of()));
          return nodes.get(nodes.size() - 1).id();
        });
  }
}
