package org.ringmap.internal.layout.search;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.layout.spacing.Aims;
import org.ringmap.internal.layout.spacing.Displacement;
import org.ringmap.internal.layout.spacing.Holds;
import org.ringmap.internal.layout.spacing.Pin;
import org.ringmap.internal.layout.spacing.Spacer;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * The search, begun from an earlier layout and not from the geography.
 *
 * <p>It needs {@link Constraints}, or several to choose among. Each is shaped, tested and
 * rectangulated, and {@link Displacement displaced} no more than it takes. Then all but the
 * neighbourhood of the change is fixed, and the {@link Tournament} runs as for a fresh map. It
 * guarantees that a layout which it returns has passed {@link LayoutCheck}.
 */
public final class Revision {
  /** How far from a change the drawing may make room, in layout units. A long name is 4. */
  private static final List<Double> REACHES = List.of(0.0, 3.0, 8.0);

  /** The next reach is tried while the names are crowded by more than so many blemishes. */
  private static final double CROWDED = 3;

  /** A pin that is missed by more than this, in layout units, cannot be met. */
  private static final double MISSED = 0.03;

  private static final int STEPS = 5;

  /** Constraints with their shape and displacement. */
  public record Start(Constraints constraints, Displacement displacement) {
    /** The pins that the least gaps, or other pins, keep from holding. */
    public List<Pin> missedPins() {
      return constraints.pins().stream().filter(pin -> displacement.miss(pin) > MISSED).toList();
    }
  }

  private final City city;
  private final Layout earlier;
  private final LayoutOptions options;
  private final Aims aims;
  private final Progress progress;

  /**
   * Prepares a revision of a layout.
   *
   * @param network the one to be drawn, which may differ from the layout's
   * @param names where the names stood on it
   */
  public Revision(
      Network network,
      Layout earlier,
      @Nullable NamePlan names,
      LayoutOptions options,
      Progress progress) {
    this(City.of(network, List.of(), new Findings()), earlier, names, options, progress);
  }

  Revision(
      City city,
      Layout earlier,
      @Nullable NamePlan names,
      LayoutOptions options,
      Progress progress) {
    this.city = city;
    this.earlier = earlier;
    this.options = options;
    this.progress = progress;
    aims = Briefs.revised(city, options, names);
  }

  /** Empty if the shape cannot be drawn with so little freedom. */
  public Optional<Start> start(Constraints constraints, Shape shape, Constraints.Freedom freedom) {
    boolean fixed = freedom == Constraints.Freedom.NONE;
    Holds holds =
        new Holds(
            constraints.pins(),
            fixed ? constraints.placed() : Set.of(),
            fixed ? Set.of() : constraints.placed());
    return Displacement.of(shape, aims.with(holds))
        .map(displacement -> new Start(constraints, displacement));
  }

  /** The best layout that any of some starts leads to. */
  public Optional<Proposal> best(List<Start> starts, Constraints.Freedom freedom) {
    return winner(starts, freedom, null).map(Finalist::proposal);
  }

  /** A layout of the same network whose page is better than the earlier one's, if one is found. */
  public Optional<Proposal> improved(Start start) {
    Proofreader proofreader = options.page().proofreader();
    double given =
        Finalist.of(
                draft(
                    start,
                    new Holds(start.constraints.pins(), start.constraints.placed(), Set.of()),
                    0),
                proofreader)
            .score();
    return winner(List.of(start), Constraints.Freedom.ALL, proofreader)
        .filter(found -> Finalist.of(found.trial(), proofreader).score() < given)
        .map(Finalist::proposal);
  }

  private Optional<Finalist> winner(
      List<Start> starts, Constraints.Freedom freedom, @Nullable Proofreader proofreader) {
    List<Trial> drafts =
        starts.parallelStream()
            .map(start -> draft(start, freedom))
            .sorted(Trial.BEST_FIRST)
            .toList();
    if (drafts.isEmpty()) {
      return Optional.empty();
    }
    Set<Integer> fixed = drafts.get(0).drawer().aims().holds().fixed();
    int free = (int) city.stations().stream().filter(station -> !fixed.contains(station)).count();
    Budget budget = Budget.ofRevision(free, options.effort(), freedom);
    for (int from = 0; from < drafts.size(); from += 2) {
      Finalist found =
          new Tournament(budget, proofreader, progress)
              .winner(drafts.subList(from, Math.min(drafts.size(), from + 2)));
      if (found.fault().isEmpty()) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  private Trial draft(Start start, Constraints.Freedom freedom) {
    Constraints given = start.constraints;
    return switch (freedom) {
      case NONE -> draft(start, new Holds(given.pins(), given.placed(), Set.of()), STEPS);
      // A move gains from any step that is taken with it, so the spacing must be at rest first.
      case ALL -> draft(start, new Holds(given.pins(), Set.of(), Set.of()), 3 * STEPS);
      case IN_THE_WAY ->
          draft(start, new DisturbedPart(given, start.displacement).holdsAllButMoved(), STEPS);
      case NEARBY -> widening(start, REACHES);
      case RESHAPE_NEARBY -> widening(start, REACHES.subList(1, REACHES.size()));
    };
  }

  private Trial widening(Start start, List<Double> reaches) {
    DisturbedPart near = new DisturbedPart(start.constraints, start.displacement);
    Trial best = draft(start, near.holdsWithin(reaches.get(0)), STEPS);
    for (int i = 1; i < reaches.size() && best.geometry().crowding() > CROWDED; i++) {
      best =
          Collections.min(
              List.of(best, draft(start, near.holdsWithin(reaches.get(i)), STEPS)),
              Trial.BEST_FIRST);
    }
    return best;
  }

  /** Track that is fixed keeps its directions through every move. */
  private Trial draft(Start start, Holds holds, int steps) {
    Shape shape = start.displacement.shape();
    PlaneGraph graph = shape.cylinder().graph();
    Map<Integer, Integer> own = new HashMap<>();
    Map<Integer, Integer> bound = new HashMap<>(start.constraints.weights().bound());
    Set<Integer> onTheirLegs = new HashSet<>(holds.fixed());
    bound.keySet().forEach(dart -> onTheirLegs.add(graph.tail(dart)));
    holds.pins().forEach(pin -> onTheirLegs.addAll(pin.vertices()));
    for (int dart = 0; dart < 2 * graph.spans().size(); dart++) {
      own.put(dart, shape.label(dart));
      if (holds.fixed().contains(graph.tail(dart))) {
        bound.put(dart, shape.label(dart));
      }
    }
    Recipe recipe =
        new Recipe(
            shape.cylinder().centre(),
            0,
            start.constraints.weights().wishing(own).binding(bound),
            Map.of());
    RecipeDrawer drawer =
        RecipeDrawer.of(
            city,
            aims.with(new Holds(holds.pins(), holds.fixed(), holds.reluctant(), onTheirLegs)),
            earlier);
    return drawer.scored(recipe, Spacer.draft(start.displacement, drawer.aims(), steps));
  }
}
