package org.ringmap.internal.support.gis;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;

/** Finds a coordinate system by its code, or by the well-known text of a .prj or a GeoPackage. */
public final class CoordinateSystems {
  public static final String WGS84 = "EPSG:4326";
  private static final Pattern CODE =
      Pattern.compile("(?i)(?:.*(EPSG|ESRI).*?[:/# ])?\\s*(\\d{4,6})");

  private CoordinateSystems() {}

  /** Empty if Proj4J has no such code or projection. */
  public static Optional<CoordinateReferenceSystem> find(String given) {
    if (!isText(given)) {
      return made(factory -> factory.createFromName(code(given)));
    }
    Wkt whole = Wkt.parse(given);
    Wkt text =
        whole.keyword().matches("COMPD_CS|COMPOUNDCRS") ? whole.term("(PROJ|GEO[GD])CR?S") : whole;
    Wkt id = text.term("AUTHORITY|ID");
    return made(factory -> factory.createFromName(code(id.value(0) + ":" + id.value(1))))
        .or(
            () ->
                ProjParameters.of(text)
                    .flatMap(
                        parameters ->
                            made(
                                factory ->
                                    factory.createFromParameters(text.value(0), parameters))));
  }

  /** What a message calls it. */
  public static String title(String given) {
    String name = isText(given) ? Wkt.parse(given).value(0) : "";
    return name.isEmpty() ? given.substring(0, Math.min(given.length(), 80)) : name;
  }

  static boolean isText(String given) {
    return given.matches("(?s)\\s*[A-Za-z_]+\\s*\\[.*");
  }

  /** The usual spellings, from {@code urn:ogc:def:crs:EPSG::3857} to a bare number, or empty. */
  public static String code(String given) {
    // The first part of a compound system is the horizontal one, and the second gives heights.
    String name = given.replaceFirst("(?i)(?<=\\d{4}|CRS84)\\s*(?:\\+|,\\s*crs:|&2=).*", "");
    if (name.matches("(?i).*(CRS:?84h?|WGS ?84)\\s*|GEOGCS\\[\"(GCS_WGS_1984|WGS 84)\".*")) {
      return WGS84;
    }
    Matcher matcher = CODE.matcher(name.strip());
    if (!matcher.matches()) {
      return "";
    }
    String authority = matcher.group(1) == null ? "EPSG" : matcher.group(1);
    return switch (matcher.group(2)) {
      case "900913", "102100", "102113" -> "EPSG:3857";
      case "4979" -> WGS84;
      default ->
          (matcher.group(2).matches("10\\d{4}") ? "ESRI" : authority.toUpperCase(Locale.ROOT))
              + ":"
              + matcher.group(2);
    };
  }

  private static Optional<CoordinateReferenceSystem> made(
      Function<CRSFactory, CoordinateReferenceSystem> maker) {
    try {
      return Optional.of(maker.apply(new CRSFactory()));
    } catch (Proj4jException | IllegalStateException | NumberFormatException e) {
      return Optional.empty();
    }
  }
}
