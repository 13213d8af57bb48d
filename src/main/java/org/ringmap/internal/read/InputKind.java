package org.ringmap.internal.read;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.ringmap.internal.read.common.InputSummary;
import org.ringmap.internal.read.linegraph.LineGraphReader;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.gis.DataFile;
import org.ringmap.internal.support.gis.FileSet;
import org.ringmap.internal.support.gis.GisFormat;
import org.ringmap.internal.support.text.TextBytes;

/** What an input is, told by its content and never by its name. */
enum InputKind {
  GTFS,
  /** GeoJSON, and all that gives the same features. */
  GEOJSON,
  LINE_GRAPH;

  static final String WANTED =
      "Give a GTFS zip or folder, GeoJSON, a Shapefile, a GeoPackage, KML, OpenStreetMap data or a line graph.";
  private static final int PEEK = 4096;

  static InputKind of(Path path) {
    if (!Files.exists(path)) {
      throw Failure.badInput(path + ": no such file or folder. Check the path." + cityHint(path));
    }
    if (Files.isDirectory(path)) {
      return ofFileSet(path);
    }
    if (!Files.isRegularFile(path)) {
      throw Failure.badInput(path + ": is a pipe or device. Save it as a file first.");
    }
    try {
      String magic = DataFile.of(path).head(8);
      if (GisFormat.isZip(path)) {
        return ofFileSet(path);
      }
      if (GisFormat.of(DataFile.of(FileSet.mainFile(path))).isPresent()) {
        return GEOJSON;
      }
      String start = start(path);
      if (Stream.of("{", "[", "//", "/*").anyMatch(start::startsWith)) {
        return LineGraphReader.isLineGraph(path) ? LINE_GRAPH : GEOJSON;
      }
      throw Failure.badInput(path + ": " + whatItIs(path, magic, start));
    } catch (AccessDeniedException e) {
      throw Failure.badInput(path + ": permission to read it is denied.", e);
    } catch (IOException e) {
      throw Failure.badInput(path + ": cannot be read (" + e.getMessage() + ").", e);
    }
  }

  /** Whatever is wrong with a zip or folder is left to the reader of feeds to explain. */
  private static InputKind ofFileSet(Path path) {
    try (FileSet fileSet = FileSet.open(path)) {
      boolean isFeed =
          fileSet.files().stream()
              .anyMatch(file -> file.name().matches("(?is).*stop_times\\.(txt|csv).*"));
      return isFeed || fileSet.mainFiles().isEmpty() ? GTFS : GEOJSON;
    } catch (IOException e) {
      return GTFS;
    }
  }

  /** A bare name may be that of a place. */
  private static String cityHint(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.matches("\\p{L}[\\p{L}\\p{M} ',-]*(\\. [\\p{L} ]+)?")
        ? " If it is a city, `ringmap init --city "
            + InputSummary.quoted(name)
            + "` fetches its lines from OpenStreetMap."
        : "";
  }

  private static String start(Path file) throws IOException {
    return TextBytes.start(file, PEEK).strip();
  }

  /** Names the things that people most often give or download by mistake. */
  private static String whatItIs(Path path, String magic, String start) {
    String lower = start.toLowerCase(Locale.ROOT);
    if (start.isEmpty()) {
      return "the file is empty. " + WANTED;
    }
    if (lower.startsWith("<") && (lower.contains("<html") || lower.contains("<!doctype html"))) {
      return "is a web page, perhaps a login or error page that came in place of the data. Download the data again.";
    }
    if (lower.startsWith("<")) {
      return "is XML, such as GML or NeTEx, but not KML or OpenStreetMap data. Convert it to GeoJSON or GTFS first.";
    }
    if (lower.startsWith("version https://git-lfs")) {
      return "is a Git LFS pointer and not the data. Run `git lfs pull`.";
    }
    if (lower.matches("(?s)[^\\n]*\\b(stop|route|trip|agency|service|shape)_id\\b.*")) {
      return "is one table of a GTFS feed. Give the folder or zip that holds all the tables.";
    }
    if (Stream.of("\u001f\u008b", "7z\u00bc", "Rar!", "BZh", "\u00fd7zXZ")
        .anyMatch(magic::startsWith)) {
      return "is an archive, but not a zip. Unpack it, and give the file or folder inside.";
    }
    if (String.valueOf(path.getFileName()).matches("(?i).*\\.(dbf|prj|cpg)")) {
      return "is a part of a Shapefile, without the .shp. Put all its parts in one folder or zip.";
    }
    return "is not transit data that Ringmap knows. " + WANTED;
  }
}
