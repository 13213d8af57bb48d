package org.ringmap.internal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.export.files.NetworkFile;
import org.ringmap.internal.layout.search.TownNetwork;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.run.JobRunner;
import org.ringmap.internal.run.job.JobFile;

class EditorServerTest {
  private static final String JOB =
      "# Kept\ninputs = [\"town.json\"]\noutput = \"out\"\neffort = \"quick\"\nformat = [\"svg\"]\n";
  private static final Map<String, ?> TURN = Map.of("from", "A0", "to", "A1", "run", "ring");

  @TempDir Path folder;
  private Path job;

  @BeforeEach
  void writeJob() throws IOException {
    TownNetwork town =
        new TownNetwork().ring("R", 2, 8).straight("A", new Point(0.3, -5), new Point(0.3, 5), 9);
    Files.write(folder.resolve("town.json"), NetworkFile.toBytes(town.network()));
    job = Files.writeString(folder.resolve("town.toml"), JOB);
  }

  /** Written by hand, since Java's client lets no one choose the Host. */
  private static int status(EditorClient editor, String request, String... headers)
      throws IOException {
    try (Socket socket = new Socket(editor.address().getHost(), editor.address().getPort())) {
      socket
          .getOutputStream()
          .write(
              (request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                  .getBytes(UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
    }
  }

  @Test
  void onlyItsOwnPageIsLetIn() throws IOException {
    try (EditorClient editor = new EditorClient(job)) {
      String own = editor.address().getAuthority();
      String host = "Host: " + own;
      String page = "GET /?token=" + editor.token();
      String save = "POST /" + editor.token() + "/api/save";
      assertThat(editor.address().getHost()).isEqualTo("127.0.0.1");
      assertThat(status(editor, page, host)).isEqualTo(200);
      assertThat(status(editor, save, host, "Origin: http://" + own)).isEqualTo(200);
      assertThat(status(editor, "GET /", host)).isEqualTo(403);
      assertThat(status(editor, page + "0", host)).isEqualTo(403);
      assertThat(status(editor, "GET /wrong/editor/main.js", host)).isEqualTo(403);
      assertThat(status(editor, page, "Host: other.invalid:" + editor.address().getPort()))
          .isEqualTo(403);
      assertThat(status(editor, save, host, "Origin: http://other.invalid")).isEqualTo(403);
      assertThat(status(editor, save, host, "Origin: null")).isEqualTo(403);
      assertThat(status(editor, save.replace("POST", "GET"), host)).isEqualTo(405);
      assertThat(status(editor, "GET /" + editor.token() + "/editor/../town.toml", host))
          .isEqualTo(404);
    }
  }

  @Test
  void noChangeCanNameAFile() throws Exception {
    Files.writeString(folder.resolve("other.toml"), "version = 1\n");
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      for (String key : List.of("output", "inputs", "previous", "name", "theme")) {
        JsonNode answer = editor.change("{'keys': {'" + key + "': 'other.toml'}}");
        assertThat(answer.path("error").asText()).contains("cannot set " + key);
        assertThat(answer.get("saved").asBoolean()).isTrue();
      }
    }
  }

  @Test
  void aRunFindsTheSavedMapCurrentAndRedrawsItAlike() throws Exception {
    String shown;
    try (EditorClient editor = new EditorClient(job)) {
      String first = editor.send("map").at("/map/svg").asText();
      shown = editor.add("track", TURN).at("/map/svg").asText();
      assertThat(shown).isNotEqualTo(first);
      assertThat(editor.send("undo").at("/map/svg").asText()).isEqualTo(first);
      assertThat(editor.send("redo").at("/map/svg").asText()).isEqualTo(shown);
      assertThat(job).hasContent(JOB);
      editor.send("save");
    }
    assertThat(Files.readString(job)).startsWith(JOB).contains("center = ", "run = \"ring\"");
    assertThat(publishedSvg()).isEqualTo(shown);
    assertThat(JobRunner.run(JobFile.read(job), message -> {}).drawn()).isFalse();
    Files.delete(folder.resolve("out/town.svg"));
    assertThat(JobRunner.run(JobFile.read(job), message -> {}).drawn()).isTrue();
    assertThat(publishedSvg()).isEqualTo(shown);
  }

  private String publishedSvg() throws IOException {
    return Files.readString(folder.resolve("out/town.svg"))
        .replaceFirst("<!-- Ringmap \\w+ -->\n", "");
  }

  @Test
  void aRefusedOrStaleOrWrongChangeLeavesTheMap() throws Exception {
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      JsonNode refused = editor.add("track", Map.of("from", "R1", "to", "R2", "run", "spoke"));
      assertThat(refused.at("/refusal/cycle")).hasSize(8);
      assertThat(editor.change("{'revision': 7, 'keys': {'title': 'Late'}}").path("error").asText())
          .contains("another tab");
      assertThat(editor.change("{'keys': {'paper': 'A99'}}").path("error").asText())
          .contains("A99");
      assertThat(editor.send("map").get("undo").isNull()).isTrue();
    }
  }

  @Test
  void aTrialTellsWhatAChangeThenDoesAndAWorseMapIsAskedAbout() throws Exception {
    String edits =
        "'edits': [{'table': 'track', 'values': {'from': 'A0', 'to': 'A1', 'run': 'ring'}}]}";
    try (EditorClient editor = new EditorClient(job)) {
      int corners = editor.send("map").at("/map/figures/corners").asInt();
      JsonNode foretold = editor.send("try", "{" + edits).get("figures");
      assertThat(foretold.get("corners").asInt()).isGreaterThan(corners);
      JsonNode asked = editor.change("{" + edits);
      assertThat(asked.at("/refusal/kind").asText()).isEqualTo("worse");
      assertThat(asked.get("saved").asBoolean()).isTrue();
      assertThat(editor.change("{'insists': true, " + edits).at("/map/figures"))
          .isEqualTo(foretold);
    }
  }

  @Test
  void aGestureThatMovesNothingPinsNothingAndAPinSaysWhereItsStopIs() throws Exception {
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      JsonNode idle = editor.add("places", Map.of("station", "A8", "radius", radius(editor, "A8")));
      assertThat(idle.at("/refusal/kind").asText()).isEqualTo("idle");
      assertThat(idle.get("saved").asBoolean()).isTrue();

      double angle = Math.toDegrees(station(editor, "A7").at("/at/1").asDouble()) % 360;
      double beyond = radius(editor, "A8") + 3;
      editor.add("places", Map.of("station", "A7", "radius", beyond, "angle", angle));
      for (JsonNode pin : editor.map().get("decisions")) {
        assertThat(pin.at("/values/radius").asDouble())
            .isCloseTo(radius(editor, "A7"), within(0.1));
      }
    }
  }

