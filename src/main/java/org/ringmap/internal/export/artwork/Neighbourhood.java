package org.ringmap.internal.export.artwork;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.model.geometry.Point;

/** Finds objects by where their middles are. */
final class Neighbourhood {
  private final NavigableMap<Double, List<Drawn>> byX = new TreeMap<>();

  Neighbourhood(List<Drawn> objects) {
    for (Drawn object : objects) {
      if (!object.leaves().isEmpty()) {
        byX.computeIfAbsent(object.extent().centre().x(), x -> new ArrayList<>()).add(object);
      }
    }
  }

  List<Drawn> near(Point point, double distance) {
    List<Drawn> near = new ArrayList<>();
    for (List<Drawn> column :
        byX.subMap(point.x() - distance, true, point.x() + distance, true).values()) {
      for (Drawn object : column) {
        if (Math.abs(object.extent().centre().y() - point.y()) <= distance) {
          near.add(object);
        }
      }
    }
    return near;
  }
}
