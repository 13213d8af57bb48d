package org.ringmap.internal.read.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.gis.Outline;
import org.ringmap.internal.support.sets.UnionFind;

/** Chooses among rivers that are given as lines, and closes the gaps between their pieces. */
final class CentreLines {
  /** A river is drawn if it counts for this share of the greatest. */
  private static final double LEAST_SHARE = 0.3;

  /** The widest gap that is closed between pieces of one name, in station spacings. */
  private static final double WIDEST_GAP = 6;

  private CentreLines() {}

  /**
   * The pieces of the rivers that matter, with more for their gaps. Pieces are one river if they
   * have one name, or have none and touch.
   *
   * @param all whether every named river matters, as the user has chosen them
   */
  static List<GroundFeature> choose(List<GroundFeature> lines, boolean all, GroundGrid grid) {
    int[] joined = joined(lines, line -> line.name(null).isEmpty());
    Map<String, List<GroundFeature>> rivers = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String name = lines.get(i).name(null);
      rivers
          .computeIfAbsent(name.isEmpty() ? "\n" + joined[i] : name, key -> new ArrayList<>())
          .add(lines.get(i));
    }
    List<List<GroundFeature>> groups = List.copyOf(rivers.values());
    double[] weights = groups.stream().mapToDouble(river -> weight(river, grid)).toArray();
    double greatest = Arrays.stream(weights).max().orElse(0);
    List<GroundFeature> chosen = new ArrayList<>();
    Set<Point> onChosen = new HashSet<>();
    List<List<GroundFeature>> others = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      List<GroundFeature> river = groups.get(i);
      if (all ? !river.get(0).name(null).isEmpty() : weights[i] >= LEAST_SHARE * greatest) {
        chosen.addAll(river);
        river.forEach(line -> onChosen.addAll(line.outline()));
      } else {
        others.add(river);
      }
    }
    // An arm or a reach under another name leaves a chosen river and comes back to one.
    for (List<GroundFeature> river : others) {
      if (river.stream()
              .flatMap(line -> ends(line).stream())
              .distinct()
              .filter(onChosen::contains)
              .count()
          > 1) {
        chosen.addAll(river);
      }
    }
    chosen.addAll(gaps(chosen, grid));
    return chosen;
  }

  /** Its length in station spacings, by its rank and its nearness to the network. */
  private static double weight(List<GroundFeature> river, GroundGrid grid) {
    double weight = 0;
    for (GroundFeature line : river) {
      double rank = line.rank();
      List<Point> points = grid.bent(line.outline());
      for (int i = 1; i < points.size(); i++) {
        int cell = GroundGrid.cell(points.get(i));
        if (cell >= 0) {
          double length = points.get(i).distance(points.get(i - 1));
          weight += rank * grid.nearness(cell) * length / grid.spacing(cell);
        }
      }
    }
    return weight;
  }

  /** Numbers the lines so that those that pass the test and share a point have one number. */
  private static int[] joined(List<GroundFeature> lines, Predicate<GroundFeature> test) {
    UnionFind sets = new UnionFind(lines.size());
    Map<Point, Integer> owners = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      for (Point point : test.test(lines.get(i)) ? lines.get(i).outline() : List.<Point>of()) {
        sets.unite(i, Objects.requireNonNullElse(owners.putIfAbsent(point, i), i));
      }
    }
    return sets.numbering();
  }

  /** Straight pieces across the shortest gaps that join the parts of each river. */
  private static List<GroundFeature> gaps(List<GroundFeature> lines, GroundGrid grid) {
    record End(GroundFeature line, int part, Point at, double reach) {}
    record Gap(End from, End to) {}
    int[] parts = joined(lines, line -> true);
    Map<Point, Integer> uses = new HashMap<>();
    lines.forEach(line -> ends(line).forEach(end -> uses.merge(end, 1, Integer::sum)));
    Map<String, List<End>> loose = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String name = lines.get(i).name(null);
      for (Point at : ends(lines.get(i))) {
        int cell = GroundGrid.cell(grid.toGrid(at));
        if (cell >= 0 && uses.getOrDefault(at, 0) == 1) {
          double reach = (name.isEmpty() ? 1 : WIDEST_GAP) * grid.spacing(cell) * grid.metres(cell);
          loose
              .computeIfAbsent(name, key -> new ArrayList<>())
              .add(new End(lines.get(i), parts[i], at, reach));
        }
      }
    }
    List<Gap> gaps = new ArrayList<>();
    for (List<End> ends : loose.values()) {
      for (End a : ends) {
        ends.stream()
            .filter(b -> a.part() != b.part() && a.at().distance(b.at()) < a.reach())
            .min(Comparator.comparingDouble(b -> a.at().distance(b.at())))
            .ifPresent(b -> gaps.add(new Gap(a, b)));
      }
    }
    gaps.sort(Comparator.comparingDouble(gap -> gap.from().at().distance(gap.to().at())));
    UnionFind closed = new UnionFind(lines.size());
    List<GroundFeature> pieces = new ArrayList<>();
    for (Gap gap : gaps) {
      double width = gap.from().at().distance(gap.to().at());
      if (isAlone(gap.from().at(), width / 2, lines, i -> parts[i] != gap.from().part())
          && isAlone(gap.to().at(), width / 2, lines, i -> parts[i] != gap.to().part())
          && closed.unite(gap.from().part(), gap.to().part())) {
        List<Point> piece = List.of(gap.from().at(), gap.to().at());
        pieces.add(new GroundFeature(Outline.Form.LINE, gap.from().line().tags(), List.of(piece)));
      }
    }
    return pieces;
  }

  /** An end beside another part belongs to a side arm, and is no end of a gap. */
  private static boolean isAlone(
      Point end, double reach, List<GroundFeature> lines, IntPredicate other) {
    return IntStream.range(0, lines.size())
        .filter(other)
        .allMatch(i -> Polylines.distance(end, lines.get(i).outline()) >= reach);
  }

  private static List<Point> ends(GroundFeature line) {
    return List.of(line.outline().get(0), line.outline().get(line.outline().size() - 1));
  }
}
