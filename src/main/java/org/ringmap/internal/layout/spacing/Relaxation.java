package org.ringmap.internal.layout.spacing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.labels.placer.Cushion;
import org.ringmap.internal.labels.placer.Seat;
import org.ringmap.internal.support.diagnostics.Interruption;

/**
 * Lowers the cost of a drawing within a scope, by steps that each minimise a convex model of it. A
 * step may cause collisions, which the next ones undo; what is kept at the end has none.
 */
final class Relaxation {
  static final int MOST_UNTANGLING = 25;
  private static final int NEWTON_ROUNDS = 4;

  /** The weight on the square of each point's movement, at the least. */
  private static final double DAMPING = 0.002;

  private static final double PINNED = 3000;

  /** The force with which a reluctant vertex keeps to its place, in blemishes for a layout unit. */
  private static final double FRICTION = 0.6;

  /** After so many steps of untangling the bounds stiffen, up to this weight. */
  private static final int PATIENCE = 8;

  private static final double FIRMEST = 20_000;

  /** The ties, and the weight on the square of their misses. */
  final List<Tie> ties = new ArrayList<>();

  double tieWeight = Coherence.TIED;
  final List<Tie> pins;
  double pinWeight = PINNED;
  double friction = FRICTION;

  /** Whether names, bearings and the sheet count. */
  boolean looks = true;

  final Placement at;
  final Scope scope;
  final ConvexModel model;
  final TrackPieces pieces;
  final SheetTerms sheet;
  final NameTerms names;
  final BearingTerms bearings;

  /** By point, the cost of the jogs, long steps and wide stations there, as last stated. */
  final double[] blemishes;

  /** The cost of all but the sheet, as last stated. */
  double strain;

  /** The cost of the labels and of the sheet, as last stated. */
  double lettering;

  private final Aims aims;
  private final TrackTerms track;
  private Separations separations;
  private double damping = DAMPING;
  private boolean clear;
  private Placement.@Nullable Snapshot lastClear;

  /**
   * Nothing is stated until the first {@link #review}. The drawing must be free of collisions,
   * unless it is given {@link #witnessedBy another witness}.
   */
  Relaxation(Placement at, Aims aims, Scope scope, int partners, double bearing) {
    this(at, aims, scope, new BearingTerms(at, aims.names().places(), partners, bearing), null);
  }

  private Relaxation(
      Placement at, Aims aims, Scope scope, BearingTerms bearings, @Nullable Relaxation sharing) {
    this.at = at;
    this.aims = aims;
    this.scope = scope;
    this.bearings = bearings;
    model = new ConvexModel(scope.columns);
    pieces = sharing == null ? new TrackPieces(at) : sharing.pieces;
    sheet = sharing == null ? new SheetTerms(at, aims.names(), pieces) : sharing.sheet;
    names = sharing == null ? new NameTerms(at, aims.names(), pieces, sheet, scope) : sharing.names;
    blemishes = new double[at.px.length];
    track = new TrackTerms(at, model, blemishes);
    separations = new Separations(at, scope, at.x, new BitSet());
    pins =
        Stream.concat(
                aims.holds().pins().stream().flatMap(pin -> Tie.of(at, pin)),
                aims.holds().keepsPlaces() ? Hub.keptStraight(at) : Stream.empty())
            .toList();
  }

  /** The same drawing, labels and ties with another scope. */
  Relaxation within(Scope other) {
    int partners = other.whole && !other.frozen ? bearings.partners : BearingTerms.FEW_PARTNERS;
    Relaxation part =
        new Relaxation(
            at,
            aims,
            other,
            new BearingTerms(at, aims.names().places(), partners, bearings.mean),
            this);
    part.tieWeight = tieWeight;
    part.ties.addAll(other.frozen ? List.of() : ties);
    return part;
  }

  /**
   * Lets legs that collide part as they are parted in another drawing of this shape.
   *
   * @param unknown the legs of which that says nothing
   */
  void witnessedBy(double[] witness, BitSet unknown) {
    separations = new Separations(at, scope, witness, unknown);
  }

  /** Leaves only the least lengths and gaps, and asks for none that the drawing lacks now. */
  void onlyMakeWay() {
    looks = false;
    track.easeTo(at.copy());
    separations.easeTo(at.x);
  }

  boolean isClear() {
    return clear;
  }

  void use(Cushion cushion) {
    names.placer.use(cushion);
    sheet.cushion = cushion.equals(Cushion.SOFT) ? SheetTerms.WIDE : cushion;
  }

