package org.ringmap.internal.read.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.backdrop.WaterName;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.read.common.Names;

/** Finds the names that the chosen waters are known by, and where each holds. */
record WaterNaming(GroundGrid grid, WetCells wet, BitSet open, List<RiverFinder.Found> rivers) {
  /**
   * A name is shown if it holds for this many station spacings, or for this share of the longest
   * name's.
   */
  private static final double LEAST_LENGTH = 5;

  private static final double LEAST_SHARE = 0.35;

  /** In square station spacings. */
  private static final double LEAST_AREA = 2;

  /** How many points stand for the whereabouts of a name. */
  private static final int PLACES = 150;

  /**
   * The names, the most important first.
   *
   * @param points those that are labels name the water that they lie in or nearest to
   * @param all whether to show even the names of small parts
   */
  List<WaterName> names(List<GroundFeature> points, @Nullable String language, boolean all) {
    List<WaterName> names = new ArrayList<>();
    for (GroundFeature point : points) {
      Point at = point.outline().get(0);
      int cell = GroundGrid.cell(grid.toGrid(at));
      if (cell >= 0 && isLabel(point) && !point.name(language).isEmpty()) {
        Set<Integer> river =
            open.get(cell)
                ? Set.of()
                : IntStream.range(0, rivers.size())
                    .boxed()
                    .min(
                        Comparator.comparingDouble(
                            i -> Polylines.distance(at, rivers.get(i).river().course())))
                    .map(Set::of)
                    .orElse(Set.of());
        names.add(new WaterName(point.name(language), List.of(at), river));
      }
    }
    byName(open.stream())
        .forEach(
            (name, cells) -> {
              double spacing = grid.spacing(cells.get(0));
              if (all
                  || cells.size()
                      > Math.min(open.cardinality() / 4.0, LEAST_AREA * spacing * spacing)) {
                names.add(name(name, cells, Set.of()));
              }
            });
    Map<String, List<Integer>> reaches =
        byName(
            rivers.stream()
                .flatMapToInt(river -> Arrays.stream(river.cells()))
                .filter(cell -> !open.get(cell)));
    double longest = reaches.values().stream().mapToDouble(this::length).max().orElse(0);
    reaches.entrySet().stream()
        .filter(
            reach ->
                all || length(reach.getValue()) >= Math.min(LEAST_LENGTH, LEAST_SHARE * longest))
        .sorted(Comparator.comparingDouble(reach -> -length(reach.getValue())))
        .forEach(
            reach ->
                names.add(
                    name(
                        reach.getKey(),
                        reach.getValue(),
                        riversCalled(reach.getKey(), reach.getValue().size()))));
    List<Integer> nameless =
        rivers.stream()
            .flatMapToInt(river -> Arrays.stream(river.cells()))
            .filter(cell -> wet.name(cell).isEmpty())
            .boxed()
            .toList();
    if (!names.isEmpty() && !nameless.isEmpty()) {
      names.add(name("", nameless, Set.of(0)));
    }
    return names;
  }

  /** A raw export also has points for locks, piers and the like. */
  private static boolean isLabel(GroundFeature point) {
    return point.tag("natural").matches("bay|strait|water")
        || point.tag("place").matches("sea|ocean")
        || Stream.of("@id", "osm_id", "waterway", "amenity").noneMatch(point.tags()::containsKey);
  }

  /** Not a tributary whose last few cells lie in the river of that name. */
  private Set<Integer> riversCalled(String name, int cellsCalled) {
    Set<Integer> called = new TreeSet<>();
    for (int i = 0; i < rivers.size(); i++) {
      int[] cells = rivers.get(i).cells();
      long count = Arrays.stream(cells).filter(cell -> wet.name(cell).equals(name)).count();
      if (count >= Math.min(cells.length / 3, cellsCalled / Math.max(4, rivers.size()))) {
        called.add(i);
      }
    }
    return called;
  }

  private Map<String, List<Integer>> byName(IntStream cells) {
    Map<String, List<Integer>> named = new TreeMap<>();
    cells
        .filter(cell -> !wet.name(cell).isEmpty())
        .forEach(
            cell -> named.computeIfAbsent(wet.name(cell), name -> new ArrayList<>()).add(cell));
    return named;
  }

  private double length(List<Integer> cells) {
    return cells.stream().mapToDouble(cell -> 1 / grid.spacing(cell)).sum();
  }

  private WaterName name(String text, List<Integer> cells, Set<Integer> on) {
    int stride = 1 + cells.size() / PLACES;
    List<Point> places =
        IntStream.iterate(0, i -> i < cells.size(), i -> i + stride)
            .mapToObj(i -> grid.toGround(GroundGrid.middleOf(cells.get(i))))
            .toList();
    return new WaterName(Names.isAllCapitals(text) ? Names.mixedCase(text) : text, places, on);
  }
}
