package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ringmap.internal.draw.paint.SvgKeys;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;

/**
 * Paints the zones. A fine border tells neighbours apart, even where the theme has too few tints.
 */
final class ZonePainter {
  /** The radius of the corners, on a sheet of the usual size. */
  private static final double CORNER = 0.9;

  /** The width of a border, in ems of the names. */
  private static final double BORDER = 0.07;

  private ZonePainter() {}

  /**
   * Each zone is painted with all before it, and over the next, so that rounded corners leave no
   * gaps.
   */
  static Group layer(List<Zones.Zone> zones, MapInk ink, Theme.Tints theme) {
    Fillets fillets = new Fillets(ink, meetings(zones));
    List<String> tints = tints(zones, theme.zones());
    double border = BORDER * ink.em();
    List<Item> items = new ArrayList<>();
    SvgKeys keys = new SvgKeys();
    for (int i = zones.size() - 1; i >= 0; i--) {
      Zones.Zone zone = zones.get(i);
      List<Item> figure =
          SheetClip.figure(
              fillets.round(zone.upToHere(), CORNER * ink.boldness()),
              ink.sheet().grown(border),
              Ink.outlined(tints.get(i), theme.zoneNames(), border));
      if (!figure.isEmpty()) {
        items.add(new Group("zone-" + keys.unique(SvgKeys.slug(zone.name())), zone.name(), figure));
      }
    }
    return new Group("zones", "Zones", items);
  }

  /** The corners at which three zones meet, or two and the outside. They stay sharp. */
  private static List<Point> meetings(List<Zones.Zone> zones) {
    return zones.stream()
        .flatMap(zone -> zone.own().outlines().stream())
        .flatMap(List::stream)
        .filter(
            corner -> PolarArea.beside(corner).map(at -> zoneAt(at, zones)).distinct().count() > 2)
        .map(PolarPaths::point)
        .toList();
  }

  /** Its place in the list, or -1. */
  private static int zoneAt(Polar at, List<Zones.Zone> zones) {
    return IntStream.range(0, zones.size())
        .filter(i -> zones.get(i).own().contains(at))
        .findFirst()
        .orElse(-1);
  }

  /** For each zone the least used of the theme's tints that none of its neighbours has. */
  private static List<String> tints(List<Zones.Zone> zones, List<String> palette) {
    List<String> tints = new ArrayList<>();
    for (Zones.Zone zone : zones) {
      Set<String> beside =
          zone.own().outlines().stream()
              .flatMap(outline -> PolarPaths.sampled(PolarPaths.legs(outline)).stream())
              .flatMap(at -> PolarArea.beside(PolarPaths.polar(at)))
              .map(at -> zoneAt(at, zones.subList(0, tints.size())))
              .filter(other -> other >= 0)
              .map(tints::get)
              .collect(Collectors.toSet());
      tints.add(
          Collections.min(
              palette,
              Comparator.<String, Boolean>comparing(beside::contains)
                  .thenComparing(tint -> Collections.frequency(tints, tint))));
    }
    return tints;
  }
}
