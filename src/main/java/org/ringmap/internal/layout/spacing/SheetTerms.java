package org.ringmap.internal.layout.spacing;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.labels.placer.Cushion;
import org.ringmap.internal.labels.placer.NameBox;
import org.ringmap.internal.labels.placer.NamePlacer;
import org.ringmap.internal.labels.placer.Prices;
import org.ringmap.internal.labels.placer.Rect;
import org.ringmap.internal.labels.placer.TrackBox;
import org.ringmap.internal.model.scene.Scene;

/**
 * The sheet, which presses on the drawing from all sides, and the corner of it that the legend
 * takes. The type has one size in layout units, so the smaller the sheet, the larger it is printed.
 */
final class SheetTerms {
  /** What is nearer than this to an edge, in layout units, could come to touch it within a step. */
  private static final double WATCHED = 2.5;

  /** The legend can change its shape, so it pushes with only this share of a name's force. */
  private static final double LEGEND = 0.5;

  /** On a sheet of fewer ems across than this, the type would be larger than anyone wants. */
  private static final double SMALLEST_SHEET = 46;

  /** The short side of an A2 sheet within its margins, in points. */
  static final double A2 = 408 * Scene.POINTS_PER_MM;

  /**
   * In a draft the edge is felt from afar, so that folding one tail gains although others reach as
   * far.
   */
  static final Cushion WIDE = new Cushion(0.4, 0.4, 12, false);

  Cushion cushion = WIDE;

  /** By point, the cost of what pressed on an edge there when the terms were last stated. */
  final double[] strain;

  private final Placement at;
  private final SheetShape shape;
  private final int first;
  private final TrackPieces pieces;
  private final NameModel names;
  private final double legendWidth;
  private final double legendHeight;

  // The narrowest gap of a box to the legend, and whether that is measured across.
  private boolean besideLegend;

  SheetTerms(Placement at, NameModel names, TrackPieces pieces) {
    this.pieces = pieces;
    this.names = names;
    this.at = at;
    strain = new double[at.px.length];
    shape = names.sheet();

    first = at.grid.sheet();
    legendWidth = shape.legendWidth() * names.em();
    legendHeight = shape.legendHeight() * names.em();
  }

  /** Half a side of the sheet, 0 across and 1 down, over half its short side. */
  private double side(int axis) {
    return at.landscape == (axis == 0) ? shape.aspect() : 1;
  }

  /** Of the track and the labels by the points that count. */
  Envelope extent(NamePlacer placer, IntPredicate counts) {
    Envelope extent = new Envelope();
    for (int p = 0; p < pieces.count(); p++) {
      if (counts.test(nearestPoint(p))) {
        include(extent, pieces.get(p));
      }
    }
    for (int label = 0; label < at.seats.length; label++) {
      if (placer.seat(label) != null && counts.test(placer.boxes()[label].site)) {
        include(extent, placer.boxes()[label]);
      }
    }
    return extent;
  }

  private static void include(Envelope extent, Rect box) {
    extent.expandToInclude(box.x - box.boxX, box.y - box.boxY);
    extent.expandToInclude(box.x + box.boxX, box.y + box.boxY);
  }

  /** The short side of the smallest sheet round an extent. */
  double shortSide(Envelope extent) {
    return Math.max(extent.getWidth() / side(0), extent.getHeight() / side(1));
  }

  /** Lays a first sheet round the drawing. One that keeps earlier places keeps their sheet too. */
  void layRound(NamePlacer placer, Holds holds) {
    Envelope extent = extent(placer, point -> true);
    at.landscape =
        Objects.requireNonNullElse(shape.landscape(), extent.getWidth() >= extent.getHeight());
    Envelope kept =
        extent(
            placer,
            point ->
                holds.fixed().contains(at.grid.vertex(point))
                    || holds.reluctant().contains(at.grid.vertex(point)));
    at.leastHalf =
        Math.max(SMALLEST_SHEET * names.em(), shortSide(kept) + 2 * Cushion.SOFT.width()) / 2;
    if (IntStream.range(0, at.seats.length).filter(label -> at.seats[label] == null).count()
        > at.seats.length / 2) {
      extent.expandBy(4 * names.em());
    }
    fit(extent);
  }

  /** Lays the sheet the other way. */
  void turn(NamePlacer placer) {
    at.landscape = !at.landscape;
    fit(extent(placer, point -> true));
  }

