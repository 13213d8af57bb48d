package org.ringmap.internal.export.artwork;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.export.artwork.svg.Affine;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.export.artwork.svg.Wording;
import org.ringmap.internal.model.geometry.Point;

/**
 * What a user has done: their file beside the map that they started from.
 *
 * <p>Where that very map is not to be had, a near one stands in, and the work is not {@code
 * certain}. A difference may then be the feed's or the program's, and only those count that Ringmap
 * would not have made.
 */
final class Handiwork {
  private static final AffineTransform UNMOVED = new AffineTransform();

  /** The share of a group's leaves that must move alike for the group to have moved. */
  private static final double TOGETHER = 0.7;

  /** How far an object may be from the stand-in's and still be at the same place, in points. */
  private static final double SAME_PLACE = 4;

  private static final Set<String> LAYERS =
      Set.of(
          "zones",
          "guides",
          "water",
          "backdrop-names",
          "bridges",
          "arrows",
          "passing",
          "second-names",
          "symbols",
          "badges",
          "index");

  private static final Pattern OURS =
      Pattern.compile(
          "(station|label|name|second|symbols|halo|badge|line|legend|key|zone|water|walk|onward)-.+");

  /** The ids that drawing programs give to objects without a name. */
  private static final Pattern AUTOMATIC = Pattern.compile("(path|text|g|vector|group)?[-\\d]*");

  final SvgContent origin;
  final SvgContent file;
  final Likeness likeness;
  final Recognition found;
  final boolean certain;
  private final boolean sameLayout;
  private final Set<String> palette = new HashSet<>();

  Handiwork(
      SvgContent origin, SvgContent file, Likeness likeness, Recognition found, boolean certain) {
    this.origin = origin;
    this.file = file;
    this.likeness = likeness;
    this.found = found;
    this.certain = certain;
    for (Drawn leaf : origin.root().leaves()) {
      Drawn theirs = found.inFile(leaf);
      for (Drawn each : theirs == null ? List.of(leaf) : List.of(leaf, theirs)) {
        palette.addAll(List.of(each.paint("fill"), each.paint("stroke")));
      }
    }
    List<Drawn> markers = new MapParts(origin).markers();
    sameLayout = 2 * markers.stream().filter(this::isAtItsPlace).count() > markers.size();
  }

  private boolean isAtItsPlace(Drawn marker) {
    return found.found(marker).stream()
        .map(found::inFile)
        .anyMatch(theirs -> theirs != null && theirs.extent().near(marker.extent(), SAME_PLACE));
  }

  /** Whether a change in an object's place or size is known to be the user's. */
  boolean trustsPlaceOf(Drawn ours) {
    String station = ObjectIds.station(ours);
    Drawn marker = origin.get("station-" + station);
    boolean loose =
        marker == null
            ? MapParts.isFurniture(ours)
            : !ours.id().isEmpty() && !ours.equals(marker) && isAtItsPlace(marker);
    return certain || (sameLayout && loose);
  }

  /** Releases differ in the details of markers and badges. */
  boolean trustsSizeOf(Drawn ours) {
    return certain || (sameLayout && (!ours.id().isEmpty() || ours.layer().id().equals("lines")));
  }

  boolean trustsSizes() {
    return certain || sameLayout;
  }

  /** A name's id is made from its words, so other words under the same id are the user's. */
  boolean trustsWordsOf(Drawn ours, Drawn theirs) {
    return certain || (found.hasItsId(theirs) && ours.id().matches("label-.*|heading|credit"));
  }

  boolean isDeleted(Drawn ours) {
    if (ours.leaves().isEmpty() || !found.found(ours).isEmpty()) {
      return false;
    }
    Drawn marker = origin.get("station-" + ObjectIds.station(ours));
    Drawn theirs = marker == null ? null : found.inFile(marker);
    return certain
        || (ours.id().startsWith("label-") && theirs != null && found.hasItsId(theirs))
        || (sameLayout && ours.id().matches("background|guides|badges|legend|heading|credit"));
  }

  /** How the user has moved a group as a whole; {@code outer} if just as the group round it. */
  AffineTransform motion(Drawn group, AffineTransform outer) {
    List<Drawn> leaves = found.found(group);
    Fit fit = new Fit();
    for (Drawn leaf : leaves) {
      Drawn theirs = found.inFile(leaf);
      if (theirs != null) {
        fit.add(likeness.hold(leaf, theirs, false), likeness.hold(leaf, theirs, true));
      }
    }
    Point middle = group.extent().centre();
    if (!certain && Affine.apply(fit.transform(), middle).distance(middle) < SAME_PLACE) {
      return outer;
    }
    for (AffineTransform motion : List.of(outer, fit.transform())) {
      if (leaves.stream().filter(leaf -> liesAt(leaf, motion)).count()
          >= TOGETHER * leaves.size()) {
        return motion;
      }
    }
    return outer;
  }

