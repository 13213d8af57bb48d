package org.ringmap.internal.export.artwork;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.support.svg.Declarations;
import org.ringmap.internal.support.svg.Markup;

/** The properties that act on an object as a whole, and that its content does not inherit. */
final class Effects {
  /** Each with the value that does nothing. */
  static final Map<String, String> NONE =
      Map.of("opacity", "1", "display", "inline", "filter", "none", "mix-blend-mode", "normal");

  private Effects() {}

  /** Those that do something. */
  static SortedMap<String, String> of(Drawn node) {
    SortedMap<String, String> effects = new TreeMap<>(Declarations.of(node.element()));
    effects.keySet().retainAll(NONE.keySet());
    effects.computeIfPresent("opacity", (name, value) -> Markup.times(value, 1));
    effects.computeIfPresent("display", (name, value) -> value.equals("none") ? value : "inline");
    effects.entrySet().removeIf(effect -> effect.getValue().equals(NONE.get(effect.getKey())));
    return effects;
  }

  static boolean isHidden(Drawn leaf) {
    return !leaf.paint("visibility").equals("visible")
        || leaf.upwards().anyMatch(node -> of(node).containsKey("display"));
  }
}
