package org.ringmap.internal.export.render;

import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.support.diagnostics.Findings;
import org.w3c.dom.Document;

/** Makes and writes SVG documents. */
public final class Svg {

  private Svg() {}

  /** Plain SVG 1.1 in layers, with only what every editor keeps. */
  static Document document(Scene scene) {
    return new SceneDocument(scene).build();
  }

  /** With live text. It needs no fonts. */
  public static byte[] write(Scene scene) {
    return bytes(document(scene));
  }

  /** Any document as a file, in UTF-8. */
  public static byte[] bytes(Document svg) {
    return SvgMarkup.of(svg);
  }

  /** With each text as outlines under its id. Text that no font can print is a warning. */
  public static byte[] outlined(Picture picture, Findings findings) {
    return bytes(TextOutlines.of(picture, findings));
  }
}
