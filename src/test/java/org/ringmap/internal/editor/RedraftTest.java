package org.ringmap.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RedraftTest {
  private static final Path TOWN = Path.of("data/larkhaven.geojson").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void aRingThatIsDrawnEverTighterIsRefusedBeforeItCostsTheNamesTheirSize() throws Exception {
    Path job =
        Files.writeString(
            folder.resolve("town.toml"),
            "inputs = ['"
                + TOWN
                + "']\noutput = '.'\nrings = ['5']\neffort = 'quick'\npaper = 'A3'\n");
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      double radius = ringRadius(editor);
      double em = em(editor);
      int made = 0;
      for (double share = 0.95; share > 0.3; share -= 0.1) {
        JsonNode answer =
            editor.add(
                "track",
                Map.of("from", "Lantern Hill", "to", "East Dock", "radius", share * radius));
        assertThat(answer.has("error")).isFalse();
        assertThat(em(editor)).isGreaterThanOrEqualTo(0.85 * em);
        assertThat(ringRadius(editor))
            .isCloseTo(answer.has("refusal") ? radius : share * radius, within(0.02));
        made += answer.has("refusal") ? 0 : 1;
        editor.send("undo");
      }
      assertThat(made).isBetween(1, 6);
    }
  }

  @Test
  void aStraighteningSavesTheCornersThatItsShapePromises() throws Exception {
    try (EditorClient editor = openTown()) {
      editor.send("map");
      int straight = corners(editor);
      Map<String, String> bend = Map.of("from", "Airport", "to", "Trade Fair", "run", "ring");
      editor.add("track", bend);
      int bent = corners(editor);
      JsonNode airport = station(editor, "Airport");
      String turn =
          "{'from': %s, 'to': %s, 'line': %s, 'ring': false}"
              .formatted(
                  airport.get("id"),
                  station(editor, "Thistledown").get("id"),
                  airport.at("/lines/0"));

      JsonNode saved = editor.send("savings", "{'turns': [" + turn + "]}").at("/corners/0");

      assertThat(saved.asInt()).isPositive().isEqualTo(bent - straight);
    }
  }

  @Test
  void improvingAddsNoCorner() throws Exception {
    try (EditorClient editor = openTown()) {
      editor.send("map");
      int before = corners(editor);
      double size = editor.map().at("/figures/namePtOnA2").asDouble();

      assertThat(editor.change("{'layout': 'improved'}").has("error")).isFalse();

      assertThat(corners(editor)).isLessThanOrEqualTo(before);
      assertThat(editor.map().at("/figures/namePtOnA2").asDouble()).isGreaterThanOrEqualTo(size);
    }
  }

  private EditorClient openTown() throws IOException {
    return new EditorClient(
        Files.writeString(
            folder.resolve("town.toml"),
            "inputs = ['" + TOWN + "']\noutput = '.'\ncenter = 'Central'\neffort = 'quick'\n"));
  }

  private static int corners(EditorClient editor) {
    return editor.map().at("/figures/corners").asInt();
  }

  private static double em(EditorClient editor) {
    return editor.map().at("/figures/namePt").asDouble()
        / editor.map().at("/frame/scale").asDouble();
  }

  private static double ringRadius(EditorClient editor) {
    return station(editor, "Lantern Hill").at("/at/0").asDouble();
  }

  private static JsonNode station(EditorClient editor, String name) {
    return editor
        .map()
        .get("stations")
        .valueStream()
        .filter(each -> each.get("name").asText().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
