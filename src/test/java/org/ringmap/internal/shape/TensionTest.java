package org.ringmap.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TensionTest {
  private static final int VARIABLES = 4;
  private static final int RANGE = 5;

  @Property(tries = 60, seed = "1")
  void findsTheLeastCostOfAllAssignments(@ForAll long seed) {
    Random random = new Random(seed);
    Tension tension = new Tension(VARIABLES);
    for (int v = 0; v < VARIABLES; v++) {
      tension.pull(v, 4 * random.nextDouble() - 2, 0.2 + random.nextDouble());
      tension.pin(random.nextInt(VARIABLES), random.nextInt(5) - 2, random.nextDouble());
      tension.relate(
          v,
          random.nextInt(VARIABLES),
          random.nextInt(3) - 1,
          4 * random.nextDouble(),
          4 * random.nextDouble());
      tension.relate(
          v, random.nextInt(VARIABLES), random.nextInt(3) - 1, 0, 9 * random.nextDouble());
    }
    assertThat(tension.cost(tension.minimise())).isEqualTo(least(tension, new int[VARIABLES], 0));
  }

  private static double least(Tension tension, int[] x, int next) {
    if (next == x.length) {
      return tension.cost(x);
    }
    double least = Double.POSITIVE_INFINITY;
    for (x[next] = -RANGE; x[next] <= RANGE; x[next]++) {
      least = Math.min(least, least(tension, x, next + 1));
    }
    return least;
  }
}
