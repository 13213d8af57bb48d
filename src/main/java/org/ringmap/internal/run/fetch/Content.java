package org.ringmap.internal.run.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.gis.DataFile;
import org.ringmap.internal.support.gis.GisFormat;
import org.ringmap.internal.support.osm.OsmFile;
import org.ringmap.internal.support.osm.Wanted;
import org.ringmap.internal.support.text.Encoding;
import org.ringmap.internal.support.text.JsonFile;

/** The kinds of download that may enter the cache. A status of 200 proves nothing. */
enum Content {
  ZIP,
  JSON,
  GIS;

  private static final String CHECK_ADDRESS =
      "Check that the address leads straight to the file, and that the job sends a valid key.";

  /** A larger table is left to the reader, which checks the sum of any that it does not refuse. */
  private static final long MOST_CHECKED_BYTES = 1_000_000_000L;

  /** Refuses anything but a whole zip of GTFS or GIS files, or one whole GIS file. */
  static Content of(Path file) throws IOException, FailedAttempt {
    DataFile answer =
        new DataFile("the answer", "", Files.size(file), () -> Files.newInputStream(file));
    String head = answer.head(1024);
    if (head.startsWith("PK")) {
      requireFeed(file);
      return ZIP;
    }

    GisFormat format = GisFormat.of(answer).orElse(null);
    if (format != null) {
      requireWhole(answer, format);
      return GIS;
    }
    // Without the bytes of a byte-order mark, and the zeros of UTF-16.
    String start = head.replaceAll("[^!-~]", "");
    if (start.startsWith("{") || start.startsWith("[") || start.startsWith("/")) {
      requireGeoJson(file);
      return JSON;
    }
    String found = start.startsWith("<") ? "a web page" : "neither a zip nor a GIS file";
    throw FailedAttempt.lasting(
        "the answer is " + (head.isEmpty() ? "empty" : found), CHECK_ADDRESS);
  }

  private static void requireFeed(Path file) throws IOException, FailedAttempt {
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      if (zip.stream()
          .map(entry -> entry.getName().toLowerCase(Locale.ROOT))
          .noneMatch(
              name ->
                  name.contains("stop_times.")
                      || name.matches("(?s).*\\.(zip|shp|gpkg|kml|osm|pbf)"))) {
        throw FailedAttempt.lasting("the zip has no stop_times.txt and no GIS file", CHECK_ADDRESS);
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        requireIntact(zip, entry);
      }
    } catch (ZipException | EOFException e) {
      throw FailedAttempt.passing("the zip is cut short or damaged", Duration.ZERO);
    }
  }

  /** Each table, since the reader only warns of a fault in one that it can do without. */
  private static void requireIntact(ZipFile zip, ZipEntry entry) throws IOException {
    if (entry.getSize() > MOST_CHECKED_BYTES) {
      return;
    }
    CRC32 checksum = new CRC32();
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = zip.getInputStream(entry)) {
      for (int count = in.read(buffer);
          count >= 0 && size <= entry.getSize();
          count = in.read(buffer)) {
        Interruption.check();
        checksum.update(buffer, 0, count);
        size += count;
      }
    }
    if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
      throw new ZipException("wrong checksum");
    }
  }

  /** A server that streams its answer may break off, or own to a failure at the end of it. */
  private static void requireWhole(DataFile answer, GisFormat format) throws FailedAttempt {
    if (format == GisFormat.SHAPEFILE) {
      throw FailedAttempt.lasting(
          "the answer is a .shp without the other parts of its Shapefile",
          "Give the address of a zip of all of them.");
    }
    try {
      if (format == GisFormat.OSM_XML || format == GisFormat.OVERPASS_JSON) {
        OsmFile.of(answer, format, Encoding.UNKNOWN, new Findings()).relations(Wanted.NONE);
      }
    } catch (Failure failure) {
      Interruption.check();
      if (failure.getCause() instanceof OsmFile.Remark remark) {
        // Asking again at once would only load the server for as long again.
        throw FailedAttempt.lasting(
            "the query failed, and Overpass says: " + remark.getMessage(),
            "Try again later, ask for less, or raise the query's timeout.");
      }
      if (failure.getCause() != null) {
        throw FailedAttempt.passing("the answer is cut short or damaged", Duration.ZERO);
      }
    }
  }

  /** By the reader that will read it, so that whatever is good as a file is good as a download. */
  private static void requireGeoJson(Path file) throws FailedAttempt {
    AtomicBoolean any = new AtomicBoolean();
    try {
      JsonFile.read(
          file,
          new Findings(),
          feature -> {
            any.set(true);
            return true;
          });
    } catch (Failure failure) {
      Interruption.check();
      if (failure.getCause() instanceof JsonProcessingException) {
        throw FailedAttempt.passing("the JSON is cut short or damaged", Duration.ZERO);
      }
      String fault = String.valueOf(failure.getMessage()).replace(file.toString(), "the answer");
      throw FailedAttempt.lasting(fault.replaceFirst("\\.$", ""), CHECK_ADDRESS);
    }
    if (!any.get()) {
      throw FailedAttempt.lasting("the answer has no features", CHECK_ADDRESS);
    }
  }
}
