package org.ringmap.internal.layout.incremental;

import java.util.Optional;
import java.util.Set;
import org.ringmap.internal.layout.planarize.IndexedLines;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.network.Network;

/**
 * A network drawn over an earlier layout, centred on the origin. What is unchanged follows its old
 * track through waypoints, and what is new is a straight chord, or runs just beside one. It may
 * have crossings and parts.
 *
 * @param held the vertices that lie exactly where the earlier layout had them, or its track
 * @param inherited the links that follow an old track
 */
public record InheritedGraph(PlaneGraph graph, Set<Integer> held, Set<Integer> inherited, int hub) {
  public InheritedGraph {
    held = Set.copyOf(held);
    inherited = Set.copyOf(inherited);
  }

  /**
   * Empty if the two networks have no link in common.
   *
   * @param stride the length at first of a new link
   */
  public static Optional<InheritedGraph> of(
      IndexedLines indexed, Layout earlier, Network before, double stride) {
    return LayoutFit.of(indexed, earlier, before).graph(stride);
  }

  /** Whether a span, or a piece of one, lies where the earlier layout had track. */
  public boolean isOld(Span span) {
    return span.kind() == Span.Kind.CONNECTOR || inherited.contains(span.link());
  }

  /** The share of the links that follow an old track. */
  public double share() {
    return inherited.size() / (double) graph.services().network().edges().size();
  }
}