  @Test
  void stopLetsGoOfWorkThatDoesNotLookUp() throws Exception {
    Semaphore never = new Semaphore(0);
    Activity activity = new Activity(message -> {});
    Work<Integer> deaf =
        Work.begin(
            progress -> {
              while (!activity.toJson().get("stoppable").asBoolean()) {
                Thread.onSpinWait();
              }
              activity.stop();
              never.acquireUninterruptibly();
              return 0;
            });
    assertThatThrownBy(() -> activity.await(deaf)).hasMessageContaining("stopped");
    never.release();
  }

  @Test
  void improvingShortensWhatIsNotPinnedAndKeepsWhatIs() throws Exception {
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      editor.change(
          "{'insists': true, 'edits': [{'table': 'places', 'values': {'station': 'A8', 'radius': 60}}]}");
      editor.change("{'edits': [{'table': 'places', 'was': {'station': 'A8', 'radius': 60}}]}");
      editor.add("track", Map.of("from", "A0", "to", "A1", "run", "ring", "radius", 8));
      assertThat(radius(editor, "A8")).isCloseTo(60, within(0.02));
      assertThat(editor.change("{'layout': 'improved'}").has("error")).isFalse();
      assertThat(radius(editor, "A8")).isLessThan(30);
      assertThat(radius(editor, "A0")).isCloseTo(8, within(0.02)).isEqualTo(radius(editor, "A1"));
    }
  }

  private static double radius(EditorClient editor, String name) {
    return station(editor, name).at("/at/0").asDouble();
  }

  private static JsonNode station(EditorClient editor, String station) {
    return editor
        .map()
        .get("stations")
        .valueStream()
        .filter(each -> each.get("name").asText().equals(station))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aWarningLeadsToItsStationAndItsMendRemovesIt() throws Exception {
    Files.writeString(job, JOB + "[[edits.stations]]\nname = \"A00\"\nhide = true\n");
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      JsonNode note =
          editor
              .map()
              .get("notes")
              .valueStream()
              .filter(each -> each.get("code").asText().equals("edit-unmatched"))
              .findFirst()
              .orElseThrow();
      assertThat(note.get("stations").toString()).contains("A0");
      editor.send("change", (ObjectNode) note.get("mend"));
      assertThat(editor.map().get("notes").toString()).doesNotContain("edit-unmatched");
    }
  }
}
