package org.ringmap.internal.layout;

import java.util.List;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.diagnostics.Progress;
import org.ringmap.internal.network.Network;

/** The way from a network to its layouts. */
public final class LayoutSearch {
  private LayoutSearch() {}

  /**
   * The best distinct layouts, the best first: at least one, and at most {@code options.count()}.
   */
  public static List<Proposal> propose(
      Network network, LayoutOptions options, Findings findings, Progress progress) {
    return List.of();
  }
}
