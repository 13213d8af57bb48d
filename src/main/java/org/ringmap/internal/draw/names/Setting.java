package org.ringmap.internal.draw.names;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Lettering;

/**
 * All names and badges in their places.
 *
 * @param em the size of the type
 * @param clashing the names that had no room at any size, and stand on something
 * @param omitted the badges that had no room
 * @param cost in blemishes, without that of the size
 * @param isContent whether all stands as on the last map, or else without a makeshift
 */
public record Setting(
    double em,
    List<Spot> spots,
    List<Tag> clashing,
    List<Tag> omitted,
    double cost,
    boolean isContent) {
  /** Of all the tags. */
  public Extent ink() {
    return spots.stream().map(Spot::extent).reduce(Extent.NOTHING, Extent::with);
  }

  /** The size of the smallest name. */
  public double smallest() {
    return names().stream().mapToDouble(Spot::em).min().orElse(em);
  }

  /** By station, just where its name and its badges stand, for the next map to follow. */
  public Map<String, Lettering.Exact> exact() {
    Map<String, Spot> badges = new HashMap<>();
    spots.stream()
        .filter(spot -> spot.tag().badge())
        .forEach(spot -> badges.put(station(spot), spot));
    return names().stream()
        .collect(
            Collectors.toMap(Setting::station, name -> exact(name, badges.get(station(name)))));
  }

  private static String station(Spot spot) {
    return spot.tag().marker().station();
  }

  private static Lettering.Exact exact(Spot name, @Nullable Spot badges) {
    return new Lettering.Exact(
        offset(name),
        badges == null ? null : offset(badges),
        badges == null ? 0 : badges.pose().block().height(),
        name.pose().scale(),
        badges == null ? 0 : badges.pose().scale(),
        name.tag().slides());
  }

  private static Point offset(Spot spot) {
    return new Point(
        Math.round(spot.offset().x() * 1e9) / 1e9, Math.round(spot.offset().y() * 1e9) / 1e9);
  }

  public List<Spot> names() {
    return spots.stream().filter(spot -> !spot.tag().badge()).toList();
  }
}
