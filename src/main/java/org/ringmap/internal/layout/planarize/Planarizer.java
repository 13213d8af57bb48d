package org.ringmap.internal.layout.planarize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Network;

/**
 * Makes a network, or any drawing of it with straight spans, a connected plane graph. The input may
 * have crossings, coincident points and several parts. In the result, spans meet only at vertices,
 * and the given vertices keep their numbers.
 */
public final class Planarizer {
  /** Far below any spacing, and far above rounding error. */
  private static final double JITTER = 1e-5;

  private record Cut(double along, int vertex) {}

  private Planarizer() {}

  /** The plane graph of a network's geography, without the crossings that only its chords have. */
  public static PlaneGraph planarize(Network network, Projection projection) {
    return planarize(network, projection, false);
  }

  /**
   * The same, also without a crossing that a link can avoid by passing a station close beside it.
   */
  public static PlaneGraph untangled(Network network, Projection projection) {
    return planarize(network, projection, true);
  }

  private static PlaneGraph planarize(Network network, Projection projection, boolean boldly) {
    PlaneGraph chords = PlaneGraph.chords(new IndexedLines(network), projection);
    PlaneGraph general =
        new PlaneGraph(chords.services(), inGeneralPosition(chords.vertices()), chords.spans());
    return planarize(Uncrosser.uncross(general, projection, boldly));
  }

  /** Gives each crossing a vertex, and joins separate parts by helper spans that cross nothing. */
  public static PlaneGraph planarize(PlaneGraph drawn) {
    List<Vertex> vertices = inGeneralPosition(drawn.vertices());
    List<Span> spans = cutAtCrossings(vertices, drawn.spans());
    Parts.join(vertices, spans);
    return new PlaneGraph(drawn.services(), vertices, spans);
  }

  /** After this no two vertices coincide, and no span runs through a vertex or along another. */
  private static List<Vertex> inGeneralPosition(List<Vertex> given) {
    SplittableRandom random = new SplittableRandom(1);
    List<Vertex> moved = new ArrayList<>();
    for (Vertex vertex : given) {
      double x = vertex.at().x() + JITTER * (random.nextDouble() - 0.5);
      double y = vertex.at().y() + JITTER * (random.nextDouble() - 0.5);
      moved.add(new Vertex(new Point(x, y), vertex.kind(), vertex.node()));
    }
    return moved;
  }

  private static List<Span> cutAtCrossings(List<Vertex> vertices, List<Span> spans) {
    SpanIndex index = new SpanIndex(vertices, spans);
    List<List<Cut>> cuts = new ArrayList<>();
    spans.forEach(span -> cuts.add(new ArrayList<>()));
    for (int s = 0; s < spans.size(); s++) {
      Span span = spans.get(s);
      for (SpanIndex.Hit hit :
          index.crossings(vertices.get(span.from()).at(), vertices.get(span.to()).at())) {
        if (hit.span() > s) {
          for (int cut : new int[] {s, hit.span()}) {
            double along = vertices.get(spans.get(cut).from()).at().distance(hit.at());
            cuts.get(cut).add(new Cut(along, vertices.size()));
          }
          vertices.add(new Vertex(hit.at(), Vertex.Kind.CROSSING, Vertex.NO_NODE));
        }
      }
    }
    List<Span> pieces = new ArrayList<>();
    for (int s = 0; s < spans.size(); s++) {
      Span span = spans.get(s);
      cuts.get(s).sort(Comparator.comparingDouble(Cut::along));
      int from = span.from();
      for (Cut cut : cuts.get(s)) {
        pieces.add(span.between(from, cut.vertex()));
        from = cut.vertex();
      }
      pieces.add(span.between(from, span.to()));
    }
    return pieces;
  }
}
