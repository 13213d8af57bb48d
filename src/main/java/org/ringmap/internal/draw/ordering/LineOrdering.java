package org.ringmap.internal.draw.ordering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.layout.Layout;

/**
 * Orders the lines of each bundle for the fewest swaps, and among such orders for the least of the
 * other blemishes that {@link Penalty} lists. It needs a layout whose tracks leave each place in
 * distinct directions, and changes nothing but the order of their runs.
 */
public final class LineOrdering {
  /** Real networks need a handful; bundles of a dozen lines that wander at random need more. */
  private static final int EXACT_STEPS = 2000;

  /** A layout with its lines in order, and the wishes that it does not meet. */
  public record Ordered(Layout layout, List<UnmetOrder> unmet) {}

  private LineOrdering() {}

  /**
   * The same layout with each track's runs in order, with as few swaps as the wishes allow. Ties go
   * to the order in {@code previous}. Of wishes that conflict, the first holds.
   */
  public static Ordered order(Layout layout, @Nullable Layout previous, List<OrderWish> wishes) {
    BundleGraph graph = new BundleGraph(layout);
    if (previous != null) {
      EarlierOrder earlier = new EarlierOrder(layout, previous);
      for (Bundle bundle : graph.bundles()) {
        if (bundle.size() > 1) {
          bundle.remember(earlier.along(bundle));
        }
      }
    }
    List<UnmetOrder> unmet = WishedOrders.impose(layout, graph, wishes);
    for (BundleComponent component : BundleComponent.of(graph)) {
      LineReinsertion localSearch = new LineReinsertion(component, layout.lines().size());
      localSearch.descend();
      if (new ExactSearch(component).improve(EXACT_STEPS)) {
        localSearch.descend();
      }
    }
    return new Ordered(graph.orderedLayout(), unmet);
  }
}
