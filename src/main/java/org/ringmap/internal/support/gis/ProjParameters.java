package org.ringmap.internal.support.gis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.io.Proj4FileReader;

/**
 * Turns the well-known text of a coordinate system, in Esri's dialect or OGC's first, into the
 * parameters of Proj4J, which reads no such text. A .prj seldom has a code to go by.
 */
final class ProjParameters {
  private static final String WEB_MERCATOR =
      "+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null";

  private final Map<String, Double> given = new HashMap<>();
  private final Wkt system;
  private final Wkt globe;
  private final double degreesPerUnit;

  private ProjParameters(Wkt system) {
    this.system = system;
    globe = system.keyword().equals("GEOGCS") ? system : system.term("GEOGCS");
    // Rounded, since the radians of a degree are given to few digits.
    degreesPerUnit =
        Math.rint(Math.toDegrees(globe.term("UNIT").number(1, Math.toRadians(1))) * 1e6) / 1e6;
    system.terms().stream()
        .filter(term -> term.keyword().equals("PARAMETER"))
        .forEach(term -> given.put(term.key(), term.number(1, 0)));
  }

  /** Empty for a projection that is not known, or a local grid. */
  static Optional<String> of(Wkt system) {
    ProjParameters text = new ProjParameters(system);
    if (text.globe.keyword().isEmpty()) {
      return Optional.empty();
    }
    if ((system.key() + system.term("PROJECTION").key())
        .matches(".*(webmercator|pseudomercator|auxiliarysphere|popularvisuali|googlemaps).*")) {
      return Optional.of(WEB_MERCATOR);
    }
    return Optional.ofNullable(text.projection()).map(projection -> projection + text.datum());
  }

  private @Nullable String projection() {
    if (system.keyword().equals("GEOGCS")) {
      return "+proj=longlat";
    }
    double latitude = angle(0, "latitudeoforigin", "latitudeofcenter", "centralparallel");
    double longitude = angle(0, "centralmeridian", "longitudeofcenter", "longitudeoforigin");
    double first = angle(latitude, "standardparallel1");
    double azimuth = angle(0, "azimuth");
    String parallels =
        " +lat_1=" + plain(first) + " +lat_2=" + plain(angle(first, "standardparallel2"));
    String oblique =
        "omerc +no_uoff +lonc="
            + plain(longitude)
            + " +alpha="
            + plain(azimuth)
            + " +gamma="
            + plain(angle(azimuth, "rectifiedgridangle", "xyplanerotation"));
    String method =
        switch (system.term("PROJECTION").key()) {
          case "transversemercator", "gausskruger", "transversemercatorcomplex" -> "tmerc";
          case "transversemercatorsouthorientated" -> "tmerc +axis=wsu";
          case "lambertconformalconic", "lambertconformalconic1sp", "lambertconformalconic2sp" ->
              "lcc" + parallels;
          case "albers", "albersconicequalarea" -> "aea" + parallels;
          case "mercator", "mercator2sp", "mercator1sp" -> "merc";
          case "lambertazimuthalequalarea" -> "laea";
          case "doublestereographic", "obliquestereographic" -> "sterea";
          case "cassini", "cassinisoldner" -> "cass";
          case "polyconic" -> "poly";
          case "newzealandmapgrid" -> "nzmg";
          // Plane grids of one city, such as Bogotá's, differ from it by centimetres.
          case "igacplanocartesiano", "local" -> "tmerc";
          // Proj4J's has east and north, as the Krovak systems of GIS programs do.
          case "krovak" -> system.key().contains("eastnorth") ? "krovak" : null;
          // Proj4J misplaces this variant by kilometres, except in its Swiss and Hungarian form.
          case "hotineobliquemercatorazimuthcenter", "rectifiedskeworthomorphiccenter" ->
              azimuth == 90 ? "somerc" : null;
          case "hotineobliquemercator",
              "hotineobliquemercatorazimuthnaturalorigin",
              "rectifiedskeworthomorphicnaturalorigin" ->
              oblique;
          default -> null;
        };
    double metres = system.term("UNIT").number(1, 1);
    double scale = given.getOrDefault("scalefactor", "merc".equals(method) ? scaleAt(first) : 1);
    return method == null
        ? null
        : "+proj=%s +lat_0=%s +lon_0=%s +k_0=%s +x_0=%s +y_0=%s +to_meter=%s"
            .formatted(
                method,
                plain(latitude),
                plain(longitude),
                plain(scale),
                plain(metres * given.getOrDefault("falseeasting", 0.0)),
                plain(metres * given.getOrDefault("falsenorthing", 0.0)),
                plain(metres));
  }

  /** The scale at the equator of a Mercator map that is true at this latitude. */
  private double scaleAt(double latitude) {
    double sine = StrictMath.sin(Math.toRadians(latitude));
    return Math.sqrt((1 - sine * sine) / (1 - flattening() * (2 - flattening()) * sine * sine));
  }

  private double flattening() {
    double inverse = globe.term("DATUM").term("SPHEROID").number(2, 0);
    return inverse == 0 ? 0 : 1 / inverse;
  }

  private double angle(double otherwise, String... names) {
    return Stream.of(names)
        .map(given::get)
        .filter(Objects::nonNull)
        .findFirst()
        .map(angle -> angle * degreesPerUnit)
        .orElse(otherwise);
  }

  /** The text seldom says how far its datum lies from WGS84, which can be hundreds of metres. */
  private String datum() {
    Wkt datum = globe.term("DATUM");
    List<String> shift = datum.term("TOWGS84").values();
    double radius = datum.term("SPHEROID").number(1, 6_378_137);
    double meridian = globe.term("PRIMEM").number(1, 0);
    return " +a="
        + plain(radius)
        + " +b="
        + plain(radius * (1 - flattening()))
        + (meridian == 0 ? "" : " +pm=" + plain(meridian))
        + (shift.isEmpty() ? shiftOf(datum.key()) : " +towgs84=" + String.join(",", shift));
  }

  /** From Proj4J's copy of the EPSG tables. A datum that is newer than those is close to WGS84. */
  private static String shiftOf(String datum) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
    try (CSVParser table =
        CSVParser.parse(
            CRSFactory.class.getResource("/proj4/gdal_datum.csv"),
            StandardCharsets.UTF_8,
            format)) {
      for (CSVRecord row : table) {
        int code = Integer.parseInt(row.get("DATUM_CODE"));
        if (Stream.of("DATUM_NAME", "ESRI_DATUM_NAME")
            .anyMatch(column -> row.isSet(column) && Wkt.key(row.get(column)).equals(datum))) {
          // The geographic system of a datum 6xxx has the code 4xxx.
          String[] parameters =
              new Proj4FileReader().readParametersFromFile("epsg", "" + (code - 2000));
          return Stream.of(parameters == null ? new String[0] : parameters)
              .filter(parameter -> parameter.matches("\\+(towgs84|datum)=.*"))
              .collect(Collectors.joining(" ", " ", ""));
        }
      }
      return "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Proj4J takes the E of an exponent for east. */
  private static String plain(double number) {
    return BigDecimal.valueOf(number).toPlainString();
  }
}
