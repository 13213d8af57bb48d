package org.ringmap.internal.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ringmap.internal.input.common.DecodedText;

/** The kinds of download that may enter the cache. A status of 200 proves nothing. */
enum Content {
  ZIP,
  JSON;

  private static final Set<String> DATA_MEMBERS = Set.of("features", "elements", "geometry");
  private static final String CHECK_ADDRESS =
      "Check that the address leads straight to the file, and that the job sends a valid key.";

  /** Refuses anything but a whole GTFS zip or a whole GeoJSON document. */
  static Content of(Path file) throws IOException, Refusal {
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(1024), ISO_8859_1);
    }
    if (head.startsWith("PK")) {
      requireFeed(file);
      return ZIP;
    }
    // Without the bytes of a byte-order mark, and the zeros of UTF-16.
    String start = head.replaceAll("[^!-~]", "");
    if (start.startsWith("{")) {
      requireGeoJson(file);
      return JSON;
    }
    String found = start.startsWith("<") ? "a web page" : "neither a zip nor GeoJSON";
    throw Refusal.lasting("the answer is " + (head.isEmpty() ? "empty" : found), CHECK_ADDRESS);
  }

  private static void requireFeed(Path file) throws IOException, Refusal {
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      if (zip.stream()
          .map(entry -> entry.getName().toLowerCase(Locale.ROOT))
          .noneMatch(name -> name.contains("stop_times.") || name.endsWith(".zip"))) {
        throw Refusal.lasting("the zip has no stop_times.txt", CHECK_ADDRESS);
      }
    } catch (ZipException | EOFException e) {
      throw Refusal.passing("the zip is cut short or damaged", Duration.ZERO);
    }
  }

  private static void requireGeoJson(Path file) throws IOException, Refusal {
    boolean hasData = false;
    try (JsonParser json = new JsonFactory().createParser(DecodedText.open(file))) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        hasData |= DATA_MEMBERS.contains(json.currentName());
        json.nextToken();
        json.skipChildren();
      }
    } catch (JsonProcessingException e) {
      throw Refusal.passing("the JSON is cut short or damaged", Duration.ZERO);
    }
    if (!hasData) {
      throw Refusal.lasting("the answer is JSON without features", CHECK_ADDRESS);
    }
  }
}
