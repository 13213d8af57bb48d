package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.DrawnMap;
import org.ringmap.Ringmap;
import org.ringmap.RingmapException;

class LibraryTest {
  @TempDir Path maps;

  @Test
  void drawsAMap() throws IOException {
    Path feed = Path.of("../../../data/berlin");

    DrawnMap map =
        Ringmap.of(feed)
            .output(maps)
            .name("u-bahn")
            .option("lines", "U2", "U6", "U8")
            .option("format", "svg", "pdf", "png")
            .draw();

    assertTrue(map.files().contains(maps.resolve("u-bahn.pdf")));
    assertTrue(Files.readString(maps.resolve("u-bahn.svg")).contains("Pankow"));
  }

  @Test
  void saysWhyItCannot() {
    Ringmap request = Ringmap.of(Path.of("missing.zip")).output(maps);

    RingmapException failure = assertThrows(RingmapException.class, request::draw);

    assertEquals(RingmapException.Reason.BAD_INPUT, failure.reason());
  }
}
