package org.ringmap.internal.cli;

import static org.ringmap.internal.cli.Invocation.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A job for the invented town, whose map someone finishes by hand. */
record FinishedTown(Path folder) {
  /** A blue pixel. */
  static final String PICTURE =
      "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGNgYPgPAAEDAQAIicLsAAAAAElFTkSuQmCC";

  static final TownFeed RENAMED =
      TownFeed.USUAL.with(
          "A",
          "North 3",
          "North 2",
          "North Köpenick 1",
          "Centre 0",
          "South 1",
          "South 2",
          "South 3");

  private static final String EDITS =
      """
      [[edits.stations]]
      name = "West 1"
      second = "Westen"
      symbols = ["ferry"]

      [[edits.stations]]
      name = "East 1"
      rename = "Östliche Vorstadt"
      rows = ["Östliche", "Vorstadt"]
      """;

  /** The files of the first map, which is searched for only once. */
  private static final Map<Path, byte[]> FIRST = new HashMap<>();

  /** Puts the first map of the usual feed into the folder. */
  OpenSvg start() throws IOException {
    if (FIRST.isEmpty()) {
      run(TownFeed.USUAL);
      try (Stream<Path> files = Files.walk(maps())) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          FIRST.put(maps().relativize(file), Files.readAllBytes(file));
        }
      }
    }
    for (Map.Entry<Path, byte[]> file : FIRST.entrySet()) {
      Files.createDirectories(maps().resolve(file.getKey()).getParent());
      Files.write(maps().resolve(file.getKey()), file.getValue());
    }
    return OpenSvg.of(svg());
  }

  Path maps() {
    return folder.resolve("maps");
  }

  Path svg() {
    return maps().resolve("town.svg");
  }

  Path artwork() {
    return folder.resolve("finished.svg");
  }

  Path job(String keys) throws IOException {
    return Files.writeString(
        folder.resolve("town.toml"),
        "inputs = ['feed.zip']\noutput = 'maps'\neffort = 'quick'\ntitle = 'Town'\n"
            + (keys.contains("format") ? "" : "format = 'svg'\n")
            + (Files.exists(artwork()) ? "artwork = 'finished.svg'\n" : "")
            + keys
            + "\n"
            + EDITS);
  }

  Invocation attempt(TownFeed feed, String keys) throws IOException {
    feed.writeTo(folder.resolve("feed.zip"));
    return Invocation.of("run", job(keys));
  }

  OpenSvg run(TownFeed feed) throws IOException {
    return run(feed, "");
  }

  OpenSvg run(TownFeed feed, String keys) throws IOException {
    attempt(feed, keys).endsWith(0);
    return OpenSvg.of(svg());
  }

  void finish(OpenSvg svg, SavedBy program) throws IOException {
    Files.writeString(artwork(), program.save(svg));
  }

  /** Those of the report that are about artwork, each as its code and its words. */
  List<String> warnings() throws IOException {
    List<String> warnings = new ArrayList<>();
    for (JsonNode warning : json(maps().resolve("town.report.json")).get("warnings")) {
      String code = warning.get("code").asText();
      if (code.matches("(artwork|svg)-.*")) {
        warning.get("details").forEach(detail -> warnings.add(code + ": " + detail.asText()));
      }
    }
    return warnings;
  }
}
