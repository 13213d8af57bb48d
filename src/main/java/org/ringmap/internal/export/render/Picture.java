package org.ringmap.internal.export.render;

import java.util.List;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Document;

/**
 * One page to be rendered.
 *
 * @param svg from any parser that knows namespaces; rendering does not change it
 * @param typeface for the text that names its family, or one that cannot be found
 */
public record Picture(Document svg, Typeface typeface) {
  public static Picture of(Scene scene) {
    return new Picture(Svg.document(scene), scene.typeface());
  }

  /** The scene, and its overleaf if it has one. */
  public static List<Picture> pages(Scene scene) {
    Scene overleaf = scene.overleaf();
    return overleaf == null ? List.of(of(scene)) : List.of(of(scene), of(overleaf));
  }
}
