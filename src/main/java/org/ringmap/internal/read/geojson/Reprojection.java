package org.ringmap.internal.read.geojson;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.LogText;
import org.ringmap.internal.support.gis.CoordinateSystems;
import org.ringmap.internal.support.gis.SourceLayer;

/** Brings the coordinates of documents to WGS84, in place. */
final class Reprojection {
  private Reprojection() {}

  /**
   * The option is for the files that need it, so that it can go with others in WGS84 or with a
   * system of their own. Where no file needs it, it overrides those systems.
   */
  static void toWgs84(List<Document> documents, ReadOptions options, Findings findings) {
    boolean forBackdrop =
        !options.backdrop().isEmpty()
            && documents.stream().noneMatch(Reprojection::needsOption)
            && !documents.stream().allMatch(Reprojection::isUndeclared)
            && options.backdrop().stream().anyMatch(file -> PlainFile.needsCrs(file, options));
    toWgs84(documents, forBackdrop ? null : options.crs(), findings);
  }

  static void toWgs84(List<Document> documents, @Nullable String option, Findings findings) {
    if (option != null && CoordinateSystems.code(option).isEmpty()) {
      throw Failure.usage("--crs: '" + option + "' is no EPSG code. Write it like EPSG:25833.");
    }
    boolean needed = option != null && documents.stream().anyMatch(Reprojection::needsOption);
    for (Document document : documents) {
      boolean overridden =
          option != null && (isUndeclared(document) || !needed || needsOption(document));
      String name = option != null && overridden ? option : document.crs();
      boolean degrees = inDegrees(document);
      if (!overridden && isUndeclared(document)) {
        if (!degrees) {
          throw notDegrees(document);
        }
        if (document.crs().equals(SourceLayer.NO_PRJ)) {
          findings.warn(
              "crs-ignored",
              document.file() + " has no .prj but holds degrees, and was read as WGS84.");
        }
      } else {
        CoordinateReferenceSystem system = lookUp(name, document, overridden);
        if (degrees == system.isGeographic()) {
          transform(document, system);
        } else if (!degrees) {
          throw notDegrees(document);
        } else if (!overridden) {
          findings.warn(
              "crs-ignored",
              document.file()
                  + " says "
                  + CoordinateSystems.title(name)
                  + " but holds degrees, and was read as WGS84.");
        }
      }
      dropStrays(document, findings);
    }
  }

  /** Whether it cannot be read without {@code --crs}. */
  static boolean needsOption(Document document) {
    return isUndeclared(document)
        ? !inDegrees(document)
        : CoordinateSystems.find(document.crs()).isEmpty();
  }

  private static boolean isUndeclared(Document document) {
    return document.crs().isBlank()
        || document.crs().equals(SourceLayer.NO_PRJ)
        || CoordinateSystems.code(document.crs()).equals(CoordinateSystems.WGS84);
  }

  /** Goes by the majority, since a stray position does not make a file projected. */
  private static boolean inDegrees(Document document) {
    return document.coordinates().mapToLong(c -> isDegrees(c) ? 1 : -1).sum() >= 0;
  }

  private static boolean isDegrees(Coordinate position) {
    return Math.abs(position.x) <= 360 && Math.abs(position.y) <= 90;
  }

  private static void dropStrays(Document document, Findings findings) {
    for (Feature feature : document.features()) {
      if (feature.parts().removeIf(part -> !List.of(part).stream().allMatch(c -> isDegrees(c)))) {
        findings.warn(
            "bad-position",
            document.file() + ": feature " + feature.number() + " is off the globe, and left out.");
      }
    }
  }

  private static CoordinateReferenceSystem lookUp(String name, Document document, boolean given) {
    return CoordinateSystems.find(name)
        .orElseThrow(
            () ->
                given
                    ? Failure.usage(
                        "--crs: "
                            + name
                            + " is not a known system. Check the code, or export as WGS84.")
                    : Failure.badInput(
                        "%s has the crs \"%s\", which is not a known system. Give its code with --crs EPSG:N, or export the file as WGS84."
                            .formatted(
                                document.file(), LogText.line(CoordinateSystems.title(name)))));
  }

  private static void transform(Document document, CoordinateReferenceSystem system) {
    CoordinateReferenceSystem wgs84 =
        new CRSFactory().createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
    CoordinateTransform transform = new CoordinateTransformFactory().createTransform(system, wgs84);
    try {
      document.coordinates().forEach(position -> move(position, transform));
    } catch (Proj4jException | IllegalStateException e) {
      throw outside(document, system);
    }
    if (!inDegrees(document)) {
      throw outside(document, system);
    }
  }

  /** Rounds to a centimetre, as the last digits may differ from one processor to another. */
  private static void move(Coordinate position, CoordinateTransform transform) {
    ProjCoordinate moved =
        transform.transform(new ProjCoordinate(position.x, position.y), new ProjCoordinate());
    position.x = Math.rint(moved.x * 1e7) / 1e7;
    position.y = Math.rint(moved.y * 1e7) / 1e7;
  }

  private static Failure outside(Document document, CoordinateReferenceSystem system) {
    return Failure.badInput(
        document.file()
            + " has coordinates that lie outside "
            + system.getName()
            + ". Give the system that it was saved in with --crs EPSG:N.");
  }

  private static Failure notDegrees(Document document) {
    Coordinate sample = document.coordinates().filter(c -> !isDegrees(c)).findFirst().orElseThrow();
    String start =
        String.format(
            Locale.ROOT,
            "%s has coordinates such as %.2f, %.2f",
            document.file(),
            sample.x,
            sample.y);
    if (document.crs().equals(SourceLayer.NO_PRJ)) {
      return Failure.badInput(
          start
              + ", and no .prj to say what they are. Put the .prj beside it, or name its coordinate system with --crs EPSG:N.");
    }
    if (Math.abs(sample.x) <= 90 && Math.abs(sample.y) <= 180) {
      return Failure.badInput(
          start + ", with the latitude first. GeoJSON has the longitude first: swap them.");
    }
    return Failure.badInput(
        start
            + ", which are not longitude and latitude, and does not say what they are. Name its"
            + " coordinate system with --crs EPSG:N, or export it as WGS84.");
  }
}
