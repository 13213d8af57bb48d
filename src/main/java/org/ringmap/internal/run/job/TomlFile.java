package org.ringmap.internal.run.job;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.text.TextBytes;
import org.ringmap.internal.support.text.TomlDocument;

/** A TOML file that can tell on which line a key stands. */
final class TomlFile {
  private static final long MOST_BYTES = 1 << 20;
  private static final String ADVICE =
      "Write each key once, as key = \"text\" with straight quotes, and a Windows path as"
          + " 'C:\\feeds\\gtfs.zip' in single ones.";

  private final Path file;
  private final TomlDocument document;
  private final JsonNode root;
  private final List<String> warnings = new ArrayList<>();

  /** Reads the file, unless its text is given. */
  TomlFile(Path file, @Nullable String given) {
    this.file = file;
    document = TomlDocument.parse(given == null ? text() : given, file, ADVICE);
    root = document.toJson();
  }

  JsonNode root() {
    return root;
  }

  List<String> warnings() {
    return warnings;
  }

  Failure fault(String message) {
    return Failure.usage(file + ": " + message);
  }

  Failure fault(JsonPointer key, String message) {
    return Failure.usage(file + ", line " + document.lineOf(key) + ": " + message);
  }

  private String text() {
    if (!Files.isRegularFile(file)) {
      throw Failure.usage(file + ": there is no such job file. `ringmap init INPUT` writes one.");
    }
    try {
      if (Files.size(file) > MOST_BYTES || file.toString().matches("(?i).*\\.(zip|(geo)?json)")) {
        throw Failure.usage(file + " is not a job. To draw a feed, use `ringmap draw`.");
      }
      TextBytes text = TextBytes.of(file);
      if (!text.isUnicode()) {
        warnings.add(
            file.getFileName() + " is not UTF-8, and was read as Windows-1252. Save it as UTF-8.");
      }
      return text.read();
    } catch (IOException e) {
      throw new Failure(Failure.Kind.USAGE, file + " cannot be read: " + e.getMessage(), e);
    }
  }
}
