package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.NONE;
import static org.ringmap.orthoradial.Darts.dart;
import static org.ringmap.orthoradial.Darts.direction;
import static org.ringmap.orthoradial.Darts.tail;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The working form of a representation: the head of each of its {@link Darts}, and the reference
 * dart. The directions imply the embedding and all angles. Every change takes constant time.
 */
final class DartGraph {
  private int[] heads;
  private int vertexCount;
  private int reference = NONE;

  DartGraph(int vertexCount) {
    this.vertexCount = vertexCount;
    heads = new int[4 * vertexCount];
    Arrays.fill(heads, NONE);
  }

  DartGraph copy() {
    return redirected(IntUnaryOperator.identity(), reference);
  }

  /** The paper's mirror: left and right change places, and the reference edge is reversed. */
  DartGraph mirrored() {
    return redirected(Darts::mirrored, twin(reference));
  }

  /** The paper's flip, given a dart of the central face with label 0. */
  DartGraph flipped(int centralDart) {
    return redirected(Darts::flipped, twin(centralDart));
  }

  private DartGraph redirected(IntUnaryOperator map, int newReference) {
    DartGraph result = new DartGraph(vertexCount);
    for (int dart = 0; dart < dartLimit(); dart++) {
      result.heads[map.applyAsInt(dart)] = heads[dart];
    }
    result.reference = map.applyAsInt(newReference);
    return result;
  }

  int vertexCount() {
    return vertexCount;
  }

  /** All darts are less than this. */
  int dartLimit() {
    return 4 * vertexCount;
  }

  int reference() {
    return reference;
  }

  void setReference(int dart) {
    reference = dart;
  }

  boolean has(int dart) {
    return heads[dart] != NONE;
  }

  /** The vertex that a dart leads to, or {@code NONE} if there is no such edge. */
  int head(int dart) {
    return heads[dart];
  }

  /** The same edge in the other direction. */
  int twin(int dart) {
    return dart(heads[dart], direction(dart) + 2);
  }

  /** The dart that would follow this one after a turn. It need not exist. */
  int after(int dart, int turn) {
    return dart(heads[dart], direction(dart) + turn);
  }

  /** The next dart of the face on this one's right. */
  int next(int dart) {
    int turn = 1;
    while (!has(after(dart, turn))) {
      turn--;
    }
    return after(dart, turn);
  }

  /** The boundary of the face on a dart's right, starting with that dart. */
  int[] face(int first) {
    IntList boundary = new IntList();
    int dart = first;
    do {
      boundary.add(dart);
      dart = next(dart);
    } while (dart != first);
    return boundary.toArray();
  }

  /** One dart of each directed cycle that has no turn. */
  int[] straightCycles() {
    IntList cycles = new IntList();
    boolean[] walked = new boolean[dartLimit()];
    for (int first = 0; first < dartLimit(); first++) {
      for (int dart = first; has(dart) && !walked[dart]; dart = after(dart, 0)) {
        walked[dart] = true;
        if (after(dart, 0) == first) {
          cycles.add(first);
        }
      }
    }
    return cycles.toArray();
  }

  /** A walk in the other direction. */
  int[] reversed(int[] walk) {
    int[] reversed = new int[walk.length];
    Arrays.setAll(reversed, i -> twin(walk[walk.length - 1 - i]));
    return reversed;
  }

  int degree(int vertex) {
    int degree = 0;
    for (int direction = 0; direction < 4; direction++) {
      degree += has(dart(vertex, direction)) ? 1 : 0;
    }
    return degree;
  }

  /** One dart for each edge: the one that points right or down. */
  int[] edgeDarts() {
    return IntStream.range(0, dartLimit())
        .filter(dart -> has(dart) && direction(dart) <= Darts.DOWN)
        .toArray();
  }

  DirectedEdge edge(int dart) {
    return new DirectedEdge(tail(dart), heads[dart], Direction.ofLabel(direction(dart)));
  }

  List<DirectedEdge> edges(int[] darts) {
    return Arrays.stream(darts).mapToObj(this::edge).toList();
  }

  int addVertex() {
    if (dartLimit() == heads.length) {
      heads = Arrays.copyOf(heads, 2 * heads.length + 4);
    }
    Arrays.fill(heads, dartLimit(), dartLimit() + 4, NONE);
    return vertexCount++;
  }

  /** Adds an edge, for which both ends must have room. */
  void connect(int from, int direction, int to) {
    if (has(dart(from, direction)) || has(dart(to, direction + 2))) {
      throw new IllegalStateException("no room for an edge from " + from + " to " + to);
    }
    link(dart(from, direction), to);
  }

  /** Adds an edge to a new vertex, and returns that vertex. */
  int extend(int from, int direction) {
    int to = addVertex();
    connect(from, direction, to);
    return to;
  }

  void disconnect(int dart) {
    heads[twin(dart)] = NONE;
    heads[dart] = NONE;
  }

  /** Puts a new vertex on an edge, and returns it. */
  int subdivide(int dart) {
    int middle = addVertex();
    link(dart(middle, direction(dart)), heads[dart]);
    link(dart, middle);
    return middle;
  }

  /** Undoes the subdivision of this dart, which must have made the newest vertex. */
  void unsubdivide(int dart) {
    link(dart, heads[after(dart, 0)]);
    vertexCount--;
  }

  private void link(int dart, int head) {
    heads[dart] = head;
    heads[twin(dart)] = tail(dart);
  }
}
