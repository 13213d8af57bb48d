package org.ringmap.internal.layout.spacing;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ringmap.internal.labels.placer.Cushion;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.layout.shape.Leg;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.model.layout.Polar;

/**
 * Gives a valid shape its radii and angles, with room for its names on as small a sheet as can be.
 *
 * <p>Needs a shape, and a start: the witness from its rectangulation, or the drawing of a like
 * shape. Guarantees that a drawing which it returns has every leg in its direction, no two legs
 * touching that do not share a joint, and all that is {@link Holds#fixed} in its place. Names may
 * still press on things.
 */
public final class Spacer {
  private static final int LOCAL_UNTANGLING = 4;

  /** How much the cost can still fall after the first steps, once the whole drawing follows. */
  private static final double STILL_TO_GAIN = 25;

  /** The weight that draws a first drawing towards its targets. */
  private static final double PULL = 0.3;

  /** Names find their seats best in a drawing that starts this much too large. */
  private static final double LOOSE = 1.5;

  /** How far from a change of shape the drawing gives way, in layout units. */
  private static final double REACH = 3;

  /**
   * By vertex, what makes a change of shape worth trying there.
   *
   * @param forces those that pass through it: great along the chain that binds the scale
   * @param blemishes the cost of the jogs, long steps and wide stations there, as in the score
   */
  @SuppressWarnings("ArrayRecordComponent") // Neither compared nor changed.
  public record Stress(double[] forces, double[] blemishes) {}

  private Spacer() {}

  /**
   * A drawing from the geography, good enough to judge a shape by.
   *
   * @param steps how many to take once nothing collides
   */
  public static Optional<Geometry> draft(Shape shape, Aims aims, int steps) {
    List<Polar> places =
        shape.cylinder().targets().stream()
            .map(place -> new Polar(LOOSE * place.radius(), place.angle()))
            .toList();
    Placement at = Starts.near(shape, aims.names(), places);
    Relaxation whole = whole(at, aims, BearingTerms.FEW_PARTNERS);
    whole.witnessedBy(at.grid.read(shape.witness()), new BitSet());
    whole.looks = false;
    whole.tieWeight = PULL;
    whole.ties.addAll(Tie.toPlaces(at, places, vertex -> true));
    whole.review();
    return whole.untangle(Relaxation.MOST_UNTANGLING)
        ? Optional.of(begin(at, aims, steps))
        : Optional.empty();
  }

  /** The witness itself, enlarged step by step, for a shape that no draft untangles. */
  public static Geometry fromWitness(Shape shape, Aims aims) {
    Placement at = Placement.of(shape, aims.names());
    System.arraycopy(at.grid.read(shape.witness()), 0, at.x, 0, at.x.length);
    if (at.room.hubRing() >= 0) {
      at.x[at.room.hubRing()] = Room.HUB_RING;
    }
    IntStream.range(0, at.grid.legs().size()).forEach(at::spreadStops);
    at.refresh();
    return begin(at, aims, Relaxation.MOST_UNTANGLING);
  }

  /** A draft from a displacement, with room made for the names wherever it is not held. */
  public static Geometry draft(Displacement displacement, Aims aims, int steps) {
    Placement at = displacement.placement().copy();
    at.hold(aims.holds());
    return begin(at, aims, steps);
  }

  /** Lays a sheet round the drawing, seats the labels, and takes some steps. */
  private static Geometry begin(Placement at, Aims aims, int steps) {
    Relaxation whole = whole(at, aims, BearingTerms.FEW_PARTNERS);
    whole.look();
    whole.names.start();
    whole.sheet.layRound(whole.names.placer, aims.holds());
    whole.reseat(true);
    whole.state();
    whole.improve(steps);
    return measured(whole, aims);
  }

