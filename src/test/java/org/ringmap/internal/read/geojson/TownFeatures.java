package org.ringmap.internal.read.geojson;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Findings;

/** Writes a GeoJSON file from places in metres. Properties are JSON with single quotes. */
final class TownFeatures {
  final List<String> features = new ArrayList<>();
  final Findings findings = new Findings();
  private final Path file;

  TownFeatures(Path file) {
    this.file = file;
  }

  TownFeatures track(String properties, double... xy) {
    return feature(properties, "LineString", positions(xy));
  }

  TownFeatures point(String properties, double x, double y) {
    return feature(properties, "Point", position(x, y));
  }

  TownFeatures stop(String name, double x, double y) {
    return point("'name':'" + name + "'", x, y);
  }

  TownFeatures stop(String name, String lines, double x, double y) {
    return point("'name':'" + name + "','lines':'" + lines + "'", x, y);
  }

  TownFeatures feature(String properties, String type, String coordinates) {
    features.add(
        "{'type':'Feature','properties':{%s},'geometry':{'type':'%s','coordinates':%s}}"
            .formatted(properties, type, coordinates));
    return this;
  }

  static String positions(double... xy) {
    List<String> positions = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      positions.add(position(xy[i], xy[i + 1]));
    }
    return positions.toString();
  }

  /** At 60 degrees north a degree of longitude is half as long as one of latitude. */
  private static String position(double x, double y) {
    return "[" + (10 + 2 * x / 111_195) + "," + (60 + y / 111_195) + "]";
  }

  String json() {
    return ("{'type':'FeatureCollection','features':" + features + "}").replace('\'', '"');
  }

  Path write() {
    try {
      return Files.writeString(file, json());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Network read() {
    return read(TestOptions.DEFAULTS);
  }

  Network read(ReadOptions options) {
    return GeoJsonReader.read(List.of(write()), options, findings).audited(findings);
  }

  List<String> codes() {
    return findings.all().stream().map(Finding::code).toList();
  }

  /** Options from flags and their values, as on the command line. */
  static ReadOptions options(String... words) {
    return TestOptions.unchecked(
        values("--modes", words),
        values("--lines", words),
        values("--exclude-lines", words),
        null,
        value("--language", words),
        values("--where", words),
        value("--line-name", words),
        value("--line-color", words),
        value("--station-name", words),
        value("--crs", words));
  }

  private static List<String> values(String flag, String... words) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < words.length; i += 2) {
      if (words[i].equals(flag)) {
        values.add(words[i + 1]);
      }
    }
    return values;
  }

  private static String value(String flag, String... words) {
    return values(flag, words).stream().findFirst().orElse(null);
  }

  /** A line's edges as "A-B" with the names in order, or as "B>A" where it runs one way. */
  static List<String> edges(Network network, String line) {
    Map<String, String> names =
        network.stations().stream().collect(Collectors.toMap(Station::id, Station::name));
    List<String> edges = new ArrayList<>();
    for (var edge : network.edges()) {
      for (var run : edge.runs()) {
        if (run.line().equals(line) && run.towards() == null) {
          edges.add(
              Stream.of(edge.from(), edge.to())
                  .map(names::get)
                  .sorted()
                  .collect(Collectors.joining("-")));
        } else if (run.line().equals(line)) {
          String from = run.towards().equals(edge.to()) ? edge.from() : edge.to();
          edges.add(names.get(from) + ">" + names.get(run.towards()));
        }
      }
    }
    return edges.stream().sorted().toList();
  }
}
