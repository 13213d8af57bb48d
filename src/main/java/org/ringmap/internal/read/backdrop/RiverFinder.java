package org.ringmap.internal.read.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ringmap.internal.model.backdrop.River;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.raster.Chamfer;
import org.ringmap.internal.support.raster.Patches;
import org.ringmap.internal.support.sets.UnionFind;

/**
 * Picks the rivers that matter out of the channels: first a trunk for each system that does not
 * reach open water, then straits and the arms round islands with stations, then tributaries.
 * Lengths are in station spacings.
 */
final class RiverFinder {
  /** Water counts for nothing at this share of the main river's width. */
  private static final double NARROW = 0.38;

  /** A tributary ends this far from other water, or it is only a side arm or a bay. */
  private static final double LEAST_REACH = 2.2;

  /** An arm round an island with a station is drawn if it is this short and close, or this wide. */
  private static final double SHORT_ARM = 6;

  private static final double CLOSE_ARM = 0.85;
  private static final double WIDE_ARM = 0.1;
  private static final double LONGEST_INLET = 7;
  private static final double NAMELESS = 0.8;
  private static final double LEAST_ARM = 0.6;

  private static final int MOST_RIVERS = 16;
  private static final int MOST_TRIES = 40;

  /** A river, and the cells of the grid along it. */
  @SuppressWarnings("ArrayRecordComponent") // Large, and never compared.
  record Found(River river, int[] cells) {}

  private final GroundGrid grid;
  private final WetCells wet;
  private final Channels channels;
  private final BitSet open;
  private final boolean byName;
  private final WayMeasures measures;
  private final ChannelWorth worth;
  private final float[] toOpen;
  private final List<Found> found = new ArrayList<>();

  /** The channels' cells that are open water or on a river, and the body of water of each. */
  private final BitSet sources = new BitSet();

  private final int[] body;
  private final UnionFind bodies;
  private int bodyCount;

  /** The links that no river found so far crosses. */
  private final List<Ground.Chord> unbridged;

  private RiverFinder(GroundGrid grid, WetCells wet, BitSet open, boolean byName) {
    this.grid = grid;
    this.wet = wet;
    this.open = open;
    this.byName = byName;
    channels = new Channels(grid, wet, open);
    measures = new WayMeasures(grid, wet, channels, open);
    worth = new ChannelWorth(measures, byName);
    body = new int[channels.cells.length];
    toOpen = Chamfer.distances(open, GroundGrid.SIDE);
    unbridged = new ArrayList<>(grid.ground().links());
    for (int[] lake : Patches.of(open, GroundGrid.SIDE)) {
      for (int cell : lake) {
        int number = channels.number(cell);
        if (number >= 0) {
          sources.set(number);
          body[number] = bodyCount;
        }
      }
      bodyCount++;
    }
    bodies = new UnionFind(bodyCount + MOST_RIVERS);
  }

  /**
   * If the waters were chosen by name, all that has a name counts in full and the rest for little.
   */
  static List<Found> find(GroundGrid grid, WetCells wet, BitSet open, boolean byName) {
    RiverFinder finder = new RiverFinder(grid, wet, open, byName);
    finder.worth.weigh(Double.POSITIVE_INFINITY, 0);
    finder.worth.weigh(finder.mainWidth(), NARROW);
    for (List<Integer> trunk : finder.trunks()) {
      if (finder.found.size() < MOST_RIVERS / 2
          && finder.matters(trunk)
          && (finder.sources.isEmpty() || finder.worth.of(trunk) > 2 * finder.worth.least())) {
        finder.add(trunk);
      }
    }
    boolean more = true;
    while (more && finder.found.size() < MOST_RIVERS) {
      Interruption.check();
      Channels.Ways ways = finder.channels.from(finder.sources);
      more = finder.addStrait(ways) || finder.addTributary(ways);
    }
    return finder.found;
  }

  /** In metres: the width that two thirds of the worthiest river exceed. */
  private double mainWidth() {
    List<List<Integer>> candidates = new ArrayList<>(trunks());
    if (!sources.isEmpty()) {
      candidates.add(worth.worthiest(channels.from(sources)));
    }
    List<Integer> main =
        candidates.stream().max(Comparator.comparingDouble(worth::of)).orElse(List.of());
    double[] widths =
        main.stream()
            .mapToDouble(i -> channels.widths[i] * grid.metres(channels.cells[i]))
            .filter(width -> width > 0)
            .sorted()
            .toArray();
    return widths.length == 0 ? Double.POSITIVE_INFINITY : widths[widths.length / 3];
  }

