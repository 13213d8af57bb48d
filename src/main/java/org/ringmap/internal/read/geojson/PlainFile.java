package org.ringmap.internal.read.geojson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.gis.ChosenLayer;
import org.ringmap.internal.read.gis.GisInputs;
import org.ringmap.internal.read.gis.Purpose;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.gis.Outline;
import org.ringmap.internal.support.gis.SourceFeature;

/** The features of some layers as they are, polygons too; and who published them. */
public record PlainFile(List<PlainFeature> features, List<String> credits) {
  /** The coordinate system is for a layer that does not say what its own is. */
  public static PlainFile of(List<ChosenLayer> layers, @Nullable String crs, Findings findings) {
    List<PlainFeature> features = new ArrayList<>();
    Set<String> credits = new LinkedHashSet<>();
    for (ChosenLayer layer : layers) {
      Gatherer gatherer = new Gatherer();
      layer.contents().features().forEach(gatherer::add);
      if (gatherer.broken > 0) {
        findings.warn(
            "bad-position",
            "%s: %s positions or geometries are empty or not numbers, and are left out."
                .formatted(layer.title(), gatherer.broken));
      }
      Document document = Document.of(layer, gatherer.osm, gatherer.features);
      boolean takesOption = document.crs().isBlank() || Reprojection.needsOption(document);
      Reprojection.toWgs84(List.of(document), takesOption ? crs : null, findings);
      gatherer.plain.stream().filter(each -> !each.parts().isEmpty()).forEach(features::add);
      credits.addAll(document.credits());
    }
    return new PlainFile(features, List.copyOf(credits));
  }

  /** A file that cannot be read does not, and fails when it is read for the map. */
  static boolean needsCrs(Path file, ReadOptions options) {
    try {
      for (ChosenLayer layer :
          GisInputs.read(
                  List.of(file), Purpose.WATER, List.of(), new Envelope(), options, new Findings())
              .layers()) {
        Gatherer gatherer = new Gatherer();
        layer.contents().features().forEach(gatherer::add);
        if (Reprojection.needsOption(Document.of(layer, gatherer.osm, gatherer.features))) {
          return true;
        }
      }
    } catch (Failure unreadable) {
      Interruption.check();
    }
    return false;
  }

  private static Map<String, String> tags(Attributes attributes) {
    Map<String, String> tags = new LinkedHashMap<>();
    for (String key : attributes.keys()) {
      if (!attributes.first(key).isEmpty()) {
        tags.putIfAbsent(
            key.toLowerCase(Locale.ROOT).replaceFirst("^(other_)?tags\\.", ""),
            attributes.first(key));
      }
    }
    return tags;
  }

  /** Makes a feature of each polygon, so that the parts of one that overlap do not cancel. */
  private static final class Gatherer {
    private final OsmExport osm = new OsmExport();
    private final List<PlainFeature> plain = new ArrayList<>();

    /** With the very same parts, which are reprojected in place. */
    private final List<Feature> features = new ArrayList<>();

    private int number;
    private int broken;

    void add(SourceFeature feature) {
      number++;
      Attributes attributes = Attributes.of(osm.plain(feature, Feature.Kind.TRACK, number));
      Map<String, String> tags = tags(attributes);
      broken += feature.outlines().isEmpty() ? 1 : 0;
      for (Outline outline : feature.outlines()) {
        int fewest =
            switch (outline.form()) {
              case POINT -> 1;
              case LINE -> 2;
              case AREA -> 3;
            };
        List<Coordinate[]> parts = new ArrayList<>();
        for (Coordinate[] given : outline.parts()) {
          Coordinate[] part =
              Stream.of(given).filter(Coordinate::isValid).toArray(Coordinate[]::new);
          broken += given.length - part.length + (part.length < fewest ? 1 : 0);
          if (part.length >= fewest) {
            parts.add(part);
          }
        }
        features.add(new Feature(number, Feature.Kind.TRACK, attributes, parts));
        plain.add(new PlainFeature(outline.form(), tags, parts));
      }
    }
  }
}
