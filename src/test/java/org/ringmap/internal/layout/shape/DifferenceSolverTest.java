package org.ringmap.internal.layout.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DifferenceSolverTest {
  private static final int VARIABLES = 4;
  private static final int RANGE = 5;

  @Property(tries = 60, seed = "1")
  void findsTheLeastCostOfAllAssignments(@ForAll long seed) {
    Random random = new Random(seed);
    DifferenceSolver solver = new DifferenceSolver(VARIABLES);
    for (int v = 0; v < VARIABLES; v++) {
      solver.pull(v, 4 * random.nextDouble() - 2, 0.2 + random.nextDouble());
      solver.prefer(random.nextInt(VARIABLES), random.nextInt(5) - 2, random.nextDouble());
      solver.relate(
          v,
          random.nextInt(VARIABLES),
          random.nextInt(3) - 1,
          4 * random.nextDouble(),
          4 * random.nextDouble());
      solver.relate(
          v, random.nextInt(VARIABLES), random.nextInt(3) - 1, 0, 9 * random.nextDouble());
    }
    assertThat(solver.cost(solver.minimise())).isEqualTo(least(solver, new int[VARIABLES], 0));
  }

  private static double least(DifferenceSolver solver, int[] x, int next) {
    if (next == x.length) {
      return solver.cost(x);
    }
    double least = Double.POSITIVE_INFINITY;
    for (x[next] = -RANGE; x[next] <= RANGE; x[next]++) {
      least = Math.min(least, least(solver, x, next + 1));
    }
    return least;
  }
}
