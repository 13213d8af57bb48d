package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.dart;

/** Replaces each vertex of degree 1 by a rectangle, so that no face has an angle of 360°. */
final class Normalization {
  private Normalization() {}

  static void apply(DartGraph graph) {
    int dartLimit = graph.dartLimit();
    for (int dart = 0; dart < dartLimit; dart++) {
      if (graph.has(dart) && graph.degree(Darts.tail(dart)) == 1) {
        addRectangle(graph, dart);
      }
    }
  }

  /** The names are the paper's: the leaf is v, and the rectangle is w, v, x, y. */
  private static void addRectangle(DartGraph graph, int fromLeaf) {
    int outwards = Darts.direction(fromLeaf) + 2;
    int w = graph.subdivide(fromLeaf);
    int x = graph.extend(Darts.tail(fromLeaf), outwards + 1);
    int y = graph.extend(x, outwards + 2);
    graph.connect(y, outwards + 3, w);
    if (fromLeaf == graph.reference()) {
      // The rectangle has taken the outer face's place beside the first piece.
      graph.setReference(dart(w, Darts.RIGHT));
    }
  }
}
