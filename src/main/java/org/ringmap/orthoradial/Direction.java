package org.ringmap.orthoradial;

/** Where an edge points. Each constant is a right turn from the one before it. */
public enum Direction {
  /** Clockwise along a ring. */
  RIGHT,
  /** Along a spoke towards the centre. */
  DOWN,
  /** Anticlockwise along a ring. */
  LEFT,
  /** Along a spoke away from the centre. */
  UP;

  private static final Direction[] CLOCKWISE = values();

  /** The direction after so many right turns; a negative number turns left. */
  public Direction turned(int rightTurns) {
    return ofLabel(label() + rightTurns);
  }

  /** The direction of the reversed edge. */
  public Direction opposite() {
    return turned(2);
  }

  /** Whether this runs along a ring. */
  public boolean isHorizontal() {
    return this == RIGHT || this == LEFT;
  }

  /** The direction of an edge with this label: 0 is right, 1 is down, and so on modulo 4. */
  public static Direction ofLabel(int label) {
    return CLOCKWISE[label & 3];
  }

  /** The least label that is not negative of an edge with this direction. */
  int label() {
    return switch (this) {
      case RIGHT -> Darts.RIGHT;
      case DOWN -> Darts.DOWN;
      case LEFT -> Darts.LEFT;
      case UP -> Darts.UP;
    };
  }
}
