package org.ringmap.internal.draw.markers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ringmap.internal.draw.lines.Call;
import org.ringmap.internal.draw.lines.Platform;
import org.ringmap.internal.draw.lines.SlideRange;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.geometry.Point;

/**
 * The mark of a station.
 *
 * @param shapes to their outer edges; a tick's is the room for it on both sides of its line
 * @param necks the bars that tie several shapes together
 * @param reach what its name stands beside: the shapes, or at a stop the whole bundle
 * @param direction of the track; at a terminus, the way in which the lines point
 * @param lines those that stop
 * @param ending those that end here
 * @param ends where they do
 * @param calls where the lines that stop meet it; empty where a line passes over it
 */
public record Marker(
    String station,
    Style style,
    Platform.Kind track,
    List<Box> shapes,
    List<Neck> necks,
    List<Box> reach,
    Point direction,
    List<String> lines,
    List<String> ending,
    List<Point> ends,
    List<Call> calls,
    SlideRange slideRange) {

  /** How a marker is painted. */
  public enum Style {
    /** A stub of the line's colour, on the side of the name. */
    TICK,
    /** A bar across the end of the lines, in their colours. */
    BAR,
    /** A ring of the line's colour. */
    DOT,
    /** A small ring in each lane of a bundle that stops. */
    BEADS,
    /** A bold outline. */
    INTERCHANGE
  }

  /** Whether its name is set in bold. */
  public boolean prominent() {
    return style == Style.INTERCHANGE || !ending.isEmpty();
  }

  /** Whether it lies across one straight bundle, which has a left and a right side. */
  public boolean sided() {
    return track == Platform.Kind.STOP || track == Platform.Kind.TERMINUS;
  }

  /** The parts that would hide a line: its shapes, and the necks that are wider than this. */
  public List<Box> solids(double width) {
    List<Box> solids = new ArrayList<>(shapes);
    necks.stream()
        .filter(neck -> 2 * neck.halfWidth() > width)
        .forEach(neck -> solids.addAll(neck.boxes()));
    return solids;
  }

  public Point centre() {
    return reach.get(0).centre();
  }

  /** This plain stop, further along its track. */
  public Marker slid(double distance) {
    UnaryOperator<List<Box>> slide =
        boxes -> boxes.stream().map(box -> slideRange.slid(box, direction, distance)).toList();
    return new Marker(
        station,
        style,
        track,
        slide.apply(shapes),
        necks,
        slide.apply(reach),
        slideRange.turned(direction, distance),
        lines,
        ending,
        ends,
        calls.stream().map(call -> slid(call, distance)).toList(),
        SlideRange.NONE);
  }

  private Call slid(Call call, double distance) {
    Point at = slideRange.slid(Box.disc(call.at(), 0), direction, distance).centre();
    return new Call(call.line(), at, slideRange.turned(call.direction(), distance), call.kind());
  }
}
