package org.ringmap.internal.draw;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.ringmap.internal.draw.ordering.LineOrdering;
import org.ringmap.internal.model.layout.Layout;

/** Random layouts on a web of rings and spokes, in which lines share track, fork and cross. */
final class Webs {
  private static final int RINGS = 3;
  private static final int SPOKES = 7;
  private static final List<String> WORDS =
      List.of("Mill", "Market", "Saint Mary's", "Upper", "Hospital", "Bridge", "Old", "Gardens");

  /** A crossing of the web. */
  private record Knot(int ring, int spoke) {
    String id() {
      return ring + "/" + spoke;
    }
  }

  private Webs() {}

  static Layout random(long seed) {
    Random random = new Random(seed);
    Map<List<Knot>, Set<String>> links = new LinkedHashMap<>();
    for (int line = 1; line <= 7; line++) {
      Knot at = new Knot(1 + random.nextInt(RINGS), random.nextInt(3));
      for (int step = 0; step < 7; step++) {
        int ring = Math.max(1, Math.min(RINGS, at.ring() + random.nextInt(3) - 1));
        Knot next = new Knot(ring, ring == at.ring() ? (at.spoke() + 1) % SPOKES : at.spoke());
        List<Knot> link = next.ring() < at.ring() ? List.of(next, at) : List.of(at, next);
        links.computeIfAbsent(link, key -> new LinkedHashSet<>()).add("L" + line);
        at = next;
      }
    }
    LayoutPlan plan = new LayoutPlan();
    for (Knot knot : links.keySet().stream().flatMap(List::stream).distinct().toList()) {
      plan.place(
          knot.id(), name(random, knot.id()), 3.0 * knot.ring(), 360.0 * knot.spoke() / SPOKES);
    }
    links.forEach(
        (ends, lines) ->
            plan.run(
                String.join(" ", lines),
                ends.get(0).id(),
                ends.get(1).id(),
                name(random, ends.get(0).id() + ends.get(1).id())));
    return LineOrdering.order(plan.layout(), null, List.of()).layout();
  }

  private static String name(Random random, String id) {
    return WORDS.get(random.nextInt(WORDS.size())) + " " + id.replace("/", "");
  }
}
