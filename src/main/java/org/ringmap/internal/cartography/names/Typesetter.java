package org.ringmap.internal.cartography.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.cartography.lines.Trackwork;
import org.ringmap.internal.cartography.markers.Marker;
import org.ringmap.internal.cartography.space.Extent;

/** Searches for the largest type in which all names have a good place. */
public final class Typesetter {
  /** Sizes of type in station spacings. Larger names would outweigh the lines. */
  private static final double LARGEST = 0.5;

  private static final double SMALLEST = 0.05;
  private static final double STEP_DOWN = 0.8;
  private static final int HALVINGS = 3;

  /** Shares of the names, and of the badges. */
  private static final double MOST_SLANTED = 0.3;

  private static final double MOST_MAKESHIFT = 0.025;
  private static final double MOST_OMITTED = 0.08;

  private final List<Tag> tags;
  private final List<Poses> poses;
  private final Terrain terrain;
  private final Extent area;
  private final List<List<Integer>> runs = new ArrayList<>();
  private final Set<String> crowded = new LinkedHashSet<>();
  private List<Integer> order;

  /**
   * Makes a typesetter.
   *
   * @param page what no tag may leave
   * @param preferred what a tag can leave only at the cost of the map's scale
   */
  public Typesetter(List<Tag> tags, Trackwork work, Extent page, Extent preferred) {
    this.tags = tags;
    poses = tags.stream().map(Poses::new).toList();
    area = work.extent();
    List<Marker> markers = new ArrayList<>();
    Map<String, Integer> names = new HashMap<>();
    for (int i = 0; i < tags.size(); i++) {
      if (!tags.get(i).badge()) {
        markers.add(tags.get(i).marker());
        names.put(tags.get(i).marker().station(), i);
      }
    }
    terrain = new Terrain(work, markers, page, preferred);
    work.runs().forEach(run -> runs.add(run.stream().map(names::get).distinct().toList()));
    order =
        IntStream.range(0, tags.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> tags.get(i).marker().centre().length()))
            .toList();
  }

  /** Sets the names as large as works. */
  public Setting largest() {
    return atMost(LARGEST, STEP_DOWN, HALVINGS, 1);
  }

  /** Sets the names at the size of the last map, and smaller only if that is far from working. */
  public Setting like(double em) {
    return atMost(Math.min(em, LARGEST), 0.96, 0, 1.5);
  }

  private Setting atMost(double largest, double step, int halvings, double lenience) {
    double failed = largest;
    Seating best = attempt(largest, lenience);
    while (best == null && failed * step > SMALLEST) {
      best = attempt(failed * step, lenience);
      failed *= best == null ? step : 1;
    }
    if (best == null) {
      return regardless();
    }
    for (int i = 0; i < halvings && best.em < largest; i++) {
      double between = Math.sqrt(best.em * failed);
      Seating larger = attempt(between, lenience);
      failed = larger == null ? between : failed;
      best = larger == null ? best : larger;
    }
    return finish(best);
  }

  /** A seating at this size, or null where there is no good one. */
  private @Nullable Seating attempt(double em, double lenience) {
    Seating seating = new Seating(tags, poses, terrain, area, em);
    boolean named = seating.seat(order, false);
    order = seating.byTrouble(order);
    if (named) {
      new Tidying(seating, runs).improve(1.4);
    }
    List<Spot> names = seating.board.all().stream().filter(spot -> !spot.tag().badge()).toList();
    List<Spot> makeshift = names.stream().filter(spot -> spot.pose().makeshift()).toList();
    long slanted = names.stream().filter(spot -> spot.pose().slant() != 0).count();
    long badges = tags.stream().filter(Tag::badge).count();
    if (named
        && slanted <= lenience * MOST_SLANTED * names.size()
        && makeshift.size() <= lenience * MOST_MAKESHIFT * names.size()
        && seating.homeless.size()
            <= Math.ceil(lenience * MOST_OMITTED * badges) - (badges < 12 && badges > 0 ? 1 : 0)) {
      return seating;
    }
    crowded.clear();
    seating.homeless.forEach(tag -> crowded.add(tags.get(tag).marker().station()));
    makeshift.forEach(spot -> crowded.add(spot.tag().marker().station()));
    return null;
  }

  /** No size works, as where two stations lie on one another. The rest can still be read. */
  private Setting regardless() {
    Seating seating = new Seating(tags, poses, terrain, area, LARGEST / 3);
    seating.seat(order, true);
    return finish(seating);
  }

  private Setting finish(Seating seating) {
    Tidying tidying = new Tidying(seating, runs);
    for (int round = 0; round < 2; round++) {
      tidying.alignRuns();
      tidying.improve(0.1);
    }
    List<Tag> clashing = new ArrayList<>();
    List<Tag> omitted = new ArrayList<>();
    for (int tag : seating.homeless) {
      Spot spot = seating.board.cheapest(seating.options.get(tag), Double.POSITIVE_INFINITY);
      if (spot != null) {
        seating.board.put(spot);
      } else if (tags.get(tag).badge()) {
        omitted.add(tags.get(tag));
      } else {
        seating.board.put(seating.options.get(tag).forced());
        clashing.add(tags.get(tag));
      }
    }
    List<Spot> spots = seating.board.all();
    spots.stream()
        .filter(spot -> spot.pose().makeshift() && !spot.tag().badge())
        .forEach(spot -> crowded.add(spot.tag().marker().station()));
    return new Setting(seating.em, spots, List.copyOf(crowded), clashing, omitted);
  }
}
