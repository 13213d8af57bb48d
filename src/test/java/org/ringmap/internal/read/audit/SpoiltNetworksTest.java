package org.ringmap.internal.read.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.read.Inputs;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.read.common.Reach;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.geojson.GeoJsonReader;
import org.ringmap.internal.read.gtfs.GtfsReader;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * Spoils real networks after they are read, and expects the audit to find and undo it. Besides the
 * samples it takes all that the cases in the folder RINGMAP_CORPUS draw.
 */
class SpoiltNetworksTest {
  private static final int ROUNDS = 5;

  private record Case(List<Path> inputs, ReadOptions options) {}

  @TestFactory
  Stream<DynamicTest> theAuditFindsADroppedLinkAFalseCallAndASplitLine() throws IOException {
    Set<Case> cases = new LinkedHashSet<>();
    Stream.of("data/berlin", "data/larkhaven.geojson")
        .forEach(input -> cases.add(new Case(List.of(Path.of(input)), TestOptions.DEFAULTS)));
    String corpus = System.getenv("RINGMAP_CORPUS");
    for (String file :
        corpus == null
            ? List.<String>of()
            : List.of("cases", "networks", "misread", "league", "gis")) {
      for (JsonNode entry :
          new ObjectMapper().readTree(Path.of(corpus, file + ".json").toFile()).path("cases")) {
        if (!entry.has("refusal") && !entry.at("/inputs/0").asText().startsWith("linegraph")) {
          cases.add(parse(entry, corpus));
        }
      }
    }
    return cases.stream()
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.inputs().get(0).getFileName().toString(), () -> spoil(each)));
  }

  private static Case parse(JsonNode entry, String corpus) {
    List<Path> inputs = new ArrayList<>();
    entry.path("inputs").forEach(input -> inputs.add(Path.of(corpus, input.asText())));
    Map<String, String> args = new HashMap<>();
    for (int i = 0; i < entry.path("args").size(); i += 2) {
      args.put(entry.path("args").path(i).asText(), entry.path("args").path(i + 1).asText());
    }
    Function<String, List<String>> list = flag -> Stream.ofNullable(args.get(flag)).toList();
    return new Case(
        inputs,
        TestOptions.unchecked(
            list.apply("--modes"),
            List.of(),
            list.apply("--exclude-lines"),
            null,
            null,
            list.apply("--where"),
            args.get("--line-name"),
            null,
            args.get("--station-name"),
            args.get("--crs")));
  }

  private static void spoil(Case given) {
    Unaudited read =
        Inputs.feedsAmong(given.inputs()).isEmpty()
            ? GeoJsonReader.read(given.inputs(), given.options(), new Findings())
            : GtfsReader.read(given.inputs(), given.options(), new Findings(), Progress.SILENT);
    Network sound = read.audited(new Findings());
    assertThat(audit(sound, read).codes()).as("mends of a sound network").isEmpty();
    Set<String> drawn = runs(sound);
    Random random = new Random(1);
    // The links of ordinary rides, which a line needs as it has no short way round them.
    List<Ride> links =
        read.rides().stream()
            .filter(ride -> ride.ordinary() && ride.passed().isEmpty())
            .flatMap(
                ride ->
                    IntStream.range(1, ride.stations().size())
                        .mapToObj(
                            i ->
                                new Ride(
                                    ride.line(),
                                    ride.stations().subList(i - 1, i + 1),
                                    Set.of(),
                                    true,
                                    true)))
            .filter(
                link ->
                    drawn.contains(
                        run(link.line(), link.stations().get(0), link.stations().get(1))))
            .distinct()
            .toList();
    for (int round = 0; round < ROUNDS; ) {
      Ride link = links.get(random.nextInt(links.size()));
      String line = link.line();
      String from = link.stations().get(0);
      String to = link.stations().get(1);
      LineMap dropped = new LineMap(sound);
      dropped.unlink(line, from, to);
      if (!Reach.shortest(
                  from,
                  to::equals,
                  at -> dropped.neighbours(line, at).stream(),
                  dropped::metres,
                  3 * dropped.metres(from, to) + 300)
              .isEmpty()
          || dropped.neighbours(line, from).isEmpty()
          || dropped.neighbours(line, to).isEmpty()) {
        continue;
      }
      round++;
      expectUndone(dropped.toNetwork(), read, sound, "audit-link-added");
      expectUndone(withFalseCall(sound, read, line, from, to), read, sound, "audit-link-removed");
      expectUndone(split(sound, line, from), read, sound, "audit-link-added");
    }
    for (Node node :
        sound.nodes().stream()
            .filter(each -> !each.notServing().isEmpty())
            .limit(ROUNDS)
            .toList()) {
      String line = node.notServing().get(0);
      if (read.rides().stream()
          .noneMatch(ride -> ride.line().equals(line) && ride.calls().contains(node.id()))) {
        LineMap calling = new LineMap(sound);
        calling.setCall(line, node.id(), true);
        expectUndone(calling.toNetwork(), read, sound, "audit-call-removed");
      }
    }
  }

  /**
   * Leads a line from one station to the next by the nearest that none of its rides has or passes.
   */
  private static Network withFalseCall(
      Network network, Unaudited read, String line, String from, String to) {
    LineMap map = new LineMap(network);
    Set<String> own = new HashSet<>(map.stations(line));
    read.rides().stream()
        .filter(ride -> ride.line().equals(line))
        .forEach(ride -> own.addAll(ride.stations()));
    read.rides()
        .forEach(
            ride ->
                IntStream.range(1, ride.stations().size())
                    .mapToObj(i -> ride.stations().subList(i - 1, i + 1))
                    .filter(hop -> hop.contains(from) || hop.contains(to))
                    .forEach(own::addAll));
    map.unlink(line, from, to);
    String stranger =
        network.stations().stream()
            .map(Station::id)
            .filter(id -> !own.contains(id))
            .min(Comparator.comparingDouble(id -> map.metres(from, id)))
            .orElseGet(
                () ->
                    network.stations().stream()
                        .map(Station::id)
                        .max(Comparator.comparingDouble(id -> map.metres(from, id)))
                        .orElseThrow());
    map.link(Run.bothWays(line), from, stranger);
    map.link(Run.bothWays(line), stranger, to);
    return map.toNetwork();
  }

  /** Gives the links of a line at one station to a second line of its name. */
  private static Network split(Network network, String id, String station) {
    Line line =
        network.lines().stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
    Line twin = new Line(id + " twin", line.label(), line.name(), line.color(), line.mode());
    List<Edge> edges =
        network.edges().stream()
            .map(
                edge ->
                    !edge.from().equals(station) && !edge.to().equals(station)
                        ? edge
                        : new Edge(
                            edge.from(),
                            edge.to(),
                            edge.runs().stream()
                                .map(
                                    run ->
                                        run.line().equals(id)
                                            ? new Run(twin.id(), run.towards())
                                            : run)
                                .toList(),
                            edge.via()))
            .toList();
    return new Network(
        Stream.concat(network.lines().stream(), Stream.of(twin)).toList(),
        network.stations(),
        network.nodes(),
        edges,
        network.credits());
  }

  private record Audited(Network network, List<String> codes) {}

  private static Audited audit(Network network, Unaudited read) {
    Findings findings = new Findings();
    Network mended = RideAudit.mended(network, read.rides(), findings);
    return new Audited(mended, findings.all().stream().map(Finding::code).toList());
  }

  /**
   * A mended line may take a link of its own where it was led along others, but calls as before.
   */
  private static void expectUndone(Network spoilt, Unaudited read, Network sound, String code) {
    Audited audited = audit(spoilt, read);
    assertThat(audited.codes()).contains(code);
    assertThat(audited.network().lines()).isEqualTo(sound.lines());
    assertThat(calls(audited.network())).isEqualTo(calls(sound));
    assertThat(audit(audited.network(), read).codes()).as("mends of the mended network").isEmpty();
  }

  private static Set<String> calls(Network network) {
    LineMap map = new LineMap(network);
    return network.lines().stream()
        .flatMap(
            line ->
                map.stations(line.id()).stream()
                    .filter(station -> map.calls(line.id(), station))
                    .map(station -> line.id() + " at " + station))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> runs(Network network) {
    return network.edges().stream()
        .flatMap(edge -> edge.runs().stream().map(run -> run(run.line(), edge.from(), edge.to())))
        .collect(Collectors.toSet());
  }

  private static String run(String line, String from, String to) {
    return line + new TreeSet<>(List.of(from, to));
  }
}
