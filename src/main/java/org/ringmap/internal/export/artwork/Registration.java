package org.ringmap.internal.export.artwork;

import java.awt.geom.AffineTransform;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.export.artwork.svg.Affine;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.model.geometry.Point;

/**
 * Lays a user's file over a map, as a printer brings two plates into register. The file may have
 * any units, and another sheet round the map.
 */
final class Registration {
  /** How near, in points, a first guess must bring two shapes to be refined by them. */
  private static final double ROUGHLY = 1.5;

  private Registration() {}

  /** From the units that a file was read in to the points of a map's page. */
  static AffineTransform of(SvgContent file, SvgContent map) {
    Neighbourhood shapes = new Neighbourhood(shapes(map));
    Extent page = map.sheet();
    AffineTransform bySheet = onto(file.sheet(), page);
    // The background is the first shape that has the page's proportions.
    Stream<AffineTransform> byBackground =
        shapes(file).stream()
            .map(Drawn::extent)
            .filter(box -> Math.abs(box.width() / box.height() * page.height() - page.width()) < 2)
            .limit(2)
            .map(box -> onto(box, page));
    Fit best =
        Stream.concat(Stream.of(bySheet, byNames(file, map), new AffineTransform()), byBackground)
            .map(guess -> pairs(file, shapes, guess))
            .max(Comparator.comparingInt(Fit::size))
            .orElseThrow();
    return best.size() < shapes(map).size() / 4 + 3 ? bySheet : best.transform();
  }

  private static AffineTransform onto(Extent box, Extent page) {
    return box.width() > 0
        ? Affine.taking(new Point(box.left(), box.top()), Point.ORIGIN, page.width() / box.width())
        : new AffineTransform();
  }

  private static AffineTransform byNames(SvgContent file, SvgContent map) {
    Map<String, Drawn> markers = new HashMap<>();
    new MapParts(map).markers().forEach(marker -> markers.put(marker.id(), marker));
    Fit fit = new Fit();
    for (Drawn theirs : file.all()) {
      ObjectIds.guesses(theirs).stream()
          .flatMap(id -> Stream.ofNullable(markers.get(id)))
          .findFirst()
          .filter(ours -> !theirs.leaves().isEmpty())
          .ifPresent(ours -> fit.add(theirs.extent().centre(), ours.extent().centre()));
    }
    return fit.transform();
  }

  private static Fit pairs(SvgContent file, Neighbourhood ours, AffineTransform guess) {
    Fit fit = new Fit();
    for (Drawn theirs : shapes(file)) {
      Point centre = Affine.apply(guess, theirs.extent().centre());
      double width = theirs.extent().width() * Affine.scaleOf(guess);
      ours.near(centre, ROUGHLY).stream()
          .filter(shape -> Math.abs(shape.extent().width() - width) < ROUGHLY)
          .map(shape -> shape.extent().centre())
          .min(Comparator.comparingDouble(centre::distance))
          .ifPresent(partner -> fit.add(theirs.extent().centre(), partner));
    }
    return fit;
  }

  private static List<Drawn> shapes(SvgContent drawing) {
    return drawing.root().leaves().stream()
        .filter(leaf -> leaf.kind() == Drawn.Kind.SHAPE)
        .toList();
  }
}
