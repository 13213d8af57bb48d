package org.ringmap.internal.export.artwork;

import java.awt.geom.AffineTransform;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.export.artwork.svg.Affine;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.export.artwork.svg.Wording;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.svg.Markup;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Does a user's work again on the next map, by changing that map's document. */
final class Merge {
  /** A sheet that differs by less, in points, has only been rounded to pixels. */
  private static final double SAME_SHEET = 1.5;

  final Handiwork work;
  final SvgContent next;
  final Succession succession;
  final Imports imports;
  private final Findings findings;
  private final Set<String> said = new HashSet<>();

  Merge(Handiwork work, SvgContent next, Succession succession, Findings findings) {
    this.work = work;
    this.next = next;
    this.succession = succession;
    this.findings = findings;
    imports = new Imports(work.file, next);
  }

  /** The pages are the next map and any index overleaf, which only takes the lines' colours. */
  void apply(List<SvgContent> pages) {
    new Restyling(this).apply();
    new LineParts(this, pages).apply();
    Moves moves = new Moves(this);
    moves.apply();
    delete(work.origin.root());
    Halos.follow(next);
    new Stacking(this, moves).apply();
    imports.addDefinitions();
    resizeSheet();
  }

  private void delete(Drawn ours) {
    Drawn after = succession.of(ours);
    if (after != null && work.isDeleted(ours)) {
      for (Drawn leaf : after.leaves()) {
        Drawn before = succession.predecessor(leaf);
        // The user may have set the old name again in their own way.
        if (before != null
            && before.id().startsWith("label-")
            && !after.isLayer()
            && !Succession.sameWords(before, leaf)) {
          renamed(before, leaf, "which you had deleted");
        } else {
          remove(leaf.element());
        }
      }
    }
    ours.children().forEach(this::delete);
  }

  static void remove(Element element) {
    Node parent = element.getParentNode();
    if (parent != null) {
      parent.removeChild(element);
    }
  }

  /** The user's sheet, if they have enlarged or cropped it and the map's own is as it was. */
  private void resizeSheet() {
    Extent theirs = work.file.sheet();
    if (!work.trustsSizes()
        || !(theirs.width() > 0 && theirs.height() > 0)
        || isSame(theirs, work.origin.sheet())) {
      return;
    }
    if (!isSame(next.sheet(), work.origin.sheet())) {
      conflict("The map is on another paper now, so the size that you gave the page is not kept.");
      return;
    }
    Element root = next.root().element();
    root.setAttribute("width", Markup.number(theirs.width() / Scene.POINTS_PER_MM, 2) + "mm");
    root.setAttribute("height", Markup.number(theirs.height() / Scene.POINTS_PER_MM, 2) + "mm");
    root.setAttribute(
        "viewBox",
        "0 0 " + Markup.number(theirs.width(), 2) + " " + Markup.number(theirs.height(), 2));
    AffineTransform shift = Affine.taking(new Point(theirs.left(), theirs.top()), Point.ORIGIN, 1);
    for (Element layer : Markup.children(root)) {
      if (!layer.getLocalName().matches("title|defs")) {
        Markup.transform(layer, shift);
      }
    }
  }

  private static boolean isSame(Extent one, Extent other) {
    return Math.max(one.overhang(other), other.overhang(one)) < SAME_SHEET;
  }

  void renamed(Drawn before, Drawn after, String what) {
    Wording words = after.wording();
    Drawn marker = next.get("station-" + ObjectIds.station(after));
    conflict(
        "%s, %s, is now \"%s\". The map shows the new words."
            .formatted(
                work.title(before),
                what,
                marker != null && after.id().startsWith("label-")
                    ? MapParts.label(marker)
                    : words == null ? "" : words.words()));
  }

  /** For work on a thing that the next map does not have. */
  void gone(Drawn ours) {
    Drawn owner = ObjectIds.owner(ours);
    conflict(
        succession.of(owner) == null
            ? work.title(ours) + " is no longer on the map, so your work on it is left out."
            : work.title(ours) + " has changed, so your work on a part of it is left out.");
  }

  void conflict(String detail) {
    warn("artwork-conflict", detail);
  }

  void warn(String code, String detail) {
    if (said.add(detail)) {
      findings.warn(code, detail);
    }
  }
}
