package org.ringmap.internal.read.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.text.JsonFile;

/**
 * The files of an invented town. The script beside them has GDAL and osmium write the binary ones.
 */
public final class TownFiles {
  public static final String U1 = "Brücke-Markt Brücke-Zoo Markt-Mühle";
  public static final String U2 = "Hafen-Süd Markt-Nord Markt-Süd";

  private TownFiles() {}

  public static byte[] bytes(String name) throws IOException {
    try (InputStream in = TownFiles.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  static String text(String name) throws IOException {
    return new String(bytes(name), StandardCharsets.UTF_8);
  }

  public static Path copy(String name, Path folder) throws IOException {
    return Files.write(folder.resolve(name), bytes(name));
  }

  static void assertRefused(Path input, String... words) {
    assertThatThrownBy(() -> Reading.of(input))
        .isInstanceOfSatisfying(
            Failure.class, failure -> assertThat(failure.kind()).isEqualTo(Failure.Kind.BAD_INPUT))
        .hasMessageContainingAll(words);
  }

  /** The town as Overpass writes it in JSON for "out geom", in which only stops are nodes. */
  public static String overpassJson() throws IOException {
    Document osm = Jsoup.parse(text("town.osm"), Parser.xmlParser());
    ObjectNode answer = JsonFile.MAPPER.createObjectNode().put("version", 0.6);
    answer.putObject("osm3s").put("timestamp_osm_base", "2026-03-01T10:00:00Z");
    for (Element element : osm.select("node:has(tag), way, relation")) {
      ObjectNode json =
          answer
              .withArrayProperty("elements")
              .addObject()
              .put("type", element.tagName())
              .put("id", Long.parseLong(element.id()));
      place(json, element, osm);
      element
          .select("tag")
          .forEach(tag -> json.withObjectProperty("tags").put(tag.attr("k"), tag.attr("v")));
      for (Element member : element.select("member")) {
        place(
            json.withArrayProperty("members")
                .addObject()
                .put("type", member.attr("type"))
                .put("ref", Long.parseLong(member.attr("ref")))
                .put("role", member.attr("role")),
            osm.selectFirst(member.attr("type") + "[id=" + member.attr("ref") + "]"),
            osm);
      }
    }
    return answer.toPrettyString();
  }

  private static void place(ObjectNode json, Element element, Document osm) {
    if (element != null && element.hasAttr("lat")) {
      json.put("lat", Double.parseDouble(element.attr("lat")))
          .put("lon", Double.parseDouble(element.attr("lon")));
    } else if (element != null) {
      for (Element vertex : element.select("nd")) {
        Element node = osm.selectFirst("node[id=" + vertex.attr("ref") + "]");
        if (node == null) {
          json.withArrayProperty("geometry").addNull();
        } else {
          place(json.withArrayProperty("geometry").addObject(), node, osm);
        }
      }
    }
  }
}
