package org.ringmap.internal.export.artwork;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.support.svg.Markup;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Stacks layers and objects as the user has them, with their own in between. */
final class Stacking {
  /** An element, and when the file paints it. */
  private record Level(Element element, double order) {}

  private final Merge merge;
  private final Handiwork work;
  private final Moves moves;

  Stacking(Merge merge, Moves moves) {
    this.merge = merge;
    this.moves = moves;
    work = merge.work;
  }

  void apply() {
    Map<Drawn, List<Drawn>> guests = new LinkedHashMap<>();
    for (Drawn own : work.ownObjects()) {
      Drawn host = work.host(own);
      // A layer, or the group of a name with symbols, may be gone while what was in it stays.
      Drawn group =
          host.upwards()
              .map(merge.succession::of)
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow();
      guests.computeIfAbsent(group, first -> new ArrayList<>()).add(own);
    }
    for (Drawn group : merge.next.all()) {
      if (group.isGroup()) {
        stack(group, guests.getOrDefault(group, List.of()));
      }
    }
    for (Drawn layer : work.origin.root().children()) {
      rename(layer);
    }
    removeEmptied(merge.next.root());
  }

  private void stack(Drawn group, List<Drawn> guests) {
    Drawn before = merge.succession.predecessor(group);
    boolean restacked =
        before != null && (work.certain || before.parent() == null) && isRestacked(before);
    if (!restacked && guests.isEmpty()) {
      return;
    }
    List<Level> levels = new ArrayList<>();
    double order = -1;
    for (Drawn child : group.children()) {
      // What is new stays on top of the object that Ringmap puts under it.
      order =
          order(
              child.leaves().stream().map(merge.succession::predecessor).filter(Objects::nonNull),
              order);
      if (group.element().equals(child.element().getParentNode())) {
        levels.add(new Level(child.element(), order));
      }
    }
    if (restacked) {
      levels.sort(Comparator.comparingDouble(Level::order));
      levels.forEach(level -> group.element().appendChild(level.element()));
    }
    Map<Drawn, Element> shells = new HashMap<>();
    for (Drawn own : guests) {
      AffineTransform carry = moves.carryOwn(own);
      if (carry == null) {
        merge.gone(Objects.requireNonNull(work.origin.get("station-" + work.station(own))));
      } else {
        int below = levels.size();
        while (below > 0 && levels.get(below - 1).order() > own.order()) {
          below--;
        }
        Node above = below < levels.size() ? levels.get(below).element() : null;
        Element top = inShells(own, merge.imports.adopt(own, carry, group), shells);
        if (top.getParentNode() == null) {
          group.element().insertBefore(top, above);
        }
      }
    }
  }

  /**
   * Puts a copy into the user's groups that hold Ringmap's objects too, and gives the outermost.
   */
  private Element inShells(Drawn own, Element copy, Map<Drawn, Element> shells) {
    Drawn group = own.parent();
    if (group == null || work.found.inMap(group) != null || holdsTheMap(group)) {
      return copy;
    }
    Element shell = shells.computeIfAbsent(group, merge.imports::shell);
    if (copy.getParentNode() == null) {
      shell.appendChild(copy);
    }
    return inShells(group, shell, shells);
  }

  /** Whether it is a program's frame round Ringmap's layers. */
  private boolean holdsTheMap(Drawn group) {
    return work.found.held(group).stream().map(Drawn::layer).distinct().count() > 2;
  }

  private boolean isRestacked(Drawn ours) {
    double last = -1;
    for (Drawn child : ours.children()) {
      double order = order(child.leaves().stream(), last);
      if (order < last) {
        return true;
      }
      last = order;
    }
    return false;
  }

  /** When the file paints most of these leaves of the origin. */
  private double order(Stream<Drawn> leaves, double ofNone) {
    return Fit.median(
        leaves.map(work.found::inFile).filter(Objects::nonNull).mapToDouble(Drawn::order), ofNone);
  }

  /** A layer keeps its id, and is listed under the name that the user gave it. */
  private void rename(Drawn layer) {
    Drawn theirs = work.found.inFile(layer);
    Drawn after = merge.succession.of(layer);
    if (theirs == null || after == null) {
      return;
    }
    String name = MapParts.label(theirs);
    if (name.isEmpty() && !work.found.hasItsId(theirs)) {
      name = theirs.element().getAttribute("data-name");
      name = name.isEmpty() ? ObjectIds.unescaped(theirs.id()).replace('_', ' ') : name;
    }
    if (!name.isBlank()) {
      after.element().setAttributeNS(Markup.INKSCAPE, "inkscape:label", name);
    }
  }

  private static void removeEmptied(Drawn group) {
    group.children().forEach(Stacking::removeEmptied);
    if (group.isGroup()
        && group.parent() != null
        && !group.leaves().isEmpty()
        && Markup.children(group.element()).isEmpty()) {
      Merge.remove(group.element());
    }
  }
}
