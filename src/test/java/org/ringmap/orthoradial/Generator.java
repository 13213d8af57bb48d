package org.ringmap.orthoradial;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Seeded random representations. Each grows from an edge or an essential cycle by twigs and by
 * paths across faces, bent so that the local conditions hold. No drawing is involved, so monotone
 * cycles and spirals arise by themselves.
 */
final class Generator {
  private final Random random;

  private Generator(long seed) {
    // Neighbouring seeds give Random nearly the same first numbers.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** A representation that may be valid or not, grown in at most so many steps. */
  static Representation any(long seed, int steps) {
    return new Generator(seed).grow(steps, false);
  }

  /** Like {@link #any}, but takes back each step that {@link Validity} objects to. */
  static Representation valid(long seed, int steps) {
    return new Generator(seed).grow(steps, true);
  }

  private Representation grow(int steps, boolean keepValid) {
    Plan plan = start();
    while (keepValid && Validity.findMonotoneCycle(plan.build()).isPresent()) {
      plan = start();
    }
    for (int step = random.nextInt(steps + 1); step > 0; step--) {
      Plan grown = plan.copy();
      if (random.nextInt(4) == 0) {
        addTwig(grown);
      } else {
        addChord(grown);
      }
      if (isAcceptable(grown, keepValid)) {
        plan = grown;
      }
    }
    if (!keepValid && random.nextInt(3) == 0) {
      moveReference(plan);
    }
    return plan.build();
  }

  private static boolean isAcceptable(Plan plan, boolean keepValid) {
    try {
      Representation representation = plan.build();
      return !keepValid || Validity.findMonotoneCycle(representation).isEmpty();
    } catch (LocalConditionException e) {
      // The chord has shut the reference edge off from the outer face.
      return false;
    }
  }

  private Plan start() {
    Plan plan = new Plan();
    switch (random.nextInt(6)) {
      case 0 -> plan.extend(plan.addVertex(), 0);
      case 1 -> plan.addCycle(new int[1 + random.nextInt(3)]);
      case 2 -> plan.addCycle(closed(walk(0, 0, random.nextInt(12))));
      case 3 -> plan.addCycle(closed(spiral()));
      default -> plan.addCycle(closed(staircase()));
    }
    return plan;
  }

  /** Drops the last label of a walk that ends where it began, unless it is the only one. */
  private static int[] closed(List<Integer> labels) {
    return labels.stream().limit(Math.max(1, labels.size() - 1)).mapToInt(i -> i).toArray();
  }

  private List<Integer> spiral() {
    int first = (5 + random.nextInt(5)) * sign();
    int second = -Integer.signum(first) * random.nextInt(7);
    List<Integer> labels = walk(0, first, random.nextInt(3));
    labels.addAll(walk(first, second, random.nextInt(3)));
    labels.addAll(walk(second, 0, 0));
    return labels;
  }

  /** Many steps one way and few back, so that a short cut past the few is monotone. */
  private List<Integer> staircase() {
    int sign = sign();
    int steps = 2 + random.nextInt(9);
    List<Integer> labels = new ArrayList<>(List.of(0));
    for (int i = 0; i < steps; i++) {
      int peak = random.nextInt(steps) == 0 ? -sign : sign * (random.nextInt(6) == 0 ? 3 : 1);
      labels.addAll(walk(peak / Math.abs(peak), peak, 0));
      labels.addAll(walk(peak - Integer.signum(peak), 0, 0));
    }
    return labels;
  }

  /** Labels that differ by at most 1: some random steps, and then straight to the last. */
  private List<Integer> walk(int first, int last, int wander) {
    List<Integer> labels = new ArrayList<>(List.of(first));
    int label = first;
    for (int i = 0; i < wander; i++) {
      label += random.nextInt(3) - 1;
      labels.add(label);
    }
    while (label != last) {
      label += Integer.signum(last - label);
      labels.add(label);
    }
    return labels;
  }

  private void addTwig(Plan plan) {
    int vertex = random.nextBoolean() ? plan.subdivide(anyEdge(plan)) : anyEdge(plan).to();
    int label = random.nextInt(4);
    if (plan.edge(vertex, Direction.ofLabel(label)) == null) {
      int last = label + (random.nextInt(8) == 0 ? random.nextInt(13) - 6 : 0);
      plan.extend(vertex, walk(label, last, random.nextInt(3)).stream().mapToInt(i -> i).toArray());
    }
  }

  /** A free direction at a vertex, with its label along the face that it points into. */
  private record Opening(int vertex, int label) {}

  private void addChord(Plan plan) {
    for (int i = random.nextInt(3); i > 0; i--) {
      plan.subdivide(anyEdge(plan));
    }
    List<DirectedEdge> face = plan.face(anyEdge(plan));
    List<Opening> openings = openings(face);
    if (openings.size() < 2) {
      return;
    }
    // Cutting a face of rotation -4 into two of rotation 0 makes the first essential cycle.
    int rotation = Plan.rotation(face);
    int cutOff = rotation < 4 && random.nextBoolean() ? 0 : 4;
    int patience = random.nextBoolean() ? 30 : 0;
    while (true) {
      int i = random.nextInt(openings.size() - 1);
      Opening earlier = openings.get(i);
      Opening later = openings.get(i + 1 + random.nextInt(openings.size() - i - 1));
      int last = earlier.label() + cutOff - 2;
      if (last == later.label() || patience-- == 0) {
        int wander = random.nextInt(3) == 0 ? random.nextInt(6) : 0;
        int[] labels = walk(later.label(), last, wander).stream().mapToInt(x -> x).toArray();
        plan.addPath(later.vertex(), earlier.vertex(), labels);
        return;
      }
    }
  }

  private static List<Opening> openings(List<DirectedEdge> face) {
    List<Opening> openings = new ArrayList<>();
    Direction first = face.get(0).direction();
    int label = Plan.turn(Direction.RIGHT, first);
    for (int i = 0; i < face.size(); i++) {
      int turn = Plan.turn(face.get(i).direction(), face.get((i + 1) % face.size()).direction());
      for (int free = 1; free > turn; free--) {
        openings.add(new Opening(face.get(i).to(), label + free));
      }
      label += turn;
    }
    return openings;
  }

  /** Another edge of the outer face shifts all labels by a multiple of 4. */
  private void moveReference(Plan plan) {
    List<DirectedEdge> choices =
        plan.face(plan.reference().reversed()).stream()
            .filter(edge -> edge.direction() == Direction.LEFT)
            .toList();
    plan.referenceFrom(choices.get(random.nextInt(choices.size())).to());
  }

  private DirectedEdge anyEdge(Plan plan) {
    List<DirectedEdge> edges = plan.edgesFrom(random.nextInt(plan.size()));
    return edges.get(random.nextInt(edges.size()));
  }

  private int sign() {
    return random.nextBoolean() ? 1 : -1;
  }
}
