package org.ringmap.internal.export.artwork;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ringmap.internal.draw.theme.Contrast;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.export.artwork.svg.Trace;
import org.ringmap.internal.export.artwork.svg.Wording;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.svg.Declarations;
import org.ringmap.internal.support.svg.Markup;

/**
 * Lets the parts of a line that lie in other layers follow what was done to its track: ticks, dots,
 * badges and its entry in the legend take its colour, and bridges also its width, or go with it.
 */
final class LineParts {
  private static final List<String> OVER_TRACK = List.of("bridges", "passing", "arrows");

  private final Merge merge;
  private final MapParts next;
  private final List<Drawn> leaves;

  LineParts(Merge merge, List<SvgContent> pages) {
    leaves = pages.stream().flatMap(page -> page.root().leaves().stream()).toList();
    this.merge = merge;
    next = new MapParts(merge.next);
  }

  /** Reads what {@link Restyling} has made of each line's track. */
  void apply() {
    for (Drawn line : next.lines()) {
      Drawn body = next.body(line);
      String was = body.paint("stroke");
      List<String> colors =
          line.leaves().stream()
              .filter(leaf -> leaf.paint("stroke").equals(was))
              .map(leaf -> leaf.element().getAttribute("stroke"))
              .distinct()
              .toList();
      if (colors.size() == 1 && !colors.contains(was) && colors.get(0).matches("#[0-9a-f]{6}")) {
        recolor(line, was, colors.get(0));
        line.element().setAttribute(Artwork.COLOR, colors.get(0).substring(1));
      }
      Drawn before = merge.succession.predecessor(line);
      double growth = width(body) - body.strokeWidth();
      if ((before != null && merge.work.isDeleted(before))
          || Effects.of(line).containsKey("display")
          || Effects.of(body).containsKey("display")) {
        along(line, body.strokeWidth()).forEach(part -> Merge.remove(part.element()));
      } else if (Math.abs(growth) > 0.01) {
        along(line, Likeness.TOLERANCE)
            .filter(part -> Math.abs(width(part) - part.strokeWidth()) < 0.01)
            .forEach(
                part ->
                    part.element()
                        .setAttribute(
                            "stroke-width", Markup.number(Math.max(0, width(part) + growth), 2)));
      }
    }
  }

  private static double width(Drawn leaf) {
    return Markup.numbers(leaf.element().getAttribute("stroke-width") + " 0").get(0);
  }

  private Stream<Drawn> along(Drawn line, double tolerance) {
    Trace track = MapParts.track(line);
    return OVER_TRACK.stream()
        .flatMap(layer -> next.leaves(layer).stream())
        .filter(
            part ->
                part.trace()
                    .liesAlong(
                        track,
                        part.layer().id().equals("arrows") ? tolerance : Likeness.TOLERANCE));
  }

  private void recolor(Drawn line, String was, String color) {
    List<Drawn> sharing =
        next.lines().stream().filter(each -> next.color(each).equals(was)).toList();

    // In a map of black lines, the black outline of an interchange is no line's.
    boolean isInk = next.leaves("labels").stream().anyMatch(name -> name.paint("fill").equals(was));
    for (int i = 0; i < leaves.size(); i++) {
      Drawn part = leaves.get(i);
      Drawn after = leaves.get(Math.min(i + 1, leaves.size() - 1));
      if (part.kind() != Drawn.Kind.SHAPE
          || part.layer().id().matches("background|zones|guides|water|lines|labels|title")
          || (isInk && part.strokeWidth() > 0 && !part.paint("fill").equals("none"))) {
        continue;
      }
      for (String property : List.of("fill", "stroke")) {
        if (part.element().getAttribute(property).equals(was)
            && line.equals(lineOf(part, after, sharing))) {
          Declarations.set(part.element(), property, color);
          if (property.equals("fill") && isOn(after, part, was)) {
            after.element().setAttribute("fill", "#" + Contrast.textOn(color.substring(1)));
          }
        }
      }
    }
  }

  /** Whether it is the lettering of a badge, still in the colour that suited the old plate. */
  private static boolean isOn(Drawn text, Drawn plate, String was) {
    return text.wording() != null
        && plate.extent().contains(text.extent().centre())
        && text.element().getAttribute("fill").equals("#" + Contrast.textOn(was.substring(1)));
  }

  /** Of the lines of one colour, the one whose entry or badge a part is, or else the nearest. */
  private static Drawn lineOf(Drawn part, Drawn after, List<Drawn> sharing) {
    Wording badge = part.extent().contains(after.extent().centre()) ? after.wording() : null;
    Point middle = part.trace().nearest(part.extent().centre());
    return sharing.size() == 1
        ? sharing.get(0)
        : sharing.stream()
            .min(
                Comparator.comparing(
                        (Drawn line) ->
                            !ObjectIds.owner(part)
                                .id()
                                .equals(line.id().replaceFirst("line", "legend")))
                    .thenComparing(
                        line -> badge == null || !badge.words().equals(MapParts.label(line)))
                    .thenComparingDouble(
                        line -> MapParts.track(line).nearest(middle).distance(middle)))
            .orElseThrow();
  }
}
