package org.ringmap.orthoradial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The lemmas on flipping, mirroring and normalization, with labels from the oracle. */
class SymmetryTest {
  private static final int CASES = 400;
  private static final int STEPS = 6;

  /** An edge of a cycle with its label. The sets of these describe a labeling. */
  private record LabelledEdge(DirectedEdge edge, int label) {}

  private static List<Set<LabelledEdge>> labelings(
      Representation representation, UnaryOperator<LabelledEdge> change) {
    List<Set<LabelledEdge>> labelings = new ArrayList<>();
    for (Oracle.Labelled cycle : new Oracle(representation).essentialCycles()) {
      Set<LabelledEdge> labeling = new HashSet<>();
      for (int i = 0; i < cycle.edges().size(); i++) {
        labeling.add(change.apply(new LabelledEdge(cycle.edges().get(i), cycle.labels().get(i))));
      }
      labelings.add(labeling);
    }
    return labelings;
  }

  private static LabelledEdge reversed(LabelledEdge labelled, int label) {
    DirectedEdge edge = labelled.edge();
    return new LabelledEdge(
        new DirectedEdge(edge.to(), edge.from(), Direction.ofLabel(label)), label);
  }

  @Test
  void mirroringReversesCyclesAndNegatesLabels() {
    for (int seed = 0; seed < CASES; seed++) {
      Representation original = Generator.any(seed, STEPS);

      assertThat(labelings(original.mirrored(), same -> same))
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(labelings(original, e -> reversed(e, -e.label())));
      assertThat(original.mirrored().mirrored().edges()).isEqualTo(original.edges());
    }
  }

  @Test
  void flippingReversesCyclesAndKeepsLabels() {
    int refused = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Representation original = Generator.any(seed, STEPS);
      Optional<Representation> flipped = original.flipped();
      if (flipped.isEmpty()) {
        assertThat(new Oracle(original).monotoneKinds()).as("seed %d", seed).isNotEmpty();
        refused++;
        continue;
      }
      assertThat(labelings(flipped.get(), same -> same))
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(labelings(original, e -> reversed(e, e.label())));
      assertThat(verticesOfOuterFace(flipped.get())).isEqualTo(verticesOfCentralFace(original));
    }
    assertThat(refused).isBetween(1, CASES / 4);
  }

  @Test
  void normalizingRemovesLeavesAndKeepsEveryLabel() {
    for (int seed = 0; seed < CASES; seed++) {
      Representation original = Generator.any(seed, STEPS);
      Representation normalized = original.normalized();
      Plan plan = Plan.of(normalized);

      for (int vertex = 0; vertex < plan.size(); vertex++) {
        assertThat(plan.edgesFrom(vertex)).hasSizeGreaterThan(1);
      }
      assertThat(labelings(normalized, same -> same))
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(labelings(original, same -> same));
    }
  }

  /** The paper does not say what becomes of a reference edge that starts at a leaf. */
  @Test
  void normalizingALoneEdgeLeavesTheReferenceOnTheOuterFace() {
    Plan plan = new Plan();
    plan.extend(plan.addVertex(), 0);

    assertThat(plan.build().normalized().faces())
        .extracting(Face::kind)
        .containsExactly(Face.Kind.OUTER_AND_CENTRAL, Face.Kind.REGULAR, Face.Kind.REGULAR);
  }

  private static List<Integer> verticesOfOuterFace(Representation representation) {
    return sortedVertices(representation.faces().get(0));
  }

  private static List<Integer> verticesOfCentralFace(Representation representation) {
    return sortedVertices(
        representation.faces().stream()
            .filter(f -> f.kind() == Face.Kind.CENTRAL || f.kind() == Face.Kind.OUTER_AND_CENTRAL)
            .findFirst()
            .orElseThrow());
  }

  private static List<Integer> sortedVertices(Face face) {
    return face.boundary().stream().map(DirectedEdge::from).sorted().toList();
  }
}
