package org.ringmap.internal.read.assembly;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.stated.Stop;

/**
 * A station as a passenger knows it: one site, or several that make an interchange.
 *
 * @param id unique among all the inputs
 * @param point its place on the plane of the inputs
 * @param barred see {@link Site#barred}
 * @param platforms the places of its stops on that plane
 */
record Complex(
    String id,
    String name,
    LonLat at,
    Coordinate point,
    List<Stop> stops,
    List<Coordinate> platforms,
    Signage signage,
    boolean barred) {
  double distance(Complex other) {
    return Plane.distance(point, other.point);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Complex complex && id.equals(complex.id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }
}
