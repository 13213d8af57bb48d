package org.ringmap.internal.support.gis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;

class CoordinateSystemsTest {
  /**
   * Each row is a .prj as GDAL 3.6 writes it, and a place with the coordinates that PROJ gives it.
   */
  @ParameterizedTest(name = "EPSG:{0}")
  @CsvFileSource(resources = "systems.tsv", delimiter = '\t', quoteCharacter = '`')
  void aPrjPutsAPlaceWithinFifteenMetres(
      int code, double lon, double lat, double x, double y, String prj) {
    ProjCoordinate found =
        new CoordinateTransformFactory()
            .createTransform(
                CoordinateSystems.find(prj).orElseThrow(),
                new CRSFactory().createFromName("EPSG:4326"))
            .transform(new ProjCoordinate(x, y), new ProjCoordinate());
    assertThat(111_200 * Math.hypot((found.x - lon) * Math.cos(Math.toRadians(lat)), found.y - lat))
        .isLessThan(15);
  }
}
