package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ringmap.internal.draw.paint.SvgKeys;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.backdrop.WaterName;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Text;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.type.Typeface;

/**
 * Writes the name of each water near the ground that has it, and that of each zone by its stations.
 */
final class BackdropNames {
  /**
   * A name stands no further than this from the ground that has it, or from its zone's stations.
   */
  private static final double REACH = 6;

  private final NamePlaces places;
  private final double reach;
  private final Theme.Tints tints;
  private final Findings findings;
  private final SvgKeys keys = new SvgKeys();
  private final List<Item> items = new ArrayList<>();

  BackdropNames(NamePlaces places, MapInk ink, Theme.Tints tints, Findings findings) {
    this.places = places;
    this.tints = tints;
    this.findings = findings;
    reach = REACH * ink.boldness();
  }

  Group layer(List<WaterName> waters, GroundWarp warp, List<Zones.Zone> zones) {
    List<WaterName> mapped =
        waters.stream()
            .map(
                name ->
                    new WaterName(
                        Typeface.printable(name.text()),
                        name.places().stream().map(warp::toMap).toList(),
                        name.rivers()))
            .toList();
    for (WaterName name : mapped) {
      if (!name.text().isEmpty()) {
        // Only names of the same water can be mistaken for one another.
        List<WaterName> rivals =
            mapped.stream()
                .filter(
                    other ->
                        name.open()
                            ? other.open()
                            : !Collections.disjoint(name.rivers(), other.rivers()))
                .toList();
        List<Text> texts = place(name, name.places().size() > 1 ? rivals : List.of());
        if (texts.isEmpty()) {
          texts = place(name, rivals.stream().filter(other -> !other.text().isEmpty()).toList());
        }
        add("water-name-", name.text(), texts);
      }
    }
    for (Zones.Zone zone : zones) {
      String name = Typeface.printable(zone.name());
      add(
          "zone-name-",
          name,
          places.ofZone(name, zone.own(), at -> within(zone.stations(), at), tints.zoneNames()));
    }
    return new Group("backdrop-names", "Names of waters and zones", items);
  }

  /** Where the name's own places are near, and nearer than those of its rivals. */
  private List<Text> place(WaterName name, List<WaterName> rivals) {
    ToDoubleFunction<Point> away =
        at -> {
          double distance = within(name.places(), at);
          return rivals.stream().allMatch(other -> distance <= within(other.places(), at))
              ? distance
              : Double.POSITIVE_INFINITY;
        };
    return name.open()
        ? places.ofOpenWater(name.text(), away, tints.waterNames())
        : places.ofRiver(name.text(), name.rivers(), away, tints.waterNames());
  }

  /** The distance to the nearest of some points, which is infinite if that is out of reach. */
  private double within(List<Point> points, Point at) {
    double least = Double.POSITIVE_INFINITY;
    for (Point point : points) {
      double square = Polylines.squaredDistance(at.x(), at.y(), point);
      least = square < least ? square : least;
    }
    return least < reach * reach ? Math.sqrt(least) : Double.POSITIVE_INFINITY;
  }

  private void add(String prefix, String name, List<Text> texts) {
    String id = prefix + keys.unique(SvgKeys.slug(name));
    if (texts.isEmpty()) {
      findings.dropped("backdrop-name-without-room", "There is no room for the name " + name + ".");
    } else {
      items.add(new Group(id, name, List.copyOf(texts)));
    }
  }
}
