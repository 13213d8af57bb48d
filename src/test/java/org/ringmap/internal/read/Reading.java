package org.ringmap.internal.read;

import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.edits.Edits;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/** What was read, in terms of names, for tests to compare with what they expect. */
public record Reading(Network network, List<Finding> findings, List<Doubt> doubts) {
  public static Reading of(ReadOptions options, Path... inputs) {
    Findings findings = new Findings();
    Network network = Inputs.read(List.of(inputs), options, findings, Progress.SILENT);
    return new Reading(network, findings.all(), findings.doubts());
  }

  public static Reading of(Path... inputs) {
    return of(TestOptions.DEFAULTS, inputs);
  }

  public static ReadOptions selecting(
      List<String> modes, List<String> lines, List<String> excluded) {
    return TestOptions.unchecked(
        modes, lines, excluded, null, null, List.of(), null, null, null, null);
  }

  public static ReadOptions on(LocalDate date, String language) {
    return TestOptions.unchecked(
        List.of(), List.of(), List.of(), date, language, List.of(), null, null, null, null);
  }

  public List<String> stations() {
    return network.stations().stream().map(Station::name).toList();
  }

  public List<String> lines() {
    return network.lines().stream().map(Line::label).toList();
  }

  /** A line's links, sorted and joined by spaces: "A-B" for both ways and "A>B" for one. */
  public String links(String line) {
    List<String> links = new ArrayList<>();
    for (Edge edge : network.edges()) {
      for (Run run : edge.runs()) {
        if (!run.line().equals(line)) {
          continue;
        }
        if (run.towards() == null) {
          links.add(
              Stream.of(edge.from(), edge.to())
                  .map(this::name)
                  .sorted()
                  .collect(Collectors.joining("-")));
        } else {
          links.add(
              name(run.towards().equals(edge.to()) ? edge.from() : edge.to())
                  + ">"
                  + name(run.towards()));
        }
      }
    }
    return links.stream().sorted().collect(Collectors.joining(" "));
  }

  public List<String> skippedBy(String line) {
    return network.nodes().stream()
        .filter(node -> node.notServing().contains(line))
        .map(node -> name(node.id()))
        .toList();
  }

  /** How often something with this code was found. A drop may be a warning too. */
  public int count(String code) {
    return findings.stream()
        .filter(finding -> finding.code().equals(code))
        .mapToInt(Finding::count)
        .max()
        .orElse(0);
  }

  private String name(String nodeId) {
    String station =
        network.nodes().stream()
            .filter(node -> node.id().equals(nodeId))
            .findFirst()
            .orElseThrow()
            .station();
    return network.stations().stream()
        .filter(s -> s.id().equals(station))
        .findFirst()
        .orElseThrow()
        .name();
  }

  /** The details of the warnings with this code, as one text. */
  public String warnings(String code) {
    return findings.stream()
        .filter(f -> f.kind() == Finding.Kind.WARNING && f.code().equals(code))
        .flatMap(f -> f.details().stream())
        .collect(Collectors.joining("\n"));
  }

  public LonLat place(String station) {
    return network.nodes().stream()
        .filter(node -> node.station() != null && name(node.id()).equals(station))
        .findFirst()
        .orElseThrow()
        .at();
  }

  /** Reads as a job with these edits does. */
  public static Reading edited(String toml, Path... inputs) throws IOException {
    Edits edits =
        new TomlMapper().convertValue(new TomlMapper().readTree(toml).get("edits"), Edits.class);
    Findings findings = new Findings();
    Network given =
        Inputs.read(
            List.of(inputs), edits.addedTo(TestOptions.DEFAULTS), findings, Progress.SILENT);
    return new Reading(
        edits.apply(given, List.of(), findings).network(), findings.all(), findings.doubts());
  }
}
