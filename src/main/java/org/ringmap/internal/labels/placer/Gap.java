package org.ringmap.internal.labels.placer;

/** The room between a label and something else, negative where they overlap. It is reused. */
public final class Gap {
  /** Track whose line passes this near a station is that station's own, or points at it. */
  private static final double IN_LINE = 0.2;

  /** The least share of a movement apart that counts as being along a way to part. */
  private static final double LEAST_SHARE = 0.12;

  public double width;

  /** How fast it widens as the other thing moves across, and down. */
  public double nx;

  public double ny;

  /**
   * Where it is narrowest: on a piece of track, how far along from its middle; and against a
   * marker, how far along and across from the middle of the label.
   */
  public double along;

  double across;

  // From the label's station to that of the other thing.
  private double awayX;
  private double awayY;

  void set(Gap other) {
    width = other.width;
    nx = other.nx;
    ny = other.ny;
    along = other.along;
  }

  /**
   * Track that runs through a label gives way at right angles to itself, away from the label's
   * station, unless its leg ends there.
   */
  void toPiece(Rect box, MarkerSite own, TrackBox piece) {
    double tx = piece.ux;
    double ty = piece.uy;
    double dx = piece.x - box.x;
    double dy = piece.y - box.y;
    double half = piece.halfLength;
    double aside = dy * tx - dx * ty;
    double reach = box.reach(-ty, tx);
    double toX = piece.x - own.x;
    double toY = piece.y - own.y;
    double lean = aside;
    if (Math.abs(aside) <= reach) {
      double fromStation =
          piece.curve == 0
              ? toY * tx - toX * ty
              : Math.copySign(Math.sqrt(own.x * own.x + own.y * own.y), piece.curve) - piece.curve;
      lean = Math.abs(fromStation) < IN_LINE ? aside : fromStation;
    }
    double side = lean < 0 ? -1 : 1;
    nx = -side * ty;
    ny = side * tx;
    width = side * aside - reach;
    double nearest = -(dx * tx + dy * ty);
    along = nearest > half ? half : nearest < -half ? -half : nearest;
    for (int axis = 0; axis < 2; axis++) {
      double ax = axis == 0 ? box.ux : -box.uy;
      double ay = axis == 0 ? box.uy : box.ux;
      double apart = dx * ax + dy * ay;
      double sign = apart < 0 ? -1 : 1;
      double slope = sign * (tx * ax + ty * ay);
      double gap =
          sign * apart - half * Math.abs(slope) - (axis == 0 ? box.halfLength : box.halfHeight);
      if (gap > width
          && (gap > 0
              || ((slope > 0 ? piece.first : piece.last)
                  && sign * (toX * ax + toY * ay) - half * Math.abs(slope) > IN_LINE))) {
        width = gap;
        nx = sign * ax;
        ny = sign * ay;
        along = slope > 0 ? -half : half;
      }
    }
    width -= piece.radius;
  }

  /** The true distance while their cores are apart. */
  void toMarker(Rect box, MarkerSite own, MarkerSite marker) {
    begin(own, marker);
    part(box, marker, box.ux, box.uy, 0);
    part(box, marker, -box.uy, box.ux, 0);
    boolean dot = marker.halfLength + marker.halfHeight == 0;
    if (!dot) {
      part(box, marker, marker.ux, marker.uy, 0);
      part(box, marker, -marker.uy, marker.ux, 0);
    }
    along = 0;
    across = 0;
    if (width > 1e-9) {
      width = Double.POSITIVE_INFINITY;
      for (int corner = 0; corner < (dot ? 1 : marker.halfHeight == 0 ? 2 : 4); corner++) {
        fromCorner(marker, corner, box, false);
      }
      for (int corner = 0; corner < 4 && !dot; corner++) {
        fromCorner(box, corner, marker, true);
      }
      width = Math.sqrt(width) + 1e-12;
      nx /= width;
      ny /= width;
    }
    width -= marker.radius;
  }

  /** Takes the way from a corner of one core to another core if it is the shortest, squared. */
  private void fromCorner(Rect from, int corner, Rect to, boolean fromLabel) {
    double u = (corner & 1) == 0 ? from.halfLength : -from.halfLength;
    double v = corner < 2 ? from.halfHeight : -from.halfHeight;
    double dx = from.x + u * from.ux - v * from.uy - to.x;
    double dy = from.y + u * from.uy + v * from.ux - to.y;
    double a = dx * to.ux + dy * to.uy;
    double b = dy * to.ux - dx * to.uy;
    double nearA = a > to.halfLength ? to.halfLength : a < -to.halfLength ? -to.halfLength : a;
    double nearB = b > to.halfHeight ? to.halfHeight : b < -to.halfHeight ? -to.halfHeight : b;
    double squared = (a - nearA) * (a - nearA) + (b - nearB) * (b - nearB);
    if (squared < width - 1e-9) {
      double sign = fromLabel ? -1 : 1;
      width = squared;
      nx = sign * ((a - nearA) * to.ux - (b - nearB) * to.uy);
      ny = sign * ((a - nearA) * to.uy + (b - nearB) * to.ux);
      along = fromLabel ? u : nearA;
      across = fromLabel ? v : nearB;
    }
  }

  /** Less what two labels keep between their ends, and between their rows. */
  void toLabel(Rect box, MarkerSite own, Rect other, MarkerSite its, double ends, double rows) {
    begin(own, its);
    part(box, other, box.ux, box.uy, ends);
    part(box, other, -box.uy, box.ux, rows);
    if (other.uy != box.uy) {
      part(box, other, other.ux, other.uy, ends);
      part(box, other, -other.uy, other.ux, rows);
    }
  }

  private void begin(MarkerSite from, MarkerSite to) {
    width = Double.NEGATIVE_INFINITY;
    awayX = to.x - from.x;
    awayY = to.y - from.y;
  }

  /**
   * Tries an axis. Things that overlap must part the way that their stations already lie, and the
   * overlap counts as the distance by which those would have to move apart.
   */
  private void part(Rect box, Rect other, double ax, double ay, double kept) {
    double apart = (other.x - box.x) * ax + (other.y - box.y) * ay;
    double need = box.reach(ax, ay) + other.reach(ax, ay) + kept;
    double factor = apart < 0 ? -1 : 1;
    double gap = factor * apart - need;
    if (gap < 0 && gap > width && (awayX != 0 || awayY != 0)) {
      double share = (awayX * ax + awayY * ay) / Math.sqrt(awayX * awayX + awayY * awayY);
      double sign = share < 0 ? -1 : 1;
      factor = sign / (sign * share > LEAST_SHARE ? sign * share : LEAST_SHARE);
      gap = (sign * apart - need) * sign * factor;
    }
    if (gap > width) {
      width = gap;
      nx = factor * ax;
      ny = factor * ay;
    }
  }

  /** By how much the two overlap, however their stations would have to move to mend that. */
  double depth() {
    return -width / Math.sqrt(nx * nx + ny * ny);
  }
}
