package org.ringmap.internal.draw.remarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.draw.lines.Trackwork;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.page.Words;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Segment;
import org.ringmap.internal.model.scene.Text;

/**
 * Paints each walk as a row of dots from marker to marker, with its minutes beside it. The row is
 * straight unless a bow keeps it off more of the names and the track.
 */
public final class WalkPainter {
  /** The angles that a row may turn through, in degrees, the best first. */
  private static final List<Integer> BOWS = List.of(0, 50, -50, 100, -100, 150, -150);

  /** The size of a dot and the distance from one to the next, in pitches. */
  private static final double DOT = 0.46;

  private static final double BETWEEN_DOTS = 0.8;

  /** What a dot on a name costs, where one on track costs 1 and one on paper nothing. */
  private static final double ON_NAME = 4;

  /** What a bow of a right angle costs. */
  private static final double BOWED = 1.5;

  /** The size of the minutes, as a share of that of the names. */
  private static final double MINUTES_SIZE = 0.72;

  private final Trackwork work;
  private final List<Box> taken;
  private final Map<String, Marker> markers = new HashMap<>();
  private final Theme theme;
  private final double pitch;

  /** The boxes are those of the names and badges. */
  public WalkPainter(Trackwork work, List<Marker> markers, List<Box> lettering, Theme theme) {
    this.work = work;
    this.theme = theme;
    pitch = work.lineMeasures().pitch();
    taken = new ArrayList<>(lettering);
    for (Marker marker : markers) {
      this.markers.put(marker.station(), marker);
      taken.addAll(marker.shapes());
    }
  }

  /**
   * The layer.
   *
   * @param keys the key of each station in ids, by the station's own id
   * @param em the size of the names
   */
  public Group paint(List<Walk> walks, Map<String, String> keys, Words words, double em) {
    List<Item> groups = new ArrayList<>();
    for (Walk walk : walks) {
      Segment way =
          way(requireNonNull(markers.get(walk.from())), requireNonNull(markers.get(walk.to())));
      List<Item> items = new ArrayList<>(List.of(dots(way, pitch, theme)));
      places(way).forEach(place -> taken.add(Box.disc(place, DOT * pitch / 2)));
      if (walk.minutes() != null) {
        items.add(minutes(way, words.minutes(walk.minutes()), MINUTES_SIZE * em));
      }
      String key =
          Stream.of(walk.from(), walk.to())
              .map(keys::get)
              .sorted()
              .collect(Collectors.joining("--"));
      groups.add(new Group("walk-" + key, "", items));
    }
    return new Group("walks", "Walks", groups);
  }

  /** One dashed path and not many circles, so that it can be reshaped by hand. */
  static Item dots(Segment way, double pitch, Theme theme) {
    double step = way.length() / count(way, pitch);
    double dash = step / 100;
    List<Double> dashes = List.of(dash, step - dash);
    return new Figure(
        Contour.of(way),
        new Ink(null, theme.colors().markerOutline(), DOT * pitch, dashes, step / 2, true));
  }

  private static int count(Segment way, double pitch) {
    return Math.max(1, (int) Math.round(way.length() / (BETWEEN_DOTS * pitch)));
  }

  private List<Point> places(Segment way) {
    int count = count(way, pitch);
    return IntStream.range(0, count).mapToObj(dot -> way.at((dot + 0.5) / count)).toList();
  }

  private Segment way(Marker from, Marker to) {
    Point start = core(from, to.centre());
    Point end = core(to, start);
    Segment best = new Segment.Straight(start, end);
    double least = Double.POSITIVE_INFINITY;
    for (int bow : BOWS) {
      Segment way = outside(bowed(start, end, Math.toRadians(bow)), from, to);
      double cost = BOWED * Math.abs(bow) / 90;
      for (Point place : places(way)) {
        Box dot = Box.disc(place, DOT * pitch / 2);
        cost += (onTaken(dot, 0) ? ON_NAME : 0) + (onTrack(dot, 0) ? 1 : 0);
      }
      if (cost < least) {
        best = way;
        least = cost;
      }
    }
    return best;
  }

  /** A tick's shape is the room on both sides of its line, so a walk starts from its middle. */
  private static Point core(Marker marker, Point towards) {
    return marker.style() == Marker.Style.TICK
        ? marker.centre()
        : Collections.min(marker.shapes(), Comparator.comparingDouble(box -> box.distance(towards)))
            .nearest(towards);
  }

  private static Segment bowed(Point start, Point end, double sweep) {
    if (sweep == 0) {
      return new Segment.Straight(start, end);
    }
    Point centre =
        start.towards(end, 0.5).plus(end.minus(start).right(), 0.5 / StrictMath.tan(sweep / 2));
    return new Segment.Arc(centre, centre.distance(start), start.minus(centre).angle(), sweep);
  }

  /** The part that neither marker hides. */
  private Segment outside(Segment way, Marker from, Marker to) {
    double step = 0.1 * pitch / way.length();
    double first = 0;
    double last = 1;
    while (first < 0.45 && hides(from, way.at(first))) {
      first += step;
    }
    while (last > 0.55 && hides(to, way.at(last))) {
      last -= step;
    }
    return way.part(first, last);
  }

  private boolean hides(Marker marker, Point point) {
    return marker.style() == Marker.Style.TICK
        ? marker.centre().distance(point) < pitch / 2
        : marker.shapes().stream().anyMatch(shape -> shape.distance(point) <= 0);
  }

  /** At the free place nearest to the middle of the row, or failing that the least crowded. */
  private Item minutes(Segment way, String text, double size) {
    double halfWidth = theme.typeface().width(text, false) * size / 2;
    double halfHeight = Block.ASCENT * size / 2;
    List<Box> boxes = new ArrayList<>();
    for (double gap : List.of(0.25, 0.7, 1.3, 2.0)) {
      for (double share : List.of(0.5, 0.35, 0.65, 0.2, 0.8)) {
        for (int side : List.of(-1, 1)) {
          Point away = way.direction(share).right().times(side);
          double reach = Math.abs(away.x()) * halfWidth + Math.abs(away.y()) * halfHeight;
          Point centre = way.at(share).plus(away, reach + DOT * pitch / 2 + gap * size);
          boxes.add(new Box(centre, Box.LEVEL, halfWidth, halfHeight, 0));
        }
      }
    }
    Box box = Collections.min(boxes, Comparator.comparingInt(each -> crowding(each, size)));
    taken.add(box);
    Point baseline = box.centre().plus(new Point(0, halfHeight));
    return Text.of(text, baseline, size, false, Text.Align.CENTRE, theme.colors().names());
  }

  private int crowding(Box box, double size) {
    return (onTaken(box, 0) ? 4 : 0)
        + (onTrack(box, 0) ? 2 : 0)
        + (onTaken(box, 0.2 * size) || onTrack(box, 0.2 * size) ? 1 : 0);
  }

  private boolean onTaken(Box box, double within) {
    return taken.stream().anyMatch(other -> other.near(box, within));
  }

  private boolean onTrack(Box box, double within) {
    return work.chords().find(box.extent(), within, chord -> chord.box().near(box, within)) != null;
  }
}
