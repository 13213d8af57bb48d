package org.ringmap.internal.labels.placer;

/**
 * How labels press on what is near them. A wide, soft cushion lets a whole drawing feel where it is
 * crowded, and a thin, hard one packs it to the end.
 *
 * @param width over which the push builds up
 * @param force the push where a name has just its clearance
 * @param firmness the weight on the square of an overlap
 * @param printed whether nothing but the labels can move any more
 */
public record Cushion(double width, double force, double firmness, boolean printed) {
  /** That of all drafts, whose costs can so be compared. */
  public static final Cushion SOFT = new Cushion(0.4, 0.4, 12, false);

  public static final Cushion HARD = new Cushion(0.15, 0.3, 120, false);
  public static final Cushion PRINTED = new Cushion(HARD.width, HARD.force, HARD.firmness, true);

  /** An overlap pushes no harder beyond this depth, so one hopeless name does not shrink all. */
  public static final double DEEP = 0.6;

  /** A label needs no cushion against what it belongs beside. */
  public double cost(double gap, boolean cushioned) {
    double cost =
        cushioned && gap < width ? force / (2 * width) * (width - gap) * (width - gap) : 0;
    return gap >= 0 ? cost : cost + firmness * (gap < -DEEP ? DEEP * (-2 * gap - DEEP) : gap * gap);
  }

  /** The cushion that is a share of the way to another. */
  public Cushion towards(Cushion other, double share) {
    return new Cushion(
        between(width, other.width, share),
        between(force, other.force, share),
        between(firmness, other.firmness, share),
        printed);
  }

  private static double between(double from, double to, double share) {
    return from * StrictMath.pow(to / from, share);
  }
}