  private void fit(Envelope extent) {
    at.x[first] = extent.centre().x;
    at.x[first + 1] = extent.centre().y;
    at.x[first + 2] = Math.max(at.leastHalf, shortSide(extent) / 2 + 0.5);
    chooseCorner();
  }

  /** Gives the legend the corner that the track leaves emptiest. */
  void chooseCorner() {
    int best = at.legendCorner;
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      double cost = 0;
      for (int p = 0; p < pieces.count(); p++) {
        cost += cushion.cost(toLegend(corner, pieces.get(p)) - 3, true);
      }
      if (cost < least) {
        least = cost;
        best = corner;
      }
    }
    at.legendCorner = best;
  }

  double cost(Rect box) {
    return cushion.cost(toEdge(0, box.x, box.boxX), true)
        + cushion.cost(toEdge(1, box.y, box.boxY), true)
        + cushion.cost(LEGEND * toLegend(at.legendCorner, box), true);
  }

  /** Adds the cost of the type's size, and what holds out against it. */
  void add(ConvexModel model, NameBox[] boxes) {
    double half = at.x[first + 2];
    double points = names.em() * A2 / (2 * half);
    Arrays.fill(strain, 0);
    // This square has the slope of the cost, and limits a step to an eighth of the side.
    model.slope(first + 2, 1);
    model.guide(half / 8, 4 * Prices.typeSlope(boxes.length, points) / (half * half));
    model.charge(Prices.type(boxes.length, points));
    model.slope(first + 2, 1);
    model.bound(half - at.leastHalf, TrackTerms.FIRM);
    for (NameBox box : boxes) {
      addBox(model, box, box.site);
    }
    for (int p = 0; p < pieces.count(); p++) {
      addBox(model, pieces.get(p), p);
    }
  }

  /** A piece of track with its number, or the box of a label with its point. */
  private void addBox(ConvexModel model, Rect box, int owner) {
    for (int axis = 0; axis < 2; axis++) {
      double middle = axis == 0 ? box.x : box.y;
      double gap = toEdge(axis, middle, axis == 0 ? box.boxX : box.boxY);
      if (gap < WATCHED + cushion.width()) {
        addTowardsEdge(model, axis, middle > at.x[first + axis] ? 1 : -1, box, owner);
        strain[box instanceof TrackBox ? nearestPoint(owner) : owner] += cushion.cost(gap, true);
        NameTerms.close(model, cushion, gap, true);
      }
    }
    double gap = toLegend(at.legendCorner, box);
    if (gap < WATCHED + cushion.width()) {
      int axis = besideLegend ? 0 : 1;
      addTowardsEdge(model, axis, LEGEND * sign(at.legendCorner, axis), box, owner);
      NameTerms.close(model, cushion, LEGEND * gap, true);
    }
  }

  /** Opens the term for a gap to an edge, times a factor whose sign tells which of the two. */
  private void addTowardsEdge(ConvexModel model, int axis, double factor, Rect box, int owner) {
    model.slope(first + 2, Math.abs(factor) * side(axis));
    model.slope(first + axis, factor);
    double dx = axis == 0 ? -factor : 0;
    double dy = axis == 0 ? 0 : -factor;
    if (box instanceof TrackBox) {
      pieces.addMovement(
          model, owner, (dx * box.ux + dy * box.uy < 0 ? 1 : -1) * box.halfLength, dx, dy);
    } else {
      at.addMovement(model, owner, dx, dy);
    }
  }

  private int nearestPoint(int piece) {
    int leg = pieces.get(piece).leg;
    return at.point(leg, (int) (pieces.share(piece, 0) * (at.stops(leg) + 1) + 0.5));
  }

  private double toEdge(int axis, double middle, double half) {
    return side(axis) * at.x[first + 2] - Math.abs(middle - at.x[first + axis]) - half;
  }

  private double toLegend(int corner, Rect box) {
    if (legendWidth == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double beside =
        side(0) * at.x[first + 2]
            - legendWidth
            - sign(corner, 0) * (box.x - at.x[first])
            - box.boxX;
    double clear =
        side(1) * at.x[first + 2]
            - legendHeight
            - sign(corner, 1) * (box.y - at.x[first + 1])
            - box.boxY;
    besideLegend = beside > clear;
    return besideLegend ? beside : clear;
  }

  private static int sign(int corner, int axis) {
    return (corner >> axis & 1) == 0 ? -1 : 1;
  }
}
