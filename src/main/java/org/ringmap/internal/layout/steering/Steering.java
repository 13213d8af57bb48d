package org.ringmap.internal.layout.steering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.search.Constraints;
import org.ringmap.internal.layout.search.LayoutOptions;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.layout.search.Revision;
import org.ringmap.internal.layout.shape.Cylinder;
import org.ringmap.internal.layout.shape.ShapeWeights;
import org.ringmap.internal.layout.spacing.Pin;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.wishes.UnmetWish;
import org.ringmap.internal.model.wishes.Wish;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * Makes a layout meet a job's wishes, by stating each as the {@link Constraints} of a {@link
 * Revision}.
 *
 * <p>It needs a checked layout of the network. It gives back that very layout if all wishes hold.
 * Otherwise the wishes that hold are kept, and the others are met one by one, directions first. A
 * wish that cannot be met changes nothing.
 */
public final class Steering {
  /** A stop that is this near where it can get to, in station spacings, is there. */
  private static final double THERE = 0.02;

  /** A steered layout, and the wishes that it is drawn without. */
  public record Result(Proposal proposal, List<UnmetWish> unmet) {
    public Layout layout() {
      return proposal.layout();
    }
  }

  private final Network network;
  private final Predicate<String> staysRound;
  private final LayoutOptions options;
  private final List<Wish> met = new ArrayList<>();
  private Proposal proposal;
  private LayoutIndex index;

  /**
   * Prepares to steer one layout.
   *
   * @param given with a plan, if it is known where its names stand
   * @param staysRound whether a line, given by its id, must stay a circle if it is one
   */
  public Steering(
      Proposal given, Network network, Predicate<String> staysRound, LayoutOptions options) {
    this.network = network;
    this.staysRound = staysRound;
    this.options = options;
    proposal = given;
    index = new LayoutIndex(given.layout());
  }

  public Result steer(List<Wish> wishes) {
    List<Wish> open = new ArrayList<>();
    wishes.forEach(wish -> (holds(wish) ? met : open).add(wish));
    open.sort(
        Comparator.comparingInt(
            wish -> wish instanceof Wish.Runs ? 0 : wish instanceof Wish.Stands ? 2 : 1));
    List<UnmetWish> unmet = new ArrayList<>();
    for (Wish wish : open) {
      Proposal before = proposal;
      try {
        add(wish);
      } catch (Refused refused) {
        take(before);
        unmet.add(refused.unmet());
      }
    }
    return new Result(proposal, List.copyOf(unmet));
  }

  /**
   * A better layout from more search, with what the wishes that hold decide kept. Steer it again,
   * for the plain stops.
   */
  public Optional<Proposal> improve(List<Wish> wishes, Progress progress) {
    progress.stage("Improving what is not pinned");
    Revision revision =
        new Revision(
            network,
            proposal.layout(),
            proposal.plan() == null ? null : proposal.plan().loosened(),
            options,
            progress);
    return start(
            revision,
            wishes.stream().filter(this::holds).toList(),
            kept -> List.of(),
            kept -> Set.of())
        .start()
        .flatMap(revision::improved);
  }

  /**
   * How many corners a turn would save at once. Making room for it may save more. The wishes that
   * hold are kept, but for those about its own track, which it would replace.
   */
  public int cornersSaved(Wish.Runs turn, List<Wish> wishes) {
    List<Integer> own = tracks(turn);
    List<Wish> kept =
        wishes.stream()
            .filter(wish -> !(wish instanceof Wish.OfTrack other && own.containsAll(tracks(other))))
            .filter(this::holds)
            .toList();
    return own.isEmpty() || holds(turn)
        ? 0
        : new Reshaping(index, network, turn, kept, circles()).cornersSaved();
  }

  private List<Integer> tracks(Wish.OfTrack wish) {
    return index.route(wish.track()).stream().map(LayoutIndex.Step::track).toList();
  }

  private void take(Proposal other) {
    proposal = other;
    index = new LayoutIndex(other.layout());
  }

  private Revision revision() {
    return new Revision(network, proposal.layout(), proposal.plan(), options, Progress.SILENT);
  }

