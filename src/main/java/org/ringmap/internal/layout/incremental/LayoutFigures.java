package org.ringmap.internal.layout.incremental;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.support.sets.UnionFind;
import org.ringmap.orthoradial.Direction;

/** Measures a layout from its paths alone, by the rules that the search uses for its drawings. */
public final class LayoutFigures {
  /** A line whose two spokes at a hub are further than this from opposite makes a corner. */
  private static final double HUB_CORNER = Math.toRadians(35);

  /** The sides of an A2 sheet within its margins. */
  private static final double LONG_MM = 574;

  private static final double SHORT_MM = 400;

  /** One line on its way out of a place. */
  private record Exit(String line, String towards, TrackPiece piece) {}

  private LayoutFigures() {}

  /** Turns, counted once for every line that makes them. */
  public static int corners(Layout layout) {
    double corners = 0;
    Map<String, List<Exit>> exits = new HashMap<>();
    for (Track track : layout.tracks()) {
      List<Polar> path = track.path();
      TrackPiece first = new TrackPiece(0, path.get(0), path.get(1));
      TrackPiece last = new TrackPiece(0, path.get(path.size() - 1), path.get(path.size() - 2));
      for (Run run : track.runs()) {
        corners += path.size() - 2;
        exits
            .computeIfAbsent(track.from(), id -> new ArrayList<>())
            .add(new Exit(run.line(), track.to(), first));
        exits
            .computeIfAbsent(track.to(), id -> new ArrayList<>())
            .add(new Exit(run.line(), track.from(), last));
      }
    }
    for (Place place : layout.places()) {
      Map<String, List<Exit>> byLine =
          exits.getOrDefault(place.id(), List.of()).stream()
              .collect(Collectors.groupingBy(Exit::line, TreeMap::new, Collectors.toList()));
      for (List<Exit> own : byLine.values()) {
        corners += cornersAt(place, own);
      }
    }
    return (int) Math.round(corners);
  }

  /** A line makes one corner where it has a way on with none opposite. At a hub its ways share. */
  private static double cornersAt(Place place, List<Exit> exits) {
    Set<Direction> ways = EnumSet.noneOf(Direction.class);
    double atHub = 0;
    for (int i = 0; i < exits.size(); i++) {
      for (Exit b : exits.subList(0, i)) {
        Exit a = exits.get(i);
        if (place.exclusions().stream().noneMatch(x -> x.forbids(a.line, a.towards, b.towards))) {
          ways.addAll(List.of(a.piece.direction(), b.piece.direction()));
          double apart = a.piece.from().angle() - b.piece.from().angle();
          boolean bent = Math.abs(Math.IEEEremainder(apart - Math.PI, 2 * Math.PI)) > HUB_CORNER;
          atHub += bent ? 1.0 / (exits.size() - 1) : 0;
        }
      }
    }
    if (place.at().radius() == 0) {
      return atHub;
    }
    return ways.stream().allMatch(way -> ways.contains(way.opposite())) ? 0 : 1;
  }

  /** Crossings of track away from stations. */
  public static int crossings(Layout layout) {
    List<TrackPiece> pieces = TrackPiece.of(layout);
    int crossings = 0;
    for (int i = 0; i < pieces.size(); i++) {
      crossings += (int) pieces.subList(0, i).stream().filter(pieces.get(i)::crosses).count();
    }
    return crossings;
  }

  /** The length of one station spacing with the track fitted to A2. */
  public static double millimetresPerUnit(Layout layout) {
    Envelope box = new Envelope();
    for (TrackPiece piece : TrackPiece.of(layout)) {
      List<Polar> outline = new ArrayList<>(List.of(piece.from(), piece.to()));
      for (int quarter = 0; quarter < 4 && piece.isArc(); quarter++) {
        if (piece.covers(quarter * Math.PI / 2)) {
          outline.add(new Polar(piece.from().radius(), quarter * Math.PI / 2));
        }
      }
      outline.forEach(at -> box.expandToInclude(at.x(), at.y()));
    }
    return Math.min(LONG_MM / box.maxExtent(), SHORT_MM / box.minExtent());
  }

  /** The ids of the lines that have a closed loop at one radius. */
  public static Set<String> circles(Layout layout) {
    return loops(
        layout,
        track ->
            track.path().size() == 2
                && track.path().get(0).radius() == track.path().get(1).radius());
  }

  /** The ids of the lines that run on a whole circle, which several may make up between them. */
  public static Set<String> onCircles(Layout layout) {
    Map<Double, List<Track>> arcs = new TreeMap<>();
    for (Track track : layout.tracks()) {
      if (track.path().size() == 2
          && track.path().get(0).radius() == track.path().get(1).radius()) {
        arcs.computeIfAbsent(track.path().get(0).radius(), radius -> new ArrayList<>()).add(track);
      }
    }
    Set<String> lines = new TreeSet<>();
    for (List<Track> ring : arcs.values()) {
      // Arcs of one radius cannot overlap, so only a whole circle has as many of them as ends.
      if (ring.stream().flatMap(track -> Stream.of(track.from(), track.to())).distinct().count()
          == ring.size()) {
        ring.forEach(track -> track.runs().forEach(run -> lines.add(run.line())));
      }
    }
    return lines;
  }

  /** The ids of the lines that have a closed loop of any shape. */
  public static Set<String> loops(Layout layout) {
    return loops(layout, track -> true);
  }

  private static Set<String> loops(Layout layout, Predicate<Track> usable) {
    Map<String, Integer> index = new HashMap<>();
    Map<String, UnionFind> joined = new HashMap<>();
    Set<String> closed = new TreeSet<>();
    for (Track track : layout.tracks().stream().filter(usable).toList()) {
      int from = index.computeIfAbsent(track.from(), id -> index.size());
      int to = index.computeIfAbsent(track.to(), id -> index.size());
      for (Run run : track.runs()) {
        if (!joined
            .computeIfAbsent(run.line(), line -> new UnionFind(layout.places().size()))
            .unite(from, to)) {
          closed.add(run.line());
        }
      }
    }
    return closed;
  }
}
