package org.ringmap.internal.export.artwork;

import java.awt.geom.AffineTransform;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.export.artwork.svg.Affine;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.Wording;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.svg.Declarations;
import org.ringmap.internal.support.svg.Markup;
import org.w3c.dom.Element;

/**
 * Carries what a user has moved, reworded or redrawn.
 *
 * <p>A name keeps the place that they gave it beside its station, and the legend its place on the
 * page, wherever Ringmap would put them now. A part keeps its place within its object. Track and
 * markers stay as the user drew them only while Ringmap still draws them as it did.
 */
final class Moves {
  private static final AffineTransform UNMOVED = new AffineTransform();

  /**
   * What has happened to a group.
   *
   * @param motion takes it from its place in the origin to that in the file
   * @param placing takes its successor from where Ringmap put it to where it goes
   */
  private record Shift(AffineTransform motion, AffineTransform placing) {}

  private final Merge merge;
  private final Handiwork work;
  private final Succession succession;
  private final Map<Drawn, Shift> shifts = new HashMap<>();

  /** By objects of the next map. A leaf takes that of the nearest object round it. */
  private final Map<Drawn, AffineTransform> placings = new HashMap<>();

  private final Set<Drawn> rewritten = new HashSet<>();

  Moves(Merge merge) {
    this.merge = merge;
    work = merge.work;
    succession = merge.succession;
  }

  void apply() {
    walk(work.origin.root(), new Shift(UNMOVED, UNMOVED));
    for (Drawn leaf : merge.next.root().leaves()) {
      AffineTransform placing = placing(leaf);
      if (placing != null && !rewritten.contains(leaf)) {
        place(leaf, placing);
      }
    }
  }

  private @Nullable AffineTransform placing(Drawn node) {
    Drawn parent = node.parent();
    if (placings.containsKey(node) || parent == null) {
      return placings.get(node);
    }
    Drawn name = isCompanion(node) ? merge.next.get("label-" + ObjectIds.station(node)) : null;
    return name == null ? placing(parent) : placings.get(name);
  }

  private static boolean isCompanion(Drawn node) {
    return !node.isLayer() && node.id().matches("(second|symbols)-.+");
  }

  private void walk(Drawn ours, Shift outer) {
    if (Halos.isOne(ours)) {
      return;
    }
    Drawn theirs = work.found.inFile(ours);
    if (!ours.isGroup()) {
      if (theirs != null) {
        carryLeaf(ours, theirs, outer);
      }
      return;
    }
    boolean movesAsOne =
        MapParts.isFurniture(ours)
            || !(ours.parent() == null || ours.isLayer() || ours.id().startsWith("name-"));
    AffineTransform motion = movesAsOne ? work.motion(ours, outer.motion()) : outer.motion();
    AffineTransform placing = outer.placing();
    if (!motion.equals(outer.motion()) && work.trustsPlaceOf(ours) && !goesWithName(ours)) {
      Drawn after = succession.of(ours);
      AffineTransform carry = after == null ? null : carry(ours, after, outer);
      if (after == null || carry == null) {
        merge.gone(ours);
      } else if (isOfTrack(ours) && !isAsItWas(ours, succession.drift())) {
        redrawn(ours);
      } else {
        placing = Affine.inTurn(Affine.inverse(onto(ours, after)), motion, carry);
        placings.put(after, placing);
      }
    }
    Shift shift = new Shift(motion, placing);
    shifts.put(ours, shift);
    ours.children().forEach(child -> walk(child, shift));
  }

  /** Whether a second name or the symbols have been moved just as their name has. */
  private boolean goesWithName(Drawn ours) {
    Drawn name = isCompanion(ours) ? work.origin.get("label-" + ObjectIds.station(ours)) : null;
    Drawn moved = name == null ? null : work.found.inFile(name);
    if (name == null || moved == null || !work.isMoved(name)) {
      return false;
    }
    AffineTransform motion = work.likeness.motion(name, moved);
    Drawn leaf = ours.leaves().get(0);
    Drawn theirs = work.found.inFile(leaf);
    return theirs != null && work.likeness.liesAt(leaf, theirs, motion);
  }