  /** Finds where everything lies, after a change to the drawing. */
  void look() {
    at.refresh();
    pieces.refresh();
    if (looks) {
      names.refresh();
    }
  }

  /** Lets each label in the scope take its best seat. */
  void reseat(boolean thorough) {
    if (scope.broad) {
      names.findWatchers(scope);
    }
    for (int label = 0; label < at.seats.length; label++) {
      if (mayReseat(label)) {
        names.placer.reseat(label, thorough);
      }
    }
  }

  /** The same for those near a point, but for one label. */
  void reseat(int spared, int point, double distance) {
    for (int label = 0; label < at.seats.length; label++) {
      int its = names.placer.boxes()[label].site;
      if (label != spared
          && scope.points[its]
          && Math.abs(at.px[its] - at.px[point]) < distance
          && Math.abs(at.py[its] - at.py[point]) < distance) {
        names.placer.reseat(label, false);
      }
    }
  }

  void alignRuns() {
    names.placer.alignRuns(this::mayReseat);
  }

  private boolean mayReseat(int label) {
    Seat seat = at.seats[label];
    // A name beside held track may have to make way for other track.
    return seat == null || scope.points[seat.site()] || (scope.broad && names.isWatching(label));
  }

  /** States the terms for the drawing as last looked at, and gives their cost. */
  double state() {
    model.clear();
    Arrays.fill(blemishes, 0);
    clear = separations.review(at.x, pieces, track.add(scope));
    separations.addTo(model, at.x, at.firm);
    for (Tie tie : ties) {
      tie.addTo(model, at.x, tieWeight);
    }
    for (Tie pin : pins) {
      pin.addTo(model, at.x, pinWeight);
    }
    for (Tie tie : at.ties(aims.holds().reluctant())) {
      tie.addFriction(model, at.x, friction);
    }
    if (looks) {
      track.addHub();
      at.room.steps().addTo(model, at, scope, aims.distances(), blemishes);
      at.room.jogs().addTo(model, at, scope, blemishes);
      bearings.add(model, scope, aims.perScore() * aims.bearings());
      double unlettered = model.energy();
      names.add(model, scope);
      strain = model.energy();
      sheet.add(model, names.placer.boxes());
      lettering = model.energy() - unlettered;
    }
    addDamping();
    return model.energy();
  }

  double review() {
    look();
    return state();
  }

  /** Takes so many steps, and then undoes any collisions. */
  void improve(int steps) {
    for (int i = 0; i < steps; i++) {
      Interruption.check();
      if (looks && scope.broad && clear && at.evenOutCorners()) {
        review();
      }
      step(looks && i % 2 == 0);
    }
    untangle(scope.broad ? MOST_UNTANGLING : 2);
  }

  /** Takes a step from the terms as last stated, and states them anew. */
  double step(boolean reseat) {
    double before = model.energy();
    boolean wasClear = clear;
    if (clear) {
      lastClear = at.snapshot();
    }
    double[] step = model.minimise(NEWTON_ROUNDS);
    move(step, 1);
    look();
    if (reseat) {
      reseat(false);
    }
    double after = state();
    if (wasClear && after > before + (reseat ? 0.004 * at.seats.length : 0.02)) {
      // The terms are only true to first order.
      damping *= 4;
      move(step, -0.6);
      return review();
    }
    damping = Math.max(DAMPING, damping / 2);
    return after;
  }

  /**
   * Takes up to so many steps until nothing collides. Failing that, goes back to when nothing did.
   */
  boolean untangle(int most) {
    for (int step = 0; step < most && !clear; step++) {
      Interruption.check();
      if (step >= PATIENCE) {
        // The pulls of a large network, or of held stations, can press some track flat.
        at.firm = Math.min(FIRMEST, 2 * at.firm);
        state();
      }
      step(false);
    }
    if (!clear && lastClear != null) {
      at.restore(lastClear);
      review();
    }
    return clear;
  }

  private void move(double[] step, double share) {
    for (int v = 0; v < at.grid.similarity(); v++) {
      at.x[v] += share * model.of(step, v);
    }
  }

  private void addDamping() {
    Variables grid = at.grid;
    double[] weights = new double[grid.size()];
    for (int point = 0; point < at.px.length; point++) {
      weights[at.ring[point]] += damping;
      weights[at.spoke[point]] += damping * (at.radius[point] + 2) * (at.radius[point] + 2);
    }
    for (int v = 0; v < weights.length; v++) {
      model.slope(v, 1);
      model.guide(0, v < grid.sheet() ? weights[v] : 4 * damping);
    }
  }
}
