package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.backdrop.Geography;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Backdrop;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.PlannedRiver;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Fits water and zones to a finished map, and changes nothing of it.
 *
 * <p>It needs a map of the network that the geography was read for. Every station is on dry land
 * and in its zone. It is on its true bank unless the findings say otherwise, which takes a layout
 * that is not arranged as the ground is.
 */
public final class BackdropFitter {
  /** Areas are drawn with care this far beyond the sheet, in station spacings. */
  public static final double BEYOND_SHEET = 1;

  private final Geography geography;
  private final MapInk ink;
  private final Theme theme;
  private final Backdrop earlier;
  private final Barriers barriers;
  private final GroundWarp warp;
  private final PolarArea open;
  private final List<Rivers.Axis> rivers;
  private final WaterPainter water;

  /** Routes the water. The last map's backdrop is kept wherever it still fits. */
  public BackdropFitter(
      Geography geography, MapInk ink, Backdrop earlier, List<PlannedRiver> planned, Theme theme) {
    this.geography = geography;
    this.ink = ink;
    this.earlier = earlier;
    this.theme = theme;
    barriers = new Barriers(ink, geography.nodes());
    warp = new GroundWarp(barriers, ink.sheet());
    open =
        Seas.draw(
            geography.shores(),
            ink,
            barriers,
            warp,
            earlier.paths(Backdrop.Kind.OPEN_WATER),
            planned);
    rivers =
        new Rivers(
                geography.rivers(),
                ink,
                barriers,
                warp,
                open,
                earlier.paths(Backdrop.Kind.RIVER),
                planned)
            .route(theme.backdrop().riverWidth());
    water = new WaterPainter(ink, barriers.tracks(), open, rivers);
  }

  /** The room of some rivers that are yet to be drawn, in short pieces. */
  public static List<Box> boxes(List<PlannedRiver> planned) {
    return planned.stream()
        .flatMap(
            river ->
                PolarPaths.boxes(
                    PolarPaths.sampled(PolarPaths.legs(river.path())), river.width() / 2)
                    .stream())
        .toList();
  }

  /** The rivers and the shores, in short pieces. */
  public List<Box> waterEdges() {
    return water.edges();
  }

  /**
   * Adds the zones and the names.
   *
   * @param finished the map that the water was routed for, in which names and furniture may have
   *     moved since
   * @param fresh whether the layout was made with this water in mind
   */
  public BackdropLayers paint(MapInk finished, boolean fresh, Findings findings) {
    List<Zones.Zone> zones =
        Zones.draw(geography.zoning(), finished, barriers, earlier.of(Backdrop.Kind.ZONE));
    Group layer = water.layer(theme.backdrop().water());
    report(layer, fresh, findings);
    List<Backdrop.Part> parts = new ArrayList<>();
    zones.forEach(
        zone ->
            parts.add(new Backdrop.Part(Backdrop.Kind.ZONE, zone.name(), zone.own().outlines())));
    parts.add(new Backdrop.Part(Backdrop.Kind.OPEN_WATER, "", open.outlines()));
    rivers.forEach(
        river -> parts.add(new Backdrop.Part(Backdrop.Kind.RIVER, "", List.of(river.path()))));
    parts.removeIf(part -> part.paths().isEmpty());
    NamePlaces places =
        new NamePlaces(finished, theme.typeface(), barriers.tracks(), water.bands(), open);
    return new BackdropLayers(
        ZonePainter.layer(zones, finished, theme.backdrop()),
        layer,
        new BackdropNames(places, ink, theme.backdrop(), findings)
            .layer(geography.names(), warp, zones),
        new Backdrop(parts));
  }

  private void report(Group layer, boolean fresh, Findings findings) {
    if (layer.items().isEmpty()
        && !(geography.shores().isEmpty() && geography.rivers().isEmpty())) {
      findings.warn(
          "no-water-drawn",
          "The water lies beyond the edge of the sheet. Paper of another shape may show it.");
    }
    for (Rivers.Axis river : rivers) {
      for (int number : river.misplaced()) {
        Barriers.Barrier link = barriers.get(number);
        findings.warn(
            "water-on-wrong-side",
            "The water between %s and %s could not be drawn as it lies. Check it there."
                .formatted(name(link.from()), name(link.to())));
      }
      for (Point end : river.stranded()) {
        findings.warn(
            "river-ends-inland",
            "A river ends near %s, since it could go on only under lines that do not cross it. Give the water that it flows into."
                .formatted(nearest(end)));
      }
    }
    for (RiverBand band : water.bands()) {
      Point tightest = band.tightest();
      if (tightest != null && !fresh) {
        findings.warn(
            "river-without-room",
            "A river is squeezed near %s, since the stations stay where the last map had them. --fresh would lay the map out with room for it."
                .formatted(nearest(tightest)));
      }
    }
  }

  private String nearest(Point at) {
    return name(
        ink.layout().places().stream()
            .filter(place -> place.station() != null)
            .min(Comparator.comparingDouble(place -> PolarPaths.point(place.at()).distance(at)))
            .orElseThrow());
  }

  private String name(Place place) {
    return ink.layout().stations().stream()
        .filter(station -> station.id().equals(place.station()))
        .map(Station::name)
        .findFirst()
        .orElse("a junction");
  }
}