  private record Begun(KeptWishes kept, Optional<Revision.Start> start) {}

  /** The layout in its own shape, with some wishes kept and some more pins. */
  private Begun start(
      Revision revision,
      List<Wish> wishes,
      Function<KeptWishes, List<Pin>> more,
      Function<KeptWishes, Set<Integer>> disturbed) {
    LayoutGraph graph = new LayoutGraph(index.layout(), network, Set.of());
    KeptWishes kept = KeptWishes.of(index, graph, graph.wrap(Map.of()), wishes, circles());
    Cylinder cylinder = kept.shape().cylinder();
    Constraints constraints =
        new Constraints(
            cylinder,
            ShapeWeights.of(KeptWishes.STIFFNESS)
                .wishing(graph.labels(cylinder))
                .binding(kept.boundWithPins()),
            Stream.concat(kept.pins().keySet().stream(), more.apply(kept).stream()).toList(),
            graph.placed(),
            kept.stops(),
            disturbed.apply(kept));
    return new Begun(kept, revision.start(constraints, kept.shape(), Constraints.Freedom.NEARBY));
  }

  /** By line, the tracks of the circles that must stay. */
  private Map<String, List<Integer>> circles() {
    Map<String, List<Integer>> circles = new RingsAndSpokes(index).circles();
    circles.keySet().removeIf(staysRound.negate());
    return circles;
  }

  private void add(Wish wish) throws Refused {
    meet(wish, met);
    List<Wish> all = Stream.concat(met.stream(), Stream.of(wish)).toList();
    // A stop may have been carried along, or a ring may have given way to a new shape.
    for (Wish other : met) {
      if (!(other instanceof Wish.Runs) && !holds(other)) {
        try {
          meet(other, all.stream().filter(each -> !each.equals(other) && holds(each)).toList());
        } catch (Refused refused) {
          throw new Refused(UnmetWish.against(wish, other));
        }
      }
    }
    for (Wish other : met) {
      if (!holds(other)) {
        throw new Refused(UnmetWish.against(wish, other));
      }
    }
    if (!holds(wish)) {
      throw new Refused(wish, "there is no room for it");
    }
    met.add(wish);
  }

  private boolean holds(Wish wish) {
    if (wish instanceof Wish.Runs runs) {
      List<StraightPiece> pieces = StraightPiece.of(index, index.route(runs.track()));
      return !pieces.isEmpty()
          && pieces.stream().allMatch(piece -> piece.course() == runs.course())
          && pieces.get(0).sense() != -runs.sense();
    }
    if (wish instanceof Wish.Stands stands && index.isPlain(place(stands))) {
      Place stop = place(stands);
      StopRow row = new StopRow(index, stop);
      double goal = row.nearest(stop, stands.radius(), stands.angle());
      return Math.abs(row.reach(stop, goal, pinnedStops()) - row.along(stop)) < THERE;
    }
    List<Hold> holds = Hold.of(index, wish);
    return wish instanceof Wish.Order || (!holds.isEmpty() && holds.stream().allMatch(Hold::isMet));
  }

  private void meet(Wish wish, List<Wish> kept) throws Refused {
    if (wish instanceof Wish.Runs runs) {
      reshape(runs, wish, kept);
    } else if (wish instanceof Wish.Lies lies) {
      provide(lies.track(), lies.course(), wish, kept);
      move(Hold.of(index, wish), null, wish, kept);
    } else if (wish instanceof Wish.SharesRing shares) {
      share(shares, kept);
    } else if (wish instanceof Wish.Stands stands) {
      stand(stands, kept);
    }
  }

  private void reshape(Wish.Runs runs, Wish wish, List<Wish> kept) throws Refused {
    if (index.route(runs.track()).isEmpty()) {
      throw new Refused(wish, "no one line runs between those stations");
    }
    if (!holds(runs)) {
      take(new Reshaping(index, network, runs, kept, circles()).turn(wish, revision()));
    }
  }

  /** Track that has no ring, or no spoke, becomes one. */
  private void provide(Wish.Between track, Wish.Course course, Wish wish, List<Wish> kept)
      throws Refused {
    if (StraightPiece.meant(index, track, course).isEmpty()) {
      reshape(new Wish.Runs(wish.source(), track, course, 0), wish, kept);
    }
    if (StraightPiece.meant(index, track, course).isEmpty()) {
      throw new Refused(wish, "the track cannot be turned that way");
    }
  }