  private void carryLeaf(Drawn ours, Drawn theirs, Shift outer) {
    boolean isText = ours.wording() != null || ours.id().matches("(label|second)-.+");
    boolean sameForm = work.likeness.sameForm(ours, theirs);
    boolean moved =
        work.trustsPlaceOf(ours)
            && !work.likeness.liesAt(ours, theirs, outer.motion())
            && !goesWithName(ours);
    boolean altered =
        isText
            ? work.trustsWordsOf(ours, theirs) && (!sameForm || hasOtherRows(ours, theirs))
            : work.certain && !sameForm;
    boolean whole = work.certain && needsItsOwnMarkup(ours, theirs);
    if (!moved && !altered && !whole) {
      return;
    }
    Drawn after = succession.of(ours);
    AffineTransform carry = after == null ? null : carry(ours, after, outer);
    if (after == null || carry == null) {
      merge.gone(ours);
      return;
    }
    AffineTransform onto = onto(ours, after);
    boolean asItWas =
        isText
            ? Succession.sameWords(ours, after)
            : isAsItWas(ours, isOfTrack(ours) ? carry(ours) : onto);
    if (!asItWas && !isText && (altered || whole || isOfTrack(ours))) {
      redrawn(ours);
      return;
    }
    if (!asItWas && isText && (!sameForm || whole) && !Succession.sameWords(after, theirs)) {
      merge.renamed(ours, after, "which you had set in your own way");
    }
    if (moved || (isText && asItWas && ours.id().startsWith("label-"))) {
      placings.put(
          after, Affine.inTurn(Affine.inverse(onto), work.likeness.motion(ours, theirs), carry));
    }
    if (placings.containsKey(after) && ours.id().startsWith("label-")) {
      // The next map may lead to the place that it has chosen for the name, which is now empty.
      new MapParts(merge.next)
          .leader(String.valueOf(ObjectIds.station(after)), after)
          .filter(leader -> succession.predecessor(leader) == null)
          .ifPresent(leader -> Merge.remove(leader.element()));
    }
    Wording words = theirs.wording();
    if (!asItWas && moved) {
      keepOffStation(ours, theirs, after, carry);
    } else if (asItWas
        && words != null
        && after.wording() != null
        && !whole
        && (altered || sameForm)) {
      words.transformed(carry).writeTo(after.element());
      rewritten.add(after);
    } else if (asItWas && (altered || whole)) {
      replace(after, theirs, carry);
    }
  }

  /** Whether the same words are broken or spaced in another way. */
  private boolean hasOtherRows(Drawn ours, Drawn theirs) {
    Wording words = ours.wording();
    Wording other = theirs.wording();
    if (words == null || other == null || !work.certain) {
      return false;
    }
    List<String> rows = words.rows().stream().map(row -> row.words().replace(" ", "")).toList();
    return !rows.equals(other.rows().stream().map(row -> row.words().replace(" ", "")).toList())
        || Math.abs(depth(words) - depth(other)) > Likeness.TOLERANCE;
  }

  private static double depth(Wording words) {
    return words.axis().cross(words.at(words.rows().size() - 1, 0).minus(words.at(0, 0)));
  }

  /** Gradients, arrowheads, clips and mixed type cannot be said as a change to Ringmap's markup. */
  private static boolean needsItsOwnMarkup(Drawn ours, Drawn theirs) {
    return refersOut(theirs) ? !refersOut(ours) : !theirs.isPlain();
  }

  private static boolean refersOut(Drawn node) {
    Map<String, String> declared = Declarations.of(node.element());
    return (node.shown().values() + " " + declared.get("clip-path") + declared.get("mask"))
        .contains("url(");
  }

  private static boolean isOfTrack(Drawn ours) {
    return !ours.layer()
        .id()
        .matches("background|labels|second-names|symbols|badges|index|legend|title|backdrop-names");
  }

  /** How the track at a leaf has moved. The parts of a marker go with their station. */
  private AffineTransform carry(Drawn ours) {
    String key = ObjectIds.station(ours);
    AffineTransform withStation = key == null ? null : succession.withStation(key);
    return withStation == null ? succession.drift() : withStation;
  }

  private boolean isAsItWas(Drawn ours, AffineTransform change) {
    for (Drawn leaf : ours.leaves()) {
      Drawn after = succession.of(leaf);
      if (after == null
          || !leaf.trace().transformed(change).matches(after.trace(), 2 * Likeness.TOLERANCE)) {
        return false;
      }
    }
    return true;
  }

  private void redrawn(Drawn ours) {
    merge.conflict(
        work.title(ours)
            + ", which you had moved or redrawn, lies differently now. The map shows it as it is now.");
  }

  /** From the file to the next page, for one object; null if its station has gone. */
  private @Nullable AffineTransform carry(Drawn ours, Drawn after, Shift outer) {
    String key = ObjectIds.station(ours);
    if (key != null && !ours.id().isEmpty()) {
      return succession.withStation(key);
    }
    if (MapParts.isFurniture(ours) && work.isMoved(ours)) {
      return succession.withPage(work.extentInFile(ours));
    }
    return Affine.inTurn(Affine.inverse(outer.motion()), onto(ours, after), outer.placing());
  }