  private boolean liesAt(Drawn leaf, AffineTransform motion) {
    Drawn theirs = found.inFile(leaf);
    return theirs != null && likeness.liesAt(leaf, theirs, motion);
  }

  boolean isMoved(Drawn ours) {
    return trustsPlaceOf(ours)
        && !found.found(ours).isEmpty()
        && (ours.isGroup() ? !motion(ours, UNMOVED).isIdentity() : !liesAt(ours, UNMOVED));
  }

  /** The user's own objects and layers, each whole, in the order of painting. */
  List<Drawn> ownObjects() {
    List<Drawn> own = new ArrayList<>();
    collect(file.root(), origin.root(), own);
    return own;
  }

  private void collect(Drawn theirs, Drawn host, List<Drawn> own) {
    Drawn ours = found.inMap(theirs);
    if (ours != null || !found.held(theirs).isEmpty()) {
      theirs.children().forEach(child -> collect(child, ours == null ? host : ours, own));
    } else if (!theirs.leaves().isEmpty() && (certain || !isLeftover(theirs, host))) {
      own.add(theirs);
    }
  }

  /** Whether it is Ringmap's, from a map that differed from the stand-in. */
  private boolean isLeftover(Drawn theirs, Drawn host) {
    List<String> ids = ObjectIds.guesses(theirs);
    if (host.parent() == null) {
      return ids.stream().anyMatch(LAYERS::contains) && isPaintedAsOurs(theirs);
    }
    if (ids.stream().anyMatch(id -> OURS.matcher(id).matches())) {
      // With the id of an object that is there too, it is the user's copy of that.
      return ids.stream().allMatch(id -> origin.get(id) == null)
          && (host.isLayer() || isPaintedAsOurs(theirs));
    }
    Drawn layer = found.inFile(host.layer());
    boolean allHaveIds =
        host.isLayer()
            && host.id().matches("lines|stations|labels|badges|title")
            && layer != null
            && layer.children().stream().anyMatch(found::hasItsId);
    return !allHaveIds
        && ids.stream().allMatch(id -> AUTOMATIC.matcher(id).matches())
        && isPaintedAsOurs(theirs);
  }

  /** Whether it has only paths and texts, and only the map's colours. */
  private boolean isPaintedAsOurs(Drawn theirs) {
    return theirs.leaves().stream()
        .allMatch(
            leaf ->
                leaf.element().getLocalName().matches("path|text")
                    && palette.contains(leaf.paint("fill"))
                    && palette.contains(leaf.paint("stroke")));
  }

  /** The group of ours that an object of the user's own is in. */
  Drawn host(Drawn own) {
    return own.upwards()
        .map(found::inMap)
        .filter(ours -> ours != null && ours.isGroup())
        .findFirst()
        .orElse(origin.root());
  }

  /** The station that an own object is grouped with, if any. A layer ties nothing together. */
  @Nullable String station(Drawn own) {
    for (Drawn group : own.upwards().skip(1).toList()) {
      Drawn ours = found.inMap(group);
      List<Drawn> held = ours == null ? found.held(group) : List.of(ours);
      if (!held.isEmpty()) {
        boolean layer = ours == null && host(group).parent() == null && isLayer(group);
        String key = ObjectIds.station(held.get(0));
        return !layer
                && key != null
                && held.stream().allMatch(leaf -> key.equals(ObjectIds.station(leaf)))
            ? key
            : null;
      }
    }
    return null;
  }

  /** A program may have put one group round all the layers. */
  private boolean isLayer(Drawn group) {
    Drawn parent = group.parent();
    return parent == null || 2 * found.held(parent).size() > origin.root().leaves().size();
  }

  /** A drawing program puts a new object into whichever layer is current, so it must also touch. */
  boolean isPartOfLegend(Drawn own) {
    Drawn host = host(own);
    return host.layer().id().equals("legend")
        && (!host.isLayer() || own.extent().near(extentInFile(host), 0));
  }

  Extent extentInFile(Drawn ours) {
    Extent extent = Extent.NOTHING;
    for (Drawn leaf : ours.leaves()) {
      Drawn theirs = found.inFile(leaf);
      extent = theirs == null ? extent : extent.with(theirs.extent());
    }
    return extent;
  }

  /** What a message calls an object of the origin. */
  String title(Drawn ours) {
    Drawn marker = origin.get("station-" + ObjectIds.station(ours));
    Drawn owner = marker == null ? ObjectIds.owner(ours) : marker;
    Wording words = ours.wording();
    String label = MapParts.label(owner);
    if (marker == null && words != null) {
      return '"' + words.words() + '"';
    }
    return label.isEmpty() ? owner.id() : owner.id().startsWith("line-") ? "Line " + label : label;
  }
}
