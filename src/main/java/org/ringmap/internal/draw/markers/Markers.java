package org.ringmap.internal.draw.markers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.draw.lines.Call;
import org.ringmap.internal.draw.lines.Chord;
import org.ringmap.internal.draw.lines.Crossings;
import org.ringmap.internal.draw.lines.Platform;
import org.ringmap.internal.draw.lines.Trackwork;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Station;

/**
 * Chooses the style and the shape of each station's marker. Only a station where lines meet or part
 * has an outline, and that grows with the number of its lines. Sizes here are in pitches: the
 * distance from the middle of one line of a bundle to the next.
 */
public final class Markers {
  /** The radius of an interchange of two lines, and what each further line adds. */
  private static final double INTERCHANGE = 0.82;

  private static final double PER_LINE = 0.035;

  /** Interchanges of this many lines or more are all of the first rank. */
  private static final int FIRST_RANK = 6;

  /** From the outer lanes to the edge of a marker that is several lanes thick. */
  private static final double LEAST_MARGIN = 0.72;

  private static final double DOT = 0.66;
  private static final double BEAD = 0.5;

  private static final double TICK_LENGTH = 0.66;
  private static final double TICK_HALF_WIDTH = 0.27;

  /** As large as a marker can be without touching the next line of its bundle. */
  private static final double BESIDE_A_LINE = 0.57;

  private final Trackwork work;
  private final Theme.Markers theme;
  private final double pitch;
  private final double unit;

  private Markers(Trackwork work, Theme.Markers theme) {
    this.work = work;
    this.theme = theme;
    pitch = work.lineMeasures().pitch();
    unit = pitch * theme.size();
  }

  /** One for each station that has a place, in the order of the stations. */
  public static List<Marker> of(List<Station> stations, Trackwork work, Theme.Markers theme) {
    Map<String, List<Platform>> platforms =
        work.platforms().stream().collect(Collectors.groupingBy(Platform::station));
    Markers markers = new Markers(work, theme);
    return stations.stream()
        .map(station -> platforms.getOrDefault(station.id(), List.of()))
        .filter(places -> !places.isEmpty())
        .map(markers::marker)
        .toList();
  }

  private Marker marker(List<Platform> platforms) {
    Platform first = platforms.get(0);
    List<Call> calls = platforms.stream().flatMap(platform -> platform.calls().stream()).toList();
    List<Call> stops = calls.stream().filter(call -> call.kind() != Call.Kind.PASSES).toList();
    List<Call> ends = calls.stream().filter(call -> call.kind() == Call.Kind.ENDS).toList();
    List<String> lines = lines(stops.stream());
    Platform.Kind track = platforms.size() == 1 ? first.kind() : Platform.Kind.JUNCTION;
    Predicate<Box> clear = box -> isClear(box, lines);
    Marker.Style style = style(platforms, track, lines.size());
    double wanted = radius(style, lines.size());
    boolean roomy = stops.stream().allMatch(call -> clear.test(Box.disc(call.at(), wanted)));
    double radius = roomy ? wanted : Math.min(wanted, BESIDE_A_LINE * pitch);
    List<Box> shapes;
    List<Neck> necks = List.of();
    if (style == Marker.Style.TICK || style == Marker.Style.BAR) {
      shapes = List.of(tick(calls));
    } else if (track == Platform.Kind.STOP) {
      shapes = groups(calls, radius);
    } else if (track == Platform.Kind.CROSSING || track == Platform.Kind.TERMINUS) {
      shapes = List.of(across(calls, radius));
    } else {
      MarkerCover cover =
          MarkerCover.of(platforms, clear, new Capsules(radius, LEAST_MARGIN * unit), pitch);
      shapes = cover.shapes();
      necks = cover.necks();
    }
    if (style == Marker.Style.INTERCHANGE && shapes.size() == 1) {
      shapes = List.of(ranked(shapes.get(0), lines.size(), clear));
    }
    boolean crossed =
        style == Marker.Style.INTERCHANGE && !Crossings.over(work, shapes, lines).isEmpty();
    return new Marker(
        first.station(),
        style,
        track,
        shapes,
        necks,
        track == Platform.Kind.STOP && stops.size() < calls.size()
            ? List.of(across(calls, radius))
            : shapes,
        calls.get(0).direction(),
        lines,
        lines(ends.stream()),
        ends.stream().map(Call::at).toList(),
        crossed ? List.of() : stops,
        first.slideRange());
  }

