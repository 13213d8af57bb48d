package org.ringmap.internal.support.gis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.text.Encoding;

/** The formats that are not GeoJSON, told by a file's first bytes. */
public enum GisFormat {
  SHAPEFILE,
  GEOPACKAGE,
  KML,
  OSM_XML,
  OSM_PBF,
  OVERPASS_JSON;

  private static final int PEEK = 8192;
  private static final Pattern ROOT =
      Pattern.compile(
          "(?s)(?:<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*(?:\\[.*?\\])?\\s*>|\\s)*+<(?:\\w+:)?(\\w+)");

  public static Optional<GisFormat> of(DataFile file) throws IOException {
    String head = file.head(PEEK);
    if (head.startsWith("\0\0'\n")) {
      return Optional.of(SHAPEFILE);
    }
    if (head.startsWith("SQLite format 3")) {
      return Optional.of(GEOPACKAGE);
    }
    if (head.startsWith("OSMHeader", 6)) {
      return Optional.of(OSM_PBF);
    }
    // Without the bytes of a byte-order mark, and the zeros of UTF-16.
    String text = head.replaceAll("[^!-~\\s]", "").strip();
    Matcher root = ROOT.matcher(text);
    if (root.lookingAt()) {
      return switch (root.group(1)) {
        case "kml", "Document", "Folder" -> Optional.of(KML);
        case "osm" -> Optional.of(OSM_XML);
        default -> Optional.empty();
      };
    }
    // Nothing that Overpass writes before its elements is an array.
    return text.matches("(?s)[{/][^\\[]*\"elements\"\\s*:\\s*\\[.*")
        ? Optional.of(OVERPASS_JSON)
        : Optional.empty();
  }

  public static boolean isZip(Path path) throws IOException {
    return Files.isRegularFile(path) && DataFile.of(path).head(3).matches("PK[\\x03\\x05\\x07]?");
  }

  public boolean isOpenStreetMap() {
    return this == OSM_XML || this == OSM_PBF || this == OVERPASS_JSON;
  }

  /** The layers of a file in a format that has them, which OpenStreetMap's do not. */
  public List<NamedLayer> layers(
      DataFile file, FileSet fileSet, Encoding encoding, Findings findings) {
    return switch (this) {
      case SHAPEFILE ->
          List.of(
              new NamedLayer(file.stem(), () -> Shapefile.read(file, fileSet, encoding, findings)));
      case GEOPACKAGE -> GeoPackage.layers(file, fileSet, findings);
      case KML -> Kml.layers(file, encoding, findings);
      case OSM_XML, OSM_PBF, OVERPASS_JSON ->
          throw new IllegalStateException(this + " has no layers");
    };
  }
}
