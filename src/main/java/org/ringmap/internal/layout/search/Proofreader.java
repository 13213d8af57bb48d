package org.ringmap.internal.layout.search;

import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.model.layout.Layout;

/** Sets a finished layout on its page, so that the search can judge it by what will be printed. */
@FunctionalInterface
public interface Proofreader {
  /**
   * The cost of its names and of the size of their type, in blemishes. It may be called at once
   * from several threads.
   */
  double lettering(Layout layout, NamePlan plan);
}
