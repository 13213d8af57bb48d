package org.ringmap.internal.layout.search;

/**
 * The work that a search may do. It is counted in moves drawn, never in seconds, so that every
 * machine finds the same layout.
 *
 * @param corners whether a move may spend corners, to gain type or truer bearings
 */
record Budget(double moves, int stations, boolean corners) {
  static final int MOST_CENTRES = 48;

  // The work of other things, in moves drawn.
  static final double SHAPE = 0.25;
  static final double DRAFT = 7;
  static final double STEP = 0.8;
  static final double NUDGE = 0.25;

  // Budgets in moves: one that must not be spread thin, and one that may be.
  private static final double SMALL = 600;
  private static final double AMPLE = 2000;

  private static final double NUDGES_PER_MOVE = 0.25;

  /** The moves at normal effort: the fewest for a city, and those for each pair of its stations. */
  private static final double FEWEST_MOVES = 140;

  private static final double MOVES_PER_PAIR = 0.02;

  /** A move takes time in proportion to the stations, so patience limits their product. */
  private static final double PATIENCE = 260_000;

  /** The moves of a revision, for each station that may move, and to start with. */
  private static final double REVISING_PER_STATION = 1;

  private static final double REVISING = 15;

  /** However little is searched, a crowded name gets a try at another seat. */
  private static final int FEWEST_NUDGES = 12;

  /**
   * A larger network has more to improve, and its user more patience, but each move takes longer.
   */
  static Budget of(int stations, Effort effort) {
    double wanted = Math.max(FEWEST_MOVES, MOVES_PER_PAIR * stations * stations / 2);
    return new Budget(
        effort.share() * Math.min(wanted, PATIENCE / Math.max(1, stations)), stations, true);
  }

  /**
   * Where only so many stations may move, and the centre is decided. Track that is on the map
   * already gets no corner that nobody asked for.
   */
  static Budget ofRevision(int stations, Effort effort, Constraints.Freedom freedom) {
    double wanted = Math.max(1, effort.share()) * (REVISING + REVISING_PER_STATION * stations);
    double moves = Math.min(wanted, Math.max(2 * REVISING, of(stations, effort).moves));
    return switch (freedom) {
      case NONE, IN_THE_WAY -> new Budget(moves, stations, true);
      case NEARBY -> new Budget(0, stations, false);
      case RESHAPE_NEARBY, ALL -> new Budget(moves, stations, false);
    };
  }

  Budget share(double share) {
    return new Budget(share * moves, stations, corners);
  }

  /** How many centres are drafted. */
  int centres() {
    return (int) Math.max(2, Math.min(MOST_CENTRES, Math.min(moves / 20, 7 + moves / 80)));
  }

  /**
   * A first draft tells little of what a centre can become, so several go on. Two cores like pairs.
   */
  int finalists() {
    return moves < SMALL ? 2 : isAmple() ? 8 : 4;
  }

  /** How many centres get a second look, from which the finalists are chosen. */
  int contenders() {
    return finalists() + 2;
  }

  /** How often a clear winner is finished, each time with other nudges. */
  int finishes() {
    return moves < SMALL ? 1 : 2;
  }

  /** How many nudges the finish tries. */
  int nudges() {
    return (int) Math.max(FEWEST_NUDGES, NUDGES_PER_MOVE * Math.min(moves, 6.0 * stations));
  }

  boolean isAmple() {
    return moves > AMPLE;
  }
}
