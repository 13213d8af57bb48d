package org.ringmap.internal.labels.placer;

/**
 * What is wrong with a map's lettering, in blemishes. One blemish is about one slanted name. The
 * spacing, the search and the cartography all weigh by these.
 */
public final class Prices {
  // Makeshifts. For an interchange or a terminus they count PROMINENT times.
  static final double SLANTED = 1.1;
  static final double SMALLER = 1.7;
  static final double LED = 6;
  static final double PROMINENT = 7;

  /** Of each em by which a very long row juts out of the map. */
  static final double JUTTING = 0.6;

  /** Of each line that a leader crosses. */
  static final double LEADER_CROSSING = 1.5;

  /** Of the unit in which a block states how badly it is broken. */
  static final double BREAK = 0.1;

  // Between neighbours along a run.
  static final double OTHER_SIDE = 0.16;
  static final double OTHER_SLANT = 0.1;
  static final double OPPOSITE_SLANT = 0.5;
  static final double BROKEN_RHYTHM = 0.1;

  /** Of a name that stands a quarter turn from where the last map had it. */
  static final double MOVED = 1.5;

  static final double AGAINST_WISH = 120;

  /** Of touching something in print. A badge is left out rather than that. */
  public static final double TOUCHING = 400;

  static final double OMITTED_BADGE = 20;

  /** A map of fewer labels than this is judged as if it had so many. */
  private static final int FEW_LABELS = 40;

  /** What type of 1 pt on A2 would cost for each label. */
  private static final double SMALL_TYPE = 225;

  /** The least size that is read with ease, in points. */
  public static final double READABLE = 7;

  private Prices() {}

  /** How many labels a map counts as having, when costs that grow with it are weighed. */
  public static int size(int labels) {
    return Math.max(FEW_LABELS, labels);
  }

  /**
   * Of the size of a map's type, given in points with the page scaled to A2. It is in proportion to
   * the paper that the map needs to be read. A map with still smaller names gets a larger sheet, so
   * from there on each per cent costs alike.
   */
  public static double type(int labels, double points) {
    return typeSlope(labels, points) * (0.5 + StrictMath.log(Math.max(1, READABLE / points)));
  }

  /** What a map gains for each share by which its type grows. */
  public static double typeSlope(int labels, double points) {
    double read = Math.max(READABLE, points);
    return 2 * SMALL_TYPE * size(labels) / (read * read);
  }

  /** Of standing off square to the track, given the sine of the angle to it. */
  static double askew(double aside) {
    return 0.16 * (1 - Math.abs(aside));
  }

  /** Of standing further off than the least, by so many ems. */
  static double stepped(double ems) {
    return 0.09 * ems * (1 + Math.min(1, ems / 2));
  }
}
