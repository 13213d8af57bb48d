package org.ringmap.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.export.files.NetworkFile;
import org.ringmap.internal.layout.search.TownNetwork;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.run.JobRunner;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.JobFile;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.job.Settings;
import org.ringmap.internal.support.diagnostics.Finding;

/** No work is lost, on either side, when the job or the feed changes under the editor. */
class SavingTest {
  private static final String JOB =
      "inputs = [\"town.json\"]\noutput = \"out\"\neffort = \"quick\"\nformat = [\"svg\"]\n";
  private static final Map<String, ?> RENAME = Map.of("name", "A1", "rename", "Opera");

  @TempDir Path folder;
  private Path job;

  @BeforeEach
  void writeJob() throws IOException {
    writeFeed(town());
    job = Files.writeString(folder.resolve("town.toml"), JOB);
  }

  private static TownNetwork town() {
    return new TownNetwork()
        .ring("R", 2, 8)
        .straight("A", new Point(0.3, -5), new Point(0.3, 5), 9);
  }

  private static TownNetwork grown() {
    return town().straight("B", new Point(-5, 0.4), new Point(5, 0.4), 7);
  }

  private void writeFeed(TownNetwork town) throws IOException {
    Files.write(folder.resolve("town.json"), NetworkFile.toBytes(town.network()));
  }

  private boolean runDraws() {
    return JobRunner.run(JobFile.read(job), message -> {}).drawn();
  }

  private static String lines(JsonNode map) {
    String svg = map.get("svg").asText();
    return svg.substring(svg.indexOf("id=\"lines\""), svg.indexOf("id=\"stations\""));
  }

  private Path published() {
    return folder.resolve("out/town.svg");
  }

