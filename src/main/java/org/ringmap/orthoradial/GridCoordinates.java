package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.DOWN;
import static org.ringmap.orthoradial.Darts.RIGHT;
import static org.ringmap.orthoradial.Darts.dart;
import static org.ringmap.orthoradial.Darts.direction;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A ring and a spoke for each vertex of a rectangulation, from its two flow networks.
 *
 * <p>Their nodes are the faces. One has an arc across each horizontal edge, the other across each
 * vertical edge, and the flow on an arc is that edge's length. Flow is conserved exactly when the
 * opposite sides of each rectangle are equally long.
 */
final class GridCoordinates {
  private final int[] rings;
  private final int[] spokes;
  private final int spokeCount;

  /** Draws a rectangulation with the origin on spoke 0, and keeps its first so many vertices. */
  GridCoordinates(Representation rectangulated, int origin, int vertexCount) {
    DartGraph graph = rectangulated.graph();
    Faces faces = rectangulated.faceIndex();
    long[] lengths = new long[graph.dartLimit()];
    measure(graph, faces, RIGHT, lengths);
    measure(graph, faces, DOWN, lengths);
    long circumference =
        Arrays.stream(faces.boundary(faces.central())).mapToLong(dart -> lengths[dart]).sum();

    long[] across = new long[graph.vertexCount()];
    long[] heights = new long[graph.vertexCount()];
    BitSet placed = new BitSet();
    IntList open = new IntList();
    placed.set(origin);
    open.add(origin);
    while (open.size() > 0) {
      int vertex = open.removeLast();
      for (int direction = 0; direction < 4; direction++) {
        int dart = dart(vertex, direction);
        if (graph.has(dart) && !placed.get(graph.head(dart))) {
          int head = graph.head(dart);
          boolean horizontal = Darts.isHorizontal(direction);
          across[head] =
              Math.floorMod(across[vertex] + (horizontal ? lengths[dart] : 0), circumference);
          heights[head] = heights[vertex] - (horizontal ? 0 : lengths[dart]);
          placed.set(head);
          open.add(head);
        }
      }
    }
    rings = ranks(Arrays.copyOf(heights, vertexCount));
    spokes = ranks(Arrays.copyOf(across, vertexCount));
    spokeCount = Arrays.stream(spokes).max().orElseThrow() + 1;
  }

  /** Sets the lengths of the darts that point right or down, and minus that for their twins. */
  private static void measure(DartGraph graph, Faces faces, int direction, long[] lengths) {
    FlowNetwork network = new FlowNetwork(faces.count());
    IntList crossed = new IntList();
    for (int dart = 0; dart < graph.dartLimit(); dart++) {
      if (direction(dart) == direction && graph.has(dart)) {
        network.addArc(faces.rightOf(dart), faces.leftOf(dart));
        crossed.add(dart);
      }
    }
    if (direction == RIGHT) {
      // The circumference flows out from the centre, and returns by this arc.
      network.addArc(Faces.OUTER, faces.central());
    }
    long[] flow = network.circulation();
    for (int arc = 0; arc < crossed.size(); arc++) {
      lengths[crossed.get(arc)] = flow[arc];
      lengths[graph.twin(crossed.get(arc))] = -flow[arc];
    }
  }

  /** Drops the grid lines that no vertex is on. Only the order of the others matters. */
  private static int[] ranks(long[] values) {
    long[] lines = values.clone();
    Arrays.sort(lines);
    int count = 0;
    for (long line : lines) {
      if (count == 0 || line != lines[count - 1]) {
        lines[count++] = line;
      }
    }
    int[] ranks = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      ranks[i] = Arrays.binarySearch(lines, 0, count, values[i]);
    }
    return ranks;
  }

  /** Counts outwards from 0. */
  int ring(int vertex) {
    return rings[vertex];
  }

  /** Counts clockwise from 0. */
  int spoke(int vertex) {
    return spokes[vertex];
  }

  int spokeCount() {
    return spokeCount;
  }
}
