package org.ringmap.internal.support.type;

import java.awt.Font;
import java.awt.Shape;

/** One font in one weight. Safe for use by several threads. */
public sealed interface FontFace permits FontFile, InstalledFont {
  String family();

  /** Whether it can print a character in one colour. */
  boolean has(int codePoint);

  /** As the shaper takes it, at a size that makes its units whole numbers. */
  Font awt();

  double advance(int glyph);

  /** With y pointing down. The caller must not change it. */
  Shape outline(int glyph);
}
