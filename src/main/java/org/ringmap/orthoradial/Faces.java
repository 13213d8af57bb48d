package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The faces of a connected graph, numbered from 0, with the paper's second local condition. */
final class Faces {
  /** The face on the left of the reference edge. */
  static final int OUTER = 0;

  private final DartGraph graph;
  private final int[] faceOfDart;
  private final IntList firstDarts = new IntList();
  private int central = NONE;

  /**
   * Traces the faces. Their rotations add up to 4 (edges - vertices), so by Euler's formula an
   * embedding that meets the condition is planar.
   *
   * @throws LocalConditionException if a face has the wrong rotation
   */
  Faces(DartGraph graph) {
    this.graph = graph;
    faceOfDart = new int[graph.dartLimit()];
    Arrays.fill(faceOfDart, NONE);
    int outerRotation = trace(graph.twin(graph.reference()));
    if (outerRotation == -4) {
      central = OUTER;
    } else if (outerRotation != 0) {
      throw broken(OUTER, "the outer face has rotation " + outerRotation + ", not 0 or -4");
    }
    for (int dart = 0; dart < graph.dartLimit(); dart++) {
      if (graph.has(dart) && faceOfDart[dart] == NONE) {
        int rotation = trace(dart);
        if (rotation == 0 && central == NONE) {
          central = faceOfDart[dart];
        } else if (rotation != 4) {
          throw broken(faceOfDart[dart], "a regular face has rotation " + rotation + ", not 4");
        }
      }
    }
    if (central == NONE) {
      throw broken(OUTER, "the outer face has rotation 0, but no central face has");
    }
  }

  /** Numbers the face on a dart's right, and returns its rotation. */
  private int trace(int first) {
    int rotation = 0;
    int dart = first;
    do {
      faceOfDart[dart] = count();
      int next = graph.next(dart);
      rotation += Darts.turn(dart, next);
      dart = next;
    } while (dart != first);
    firstDarts.add(first);
    return rotation;
  }

  private LocalConditionException broken(int face, String message) {
    int[] vertices = Arrays.stream(boundary(face)).map(Darts::tail).toArray();
    return new LocalConditionException(
        LocalConditionException.Condition.ROTATION, message, vertices);
  }

  int count() {
    return firstDarts.size();
  }

  int central() {
    return central;
  }

  int rightOf(int dart) {
    return faceOfDart[dart];
  }

  int leftOf(int dart) {
    return faceOfDart[graph.twin(dart)];
  }

  int[] boundary(int face) {
    return graph.face(firstDarts.get(face));
  }

  List<Face> toList() {
    return IntStream.range(0, count())
        .mapToObj(face -> new Face(kind(face), graph.edges(boundary(face))))
        .toList();
  }

  private Face.Kind kind(int face) {
    if (face == OUTER) {
      return face == central ? Face.Kind.OUTER_AND_CENTRAL : Face.Kind.OUTER;
    }
    return face == central ? Face.Kind.CENTRAL : Face.Kind.REGULAR;
  }
}
