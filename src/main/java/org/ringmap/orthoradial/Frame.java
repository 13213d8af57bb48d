package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.DOWN;
import static org.ringmap.orthoradial.Darts.RIGHT;
import static org.ringmap.orthoradial.Darts.UP;

/**
 * Hangs a valid representation between two rings, which become its outer and central faces.
 *
 * <p>The paper resolves ports in regular faces only, and is silent on the other two. Here each ring
 * is joined by a bridge to an edge of label 0. So its own labels are 0, no other essential cycle is
 * made or relabelled, and what remains of the two old faces is regular.
 */
final class Frame {
  private Frame() {}

  static void apply(DartGraph graph) {
    int outerRing = hangRing(graph, graph.reference(), UP);
    graph.setReference(Darts.dart(outerRing, RIGHT));
    // If the outer face was central too, this may well be an edge of the outer ring.
    hangRing(graph, new Labeling(graph).centralDartWithLabelZero(new Faces(graph)), DOWN);
  }

  private static int hangRing(DartGraph graph, int dart, int side) {
    int first = graph.extend(graph.subdivide(dart), side);
    int second = graph.extend(first, RIGHT);
    int third = graph.extend(second, RIGHT);
    graph.connect(third, RIGHT, first);
    return first;
  }
}
