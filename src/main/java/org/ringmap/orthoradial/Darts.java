package org.ringmap.orthoradial;

/**
 * Directed edges as plain numbers. At most one edge leaves a vertex in each direction, so the dart
 * {@code 4 * tail + direction} names it, and still names its first piece after a subdivision.
 */
final class Darts {
  static final int RIGHT = 0;
  static final int DOWN = 1;
  static final int LEFT = 2;
  static final int UP = 3;

  /** Stands for no vertex, dart or face. */
  static final int NONE = -1;

  private Darts() {}

  /** The dart that leaves a vertex in a direction, which is taken modulo 4. */
  static int dart(int tail, int direction) {
    return 4 * tail + (direction & 3);
  }

  static int tail(int dart) {
    return dart >> 2;
  }

  static int direction(int dart) {
    return dart & 3;
  }

  static boolean isHorizontal(int direction) {
    return (direction & 1) == 0;
  }

  /** The rotation between consecutive darts: 1 right, 0 straight, -1 left and -2 back. */
  static int turn(int in, int out) {
    return ((out - in + 2) & 3) - 2;
  }

  /** The sum of the turns at all vertices of a closed walk. */
  static int rotation(int[] cycle) {
    int rotation = 0;
    for (int i = 0; i < cycle.length; i++) {
      rotation += turn(cycle[i], cycle[(i + 1) % cycle.length]);
    }
    return rotation;
  }

  /** The same dart in the mirrored representation, where left and right have changed places. */
  static int mirrored(int dart) {
    return dart(tail(dart), 2 - direction(dart));
  }

  /** The same dart in the flipped representation, where the cylinder stands on its head. */
  static int flipped(int dart) {
    return dart(tail(dart), direction(dart) + 2);
  }
}
