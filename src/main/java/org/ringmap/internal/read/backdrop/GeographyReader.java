package org.ringmap.internal.read.backdrop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.model.backdrop.Geography;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.backdrop.Zoning;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.geojson.PlainFile;
import org.ringmap.internal.read.gis.ChosenLayer;
import org.ringmap.internal.read.gis.GisInputs;
import org.ringmap.internal.read.gis.Purpose;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;
import org.ringmap.internal.support.gis.Outline;

/** Reads the water and the zones of a network. */
public final class GeographyReader {
  private final Ground ground;
  private final ReadOptions options;
  private final Findings findings;
  private final Set<String> credits = new LinkedHashSet<>();

  private GeographyReader(Network network, ReadOptions options, Findings findings) {
    ground = Ground.of(network);
    this.options = options;
    this.findings = findings;
  }

  /**
   * It needs the network as it will be laid out. The result has every node on dry land, and all
   * that was left out is in the findings. A file that is unreadable, far from the network or of the
   * wrong kind fails as bad input, and a name that no water has as a usage error.
   */
  public static Geography read(
      BackdropSources sources,
      Network network,
      ReadOptions options,
      Findings findings,
      Progress progress) {
    if (sources.water().isEmpty() && !(sources.only().isEmpty() && sources.excluded().isEmpty())) {
      findings.warn(
          "option-unused",
          "--waters and --exclude-waters choose among the files of --water, and there is none.");
    }
    if (sources.isEmpty()) {
      return Geography.NONE;
    }
    progress.stage("Reading water and zones");
    GeographyReader reader = new GeographyReader(network, options, findings);
    ZoneReader zones = new ZoneReader(network, reader.ground, findings);
    Zoning zoning =
        !sources.zoneFeeds().isEmpty()
            ? zones.ofFeeds(sources.zoneFeeds(), options)
            : sources.zones().isEmpty()
                ? Zoning.NONE
                : zones.ofPolygons(
                    reader.features(sources.zones(), Purpose.ZONES, sources.layers().zones()),
                    sources.zones());
    WaterReader.Water water = WaterReader.Water.NONE;
    if (!sources.water().isEmpty() || !sources.land().isEmpty()) {
      water =
          new WaterReader(reader.ground, sources, options.language(), findings)
              .read(
                  reader.features(sources.water(), Purpose.WATER, sources.layers().water()),
                  reader.features(sources.land(), Purpose.LAND, sources.layers().land()));
    }

    return new Geography(
        Ground.middleOf(network),
        reader.ground.nodes(),
        water.shores(),
        water.rivers(),
        water.names(),
        zoning,
        List.copyOf(reader.credits));
  }

  /**
   * The same water and zones for the network as it is drawn, which has a junction more wherever
   * lines run through a closed station.
   */
  public static Geography behind(Network network, Geography read) {
    return read.isEmpty() ? read : read.withNodes(Ground.of(network, read.middle()).nodes());
  }

  private List<GroundFeature> features(List<Path> files, Purpose purpose, List<String> layers) {
    List<GroundFeature> all = new ArrayList<>();
    Envelope area = ground.around(GroundGrid.reach(ground));
    List<ChosenLayer> chosen =
        GisInputs.read(files, purpose, layers, area, options, findings).layers();
    for (Path file : chosen.stream().map(ChosenLayer::file).distinct().toList()) {
      List<ChosenLayer> own = chosen.stream().filter(layer -> layer.file().equals(file)).toList();
      PlainFile contents = PlainFile.of(own, options.crs(), findings);
      List<GroundFeature> features =
          contents.features().stream().map(feature -> GroundFeature.of(feature, ground)).toList();
      boolean water = purpose == Purpose.WATER;
      if (!water || !own.get(0).isPickedOut()) {
        if (features.stream()
            .noneMatch(
                each ->
                    each.form() == Outline.Form.AREA
                        || (water && (each.form() == Outline.Form.LINE || isLabel(each, files))))) {
          throw Failure.badInput(
              "%s has no %s, which --%s needs. Export it again with them."
                  .formatted(
                      file,
                      water ? "lines or polygons" : "polygons",
                      purpose.name().toLowerCase(Locale.ROOT)));
        }
        checkNear(file, features);
      }
      credits.addAll(contents.credits());
      all.addAll(features);
    }
    return all;
  }

  /** A file of named points alone may give names to the water of other files. */
  private static boolean isLabel(GroundFeature feature, List<Path> files) {
    return files.size() > 1 && !feature.name(null).isEmpty();
  }

  private void checkNear(Path file, List<GroundFeature> features) {
    double nearest = Double.POSITIVE_INFINITY;
    for (GroundFeature feature : features) {
      for (List<Point> part : feature.parts()) {
        boolean around =
            feature.form() == Outline.Form.AREA && Polylines.encloses(part, Point.ORIGIN);
        nearest = Math.min(nearest, around ? 0 : Polylines.distance(Point.ORIGIN, part));
      }
    }
    if (nearest > GroundGrid.reach(ground)) {
      Point sample = features.get(0).outline().get(0);
      LonLat there = ground.plane().unproject(new Coordinate(sample.x(), -sample.y()));
      LonLat here = ground.middle();
      throw Failure.badInput(
          String.format(
              Locale.ROOT,
              "%s lies far from the network: near latitude %.2f, longitude %.2f, and the network at %.2f, %.2f."
                  + " Check that it is this city's, that it has the longitude first, and its coordinate system (--crs).",
              file,
              there.lat(),
              there.lon(),
              here.lat(),
              here.lon()));
    }
  }
}