  /** The first ring goes to the second, or failing that the second to the first. */
  private void share(Wish.SharesRing wish, List<Wish> kept) throws Refused {
    provide(wish.other(), Wish.Course.RING, wish, kept);
    provide(wish.track(), Wish.Course.RING, wish, kept);
    List<Hold> both = Hold.of(index, wish);
    if (both.isEmpty()) {
      throw new Refused(wish, "the two cannot both be rings");
    }
    try {
      move(both.subList(0, 1), both.get(1), wish, kept);
    } catch (Refused refused) {
      move(both.subList(1, 2), both.get(0), wish, kept);
    }
  }

  private void stand(Wish.Stands wish, List<Wish> kept) throws Refused {
    Place place = place(wish);
    if (place.at().radius() == 0) {
      throw new Refused(wish, "that station is the centre");
    }
    if (index.isPlain(place)) {
      slide(wish, kept);
    } else {
      move(Hold.of(index, wish), null, wish, kept);
    }
  }

  /** The stop goes along its track, round corners too, and then its neighbours get room. */
  private void slide(Wish.Stands wish, List<Wish> kept) {
    Place place = place(wish);
    StopRow row = new StopRow(index, place);
    Layout slid = row.slide(place, row.nearest(place, wish.radius(), wish.angle()), pinnedStops());
    List<String> moved =
        slid.places().stream()
            .filter(each -> !each.equals(index.place(each.id())))
            .map(Place::station)
            .filter(Objects::nonNull)
            .toList();
    take(proposal.with(slid, network));
    Revision revision = revision();
    List<Wish> all = Stream.concat(kept.stream(), Stream.of(wish)).toList();
    start(
            revision,
            all,
            held -> List.of(),
            held -> moved.stream().map(held::vertexOf).collect(Collectors.toSet()))
        .start()
        .flatMap(start -> revision.best(List.of(start), Constraints.Freedom.NEARBY))
        .ifPresent(this::take);
  }

  /**
   * Takes rings and spokes to where a wish wants them.
   *
   * @param still a ring that must stay where it is meanwhile
   */
  private void move(List<Hold> holds, @Nullable Hold still, Wish wish, List<Wish> kept)
      throws Refused {
    if (holds.stream().allMatch(Hold::isMet)) {
      return;
    }
    List<Hold> all = new ArrayList<>(holds);
    if (still != null) {
      all.add(new Hold(still.course(), still.track(), still.corner(), 0));
    }
    Revision revision = revision();
    Begun begun =
        start(
            revision,
            kept,
            held -> all.stream().map(hold -> held.pin(index, hold)).toList(),
            held -> Set.of());
    List<Pin> missed = begun.start.map(Revision.Start::missedPins).orElse(List.of());
    for (Pin pin : missed) {
      if (begun.kept.pins().containsKey(pin)) {
        throw new Refused(UnmetWish.against(wish, begun.kept.pins().get(pin)));
      }
    }
    Optional<Proposal> moved =
        begun
            .start
            .filter(start -> missed.isEmpty())
            .flatMap(start -> revision.best(List.of(start), Constraints.Freedom.NEARBY));
    boolean inward =
        holds.stream().anyMatch(hold -> hold.course() == Wish.Course.RING && hold.miss() < 0);
    take(
        moved.orElseThrow(
            () ->
                new Refused(
                    wish,
                    still != null
                        ? "other track lies between the two rings, so they cannot have one radius"
                        : inward
                            ? "there is no room for it so near the centre"
                            : "the track would run into other track")));
  }

  private Place place(Wish.Stands wish) {
    return index.placesOf(wish.station()).get(0);
  }

  /** The places that no other stop may push. */
  private Set<String> pinnedStops() {
    Set<String> pinned = new HashSet<>();
    for (Wish wish : met) {
      if (wish instanceof Wish.Stands stands) {
        pinned.add(place(stands).id());
      }
    }
    return pinned;
  }
}