  /** The same for an object of the user's own. */
  @Nullable AffineTransform carryOwn(Drawn own) {
    String key = work.station(own);
    Drawn host = work.host(own);
    Drawn after = succession.of(host);
    Shift shift = shifts.get(host);
    if (key != null) {
      return succession.withStation(key);
    }
    if (after != null && shift != null && work.isPartOfLegend(own)) {
      return Affine.inTurn(Affine.inverse(shift.motion()), onto(host, after), shift.placing());
    }
    return host.parent() != null && isOfTrack(host)
        ? succession.drift()
        : succession.withPage(own.extent());
  }

  /** Takes an object of the origin to its successor. */
  private AffineTransform onto(Drawn ours, Drawn after) {
    Wording words = ours.isGroup() ? null : ours.wording();
    Wording other = after.wording();
    double grown =
        Affine.scaleOf(
            ObjectIds.station(ours) == null ? succession.withPage(ours.extent()) : carry(ours));
    if (words != null && other != null) {
      AffineTransform onto =
          Likeness.turning(words.at(0, words.share()), words, other.at(0, words.share()), other);
      onto.concatenate(
          Affine.taking(words.at(0, words.share()), words.at(0, words.share()), grown));
      return onto;
    }
    if (isOfTrack(ours)) {
      return carry(ours);
    }
    // A legend that has gained a line grows away from the corner of the page that it is nearest.
    Point middle = work.origin.sheet().centre();
    Point towards =
        MapParts.isFurniture(ours)
            ? work.extentInFile(ours).centre().minus(middle)
            : new Point(-1, -1);
    return Affine.taking(corner(ours.extent(), towards), corner(after.extent(), towards), grown);
  }

  private static Point corner(Extent box, Point towards) {
    return new Point(
        towards.x() > 0 ? box.right() : box.left(), towards.y() > 0 ? box.bottom() : box.top());
  }

  /**
   * A moved name with new words keeps the side that faces its station, and so grows away from it.
   */
  private void keepOffStation(Drawn ours, Drawn theirs, Drawn after, AffineTransform carry) {
    Drawn marker = merge.next.get("station-" + ObjectIds.station(after));
    AffineTransform placing = placings.get(after);
    Wording fresh = after.wording();
    if (marker == null || placing == null || fresh == null || ours.wording() == null) {
      return;
    }
    Extent given = theirs.extent();
    Point topLeft = Affine.apply(carry, corner(given, new Point(-1, -1)));
    Point bottomRight = Affine.apply(carry, corner(given, new Point(1, 1)));
    Extent was = new Extent(topLeft.x(), topLeft.y(), bottomRight.x(), bottomRight.y());
    Extent is = fresh.transformed(placing).extent();
    Point station = marker.extent().centre();
    double across =
        was.right() < station.x()
            ? Math.min(0, was.right() - is.right())
            : was.left() > station.x() ? Math.max(0, was.left() - is.left()) : 0;
    double down =
        was.bottom() < station.y() && across == 0 ? Math.min(0, was.bottom() - is.bottom()) : 0;
    Point back = new Point(across, down);
    if (back.length() > fresh.size() / 2) {
      placing.preConcatenate(Affine.taking(Point.ORIGIN, back, 1));
    }
  }

  private void replace(Drawn after, Drawn theirs, AffineTransform carry) {
    Drawn parent = after.parent();
    if (parent != null) {
      Element copy = merge.imports.adopt(theirs, carry, parent);
      copy.removeAttribute("id");
      if (!after.id().isEmpty()) {
        copy.setAttribute("id", after.id());
      }
      after.element().getParentNode().replaceChild(copy, after.element());
      rewritten.add(after);
    }
  }

  /** Sizes of type and widths of strokes are {@link Restyling}'s, so a scale must leave them be. */
  private static void place(Drawn leaf, AffineTransform placing) {
    Wording words = leaf.wording();
    Drawn parent = leaf.parent();
    Element element = leaf.element();
    if (words != null) {
      words.transformed(placing).writeTo(element);
    } else if (parent != null && element.getParentNode() != null) {
      double scale = Affine.scaleOf(placing);
      // Symbols stay upright beside a name that is turned.
      Point pivot = ObjectIds.owner(leaf).extent().centre();
      AffineTransform upright = Affine.taking(pivot, Affine.apply(placing, pivot), scale);
      Markup.transform(
          element, Affine.inTurn(parent.toPage(), upright, Affine.inverse(parent.toPage())));
      for (String length : List.of("stroke-width", "stroke-dasharray", "stroke-dashoffset")) {
        if (element.hasAttribute(length) && scale > 0) {
          element.setAttribute(length, Markup.times(element.getAttribute(length), 1 / scale));
        }
      }
    }
  }
}
