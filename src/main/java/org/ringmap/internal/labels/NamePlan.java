package org.ringmap.internal.labels;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.layout.PlannedRiver;
import org.ringmap.internal.model.network.Station;

/**
 * Where names and badges stand, handed from one run of the placer to the next: from the spacing to
 * the cartography, and from one map to its successor.
 *
 * @param em the size of their type, in layout units
 * @param rivers that a fresh layout has kept them off
 */
public record NamePlan(double em, List<Place> places, List<PlannedRiver> rivers) {
  public NamePlan {
    places = List.copyOf(places);
    rivers = List.copyOf(rivers);
  }

  public NamePlan(double em, List<Place> places) {
    this(em, places, List.of());
  }

  public NamePlan with(List<PlannedRiver> others) {
    return new NamePlan(em, places, others);
  }

  /** The places that some stations' names had on the last map, to be kept. */
  public static NamePlan of(Lettering last, List<Station> stations) {
    EarlierNames earlier = new EarlierNames(last);
    return new NamePlan(
        last.em(),
        stations.stream()
            .map(earlier::of)
            .filter(Objects::nonNull)
            .flatMap(name -> Place.of(name).stream())
            .toList());
  }

  /** The same places, only to start from. */
  public NamePlan loosened() {
    return new NamePlan(em, places.stream().map(Place::loosened).toList(), rivers);
  }

  /** By station, those of the badges or else those of the names. */
  public Map<String, Place> byStation(boolean badges) {
    Map<String, Place> found = new HashMap<>();
    places.stream()
        .filter(place -> (place.rows == 0) == badges)
        .forEach(place -> found.put(place.station, place));
    return found;
  }

  /**
   * The place of a station's name, or of its badges.
   *
   * @param middle of its block, in layout units, with y pointing down
   * @param fromMarker whether that is measured from its marker, and not from the map's centre
   * @param slant in degrees clockwise
   * @param rows 0 for badges
   * @param height in ems; 0 if it is not known
   * @param scale of its type, as a share of the map's; 0 if it is not known
   * @param kept whether the last map had it there, so that it stays unless it touches something
   */
  public record Place(
      String station,
      Point middle,
      boolean fromMarker,
      int slant,
      int rows,
      double height,
      double scale,
      boolean kept) {
    /** Those of a name on an earlier map and of its badges, as far as they were recorded. */
    private static List<Place> of(Lettering.Name name) {
      Lettering.Exact exact = name.exact();
      if (exact == null) {
        return List.of();
      }
      String id = name.station();
      Place own =
          new Place(id, exact.offset(), true, name.slant(), name.rows(), 0, exact.scale(), true);
      Point badges = exact.badges();
      return badges == null
          ? List.of(own)
          : List.of(
              own,
              new Place(id, badges, true, 0, 0, exact.badgesHeight(), exact.badgesScale(), true));
    }

    private Place loosened() {
      return new Place(station, middle, fromMarker, slant, rows, height, scale, false);
    }

    /** The block that is most like its own, if any has as many rows. */
    public @Nullable Block blockAmong(List<Block> blocks) {
      return blocks.stream()
          .filter(block -> block.rows().size() == rows)
          .min(Comparator.comparingDouble(block -> Math.abs(block.height() - height)))
          .orElse(null);
    }
  }
}
