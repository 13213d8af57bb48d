package org.ringmap.internal.read.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.TownPlan;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

class RandomEditsTest {
  @Test
  void anyEditsLeaveASoundNetwork() {
    int changed = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed * 7919L);
      Network town = town(random);
      try {
        Network edited = edits(random).apply(town, List.of(), new Findings()).network();
        assertSound(edited, "seed " + seed);
        changed += edited.equals(town) ? 0 : 1;
      } catch (Failure failure) {
        assertThat(failure).hasMessageContaining("fewer than two stations");
      }
    }
    assertThat(changed).isGreaterThan(500);
  }

  private static Network town(Random random) {
    String[] routes = new String[5];
    for (int line = 0; line < routes.length; line++) {
      StringBuilder route = new StringBuilder("L" + line + (random.nextInt(4) == 0 ? ">:" : ":"));
      String last = "";
      for (int stop = 0; stop < 5; stop++) {
        String square = square(random);
        if (!square.equals(last)) {
          route.append(random.nextInt(6) == 0 ? " (" + square + ")" : " " + square);
        }
        last = square;
      }
      routes[line] = route + " e" + line;
    }
    return TownPlan.of(routes);
  }

  private static Edits edits(Random random) {
    List<String> group = random.nextBoolean() ? List.of(line(random)) : List.of();
    LineEdit lineEdit =
        new LineEdit(
            line(random),
            null,
            null,
            null,
            null,
            group,
            random.nextInt(3) == 0,
            null,
            null,
            null,
            null,
            null);
    List<StationEdit> stations = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      List<String> merge = random.nextInt(3) == 0 ? List.of(square(random)) : null;
      List<StationEdit.Part> split =
          List.of(new StationEdit.Part(List.of(line(random), line(random)), "part " + i));
      boolean hide = random.nextInt(3) == 0;
      stations.add(
          new StationEdit(
              square(random),
              null,
              null,
              null,
              hide,
              merge,
              random.nextBoolean() ? split : null,
              null,
              null,
              null,
              null,
              null,
              null,
              null,
              null,
              null,
              null));
    }
    LinkEdit link = new LinkEdit(line(random), square(random), square(random));
    LinkEdit unlink = new LinkEdit(line(random), square(random), square(random));
    return new Edits(
        List.of(lineEdit),
        stations,
        List.of(link),
        List.of(unlink),
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null);
  }

  private static String square(Random random) {
    return "" + (char) ('a' + random.nextInt(3)) + random.nextInt(3);
  }

  private static String line(Random random) {
    return "L" + random.nextInt(5);
  }

  private static void assertSound(Network network, String seed) {
    Set<Set<String>> pairs = new HashSet<>();
    Set<String> ends = new HashSet<>();
    Set<String> running = new HashSet<>();
    Set<List<String>> steps = new HashSet<>();
    for (Edge edge : network.edges()) {
      assertThat(edge.from()).as(seed).isNotEqualTo(edge.to());
      assertThat(pairs.add(Set.of(edge.from(), edge.to()))).as(seed).isTrue();
      assertThat(edge.runs()).as(seed).map(Run::line).isNotEmpty().doesNotHaveDuplicates();
      ends.addAll(List.of(edge.from(), edge.to()));
      for (Run run : edge.runs()) {
        assertThat(run.towards()).as(seed).isIn(null, edge.from(), edge.to());
        running.add(run.line());
        steps.add(List.of(run.line(), edge.from(), edge.to()));
        steps.add(List.of(run.line(), edge.to(), edge.from()));
      }
    }
    assertThat(network.nodes()).as(seed).map(Node::id).containsExactlyInAnyOrderElementsOf(ends);
    assertThat(network.lines()).as(seed).map(Line::id).containsExactlyInAnyOrderElementsOf(running);
    assertThat(network.stations())
        .as(seed)
        .map(Station::id)
        .hasSameElementsAs(
            network.nodes().stream().map(Node::station).filter(Objects::nonNull).toList());
    for (Node node : network.nodes()) {
      assertThat(running).as(seed).containsAll(node.notServing());
      for (Exclusion exclusion : node.exclusions()) {
        assertThat(steps)
            .as(seed)
            .contains(
                List.of(exclusion.line(), node.id(), exclusion.nodeFrom()),
                List.of(exclusion.line(), node.id(), exclusion.nodeTo()));
      }
    }
  }
}