  /** The worthiest way through each system of channels that has no open water, the best first. */
  private List<List<Integer>> trunks() {
    BitSet all = new BitSet();
    Arrays.stream(channels.cells).forEach(all::set);
    BitSet seeds = new BitSet();
    for (int[] system : Patches.of(all, GroundGrid.SIDE)) {
      int best = channels.number(system[0]);
      double total = 0;
      boolean hasSource = false;
      for (int cell : system) {
        int number = channels.number(cell);
        best = worth.at(number) > worth.at(best) ? number : best;
        total += Math.max(0, worth.at(number));
        hasSource |= sources.get(number);
      }
      seeds.set(best, !hasSource && total > worth.least());
    }
    BitSet ends = new BitSet();
    worth.tips(channels.from(seeds)).forEach(ends::set);
    Channels.Ways ways = channels.from(ends);
    return worth.tips(ways).stream()
        .map(ways::back)
        .sorted(Comparator.comparingDouble(way -> -worth.of(way)))
        .toList();
  }

  private boolean addTributary(Channels.Ways ways) {
    for (int i = 0; i < MOST_TRIES && !sources.isEmpty(); i++) {
      List<Integer> way = worth.worthiest(ways);
      if (worth.of(way) < worth.least()) {
        return false;
      }
      int tip = channels.cells[way.get(0)];
      // A wanted river is no side arm if it runs on beyond the grid, or is all that has its name.
      if (matters(way)
          && reachesOut(
              tip, byName && (isAtEdge(tip) || isMissing(wet.name(tip))) ? CLOSE_ARM : LEAST_REACH)
          && !isMinor(way)
          && !isInlet(way)) {
        add(way);
        return true;
      }
      for (int at : way) {
        GroundGrid.disc(channels.cells[at], channels.widths[at] / 2 + 2, worth::devalue);
      }
    }
    return false;
  }

  private boolean isMissing(String name) {
    IntStream cells = found.stream().flatMapToInt(river -> Arrays.stream(river.cells()));
    return !name.isEmpty() && !wet.namesAlong(cells).contains(name);
  }

  private static boolean isAtEdge(int cell) {
    return OpenWater.onEdge(GroundGrid.middleOf(cell));
  }

  /** A short tributary is no river that goes on off the sheet, unless the data stops at its end. */
  private boolean isInlet(List<Integer> way) {
    int tip = channels.cells[way.get(0)];
    Point at = grid.toGround(GroundGrid.middleOf(tip));
    double reach = grid.spacing(tip) * grid.metres(tip);
    return !byName
        && measures.length(way) < Math.min(LONGEST_INLET, 5.5 + 3 * measures.breadth(way))
        && wet.isWellWithin(at, reach);
  }

  /** A tributary without a name of its own must be long, and nearly as wide as the main river. */
  private boolean isMinor(List<Integer> way) {
    double full =
        measures.along(
            way, at -> grid.nearness(channels.cells[at]) / grid.spacing(channels.cells[at]));
    long named =
        way.stream()
            .map(at -> channels.cells[at])
            .filter(cell -> !wet.name(cell).isEmpty() && !wet.canals.get(cell))
            .count();
    return worth.of(way) < Math.max(2 * worth.least(), NAMELESS * full) && named < way.size() / 20;
  }

  private boolean reachesOut(int cell, double spacings) {
    double reach = spacings * grid.spacing(cell);
    Point tip = GroundGrid.middleOf(cell);
    return toOpen[cell] > reach
        && found.stream()
            .flatMapToInt(river -> Arrays.stream(river.cells()))
            .allMatch(other -> GroundGrid.middleOf(other).distance(tip) > reach);
  }