  @Test
  void aLineThatARunHasPublishedMeanwhileStays() throws Exception {
    runDraws();
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      writeFeed(grown());
      runDraws();
      editor.change("{'keys': {'title': 'Ours'}}");
      assertThat(editor.send("save").get("notices").toString()).contains("feed had changed");
      assertThat(published()).content().contains("Ours", "line-b");
      assertThat(runDraws()).isFalse();
      assertThat(editor.send("undo").at("/map/svg").asText())
          .contains("line-b")
          .doesNotContain("Ours");
    }
  }

  @Test
  void aFeedThatHasLostMuchIsShownBeforeItIsPublished() throws Exception {
    writeFeed(grown());
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      writeFeed(town());
      assertThat(editor.send("save").get("notices").toString()).contains("has lost", "save again");
      assertThat(published()).doesNotExist();
      assertThat(editor.send("save").has("published")).isTrue();
    }
  }

  @Test
  void changesOnDiskAreJoinedAndNoUndoTakesThemBack() throws Exception {
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      editor.add("stations", RENAME);
      Files.writeString(job, "# A note\n" + JOB + "title = \"Theirs\"\n");
      assertThat(editor.send("save").has("published")).isTrue();
      assertThat(job).content().contains("# A note", "Theirs", "Opera");
      assertThat(published()).content().contains("Theirs", "Opera");
      assertThat(runDraws()).isFalse();
      editor.send("undo");
      editor.send("save");
      assertThat(job).content().contains("# A note", "Theirs").doesNotContain("Opera");
    }
  }

  @Test
  void aConflictWritesNothingUntilASideIsTakenAndTheOtherIsKept() throws Exception {
    String theirs = JOB + "title = \"Theirs\"\n";
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      editor.change("{'keys': {'title': 'Ours', 'credit': 'Us'}}");
      Files.writeString(job, theirs);
      assertThat(editor.send("save").get("conflicts")).hasSize(1);
      assertThat(job).hasContent(theirs);
      editor.send("save", "{'winner': 'disk'}");
      assertThat(published()).content().contains("Theirs", ">Us<");
      assertThat(folder.resolve("out/.ringmap/town/set-aside/1.toml")).content().contains("Ours");
      assertThat(editor.send("undo").at("/map/keys/title").asText()).isEqualTo("Ours");
    }
  }

  @Test
  void restoredWorkIsJoinedWithTheJobAndDiscardedWorkIsSetAside() throws Exception {
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      editor.add("stations", RENAME);
    }
    Files.writeString(job, JOB + "title = \"Theirs\"\n");
    try (EditorClient editor = new EditorClient(job)) {
      assertThat(editor.send("map").get("offering").asBoolean()).isTrue();
      assertThat(editor.send("restore").at("/map/svg").asText()).contains("Theirs", "Opera");
    }
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      assertThat(editor.send("discard").get("offering").asBoolean()).isFalse();
    }
    assertThat(folder.resolve("out/.ringmap/town/set-aside/1/job.toml"))
        .content()
        .contains("Opera");
    assertThat(folder.resolve("out/.ringmap/town/unsaved.json")).doesNotExist();
  }

  @Test
  void aHiddenLineComesBackInItsOldPlace() throws Exception {
    JsonNode before;
    writeFeed(grown());
    try (EditorClient editor = new EditorClient(job)) {
      before = editor.send("map").get("map");
      editor.add("lines", Map.of("name", "B", "hide", true));
      editor.change("{'keys': {'credit': 'Us'}}");
      editor.change("{'edits': [{'table': 'lines', 'was': {'name': 'B', 'hide': true}}]}");
      assertThat(editor.map().get("tracks")).isEqualTo(before.get("tracks"));
      editor.send("save");
      editor.add("lines", Map.of("name", "B", "hide", true));
      editor.send("save");
    }
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      editor.change("{'edits': [{'table': 'lines', 'was': {'name': 'B', 'hide': true}}]}");
      assertThat(editor.map().get("figures")).isEqualTo(before.get("figures"));
      assertThat(editor.map().get("svg").asText()).contains(lines(before));
    }
  }

  @Test
  void pinsAndTheCentreFollowStationsThatTheFeedRenames() throws Exception {
    Path feed = folder.resolve("town.json");
    String named = Files.readString(feed).replaceAll("(\"station_label\": ?\")", "$1Old ");
    Files.writeString(feed, named);
    String pins =
        "center = 'Old A4'\n[[edits.track]]\nfrom = 'Old A0'\nto = 'Old A1'\nrun = 'ring'\n";
    Files.writeString(job, JOB + pins);
    runDraws();
    Files.writeString(feed, named.replace("Old A4", "Union Square").replace("Old A1", "Lakeside"));
    Job fresh = JobFile.read(job).overriddenBy(Settings.NONE.with(Keys.FRESH, "true"));
    for (Job run : List.of(JobFile.read(job), fresh)) {
      assertThat(JobRunner.run(run, message -> {}).warnings())
          .extracting(Finding::code)
          .contains("edit-matched-by-id")
          .doesNotContain("edit-unmatched");
      try (EditorClient editor = new EditorClient(job)) {
        JsonNode map = editor.send("map").get("map");
        assertThat(map.at("/decisions/0/words/0").asText())
            .isEqualTo("Old A0 to Lakeside runs as a ring");
        assertThat(map.at("/figures/centre").asText()).isEqualTo("Union Square");
      }
    }
  }

  @Test
  void aRenamedCentreOutlastsASaveThatMovesNothing() throws Exception {
    Path feed = folder.resolve("town.json");
    String named = Files.readString(feed).replaceAll("(\"station_label\": ?\")", "$1Old ");
    Files.writeString(feed, named);
    Files.writeString(job, JOB + "center = 'Old A4'\n");
    runDraws();
    Files.writeString(feed, named.replace("Old A4", "Union Square"));
    runDraws();
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      editor.change("{'keys': {'title': 'Ours'}}");
      editor.send("save");
    }

    Job fresh = JobFile.read(job).overriddenBy(Settings.NONE.with(Keys.FRESH, "true"));
    assertThat(JobRunner.run(fresh, message -> {}).warnings())
        .extracting(Finding::code)
        .contains("edit-matched-by-id");
  }

  @Test
  void anAlternativeReopensAsItWasSaved() throws Exception {
    writeFeed(grown());
    JsonNode saved;
    try (EditorClient editor = new EditorClient(job)) {
      editor.send("map");
      int last = editor.send("alternatives").get("alternatives").size() - 1;
      saved = editor.change("{'layout': 'alternative', 'alternative': " + last + "}").get("map");
      editor.send("save");
    }
    try (EditorClient editor = new EditorClient(job)) {
      assertThat(editor.send("map").at("/map/svg")).isEqualTo(saved.get("svg"));
    }
  }
}
