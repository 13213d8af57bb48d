package org.ringmap.internal.export.artwork;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.export.artwork.svg.Trace;
import org.ringmap.internal.export.artwork.svg.Wording;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.svg.Markup;

/** The lines and stations of a map as Ringmap wrote it, in this release or an earlier one. */
record MapParts(SvgContent drawing) {
  /** A stroke that is thinner than this many ems is a leader, and no part of a marker. */
  private static final double HAIRLINE = 0.1;

  /** The leaves of a layer, which may be missing. */
  List<Drawn> leaves(String layer) {
    Drawn group = drawing.get(layer);
    return group == null ? List.of() : group.leaves();
  }

  List<Drawn> markers() {
    return objects("stations");
  }

  List<Drawn> lines() {
    return objects("lines");
  }

  private List<Drawn> objects(String layer) {
    Drawn group = drawing.get(layer);
    return group == null
        ? List.of()
        : group.children().stream().filter(child -> !child.leaves().isEmpty()).toList();
  }

  /** What a drawing program's list calls an object. */
  static String label(Drawn node) {
    return node.element().getAttributeNS(Markup.INKSCAPE, "label");
  }

  /** The stroke in a line's own colour: within any casing, and round any core. */
  Drawn body(Drawn line) {
    List<Drawn> paper = leaves("background");
    String background = paper.isEmpty() ? "" : paper.get(0).paint("fill");
    return line.leaves().stream()
        .filter(leaf -> !leaf.paint("stroke").equals(background))
        .min(Comparator.comparingDouble(Drawn::strokeWidth))
        .orElse(line.leaves().get(0));
  }

  String color(Drawn line) {
    return body(line).paint("stroke");
  }

  static Trace track(Drawn line) {
    return new Trace(
        line.leaves().stream().flatMap(leaf -> leaf.trace().steps().stream()).toList(),
        line.extent());
  }

  /** The usual size of the names, in points; 0 if they are outlines. */
  double typeSize() {
    return Fit.median(
        leaves("labels").stream()
            .filter(leaf -> leaf.id().startsWith("label-"))
            .map(Drawn::wording)
            .filter(Objects::nonNull)
            .mapToDouble(Wording::size),
        0);
  }

  private static boolean isLeader(Drawn leaf, double typeSize) {
    return leaf.paint("fill").equals("none") && leaf.strokeWidth() < HAIRLINE * typeSize;
  }

  /** The hairline from a station to its name, if it has one. */
  Optional<Drawn> leader(String key, Drawn name) {
    Drawn marker = drawing.get("station-" + key);
    Wording words = name.wording();
    return marker == null || words == null
        ? Optional.empty()
        : marker.leaves().stream()
            .limit(1)
            .filter(leaf -> isLeader(leaf, words.size()))
            .findFirst();
  }

  /** Where a station is. For a tick that is on its line, whichever side it points to. */
  @Nullable Point place(String key, double typeSize) {
    Drawn marker = drawing.get("station-" + key);
    if (marker == null) {
      return null;
    }
    List<Drawn> solid = marker.leaves().stream().filter(leaf -> !isLeader(leaf, typeSize)).toList();
    if (solid.isEmpty()) {
      return marker.extent().centre();
    }
    Point middle = solid.stream().map(Drawn::extent).reduce(Extent.NOTHING, Extent::with).centre();
    String fill = solid.get(0).paint("fill");
    String color = fill.equals("none") ? solid.get(0).paint("stroke") : fill;
    return lines().stream()
        .filter(line -> solid.size() == 1 && color(line).equals(color))
        .map(line -> track(line).nearest(middle))
        .filter(point -> point.distance(middle) < typeSize)
        .min(Comparator.comparingDouble(middle::distance))
        .orElse(middle);
  }

  /** Whether it is the legend, the title, the credit or the index: a thing that moves as one. */
  static boolean isFurniture(Drawn node) {
    return List.of("legend", "heading", "credit", "index-list", "logo", "notes")
        .contains(node.id());
  }
}