  private boolean isClear(Box shape, List<String> stopping) {
    Predicate<Chord> passes =
        chord -> !stopping.contains(chord.strand().line()) && chord.box().near(shape, -0.01);
    return work.chords().find(shape.extent(), 0, passes) == null;
  }

  private static List<String> lines(Stream<Call> calls) {
    return calls.map(Call::line).distinct().toList();
  }

  private Marker.Style style(List<Platform> platforms, Platform.Kind track, int stopping) {
    Platform first = platforms.get(0);
    if (stopping > 1 && (platforms.size() > 1 || first.parting() || first.hubRadius() > 0)) {
      return Marker.Style.INTERCHANGE;
    }
    boolean ticks = theme.stop() == Theme.Stop.TICK;
    if (ticks && track == Platform.Kind.TERMINUS) {
      return Marker.Style.BAR;
    }
    if (stopping > 1 || (track == Platform.Kind.STOP && first.calls().size() > 1)) {
      return Marker.Style.BEADS;
    }
    return ticks && track == Platform.Kind.STOP ? Marker.Style.TICK : Marker.Style.DOT;
  }

  private double radius(Marker.Style style, int lines) {
    return switch (style) {
      case INTERCHANGE -> (INTERCHANGE + PER_LINE * (Math.min(lines, FIRST_RANK) - 2)) * unit;
      case DOT -> DOT * unit;
      default -> BEAD * pitch;
    };
  }

  /** Thicker if it is too small for its rank; or between lines that pass, longer. */
  private Box ranked(Box shape, int lines, Predicate<Box> clear) {
    Box thicker = Capsules.atLeast(shape, leastArea(lines));
    Stream<Box> longer =
        shape.halfLength() > 0 || thicker.equals(shape)
            ? Stream.of()
            : Stream.of(shape.axis(), shape.axis().right())
                .map(axis -> new Box(shape.centre(), axis, pitch / 2, 0, shape.radius()));
    return Stream.concat(Stream.of(thicker), longer).filter(clear).findFirst().orElse(shape);
  }

  /** That of an interchange of one line fewer, even if its lines all lie side by side. */
  private double leastArea(int lines) {
    int fewer = Math.min(lines, FIRST_RANK) - 1;
    double radius = radius(Marker.Style.INTERCHANGE, Math.max(2, fewer));
    return Capsules.area(new Box(Point.ORIGIN, Box.LEVEL, (fewer - 1) * pitch / 2, 0, radius));
  }

  /** Across the lanes, and a tick's length beyond them on both sides. */
  private Box tick(List<Call> calls) {
    Box lanes = across(calls, 0);
    double length = lanes.halfLength() + work.lineMeasures().width() / 2 + TICK_LENGTH * unit;
    return new Box(lanes.centre(), lanes.axis(), length, TICK_HALF_WIDTH * unit, 0);
  }

  /** A capsule across each unbroken group of lines that stop. */
  private static List<Box> groups(List<Call> calls, double radius) {
    List<Box> groups = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= calls.size(); i++) {
      if (i == calls.size() || calls.get(i).kind() == Call.Kind.PASSES) {
        if (i > start) {
          groups.add(across(calls.subList(start, i), radius));
        }
        start = i + 1;
      }
    }
    return groups;
  }

  private static Box across(List<Call> calls, double radius) {
    return Box.around(
        calls.stream().map(Call::at).toList(), calls.get(0).direction().right(), radius);
  }
}
