package org.ringmap.internal.layout.spacing;

import org.ringmap.internal.labels.placer.Surroundings;
import org.ringmap.internal.labels.placer.TrackBox;

/** Cuts the legs of a drawing into short straight pieces, which can be found by place. */
final class TrackPieces {
  /** The longest piece, and how far one may lie from its arc, in layout units. */
  private static final double LONGEST = 3;

  private static final double SAG = 0.025;

  /** The most pieces of a leg, which bounds the work on a drawing that is still in a tangle. */
  private static final int MOST = 60;

  private final Placement at;
  final Surroundings around;

  /** By leg, its first piece; the entry after it tells where its pieces end. */
  final int[] first;

  TrackPieces(Placement at) {
    this.at = at;
    around = new Surroundings(at.grid.points());
    first = new int[at.grid.legs().size() + 1];
  }

  int count() {
    return first[first.length - 1];
  }

  TrackBox get(int piece) {
    return around.piece(piece);
  }

  void refresh() {
    Variables grid = at.grid;
    for (int l = 0; l + 1 < first.length; l++) {
      double longest = grid.isArc(l) ? Math.sqrt(8 * SAG * grid.start(l).radius(at.x)) : LONGEST;
      double pieces = 1 + Math.abs(grid.length(at.x, l)) / (longest < LONGEST ? longest : LONGEST);
      first[l + 1] = first[l] + (pieces < MOST ? (int) pieces : MOST);
    }
    around.clear(count());
    for (int l = 0; l + 1 < first.length; l++) {
      cut(l);
    }
  }

  /** Where on its leg, from 0 to 1, a place lies that is this far from a piece's middle. */
  double share(int piece, double along) {
    int l = get(piece).leg;
    return (piece - first[l] + 0.5 + along / (2 * get(piece).halfLength))
        / (first[l + 1] - first[l]);
  }

  /** Adds to the open term the movement of that place in the direction of a vector. */
  void addMovement(ConvexModel model, int number, double along, double dx, double dy) {
    TrackBox piece = get(number);
    at.addMovement(
        model,
        piece.leg,
        share(number, along),
        piece.x + along * piece.ux,
        piece.y + along * piece.uy,
        dx,
        dy);
  }

  private void cut(int l) {
    Variables.End start = at.grid.start(l);
    Variables.End end = at.grid.end(l);
    boolean arc = at.grid.isArc(l);
    int pieces = first[l + 1] - first[l];
    double radius = start.radius(at.x);
    double rise = (end.radius(at.x) - radius) / pieces;
    double angle = start.angle(at.x);
    double sweep = (end.angle(at.x) - angle) / pieces;
    double sin = at.sin[start.joint()];
    double cos = at.cos[start.joint()];
    double width = at.room.halfWidth(l);
    boolean atHub = at.room.isHub(at.grid.low(l).joint());
    boolean unseen = !at.grid.isDrawn(l);
    for (int i = 1; i <= pieces; i++) {
      double fromX = radius * sin;
      double fromY = -radius * cos;
      radius += rise;
      if (i == pieces) {
        sin = at.sin[end.joint()];
        cos = at.cos[end.joint()];
      } else if (arc) {
        sin = Angles.sin(angle + i * sweep);
        cos = Angles.cos(angle + i * sweep);
      }
      TrackBox piece = get(first[l] + i - 1);
      piece.span(fromX, fromY, radius * sin, -radius * cos, width);
      piece.leg = l;
      piece.course = arc ? start.ring() : start.spoke();
      piece.curve = arc ? at.grid.sense(l) * radius : 0;
      piece.first = i == 1;
      piece.last = i == pieces;
      piece.atHub = atHub;
      piece.unseen = unseen;
      piece.water = at.room.isRiver(l);
      around.enter(first[l] + i - 1);
    }
  }
}
