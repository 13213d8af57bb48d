package org.ringmap.internal.export.artwork;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.Composition;
import org.ringmap.internal.draw.space.KeepClear;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.export.render.Picture;
import org.ringmap.internal.export.render.Svg;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.svg.SvgReader;
import org.ringmap.internal.support.type.Typeface;

/**
 * A user's finishing work, ready to be carried onto later maps. {@link FinishedFile} makes one.
 *
 * <p>All that the user has changed is changed again, and all that they have left alone is as the
 * new map has it. Where both have changed one thing, the new map wins and a warning says so.
 * Drawings are compared by what they show, and not by their markup.
 */
public final class Artwork {
  /** An attribute on the root of a map that carries artwork, and so can be nobody's origin. */
  public static final String MARK = "data-artwork";

  /** An attribute of a line that the user has recoloured: six hex digits. */
  public static final String COLOR = "data-color";

  private final String name;
  private final Origin found;
  private final String digest;
  private final Handiwork work;
  private final List<String> leftOut;
  private @Nullable Origin origin;
  private @Nullable KeepClear room;

  Artwork(String name, Origin found, String digest, Handiwork work, List<String> leftOut) {
    this.name = name;
    this.found = found;
    this.digest = digest;
    this.work = work;
    this.leftOut = leftOut;
  }

  /** Whether no better origin needs to be looked for. */
  public boolean isSettled() {
    return work.certain || found.finished().equals(digest);
  }

  boolean hasStrangers() {
    return !work.found.strangeMarkers().isEmpty();
  }

  /** This, unless another origin explains the file better. */
  public Artwork orLikelier(Artwork other) {
    return other.work.found.score() > work.found.score() ? other : this;
  }

  public synchronized Origin origin() {
    if (origin == null) {
      origin = found.of(digest);
    }
    return origin;
  }

  public synchronized KeepClear room() {
    if (room == null) {
      room = new OwnRoom(work).all();
    }
    return room;
  }

  /** The map with the work on it; empty if the origin is a map of another network. */
  public synchronized Optional<List<Picture>> onto(
      Composition map, Network network, Findings findings) {
    Typeface typeface = map.scene().typeface();
    List<SvgContent> pages =
        Stream.iterate(map.scene(), Objects::nonNull, Scene::overleaf)
            .map(
                page ->
                    new SvgContent(
                        SvgReader.parse(Svg.write(page)), name, typeface, new AffineTransform()))
            .toList();
    SvgContent next = pages.get(0);
    Renamings ids =
        new Renamings(
            work.origin, origin().network().get().orElse(null), next, network, map.keys());
    Succession succession = new Succession(work.origin, next, ids::apply);
    List<Drawn> markers = new MapParts(work.origin).markers();
    long common = markers.stream().filter(marker -> succession.of(marker) != null).count();
    if (2 * common < Math.min(markers.size(), new MapParts(next).markers().size())) {
      return Optional.empty();
    }
    leftOut.forEach(
        what -> findings.warn("artwork-left-out", "Left out of " + name + ": " + what + "."));
    if (!work.certain) {
      findings.warn(
          "artwork-origin-unknown",
          ("The map that %s began as is not at hand, so it is compared with a near one. Your own"
                  + " objects, colours and words are carried over%s; redrawn track and markers are"
                  + " not. Check the new map, and finish a copy of that from now on.")
              .formatted(name, work.trustsSizes() ? ", and moved names" : ""));
    }
    Merge merge = new Merge(work, next, succession, findings);
    merge.apply(pages);
    new OwnRoom(work).warnOfOverlaps(merge);
    next.root().element().setAttribute(MARK, "carried");
    return Optional.of(
        pages.stream()
            .map(page -> new Picture(page.root().element().getOwnerDocument(), typeface))
            .toList());
  }
}