  /** Where the ways from two sources meet, they make a channel from water to water. */
  private boolean addStrait(Channels.Ways ways) {
    float[] onLink = new float[channels.cells.length];
    for (Ground.Chord link : unbridged) {
      grid.stroke(
          List.of(link.from(), link.to()),
          cell -> {
            if (channels.number(cell) >= 0) {
              onLink[channels.number(cell)] = 1;
            }
          });
    }
    double[] links = worth.sums(ways, onLink);
    double[] sums = worth.sums(ways);
    Set<List<Integer>> tried = new HashSet<>();
    for (int a : ways.order()) {
      for (int direction = 0; direction < 4; direction++) {
        int b = channels.neighbour(a, direction);
        if (b < 0 || ways.source()[a] == ways.source()[b] || ways.cost()[b] > ways.cost()[a]) {
          continue;
        }
        int from = ways.source()[a];
        int to = ways.source()[b];
        boolean joins = bodies.find(body[from]) != bodies.find(body[to]);
        double sum = sums[a] + sums[b];
        boolean coastal = open.get(channels.cells[from]) && open.get(channels.cells[to]);
        if ((joins || coastal || links[a] + links[b] > 0 || sum > 2 * ChannelWorth.LEAST)
            && tried.add(List.of(from, to))) {
          List<Integer> way = ways.back(a);
          Collections.reverse(way);
          way.addAll(ways.back(b));
          if (measures.isWet(way) && (partsStations(way) || (joins ? sum > 0 : isWideLoop(way)))) {
            add(way);
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean partsStations(List<Integer> way) {
    if ((measures.length(way) < LEAST_ARM && !measures.isGate(way))
        || (!isClose(way)
            && measures.breadth(way) < WIDE_ARM
            && !way.stream().allMatch(this::countsInFull))) {
      return false;
    }
    List<Point> course = measures.course(way);
    return unbridged.stream().anyMatch(link -> link.isCutBy(course));
  }

  private boolean isClose(List<Integer> arm) {
    return measures.length(arm) < SHORT_ARM
        && arm.stream().noneMatch(at -> reachesOut(channels.cells[at], CLOSE_ARM));
  }

  private boolean countsInFull(int at) {
    int cell = channels.cells[at];
    return (wet.lines.get(cell) && !wet.lesser.get(cell)) || (byName && !wet.name(cell).isEmpty());
  }

  private boolean isWideLoop(List<Integer> way) {
    return measures.breadth(way) > ChannelWorth.WIDE
        && measures.length(way) > SHORT_ARM
        && reachesOut(channels.cells[way.get(way.size() / 2)], LEAST_REACH);
  }

  private boolean matters(List<Integer> way) {
    return worth.of(way) >= worth.least()
        && (!byName
            || way.stream().filter(at -> !wet.name(channels.cells[at]).isEmpty()).count()
                > WetCells.MERE_TOUCH);
  }

  private void add(List<Integer> way) {
    int first = way.get(0);
    int last = way.get(way.size() - 1);
    River river = new River(measures.course(way), measures.breadth(way), mouth(first), mouth(last));
    Found added = new Found(river, way.stream().mapToInt(at -> channels.cells[at]).toArray());
    if (!closesRing(added)) {
      found.add(added);
    }
    unbridged.removeIf(link -> link.isCutBy(river.course()));
    int own = bodyCount++;
    for (int at : way) {
      if (sources.get(at)) {
        bodies.unite(own, body[at]);
      }
      sources.set(at);
      body[at] = own;
    }
  }

  /** An arm from one loose end of a river to the other makes a moat of it, which flows nowhere. */
  private boolean closesRing(Found arm) {
    for (int i = 0; i < found.size() && arm.river().start() == River.Mouth.RIVER; i++) {
      Found half = found.get(i);
      River river = half.river();
      boolean onward =
          meet(half.cells(), -1, arm.cells(), 0) && meet(half.cells(), 0, arm.cells(), -1);
      boolean back =
          meet(half.cells(), 0, arm.cells(), 0) && meet(half.cells(), -1, arm.cells(), -1);
      if ((onward || back)
          && river.start() == River.Mouth.NOTHING
          && river.end() == River.Mouth.NOTHING) {
        List<Point> ring = new ArrayList<>(arm.river().course());
        if (!onward) {
          Collections.reverse(ring);
        }
        ring.addAll(0, river.course().subList(0, river.course().size() - 1));
        ring.set(ring.size() - 1, ring.get(0));
        int[] cells =
            IntStream.concat(Arrays.stream(half.cells()), Arrays.stream(arm.cells())).toArray();
        found.set(
            i, new Found(new River(ring, river.breadth(), river.start(), river.end()), cells));
        return true;
      }
    }
    return false;
  }

  /** Whether two ways have these ends together: 0 is the first, and -1 the last. */
  private boolean meet(int[] one, int end, int[] other, int otherEnd) {
    int cell = one[Math.floorMod(end, one.length)];
    return GroundGrid.middleOf(cell)
            .distance(GroundGrid.middleOf(other[Math.floorMod(otherEnd, other.length)]))
        < LEAST_ARM * grid.spacing(cell);
  }

  private River.Mouth mouth(int at) {
    return open.get(channels.cells[at])
        ? River.Mouth.OPEN_WATER
        : sources.get(at) ? River.Mouth.RIVER : River.Mouth.NOTHING;
  }
}
