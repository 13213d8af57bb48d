package org.ringmap.internal.cartography.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ringmap.internal.cartography.space.Extent;
import org.ringmap.internal.scene.Contour;
import org.ringmap.internal.scene.Point;
import org.ringmap.internal.scene.Segment;

/**
 * A piece of a line that passes over another.
 *
 * @param deck the piece, to be drawn again on top
 * @param casing a little shorter, to be drawn under it in the page's colour
 * @param along how far along its strand the deck starts
 * @param open whether it is on open track, where a whole bundle passes over another
 */
public record Bridge(String line, Contour deck, Contour casing, double along, boolean open) {
  private record Span(double from, double to, boolean open) {}

  /** Lines that meet at a flatter angle than this sine are merging, not crossing. */
  private static final double FLATTEST = 0.15;

  /**
   * Finds the crossings. Rings pass over spokes, so that circles stay whole; in a junction the
   * later line is on top.
   *
   * @param order the lines, the lowest first
   * @param hidden tells where a marker covers the lines
   */
  public static List<Bridge> find(Trackwork work, List<String> order, Predicate<Point> hidden) {
    List<Chord> chords = work.chords().near(Extent.EVERYTHING, 0);
    Map<Strand, List<Span>> spans = new IdentityHashMap<>();
    for (Chord upper : chords) {
      for (Chord lower : work.chords().near(upper.box().extent(), -work.gauge().width() / 2)) {
        double sine = upper.box().axis().cross(lower.box().axis());
        if (Math.abs(sine) > FLATTEST && above(upper, lower, order)) {
          Point between = lower.from().minus(upper.from());
          double onUpper = between.cross(lower.box().axis()) / sine;
          double onLower = between.cross(upper.box().axis()) / sine;
          if (within(onUpper, upper)
              && within(onLower, lower)
              && !hidden.test(upper.from().plus(upper.box().axis(), onUpper))) {
            double cosine = Math.sqrt(Math.max(0, 1 - sine * sine));
            double half =
                Math.min(0.4, 0.55 * work.gauge().pitch() * (1 + cosine) / Math.abs(sine));
            double at = upper.along() + onUpper;
            spans
                .computeIfAbsent(upper.strand(), strand -> new ArrayList<>())
                .add(new Span(at - half, at + half, open(upper, lower)));
          }
        }
      }
    }
    List<Bridge> bridges = new ArrayList<>();
    for (Strand strand : work.strands()) {
      for (Span span : merged(spans.getOrDefault(strand, List.of()))) {
        double from = Math.max(0, span.from() - work.gauge().width() / 4);
        Contour deck = Curves.part(strand.contour(), from, span.to() + work.gauge().width() / 4);
        Contour casing = Curves.part(strand.contour(), span.from(), span.to());
        bridges.add(new Bridge(strand.line(), deck, casing, from, span.open()));
      }
    }
    bridges.sort(Comparator.comparingInt(bridge -> order.indexOf(bridge.line())));
    return bridges;
  }

  private static boolean within(double distance, Chord chord) {
    return distance > -1e-9 && distance < 2 * chord.box().halfLength() + 1e-9;
  }

  private static boolean above(Chord upper, Chord lower, List<String> order) {
    return open(upper, lower)
        ? onRing(upper)
        : order.indexOf(upper.strand().line()) > order.indexOf(lower.strand().line());
  }

  private static boolean open(Chord a, Chord b) {
    return (onRing(a) && b.of() instanceof Segment.Straight)
        || (onRing(b) && a.of() instanceof Segment.Straight);
  }

  private static boolean onRing(Chord chord) {
    return chord.of() instanceof Segment.Arc arc && arc.centre().equals(Point.ORIGIN);
  }

  private static List<Span> merged(List<Span> spans) {
    List<Span> merged = new ArrayList<>();
    for (Span span : spans.stream().sorted(Comparator.comparingDouble(Span::from)).toList()) {
      Span last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last != null && span.from() <= last.to()) {
        Span both =
            new Span(last.from(), Math.max(last.to(), span.to()), last.open() && span.open());
        merged.set(merged.size() - 1, both);
      } else {
        merged.add(span);
      }
    }
    return merged;
  }
}
