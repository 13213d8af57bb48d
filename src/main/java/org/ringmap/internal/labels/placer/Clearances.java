package org.ringmap.internal.labels.placer;

/** What a name keeps from other things, in ems. */
final class Clearances {
  static final double OFF_MARKER = 0.26;
  static final double OFF_LINE = 0.17;

  /** Between two names. Ends and wrapped names keep further apart, or two would read as one. */
  static final double APART = 0.26;

  static final double BLOCKS_APART = 0.4;
  static final double ENDS_APART = 0.45;

  /** How much of any of these a name may give up in print before it counts as touching. */
  static final double GIVE = 0.12;

  /** A name that is further than this from its marker needs a leader. */
  static final double FURTHEST = 1.3;

  /** Another station's marker must be this many times as far from a name as its own. */
  static final double PLAINLY = 1.3;

  private Clearances() {}
}