  /**
   * A shape drawn like its parent, with only the neighbourhood of their differences redrawn.
   *
   * @param hope the most that the cost may rise for the drawing to be of use
   */
  public static Optional<Geometry> redraw(Shape shape, Geometry parent, Aims aims, double hope) {
    Starts.Carried carried = Starts.carry(shape, aims.names(), parent.placement());
    Placement at = carried.at();
    if (!at.hold(aims.holds())) {
      return Optional.empty();
    }
    Scope scope = Scope.around(at, carried.points(), REACH, carried.shifted());
    Relaxation local = new Relaxation(at, aims, scope, BearingTerms.FEW_PARTNERS, parent.bearing());
    local.witnessedBy(at.x, carried.legs());
    local.looks = false;
    local.review();
    if (!local.untangle(LOCAL_UNTANGLING)) {
      return Optional.empty();
    }
    local.looks = true;
    local.look();
    local.reseat(false);
    local.state();
    local.improve(2);
    double rise = measured(local, aims).blemishes() - parent.blemishes() - hope;
    if (rise * aims.perScore() > STILL_TO_GAIN) {
      return Optional.empty();
    }
    local.improve(2);
    return Optional.of(measured(local, aims));
  }

  /** A draft after some more steps of the whole, and some nudges. */
  public static Geometry settle(Geometry draft, Aims aims, int steps, int nudges, long seed) {
    Relaxation whole = whole(draft.placement().copy(), aims, BearingTerms.FEW_PARTNERS);
    whole.look();
    whole.sheet.chooseCorner();
    whole.reseat(nudges > 0);
    whole.state();
    whole.improve(steps - steps / 2);
    if (nudges > 0) {
      new Nudges(whole, new SplittableRandom(seed)).run(nudges);
    }
    whole.improve(steps / 2);
    Geometry settled = measured(whole, aims);
    return settled.blemishes() < draft.blemishes() ? settled : draft;
  }

  public static Stress stress(Geometry draft, Aims aims) {
    Relaxation whole = whole(draft.placement().copy(), aims, BearingTerms.FEW_PARTNERS);
    whole.review();
    Placement at = whole.at;
    double[] loads = whole.model.loads();
    int[] crowds = at.crowds();
    int vertices = at.grid.graph().vertices().size();
    Stress stress = new Stress(new double[vertices], new double[vertices]);
    for (int vertex = 0; vertex < vertices; vertex++) {
      int point = at.grid.point(vertex);
      stress.forces[vertex] =
          whole.model.of(loads, at.ring[point]) / Math.sqrt(crowds[at.ring[point]])
              + whole.model.of(loads, at.spoke[point])
                  / Math.sqrt(crowds[at.spoke[point]])
                  / Math.max(2, at.radius[point]);
      stress.blemishes[vertex] = whole.blemishes[point] / aims.perScore();
    }
    // A bend is no vertex, so the ends of its span stand for it.
    for (Leg leg : at.grid.legs()) {
      if (at.room.isBend(leg.from())) {
        Span span = at.grid.graph().spans().get(leg.span());
        double blemish = whole.blemishes[leg.from()] / aims.perScore();
        stress.blemishes[span.from()] = Math.max(stress.blemishes[span.from()], blemish);
        stress.blemishes[span.to()] = Math.max(stress.blemishes[span.to()], blemish);
      }
    }
    return stress;
  }

  /** The same drawing, begun anew on a sheet that lies the other way. */
  public static Geometry turn(Geometry draft, Aims aims, int steps) {
    Relaxation whole = whole(draft.placement().copy(), aims, BearingTerms.FEW_PARTNERS);
    whole.look();
    whole.sheet.turn(whole.names.placer);
    whole.state();
    whole.improve(steps);
    return measured(whole, aims);
  }

  /**
   * The draft lined up, with its names packed until they just have their clearance and its ties
   * exact.
   *
   * @param nudges how many to try in all
   */
  public static Geometry finish(Geometry draft, Aims aims, int nudges, long seed) {
    Relaxation whole = whole(draft.placement().copy(), aims, BearingTerms.MANY_PARTNERS);
    whole.review();
    whole.improve(2);
    Finish.pack(whole, aims, nudges, seed);
    Finish.makeExact(whole, aims);
    whole.use(Cushion.SOFT);
    whole.names.findWatchers(whole.scope);
    whole.at.medianStep = whole.at.room.steps().median(whole.at);
    return measured(whole, aims);
  }

  private static Relaxation whole(Placement at, Aims aims, int partners) {
    at.medianStep = at.room.steps().median(at);
    return new Relaxation(at, aims, Scope.all(at), partners, 0);
  }

  private static Geometry measured(Relaxation drawn, Aims aims) {
    double crowding = drawn.names.crowding();
    BitSet touched = drawn.names.watchers();
    Relaxation still = drawn.within(Scope.still(drawn.at));
    still.review();
    return new Geometry(still, aims, touched, crowding);
  }
}
