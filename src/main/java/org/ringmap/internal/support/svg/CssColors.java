package org.ringmap.internal.support.svg;

import java.util.List;
import java.util.Locale;
import org.apache.batik.css.engine.value.Value;
import org.apache.batik.css.engine.value.svg.ColorManager;

/** Gives each colour one spelling. */
public final class CssColors {
  /** Batik shows its table of names only to subclasses. */
  private static final class Names extends ColorManager {
    static List<Double> channels(String name) {
      return computedValues.get(name.intern()) instanceof Value color
          ? List.of(color.getRed(), color.getGreen(), color.getBlue()).stream()
              .map(channel -> (double) channel.getFloatValue())
              .toList()
          : List.of();
    }
  }

  private CssColors() {}

  /** As {@code #rrggbb} if it is an opaque colour, and else as it came. */
  public static String plain(String paint) {
    String text = paint.toLowerCase(Locale.ROOT);
    if (text.startsWith("#")) {
      // A colour of a profile may follow.
      String hex = text.split("\\s", 2)[0];
      return hex.length() == 4 ? hex.replaceAll("(\\w)", "$1$1") : hex;
    }
    if (text.equals("none") || text.equals("transparent")) {
      return "none";
    }
    List<Double> channels =
        text.startsWith("rgb") ? Markup.lengths(text, 255) : Names.channels(text);
    if (channels.size() < 3 || (channels.size() > 3 && channels.get(3) != 1)) {
      return paint;
    }
    StringBuilder hex = new StringBuilder("#");
    for (double channel : channels.subList(0, 3)) {
      hex.append(Long.toHexString(256 + Math.max(0, Math.min(255, Math.round(channel)))), 1, 3);
    }
    return hex.toString();
  }
}
