package org.ringmap.internal.layout.spacing;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.labels.placer.Contacts;
import org.ringmap.internal.labels.placer.Cushion;
import org.ringmap.internal.labels.placer.Gap;
import org.ringmap.internal.labels.placer.MarkerSite;
import org.ringmap.internal.labels.placer.NameBox;
import org.ringmap.internal.labels.placer.NamePlacer;
import org.ringmap.internal.labels.placer.Seat;
import org.ringmap.internal.labels.placer.TrackBox;
import org.ringmap.internal.model.geometry.Point;

/** Turns what the placer's labels press on into forces on the track. */
final class NameTerms implements Contacts {
  /** What is nearer than this, beyond the cushion, could come to touch within a step. */
  private static final double WATCHED = 0.5;

  /** A wider gap than this needs only its cushion. */
  private static final double NARROW = 0.5;

  /** A label that presses by less than this, in blemishes, only leans on its cushions. */
  private static final double EASY = 0.4;

  final NamePlacer placer;

  /** By label, the cost of what it pressed on when the terms were last stated. */
  final double[] strain;

  private final Placement at;
  private final NameModel names;
  private final TrackPieces pieces;
  private final boolean[] watching;

  // While the terms are being stated.
  private ConvexModel model = new ConvexModel(new int[0]);
  private Scope scope;

  NameTerms(Placement at, NameModel names, TrackPieces pieces, SheetTerms sheet, Scope scope) {
    this.at = at;
    this.names = names;
    this.pieces = pieces;
    this.scope = scope;
    placer =
        new NamePlacer(
            names.labels(), at.sites.ofLabels(), pieces.around, at.seats, names.em(), sheet::cost);
    strain = new double[at.seats.length];
    watching = new boolean[strain.length];
  }

  void refresh() {
    at.sites.locate(at, pieces.around.sites);
    placer.look();
  }

  /** Seats the labels that an earlier drawing had as they stood there. */
  void start() {
    for (int label = 0; label < strain.length; label++) {
      NamePlan.Place place = names.owners().get(label).start();
      if (place != null) {
        MarkerSite site = pieces.around.sites[at.sites.ofLabels()[label][0]];
        Point middle = place.middle().plus(new Point(site.x, site.y), place.fromMarker() ? 1 : 0);
        placer.start(label, place, middle.x(), middle.y(), names.em());
      }
    }
  }

  void add(ConvexModel to, Scope within) {
    model = to;
    findWatchers(within);
    double watched = placer.cushion().width() + (scope.frozen ? 0 : WATCHED);
    for (int label = 0; label < strain.length; label++) {
      Seat seat = at.seats[label];
      if (seat != null && watching[label]) {
        strain[label] = placer.press(label, watched, this);
        model.charge(scope.points[seat.site()] ? placer.stance(label) : 0);
      }
    }
  }

  @Override
  public void track(NameBox box, int piece, Gap gap, boolean cushioned) {
    if (scope.points[box.site] || scope.legs[pieces.get(piece).leg]) {
      pieces.addMovement(model, piece, gap.along, gap.nx, gap.ny);
      at.addMovement(model, box.site, -gap.nx, -gap.ny);
      close(model, placer.cushion(), gap.width, cushioned);
    }
  }

  /** Two labels that both move tell of each other, and only one of them is heard. */
  @Override
  public void station(NameBox box, int site, int otherLabel, Gap gap, boolean cushioned) {
    boolean moves = scope.points[box.site];
    if (otherLabel == MarkerSite.NONE
        ? moves || scope.points[site]
        : moves && (otherLabel > box.label || !scope.points[site])) {
      at.addMovement(model, site, gap.nx, gap.ny);
      at.addMovement(model, box.site, -gap.nx, -gap.ny);
      close(model, placer.cushion(), gap.width, cushioned);
    }
  }

  /** The cost of the overlaps and new makeshifts of the labels in the scope, as last stated. */
  double crowding() {
    double cost = 0;
    for (int label = 0; label < strain.length; label++) {
      Seat seat = at.seats[label];
      if (seat != null && watching[label]) {
        cost += (seat.isMakeshift() ? seat.cost() : 0) + Math.max(0, strain[label] - EASY);
      }
    }
    return cost;
  }

  /** Closes the open term, whose cost is that of {@link Cushion#cost}. */
  static void close(ConvexModel model, Cushion cushion, double gap, boolean cushioned) {
    if (cushioned) {
      model.bound(gap - cushion.width(), cushion.force() / (2 * cushion.width()));
      if (gap > NARROW) {
        return;
      }
      model.reopen();
    }
    model.bound(gap, cushion.firmness(), Cushion.DEEP);
  }

  /** As last found. */
  BitSet watchers() {
    BitSet watchers = new BitSet();
    IntStream.range(0, watching.length).filter(label -> watching[label]).forEach(watchers::set);
    return watchers;
  }

  boolean isWatching(int label) {
    return watching[label];
  }

  /** Finds the labels that move, and those that moving track or a moving marker could press on. */
  void findWatchers(Scope within) {
    scope = within;
    for (int label = 0; label < strain.length; label++) {
      watching[label] = scope.points[placer.boxes()[label].site];
    }
    double near = placer.cushion().width() + WATCHED;
    for (int p = 0; !scope.whole && p < pieces.count(); p++) {
      TrackBox piece = pieces.get(p);
      if (scope.legs[piece.leg]) {
        placer.mark(piece.x, piece.y, piece.boxX + near, piece.boxY + near, watching);
      }
    }
    for (int point = 0; !scope.whole && point < at.px.length; point++) {
      if (scope.points[point] && at.leg[point] >= 0 && !scope.legs[at.leg[point]]) {
        placer.mark(at.px[point], at.py[point], near, near, watching);
      }
    }
  }
}
