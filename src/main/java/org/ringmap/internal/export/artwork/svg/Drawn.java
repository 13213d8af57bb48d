package org.ringmap.internal.export.artwork.svg;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.support.svg.Markup;
import org.w3c.dom.Element;

/**
 * A group, a shape, a text or an image, as it lay on the page when it was read. Later changes to
 * its element do not show in it.
 */
public final class Drawn {
  /** An image also stands for a clone or an inner SVG: a thing of which only the box is known. */
  public enum Kind {
    GROUP,
    SHAPE,
    TEXT,
    IMAGE
  }

  /**
   * What a leaf shows.
   *
   * @param trace of a text or an image, its box
   * @param look of a text, that of most of its letters
   * @param plain false for a text of several looks, or on a path
   */
  record Content(Trace trace, @Nullable Wording wording, Look look, boolean plain) {}

  private final Element element;
  private final String id;
  private final @Nullable Drawn parent;
  private final Kind kind;
  private final int order;
  private final AffineTransform toPage;
  private final Look look;
  private final Content content;
  private final List<Drawn> children = new ArrayList<>();
  private final List<Drawn> leaves = new ArrayList<>();
  private Extent extent;

  /** Also enters it in its parent. */
  Drawn(
      Element element,
      @Nullable Drawn parent,
      Kind kind,
      int order,
      AffineTransform toPage,
      Look look,
      Content content) {
    this.element = element;
    id = element.getAttribute("id");
    this.parent = parent;
    this.kind = kind;
    this.order = order;
    this.toPage = toPage;
    this.look = look;
    this.content = content;
    extent = content.trace().extent();
    if (parent != null) {
      parent.children.add(this);
    }
    for (Drawn holder = this; kind != Kind.GROUP && holder != null; holder = holder.parent) {
      holder.leaves.add(this);
      holder.extent = holder.extent.with(extent);
    }
  }

  public Element element() {
    return element;
  }

  public String id() {
    return id;
  }

  public @Nullable Drawn parent() {
    return parent;
  }

  /** This, its parent, and so on up to the root. */
  public Stream<Drawn> upwards() {
    return Stream.iterate(this, node -> node != null, node -> node.parent);
  }

  /** Whether it is a child of the root. */
  public boolean isLayer() {
    return parent != null && parent.parent == null;
  }

  /** The child of the root that it is in. */
  public Drawn layer() {
    return parent == null || isLayer() ? this : parent.layer();
  }

  public Kind kind() {
    return kind;
  }

  public boolean isGroup() {
    return kind == Kind.GROUP;
  }

  /** What has a greater number is painted later. */
  public int order() {
    return order;
  }

  public List<Drawn> children() {
    return children;
  }

  /** All in it that is no group; of a leaf, itself. */
  public List<Drawn> leaves() {
    return leaves;
  }

  /** From the units within its element. */
  public AffineTransform toPage() {
    return new AffineTransform(toPage);
  }

  public Look look() {
    return look;
  }

  /** Without the width of strokes. */
  public Extent extent() {
    return extent;
  }

  public Trace trace() {
    return content.trace();
  }

  /** The rows of a text, or of a group that holds only texts; otherwise null. */
  public @Nullable Wording wording() {
    if (!isGroup()) {
      return content.wording();
    }
    List<Wording> pieces = new ArrayList<>();
    for (Drawn leaf : leaves) {
      if (leaf.content.wording() == null) {
        return null;
      }
      pieces.add(leaf.content.wording());
    }
    return pieces.isEmpty() ? null : Wording.joined(pieces);
  }

  /** False if there is more to its text than rows and one look. */
  public boolean isPlain() {
    return leaves.stream().allMatch(leaf -> leaf.content.plain());
  }

  /** A property of its first leaf. */
  public String paint(String property) {
    return (leaves.isEmpty() ? look : leaves.get(0).content.look()).get(property);
  }

  /** The inherited properties that show on its first leaf, with lengths in points. */
  public SortedMap<String, String> shown() {
    Drawn leaf = leaves.isEmpty() ? this : leaves.get(0);
    return leaf.content.look().shown(leaf.kind == Kind.TEXT, Affine.scaleOf(leaf.toPage));
  }

  /** In points; 0 if it has no stroke. */
  public double strokeWidth() {
    return paint("stroke").equals("none")
        ? 0
        : Markup.length(paint("stroke-width"), 1, 0) * Affine.scaleOf(toPage);
  }
}
