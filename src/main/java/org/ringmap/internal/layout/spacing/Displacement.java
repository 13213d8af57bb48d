package org.ringmap.internal.layout.spacing;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.support.diagnostics.Interruption;

/**
 * An earlier drawing with a change made to it, and with no more moved than that takes. It has no
 * collisions, but no thought of names either: it tells what the change disturbs, and is where the
 * spacing starts from.
 */
public final class Displacement {
  /** A vertex that is nearer than this to its target, in layout units, has stayed. */
  private static final double STAYED = 0.02;

  // The weights rank pins below the least gaps, and far above the wish to stay.
  private static final double FIRM = 4000;
  private static final double PINNED = 100;
  private static final double FRICTION = 0.002;

  /** What keeps track that is not held near its targets. */
  private static final double PULL = 0.0005;

  private static final int STEPS = 8;

  private final Placement at;

  private Displacement(Placement at) {
    this.at = at;
  }

  /**
   * Starts from the cylinder's targets. Where those collide, the rectangulation of the new shape
   * says which way things part. Empty if they cannot.
   */
  public static Optional<Displacement> of(Shape shape, Aims aims) {
    List<Polar> targets = shape.cylinder().targets();
    Holds holds = aims.holds();
    IntPredicate held = v -> holds.fixed().contains(v) || holds.reluctant().contains(v);
    Placement at = Starts.at(shape, aims.names(), held);
    if (!at.hold(holds)) {
      return Optional.empty();
    }
    double usual = at.firm;
    at.firm = FIRM;
    Relaxation whole = new Relaxation(at, aims, Scope.all(at), BearingTerms.FEW_PARTNERS, 0);
    whole.witnessedBy(at.grid.read(shape.witness()), new BitSet());
    whole.onlyMakeWay();
    whole.pinWeight = PINNED;
    whole.friction = FRICTION;
    whole.tieWeight = PULL;
    whole.ties.addAll(Tie.toPlaces(at, targets, held.negate()));
    whole.review();
    for (int step = 0; step < STEPS && whole.model.energy() > 1e-6; step++) {
      Interruption.check();
      whole.step(false);
    }
    boolean clear = whole.untangle(Relaxation.MOST_UNTANGLING);
    whole.ties.clear();
    clear = clear && Finish.makeExact(whole, aims);
    at.firm = usual;
    at.refresh();
    return clear ? Optional.of(new Displacement(at)) : Optional.empty();
  }

  public Shape shape() {
    return at.grid.shape();
  }

  public Polar place(int vertex) {
    return at.place(at.grid.point(vertex));
  }

  /** Whether a vertex has left its target. One that is no node may slide along its track. */
  public boolean hasMoved(int vertex) {
    return Tie.toPlace(at, at.grid.point(vertex), at.grid.cylinder().targets().get(vertex))
        .anyMatch(tie -> Math.abs(tie.miss(at.x)) > STAYED);
  }

  /** By how much a pin is missed, in layout units. */
  public double miss(Pin pin) {
    return Tie.of(at, pin).mapToDouble(tie -> Math.abs(tie.miss(at.x))).sum();
  }

  Placement placement() {
    return at;
  }
}
