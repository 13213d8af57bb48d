package org.ringmap.internal.draw.page;

import static org.ringmap.internal.draw.page.Piece.Kind.CREDIT;
import static org.ringmap.internal.draw.page.Piece.Kind.INDEX;
import static org.ringmap.internal.draw.page.Piece.Kind.LEGEND;
import static org.ringmap.internal.draw.page.Piece.Kind.LOGO;
import static org.ringmap.internal.draw.page.Piece.Kind.NOTES;
import static org.ringmap.internal.draw.page.Piece.Kind.TITLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Lettering;

/** Finds the pieces of furniture their places round a map that lies still on its sheet. */
final class Seating {
  /** A piece in its place. Its cost is 0 at full size in its best corner. */
  record Seated(Piece.Kind kind, Panel panel, Extent place, Lettering.Seat seat, double cost) {}

  /**
   * How far a piece gives way.
   *
   * @param size as a share of what it would like
   * @param inset how far it keeps from the margins, as a share of the shorter side
   * @param slides whether it may leave the corners for any place along an edge
   * @param air a multiple of the least clearance, so that a caption is not read with a name beside
   *     it
   */
  private record Concession(double size, double inset, boolean slides, double air) {}

  private static final List<Concession> CONCESSIONS =
      List.of(
          new Concession(1, 0.014, false, 3),
          new Concession(0.88, 0.007, false, 2.2),
          new Concession(0.78, 0, false, 1.5),
          new Concession(0.94, 0.007, true, 2.2),
          new Concession(0.78, 0, true, 1.5),
          new Concession(0.7, 0, false, 1),
          new Concession(0.7, 0, true, 1));

  /** The cost of a briefer version of a piece, which is more than that of its concessions. */
  private static final double BRIEFER = 10;

  /** The places that are tried along each edge. */
  private static final int STEPS = 24;

  private static final double NEXT_CORNER = 0.15;

  /** A reader looks for the title at the top. */
  private static final double LOW_TITLE = 2;

  /** An index that would be smaller, in points, goes on a page of its own. */
  private static final double SMALLEST_INDEX = 5;

  /** The cost of that, which is more than that of any concessions. */
  private static final double OVERLEAF = 100;

  /** Pieces keep this many of their own ems from all else, up to a share of the shorter side. */
  private static final double CLEARANCE = 1.1;

  private static final double MOST_CLEARANCE = 0.016;

  /** A small piece that is seated first may take the only hole that a large one fits. */
  private static final List<List<Piece.Kind>> ORDERS =
      List.of(
          List.of(TITLE, LEGEND, INDEX, LOGO, CREDIT, NOTES),
          List.of(INDEX, TITLE, LEGEND, LOGO, CREDIT, NOTES),
          List.of(INDEX, LEGEND, TITLE, NOTES, LOGO, CREDIT),
          List.of(LEGEND, TITLE, LOGO, CREDIT, NOTES, INDEX));

  /** Pieces that a theme gives one place stand in this order from the edge of the page. */
  private static final List<Piece.Kind> STACK = List.of(LOGO, TITLE, NOTES, LEGEND, INDEX);

  /** The pieces in their places; only the index may be missing. */
  record Plan(Sheet sheet, List<Seated> seated, double cost) {}

  private final InkRaster ink;
  private final Sheet sheet;
  private final double namePt;
  private final double squeeze;
  private List<Extent> artwork = List.of();

  /** The squeeze is a share, below 1 only where the furniture would crowd out the map. */
  Seating(InkRaster ink, Sheet sheet, double namePt, double squeeze) {
    this.ink = ink;
    this.sheet = sheet;
    this.namePt = namePt;
    this.squeeze = squeeze;
  }

  /** Keeps the pieces off these parts of the page too. */
  Seating round(List<Extent> objects) {
    artwork = objects;
    return this;
  }

  /** Each piece where it stood before if that is free, and else where it is best; or null. */
  @Nullable Plan plan(List<Piece> pieces, List<Lettering.Seat> before) {
    List<Seated> kept = new ArrayList<>();
    List<Piece> rest = new ArrayList<>();
    for (Piece piece : pieces) {
      Seated seated = piece.fixed() ? null : asBefore(piece, before, kept);
      if (seated == null) {
        rest.add(piece);
      } else {
        kept.add(seated);
      }
    }
    Plan best = null;
    if (rest.stream().allMatch(piece -> piece.kind() == INDEX || fitsAlone(piece))) {
      for (List<Piece.Kind> order : ORDERS) {
        rest.sort(
            Comparator.comparingInt(
                piece ->
                    piece.fixed()
                        ? STACK.indexOf(piece.kind()) - STACK.size()
                        : order.indexOf(piece.kind())));
        Plan plan = inTurn(rest, kept);
        best = plan != null && (best == null || plan.cost() < best.cost() - 1e-9) ? plan : best;
      }
    }
    return best == null && !kept.isEmpty() ? plan(pieces, List.of()) : best;
  }

  private boolean fitsAlone(Piece piece) {
    return fits(piece, piece.versions().get(piece.versions().size() - 1), List.of());
  }

  private boolean fits(Piece piece, List<Panel> panels, List<Seated> taken) {
    return seat(piece, panels, CONCESSIONS.size() - 1, taken) != null;
  }

