package org.ringmap.internal.model.scene;

import java.util.List;
import java.util.Map;

/**
 * A small picture of the user's own, such as a logo, in plain SVG.
 *
 * @param root a group that puts the picture's top left corner at the origin
 */
public record Graphic(double width, double height, Tree root) {
  /**
   * An element, or words within a text.
   *
   * @param tag empty for words
   * @param attributes with every style as a presentation attribute
   */
  public record Tree(
      String tag, Map<String, String> attributes, List<Tree> children, String words) {}

  /** As large as fits a rectangle, and in its middle. */
  public Inset within(String id, double left, double top, double wide, double high) {
    double scale = Math.min(wide / width, high / height);
    return new Inset(
        id, this, left + (wide - scale * width) / 2, top + (high - scale * height) / 2, scale);
  }
}
