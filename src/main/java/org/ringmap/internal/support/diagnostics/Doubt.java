package org.ringmap.internal.support.diagnostics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A decision of a reader that may well be wrong, with the way to reverse it.
 *
 * @param code a stable name in kebab case, such as {@code near-pair}
 * @param weight from 0 to 1: how likely it is to be wrong, and how much that would show on the map
 * @param sentence what was decided and why, in plain words
 * @param stations the ids of the stations concerned; empty where it is about a whole line or file
 * @param alternative a milder mend, such as a walk in place of a merge
 */
public record Doubt(
    String code,
    double weight,
    String sentence,
    List<String> stations,
    Mend mend,
    @Nullable Mend alternative) {
  public Doubt(String code, double weight, String sentence, List<String> stations, Mend mend) {
    this(code, weight, sentence, stations, mend, null);
  }

  public Doubt {
    stations = List.copyOf(stations);
  }
}
