package org.ringmap.internal.draw.paint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.draw.lines.Strand;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.PlaceIds;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.model.network.Section;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Segment;

/** Finds the status of each stretch of the lines as they are drawn. */
public final class TrackStatus {
  /** How finely a strand and a track are sampled, in station spacings. */
  private static final double STEP = 0.05;

  /** A part of a strand that has one status throughout. */
  record Stretch(Contour contour, Status.Kind kind) {}

  private record Sample(Point at, Track track) {}

  private final Layout layout;
  private final Remarks remarks;
  private final Map<String, Place> places = new HashMap<>();
  private final Set<String> sectionEnds = new HashSet<>();

  /** Of the lines that have sections, points all along the centre lines of their tracks. */
  private final Map<String, List<Sample>> samples = new HashMap<>();

  public TrackStatus(Layout layout, Remarks remarks) {
    this.layout = layout;
    this.remarks = remarks;
    layout.places().forEach(place -> places.put(place.id(), place));
    for (Section section : remarks.sections()) {
      sectionEnds.add(section.from());
      sectionEnds.add(section.to());
      samples.computeIfAbsent(section.line(), this::sample);
    }
  }

  /** The status of a line on a track between two nodes. */
  public Status of(String line, Track track) {
    return remarks.ofRun(line, node(track.from()), node(track.to()));
  }

  /** Whether a track only joins two parts of one node, and so has no status of its own. */
  public boolean isWithinNode(Track track) {
    return node(track.from()).equals(node(track.to()));
  }

  Status.Kind at(String line, Point point) {
    return (samples.containsKey(line) ? of(line, nearest(line, point)) : remarks.ofLine(line))
        .kind();
  }

  /** A strand in its parts. Where the status changes at a station, it does so under the marker. */
  List<Stretch> stretches(Strand strand, List<Marker> markers) {
    String line = strand.line();
    Contour whole = strand.contour();
    if (!samples.containsKey(line)) {
      return List.of(new Stretch(whole, remarks.ofLine(line).kind()));
    }
    int steps = (int) Math.ceil(whole.length() / STEP);
    List<Point> points =
        IntStream.rangeClosed(0, steps).mapToObj(step -> along(whole, step * STEP)).toList();
    List<Stretch> stretches = new ArrayList<>();
    Track last = nearest(line, points.get(0));
    double start = 0;
    for (int step = 1; step <= steps; step++) {
      Track track = nearest(line, points.get(step));
      Status.Kind kind = of(line, last).kind();
      if (of(line, track).kind() != kind) {
        Point under = markerBetween(last, track, markers).orElse(points.get(step));
        double cut = STEP * indexNearest(points, under);
        if (cut > start + STEP) {
          stretches.add(new Stretch(part(whole, start, cut), kind));
          start = cut;
        }
      }
      last = track;
    }
    if (start == 0) {
      return List.of(new Stretch(whole, of(line, last).kind()));
    }
    if (start < whole.length() - STEP) {
      stretches.add(new Stretch(part(whole, start, whole.length()), of(line, last).kind()));
    }
    return stretches;
  }

  private Optional<Point> markerBetween(Track one, Track other, List<Marker> markers) {
    Set<String> stations = stationsOf(one);
    stations.retainAll(stationsOf(other));
    return markers.stream()
        .filter(marker -> stations.contains(marker.station()))
        .map(Marker::centre)
        .findFirst();
  }

  /** The stations at a track's ends. */
  public Set<String> stationsOf(Track track) {
    return Stream.of(track.from(), track.to())
        .map(place -> requireNonNull(places.get(place)).station())
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private String node(String place) {
    String whole = PlaceIds.node(place, sectionEnds);
    return places.containsKey(whole) ? whole : place;
  }

  private Track nearest(String line, Point point) {
    return Collections.min(
            requireNonNull(samples.get(line)),
            Comparator.comparingDouble(sample -> sample.at().distance(point)))
        .track();
  }

  private List<Sample> sample(String line) {
    List<Sample> all = new ArrayList<>();
    for (Track track : layout.tracks()) {
      if (isWithinNode(track) || !track.carries(line)) {
        continue;
      }
      for (int i = 1; i < track.path().size(); i++) {
        Polar from = track.path().get(i - 1);
        Polar to = track.path().get(i);
        double rise = to.radius() - from.radius();
        double sweep = to.angle() - from.angle();
        int count = 1 + (int) ((Math.abs(rise) + Math.abs(sweep) * from.radius()) / (2 * STEP));
        for (int step = 0; step < count; step++) {
          double share = (step + 0.5) / count;
          Polar at = new Polar(from.radius() + share * rise, from.angle() + share * sweep);
          all.add(new Sample(at.onPage(), track));
        }
      }
    }
    return all;
  }

  private static int indexNearest(List<Point> points, Point to) {
    return points.indexOf(Collections.min(points, Comparator.comparingDouble(to::distance)));
  }

  private static Point along(Contour contour, double distance) {
    double left = distance;
    for (Segment segment : contour.segments()) {
      if (left < segment.length()) {
        return segment.at(left / segment.length());
      }
      left -= segment.length();
    }
    return contour.segments().get(contour.segments().size() - 1).end();
  }

  private static Contour part(Contour contour, double from, double to) {
    List<Segment> segments = new ArrayList<>();
    double passed = 0;
    for (Segment segment : contour.segments()) {
      double first = Math.max(0, (from - passed) / segment.length());
      double last = Math.min(1, (to - passed) / segment.length());
      if (first < last) {
        segments.add(segment.part(first, last));
      }
      passed += segment.length();
    }
    return new Contour(segments, false);
  }
}
