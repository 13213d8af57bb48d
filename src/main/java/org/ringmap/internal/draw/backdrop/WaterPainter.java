package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Segment;

/** Paints open water as one shape, and each river as one stroke, which is easy to reshape. */
final class WaterPainter {
  /** The radius of a shore's corners, on a sheet of the usual size. */
  private static final double SHORE_CORNER = 1.1;

  private final MapInk ink;
  private final List<List<Segment>> shores;
  private final List<RiverBand> bands = new ArrayList<>();

  WaterPainter(MapInk ink, LegIndex tracks, PolarArea open, List<Rivers.Axis> rivers) {
    this.ink = ink;
    List<Point> mouths =
        rivers.stream()
            .filter(river -> !PolarPaths.isClosed(river.path()))
            .flatMap(
                river -> Stream.of(river.path().get(0), river.path().get(river.path().size() - 1)))
            .map(PolarPaths::point)
            .toList();
    Fillets fillets = new Fillets(ink, mouths);
    shores = fillets.round(open, SHORE_CORNER * ink.boldness());
    Leeway leeway = new Leeway(ink.stations(), tracks);
    for (Rivers.Axis river : rivers) {
      bands.add(RiverBand.of(river, fillets, leeway, ink, bands));
      bands.removeIf(band -> band.axis().isEmpty());
    }
  }

  List<RiverBand> bands() {
    return bands;
  }

  List<Box> edges() {
    return Stream.concat(
            shores.stream()
                .flatMap(shore -> PolarPaths.boxes(PolarPaths.sampled(shore), 0).stream()),
            bands.stream().flatMap(band -> band.boxes().stream()))
        .filter(box -> ink.sheet().near(box.extent(), 0))
        .toList();
  }

  Group layer(String color) {
    List<Item> rivers =
        bands.stream()
            .<Item>map(
                band ->
                    new Figure(
                        new Contour(band.axis(), false),
                        band.endsInland()
                            ? Ink.stroked(color, 2 * band.halfWidth())
                            : Ink.stroked(color, 2 * band.halfWidth()).squareEnded()))
            .toList();
    return new Group(
        "water",
        "Water",
        Stream.of(
                new Group(
                    "open-water",
                    "Open water",
                    SheetClip.figure(shores, ink.sheet(), Ink.filled(color))),
                new Group("rivers", "Rivers", rivers))
            .filter(group -> !group.items().isEmpty())
            .<Item>map(group -> group)
            .toList());
  }
}
