package org.ringmap.internal.export.artwork;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.export.artwork.svg.Affine;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.export.artwork.svg.Wording;
import org.ringmap.internal.model.geometry.Point;

/** What has become of each object of the origin on the next map, and how the page has changed. */
final class Succession {
  /** Coordinates are written to a hundredth of a point. */
  private static final double UNMOVED = 0.02;

  private final MapParts origin;
  private final MapParts next;
  private final UnaryOperator<String> ids;
  private final Map<Drawn, Drawn> successors = new HashMap<>();
  private final Map<Drawn, Drawn> predecessors = new HashMap<>();
  private final double sizeBefore;
  private final double sizeAfter;
  private final AffineTransform drift;

  /** The ids give each object of the origin its id on the next map, or an empty one. */
  Succession(SvgContent origin, SvgContent next, UnaryOperator<String> ids) {
    this.origin = new MapParts(origin);
    this.next = new MapParts(next);
    this.ids = ids;
    sizeAfter = this.next.typeSize();
    sizeBefore = this.origin.typeSize() > 0 ? this.origin.typeSize() : sizeAfter;
    pair(origin.root(), next.root());
    Fit markers = new Fit();
    for (Drawn before : origin.all()) {
      Drawn after = before.id().isEmpty() ? null : next.get(ids.apply(before.id()));
      if (after != null && before.isGroup() == after.isGroup()) {
        pair(before, after);
        if (before.id().startsWith("station-")) {
          markers.add(before.extent().centre(), after.extent().centre());
        }
      }
    }
    AffineTransform fitted = markers.transform();
    boolean unmoved = markers.share(new AffineTransform(), UNMOVED) > 0.5;
    drift =
        unmoved
            ? new AffineTransform()
            : markers.share(fitted, sizeAfter) > 0.5 ? fitted : withPage(origin.sheet());
    Neighbourhood around = new Neighbourhood(next.root().leaves());
    for (Drawn before : origin.all()) {
      Drawn after = successors.get(before);
      if (after != null && before.isGroup()) {
        pairParts(before, after, around);
      }
    }
  }

  private void pair(Drawn before, Drawn after) {
    successors.put(before, after);
    predecessors.put(after, before);
  }

  /** The leaves without ids. In a layer of many, such as the bridges, only place and words tell. */
  private void pairParts(Drawn before, Drawn after, Neighbourhood around) {
    List<Drawn> old = parts(before);
    List<Drawn> fresh = parts(after);
    for (Drawn part : old) {
      around.near(Affine.apply(drift, part.extent().centre()), 1).stream()
          .filter(other -> ObjectIds.owner(other).equals(after) && !predecessors.containsKey(other))
          .filter(other -> Likeness.samePaint(part, other) && sameWords(part, other))
          .filter(
              other -> part.trace().transformed(drift).matches(other.trace(), Likeness.TOLERANCE))
          .min((one, other) -> one.order() - other.order())
          .ifPresent(other -> pair(part, other));
    }
    pairInOrder(old, fresh, (one, other) -> one.wording() != null && sameWords(one, other));
    if (!before.isLayer() || (old.size() == 1 && fresh.size() == 1)) {
      pairInOrder(old, fresh, Likeness::samePaint);
      if (old.size() == fresh.size()) {
        pairInOrder(old, fresh, (one, other) -> true);
      }
    }
  }

  private static List<Drawn> parts(Drawn owner) {
    return owner.leaves().stream().filter(leaf -> ObjectIds.owner(leaf).equals(owner)).toList();
  }

  private void pairInOrder(List<Drawn> old, List<Drawn> fresh, BiPredicate<Drawn, Drawn> test) {
    List<Drawn> free = new ArrayList<>(fresh);
    free.removeIf(predecessors::containsKey);
    for (Drawn part : old) {
      for (int i = 0; i < free.size() && !successors.containsKey(part); i++) {
        if (part.kind() == free.get(i).kind() && test.test(part, free.get(i))) {
          pair(part, free.remove(i));
        }
      }
    }
  }

  /** True also of two shapes. A name that an earlier map had as outlines is known by its label. */
  static boolean sameWords(Drawn before, Drawn after) {
    return letters(before).equals(letters(after));
  }

  private static String letters(Drawn leaf) {
    Wording words = leaf.wording();
    return words == null ? MapParts.label(leaf).replaceAll("[-\\s]", "") : words.letters();
  }

  @Nullable Drawn of(Drawn before) {
    return successors.get(before);
  }

  @Nullable Drawn predecessor(Drawn after) {
    return predecessors.get(after);
  }

  /**
   * How the map as a whole has shifted or shrunk on its page; with a new layout, how the page has.
   */
  AffineTransform drift() {
    return drift;
  }

  /** Takes what stood by a station to the same place by it now; null if the station has gone. */
  @Nullable AffineTransform withStation(String key) {
    Matcher id = ObjectIds.OF_STATION.matcher(ids.apply("station-" + key));
    Point before = origin.place(key, sizeBefore);
    Point after = id.matches() ? next.place(id.group(2), sizeAfter) : null;
    if (before == null || after == null) {
      return null;
    }
    // A tick that has only changed sides finds its line to within rounding.
    Point to = before.distance(after) < Likeness.TOLERANCE / 4 ? before : after;
    return Affine.taking(before, to, sizeBefore > 0 ? sizeAfter / sizeBefore : 1);
  }

  /** Takes what stood on the page to the same share of the way across and down the next one. */
  AffineTransform withPage(Extent object) {
    Extent before = origin.drawing().sheet();
    Extent after = next.drawing().sheet();
    double across = after.width() / before.width();
    double down = after.height() / before.height();
    Point middle = object.centre();
    return Affine.taking(
        middle, new Point(across * middle.x(), down * middle.y()), Math.min(across, down));
  }
}
