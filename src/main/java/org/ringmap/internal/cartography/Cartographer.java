package org.ringmap.internal.cartography;

import java.util.List;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.drawing.Layout;
import org.ringmap.internal.drawing.Lettering;
import org.ringmap.internal.scene.Scene;
import org.ringmap.internal.type.Typeface;

/** The way from a layout with ordered lines to a finished page. */
public final class Cartographer {
  private Cartographer() {}

  public static Composition compose(Layout layout, MapStyle style, Findings findings) {
    Lettering.Frame frame = new Lettering.Frame(842, 595, 421, 297, 20);
    return new Composition(
        new Scene(842, 595, style.title(), style.theme().typeface(), List.of()),
        new Lettering(frame, 7, List.of()),
        new Composition.Figures("A4 landscape", 297, 210, 7, 7, 14, 1),
        List.of());
  }

  /** Loads fonts and classes. Run it on a spare thread while the layout is searched. */
  public static void warmUp() {
    Typeface.STANDARD.width("a", false);
    Typeface.STANDARD.width("a", true);
  }
}