  private @Nullable Plan inTurn(List<Piece> pieces, List<Seated> kept) {
    List<Seated> taken = new ArrayList<>(kept);
    double cost = 0;
    for (Piece piece : pieces) {
      Seated seated = null;
      int version = 0;
      while (version < piece.versions().size()
          && !fits(piece, piece.versions().get(version), taken)) {
        version++;
      }
      for (int step = 0; version < piece.versions().size() && seated == null; step++) {
        seated = seat(piece, piece.versions().get(version), step, taken);
      }
      if (seated != null) {
        taken.add(seated);
        cost += seated.cost() + BRIEFER * version;
      } else if (piece.kind() == INDEX) {
        cost += OVERLEAF;
      } else {
        return null;
      }
    }
    taken.sort(Comparator.comparing(Seated::kind));
    return new Plan(sheet, taken, cost);
  }

  private @Nullable Seated asBefore(Piece piece, List<Lettering.Seat> before, List<Seated> taken) {
    for (Lettering.Seat seat : before) {
      for (Panel panel : piece.versions().stream().flatMap(List::stream).toList()) {
        if (seat.piece().equals(piece.kind().word()) && seat.shape().equals(panel.shape())) {
          Extent place = place(panel, seat.size(), seat.across(), seat.down());
          // Half the clearance, so that a name that moves a little does not drive a piece away.
          if (sheet.inner(0.99).overhang(place) == 0
              && isOffArtwork(place, 0)
              && free(place, clearance(seat.size()) / 2, 1, taken)) {
            return new Seated(piece.kind(), panel, place, seat, 0);
          }
        }
      }
    }
    return null;
  }

  private @Nullable Seated seat(Piece piece, List<Panel> panels, int step, List<Seated> taken) {
    Piece.Kind kind = piece.kind();
    Concession concession = CONCESSIONS.get(step);
    double wished = piece.wish().size();
    double size = squeeze * (wished == 1 ? concession.size() : wished) * kind.size(sheet, namePt);
    if (kind == INDEX && size < SMALLEST_INDEX) {
      return null;
    }
    Extent inner = sheet.inner(1);
    double inset = kind == CREDIT || piece.fixed() ? 0 : concession.inset() * sheet.shorterSide();
    for (int slid = 0; slid <= (concession.slides() && !piece.fixed() ? STEPS / 2 : 0); slid++) {
      for (Panel panel : panels) {
        double spareWidth = inner.width() - size * panel.width();
        double spareHeight = inner.height() - size * panel.height();
        if (Math.min(spareWidth, spareHeight) <= 2 * inset) {
          continue;
        }
        for (int i = 0; i < piece.corners().size(); i++) {
          for (int edge = 0; edge < (slid == 0 ? 1 : 2); edge++) {
            Point corner = piece.corners().get(i);
            double across = inward(corner.x(), inset / spareWidth, edge == 0 ? slid : 0);
            double down = inward(corner.y(), inset / spareHeight, edge == 1 ? slid : 0);
            down = piece.fixed() ? stacked(panel, size, across, down, taken) : down;
            Extent place = place(panel, size, across, down);
            if (down >= 0
                && down <= 1
                && free(place, clearance(size), concession.air(), taken)
                && isOffArtwork(place, clearance(size))) {
              Lettering.Seat seat =
                  new Lettering.Seat(kind.word(), across, down, size, panel.shape());
              double low = kind == TITLE ? LOW_TITLE * down : 0;
              return new Seated(
                  kind, panel, place, seat, kind.weight * step + NEXT_CORNER * i + low);
            }
          }
        }
      }
    }
    return null;
  }

  /** How far down a piece must go from its place, or up from the foot, to clear those before it. */
  private double stacked(Panel panel, double size, double across, double down, List<Seated> taken) {
    double share = down;
    double spare = sheet.inner(1).height() - size * panel.height();
    double gap = 1.6 * clearance(size);
    for (int pass = 0; pass < taken.size(); pass++) {
      for (Seated other : taken) {
        Extent place = place(panel, size, across, share);
        if (other.place().near(place, 1.5 * clearance(size))) {
          share +=
              (down == 1
                      ? other.place().top() - gap - place.bottom()
                      : other.place().bottom() + gap - place.top())
                  / spare;
        }
      }
    }
    return share;
  }

  /** The share of the way along an edge, so many steps from the end that is at 0 or at 1. */
  private static double inward(double end, double inset, int steps) {
    return Math.abs(end - Math.max(inset, (double) steps / STEPS));
  }

  private Extent place(Panel panel, double size, double across, double down) {
    Extent inner = sheet.inner(1);
    double width = size * panel.width();
    double height = size * panel.height();
    double left = inner.left() + across * (inner.width() - width);
    double top = inner.top() + down * (inner.height() - height);
    return new Extent(left, top, left + width, top + height);
  }

  private double clearance(double size) {
    return Math.min(CLEARANCE * size, MOST_CLEARANCE * sheet.shorterSide());
  }

  /** A piece stays beside an object that the user has set close to it, and so needs no gap. */
  private boolean isOffArtwork(Extent place, double gap) {
    return artwork.stream().noneMatch(object -> object.near(place, gap));
  }

  private boolean free(Extent place, double clearance, double air, List<Seated> taken) {
    for (Seated other : taken) {
      boolean small = other.kind() == CREDIT;
      if (other.place().near(place, (small ? 0.5 : 1.5) * clearance)) {
        return false;
      }
    }
    return ink.isEmpty(sheet.onMap(place.grown(air * clearance)));
  }
}
