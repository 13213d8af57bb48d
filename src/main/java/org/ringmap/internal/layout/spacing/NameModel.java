package org.ringmap.internal.layout.spacing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.labels.placer.Label;
import org.ringmap.internal.model.geometry.Point;

/**
 * What a drawing has to leave room for: the names and badges of a network, and its sheet.
 *
 * @param em the size of the type, in layout units
 * @param owners by label
 * @param places where the stations really lie, in the order of their names, with y pointing north
 */
public record NameModel(
    double em, List<Label> labels, List<Owner> owners, List<Point> places, SheetShape sheet) {
  public NameModel {
    labels = List.copyOf(labels);
    owners = List.copyOf(owners);
    places = List.copyOf(places);
  }

  /**
   * The station of a label.
   *
   * @param nodes beside any of which it may stand
   * @param start where it stood on the drawing that this one begins from
   */
  public record Owner(String station, List<Integer> nodes, NamePlan.@Nullable Place start) {}
}
