package org.ringmap.internal.model.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line on one edge.
 *
 * @param towards the id of the end that a one-way line heads for, or null where it runs both ways
 */
public record Run(String line, @Nullable String towards) {
  public static Run bothWays(String line) {
    return new Run(line, null);
  }

  /** Each line once, in the order given. One that is there for each direction runs both ways. */
  public static List<Run> eachOnce(List<Run> runs) {
    Map<String, Run> byLine = new LinkedHashMap<>();
    for (Run run : runs) {
      byLine.merge(run.line, run, (a, b) -> a.equals(b) ? a : bothWays(a.line));
    }
    return List.copyOf(byLine.values());
  }
}
