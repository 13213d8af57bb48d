package org.ringmap.internal.layout.spacing;

import java.util.List;
import org.ringmap.internal.labels.placer.Prices;

/**
 * What a drawing's cost is made of, and what of it is held.
 *
 * @param bearings the weight of the bearing error, 1 as a rule
 */
public record Aims(double bearings, NameModel names, List<Distance> distances, Holds holds) {
  /** The blemishes, for each label, that make 1 in a layout's score. */
  private static final double BLEMISHES_PER_LABEL = 0.36;

  /**
   * How far apart two nodes should be, in layout units: far enough for water between them, or near
   * enough for a walk.
   */
  public record Distance(int node, int other, double least, double most) {}

  public Aims {
    distances = List.copyOf(distances);
  }

  public Aims with(Holds other) {
    return new Aims(bearings, names, distances, other);
  }

  /**
   * The cost of 1 in the score. It grows with the network, so that one name always weighs alike.
   */
  public double perScore() {
    return BLEMISHES_PER_LABEL * Prices.size(names.labels().size());
  }
}
